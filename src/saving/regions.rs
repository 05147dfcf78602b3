//! The region of each triangle. Regions are numbered: first those of the list, then the layers.

use super::fields::check;
use super::polygons::Cover;
use super::reader::{List, Reader};
use super::writer::Writer;
use crate::constraints::{Constraints, Layer, Region};
use crate::delaunay::View;
use crate::edit::Triangulation;
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::{memory, scramble};
use crate::topology::{HalfEdge, INFINITE, Topology};
use rustc_hash::FxHashMap;

/// The number of the region below, and the place of the polygon in their order of age.
type Record = [u32; 2];

/// The layers that some triangle is in or over, each after the one below it.
#[derive(Default)]
pub struct LayersInUse {
    records: Vec<Record>,
    numbers: FxHashMap<u32, u32>,
}

impl LayersInUse {
    /// Also gives each of `covers` the region of its layers.
    pub fn find<C: Coordinate>(mesh: &Triangulation<C>, covers: &mut [Cover]) -> Result<Self> {
        let (regions, mut found, mut stack) = (&mesh.constraints.regions, Self::default(), vec![]);
        if regions.layers.arena.len() == 0 {
            return Ok(found);
        }
        for mut index in region_indices(mesh) {
            while let Some(layer) = regions.layers.get(index)
                && !found.numbers.contains_key(&index)
            {
                memory::push(&mut stack, (index, layer))?;
                index = layer.below;
            }
            while let Some((index, Layer { below, serial, region })) = stack.pop() {
                let age = covers.binary_search_by_key(&serial, |cover| cover.serial);
                let (age, below) = (age.expect("a layer has a polygon"), found.number_of(below));
                covers[age].region = region;
                found.numbers.try_reserve(1)?;
                found.numbers.insert(index, (regions.list.len() + found.records.len()) as u32);
                memory::push(&mut found.records, [below, age as u32])?;
            }
        }
        Ok(found)
    }

    #[inline]
    fn number_of(&self, index: u32) -> u32 {
        self.numbers.get(&index).copied().unwrap_or(index)
    }
}

/// By triangle, with 0 for an unused one.
fn region_indices<C: Coordinate>(mesh: &Triangulation<C>) -> impl ExactSizeIterator<Item = u32> {
    (0..mesh.links().len() as u32 / 3).map(|triangle| {
        let is_used = mesh.links().is_used(HalfEdge::first_of(triangle));
        if is_used { mesh.constraints.regions.index_at(triangle) } else { 0 }
    })
}

pub fn write<C: Coordinate>(
    writer: &mut Writer,
    mesh: &Triangulation<C>,
    layers: &LayersInUse,
) -> Result<()> {
    let (list, indices) = (&mesh.constraints.regions.list, region_indices(mesh));
    writer.list(list.len(), list.iter().copied());
    writer.list(layers.records.len(), layers.records.iter().copied());
    writer.list(indices.len(), indices.map(|index| layers.number_of(index)));
    Ok(())
}

/// What a region's number stands for.
#[derive(Clone, Copy)]
struct Numbered {
    index: u32,
    is_outside: bool,
    /// The exclusive or of a random key for each polygon over it (Zobrist hashing). Comparing the
    /// stacks themselves across each edge would take as long as they are deep.
    fingerprint: u64,
}

/// The triangles have been verified. `seed` is one that the author of the bytes could not choose.
pub fn read<C: Coordinate>(
    reader: &mut Reader,
    mesh: &mut Triangulation<C>,
    covers: &[Cover],
    seed: u64,
) -> Result<()> {
    let (list, layers) = (reader.list::<Region>()?, reader.list::<Record>()?);
    let (view, constraints) = (mesh.hierarchy.base.view(), &mut mesh.constraints);
    // One more may be needed for what is beyond the hull.
    check(list.len() > 0 && list.len() + layers.len() < i32::MAX as usize)?;
    let (regions, mut table) =
        (&mut constraints.regions, memory::with_capacity(list.len() + layers.len())?);
    regions.list = memory::collect(list.iter())?;
    for (index, &Region { is_outside, .. }) in (0..).zip(&regions.list) {
        table.push(Numbered { index, is_outside, fingerprint: 0 });
    }
    // By id. A polygon that covers nothing keeps the key 0, and counts only as its segments.
    let mut keys = memory::zeroed::<u64>(constraints.polygons.limit())?;
    regions.layers.reserve(layers.len())?;
    for [below, age] in layers.iter() {
        let found = table.get(below as usize).zip(covers.get(age as usize));
        let (&below, &Cover { serial, id, region }) = found.ok_or(Error::BadBytes)?;
        check(regions.layers.get(below.index).is_none_or(|layer| layer.serial < serial))?;
        keys[id as usize] = scramble(!seed ^ u64::from(id));
        table.push(Numbered {
            index: regions.layers.index_of(Layer { below: below.index, serial, region })?,
            is_outside: region.is_outside,
            fingerprint: below.fingerprint ^ keys[id as usize],
        });
    }
    regions.layers.arena.commit();
    assign(view, constraints, reader.list()?, &table, &keys)
}

/// Gives each triangle its region. That may change only across a constrained edge, and there by
/// just the polygons that have an odd number of sides on it.
fn assign<C: Coordinate>(
    view: View<C>,
    constraints: &mut Constraints,
    numbers: List<u32>,
    table: &[Numbered],
    keys: &[u64],
) -> Result<()> {
    check(numbers.len() == view.links.len() / 3)?;
    let region_at = |edge: HalfEdge| {
        let number = numbers.get(edge.triangle() as usize);
        number.and_then(|number| table.get(number as usize)).ok_or(Error::BadBytes)
    };
    for (triangle, links) in (0..).zip(view.links.as_chunks::<3>().0) {
        let (first, corners) = (HalfEdge::first_of(triangle), links.map(|link| link.apex));
        if corners == [INFINITE; 3] {
            continue;
        }
        let (region, is_finite) = (region_at(first)?, !corners.contains(&INFINITE));
        check(is_finite || region.fingerprint == 0)?;
        for (edge, link) in first.and_following().into_iter().zip(links) {
            let beyond = region_at(link.twin)?;
            if !constraints.is_constrained(edge) {
                check(region.index == beyond.index)?;
            } else if edge < link.twin && !keys.is_empty() {
                let sides = constraints.subsegments_on(edge);
                let owners = sides.map(|side| constraints.segments.at(side.segment).polygon);
                let crossed = owners.filter_map(|id| keys.get(id as usize));
                check(
                    crossed.fold(region.fingerprint, |sum, key| sum ^ key) == beyond.fingerprint,
                )?;
            }
        }
        constraints.regions.of_triangle[triangle as usize] = region.index;
        constraints.regions.outside_count += usize::from(is_finite && region.is_outside);
    }
    Ok(())
}
