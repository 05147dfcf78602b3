//! The arrays that lie beside the level's own.

use super::region::Region;
use super::regions::Regions;
use crate::delaunay::{Level, View};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::{Arena, NO_ID};
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

pub type SubsegmentId = u32;

#[derive(Clone, Copy)]
pub struct Segment {
    pub ends: [Slot; 2],
    pub marker: i32,
    /// `NO_ID` if the ends are the same.
    pub first: SubsegmentId,
    /// The polygon that it is a side of, and the side before it; or `NO_ID`.
    pub polygon: u32,
    pub previous: u32,
}

#[derive(Clone, Copy)]
pub struct Polygon {
    pub last_segment: u32,
    /// Greater for a later polygon. Unlike an id, it is never reused.
    pub serial: u64,
}

#[derive(Clone, Copy)]
pub struct Subsegment {
    pub segment: u32,
    /// In the direction of the segment.
    pub ends: [Slot; 2],
    /// The following subsegment of the segment.
    pub next: SubsegmentId,
    /// Another subsegment on the same edge.
    pub sibling: SubsegmentId,
}

/// All that the arrays hold for one triangle.
#[derive(Clone, Copy)]
pub struct TriangleConstraints {
    pub on_edges: [SubsegmentId; 3],
    pub region: u32,
}

/// The arrays stay empty until they are first needed. They then read as no constraints at all, and
/// [`set_triangle`](Self::set_triangle) does nothing.
#[derive(Default)]
pub struct Constraints {
    pub segments: Arena<Segment>,
    pub subsegments: Arena<Subsegment>,
    pub polygons: Arena<Polygon>,
    pub last_serial: u64,
    /// By half-edge: its first subsegment, or `NO_ID`. Twins agree.
    pub on_edge: Vec<SubsegmentId>,
    pub regions: Regions,
    /// By vertex: how many segments end there.
    pub pins: Vec<u32>,
    /// By vertex, or shorter: whether it is there only for polygons.
    pub is_for_polygons: Vec<bool>,
    /// Whether a constrained edge may not be Delaunay. It stays set until the last one goes.
    pub may_be_illegal: bool,
}

impl Constraints {
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            segments: self.segments.try_clone()?,
            subsegments: self.subsegments.try_clone()?,
            polygons: self.polygons.try_clone()?,
            on_edge: memory::copy(&self.on_edge)?,
            regions: self.regions.try_clone()?,
            pins: memory::copy(&self.pins)?,
            is_for_polygons: memory::copy(&self.is_for_polygons)?,
            ..*self
        })
    }

    /// For a mesh that has lost its last vertex. Only polygons without a point can be left.
    pub fn reset(&mut self) {
        let polygons = std::mem::take(&mut self.polygons);
        let polygons = if polygons.len() > 0 { polygons } else { Arena::default() };
        *self = Self { polygons, last_serial: self.last_serial, ..Self::default() };
    }

    pub fn heap_bytes(&self) -> usize {
        let arenas = self.segments.heap_bytes() + self.subsegments.heap_bytes();
        let arrays = memory::bytes_of(&self.on_edge) + memory::bytes_of(&self.pins);
        let polygons = self.polygons.heap_bytes() + memory::bytes_of(&self.is_for_polygons);
        arenas + arrays + polygons + self.regions.heap_bytes()
    }

    #[inline(always)]
    pub fn is_in_use(&self) -> bool {
        !self.pins.is_empty()
    }

    /// Extends the arrays to a level of `slots` slots.
    #[inline]
    pub fn cover(&mut self, slots: usize) -> Result<()> {
        if slots > self.pins.len() {
            // Ahead of need, so that most calls end at the test above.
            let slots = slots + (slots / 8).min(1024);
            memory::extend_to(&mut self.on_edge, slots * Level::<f64>::LINKS_PER_SLOT, NO_ID)?;
            memory::extend_to(&mut self.regions.of_triangle, 2 * slots, 0)?;
            memory::extend_to(&mut self.regions.list, 1, Region::default())?;
            memory::extend_to(&mut self.pins, slots, 0)?;
        }
        Ok(())
    }

    #[inline(always)]
    pub fn first_on(&self, edge: HalfEdge) -> SubsegmentId {
        self.on_edge.get(edge.index()).copied().unwrap_or(NO_ID)
    }

    #[inline(always)]
    pub fn is_constrained(&self, edge: HalfEdge) -> bool {
        self.first_on(edge) != NO_ID
    }

    pub fn is_pinned(&self, vertex: Slot) -> bool {
        self.pins.get(vertex as usize).is_some_and(|&pins| pins > 0)
    }

    #[inline(always)]
    pub fn is_for_polygons(&self, vertex: Slot) -> bool {
        self.is_for_polygons.get(vertex as usize) == Some(&true)
    }

    #[inline(always)]
    pub fn region(&self, triangle: u32) -> Region {
        self.regions.get(self.regions.index_at(triangle))
    }

    /// Whether the triangle of `edge` is finite, and not outside.
    #[inline(always)]
    pub fn is_inside<C: Coordinate>(&self, view: View<C>, edge: HalfEdge) -> bool {
        view.links.is_finite(edge) && !self.region(edge.triangle()).is_outside
    }

    #[inline(always)]
    pub fn triangle(&self, triangle: u32) -> TriangleConstraints {
        let on_edges = self.on_edge.as_chunks().0.get(triangle as usize).copied();
        let region = self.regions.index_at(triangle);
        TriangleConstraints { on_edges: on_edges.unwrap_or([NO_ID; 3]), region }
    }

    #[inline(always)]
    pub fn set_triangle(&mut self, triangle: u32, value: TriangleConstraints) {
        // This array is the second to grow, so the other has room too.
        if let Some(region) = self.regions.of_triangle.get_mut(triangle as usize) {
            *region = value.region;
            self.on_edge.as_chunks_mut().0[triangle as usize] = value.on_edges;
        }
    }

    /// The subsegments on `edge`.
    pub fn subsegments_on(&self, edge: HalfEdge) -> impl Iterator<Item = Subsegment> + Clone {
        let first = self.subsegments.get(self.first_on(edge));
        std::iter::successors(first, |subsegment| self.subsegments.get(subsegment.sibling))
    }

    /// The segments of a live polygon, with their ids, last first.
    pub fn segments_of(&self, polygon: u32) -> impl Iterator<Item = (u32, Segment)> {
        let with_id = |id| Some((id, self.segments.get(id)?));
        let last = with_id(self.polygons.at(polygon).last_segment);
        std::iter::successors(last, move |(_, segment)| with_id(segment.previous))
    }

    /// The subsegments of `segment`, from its first end.
    pub fn subsegments_of(&self, segment: Segment) -> impl Iterator<Item = Subsegment> + Clone {
        let first = self.subsegments.get(segment.first);
        std::iter::successors(first, |subsegment| self.subsegments.get(subsegment.next))
    }
}
