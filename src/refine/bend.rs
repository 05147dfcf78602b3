//! Whether a subsegment has room to bend.

use crate::edit::Triangulation;
use crate::geometry::{Coordinate, Point};
use crate::topology::{HalfEdge, INFINITE, Topology};

/// Whether `edge` can bend to `point` without meeting a vertex or another constrained edge.
pub fn can_bend(mesh: &Triangulation<f64>, edge: HalfEdge, point: Point<f64>) -> bool {
    let view = mesh.view();
    let mut edge =
        if view.side_of_edge(edge, point).is_lt() { view.links.twin(edge) } else { edge };
    let [from, to] = view.links.ends(edge).map(|end| view.point(end));
    // Through the triangles under the bend, each of which has its apex to one side of it.
    while view.links.apex(edge) != INFINITE {
        let apex = view.point(view.links.apex(edge));
        let beside = [f64::orient(from, point, apex).is_gt(), f64::orient(point, to, apex).is_gt()];
        let exits = [edge.previous(), edge.next()];
        let beyond = exits.into_iter().find(|&exit| view.side_of_edge(exit, point).is_le());
        match (beside, beyond) {
            ([false, false], _) => return false,
            (_, None) => return true,
            (_, Some(exit)) if mesh.constraints.is_constrained(exit) => return false,
            _ => edge = view.links.twin(exits[usize::from(beside[0])]),
        }
    }
    true
}
