//! The polygons, oldest first, with their sides and the vertices that are there only for them.

use super::fields::check;
use super::reader::Reader;
use super::vertices::slot_of;
use super::writer::Writer;
use crate::constraints::{Constraints, Polygon, Region, Segment};
use crate::edit::Triangulation;
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::arena::{Arena, NO_ID};
use crate::support::{memory, scramble};

/// The id, the number of sides, and what it makes of the triangles that it covers.
type Record = ([u32; 2], Region);

/// What the layers need to know of a polygon.
#[derive(Clone, Copy)]
pub struct Cover {
    pub serial: u64,
    pub id: u32,
    pub region: Region,
}

/// The polygons, oldest first, each with the default region.
pub fn by_age(constraints: &Constraints) -> Result<Vec<Cover>> {
    let mut covers = memory::with_capacity(constraints.polygons.len())?;
    let cover = |(id, Polygon { serial, .. })| Cover { serial, id, region: Region::default() };
    covers.extend(constraints.polygons.iter().map(cover));
    covers.sort_unstable_by_key(|cover| cover.serial);
    Ok(covers)
}

pub fn write<C: Coordinate>(
    writer: &mut Writer,
    mesh: &Triangulation<C>,
    covers: &[Cover],
) -> Result<()> {
    let (view, constraints) = (mesh.view(), &mesh.constraints);
    let sides = |cover: &Cover| constraints.segments_of(cover.id).map(|(id, _)| id);
    let records = covers.iter().map(|it| ([it.id, sides(it).count() as u32], it.region));
    writer.list::<Record>(covers.len(), records);
    let owned = constraints.segments.iter().filter(|(_, segment)| segment.polygon != NO_ID);
    writer.list(owned.count(), covers.iter().flat_map(sides));
    writer.list(constraints.polygons.limit() - covers.len(), constraints.polygons.free());
    let held = || view.slots().filter(|&slot| constraints.is_for_polygons(slot));
    writer.list(held().count(), held().map(|slot| view.label(slot)));
    Ok(())
}

/// `seed` is one that the author of the bytes could not choose. The arena of segments is left for
/// the caller to commit.
pub fn read<C: Coordinate>(
    reader: &mut Reader,
    mesh: &mut Triangulation<C>,
    seed: u64,
) -> Result<Vec<Cover>> {
    let (records, mut sides) = (reader.list::<Record>()?, reader.list::<u32>()?);
    let Constraints { segments, polygons, last_serial, .. } = &mut mesh.constraints;
    let blank = Polygon { last_segment: NO_ID, serial: 0 };
    *polygons = Arena::with_free(records.len(), reader.list()?.iter(), |_| Ok(blank))?;
    let mut covers = memory::with_capacity(records.len())?;
    for (age, ([id, count], region)) in (1u64..).zip(records.iter()) {
        check(polygons.get(id).is_some_and(|polygon| polygon.serial == 0))?;
        // Layers are hashed by their serials. With random low bits, none can be made to collide.
        let serial = age << 32 | scramble(seed ^ age) >> 32;
        let mut previous = NO_ID;
        for side in sides.take(count)?.iter().rev() {
            let segment = segments.get(side).filter(|segment| segment.polygon == NO_ID);
            segments
                .set(side, Segment { polygon: id, previous, ..segment.ok_or(Error::BadBytes)? })?;
            previous = side;
        }
        polygons.set(id, Polygon { last_segment: previous, serial })?;
        covers.push(Cover { serial, id, region });
        *last_serial = serial;
    }
    polygons.commit();
    check(sides.len() == 0)?;

    let (held, constraints) = (reader.list()?, &mut mesh.constraints);
    if held.len() > 0 {
        check(constraints.is_in_use())?;
        constraints.is_for_polygons = memory::zeroed(mesh.hierarchy.base.vertices.len())?;
    }
    for id in held.iter() {
        constraints.is_for_polygons[slot_of(&mesh.ids, id)? as usize] = true;
    }
    Ok(covers)
}
