//! The building block of tiles: it errs only towards sending, and not by much.

use crate::support::exact::{in_circle, orient, whole};
use crate::support::point_sets::point_sets;
use crate::support::{Random, build, canonical, random, seeded};
use delhier::{Crossings, Error, Mesh, Options, Point, Rectangle, Segment};
use num_bigint::BigInt;
use proptest::prelude::*;
use rand::RngExt;

fn around(points: &[Point<f64>]) -> Rectangle<f64> {
    let extreme = |pick: fn(f64, f64) -> f64| {
        [0, 1].map(|axis| points.iter().map(|point| point[axis]).reduce(pick).unwrap())
    };
    Rectangle { low: extreme(f64::min), high: extreme(f64::max) }
}

/// Whether the closed disk through three points meets `bounds`, in unbounded integers.
fn meets([a, b, c]: [Point<f64>; 3], bounds: Rectangle<f64>) -> bool {
    let [a, others @ ..] = whole([a, b, c, bounds.low, bounds.high]);
    let [u, v, low, high] = others.map(|[x, y]| [x - &a[0], y - &a[1]]);
    let square = |[x, y]: &[BigInt; 2]| x * x + y * y;
    // Everything is multiplied by the denominator of the centre, which is positive.
    let scale: BigInt = (&u[0] * &v[1] - &u[1] * &v[0]) * 2;
    let centre = [square(&u) * &v[1] - square(&v) * &u[1], square(&v) * &u[0] - square(&u) * &v[0]];
    let gap = |axis: usize| {
        centre[axis].clone().clamp(&low[axis] * &scale, &high[axis] * &scale) - &centre[axis]
    };
    square(&[gap(0), gap(1)]) <= square(&centre)
}

/// Of any size, or near `base` by a few units in some place.
fn awkward(random: &mut Random, base: f64, step: f64) -> f64 {
    let any = f64::from_bits(random.random::<u64>());
    let near = base + step * f64::from(random.random_range(-4..=4));
    let value = match random.random_range(0..12) {
        0 => any,
        1 => [f64::MAX, f64::MIN, 0.0, 5e-324][random.random_range(0..4)],
        2 => near.next_up(),
        3 => base + step * random.random::<f64>(),
        _ => near,
    };
    if value.is_finite() { value } else { base }
}

/// The last point on the way from `inside` to `outside` that is in the closed disk, up to rounding.
fn at_the_rim(
    corners: [Point<f64>; 3],
    mut inside: Point<f64>,
    mut outside: Point<f64>,
) -> Point<f64> {
    for _ in 0..60 {
        let middle = [0, 1].map(|axis| inside[axis].midpoint(outside[axis]));
        let is_inside = in_circle(corners[0], corners[1], corners[2], middle).is_ge();
        *(if is_inside { &mut inside } else { &mut outside }) = middle;
    }
    inside
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn no_triangle_is_final_whose_disk_meets_a_box(
        seed: u64, power in -1074..1020, offset in 0..60,
    ) {
        let mut random = random(seed);
        let step = 2f64.powi(power / 2) * 2f64.powi(power - power / 2);
        let step = if seed.is_multiple_of(2) { step } else { step * 1.1 };
        let base = (step * 2f64.powi(offset) - step).min(f64::MAX);
        let mut point = || [(); 2].map(|()| awkward(&mut random, base, step));
        let (a, b, c) = (point(), point(), point());
        let corners = if orient(a, b, c).is_gt() { [a, b, c] } else { [a, c, b] };
        let mesh = build(&corners, Options::default());
        let rim = at_the_rim(corners, [a[0].midpoint(b[0]), a[1].midpoint(b[1])], point());
        let (p, q) = (point(), point());
        let boxes = [[rim, rim], [rim, p], [p, q], [q, q]].map(|corners| around(&corners));
        for bounds in boxes.into_iter().filter(|_| mesh.triangle_count() == 1) {
            if meets(corners, bounds) {
                prop_assert_eq!(mesh.final_triangles(&[bounds]).unwrap(), [false]);
                prop_assert_eq!(mesh.needed_vertices(bounds).unwrap(), [0, 1, 2]);
            }
        }
    }
}

#[test]
fn nearly_every_triangle_is_final_whose_disk_misses() {
    for (name, points) in point_sets() {
        let points = &points[..600];
        let (mesh, bounds) = (build(points, Options::default()), around(&points[..2]));
        let is_final = mesh.final_triangles(&[bounds]).unwrap();
        let mut doubts = 0;
        for (corners, is_final) in mesh.triangles().zip(is_final) {
            let meets = meets(corners.map(|id| points[id as usize]), bounds);
            assert!(!(meets && is_final), "{name}");
            doubts += usize::from(!meets && !is_final);
        }
        // The others have disks that all but touch the box, or sizes that overflow.
        if ["square", "decimal grid", "turned grid at a UTM offset", "subnormal"].contains(&name) {
            assert!(doubts <= 12, "{name}: {doubts}");
        }
    }
}

#[test]
fn tiles_that_exchange_what_is_needed_make_the_whole() {
    for (name, mut points) in point_sets() {
        points.truncate(if name == "whole range" { 400 } else { 3000 });
        points.sort_by(|a, b| a.partial_cmp(b).unwrap());
        points.dedup();
        let whole = canonical(build(&points, Options::default()).triangles());
        // Strips, each parted by y. Their boxes may touch.
        let mut tiles = Vec::new();
        for strip in Vec::from_iter(0..points.len()).chunks_mut(points.len().div_ceil(3)) {
            strip.sort_by(|&a, &b| points[a][1].total_cmp(&points[b][1]));
            tiles.extend(strip.chunks(strip.len().div_ceil(2)).map(<[usize]>::to_vec));
        }
        let points_of = |numbers: &[usize]| Vec::from_iter(numbers.iter().map(|&it| points[it]));
        let meshes =
            Vec::from_iter(tiles.iter().map(|it| build(&points_of(it), Options::default())));
        let mut joined = Vec::new();
        for (at, tile) in tiles.iter().enumerate() {
            let (mut known, mut boxes) = (tile.clone(), Vec::new());
            for other in (0..tiles.len()).filter(|&other| other != at) {
                let needed = meshes[other].needed_vertices(around(&points_of(tile))).unwrap();
                known.extend(needed.into_iter().map(|id| tiles[other][id as usize]));
                boxes.push(around(&points_of(&tiles[other])));
            }
            let numbered = |corners: [u32; 3]| corners.map(|id| known[id as usize] as u32);
            let rows = meshes[at].triangles().zip(meshes[at].final_triangles(&boxes).unwrap());
            let finals = canonical(rows.filter(|row| row.1).map(|row| numbered(row.0)));
            assert!(finals.iter().all(|it| whole.binary_search(it).is_ok()), "{name}");
            assert!(name != "square" || (finals.len() > 700 && known.len() < 1000));

            let grown =
                canonical(build(&points_of(&known), Options::default()).triangles().map(numbered));
            joined.extend(grown.into_iter().filter(|it| tile.contains(&(it[0] as usize))));
        }
        assert!(canonical(joined.into_iter()) == whole, "{name}");
    }
}

#[test]
fn an_edited_mesh_lists_every_vertex_that_a_point_in_the_box_is_joined_to() {
    let (mut random, mut mesh) = (random(3), Mesh::<i32>::new());
    for step in 0..600 {
        let id = mesh.insert([(); 2].map(|()| random.random_range(0..20))).unwrap().vertex;
        if step % 3 == 0 {
            mesh.remove(id).unwrap();
        }
    }
    for _ in 0..40 {
        let low = [(); 2].map(|()| random.random_range(-12..28));
        let needed =
            mesh.needed_vertices(Rectangle { low, high: [low[0] + 3, low[1] + 2] }).unwrap();
        assert!(needed.len() < mesh.vertex_count() / 2);
        for point in (0..12).map(|at| [low[0] + at % 4, low[1] + at / 4]) {
            let mut grown = mesh.try_clone().unwrap();
            let new = grown.insert(point).unwrap().vertex;
            assert!(grown.vertex_neighbors(new).unwrap().all(|id| needed.contains(&id)));
        }
    }
}

#[test]
fn segments_and_bad_boxes_are_refused() {
    let mut mesh = build(&[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]], Options::default());
    let (sound, inverted) = (around(&[[2.0, 2.0]]), Rectangle { low: [1.0; 2], high: [0.0; 2] });
    assert_eq!(mesh.needed_vertices(inverted), Err(Error::BadOption));
    let refusal = mesh.final_triangles(&[sound, around(&[[f64::INFINITY; 2]])]).unwrap_err();
    assert_eq!((refusal.cause, refusal.index), (Error::NotFinite, Some(1)));
    mesh.insert_segments([Segment { ends: [0, 1], marker: 0 }].into_iter(), Crossings::Refuse)
        .unwrap();
    assert_eq!(mesh.needed_vertices(sound), Err(Error::HasSegments));
    assert_eq!(mesh.final_triangles(&[]).unwrap_err().cause, Error::HasSegments);
}
