//! All that an edit changes, in one place.

use super::change_log::ChangeLog;
use super::ids::{Ids, MAX_VERTICES, TriangleId, VertexId};
use super::journal::Journal;
use super::scratch::Scratch;
use super::steiner_point::NewVertex;
use crate::constraints::Constraints;
use crate::delaunay::View;
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::hierarchy::{Hierarchy, Options};
use crate::support::memory::{self, Array};
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};

/// The length and capacity of each array that an edit may grow.
pub(super) type Extents = [[usize; 2]; 14];

pub struct Triangulation<C> {
    pub hierarchy: Hierarchy<C>,
    pub ids: Ids,
    pub constraints: Constraints,
    pub new_vertices: Vec<NewVertex>,
    /// Present while changes are tracked.
    pub change_log: Option<ChangeLog>,
    pub revision: u64,
    pub shows_outside: bool,
    pub(super) journal: Journal,
    pub(super) scratch: Scratch,
}

impl<C: Coordinate> Triangulation<C> {
    pub fn new(options: Options) -> Self {
        Self {
            hierarchy: Hierarchy::new(options),
            ids: Ids::new(),
            constraints: Constraints::default(),
            new_vertices: Vec::new(),
            change_log: None,
            revision: 0,
            shows_outside: false,
            journal: Journal::default(),
            scratch: Scratch::default(),
        }
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            hierarchy: self.hierarchy.try_clone()?,
            ids: self.ids.try_clone()?,
            constraints: self.constraints.try_clone()?,
            new_vertices: memory::copy(&self.new_vertices)?,
            change_log: self.change_log.as_ref().map(ChangeLog::try_clone).transpose()?,
            journal: Journal::default(),
            scratch: Scratch::default(),
            ..*self
        })
    }

    pub fn clear(&mut self) {
        self.hierarchy.clear();
        self.ids.clear();
        self.new_vertices.clear();
        self.constraints = Constraints::default();
        self.note_change_of_all();
    }

    /// After a change that no log could describe, callers must read the whole mesh anew.
    pub fn note_change_of_all(&mut self) {
        self.change_log.iter_mut().for_each(|log| *log = ChangeLog::default());
        self.revision += 1;
    }

    /// After the vertices have changed their slots.
    pub(super) fn bind_all_ids(&mut self) {
        self.ids.bind_all(self.hierarchy.base.view(), self.hierarchy.options.thread_count());
    }

    pub fn heap_bytes(&self) -> usize {
        let log = self.change_log.as_ref().map_or(0, ChangeLog::heap_bytes);
        let records = log + memory::bytes_of(&self.new_vertices);
        self.hierarchy.heap_bytes()
            + self.ids.heap_bytes()
            + self.constraints.heap_bytes()
            + records
    }

    /// Makes room for `total` vertices in all, or changes nothing.
    #[inline]
    pub fn reserve(&mut self, total: usize) -> Result<()> {
        if total > MAX_VERTICES {
            return Err(Error::TooManyPoints);
        }
        let has_room = total <= self.hierarchy.base.capacity().min(self.ids.capacity());
        if has_room { Ok(()) } else { self.grow(total) }
    }

    #[cold]
    fn grow(&mut self, total: usize) -> Result<()> {
        let (before, base) = (self.extents(), &mut self.hierarchy.base);
        let outcome = base.reserve(total.saturating_sub(base.len()));
        outcome.and_then(|()| self.ids.reserve(total)).inspect_err(|_| self.shrink(before))
    }

    #[inline]
    pub(super) fn extents(&mut self) -> Extents {
        self.arrays().map(|array| array.map_or([0; 2], |array| array.extent()))
    }

    pub(super) fn shrink(&mut self, extents: Extents) {
        for (array, extent) in self.arrays().into_iter().zip(extents) {
            array.into_iter().for_each(|array| array.shrink(extent));
        }
    }

    #[inline(always)]
    fn arrays(&mut self) -> [Option<&mut dyn Array>; 14] {
        let (base, constraints) = (&mut self.hierarchy.base, &mut self.constraints);
        [
            Some(&mut base.vertices),
            Some(&mut base.links),
            base.ranks.as_mut().map(|ranks| ranks as _),
            Some(self.ids.array()),
            Some(&mut self.new_vertices),
            Some(constraints.segments.array()),
            Some(constraints.subsegments.array()),
            Some(&mut constraints.on_edge),
            Some(&mut constraints.regions.of_triangle),
            Some(&mut constraints.regions.list),
            Some(constraints.regions.layers.arena.array()),
            Some(&mut constraints.pins),
            Some(constraints.polygons.array()),
            Some(&mut constraints.is_for_polygons),
        ]
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_, C> {
        self.hierarchy.base.view()
    }

    #[inline(always)]
    pub fn links(&self) -> &[Link] {
        &self.hierarchy.base.links
    }

    /// Whether the level is known to be Delaunay, in spite of any constraints.
    #[inline(always)]
    pub fn is_delaunay(&self) -> bool {
        !self.constraints.may_be_illegal || self.view().counts.is_collinear()
    }

    /// Whether a segment or a polygon has a hold on `vertex`.
    #[inline]
    pub fn is_tied(&self, vertex: Slot) -> bool {
        let constraints = &self.constraints;
        let is_on_segment =
            || self.view().fan(vertex).any(|corner| constraints.is_constrained(corner.next()));
        constraints.is_in_use() && (self.is_pinned_or_for_polygons(vertex) || is_on_segment())
    }

    #[inline]
    pub fn is_pinned_or_for_polygons(&self, vertex: Slot) -> bool {
        self.constraints.is_pinned(vertex) || self.constraints.is_for_polygons(vertex)
    }

    /// The other corners of the inside triangles at `vertex`, most of them twice.
    pub fn inside_neighbors(&self, vertex: Slot) -> impl Iterator<Item = Slot> {
        let inside =
            self.view().fan(vertex).filter(|&it| self.constraints.is_inside(self.view(), it));
        inside.flat_map(|corner| self.links().ends(corner))
    }

    /// Whether a triangle of the arrays is one that callers see.
    #[inline(always)]
    pub fn is_listed(&self, triangle: TriangleId) -> bool {
        !self.slots_of(triangle).contains(&INFINITE) && !self.is_hidden(triangle)
    }

    /// The listed triangles, from `first` up.
    pub fn listed_from(&self, first: TriangleId) -> impl Iterator<Item = TriangleId> {
        (first..self.links().len() as u32 / 3).filter(|&triangle| self.is_listed(triangle))
    }

    pub fn listed_count(&self) -> usize {
        self.view().counts.finite_triangles() - self.hidden_count()
    }

    #[inline(always)]
    pub fn is_hidden(&self, triangle: TriangleId) -> bool {
        self.hidden_count() > 0 && self.constraints.region(triangle).is_outside
    }

    /// How many finite triangles callers do not see.
    #[inline(always)]
    pub fn hidden_count(&self) -> usize {
        if self.shows_outside { 0 } else { self.constraints.regions.outside_count }
    }

    #[inline(always)]
    pub fn corners_of(&self, triangle: TriangleId) -> [VertexId; 3] {
        self.slots_of(triangle).map(|slot| self.view().label(slot))
    }

    #[inline(always)]
    fn slots_of(&self, triangle: TriangleId) -> [Slot; 3] {
        HalfEdge::first_of(triangle).and_following().map(|corner| self.links().apex(corner))
    }
}
