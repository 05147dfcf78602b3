//! Splitting a subsegment that a vertex encroaches upon, for a conforming mesh.
//!
//! ```text
//!   ------v-------      Where the vertex is very near, halving would take many splits to get
//!         |             past it; and between two segments, each would call for more on the
//!   a-----m------b      other. One split, at the mirror image of the vertex, does instead.
//! ```

use super::needles::{MOST_SPOKES, is_in_needle};
use super::refiner::Refiner;
use super::report::{Attempt, Reason};
use super::shape::Shape;
use super::split::Cut;
use crate::edit::{Transaction, Triangulation};
use crate::geometry::vector::{Vector, dot};
use crate::topology::Topology;

/// A vertex is very near within this part of the subsegment's length.
const NEAR: f64 = 0.1;

impl Refiner<'_, '_> {
    /// The longest edge of `shape` is a subsegment, and its apex encroaches upon it.
    pub fn conform(&mut self, transaction: &mut Transaction<f64>, shape: &Shape) -> Attempt {
        let (view, edge) = (transaction.view(), shape.longest);
        let gap = shape.twice_area / shape.squares[2];
        let is_hairline = is_in_needle(view, &transaction.constraints, edge, shape);
        if gap > NEAR && !is_hairline {
            return self.split(transaction, edge, Cut::Conforming(None));
        }
        let points = view.corner_points(edge);
        let resolution = self.criteria.squared_resolution(shape.scale, &points, true);
        let least = gap.max((resolution / shape.squares[2]).sqrt());
        let parameter = mirror_parameter(transaction, shape);
        if (least..1.0 - least).contains(&parameter) {
            return self.split(transaction, edge, Cut::Conforming(Some(parameter)));
        }
        // The image is an end, as nearly as the gap allows. Along another segment, rounding alone
        // can make that angle obtuse, so only an edge that is not yet Delaunay is worth more splits.
        let is_along_segment =
            is_hairline || (gap < NEAR / 100.0 && transaction.is_tied(view.links.apex(edge)));
        if gap * gap * shape.squares[2] <= resolution {
            let is_gone = self.absorb_sliver(transaction, edge)?;
            Ok(is_gone.then_some(()).ok_or(Reason::Precision))
        } else if is_along_segment && !view.is_illegal(edge) {
            Ok(Err(Reason::SharpCorner))
        } else {
            self.split(transaction, edge, Cut::Conforming(None))
        }
    }
}

/// The parameter, along the longest edge of `shape`, of the mirror image of its apex. The mirror
/// is halfway between that edge and the most parallel segment at the apex, if that is within 60
/// degrees. The two vertices are then on one shell about the corner where the segments meet.
fn mirror_parameter(mesh: &Triangulation<f64>, shape: &Shape) -> f64 {
    let (view, vector) = (mesh.view(), |from, to| shape.scale.vector(from, to));
    let [apex, from, to] = view.corner_points(shape.longest);
    let along = vector(from, to);
    let unit = |it: Vector| it.map(|part| part / dot(it, it).sqrt().copysign(dot(it, along)));
    let spokes = view
        .links
        .fan(shape.longest)
        .take(MOST_SPOKES)
        .filter(|it| mesh.constraints.is_constrained(it.previous()));
    let arms = spokes.map(|corner| unit(vector(apex, view.point(view.links.origin(corner)))));
    let own = unit(along);
    let other = arms
        .filter(|&arm| dot(own, arm) > 0.5)
        .max_by(|&a, &b| dot(own, a).total_cmp(&dot(own, b)))
        .unwrap_or(own);
    let mirror = [own[0] + other[0], own[1] + other[1]];
    dot(vector(from, apex), mirror) / dot(along, mirror)
}
