//! The segments, each with its subsegments. Those are named by half-edges, and not by their ends,
//! since finding the edge between two vertices takes as long as they have neighbours.

use super::fields::check;
use super::reader::{List, Reader};
use super::vertices::slot_of;
use super::writer::Writer;
use crate::constraints::{Constraints, Segment, Subsegment, SubsegmentId};
use crate::delaunay::View;
use crate::edit::Triangulation;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::{Arena, NO_ID};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// The id of the first end, the number of subsegments, and the marker.
type Record = ([u32; 2], i32);

/// A half-edge, and how many subsegments follow this one in the list of its edge.
type Piece = [u32; 2];

pub fn write<C: Coordinate>(writer: &mut Writer, mesh: &Triangulation<C>) -> Result<()> {
    let (view, constraints) = (mesh.view(), &mesh.constraints);
    let segments = &constraints.segments;
    let records = writer.start_list::<Record>(segments.len());
    let pieces = writer.start_list::<Piece>(constraints.subsegments.len());
    writer.list(segments.limit() - segments.len(), segments.free());
    let Some((mut records, mut pieces)) = records.zip(pieces) else { return Ok(()) };
    let piece_of = pieces_by_subsegment(view, constraints)?;
    for (_, segment) in segments.iter() {
        let (mut id, mut count) = (segment.first, 0);
        while let Some(subsegment) = constraints.subsegments.get(id) {
            pieces.push(piece_of[id as usize]);
            (id, count) = (subsegment.next, count + 1);
        }
        records.push(([view.label(segment.ends[0]), count], segment.marker));
    }
    Ok(())
}

fn pieces_by_subsegment<C: Coordinate>(
    view: View<C>,
    constraints: &Constraints,
) -> Result<Vec<Piece>> {
    let mut pieces = memory::zeroed(constraints.subsegments.limit())?;
    let edges = (0..view.links.len() as u32).map(HalfEdge);
    for edge in edges.filter(|&edge| constraints.is_constrained(edge)) {
        let mut id = constraints.first_on(edge);
        let mut following = constraints.subsegments_on(edge).count() as u32;
        while let Some(subsegment) = constraints.subsegments.get(id) {
            following -= 1;
            if subsegment.ends[0] == view.links.origin(edge) {
                pieces[id as usize] = [edge.0, following];
            }
            id = subsegment.sibling;
        }
    }
    Ok(pieces)
}

/// Puts the constraints in use. The arena of segments is left for the caller to commit.
pub fn read<C: Coordinate>(reader: &mut Reader, mesh: &mut Triangulation<C>) -> Result<()> {
    let (mut records, pieces) = (reader.list::<Record>()?, reader.list::<Piece>()?);
    let (view, constraints) = (mesh.hierarchy.base.view(), &mut mesh.constraints);
    check(view.counts.vertices > 0)?;
    constraints.cover(view.vertices.len())?;
    constraints.subsegments.reserve(pieces.len())?;
    let mut rest = pieces;
    constraints.segments = Arena::with_free(records.len(), reader.list()?.iter(), |id| {
        let ([start, count], marker) = records.next()?;
        let (from, first) = (slot_of(&mesh.ids, start)?, constraints.subsegments.len() as u32);
        let to = read_chain(view, &mut constraints.subsegments, id, from, rest.take(count)?)?;
        check((from == to) == (count == 0))?;
        for end in [from, to] {
            constraints.pins[end as usize] += 1;
        }
        let first = if count == 0 { NO_ID } else { first };
        Ok(Segment { ends: [from, to], marker, first, polygon: NO_ID, previous: NO_ID })
    })?;
    check(rest.len() == 0)?;

    // Each goes to the front of its edge's list, so the last of each list goes first.
    let mut later = Vec::new();
    for (id, [edge, following]) in (0..).zip(pieces.iter()) {
        match following {
            0 => attach(view, constraints, HalfEdge(edge), id)?,
            _ => memory::push(&mut later, (following, HalfEdge(edge), id))?,
        }
    }
    later.sort_unstable();
    later.into_iter().try_for_each(|(_, edge, id)| attach(view, constraints, edge, id))?;
    constraints.subsegments.commit();
    Ok(())
}

/// Adds the subsegments of a segment that starts at `reached`, and returns where it ends.
fn read_chain<C: Coordinate>(
    view: View<C>,
    subsegments: &mut Arena<Subsegment>,
    segment: u32,
    mut reached: Slot,
    pieces: List<Piece>,
) -> Result<Slot> {
    let end = subsegments.len() + pieces.len();
    for [edge, _] in pieces.iter() {
        check((edge as usize) < view.links.len())?;
        let (ends, next) = (view.links.ends(HalfEdge(edge)), subsegments.len() + 1);
        check(ends[0] == reached && ends[1] != INFINITE)?;
        let next = if next == end { NO_ID } else { next as u32 };
        subsegments.add(Subsegment { segment, ends, next, sibling: NO_ID })?;
        reached = ends[1];
    }
    Ok(reached)
}

#[inline]
fn attach<C: Coordinate>(
    view: View<C>,
    constraints: &mut Constraints,
    edge: HalfEdge,
    id: SubsegmentId,
) -> Result<()> {
    let sibling = constraints.first_on(edge);
    for side in [edge, view.links.twin(edge)] {
        constraints.on_edge[side.index()] = id;
    }
    constraints.may_be_illegal = constraints.may_be_illegal || view.is_illegal(edge);
    constraints.subsegments.set(id, Subsegment { sibling, ..constraints.subsegments.at(id) })
}
