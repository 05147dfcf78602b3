//! Splitting a subsegment.

use super::bend::can_bend;
use super::refiner::Refiner;
use super::report::{Attempt, Reason};
use super::shape::{Scale, distance, lesser};
use super::state::Note;
use crate::edit::{SteinerPoint, Transaction};
use crate::error::Result;
use crate::geometry::construct;
use crate::geometry::vector::dot;
use crate::topology::{HalfEdge, Slot, Topology};

/// What a subsegment is split for, and so where.
#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    Angle,
    Size,
    /// At this parameter, if there is one.
    Conforming(Option<f64>),
}

impl Refiner<'_, '_> {
    /// `edge` is constrained, and on the inside.
    pub fn split(
        &mut self,
        transaction: &mut Transaction<f64>,
        edge: HalfEdge,
        cut: Cut,
    ) -> Attempt {
        if self.criteria.is_protected(transaction, edge) {
            return Ok(Err(Reason::Protected));
        }
        for side in [edge, transaction.links().twin(edge)] {
            if self.absorb_sliver(transaction, side)? {
                return Ok(Ok(()));
            }
        }
        let view = transaction.view();
        let (ends, span) = (view.links.ends(edge), self.notes.span_of(view, edge));
        let [from, to] = ends.map(|end| view.point(end));
        let scale = Scale::around(&[from, to]);
        let along = scale.vector(from, to);
        if dot(along, along)
            <= self.criteria.squared_resolution(scale, &[from, to], cut == Cut::Size)
        {
            return Ok(Err(Reason::Precision));
        }
        let parameter = match cut {
            Cut::Conforming(Some(parameter)) => parameter,
            _ => self.notes.split_parameter(view, &transaction.constraints, edge, scale),
        };
        let straight =
            self.criteria.precision.round(scale.offset(from, along.map(|part| part * parameter)));
        if [from, to].contains(&straight) {
            return Ok(Err(Reason::Precision));
        }
        let curved = self.point_on_curve(transaction, edge, straight)?;

        let label = transaction.provisional_label()?;
        let mut removed = 0;
        if cut == Cut::Angle || curved.is_some() {
            removed = clear_diametral_disk(transaction, ends)?;
        }
        let edge = transaction.view().edge_between(ends[0], ends[1]).expect("it is constrained");
        let point = curved.filter(|&point| can_bend(transaction, edge, point)).unwrap_or(straight);
        let vertex = match transaction.split_edge(edge, point, label)? {
            Ok(vertex) => vertex,
            Err(in_the_way) => {
                transaction.roll_back();
                transaction.bend(ends, in_the_way)?;
                return self.commit(transaction, None).map(Ok);
            }
        };
        let view = transaction.view();
        let is_too_near = |other| self.criteria.is_too_short(scale, point, view.point(other));
        let refusal = if self.added - removed >= self.criteria.goals.budget {
            Some(Reason::Unfinished)
        } else {
            (cut != Cut::Size
                && self.criteria.goals.min_edge > 0.0
                && transaction.inside_neighbors(vertex).any(is_too_near))
            .then_some(Reason::MinEdge)
        };
        if let Some(reason) = refusal {
            transaction.roll_back();
            return Ok(Err(reason));
        }
        let feature_size = match cut {
            _ if !self.guard.is_needed => 0.0,
            Cut::Size => {
                let half = lesser(distance(point, from), distance(point, to));
                lesser(half, self.notes.feature_size_on_span(transaction, vertex, span))
            }
            _ => self.notes.feature_size_on_span(transaction, vertex, span),
        };
        let span_generations = self.notes.generations_of(span);
        let note = Note { span, span_generations, feature_size, ..Note::default() };
        self.added = self.added + 1 - removed;
        self.commit(transaction, Some((SteinerPoint::on_edge(vertex, ends, parameter), note)))
            .map(Ok)
    }
}

/// Removes the provisional vertices that encroach upon a subsegment and are on no other, since
/// they would be too near to the vertex that splits it (Chew, 1993). Returns their number.
fn clear_diametral_disk(transaction: &mut Transaction<f64>, [a, b]: [Slot; 2]) -> Result<usize> {
    let mut removed = 0;
    for [from, to] in [[a, b], [b, a]] {
        loop {
            let view = transaction.view();
            let apex = view.links.apex(view.edge_between(from, to).expect("it is constrained"));
            if !view.is_live(apex)
                || !transaction.is_provisional(apex)
                || transaction.is_tied(apex)
                || !construct::is_in_diametral_disk(
                    [view.point(a), view.point(b)],
                    view.point(apex),
                )
            {
                break;
            }
            transaction.remove(apex)?;
            removed += 1;
        }
    }
    Ok(removed)
}
