use super::{Scene, area, awkward_points, clip, cross, for_scenes, scene_count};
use crate::support::{build, random};
use delhier::{Coordinate, Error, Location, Options, Scheme};
use rand::RngExt;
use std::sync::Mutex;

#[test]
fn weights_are_the_areas_that_define_them() {
    for_scenes!(check, with_segments: true);
}

fn check<C: Coordinate>(scene: &mut Scene<C>) {
    for query in [(); 12].map(|()| scene.query()) {
        let point = scene.place(query);
        let location = scene.mesh.locate(point).unwrap();
        let is_flat = scene.mesh.hull_count() == scene.mesh.edge_count() + 1 && !scene.has_segments;
        let mut linear: Vec<(u32, f64)> = match location {
            Location::OnVertex { vertex, .. } => vec![(vertex, 1.0)],
            Location::OnEdge { triangle, vertices: [a, b] } if triangle.is_some() || is_flat => {
                let reach = |end| f64::from(super::squared_distance(scene.cell(end), query)).sqrt();
                vec![(a, reach(b)), (b, reach(a))]
            }
            Location::OnEdge { .. } => continue,
            Location::InTriangle { vertices: [a, b, c], .. } => {
                let part = |from, to| cross(query, scene.cell(from), scene.cell(to)) as f64;
                vec![(a, part(b, c)), (b, part(c, a)), (c, part(a, b))]
            }
            Location::Outside => vec![],
        };
        linear.sort_by_key(|term| term.0);
        assert_weights(scene, Scheme::Barycentric, query, &linear);

        if scene.mesh.segment_count() > 0 {
            assert_eq!(scene.mesh.weights(Scheme::NaturalNeighbor, point), Err(Error::HasSegments));
        } else if !scene.has_segments {
            let (cells, frame) =
                (scene.cells(), [[-1e8, -1e8], [1e8, -1e8], [1e8, 1e8], [-1e8, 1e8]]);
            let own = clip(frame.to_vec(), query, &cells);
            let is_bounded = own.as_flattened().iter().all(|value| value.abs() < 9e7);
            let stolen =
                cells.iter().map(|&(id, site)| (id, area(&clip(own.clone(), site, &cells))));
            let natural = if is_bounded && linear.len() > 1 { stolen.collect() } else { linear };
            assert_weights(scene, Scheme::NaturalNeighbor, query, &natural);
        }
    }
}

fn assert_weights<C: Coordinate>(
    scene: &Scene<C>,
    scheme: Scheme,
    query: [i32; 2],
    parts: &[(u32, f64)],
) {
    let (found, total) = (
        scene.mesh.weights(scheme, scene.place(query)).unwrap(),
        parts.iter().map(|part| part.1).sum::<f64>(),
    );
    assert_eq!(found.is_empty(), parts.is_empty());
    assert!(found.is_sorted_by(|a, b| a.vertex < b.vertex));
    assert!(found.iter().all(|term| parts.iter().any(|part| part.0 == term.vertex)));
    for &(vertex, part) in parts {
        let weight =
            found.iter().find(|term| term.vertex == vertex).map_or(0.0, |term| term.weight);
        assert!(
            (weight - part / total).abs() < 1e-7,
            "{scheme:?} at {query:?}: {found:?} {parts:?}"
        );
    }
}

#[test]
fn both_schemes_reproduce_a_linear_field_on_awkward_points() {
    for seed in 0..scene_count() / 2 {
        let (points, mut random) = (awkward_points(seed), random(seed));
        let mesh = build(&points, Options::default());
        let mut inside = 0;
        for corners in mesh.triangles() {
            let [a, b, c] = corners.map(|id| points[id as usize]);
            let [u, v] = [(); 2].map(|()| 0.4 * 1e-3f64.powi(random.random_range(0..6)));
            let query =
                [0, 1].map(|axis| a[axis] + u * (b[axis] - a[axis]) + v * (c[axis] - a[axis]));
            for scheme in [Scheme::Barycentric, Scheme::NaturalNeighbor] {
                let terms = mesh.weights(scheme, query).unwrap();
                assert_eq!(terms.is_empty(), mesh.locate(query).unwrap() == Location::Outside);
                let mean = |of: &dyn Fn([f64; 2]) -> f64| -> f64 {
                    terms.iter().map(|term| term.weight * of(points[term.vertex as usize])).sum()
                };
                let distance = |at: [f64; 2]| (at[0] - query[0]).hypot(at[1] - query[1]);
                let size = terms
                    .iter()
                    .map(|term| distance(points[term.vertex as usize]))
                    .fold(0.0, f64::max);
                for axis in 0..2 {
                    let error = mean(&|at| at[axis] - query[axis]).abs();
                    assert!(error <= 1e-11 * size, "seed {seed}, {scheme:?}, {query:?}: {error}");
                }
                assert!(terms.iter().all(|term| term.weight >= 0.0));
                assert!(terms.is_empty() || (mean(&|_| 1.0) - 1.0).abs() < 1e-14);
                inside += usize::from(!terms.is_empty());
            }
        }
        assert!(inside > mesh.triangle_count() / 2);
    }
}

#[test]
fn grids_and_batches_agree_and_include_the_hull() {
    let points = [[0.0, 0.0], [0.3, 0.0], [0.3, 0.7], [0.0, 0.7], [0.1, 0.2], [0.2, 0.6]];
    let field = |[x, y]: [f64; 2]| 3.0 * x - 2.0 * y + 1.0;
    let (mesh, values) = (build(&points, Options::default()), points.map(field));
    let (columns, rows) = ([0.0, 0.1, 0.25, 0.3, 0.3f64.next_up()], [0.7, 0.2, 0.0]);
    let nodes: Vec<_> = rows.iter().flat_map(|&y| columns.map(|x| [x, y])).collect();
    for scheme in [Scheme::Barycentric, Scheme::NaturalNeighbor] {
        let seen = Mutex::new(vec![0; nodes.len()]);
        let check_value = |index: usize, value: Option<f64>| {
            assert_eq!(value.is_some(), nodes[index][0] <= 0.3);
            assert!(value.is_none_or(|value| (value - field(nodes[index])).abs() < 1e-14));
            seen.lock().unwrap()[index] += 1;
        };
        mesh.interpolate_grid(scheme, &values, [&columns, &rows], check_value).unwrap();
        mesh.interpolate(scheme, &values, &nodes, check_value).unwrap();
        assert_eq!(seen.into_inner().unwrap(), vec![2; nodes.len()]);
    }
}
