//! Segments and regions over the base level, which makes it a constrained Delaunay triangulation.
//!
//! ```text
//!   segment 7    a ================= d        A *segment* is what the caller asked for. It lies
//!   segment 9          b ===== c              along one or more edges, its *pieces*, or *walls*.
//!   edges        a --- b ----- c --- d        A *strand* is one segment's use of one piece.
//! ```
//!
//! Each triangle belongs to a *region*, which changes only across walls. All of this lives in
//! arrays beside the level's own, and every edit goes through a [`Surgery`], which can be undone.

mod cavity;
mod crossing;
mod journal;
mod pocket;
mod regions;
mod removal;
mod segments;
mod strands;
mod surgery;
mod trace;
mod validate;

pub use crossing::Crossings;
pub use regions::{Fill, Region};
pub use surgery::{Birth, Surgery};

use crate::delaunay::{Level, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Precision};
use crate::support::arena::{Arena, NO_ID};
use crate::support::memory;
use crate::topology::{Edge, Slot, Topology};
use journal::Journal;
use surgery::Scratch;

type StrandId = u32;

#[derive(Clone, Copy)]
pub struct Segment {
    pub ends: [Slot; 2],
    pub marker: i32,
    /// `NO_ID` if the ends are the same.
    first: StrandId,
}

#[derive(Clone, Copy)]
pub struct Strand {
    pub segment: u32,
    /// In the direction of the segment.
    pub ends: [Slot; 2],
    /// The following strand of the segment.
    next: StrandId,
    /// Another strand on the same piece.
    sibling: StrandId,
}

/// What is known of a vertex beside its place.
#[derive(Clone, Copy, Default)]
pub struct VertexNotes {
    /// How many segments end here.
    pins: u32,
    /// If refinement put it on a wall: that wall's ends before any refinement. Else `INFINITE`.
    pub span: [Slot; 2],
    /// Refinement that is running away mends no triangle here with an edge shorter than this.
    pub floor: f64,
}

pub struct Constraints {
    pub segments: Arena<Segment>,
    strands: Arena<Strand>,
    /// By edge: its first strand, or `NO_ID`. Twins agree.
    walls: Vec<StrandId>,
    /// By triangle: an index into `regions`.
    region_of: Vec<u32>,
    regions: Vec<Region>,
    pub notes: Vec<VertexNotes>,
    /// How many finite triangles are outside.
    pub outside_count: usize,
    precision: Precision,
    journal: Journal,
    scratch: Scratch,
}

impl Constraints {
    pub fn new(precision: Precision) -> Result<Self> {
        Ok(Self {
            segments: Arena::new(),
            strands: Arena::new(),
            walls: Vec::new(),
            region_of: Vec::new(),
            regions: memory::copy(&[Region::default()])?,
            notes: Vec::new(),
            outside_count: 0,
            precision,
            journal: Journal::default(),
            scratch: Scratch::default(),
        })
    }

    pub fn try_clone(&self) -> Result<Self> {
        let mut copy = Self {
            segments: self.segments.try_clone()?,
            strands: self.strands.try_clone()?,
            walls: memory::copy(&self.walls)?,
            region_of: memory::copy(&self.region_of)?,
            regions: memory::copy(&self.regions)?,
            notes: memory::copy(&self.notes)?,
            outside_count: self.outside_count,
            precision: self.precision,
            journal: Journal::default(),
            scratch: Scratch::default(),
        };
        copy.journal.cover(self.region_of.len())?;
        Ok(copy)
    }

    pub fn heap_bytes(&self) -> usize {
        let arenas = self.segments.heap_bytes() + self.strands.heap_bytes();
        let by_triangle = memory::bytes_of(&self.walls) + memory::bytes_of(&self.region_of);
        arenas + by_triangle + memory::bytes_of(&self.regions) + memory::bytes_of(&self.notes)
    }

    /// Extends the arrays to a level of `slots` slots.
    #[inline]
    pub fn cover(&mut self, slots: usize) -> Result<()> {
        if slots > self.notes.len() {
            // Ahead of need, so that most calls end at the test above.
            let slots = slots + (slots / 8).min(1024);
            memory::extend_to(&mut self.walls, slots * Level::<f64>::LINKS_PER_SLOT, NO_ID)?;
            memory::extend_to(&mut self.region_of, 2 * slots, 0)?;
            self.journal.cover(2 * slots)?;
            memory::extend_to(&mut self.notes, slots, VertexNotes::default())?;
        }
        Ok(())
    }

    /// Whether there are no segments, and no region differs from that of a plain mesh.
    pub fn is_blank(&self) -> bool {
        self.segments.len() == 0 && self.regions.iter().all(|region| *region == Region::default())
    }

    pub fn has_walls(&self) -> bool {
        self.strands.len() > 0
    }

    #[inline(always)]
    pub fn is_wall(&self, edge: Edge) -> bool {
        self.walls[edge.index()] != NO_ID
    }

    pub fn is_pinned(&self, vertex: Slot) -> bool {
        self.notes[vertex as usize].pins > 0
    }

    #[inline(always)]
    pub fn region(&self, triangle: u32) -> Region {
        self.regions[self.region_of[triangle as usize] as usize]
    }

    /// Whether the triangle of `edge` is finite, and not outside.
    #[inline(always)]
    pub fn is_inside<C: Coordinate>(&self, view: View<C>, edge: Edge) -> bool {
        view.links.is_finite(edge) && !self.region(edge.triangle()).is_outside
    }

    /// The strands on `edge`.
    pub fn strands_on(&self, edge: Edge) -> impl Iterator<Item = Strand> + Clone {
        let first = self.strands.get(self.walls[edge.index()]);
        std::iter::successors(first, |strand| self.strands.get(strand.sibling))
    }

    /// The strands of `segment`, from its first end.
    pub fn strands_of(&self, segment: Segment) -> impl Iterator<Item = Strand> + Clone {
        std::iter::successors(self.strands.get(segment.first), |strand| {
            self.strands.get(strand.next)
        })
    }
}
