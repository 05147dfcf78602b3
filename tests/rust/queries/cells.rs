use super::{Scene, area, awkward_points, clip, for_scenes, scene_count};
use crate::support::{build, exact};
use delhier::{Coordinate, Mesh, Options, Point, Rectangle};
use std::sync::Mutex;

#[test]
fn cells_are_what_all_other_vertices_leave() {
    for_scenes!(check, with_segments: false);
}

fn check<C: Coordinate>(scene: &mut Scene<C>) {
    let (cells, [a, b]) = (scene.cells(), [(); 2].map(|()| scene.query()));
    let small = [i32::min, i32::max].map(|pick| [0, 1].map(|axis| pick(a[axis], b[axis])));
    for [low, high] in [small, [[-500, -300], [400, 700]]] {
        let [from, to] = [low, high].map(|cell| cell.map(|value| scene.scaled(value)));
        let bounds = Rectangle { low: from, high: to };
        let frame = [low, [high[0], low[1]], high, [low[0], high[1]]].map(|at| at.map(f64::from));
        // Corners are rounded where they lie, which may be far from the origin.
        let slack = 1e-8 + 1e-12 * scene.shift;
        for &(id, site) in &cells {
            let cell = scene.mesh.voronoi_cell(id, bounds).unwrap();
            assert_convex_within(&cell.corners, bounds);
            let corners: Vec<_> = cell.corners.iter().map(|&at| scene.unscaled(at)).collect();
            let expected = area(&clip(frame.to_vec(), site, &cells));
            assert!((area(&corners) - expected).abs() <= slack, "{corners:?} {expected}");
            if scene.unit.powi(2).is_normal() {
                assert!((cell.area / scene.unit.powi(2) - expected).abs() <= slack);
            }
        }
    }
}

fn assert_convex_within(corners: &[Point<f64>], bounds: Rectangle<f64>) {
    assert!(corners.is_empty() || corners.len() >= 3);
    for (at, &corner) in corners.iter().enumerate() {
        let [next, last] = [1, 2].map(|step| corners[(at + step) % corners.len()]);
        assert!(exact::orient(corner, next, last).is_gt(), "{corners:?}");
        assert!((0..2).all(|axis| (bounds.low[axis]..=bounds.high[axis]).contains(&corner[axis])));
    }
}

/// Whether each edge that is not on a side of the box has exactly one twin.
fn share_their_edges(cells: &[Vec<Point<f64>>], bounds: Rectangle<f64>) -> bool {
    let rings = cells.iter().flat_map(|cell| cell.iter().zip(cell.iter().cycle().skip(1)));
    let edges: Vec<_> = rings.collect();
    edges.iter().all(|&(from, to)| {
        let is_on = |side: Point<f64>| (0..2).any(|axis| [from[axis], to[axis]] == [side[axis]; 2]);
        let twins = edges.iter().filter(|&&edge| edge == (to, from)).count();
        twins == usize::from(!is_on(bounds.low) && !is_on(bounds.high))
    })
}

fn total_area(mesh: &Mesh<f64>, bounds: Rectangle<f64>) -> f64 {
    let found = Mutex::new(Vec::new());
    let keep = |id, cell: delhier::Cell<&[Point<f64>]>| {
        found.lock().unwrap().push((id, (cell.corners.to_vec(), cell.area)));
        Ok(())
    };
    mesh.voronoi_cells(bounds, keep).unwrap();
    let (ids, (cells, areas)): (Vec<_>, (Vec<_>, Vec<f64>)) =
        found.into_inner().unwrap().into_iter().unzip();
    assert!(ids.len() == mesh.vertex_count() && share_their_edges(&cells, bounds));

    let singles = Vec::from_iter(ids.iter().map(|&id| mesh.voronoi_cell(id, bounds).unwrap()));
    let total = areas.iter().sum();
    for (single, area) in singles.iter().zip(areas) {
        assert_convex_within(&single.corners, bounds);
        assert!((single.area - area).abs() <= 1e-12 * total);
    }
    let singles = Vec::from_iter(singles.into_iter().map(|cell| cell.corners));
    assert!(singles == cells || !share_their_edges(&singles, bounds));
    total
}

#[test]
fn cells_tile_the_box_where_centres_almost_coincide() {
    for seed in 0..scene_count() / 4 {
        let mesh = build(&awkward_points(seed), Options::default());
        for reach in [1e-17, 1e-9, 0.3, 2.0, 1e20] {
            let bounds = Rectangle { low: [-reach, -reach], high: [reach, 2.0 * reach] };
            let share = total_area(&mesh, bounds) / (6.0 * reach * reach);
            assert!((share - 1.0).abs() < 1e-12, "seed {seed}, reach {reach}: {share}");
        }
    }
}
