//! Slivers between a segment and a vertex that is on it but for rounding, as in any turned grid.
//!
//! ```text
//!          __--v--__          No Steiner point can mend such a triangle, and splits of ab would
//!     a -=-----------=- b     land at random beside v. So the segment is bent through v instead.
//! ```

use super::refiner::Refiner;
use crate::edit::Transaction;
use crate::error::Result;
use crate::geometry::construct;
use crate::topology::{HalfEdge, Topology};

impl Refiner<'_, '_> {
    /// If `edge` is the subsegment of such a sliver, bends it. The sliver then belongs to the other
    /// side; but not if that is outside, and a corner would be left without a triangle.
    pub fn absorb_sliver(
        &mut self,
        transaction: &mut Transaction<f64>,
        edge: HalfEdge,
    ) -> Result<bool> {
        let (view, constraints) = (transaction.view(), &transaction.constraints);
        let is_inside_beyond = |side| constraints.is_inside(view, view.links.twin(side));
        let is_on_it = || {
            let [apex, from, to] = view.corner_points(edge);
            construct::is_within_rounding([from, to], apex, self.criteria.precision)
        };
        let is_absorbed = constraints.is_constrained(edge)
            && constraints.is_inside(view, edge)
            && !self.criteria.is_protected(transaction, edge)
            && is_on_it()
            && (is_inside_beyond(edge)
                || [edge.next(), edge.previous()].into_iter().all(is_inside_beyond));
        if is_absorbed {
            let [apex, from, to] = view.links.corners(edge);
            transaction.bend([from, to], apex)?;
            self.commit(transaction, None)?;
        }
        Ok(is_absorbed)
    }
}
