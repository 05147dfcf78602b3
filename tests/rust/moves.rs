//! Moving many vertices gives the mesh of their new points, whichever way it is done.

use crate::support::point_sets::{COUNT, point_sets};
use crate::support::{Random, build, canonical, random};
use delhier::{
    BatchError, Crossings, Error, Fill, Goals, Mesh, Options, Point, Region, Segment, TieRule,
};
use rand::RngExt;
use std::collections::BTreeSet;

type Moves = (Vec<u32>, Vec<Point<f64>>);

/// Takes every so many vertices up to `share` of the way to their nearest neighbour, or beyond.
fn steps(mesh: &Mesh<f64>, every: usize, share: f64, random: &mut Random) -> Moves {
    let step = |(id, point): (u32, Point<f64>)| {
        let gap = |other| {
            let other: Point<f64> = mesh.point(other).unwrap();
            (other[0] - point[0]).abs().max((other[1] - point[1]).abs())
        };
        let reach = share * mesh.vertex_neighbors(id).unwrap().map(gap).fold(1e300, f64::min);
        (
            id,
            point.map(|value| {
                (value + reach * random.random_range(-1.0..1.0)).clamp(f64::MIN, f64::MAX)
            }),
        )
    };
    let mut moves: Vec<_> = mesh.vertices().step_by(every).map(step).collect();
    // Not in the order of the ids, and without the few that rounding puts on another vertex.
    moves.reverse();
    let key = |point: Point<f64>| point.map(|value| (value + 0.0).to_bits());
    let mut taken: BTreeSet<_> = mesh.vertices().map(|(_, point)| key(point)).collect();
    moves.into_iter().filter(|&(_, point)| taken.insert(key(point))).unzip()
}

#[test]
fn small_and_large_steps_give_the_triangles_of_a_fresh_mesh() {
    let mut random = random(1);
    for (turn, (name, points)) in point_sets().into_iter().enumerate() {
        let options = Options::default().with_simd(turn % 4 != 3).with_threads(1 + turn as u32 % 2);
        let mut mesh = build(&points[..COUNT / 3], options);
        for (every, share) in [(1, 0.02), (3, 0.2), (30, 20.0), (1, 20.0), (1, 0.02)] {
            let (vertices, targets) = steps(&mesh, every, share, &mut random);
            let revision = mesh.revision();
            mesh.move_many(&vertices, &targets).unwrap();
            mesh.validate().unwrap();
            assert!(mesh.revision() > revision || vertices.is_empty(), "{name}");
            assert!(vertices.iter().map(|&id| mesh.point(id).unwrap()).eq(targets), "{name}");
        }
        let (ids, points): Moves = mesh.vertices().unzip();
        let fresh = build(&points, Options::default());
        let renamed = fresh.triangles().map(|corners| corners.map(|index| ids[index as usize]));
        assert!(canonical(renamed) == canonical(mesh.triangles()), "{name}");
    }
}

#[test]
fn a_slide_that_flips_nothing_is_a_change() {
    let points = [[0.0, 0.0], [9.0, 0.0], [0.0, 9.0], [2.0, 2.0]];
    let mut mesh = build(&points, Options::default());
    let revision = mesh.revision();
    mesh.move_many(&[3], &[[2.0, 3.0]]).unwrap();
    assert!(mesh.revision() > revision);
}

#[test]
fn a_row_that_slides_far_along_another_is_not_left_to_flips() {
    // No triangle folds, and each vertex of the upper row would need 200 flips.
    let mut points: Vec<_> =
        point_sets()[0].1[..20_000].iter().map(|&[x, y]| [x * 1e4 - 5e3, -1e4 - y * 1e4]).collect();
    points.extend([[-2e3, 0.5], [2e3, 0.5], [0.0, 1e4], [-1e5, 0.0], [1e5, 0.0], [0.0, -1e5]]);
    points.extend((0..800).map(|index| [index / 2, index % 2].map(f64::from)));
    let step = |&[x, y]: &Point<f64>| [x + if y == 1.0 { 200.25 } else { 1e-3 }, y];
    let (ids, targets) =
        (Vec::from_iter(0..points.len() as u32), Vec::from_iter(points.iter().map(step)));
    let expected = canonical(build(&targets, Options::default()).triangles());
    for is_tracked in [false, true] {
        let mut mesh = build(&points, Options::default());
        mesh.track_changes(is_tracked);
        mesh.move_many(&ids, &targets).unwrap();
        mesh.validate().unwrap();
        assert!(canonical(mesh.triangles()) == expected);
    }
}

#[test]
fn vertices_swap_places_and_rank_in_the_order_of_the_batch() {
    let grid: Vec<_> = (0..3600).map(|index| [index % 60, index / 60]).collect();
    let options = Options::default().with_tie_rule(TieRule::InsertionOrder);
    for (count, is_tracked) in [(2, false), (400, false), (3600, false), (3600, true)] {
        let movers: Vec<u32> = (0..count).map(|index| index * 1237 % 3600).collect();
        let targets: Vec<_> =
            movers.iter().cycle().skip(1).take(movers.len()).map(|&id| grid[id as usize]).collect();
        let (mut mesh, mut twin) = (build(&grid, options), build(&grid, options));
        mesh.track_changes(is_tracked);
        mesh.move_many(&movers, &targets).unwrap();
        mesh.validate().unwrap();
        for far in [100, 0] {
            for (&id, &[x, y]) in movers.iter().zip(&targets) {
                twin.move_vertex(id, [x + far, y]).unwrap();
            }
        }
        assert!(canonical(mesh.triangles()) == canonical(twin.triangles()), "{count}");

        // A later vertex outranks the last that moved, which is beside it.
        let [x, y] = targets[targets.len() - 1];
        for mesh in [&mut mesh, &mut twin] {
            let beside = mesh.insert([x + 1, y]).unwrap().vertex;
            mesh.remove(beside).unwrap();
            mesh.insert([x + 1, y]).unwrap();
        }
        assert!(canonical(mesh.triangles()) == canonical(twin.triangles()), "{count}");
    }
}

#[test]
fn a_refusal_names_its_item_and_changes_nothing() {
    let mut random = random(2);
    for (every, share, is_tracked) in
        [(1, 0.02, false), (1, 20.0, false), (50, 20.0, false), (1, 0.02, true)]
    {
        let mut mesh = build(&point_sets()[0].1[..5000], Options::default());
        mesh.track_changes(is_tracked);
        let state = |mesh: &Mesh<f64>| {
            let lists = (Vec::from_iter(mesh.vertices()), Vec::from_iter(mesh.triangles()));
            (lists, mesh.revision(), Vec::from_iter(mesh.level_sizes()), mesh.validate())
        };
        let (before, moves) = (state(&mesh), steps(&mesh, every, share, &mut random));
        let staying = mesh.point(moves.0[60]).unwrap();
        type Spoil<'a> = &'a dyn Fn(&mut Moves);
        let faults: [(Spoil, Error); 5] = [
            (
                &|(_, targets)| (targets[40], targets[70]) = (targets[9], targets[3]),
                Error::Occupied,
            ),
            (&|(_, targets)| (targets[40], targets[60]) = (staying, staying), Error::Occupied),
            (&|(ids, _)| (ids[40], ids[70]) = (ids[9], 5000), Error::NoSuchVertex),
            (&|(ids, targets)| (ids[40], targets[70][0]) = (5000, f64::NAN), Error::NoSuchVertex),
            (&|(ids, targets)| (targets[40][1], ids[70]) = (f64::NAN, ids[9]), Error::NotFinite),
        ];
        for (spoil, cause) in faults {
            let mut spoilt = moves.clone();
            spoil(&mut spoilt);
            assert_eq!(
                mesh.move_many(&spoilt.0, &spoilt.1),
                Err(BatchError { cause, index: Some(40) })
            );
            assert!(state(&mesh) == before);
        }
        assert_eq!(mesh.move_many(&moves.0[1..], &moves.1), Err(Error::TooFewValues.into()));
    }
}

#[test]
fn among_segments_and_regions_many_moves_are_single_ones_and_are_tracked() {
    let (mut random, grid) =
        (random(3), Vec::from_iter((0..2500).map(|at| [at % 50, at / 50].map(f64::from))));
    for share in [0.02, 0.3, 5.0] {
        let mut mesh = build(&grid, Options::default());
        let ring = [255, 290, 2040, 2005, 255];
        let sides = ring.windows(2).map(|ends| Segment { ends: [ends[0], ends[1]], marker: 1 });
        mesh.insert_segments(sides, Crossings::Refuse).unwrap();
        mesh.mark_regions(
            Fill::Enclosed,
            [([20.5, 20.2], Region { label: 7, ..Region::default() })],
        )
        .unwrap();
        mesh.show_outside(true);
        let (mut vertices, mut targets) = steps(&mesh, 1, share, &mut random);
        let first_pinned = vertices.iter().position(|id| ring.contains(id));
        assert_eq!(
            mesh.move_many(&vertices, &targets),
            Err(BatchError { cause: Error::Pinned, index: first_pinned })
        );
        (vertices, targets) =
            vertices.into_iter().zip(targets).filter(|(id, _)| !ring.contains(id)).unzip();

        let mut untracked = mesh.try_clone().unwrap();
        untracked.move_many(&vertices, &targets).unwrap();
        untracked.validate().unwrap();
        let (mut twin, mut triangles) =
            (mesh.try_clone().unwrap(), BTreeSet::from_iter(canonical(mesh.triangles())));
        mesh.track_changes(true);
        mesh.move_many(&vertices, &targets).unwrap();
        mesh.validate().unwrap();
        vertices.iter().zip(targets).for_each(|(&id, point)| twin.move_vertex(id, point).unwrap());
        let labelled = |mesh: &Mesh<f64>, label| {
            let ids =
                mesh.triangle_ids().filter(|&id| mesh.triangle_region(id).unwrap().label == label);
            canonical(ids.map(|id| mesh.triangle_corners(id).unwrap()))
        };
        for label in [0, 7] {
            assert!(labelled(&mesh, label) == labelled(&twin, label));
            assert!(labelled(&untracked, label) == labelled(&twin, label));
        }

        // Every triangle has a corner that moved, so all are reported.
        let changes = mesh.changes().unwrap();
        assert!(
            changes.removed.iter().all(|corners| triangles.remove(corners)) && triangles.is_empty()
        );
        assert!(changes.made == canonical(mesh.triangles()));
    }
}

#[test]
fn a_region_outlasts_a_move_of_all_its_vertices() {
    let mut mesh = build(&[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]], Options::default());
    mesh.mark_regions(Fill::Hull, [([1.0, 1.0], Region { label: 7, ..Region::default() })])
        .unwrap();
    mesh.remove_segments(&Vec::from_iter(mesh.segment_ids())).unwrap();
    mesh.show_outside(true);
    assert!(mesh.triangle_labels().eq([7]));
    mesh.move_many(&[0, 1, 2], &[[9.0, 9.0], [9.0, 8.0], [8.0, 9.0]]).unwrap();
    let labels = mesh.triangle_ids().map(|id| mesh.triangle_region(id).unwrap().label);
    assert_eq!((Vec::from_iter(labels), mesh.validate()), (vec![7], Ok(())));
}

#[test]
fn a_slide_can_hide_the_nearest_vertex_behind_a_segment() {
    // The segment from 0 to 1 is a Delaunay edge until vertex 2 comes close to it.
    let mut points = vec![[-1.0, 0.0], [1.0, 0.0], [0.0, 3.0], [0.0, -0.5]];
    points.extend([[-9.0, -9.0], [9.0, -9.0], [0.0, 9.0]]);
    points.extend((0..100).map(|at| [f64::from(at % 10), f64::from(at / 10 - 100)]));
    let mut mesh = build(&points, Options::default());
    let segment = Segment { ends: [0, 1], marker: 1 };
    mesh.insert_segments([segment].into_iter(), Crossings::Refuse).unwrap();
    let vertices = Vec::from_iter([2].into_iter().chain(7..107));
    let step = |&id: &u32| {
        let [x, y] = points[id as usize];
        if id == 2 { [0.0, 0.1] } else { [x + 1e-3, y] }
    };
    mesh.move_many(&vertices, &Vec::from_iter(vertices.iter().map(step))).unwrap();
    mesh.validate().unwrap();
    assert_eq!(mesh.nearest([0.0, -0.15]), Ok(2));
    assert_eq!(mesh.nearest([0.0, -0.25]), Ok(3));
}

#[test]
fn the_next_refinement_sees_triangles_that_a_slide_has_only_stretched() {
    let mut mesh = build(&[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]], Options::default());
    let goals = Goals::default().with_min_angle(20.0).with_max_area(1e-4);
    mesh.refine(goals).unwrap();
    let is_inside = |point: &Point<f64>| point.iter().all(|&value| value > 0.1 && value < 0.9);
    let (vertices, targets) = steps(&mesh, 1, 0.05, &mut random(4));
    let (vertices, targets): Moves =
        vertices.into_iter().zip(targets).filter(|(_, point)| is_inside(point)).unzip();
    mesh.move_many(&vertices, &targets).unwrap();
    assert!(mesh.refine(goals).unwrap().added > 0);
    // A copy remembers nothing of earlier refinements, and examines every triangle.
    assert_eq!(mesh.try_clone().unwrap().refine(goals).unwrap().added, 0);
}
