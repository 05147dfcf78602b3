//! The vertices of the mesh: their triangulation, their ids, and the order of their insertion.

use super::fields::check;
use super::level;
use super::reader::Reader;
use super::writer::Writer;
use crate::delaunay::{Level, View};
use crate::edit::{Ids, Triangulation, VertexId};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::topology::Slot;

pub fn write<C: Coordinate>(writer: &mut Writer, mesh: &Triangulation<C>) -> Result<()> {
    let view = mesh.view();
    level::write(writer, view);
    writer.list(mesh.ids.limit() - view.counts.vertices, mesh.ids.free());
    writer.field(mesh.hierarchy.misplaced.min(view.vertices.len()) as u32);
    Ok(())
}

pub fn read<C: Coordinate>(
    reader: &mut Reader,
    mesh: &mut Triangulation<C>,
    threads: usize,
) -> Result<()> {
    mesh.hierarchy.base = level::read(reader, threads)?;
    mesh.ids = Ids::with_free(mesh.view(), reader.list()?.iter(), threads)?;
    mesh.hierarchy.misplaced = reader.field::<u32>()? as usize;
    check(mesh.hierarchy.misplaced <= mesh.view().vertices.len())
}

/// The slot of a vertex that the bytes name.
#[inline]
pub fn slot_of(ids: &Ids, id: VertexId) -> Result<Slot> {
    ids.slot(id).or(Err(Error::BadBytes))
}

/// Only the order of the ranks matters, so they are written as a list of the vertices.
pub fn write_ranks<C: Coordinate>(writer: &mut Writer, view: View<C>) -> Result<()> {
    if let Some(mut room) = writer.start_list(view.counts.vertices) {
        let mut ranked = memory::with_capacity(view.counts.vertices)?;
        ranked.extend(view.slots().map(|slot| (view.ranks[slot as usize], view.label(slot))));
        ranked.sort_unstable();
        ranked.into_iter().for_each(|(_, id)| room.push(id));
    }
    Ok(())
}

pub fn read_ranks<C: Coordinate>(
    reader: &mut Reader,
    level: &mut Level<C>,
    ids: &Ids,
) -> Result<()> {
    let (order, mut ranks) = (reader.list()?, memory::zeroed::<u64>(level.vertices.len())?);
    check(order.len() == level.len())?;
    for (rank, id) in (1..).zip(order.iter()) {
        check(std::mem::replace(&mut ranks[slot_of(ids, id)? as usize], rank) == 0)?;
    }
    (level.ranks, level.next_rank) = (Some(ranks), order.len() as u64 + 1);
    Ok(())
}
