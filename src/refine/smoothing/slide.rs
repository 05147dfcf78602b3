//! Moving a vertex along its segment.

use crate::edit::{SteinerPoint, Transaction};
use crate::error::Result;
use crate::geometry::{Point, measure};
use crate::refine::bend::can_bend;
use crate::topology::Slot;

/// The new point is rounded off the segment, so the vertex is removed and inserted again. Nothing
/// if that cannot be done; a roll back must then follow.
pub fn slide_along_segment(
    transaction: &mut Transaction<f64>,
    vertex: Slot,
    ends: [Slot; 2],
    point: Point<f64>,
) -> Result<Option<SteinerPoint>> {
    let (view, old) = (transaction.view(), transaction.view().point(vertex));
    let (id, parameter) =
        (view.label(vertex), measure::parameter_along(ends.map(|end| view.point(end)), point));
    // Another segment straight between the ends would be split along with this one.
    let is_doubled = view
        .edge_between(ends[0], ends[1])
        .is_some_and(|edge| transaction.constraints.is_constrained(edge));
    if parameter == 0.0
        || parameter == 1.0
        || is_doubled
        || !transaction.remove_unless_held(vertex)?
    {
        return Ok(None);
    }
    let edge = transaction.view().edge_between(ends[0], ends[1]).expect("it is constrained");
    // A vertex or a segment that is within rounding of this one must stay on its side.
    if !(can_bend(transaction, edge, old) && can_bend(transaction, edge, point)) {
        return Ok(None);
    }
    let Ok(moved) = transaction.split_edge(edge, point, id)? else { return Ok(None) };
    transaction.assign_id(moved)?;
    Ok(Some(SteinerPoint::on_edge(moved, ends, parameter)))
}
