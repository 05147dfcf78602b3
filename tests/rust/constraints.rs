//! Random histories of point and segment edits, with and without crossings.

use crate::histories::families;
use crate::support::oracle::{Cell, area, is_on_segment, squared_distance};
use crate::support::{build, canonical, exact, options, random, seeded};
use delhier::{
    Coordinate, Crossed, Crossings, Error, Fill, Location, Mesh, Options, Point, Region, Segment,
    TieRule,
};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use rand::RngExt;

#[derive(Clone, Debug)]
enum Edit {
    Insert(Vec<Index>),
    Remove(Vec<Index>),
    Move(Index, Index),
    Join(Vec<[Index; 2]>),
    Part(Index),
    Mark(Fill),
}

fn history() -> impl Strategy<Value = Vec<Edit>> {
    let (index, few) = (any::<Index>, || prop::collection::vec(any::<Index>(), 1..4));
    let edit = prop_oneof![
        6 => prop::collection::vec(index(), 1..6).prop_map(Edit::Insert),
        4 => few().prop_map(Edit::Remove),
        2 => (index(), index()).prop_map(|(vertex, to)| Edit::Move(vertex, to)),
        8 => prop::collection::vec([index(), index()], 1..4).prop_map(Edit::Join),
        3 => index().prop_map(Edit::Part),
        1 => select(vec![Fill::Hull, Fill::Enclosed, Fill::OddDepth]).prop_map(Edit::Mark),
    ];
    prop::collection::vec(edit, 0..60)
}

/// All that a caller can see, triangle ids included.
fn snapshot<C: Coordinate>(mesh: &Mesh<C>) -> String {
    let triangles: Vec<_> =
        mesh.triangle_ids().zip(mesh.triangles()).zip(mesh.triangle_labels()).collect();
    let (vertices, pieces): (Vec<_>, Vec<_>) = (mesh.vertices().collect(), mesh.pieces().collect());
    format!("{:?}", (mesh.revision(), mesh.segment_count(), triangles, vertices, pieces))
}

/// Applies an edit, and checks that a refused one changes nothing.
fn apply<C: Coordinate>(mesh: &mut Mesh<C>, edit: &Edit, pool: &[Point<C>], crossings: Crossings) {
    let (before, ids) = (snapshot(mesh), mesh.vertices().map(|(id, _)| id).collect::<Vec<_>>());
    let segments: Vec<_> = mesh.segment_ids().collect();
    let outcome = match edit {
        Edit::Insert(choices) if choices.len() == 1 => mesh.insert(*choices[0].get(pool)).map(drop),
        Edit::Insert(choices) => mesh
            .insert_many(&choices.iter().map(|choice| *choice.get(pool)).collect::<Vec<_>>())
            .map_err(|error| error.cause),
        Edit::Mark(fill) => mesh.mark_regions(*fill, []).map_err(|error| error.cause),
        Edit::Part(choice) if !segments.is_empty() => mesh.remove_segment(*choice.get(&segments)),
        Edit::Remove(choices) if !ids.is_empty() => mesh
            .remove_many(&choices.iter().map(|choice| *choice.get(&ids)).collect::<Vec<_>>())
            .map_err(|error| error.cause),
        Edit::Move(vertex, to) if !ids.is_empty() => {
            mesh.move_vertex(*vertex.get(&ids), *to.get(pool))
        }
        Edit::Join(pairs) if !ids.is_empty() => {
            let batch: Vec<_> = pairs
                .iter()
                .map(|pair| Segment { ends: pair.map(|end| *end.get(&ids)), marker: 7 })
                .collect();
            mesh.insert_segments(batch.iter().copied(), crossings).map(drop).map_err(|error| {
                let other = match error.crossed.unwrap() {
                    Crossed::InBatch(index) => batch[index],
                    Crossed::Segment(id) => mesh.segment(id).unwrap(),
                };
                let [[a, b], [c, d]] = [batch[error.index.unwrap()], other]
                    .map(|segment| segment.ends.map(|end| mesh.point(end).unwrap()));
                let is_parted =
                    |a, b, c, d| exact::orient(a, b, c) as i8 * exact::orient(a, b, d) as i8 == -1;
                assert!(
                    crossings == Crossings::Refuse
                        && is_parted(a, b, c, d)
                        && is_parted(c, d, a, b)
                );
                error.cause
            })
        }
        _ => Ok(()),
    };
    mesh.validate().unwrap();
    if let Err(error) = outcome {
        assert!(
            [Error::Pinned, Error::Occupied, Error::NoSuchVertex, Error::SegmentsCross]
                .contains(&error)
        );
        assert_eq!(snapshot(mesh), before);
    }
}

fn check_exact_pieces(mesh: &Mesh<i32>) {
    for id in mesh.segment_ids() {
        let [from, to] = mesh.segment(id).unwrap().ends.map(|end| mesh.point(end).unwrap());
        let mut on_it: Vec<_> =
            mesh.vertices().filter(|&(_, point)| is_on_segment(from, to, point)).collect();
        on_it.sort_by_key(|&(_, point)| squared_distance(from, point));
        assert!(mesh.segment_vertices(id).unwrap().eq(on_it.iter().map(|&(vertex, _)| vertex)));
        assert!(on_it.windows(2).all(|pair| {
            mesh.edge_segments([pair[0].0, pair[1].0]).unwrap().any(|other| other == id)
        }));
    }
}

fn check_queries(mesh: &Mesh<i32>, query: Cell) {
    let nearest = mesh.vertices().map(|(_, point)| squared_distance(query, point)).min();
    assert_eq!(
        mesh.nearest(query).ok().map(|vertex| squared_distance(query, mesh.point(vertex).unwrap())),
        nearest
    );
    let is_within = |corners: [u32; 3]| {
        let [a, b, c] = corners.map(|corner| mesh.point(corner).unwrap());
        area(a, b, query) > 0 && area(b, c, query) > 0 && area(c, a, query) > 0
    };
    let found = match mesh.locate(query).unwrap() {
        Location::InTriangle { vertices, .. } => Some(vertices),
        _ => None,
    };
    assert_eq!(found, mesh.triangles().find(|&corners| is_within(corners)));
}

fn check_against_fresh_build(mesh: &mut Mesh<i32>) {
    mesh.show_outside(true);
    let (ids, points): (Vec<_>, Vec<_>) = mesh.vertices().unzip();
    let mut fresh = build(&points, Options::default());
    for id in mesh.segment_ids() {
        let ends =
            mesh.segment(id).unwrap().ends.map(|end| ids.binary_search(&end).unwrap() as u32);
        fresh.insert_segment(Segment { ends, marker: 0 }, Crossings::Refuse).unwrap();
    }
    assert_eq!(
        canonical(fresh.triangles().map(|corners| corners.map(|index| ids[index as usize]))),
        canonical(mesh.triangles())
    );
}

/// How far the pieces stray from their segments, in roundings of the largest coordinate.
fn worst_drift(mesh: &Mesh<f64>) -> f64 {
    let largest = mesh
        .vertices()
        .flat_map(|(_, point)| point)
        .fold(f64::MIN_POSITIVE, |most, value| most.max(value.abs()));
    let drift = |id| {
        let [from, to] = mesh.segment(id).unwrap().ends.map(|end| mesh.point(end).unwrap());
        let vector = |point: [f64; 2]| [0, 1].map(|axis| (point[axis] - from[axis]) / largest);
        let along = vector(to);
        let stray =
            |[x, y]: [f64; 2]| (x * along[1] - y * along[0]).abs() / along[0].hypot(along[1]);
        mesh.segment_vertices(id)
            .unwrap()
            .map(|vertex| stray(vector(mesh.point(vertex).unwrap())))
            .fold(0.0, f64::max)
    };
    mesh.segment_ids().map(drift).fold(0.0, f64::max) / f64::EPSILON
}

/// Points whose segments are nearly parallel, nearly concurrent, or a few roundings long.
fn hostile_pool(kind: u8, seed: u64, scale: f64) -> Vec<[f64; 2]> {
    let mut random = random(seed);
    let mut point = |index: usize| {
        let (u, side): (f64, _) = (random.random_range(-1.0..1.0), (index % 2) as f64 * 2.0 - 1.0);
        let angle = (index / 2) as f64 + side * std::f64::consts::FRAC_PI_2;
        let ideal = match kind {
            0 => [u, u / 3.0 + 0.1],
            1 => [side * 0.7, side * 0.3 + 1.0],
            2 => [angle.cos(), angle.sin()],
            3 => [angle.cos() + 0.1, angle.sin() + 5.0],
            4 => [4_649_776.1, 500_000.3],
            5 if index.is_multiple_of(3) => [u, random.random()],
            5 => [u * 0.9, u * 0.7],
            _ => [u, random.random()],
        };
        ideal.map(|value| {
            value * (1.0 + f64::from(random.random_range(-6..=6)) * f64::EPSILON) * scale
        })
    };
    (0..40).map(&mut point).collect()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn integer_histories_stay_exact(pool in select(families()), history in history(), by_order in any::<bool>()) {
        let tie_rule = if by_order { TieRule::InsertionOrder } else { TieRule::Coordinates };
        let mut mesh = Mesh::with_options(options(|options| {
            (options.alpha, options.min_hierarchy_size, options.tie_rule) = (2.0, 1, tie_rule);
        })).unwrap();
        for (step, edit) in history.iter().enumerate() {
            apply(&mut mesh, edit, &pool, Crossings::Refuse);
            let [a, b] = [step * 7, step * 11 + 3].map(|index| pool[index % pool.len()]);
            check_queries(&mesh, [(a[0] + b[0]) / 2, (a[1] + 2 * b[1]) / 3]);
        }
        check_exact_pieces(&mesh);
        if !by_order {
            check_against_fresh_build(&mut mesh.try_clone().unwrap());
        }
    }

    #[test]
    fn split_crossings_stay_within_rounding(
        kind in 0..7u8, seed in any::<u64>(), scale in select(vec![1.0, 1e-305, 1e300]), history in history(),
    ) {
        let (pool, mut mesh) = (hostile_pool(kind, seed, scale), Mesh::new());
        let mut worst: f64 = 0.0;
        for edit in &history {
            apply(&mut mesh, edit, &pool, Crossings::Split);
            worst = worst.max(worst_drift(&mesh));
        }
        prop_assert!(worst < 32.0, "{worst}");
    }
}

#[test]
fn bundles_of_nearly_coincident_segments_need_few_vertices() {
    for (kind, seed) in (0..7).flat_map(|kind| (0..4).map(move |seed| (kind, seed))) {
        let mut mesh = build(&hostile_pool(kind, seed, 1.0), Options::default());
        let (ids, mut random): (Vec<_>, _) =
            (mesh.vertices().map(|(id, _)| id).collect(), random(seed));
        let segments = (0..150).map(|_| Segment {
            ends: [0; 2].map(|_| ids[random.random_range(0..ids.len())]),
            marker: 0,
        });
        mesh.insert_segments(segments, Crossings::Split).unwrap();
        mesh.validate().unwrap();
        assert!(
            mesh.new_vertices().len() < 150 * 150 / 2 && worst_drift(&mesh) < 32.0,
            "{kind} {}",
            worst_drift(&mesh)
        );
    }
}

fn join<C: Coordinate>(
    mesh: &mut Mesh<C>,
    pairs: impl ExactSizeIterator<Item = [u32; 2]>,
) -> Vec<u32> {
    mesh.insert_segments(pairs.map(|ends| Segment { ends, marker: 0 }), Crossings::Refuse).unwrap()
}

#[test]
fn a_crossing_that_doubles_can_hold_is_exact_and_has_parents() {
    let mut mesh = build(&[[0.0, 0.0], [4.0, 4.0], [0.0, 2.0], [2.0, 0.0]], Options::default());
    join(&mut mesh, [[0, 1]].into_iter());
    mesh.insert_segment(Segment { ends: [2, 3], marker: 0 }, Crossings::Split).unwrap();
    let &[new] = mesh.new_vertices() else { panic!("one vertex is new") };
    assert_eq!(mesh.point(new.vertex), Ok([1.0, 1.0]));
    let mut parents = [0, 1].map(|index| (new.parents[index], new.weights[index]));
    parents.sort_by_key(|parent| parent.0);
    assert_eq!(parents, [(0, 0.75), (1, 0.25)]);
    assert_eq!(mesh.remove(new.vertex), Err(Error::Pinned));
}

#[test]
fn nested_rings_are_filled_by_depth_or_by_seeds() {
    let corners = |reach: i32| [[-reach, -reach], [reach, -reach], [reach, reach], [-reach, reach]];
    let mut mesh =
        build([corners(8), corners(6), corners(4), corners(2)].as_flattened(), Options::default());
    let sides = join(&mut mesh, (4..16).map(|vertex| [vertex, vertex / 4 * 4 + (vertex + 1) % 4]));
    let labels = |mesh: &Mesh<i32>| {
        [7, 5, 3, 1].map(|x| match mesh.locate([x, 0]).unwrap() {
            Location::InTriangle { triangle, .. }
            | Location::OnEdge { triangle: Some(triangle), .. } => {
                Some(mesh.triangle_region(triangle).unwrap().label)
            }
            _ => None,
        })
    };
    mesh.mark_regions(Fill::OddDepth, []).unwrap();
    assert_eq!(
        (labels(&mesh), mesh.triangle_count(), mesh.edge_count()),
        ([None, Some(1), None, Some(3)], 10, 21)
    );

    let (label, hole) = (
        |label| Region { label, ..Region::default() },
        Region { is_outside: true, ..Region::default() },
    );
    let seeds = [
        ([5, 0], label(4)),
        ([-5, 0], label(5)),
        ([1, 0], hole),
        ([0, 1], label(6)),
        ([7, 0], label(9)),
        ([99, 0], hole),
    ];
    mesh.mark_regions(Fill::Enclosed, seeds).unwrap();
    assert_eq!(labels(&mesh), [None, Some(5), Some(0), None]);
    mesh.remove_segment(sides[4]).unwrap();
    assert_eq!(labels(&mesh), [None, Some(5), Some(5), None]);
    mesh.show_outside(true);
    assert_eq!((mesh.triangle_count(), mesh.validate()), (26, Ok(())));
}

#[test]
fn the_stronger_region_survives_a_removed_segment() {
    let region = |label, is_outside| Region { label, is_outside, max_area: 0.0 };
    let limited = |max_area| Region { max_area, ..region(1, false) };
    let contests = [
        (limited(1.0), region(2, false)),
        (region(9, false), region(0, true)),
        (limited(5.0), limited(2.0)),
        (limited(0.0), limited(2.0)),
        (limited(-1.0), limited(2.0)),
    ];
    for ((weak, strong), ends) in contests.into_iter().flat_map(|it| [(it, [0, 2]), (it, [2, 0])]) {
        let mut mesh = build(&[[0, 0], [6, 0], [6, 6], [0, 6]], Options::default());
        let diagonal = join(&mut mesh, [ends].into_iter())[0];
        mesh.mark_regions(Fill::Hull, [([4, 2], weak), ([2, 4], strong)]).unwrap();
        assert_eq!(mesh.segment_count(), 5, "a seed closes the hull");
        mesh.show_outside(true);
        mesh.remove_segment(diagonal).unwrap();
        assert!(mesh.triangle_ids().map(|id| mesh.triangle_region(id)).eq([Ok(strong); 2]));
        assert_eq!(mesh.segment(diagonal), Err(Error::NoSuchSegment));
    }
}

#[test]
fn long_segments_and_hubs_are_not_quadratic() {
    let strip = (0..600_000).map(|index| [index / 2, index % 2 * 2]).chain([[-1, 1], [300_000, 1]]);
    let mut mesh = build(&strip.collect::<Vec<_>>(), Options::default());
    join(&mut mesh, [[600_000, 600_001]].into_iter());
    mesh.validate().unwrap();

    let mut random = random(5);
    let arc = (0..200_000)
        .map(|x| [x, 100_000 + random.random_range(0..3)])
        .chain([[100_000, -9_000_000]]);
    let mut mesh = build(&arc.collect::<Vec<_>>(), Options::default());
    join(&mut mesh, (0..200_000).map(|vertex| [200_000, vertex]));
    mesh.validate().unwrap();
}

#[test]
fn regions_merge_under_a_polygon_as_they_do_beside_it() {
    for labels in [[1, 2], [2, 1]] {
        let frame = [[0.0, 0.0], [8.0, 0.0], [8.0, 8.0], [0.0, 8.0]];
        let mut mesh = build(&frame, Options::default());
        let diagonal = Segment { ends: [0, 2], marker: 0 };
        let border = mesh.insert_segment(diagonal, Crossings::Refuse).unwrap();
        let seeds = [[6.0, 1.0], [1.0, 6.0]].into_iter().zip(labels);
        let seeds = seeds.map(|(at, label)| (at, Region { label, ..Region::default() }));
        mesh.mark_regions(Fill::Hull, seeds).unwrap();
        // It hides both regions, so nothing beside it can decide the merge.
        let cover = delhier::Polygon { rings: [frame], label: 9, cut: false };
        let ids = mesh.insert_polygons([cover]).unwrap();
        mesh.remove_segment(border).unwrap();
        assert!(mesh.triangle_labels().eq([9, 9]));
        mesh.remove_polygon(ids[0]).unwrap();
        assert!(mesh.triangle_labels().eq([2, 2]) && mesh.validate().is_ok());
    }
}

#[test]
fn a_polygon_that_comes_and_goes_takes_no_more_memory() {
    let polygon = |low: f64| {
        let rings = [[[low, low], [9.0, low], [low, 9.0]]];
        delhier::Polygon { rings, label: 0, cut: false }
    };
    let mut mesh = Mesh::new();
    mesh.insert_polygons([polygon(0.0)]).unwrap();
    let [early, late] = [100, 3000].map(|moves| {
        for _ in 0..moves {
            let ids = mesh.insert_polygons([polygon(1.0)]).unwrap();
            mesh.remove_polygon(ids[0]).unwrap();
        }
        mesh.memory_used()
    });
    assert!(late < early + 4000, "{early} bytes, then {late}");
}
