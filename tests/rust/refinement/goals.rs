//! Each goal, and what stops the work.

use super::*;

#[test]
fn a_conforming_mesh_has_empty_circles() {
    let mut random = random(4);
    let mut mesh =
        constrain(&ring((0..12).map(|_| [random.random(), random.random()]).collect()), Fill::Hull);
    assert_eq!(refine(&mut mesh, goals(|goals| goals.conforming = true)).bad(), 0);
    assert!(shapes(&mesh).all(|[a, b, c]| {
        mesh.vertices().all(|(_, point)| exact::in_circle(a, b, c, point).is_le())
    }));
}

#[test]
fn parents_and_weights_carry_a_linear_field() {
    let (mut random, plane) = (random(6), |[x, y]: [f64; 2]| 3.0 * x - 2.0 * y + 1.0);
    let mut mesh = build(
        &(0..50).map(|_| [random.random(), random.random()]).collect::<Vec<_>>(),
        Options::default(),
    );
    let mut heights: Vec<_> = mesh.vertices().map(|(_, point)| plane(point)).collect();
    assert!(
        refine(&mut mesh, goals(|goals| (goals.min_angle, goals.max_area) = (30.0, 1e-3))).added
            > 300
    );
    for new in mesh.new_vertices() {
        let parents =
            new.parents.into_iter().zip(new.weights).filter(|&(parent, _)| parent != NONE);
        heights.push(parents.map(|(parent, weight)| heights[parent as usize] * weight).sum());
        assert!(new.weights.iter().all(|&weight| weight >= 0.0));
        assert!(
            (heights[new.vertex as usize] - plane(mesh.point(new.vertex).unwrap())).abs() < 1e-12
        );
    }
}

#[test]
fn areas_follow_regions_triangles_and_the_size_function() {
    let is_below = |shape: [[f64; 2]; 3]| shape.iter().map(|[x, y]| x - y).sum::<f64>() > 0.0;
    let check = |mesh: &Mesh<f64>| {
        assert!(shapes(mesh).all(|shape| !is_below(shape) || area(shape) <= 1e-3));
        assert!(shapes(mesh).any(|shape| area(shape) > 1e-2));
    };
    let mut halved = square(1.0);
    halved.insert_segment(Segment { ends: [0, 2], marker: 0 }, Crossings::Refuse).unwrap();

    let mut mesh = halved.try_clone().unwrap();
    mesh.mark_regions(
        Fill::Enclosed,
        [([0.9, 0.1], Region { max_area: 1e-3, ..Region::default() })],
    )
    .unwrap();
    mesh.refine(Goals::default()).unwrap();
    check(&mesh);

    let (mut mesh, mut guide) = (halved.try_clone().unwrap(), Guide::default());
    let limits: Vec<_> =
        shapes(&mesh).map(|shape| if is_below(shape) { 1e-3 } else { 0.0 }).collect();
    guide.triangle_areas = Some(&limits);
    mesh.refine_with(Goals::default(), guide).unwrap();
    check(&mesh);

    let mut is_too_large =
        |candidate: Candidate| is_below(candidate.points) && candidate.area > 1e-3;
    let mut guide = Guide::default();
    guide.is_too_large = Some(&mut is_too_large);
    halved.refine_with(Goals::default(), guide).unwrap();
    check(&halved);
}

#[test]
fn a_budget_or_a_cancel_stops_with_a_mesh_that_can_go_on() {
    let (mut mesh, wanted) = (square(1.0), goals(|goals| goals.max_area = 1e-4));
    let report = refine(&mut mesh, goals(|goals| (goals.max_area, goals.budget) = (1e-4, 100)));
    assert!(report.added == 100 && report.unfinished > 0);

    let (mut progress, mut guide) = (|added, _| added >= 1000, Guide::default());
    guide.progress = Some(&mut progress);
    let stopped = mesh.refine_with(wanted, guide).unwrap_err();
    assert_eq!(
        (stopped.cause, stopped.report.added + 104, mesh.validate()),
        (Error::Cancelled, mesh.vertex_count(), Ok(()))
    );
    assert_eq!(refine(&mut mesh, wanted).bad(), 0);
    assert_eq!(
        mesh.refine(goals(|goals| goals.max_area = 1e-30)).unwrap_err().cause,
        Error::TooManyPoints
    );
}

#[test]
fn refining_again_examines_only_what_changed() {
    let (mut mesh, wanted) =
        (square(1.0), goals(|goals| (goals.min_angle, goals.max_area) = (25.0, 1e-4)));
    let examined = |mesh: &mut Mesh<f64>| {
        let mut count = 0;
        let mut tally = |_: Candidate| {
            count += 1;
            false
        };
        let mut guide = Guide::default();
        guide.is_too_large = Some(&mut tally);
        guide.sizes_are_unchanged = true;
        assert_eq!(mesh.refine_with(wanted, guide).unwrap().bad(), 0);
        count
    };
    assert!(examined(&mut mesh) > 10_000);
    let ends = [[0.3, 0.3], [0.33, 0.31]].map(|point| mesh.insert(point).unwrap().vertex);
    mesh.insert_segment(Segment { ends, marker: 0 }, Crossings::Split).unwrap();
    let on_boundary = mesh.segment_vertices(0).unwrap().nth(5).unwrap();
    mesh.remove_many(&[on_boundary, mesh.nearest([0.7, 0.7]).unwrap()]).unwrap();
    assert!(examined(&mut mesh) < 1000);
    assert!(shapes(&mesh).all(|shape| smallest_angle(shape) >= 25.0 && area(shape) <= 1e-4));
}

#[test]
fn a_short_budget_is_spread_over_the_worst_triangles() {
    let mut mesh = square(1.0);
    let report = refine(&mut mesh, Goals::default().with_max_area(1e-6).with_budget(2000));
    let mean = 1.0 / mesh.triangle_count() as f64;
    assert!(report.added == 2000 && shapes(&mesh).all(|shape| area(shape) < 2.5 * mean));

    let mut mesh = square(1.0);
    scatter(&mut mesh, 3, 3000);
    let report = refine(&mut mesh, Goals::default().with_min_angle(33.0).with_budget(1500));
    let mut by_quarter = [0; 4];
    for [x, y] in mesh.new_vertices().iter().map(|new| mesh.point(new.vertex).unwrap()) {
        by_quarter[usize::from(x < 0.5) + 2 * usize::from(y < 0.5)] += 1;
    }
    assert!(report.added == 1500 && by_quarter.iter().all(|&count| count > 250), "{by_quarter:?}");
    assert!(worst_angle(&mesh) > 12.0);
}

#[test]
fn a_size_function_is_shown_only_the_new_vertices_of_its_own_call() {
    let mut mesh = square(1.0);
    refine(&mut mesh, Goals::default().with_max_area(0.1));
    let (old, mut guide) = (mesh.vertex_count() as u32, Guide::default());
    let mut is_too_large = |it: Candidate| {
        let is_listed = |id| it.new_vertices.iter().any(|new| new.vertex == id);
        assert!((0..old).all(|id| !is_listed(id)));
        assert!(it.vertices.into_iter().all(|id| id < old || is_listed(id)));
        it.area > 0.01
    };
    guide.is_too_large = Some(&mut is_too_large);
    assert!(mesh.refine_with(Goals::default(), guide).unwrap().added > 0);
}

#[test]
fn a_budget_that_suffices_changes_nothing() {
    let wanted = Goals::default().with_min_angle(33.0);
    let [mut free, mut limited] = [(); 2].map(|()| constrain(&blob(1, 200), Fill::Enclosed));
    let added = refine(&mut free, wanted).added;
    refine(&mut limited, wanted.with_budget(added + 10));
    assert!(shapes(&free).eq(shapes(&limited)));
}

#[test]
fn no_edge_is_made_shorter_than_asked() {
    for conforming in [false, true] {
        let mut mesh = square(1.0);
        scatter(&mut mesh, 5, 60);
        join(&mut mesh, [[0.1, 0.5], [0.9, 0.5]]);
        join(&mut mesh, [[0.2, 0.5001], [0.8, 0.5001]]);
        let old = mesh.vertex_count() as u32;
        let wanted = Goals::default().with_min_angle(30.0).with_conforming(conforming);
        let report = refine(&mut mesh, wanted.with_min_edge(0.01));
        assert!(report.at_min_edge > 0 && (20..1000).contains(&report.added), "{report:?}");
        for ends in mesh.triangles().flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]) {
            let [from, to] = ends.map(|end| mesh.point(end).unwrap());
            assert!(ends[0].max(ends[1]) < old || distance(from, to) >= 0.01);
        }
        let report = refine(&mut mesh, wanted.with_min_edge(0.1).with_max_area(1e-4));
        assert!(report.added > 5000 && shapes(&mesh).all(|shape| area(shape) <= 1e-4));
    }
}

#[test]
fn beside_a_protected_segment_the_angle_comes_before_the_area() {
    let side = |at: u32| f64::from(at % 10) / 10.0;
    let node = |at| {
        [[side(at), 0.0], [1.0, side(at)], [1.0 - side(at), 1.0], [0.0, 1.0 - side(at)]]
            [at as usize / 10]
    };
    let framed = || constrain(&ring((0..40).map(node).collect()), Fill::Enclosed);
    let wanted = Goals::default().with_max_area(0.001).with_protect(Protect::Boundary);
    let mut mesh = framed();
    let report = refine(&mut mesh, wanted.with_min_angle(30.0));
    assert!(worst_angle(&mesh) > 20.0 && report.bad() == report.at_protected_segments);
    assert!(shapes(&mesh).any(|shape| area(shape) > 0.001) && mesh.pieces().count() == 40);
    assert_eq!(refine(&mut framed(), wanted).bad(), 0);
}

#[test]
fn vertices_of_an_earlier_call_stay_where_they_are() {
    let mut mesh = constrain(&blob(2, 300), Fill::Enclosed);
    refine(&mut mesh, Goals::default().with_min_angle(25.0));
    let before: Vec<_> = mesh.vertices().collect();
    assert!(refine(&mut mesh, Goals::default().with_min_angle(38.0)).added > 100);
    assert!(before.iter().all(|&(id, point)| mesh.point(id) == Ok(point)));
    for new in mesh.new_vertices() {
        assert!(new.parents.iter().all(|&parent| parent < new.vertex || parent == NONE));
        let place = carried(new, |parent| mesh.point(parent).unwrap());
        assert!(distance(place, mesh.point(new.vertex).unwrap()) < 1e-14);
    }
}
