//! Which sections a mesh has, and the order in which they are read.

use super::changes::{self, Triangles};
use super::container::{self, CHANGES, OPTIONS, POLYGONS, RANKS, REGIONS, SEGMENTS};
use super::container::{Sections, VERTICES};
use super::fields::check;
use super::polygons::{self, Cover};
use super::regions::{self, LayersInUse};
use super::writer::Writer;
use super::{level, options, refinement, segments, triangles, vertices};
use crate::edit::Triangulation;
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::hierarchy::TieRule;
use crate::refine::State;
use crate::support::{cores, parallel};
use std::hash::{DefaultHasher, Hash, Hasher};

/// A mesh that is ready to be measured and written.
pub struct Saved<'a, C> {
    mesh: &'a Triangulation<C>,
    state: &'a State,
    changes: Option<[Triangles<'a>; 2]>,
    covers: Vec<Cover>,
    layers: LayersInUse,
}

impl<'a, C: Coordinate> Saved<'a, C> {
    /// `changes` are the triangles that the last edit removed and made, if they are tracked.
    pub fn new(
        mesh: &'a Triangulation<C>,
        state: &'a State,
        changes: Option<[Triangles<'a>; 2]>,
    ) -> Result<Self> {
        let mut covers = polygons::by_age(&mesh.constraints)?;
        let layers = LayersInUse::find(mesh, &mut covers)?;
        Ok(Self { mesh, state, changes, covers, layers })
    }

    pub fn length(&self) -> Result<usize> {
        let length = container::write::<C>(None, |writer| self.write_sections(writer))?;
        isize::try_from(length).map(|length| length as usize).or(Err(Error::OutOfMemory))
    }

    /// There are as many `bytes` as [`length`](Self::length) says.
    pub fn write(&self, bytes: &mut [u8]) -> Result<()> {
        container::write::<C>(Some(bytes), |writer| self.write_sections(writer)).map(drop)
    }

    fn write_sections(&self, writer: &mut Writer) -> Result<()> {
        let (mesh, constraints) = (self.mesh, &self.mesh.constraints);
        writer.section(OPTIONS, |writer| options::write(writer, mesh))?;
        writer.section(VERTICES, |writer| vertices::write(writer, mesh))?;
        if mesh.hierarchy.options.tie_rule == TieRule::InsertionOrder {
            writer.section(RANKS, |writer| vertices::write_ranks(writer, mesh.view()))?;
        }
        if constraints.is_in_use() {
            writer.section(SEGMENTS, |writer| segments::write(writer, mesh))?;
            writer.section(REGIONS, |writer| regions::write(writer, mesh, &self.layers))?;
        }
        if constraints.polygons.limit() > 0 {
            writer.section(POLYGONS, |writer| polygons::write(writer, mesh, &self.covers))?;
        }
        if let Some(lists) = self.changes {
            writer.section(CHANGES, |writer| changes::write(writer, mesh, lists))?;
        }
        refinement::write(writer, mesh, self.state)
    }
}

pub fn load<C: Coordinate>(bytes: &[u8]) -> Result<(Triangulation<C>, State)> {
    let sections = Sections::of::<C>(bytes)?;
    let mut mesh = sections.required(OPTIONS, options::read::<C>)?;
    let has_ranks = mesh.hierarchy.options.tie_rule == TieRule::InsertionOrder;
    check(sections.has(RANKS) == has_ranks && sections.has(SEGMENTS) == sections.has(REGIONS))?;
    // The bytes may ask for any number of threads, and each has a stack.
    let wanted = parallel::worthwhile(mesh.hierarchy.options.thread_count(), bytes.len() / 32);
    let threads = if wanted > 1 { wanted.min(cores::usable()) } else { 1 };

    sections.required(VERTICES, |reader| vertices::read(reader, &mut mesh, threads))?;
    sections.optional(RANKS, |reader| {
        vertices::read_ranks(reader, &mut mesh.hierarchy.base, &mesh.ids)
    })?;
    sections.optional(SEGMENTS, |reader| segments::read(reader, &mut mesh))?;
    triangles::verify(mesh.view(), Some(&mesh.constraints), threads)?;
    level::release_vacancies(&mut mesh.hierarchy.base);

    let seed = if sections.has(POLYGONS) { seed_for_polygons(&sections) } else { 0 };
    let covers = sections.optional(POLYGONS, |reader| polygons::read(reader, &mut mesh, seed))?;
    mesh.constraints.segments.commit();
    let covers = covers.unwrap_or_default();
    sections.optional(REGIONS, |reader| regions::read(reader, &mut mesh, &covers, seed))?;
    mesh.change_log = sections.optional(CHANGES, |reader| changes::read(reader, &mesh))?;
    let state = refinement::read(&sections, &mut mesh, threads)?;
    mesh.hierarchy.index_afresh(threads);
    Ok((mesh, state))
}

/// A strong hash of all that the seed is used on, so that nothing can be made to suit it.
fn seed_for_polygons(sections: &Sections) -> u64 {
    let mut hasher = DefaultHasher::new();
    [SEGMENTS, POLYGONS, REGIONS].map(|tag| sections.contents(tag)).hash(&mut hasher);
    hasher.finish()
}
