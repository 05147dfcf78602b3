//! A refused call leaves nothing behind, and a batch blames its first bad item.

use crate::support::{build, options, random};
use delhier::{Crossings, Error, Fill, Goals, Mesh, Options, Point, Segment, TieRule};
use rand::RngExt;

const DEAD: u32 = 999_999;

/// All that a caller can see, down to the order of neighbours.
fn snapshot(mesh: &Mesh<f64>) -> String {
    let limits = (mesh.vertex_id_limit(), mesh.triangle_id_limit());
    let counts =
        (mesh.revision(), mesh.memory_used(), limits, mesh.level_sizes().collect::<Vec<_>>());
    let neighbors = |id| mesh.vertex_neighbors(id).unwrap().collect::<Vec<_>>();
    let vertices: Vec<_> = mesh.vertices().map(|(id, point)| (id, point, neighbors(id))).collect();
    let triangles: Vec<_> = mesh.triangle_ids().zip(mesh.triangles()).collect();
    let pieces: Vec<_> = mesh.pieces().collect();
    format!("{:?}", (counts, vertices, triangles, pieces, mesh.changes(), mesh.new_vertices()))
}

/// A decimal grid at a UTM offset. Its corners are 0, `side - 1`, and so on.
fn grid(side: u32) -> Vec<Point<f64>> {
    let point = |at| [5e5 + 0.1 * f64::from(at % side), 4e6 + 0.1 * f64::from(at / side)];
    (0..side * side).map(point).collect()
}

fn segments(ends: &[[u32; 2]]) -> impl ExactSizeIterator<Item = Segment> {
    ends.iter().map(|&ends| Segment { ends, marker: 1 })
}

/// The corners of a square, and then a vertex that is on neither diagonal.
fn square() -> Mesh<f64> {
    build(&[[0.0, 0.0], [4.0, 4.0], [0.0, 4.0], [4.0, 0.0], [1.0, 2.0]], Options::default())
}

#[test]
fn the_first_segments_of_a_mesh_leave_no_memory_when_refused() {
    let mut mesh = square();
    let before = snapshot(&mesh);
    let error = mesh.insert_segments(segments(&[[0, 1], [2, 3]]), Crossings::Refuse).unwrap_err();
    assert_eq!((error.cause, error.index), (Error::SegmentsCross, Some(1)));
    assert_eq!(snapshot(&mesh), before);
}

#[test]
fn a_crossing_before_a_dead_id_is_blamed_and_not_one_after() {
    let mut mesh = square();
    let mut blame = |ends: &[[u32; 2]]| {
        let error = mesh.insert_segments(segments(ends), Crossings::Refuse).unwrap_err();
        (error.cause, error.index)
    };
    assert_eq!(blame(&[[0, 1], [2, 3], [0, DEAD]]), (Error::SegmentsCross, Some(1)));
    assert_eq!(blame(&[[0, 1], [0, DEAD], [2, 3]]), (Error::NoSuchVertex, Some(1)));
}

#[test]
fn a_removal_blames_the_first_vertex_whatever_is_wrong_with_it() {
    let mut mesh = square();
    mesh.insert_segments(segments(&[[0, 1], [2, 3]]), Crossings::Split).unwrap();
    let (end, free, crossing) = (0, 4, mesh.new_vertices()[0].vertex);
    let cases = [
        ([end, DEAD, free], Error::Pinned, 0),
        ([DEAD, end, free], Error::NoSuchVertex, 0),
        ([free, crossing, end], Error::Pinned, 1),
        ([free, crossing, DEAD], Error::Pinned, 1),
        ([free, free, crossing], Error::NoSuchVertex, 1),
    ];
    for (batch, cause, index) in cases {
        let error = mesh.remove_many(&batch).unwrap_err();
        assert_eq!((error.cause, error.index), (cause, Some(index)), "{batch:?}");
    }
}

#[test]
fn a_refinement_that_needs_too_many_points_leaves_the_hull_open() {
    let mut mesh = square();
    let (before, goals) = (snapshot(&mesh), Goals::default().with_max_area(1e-12));
    assert_eq!(mesh.refine(goals).unwrap_err().cause, Error::TooManyPoints);
    assert_eq!(snapshot(&mesh), before);
}

#[test]
fn tracking_takes_no_memory_for_constraints() {
    let mut mesh = build(&grid(100), Options::default());
    mesh.track_changes(true);
    let before = mesh.memory_used();
    mesh.remove(5050).unwrap();
    assert!(!mesh.changes().unwrap().removed.is_empty() && mesh.memory_used() < before + 1000);
}

#[test]
fn the_last_vertices_come_back_if_their_batch_is_refused() {
    for count in 1..5 {
        let mut mesh = build(&grid(2)[..count], Options::default());
        mesh.mark_regions(Fill::Hull, []).unwrap();
        let (before, batch) = (snapshot(&mesh), Vec::from_iter((0..count as u32).chain([DEAD])));
        assert_eq!(mesh.remove_many(&batch).unwrap_err().index, Some(count));
        assert_eq!((snapshot(&mesh), mesh.validate()), (before, Ok(())));
    }
}

/// A twin is given only the calls that succeed. Free lists and ranks show in what happens later.
#[test]
fn a_mesh_goes_on_as_if_its_refused_calls_had_never_been_made() {
    for (seed, side) in [(0, 4), (1, 4), (2, 12), (3, 12)] {
        let tie_rule = [TieRule::Coordinates, TieRule::InsertionOrder][seed % 2];
        let [mut mesh, mut twin] = [(); 2].map(|()| {
            let mut mesh = build(&grid(side), options(|options| options.tie_rule = tie_rule));
            mesh.track_changes(seed < 3);
            mesh
        });
        let (mut random, pool, mut refusals) = (random(seed as u64), grid(side + 1), 0);
        for _ in 0..600 {
            let limit = mesh.vertex_id_limit() as u32 + 1;
            let ids = [(); 4].map(|()| random.random_range(0..limit));
            let (kind, point) =
                (random.random_range(0..8), pool[random.random_range(0..pool.len())]);
            let ends = [[ids[0], ids[1]], [ids[2], ids[3]]];
            let call = |mesh: &mut Mesh<f64>| match kind {
                0 => mesh.insert_segments(segments(&ends), Crossings::Refuse).is_ok(),
                1 => mesh.insert_segments(segments(&ends), Crossings::Split).is_ok(),
                2 | 3 => mesh.remove_segments(&[ids[0] % 9, ids[1] % 9]).is_ok(),
                4 | 5 => {
                    let mut single = mesh.try_clone().unwrap();
                    let first_bad = ids.iter().position(|&id| single.remove(id).is_err());
                    let outcome = mesh.remove_many(&ids);
                    outcome.inspect_err(|error| assert_eq!(error.index, first_bad)).is_ok()
                }
                6 => mesh.move_vertex(ids[0], point).is_ok(),
                _ => mesh.insert(point).is_ok(),
            };
            if call(&mut mesh) {
                assert!(call(&mut twin));
            } else {
                refusals += 1;
            }
            assert_eq!((snapshot(&mesh), mesh.validate()), (snapshot(&twin), Ok(())));
        }
        assert!((50..550).contains(&refusals), "{refusals}");
    }
}
