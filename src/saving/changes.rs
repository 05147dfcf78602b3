//! What the last edit removed and made, if changes are tracked.

use super::fields::check;
use super::reader::Reader;
use super::writer::Writer;
use crate::edit::{ChangeLog, MAX_VERTICES, TriangleId, Triangulation, VertexId};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::memory;

/// Triangles by their corners.
pub type Triangles<'a> = &'a [[VertexId; 3]];

pub fn write<C: Coordinate>(
    writer: &mut Writer,
    mesh: &Triangulation<C>,
    [removed, made]: [Triangles; 2],
) -> Result<()> {
    let id_of = |&[from, to, _]: &[VertexId; 3]| {
        let ends = mesh.ids.slot(from).ok().zip(mesh.ids.slot(to).ok());
        let edge = ends.and_then(|(from, to)| mesh.view().edge_between(from, to));
        edge.expect("a triangle that was made is in the mesh").triangle()
    };
    writer.list(removed.len(), removed.iter().copied());
    writer.list(made.len(), made.iter().map(id_of));
    Ok(())
}

/// A log that gives these two lists. The regions have been read.
pub fn read<C: Coordinate>(reader: &mut Reader, mesh: &Triangulation<C>) -> Result<ChangeLog> {
    let (removed, made) = (reader.list::<[VertexId; 3]>()?, reader.list::<TriangleId>()?);
    let is_listed = |id| (id as usize) < mesh.links().len() / 3 && mesh.is_listed(id);
    check(removed.len() <= 2 * MAX_VERTICES && made.iter().all(is_listed))?;
    check(removed.iter().flatten().all(|id| (id as usize) < MAX_VERTICES))?;
    let mut touched = memory::with_capacity(removed.len() + made.len())?;
    // One that has gone needs an id that is its alone, and that no triangle has.
    touched.extend((0u32..).zip(removed.iter()).map(|(place, corners)| (!place, Some(corners))));
    touched.extend(made.iter().map(|id| (id, None)));
    // A triangle stays in both lists only if one of its corners counts as moved.
    let moved = memory::collect(made.iter().map(|id| mesh.corners_of(id)[0]))?;
    Ok(ChangeLog { touched, covers_all: false, moved })
}
