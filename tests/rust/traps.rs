//! Inputs on which a careless triangulator is quadratic. At these sizes that would take hours.

use crate::support::{build, random};
use delhier::{Location, Mesh, Options};
use rand::seq::SliceRandom;

#[test]
fn a_million_collinear_points_go_in_are_found_and_come_out() {
    let mut points: Vec<[i32; 2]> = (0..1_000_000).map(|step| [4 * step, -8 * step]).collect();
    assert_eq!(build(&points, Options::default()).edge_count(), 999_999);
    points.shuffle(&mut random(1));
    let mut mesh = Mesh::new();
    assert!(points.iter().all(|&point| mesh.insert(point).unwrap().is_new));
    mesh.validate().unwrap();
    for (vertex, &[x, y]) in (0..).zip(&points) {
        assert_eq!(mesh.locate([x, y]), Ok(Location::OnVertex { triangle: None, vertex }));
        assert_eq!(mesh.nearest([x + 2000, y + 1000]), Ok(vertex));
    }
    (0..1_000_000).for_each(|vertex| mesh.remove(vertex).unwrap());
    assert_eq!((mesh.vertex_count(), mesh.validate()), (0, Ok(())));
}

#[test]
fn a_point_beside_a_long_line_comes_and_goes() {
    let points: Vec<[i32; 2]> = (0..200_000).map(|x| [x, 0]).collect();
    let mut mesh = build(&points, Options::default());
    let apex = mesh.insert([777, 1]).unwrap().vertex;
    assert_eq!((mesh.triangle_count(), mesh.validate()), (199_999, Ok(())));
    mesh.remove(apex).unwrap();
    assert_eq!((mesh.triangle_count(), mesh.validate()), (0, Ok(())));
}

/// The 4 * 3^10 lattice points at distance 5 * 13 * ... * 89 from the origin.
fn exact_circle() -> Vec<[f64; 2]> {
    let times = |[a, b]: [i64; 2], [c, d]: [i64; 2]| [a * c - b * d, a * d + b * c];
    let mut points = vec![[1, 0], [0, 1], [-1, 0], [0, -1]];
    for [a, b] in [[2, 1], [3, 2], [4, 1], [5, 2], [6, 1], [5, 4], [7, 2], [6, 5], [8, 3], [8, 5]] {
        let factors = [times([a, b], [a, b]), times([a, b], [a, -b]), times([a, -b], [a, -b])];
        points =
            points.iter().flat_map(|&point| factors.map(|factor| times(point, factor))).collect();
    }
    points.into_iter().map(|point| point.map(|value| value as f64)).collect()
}

#[test]
fn the_centre_of_a_hundred_thousand_cocircular_points_is_removed() {
    let mut points = exact_circle();
    points.truncate(100_000);
    points.push([0.0, 0.0]);
    let mut mesh = build(&points, Options::default());
    assert_eq!(mesh.vertex_neighbors(100_000).unwrap().count(), 100_000);
    mesh.remove(100_000).unwrap();
    assert_eq!((mesh.triangle_count(), mesh.validate()), (99_998, Ok(())));
}

#[test]
fn hull_vertices_are_removed_down_to_nothing_and_return() {
    let points: Vec<[i32; 2]> = (0..90_000).map(|cell| [cell / 300, cell % 300]).collect();
    let mut mesh = build(&points, Options::default());
    while mesh.vertex_count() > 0 {
        mesh.hull().collect::<Vec<_>>().into_iter().for_each(|vertex| mesh.remove(vertex).unwrap());
    }
    mesh.validate().unwrap();
    assert!(points.iter().all(|&point| mesh.insert(point).unwrap().is_new));
    assert_eq!((mesh.triangle_count(), mesh.validate()), (2 * 299 * 299, Ok(())));
}
