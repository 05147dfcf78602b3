//! Fans, wheels and combs, where queries turn to their indexes and segments go in out of order.

use crate::support::{build, canonical, exact, options, random};
use delhier::{Coordinate, Crossed, Crossings, Location, Mesh, Options, Point, Segment, TieRule};
use rand::RngExt;
use std::sync::Mutex;

fn segments(ends: &[[u32; 2]]) -> impl ExactSizeIterator<Item = Segment> {
    ends.iter().map(|&ends| Segment { ends, marker: 0 })
}

/// A ring with long teeth that lean over each other.
fn comb(teeth: i32) -> (Vec<Point<i32>>, Vec<[u32; 2]>) {
    let (lean, height) = (2 * teeth + 1, 4 * teeth);
    let tooth = |x| [[x, 0], [x + lean, height], [x + lean + 2, height], [x + 2, 0]];
    let mut points: Vec<_> = (0..teeth).flat_map(|at| tooth(4 * at)).collect();
    points.extend([[4 * teeth, -9], [0, -9]]);
    let count = points.len() as u32;
    (points, (0..count).map(|at| [at, (at + 1) % count]).collect())
}

fn with_segments(points: &[Point<i32>], ends: &[[u32; 2]], options: Options) -> Mesh<i32> {
    let mut mesh = build(points, options);
    mesh.insert_segments(segments(ends), Crossings::Refuse).unwrap();
    mesh.validate().unwrap();
    mesh
}

/// Each with the size of a box that is a little larger.
fn fans() -> Vec<(Mesh<i32>, [i32; 2])> {
    let (points, ends) = comb(4000);
    let comb = with_segments(&points, &ends, options(|options| options.threads = 2));
    let rows = (0..40_000).map(|at| [at / 2 + 9, at % 2 * 200]);
    let rows: Vec<_> = [[0, 100], [20_020, 101]].into_iter().chain(rows).collect();
    let angles = (0..30_000).map(|step| f64::from(step) / 30_000.0 * std::f64::consts::TAU);
    let rim = angles.map(|angle| [angle.cos(), angle.sin()].map(|part| (8e6 + 8e6 * part) as i32));
    let mut wheel = build(&Vec::from_iter(rim), Options::default());
    wheel.insert([8_000_000; 2]).unwrap();
    vec![
        (comb, [25_000, 17_000]),
        (with_segments(&rows, &[[0, 1]], Options::default()), [20_030, 210]),
        (wheel, [16_100_000; 2]),
    ]
}

fn check_location(mesh: &Mesh<i32>, hull: &[Point<i32>], query: Point<i32>, location: Location) {
    let side = |ends: [u32; 2]| {
        let [from, to] = ends.map(|end| mesh.point(end).unwrap());
        i32::orient(from, to, query)
    };
    match location {
        Location::InTriangle { vertices: [a, b, c], .. } => {
            assert!([[a, b], [b, c], [c, a]].into_iter().all(|ends| side(ends).is_gt()))
        }
        Location::OnEdge { vertices, .. } => {
            let [from, to] = vertices.map(|end| mesh.point(end).unwrap());
            assert!(side(vertices).is_eq() && from.min(to) < query && query < from.max(to));
        }
        Location::OnVertex { vertex, .. } => assert_eq!(mesh.point(vertex), Ok(query)),
        Location::Outside => {
            assert!(hull.windows(2).any(|ends| i32::orient(ends[0], ends[1], query).is_lt()))
        }
    }
}

#[test]
fn long_walks_build_an_index_that_is_right_and_goes_with_the_next_edit() {
    for (mut mesh, size) in fans() {
        let (mut random, before) = (random(1), mesh.memory_used());
        let mut hull: Vec<_> = mesh.hull().map(|id| mesh.point(id).unwrap()).collect();
        hull.push(hull[0]);
        let anywhere = (0..6000).map(|_| size.map(|side| random.random_range(-20..side)));
        let queries: Vec<_> =
            anywhere.chain(mesh.vertices().step_by(9).map(|(_, at)| at)).collect();
        let found = Mutex::new(vec![Location::Outside; queries.len()]);
        mesh.locate_many(&queries, |index, at| found.lock().unwrap()[index] = at).unwrap();
        for (&query, location) in queries.iter().zip(found.into_inner().unwrap()) {
            check_location(&mesh, &hull, query, location);
            assert_eq!(mesh.locate(query), Ok(location));
        }
        assert!(mesh.memory_used() > before);
        mesh.insert(hull[0]).unwrap();
        assert_eq!(mesh.memory_used(), before);
    }
}

#[test]
fn slow_searches_among_segments_triangulate_again_and_break_ties_alike() {
    let (points, ends) = comb(300);
    for tie_rule in [TieRule::Coordinates, TieRule::InsertionOrder] {
        let options = options(|options| options.tie_rule = tie_rule);
        let (plain, mesh) = (build(&points, options), with_segments(&points, &ends, options));
        let (mut random, before) = (random(2), mesh.memory_used());
        for _ in 0..500 {
            let query = [random.random_range(0..1900), random.random_range(-20..1250)];
            assert_eq!(mesh.nearest(query), plain.nearest(query));
            assert_eq!(mesh.k_nearest(query, 3), plain.k_nearest(query, 3));
            assert_eq!(mesh.within_radius(query, 40.0), plain.within_radius(query, 40.0));
        }
        assert!(mesh.memory_used() > before + plain.memory_used() / 2);
    }
}

#[test]
fn a_comb_of_sixty_thousand_edges_goes_in_and_comes_out() {
    let (points, ends) = comb(15_000);
    let mut mesh = with_segments(&points, &ends, Options::default());
    assert!((0..).zip(&ends).all(|(id, &ends)| mesh.segment(id).unwrap().ends == ends));
    mesh.remove_segments(&Vec::from_iter(0..ends.len() as u32)).unwrap();
    mesh.validate().unwrap();
    assert_eq!(
        canonical(mesh.triangles()),
        canonical(build(&points, Options::default()).triangles())
    );
}

#[test]
fn a_segment_between_two_long_rows_is_removed() {
    // The rows bulge towards it, so that flips would have to be quadratic.
    let row = |at: i32| {
        [f64::from(at / 2), f64::from(at % 2 * 2 - 1) * (9.0 + 1e-7 * f64::from(at / 2).powi(2))]
    };
    let points: Vec<_> =
        [[-1e6, 0.0], [1e6, 0.0]].into_iter().chain((0..100_000).map(row)).collect();
    let mut mesh = build(&points, Options::default());
    let before = canonical(mesh.triangles());
    let id = mesh.insert_segment(Segment { ends: [0, 1], marker: 0 }, Crossings::Refuse).unwrap();
    mesh.remove_segment(id).unwrap();
    assert_eq!((canonical(mesh.triangles()), mesh.validate()), (before, Ok(())));
}

#[test]
fn the_first_of_many_long_segments_that_cross_is_blamed() {
    let mut random = random(3);
    let points: Vec<[f64; 2]> = (0..20_000).map(|_| random.random()).collect();
    let mut mesh = build(&points, Options::default());
    for _ in 0..30 {
        let ends = [(); 25].map(|()| [(); 2].map(|()| random.random_range(0..20_000)));
        let cross = |one: usize, other: usize| {
            let [[a, b], [c, d]] = [one, other].map(|at| ends[at].map(|id| points[id as usize]));
            exact::orient(a, b, c) != exact::orient(a, b, d)
                && exact::orient(c, d, a) != exact::orient(c, d, b)
        };
        let first = (0..ends.len()).find(|&later| (0..later).any(|earlier| cross(earlier, later)));
        let error = mesh.insert_segments(segments(&ends), Crossings::Refuse).unwrap_err();
        assert_eq!(error.index, first);
        assert!(
            matches!(error.crossed, Some(Crossed::InBatch(at)) if Some(at) < first && cross(at, first.unwrap()))
        );
    }
}
