//! An edit from its start to its commit or its undo.

use super::change_log::ChangeLog;
use super::ids::NONE;
use super::journal::{Change, Journal};
use super::scratch::Scratch;
use super::steiner_point::{SteinerPoint, record_of};
use super::triangulation::{Extents, Triangulation};
use crate::constraints::Constraints;
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use std::ops::Deref;

/// An edit in progress. It reads as the [`Triangulation`], whose base is up to date. Ids follow at
/// each commit, and the upper levels at the end.
pub struct Transaction<'a, C> {
    pub(super) mesh: &'a mut Triangulation<C>,
    /// Absent while nothing could need undoing.
    undo: Option<Undo>,
    /// How many records at the end of the list of new vertices are provisional.
    pub(super) unsettled: usize,
    /// How many before those were provisional in this edit.
    pub(super) settled: usize,
}

struct Undo {
    /// What a refusal puts back beside the journal. The first commit drops it.
    start: Option<Start>,
    /// Committed vertices that the upper levels have yet to hear of. If there are many, it is
    /// faster to build the levels afresh.
    unindexed: Vec<Slot>,
    /// Whether vertices have moved that the upper levels know, or gone that `unindexed` may list.
    is_stale: bool,
}

struct Start {
    extents: Extents,
    change_log: Option<ChangeLog>,
    had_constraints: bool,
}

impl<C> Deref for Transaction<'_, C> {
    type Target = Triangulation<C>;

    #[inline(always)]
    fn deref(&self) -> &Triangulation<C> {
        self.mesh
    }
}

impl<C: Coordinate> Triangulation<C> {
    /// Runs `work`, and commits what it did; if it fails, undoes all since its last commit.
    /// `read` sees the journal, if one was kept, as in [`Transaction::commit`].
    #[inline(always)]
    pub fn edit<T, E: From<Error>>(
        &mut self,
        work: impl FnOnce(&mut Transaction<C>) -> Result<T, E>,
        read: impl FnOnce(&Journal, usize) -> Result<()>,
    ) -> Result<T, E> {
        let mut transaction = Transaction { mesh: self, undo: None, unsettled: 0, settled: 0 };
        if transaction.change_log.is_some() || transaction.constraints.is_in_use() {
            transaction.start_journal();
        }
        let mut outcome = work(&mut transaction);
        if transaction.has_journal() {
            outcome = outcome.and_then(|value| Ok(transaction.commit(read).map(|()| value)?));
            transaction.end(outcome.is_ok());
        }
        if self.hierarchy.base.len() == 0 {
            self.hierarchy.base.clear();
            self.constraints.reset();
        }
        outcome
    }
}

impl<C: Coordinate> Transaction<'_, C> {
    #[inline(always)]
    pub fn has_journal(&self) -> bool {
        self.undo.is_some()
    }

    /// Makes the rest of the edit undoable. Nothing may have changed yet.
    pub fn start_journal(&mut self) {
        if !self.has_journal() {
            let mesh = &mut *self.mesh;
            mesh.journal.level = mesh.hierarchy.base.snapshot();
            let start = Start {
                extents: mesh.extents(),
                change_log: mesh.change_log.as_mut().map(std::mem::take),
                had_constraints: mesh.constraints.is_in_use(),
            };
            self.undo = Some(Undo { start: Some(start), unindexed: Vec::new(), is_stale: false });
        }
    }

    /// Comes before any edit of segments or regions. The mesh has a vertex.
    #[inline]
    pub(super) fn use_constraints(&mut self) -> Result<()> {
        self.start_journal();
        self.mesh.constraints.cover(self.mesh.hierarchy.base.vertices.len())
    }

    /// Makes this edit's Steiner points replace the list of new vertices, even if it makes none.
    pub fn restart_new_vertices(&mut self) {
        self.start_journal();
        self.mesh.journal.restarts_new_vertices = true;
    }

    /// Gives an id to a vertex that the library made, and lists it as a new vertex.
    #[inline]
    pub fn note_steiner_point(&mut self, point: SteinerPoint) -> Result<()> {
        memory::push(&mut self.mesh.journal.steiner_points, point)?;
        self.assign_id(point.vertex)
    }

    /// Gives a vertex the id that it was inserted with, or a new one if that was `NONE`.
    #[inline(always)]
    pub fn assign_id(&mut self, vertex: Slot) -> Result<()> {
        self.record(Change::AssignId(vertex))
    }

    /// Frees the id of a vertex that has been removed.
    #[inline(always)]
    pub fn release_id(&mut self, id: u32) -> Result<()> {
        self.record(Change::ReleaseId(id))
    }

    #[inline(always)]
    pub(super) fn record(&mut self, change: Change) -> Result<()> {
        if self.has_journal() {
            return memory::push(&mut self.mesh.journal.changes, change);
        }
        self.apply(change);
        Ok(())
    }

    /// Comes before any change to the triangle of `edge`, in an edit that has a journal.
    #[inline(always)]
    pub(super) fn save(&mut self, edge: HalfEdge) -> Result<()> {
        let mesh = &mut *self.mesh;
        mesh.journal.save(mesh.hierarchy.base.view(), &mesh.constraints, edge)
    }

    /// The triangles that have changed since the last commit, each once.
    pub fn saved_triangles(&self) -> impl Iterator<Item = u32> {
        self.journal.saved().map(|(triangle, ..)| triangle)
    }

    /// Undoes all since the last commit.
    pub fn roll_back(&mut self) {
        let mesh = &mut *self.mesh;
        mesh.journal.undo(&mut mesh.hierarchy.base, &mut mesh.constraints);
    }

    /// Makes all so far final, or else changes nothing. `read` is the last step that may fail: it
    /// is given the journal and the number of vertices.
    #[inline]
    pub fn commit(&mut self, read: impl FnOnce(&Journal, usize) -> Result<()>) -> Result<()> {
        self.prepare_commit()?;
        read(&self.journal, self.hierarchy.base.len())?;
        self.finish_commit();
        Ok(())
    }

    #[inline]
    fn prepare_commit(&mut self) -> Result<()> {
        let Triangulation {
            hierarchy,
            constraints,
            journal,
            change_log,
            new_vertices,
            shows_outside,
            ..
        } = &mut *self.mesh;
        if let Some(undo) = &mut self.undo {
            undo.unindexed.try_reserve(journal.inserted().count())?;
        }
        if let Some(log) = change_log {
            let before = journal.saved().map(|(triangle, corners, region)| {
                let was_shown = *shows_outside || !constraints.regions.get(region).is_outside;
                let was_listed = was_shown && !corners.contains(&INFINITE);
                (
                    triangle,
                    was_listed.then(|| corners.map(|slot| hierarchy.base.view().label(slot))),
                )
            });
            memory::extend(&mut log.touched, before)?;
            let jumped = journal.inserted().count().min(journal.removals);
            log.moved.try_reserve(jumped + journal.slid.len())?;
        }
        let kept = if journal.restarts_new_vertices { 0 } else { new_vertices.len() };
        memory::grow_to(new_vertices, kept + journal.steiner_points.len())
    }

    #[inline]
    fn finish_commit(&mut self) {
        self.commit_constraints();
        for index in 0..self.journal.changes.len() {
            self.apply(self.journal.changes[index]);
        }
        let Triangulation { hierarchy, journal, new_vertices, change_log, revision, .. } =
            &mut *self.mesh;
        if journal.restarts_new_vertices {
            new_vertices.clear();
        }
        let view = hierarchy.base.view();
        new_vertices.extend(journal.steiner_points.iter().map(|point| point.by_ids(view)));
        let slid = journal.slid.iter().map(|&(slot, _)| view.label(slot));
        let mut slid = slid.filter(|&label| record_of(label).is_none());
        if let Some(log) = change_log {
            log.moved.extend(slid.clone());
        }
        *revision += journal.slid.len() as u64;
        if let Some(undo) = &mut self.undo {
            undo.start = None;
            undo.is_stale |= slid.next().is_some();
        }
        journal.clear();
        journal.level = hierarchy.base.snapshot();
    }

    #[inline]
    fn commit_constraints(&mut self) {
        let Triangulation { hierarchy, constraints, journal, revision, .. } = &mut *self.mesh;
        let is_illegal =
            |edge| constraints.is_constrained(edge) && hierarchy.base.view().is_illegal(edge);
        let mut edges = journal.saved().flat_map(|(at, ..)| HalfEdge::first_of(at).and_following());
        constraints.may_be_illegal = constraints.subsegments.len() > 0
            && (constraints.may_be_illegal || edges.any(is_illegal));
        drop(edges);
        let Constraints { segments, subsegments, polygons, regions, pins, .. } = constraints;
        for (triangle, corners, region) in journal.saved() {
            let is_outside = regions.get(regions.index_at(triangle)).is_outside;
            let is_finite = || hierarchy.base.links.is_finite(HalfEdge::first_of(triangle));
            regions.outside_count += usize::from(is_outside && is_finite());
            regions.outside_count -=
                usize::from(regions.get(region).is_outside && !corners.contains(&INFINITE));
        }
        regions.layers.arena.commit();
        journal.unused_layers.iter().for_each(|&layer| regions.layers.discard(layer));
        if journal.clears_background {
            regions.clear_background(&hierarchy.base.links);
            *revision += 1;
        }
        if let Some(new_regions) = journal.new_regions.take() {
            *regions = new_regions;
            *revision += 1;
        }
        for (old, new) in segments.changes() {
            new.iter().flat_map(|segment| segment.ends).for_each(|end| pins[end as usize] += 1);
            old.iter().flat_map(|segment| segment.ends).for_each(|end| pins[end as usize] -= 1);
            *revision += 1;
        }
        segments.commit();
        subsegments.commit();
        polygons.commit();
    }

    /// Passes one change on to the hierarchy and the ids. They have room for it.
    #[inline(always)]
    fn apply(&mut self, change: Change) {
        let Triangulation {
            hierarchy, ids, constraints, new_vertices, change_log, revision, ..
        } = &mut *self.mesh;
        let record = |slot| record_of(hierarchy.base.view().label(slot));
        match change {
            Change::Inserted(slot) => {
                match &mut self.undo {
                    Some(_) if record(slot).is_some() => {}
                    Some(undo) => undo.unindexed.push(slot),
                    None => hierarchy.note_insertion(slot),
                }
                *revision += 1;
            }
            Change::Removed(slot, triangles) => {
                let record = record(slot);
                hierarchy.base.release(slot, triangles);
                match record {
                    Some(index) => new_vertices[index].vertex = NONE,
                    None => hierarchy.note_removal(slot),
                }
                if let Some(undo) = &mut self.undo {
                    undo.is_stale |= record.is_none() && undo.start.is_none();
                }
                constraints.is_for_polygons.get_mut(slot as usize).map(std::mem::take);
                *revision += 1;
            }
            Change::AssignId(slot) => {
                let id = &mut hierarchy.base.vertices[slot as usize].label;
                if *id == NONE {
                    *id = ids.take();
                } else if let Some(log) = change_log
                    && ids.slot(*id) != Ok(slot)
                {
                    log.moved.push(*id);
                }
                ids.bind(*id, slot);
            }
            Change::ReleaseId(id) => ids.release(id),
            Change::ForPolygons(slot, is) => constraints.is_for_polygons[slot as usize] = is,
        }
    }

    fn end(&mut self, has_succeeded: bool) {
        if !has_succeeded {
            self.roll_back();
        }
        self.settle();
        let (Some(undo), mesh) = (self.undo.take(), &mut *self.mesh) else { return };
        let settled = &mesh.new_vertices[mesh.new_vertices.len() - self.settled..];
        let count = undo.unindexed.len() + settled.len();
        let slots = settled.iter().filter_map(|new| mesh.ids.slot(new.vertex).ok());
        mesh.hierarchy.note_insertions(
            undo.unindexed.into_iter().chain(slots),
            count,
            undo.is_stale,
        );
        if let Some(Start { extents, change_log, had_constraints }) = undo.start {
            if mesh.constraints.is_in_use() && !had_constraints {
                (mesh.journal, mesh.scratch) = (Journal::default(), Scratch::default());
            }
            mesh.shrink(extents);
            mesh.change_log = change_log;
        }
    }
}
