//! Mending a thin triangle by moving one of its corners, after Erten and Üngör, "Computing
//! triangulations without small and large angles" (2009).

use super::criteria::Bound;
use super::feasible_region::{MOST_NEIGHBORS, feasible_point};
use super::refiner::Refiner;
use super::shape::Shape;
use super::state::Note;
use crate::edit::Transaction;
use crate::error::Result;
use crate::geometry::{Point, check_point};
use crate::topology::{HalfEdge, Topology};

/// Flips can undo what a move gained, so each vertex has only so many.
const MOST_MOVES: u8 = 8;
/// A move seldom mends a triangle whose squared sine is under this part of the bound.
const HOPELESS: f64 = 0.3;

impl Refiner<'_, '_> {
    /// Moves a corner that this refinement made, if all its triangles then meet the bound.
    #[inline]
    pub fn relocate_a_corner(
        &mut self,
        transaction: &mut Transaction<f64>,
        shape: &Shape,
        bound: Bound,
    ) -> Result<bool> {
        if shape.is_sharper_than(bound.squared_sine * HOPELESS) {
            return Ok(false);
        }
        for corner in [shape.shortest, shape.shortest.next(), shape.shortest.previous()] {
            let vertex = transaction.links().apex(corner);
            if transaction.is_provisional(vertex)
                && self.notes.at(vertex).moves < MOST_MOVES
                && let Some(point) = self.better_place(transaction, shape, &bound, corner)
                && self.relocate(transaction, corner, point)?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    #[inline]
    fn better_place(
        &self,
        mesh: &Transaction<f64>,
        shape: &Shape,
        bound: &Bound,
        first: HalfEdge,
    ) -> Option<Point<f64>> {
        let view = mesh.view();
        let old = view.point(view.links.apex(first));
        let (mut ring, mut count) = ([[0.0; 2]; MOST_NEIGHBORS + 1], 0);
        for corner in view.links.fan(first) {
            if count == MOST_NEIGHBORS || mesh.constraints.is_constrained(corner.next()) {
                return None;
            }
            ring[count] = shape.scale.vector(old, view.point(view.links.origin(corner)));
            count += 1;
        }
        ring[count] = ring[0];
        let by = feasible_point(&ring[..=count], bound)?;
        let point = self.criteria.precision.round(shape.scale.offset(old, by));
        check_point(point).ok()?;
        let is_good = |corner: HalfEdge| {
            let [_, from, to] = view.corner_points(corner);
            !bound.is_missed_by(&Shape::between([point, from, to]))
                && !self.criteria.is_too_short(shape.scale, point, from)
        };
        view.links.fan(first).all(is_good).then_some(point)
    }

    fn relocate(
        &mut self,
        transaction: &mut Transaction<f64>,
        first: HalfEdge,
        point: Point<f64>,
    ) -> Result<bool> {
        transaction.provisional_label()?;
        let Some(moved) = transaction.slide_vertex(first, point)? else { return Ok(false) };
        let note = self.notes.at(moved.vertex);
        let note = Note { moves: note.moves + 1, ..note };
        self.commit(transaction, Some((moved, note))).map(|()| true)
    }
}
