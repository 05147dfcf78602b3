//! Reordering changes nothing but triangle ids, and a cleared mesh keeps its memory.

use crate::support::point_sets::{COUNT, point_sets};
use crate::support::{build, canonical};
use delhier::{Goals, Mesh, Options, Polygon, TieRule};
use std::collections::BTreeSet;

/// The share of triangles that touch neither the next in the list nor any near it.
fn scatter(mesh: &Mesh<f64>) -> f64 {
    let triangles = Vec::from_iter(mesh.triangles());
    let is_apart =
        |run: &&[[u32; 3]]| !run[1..].as_flattened().iter().any(|id| run[0].contains(id));
    triangles.windows(16).filter(is_apart).count() as f64 / triangles.len() as f64
}

#[test]
fn an_edited_mesh_returns_to_order_by_itself_or_when_asked() {
    let points = &point_sets()[0].1;
    let [automatic, mut manual] = [true, false].map(|auto_reorder| {
        let mut mesh =
            Mesh::with_options(Options::default().with_auto_reorder(auto_reorder)).unwrap();
        assert!(points.iter().all(|&point| mesh.insert(point).unwrap().is_new));
        mesh
    });
    let fresh = scatter(&build(points, Options::default()));
    assert!(scatter(&manual) > 0.45 && scatter(&automatic) < scatter(&manual) / 2.0);
    manual.reorder().unwrap();
    assert!(scatter(&manual) <= fresh, "{} {fresh}", scatter(&manual));
    assert!(canonical(manual.triangles()) == canonical(automatic.triangles()));
}

#[test]
fn reordering_keeps_triangles_ranks_and_free_ids_on_any_set() {
    for (turn, (name, points)) in point_sets().into_iter().enumerate() {
        let tie_rule = [TieRule::Coordinates, TieRule::InsertionOrder][turn % 2];
        let mut mesh = build(&points[..COUNT / 6], Options::default().with_tie_rule(tie_rule));
        mesh.remove_many(&Vec::from_iter(mesh.vertices().map(|(id, _)| id).skip(1).step_by(3)))
            .unwrap();
        let (mut twin, used) = (mesh.try_clone().unwrap(), mesh.memory_used());
        mesh.reorder().unwrap();
        mesh.validate().unwrap();
        assert!(mesh.revision() > twin.revision() && mesh.memory_used() < used + used / 10);
        for &point in &points[COUNT / 6..][..300] {
            assert_eq!(mesh.insert(point), twin.insert(point), "{name}");
        }
        assert!(canonical(mesh.triangles()) == canonical(twin.triangles()), "{name}");
    }
}

#[test]
fn the_edit_that_reorders_reports_its_own_changes_and_no_idle_call_reorders() {
    let points = &point_sets()[0].1;
    let mut mesh = build(&points[..12_000], Options::default());
    let square = [[0.2, 0.2], [0.7, 0.25], [0.75, 0.8], [0.15, 0.7]];
    let polygons =
        mesh.insert_polygons([Polygon { rings: [square], label: 3, cut: true }]).unwrap();
    mesh.track_changes(true);
    let (mut triangles, mut reorderings) = (BTreeSet::from_iter(canonical(mesh.triangles())), 0);
    let far = |mesh: &Mesh<f64>| [0.01, 0.5, 0.99].map(|x| mesh.locate([x, 0.99]).unwrap());
    for &point in points[12_000..].iter().filter(|point| point[1] < 0.9) {
        let before = far(&mesh);
        mesh.insert(points[0]).unwrap();
        assert_eq!(far(&mesh), before);
        mesh.insert(point).unwrap();
        reorderings += usize::from((0..3).all(|k| far(&mesh)[k] != before[k]));
        let changes = mesh.changes().unwrap();
        assert!(changes.removed.iter().all(|corners| triangles.remove(corners)));
        assert!(changes.made.iter().all(|&corners| triangles.insert(corners)));
    }
    assert_eq!(reorderings, 2);
    assert!(triangles.into_iter().eq(canonical(mesh.triangles())));
    mesh.remove_polygon(polygons[0]).unwrap();
    assert_eq!((mesh.validate(), mesh.segment_count()), (Ok(()), 0));
    assert!(mesh.vertices().all(|(_, point)| !square.contains(&point)));
}

#[test]
fn refinement_goes_on_after_a_reordering() {
    let goals = Goals::default().with_min_angle(30.0).with_max_area(2e-3);
    let mut mesh = build(&[[0.0, 0.0], [1.0, 0.0], [1.0, 0.1], [0.7, 0.9]], Options::default());
    let settled = mesh.refine(goals).unwrap().bad();
    mesh.insert([0.7, 0.4]).and(mesh.insert([0.7, 0.4001])).unwrap();
    mesh.reorder().unwrap();
    let report = mesh.refine(goals).unwrap();
    assert!(report.added > 10 && report.bad() == settled);
    assert_eq!(mesh.validate(), Ok(()));
}

#[test]
fn a_cleared_mesh_is_filled_again_in_the_memory_that_it_has() {
    let sets = point_sets();
    for threads in [1, 2] {
        let mut mesh = build(&sets[0].1, Options::default().with_threads(threads));
        mesh.clear();
        let kept = mesh.memory_used();
        assert!(kept >= 76 * COUNT);
        for (name, points) in &sets[..8] {
            mesh.insert_many(points).unwrap();
            mesh.validate().unwrap();
            assert!(
                canonical(mesh.triangles())
                    == canonical(build(points, Options::default()).triangles())
            );
            mesh.clear();
            assert_eq!(mesh.memory_used(), kept, "{name}");
        }
    }
}
