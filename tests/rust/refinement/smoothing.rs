//! Smoothing improves shapes, and keeps everything else.

use super::*;
use delhier::Smoothing;

/// Smooths, and checks all that must stay. Returns the mean smallest angle.
fn smooth(mesh: &mut Mesh<f64>, smoothing: Smoothing) -> f64 {
    let old = mesh.try_clone().unwrap();
    let count = mesh.smooth_with(smoothing).unwrap();
    mesh.validate().unwrap();
    let rounding = 1e-14 * (1.0 + old.point(0).unwrap()[1].abs());
    let has_moved = |&(id, point): &(u32, [f64; 2])| mesh.point(id).unwrap() != point;
    let moved: Vec<_> = old.vertices().filter(has_moved).map(|(id, _)| id).collect();
    assert!(count == moved.len() && mesh.moved_vertices().iter().map(|it| it.vertex).eq(moved));
    for record in mesh.moved_vertices() {
        let place = carried(record, |parent| old.point(parent).unwrap());
        assert!(distance(place, mesh.point(record.vertex).unwrap()) < rounding);
    }
    for segment in mesh.segment_ids() {
        assert!(mesh.segment_vertices(segment).unwrap().eq(old.segment_vertices(segment).unwrap()));
    }
    let [before, after] = [&old, &*mesh].map(|it| shapes(it).map(area).sum::<f64>());
    assert!((before - after).abs() < 100.0 * rounding);
    assert!(worst_angle(mesh) >= worst_angle(&old) - 1e-9);
    shapes(mesh).map(smallest_angle).sum::<f64>() / mesh.triangle_count() as f64
}

fn only(vertices: &[u32]) -> Smoothing<'_> {
    let mut smoothing = Smoothing::default();
    smoothing.vertices = Some(vertices);
    smoothing
}

#[test]
fn a_mesh_refined_by_area_reaches_fifty_degrees_and_keeps_its_goals() {
    for (angle, limit) in [(0.0, 2e-3), (20.0, 2e-4), (33.0, 1e-3)] {
        let turned = build(&turned_grid(3, 17.0, UTM), Options::default());
        for mut mesh in [square(1.0), constrain(&blob(4, 50), Fill::Enclosed), turned] {
            let wanted = Goals::default()
                .with_min_angle(angle)
                .with_max_area(limit)
                .with_conforming(angle > 30.0);
            let (given, bad) = (mesh.vertex_count() as u32, refine(&mut mesh, wanted).bad());
            let before = mesh.quality().mean_min_angle;
            let mean = smooth(&mut mesh, Smoothing::default());
            assert!(mean > 50.0 && mean > before, "{before} {mean}");
            assert!(mesh.moved_vertices().iter().all(|it| it.vertex >= given));
            assert!(refine(&mut mesh, wanted.with_budget(0)).bad() <= bad);
        }
    }
}

#[test]
fn regions_keep_their_area_and_their_limits() {
    let mut mesh = square(1.0);
    join(&mut mesh, [[0.0, 0.3], [1.0, 0.6]]);
    let fine = Region { label: 1, max_area: 1e-4, ..Region::default() };
    mesh.mark_regions(Fill::Enclosed, [([0.5, 0.1], fine)]).unwrap();
    refine(&mut mesh, Goals::default().with_min_angle(25.0));
    smooth(&mut mesh, Smoothing::default());
    let is_below =
        |shape: &[[f64; 2]; 3]| shape.iter().map(|[x, y]| y - 0.3 * x).sum::<f64>() < 0.9;
    assert!(shapes(&mesh).filter(is_below).all(|shape| area(shape) <= 1e-4));
    assert!((shapes(&mesh).filter(is_below).map(area).sum::<f64>() - 0.45).abs() < 1e-12);
    let has_slid = |id| mesh.moved_vertices().iter().any(|it| it.vertex == id);
    assert!(mesh.segment_vertices(4).unwrap().any(has_slid));
}

#[test]
fn the_grading_stays() {
    let mut mesh = square(1.0);
    mesh.insert_many(&[[0.5, 0.5], [0.500_001, 0.5]]).unwrap();
    refine(&mut mesh, Goals::default().with_min_angle(33.0));
    let within = |mesh: &Mesh<f64>| {
        [1e-5, 1e-4, 1e-3, 1e-2, 1e-1].map(|radius| {
            mesh.vertices().filter(|&(_, at)| distance(at, [0.5; 2]) < radius).count()
        })
    };
    let before = within(&mesh);
    smooth(&mut mesh, Smoothing::default());
    assert!(mesh.moved_vertices().len() > 30);
    assert!(before.into_iter().zip(within(&mesh)).all(|(old, new)| old.abs_diff(new) <= 4));
}

#[test]
fn a_size_function_stays_met_whether_or_not_it_is_given_again() {
    let is_too_large = |it: Candidate| {
        it.area > 1e-4 + 2e-3 * it.points[0][0].min(it.points[1][0]).min(it.points[2][0])
    };
    let (mut mesh, mut function, mut guide) = (square(1.0), is_too_large, Guide::default());
    guide.is_too_large = Some(&mut function);
    mesh.refine_with(Goals::default(), guide).unwrap();

    let mut blind = mesh.try_clone().unwrap();
    smooth(&mut blind, Smoothing::default());
    assert!(blind.quality().max_area <= mesh.quality().max_area);

    let mut smoothing = Smoothing::default();
    smoothing.is_too_large = Some(&mut function);
    assert!(smooth(&mut mesh, smoothing) > 50.0);
    let mut guide = Guide::default();
    guide.is_too_large = Some(&mut function);
    assert_eq!(mesh.refine_with(Goals::default(), guide).unwrap().added, 0);
}

#[test]
fn only_named_vertices_move_and_none_that_holds_the_boundary() {
    let mut mesh = Mesh::new();
    scatter(&mut mesh, 7, 400);
    assert_eq!(mesh.smooth(), Ok(0));
    let (before, named): (_, Vec<_>) =
        (mesh.quality().mean_min_angle, (0..400).step_by(2).collect());
    assert!(smooth(&mut mesh, only(&named)) > before + 3.0);
    assert!(mesh.moved_vertices().iter().all(|it| it.vertex % 2 == 0));
    assert_eq!(mesh.smooth_with(only(&[1, 400])), Err(Error::NoSuchVertex));

    let mut mesh = constrain(&blob(5, 40), Fill::Enclosed);
    refine(&mut mesh, Goals::default().with_max_area(0.01));
    let all: Vec<_> = mesh.vertices().map(|(id, _)| id).collect();
    smooth(&mut mesh, only(&all));
    assert!(mesh.moved_vertices()[0].vertex >= 40);
}

#[test]
fn an_edited_mesh_is_smoothed_without_moving_the_callers_vertices() {
    let mut mesh = square(1.0);
    refine(&mut mesh, Goals::default().with_max_area(1e-3));
    mesh.remove_many(&(100..200).collect::<Vec<_>>()).unwrap();
    // These take the places in storage that refinement's vertices have left.
    let own: Vec<_> =
        (1..60).map(|k| mesh.insert([f64::from(k) / 61.0, 0.4321]).unwrap().vertex).collect();
    mesh.reorder().unwrap();
    smooth(&mut mesh, Smoothing::default());
    assert!(mesh.moved_vertices().len() > 100);
    assert!(mesh.moved_vertices().iter().all(|it| !own.contains(&it.vertex)));
}
