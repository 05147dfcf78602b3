//! What refinement leaves behind: the parents of new vertices, and all that smoothing and the next
//! refinement read.

use super::container::{AREAS, GOALS, LENGTHS, NOTES, PARENTS, Sections};
use super::fields::check;
use super::reader::{FLAG, Reader};
use super::vertices::slot_of;
use super::writer::Writer;
use super::{level, triangles};
use crate::edit::{MAX_VERTICES, NONE, NewVertex, Triangulation};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::refine::{AreaMap, EdgeLengths, Goals, Note, Notes, Protect, State};
use crate::support::memory;
use crate::topology::{INFINITE, Slot};

/// The place of each is its number in the format.
const PROTECTIONS: [Protect; 3] = [Protect::Nothing, Protect::Boundary, Protect::Segments];

/// A vertex, its origin, the ends of its span, and its feature size.
type Record = ([u32; 4], f64);

// The origins of a vertex.
const GIVEN: u32 = 0;
const STEINER_POINT: u32 = 1;
const STEINER_POINT_BESIDE_EDIT: u32 = 2;

pub fn write<C: Coordinate>(
    writer: &mut Writer,
    mesh: &Triangulation<C>,
    state: &State,
) -> Result<()> {
    let lists = [&mesh.new_vertices, &state.moved];
    if lists.iter().any(|list| !list.is_empty()) {
        writer.section(PARENTS, |writer| {
            lists.iter().for_each(|list| writer.list(list.len(), list.iter().copied()));
            Ok(())
        })?;
    }
    // The budget was for one call.
    let goals = state.goals.with_budget(Goals::default().budget);
    if goals != Goals::default() || state.had_size_function {
        writer.section(GOALS, |writer| {
            writer.field([goals.min_angle, goals.max_area, goals.min_edge, goals.growth]);
            writer.choice(goals.protect, &PROTECTIONS);
            writer.field([goals.conforming, state.had_size_function].map(u32::from));
            Ok(())
        })?;
    }
    let count = if state.notes.is_empty() { 0 } else { records(mesh, &state.notes).count() };
    if count > 0 {
        writer.section(NOTES, |writer| {
            writer.list(count, records(mesh, &state.notes));
            Ok(())
        })?;
    }
    if let Some(lengths) = &state.fields.lengths {
        let (view, slots) = (mesh.view(), 0..mesh.view().vertices.len() as Slot);
        let length = |slot| if view.is_live(slot) { lengths.at(slot) } else { f64::INFINITY };
        writer.section(LENGTHS, |writer| {
            writer.list(slots.len(), slots.map(length));
            Ok(())
        })?;
    }
    if let Some(AreaMap { level, limits, .. }) = &state.fields.areas {
        writer.section(AREAS, |writer| {
            level::write(writer, level.view());
            writer.list(limits.len(), limits.iter().copied());
            Ok(())
        })?;
    }
    Ok(())
}

/// The notes that say anything.
fn records<C: Coordinate>(mesh: &Triangulation<C>, notes: &Notes) -> impl Iterator<Item = Record> {
    let view = mesh.view();
    let record = move |slot| {
        let note = notes.at(slot);
        let origin = match (note.is_steiner_point, note.is_beside_edit) {
            (false, _) => GIVEN,
            (true, false) => STEINER_POINT,
            (true, true) => STEINER_POINT_BESIDE_EDIT,
        };
        let [from, to] =
            notes.own_span(view, slot).map_or([NONE; 2], |span| span.map(|end| view.label(end)));
        ([view.label(slot), origin, from, to], note.feature_size.max(0.0))
    };
    view.slots().map(record).filter(|&([_, origin, ..], size)| origin != GIVEN || size > 0.0)
}

pub fn read<C: Coordinate>(
    sections: &Sections,
    mesh: &mut Triangulation<C>,
    threads: usize,
) -> Result<State> {
    let mut state = State::default();
    sections.optional(PARENTS, |reader| {
        (mesh.new_vertices, state.moved) = (read_parents(reader)?, read_parents(reader)?);
        Ok(())
    })?;
    sections.optional(GOALS, |reader| {
        let goals = &mut state.goals;
        [goals.min_angle, goals.max_area, goals.min_edge, goals.growth] = reader.field()?;
        (goals.protect, goals.conforming) = (reader.choice(&PROTECTIONS)?, reader.choice(&FLAG)?);
        state.had_size_function = reader.choice(&FLAG)?;
        check(goals.check().is_ok())
    })?;
    sections.optional(NOTES, |reader| read_notes(reader, mesh, &mut state.notes))?;
    state.fields.lengths = sections.optional(LENGTHS, |reader| {
        let lengths = reader.list::<f64>()?;
        check(lengths.len() == mesh.view().vertices.len())?;
        Ok(EdgeLengths { lengths: memory::collect(lengths.iter())?, growth: state.goals.growth })
    })?;
    state.fields.areas = sections.optional(AREAS, |reader| {
        let (level, limits) = (level::read(reader, threads)?, reader.list::<f64>()?);
        triangles::verify(level.view(), None, threads)?;
        check(!level.counts.is_collinear() && limits.len() == level.links.len() / 3)?;
        Ok(AreaMap { limits: memory::collect(limits.iter())?, hint: level.latest, level })
    })?;
    Ok(state)
}

/// Later edits may have removed these vertices, so their ids need only be possible ones.
fn read_parents(reader: &mut Reader) -> Result<Vec<NewVertex>> {
    let list = memory::collect(reader.list::<NewVertex>()?.iter())?;
    let is_id = |id: u32| (id as usize) < MAX_VERTICES;
    let is_sound = |new: &NewVertex| {
        is_id(new.vertex) && new.parents.iter().all(|&it| is_id(it) || it == NONE)
    };
    check(list.iter().all(is_sound)).map(|()| list)
}

fn read_notes<C: Coordinate>(
    reader: &mut Reader,
    mesh: &Triangulation<C>,
    notes: &mut Notes,
) -> Result<()> {
    let end = |id| if id == NONE { Ok(INFINITE) } else { slot_of(&mesh.ids, id) };
    notes.cover(mesh.view().vertices.len())?;
    for ([id, origin, from, to], feature_size) in reader.list::<Record>()?.iter() {
        check(origin <= STEINER_POINT_BESIDE_EDIT && feature_size >= 0.0)?;
        *notes.at_mut(slot_of(&mesh.ids, id)?) = Note {
            span: [end(from)?, end(to)?],
            feature_size,
            is_steiner_point: origin != GIVEN,
            is_beside_edit: origin == STEINER_POINT_BESIDE_EDIT,
            ..Note::default()
        };
    }
    Ok(())
}
