//! The record of a transaction. Undoing from it never allocates.

use super::ids::VertexId;
use super::steiner_point::SteinerPoint;
use crate::constraints::{Constraints, Regions, SubsegmentId, TriangleConstraints};
use crate::delaunay::{Level, Recorder, Snapshot, View};
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, Point};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};

/// Something that happened to a vertex.
#[derive(Clone, Copy)]
pub enum Change {
    Inserted(Slot),
    /// With the two triangles that it left unused. All three are released when this is applied.
    Removed(Slot, [HalfEdge; 2]),
    /// The vertex gets the id that it is labelled with, or a new one if that is `NONE`.
    AssignId(Slot),
    ReleaseId(VertexId),
    /// Whether the vertex is there only for polygons.
    ForPolygons(Slot, bool),
}

#[derive(Clone, Copy)]
struct SavedTriangle {
    first: HalfEdge,
    links: [Link; 3],
    constraints: TriangleConstraints,
    /// The corner that each of its vertices remembered.
    corners: [HalfEdge; 3],
}

/// What has changed since the last commit.
#[derive(Default)]
pub struct Journal {
    pub(super) level: Snapshot,
    /// Each triangle as it was before its first change, but for twins that its neighbours set.
    triangles: Vec<SavedTriangle>,
    /// A bit for each triangle.
    is_saved: Vec<u64>,
    /// The former subsegments of edges whose triangles were not saved yet. Most segments join two
    /// neighbours, and need no more than this.
    edges: Vec<(HalfEdge, SubsegmentId)>,
    pub(super) changes: Vec<Change>,
    /// How many of `changes` are removals.
    pub(super) removals: usize,
    /// Vertices that moved without being unlinked, each with its former point.
    pub(super) slid: Vec<(Slot, Point<f64>)>,
    pub(super) steiner_points: Vec<SteinerPoint>,
    /// Whether those replace the list of new vertices, or are added to it.
    pub(super) restarts_new_vertices: bool,
    /// What replaces all regions at the commit.
    pub(super) new_regions: Option<Regions>,
    /// Whether all regions under the polygons become outside at the commit.
    pub(super) clears_background: bool,
    /// Layers to free at the commit, which still needs to know what they were.
    pub(super) unused_layers: Vec<u32>,
}

impl Journal {
    pub fn inserted(&self) -> impl DoubleEndedIterator<Item = Slot> {
        self.changes.iter().filter_map(|change| match *change {
            Change::Inserted(slot) => Some(slot),
            _ => None,
        })
    }

    /// The vertices that are at a point where they were not.
    pub fn arrived(&self) -> impl Iterator<Item = Slot> {
        self.inserted().chain(self.slid.iter().map(|&(slot, _)| slot))
    }

    /// The triangles whose corners, subsegments or region may have changed, perhaps with repeats.
    #[inline]
    pub fn touched(&self) -> impl Iterator<Item = u32> {
        let edges = self.edges.iter().map(|(edge, _)| edge.triangle());
        self.saved().map(|(triangle, ..)| triangle).chain(edges)
    }

    /// Each saved triangle, with its former corners and the index of its former region.
    #[inline]
    pub fn saved(&self) -> impl ExactSizeIterator<Item = (u32, [Slot; 3], u32)> {
        self.triangles.iter().map(|saved| {
            (saved.first.triangle(), saved.links.map(|link| link.apex), saved.constraints.region)
        })
    }

    /// Whether any triangle may change its region or its shape without being touched.
    pub fn reaches_untouched(&self) -> bool {
        self.new_regions.is_some() || !self.slid.is_empty()
    }

    /// Comes before any change to the triangle of `edge`.
    #[inline(always)]
    pub(super) fn save<C: Coordinate>(
        &mut self,
        view: View<C>,
        constraints: &Constraints,
        edge: HalfEdge,
    ) -> Result<()> {
        let triangle = edge.triangle();
        if !self.has(triangle) {
            let (first, word) = (HalfEdge::first_of(triangle), triangle as usize / 64);
            if word >= self.is_saved.len() {
                memory::extend_to(&mut self.is_saved, word + 1, 0)?;
            }
            let [a, b, c] = view.links.as_chunks().0[triangle as usize];
            let corners = [view.corner(a.apex), view.corner(b.apex), view.corner(c.apex)];
            let constraints = constraints.triangle(triangle);
            let saved = SavedTriangle { first, links: [a, b, c], constraints, corners };
            memory::push(&mut self.triangles, saved)?;
            self.is_saved[word] |= 1 << (triangle % 64);
        }
        Ok(())
    }

    pub(super) fn reserve_edges(&mut self, additional: usize) -> Result<()> {
        let total = self.edges.len() + additional;
        memory::grow_to(&mut self.edges, total)
    }

    /// Comes before a change to the subsegments of `edge` alone.
    #[inline]
    pub(super) fn save_edge(&mut self, constraints: &Constraints, edge: HalfEdge) -> Result<()> {
        if self.has(edge.triangle()) {
            return Ok(());
        }
        memory::push(&mut self.edges, (edge, constraints.first_on(edge)))
    }

    /// Puts everything back as it was at the last commit.
    pub(super) fn undo<C: Coordinate>(
        &mut self,
        level: &mut Level<C>,
        constraints: &mut Constraints,
    ) {
        // A lone vertex is in no triangle, and any corner marks it as present.
        for change in &self.changes {
            if let Change::Removed(slot, [HalfEdge::NONE, _]) = *change {
                level.vertices[slot as usize].corner = HalfEdge(0);
            }
        }
        for &(slot, point) in &self.slid {
            level.vertices[slot as usize].point = point.map(C::from_double);
        }
        // Latest first, so that an older record has the last word on twins and corners.
        for saved in self.triangles.iter().rev() {
            level.links[saved.first.index()..][..3].copy_from_slice(&saved.links);
            constraints.set_triangle(saved.first.triangle(), saved.constraints);
            let was_used = saved.links.iter().any(|link| link.apex != INFINITE);
            for (place, edge) in saved.first.and_following().into_iter().enumerate() {
                let Link { apex, twin } = saved.links[place];
                level.vertices[apex as usize].corner = saved.corners[place];
                if was_used {
                    level.links.link_mut(twin).twin = edge;
                }
            }
        }
        self.edges
            .iter()
            .rev()
            .for_each(|&(edge, first)| constraints.on_edge[edge.index()] = first);
        level.restore(self.level, self.inserted().rev());
        constraints.segments.roll_back();
        constraints.subsegments.roll_back();
        constraints.polygons.roll_back();
        constraints.regions.layers.arena.roll_back();
        self.clear();
    }

    #[inline]
    pub(super) fn clear(&mut self) {
        for saved in &self.triangles {
            self.is_saved[saved.first.triangle() as usize / 64] = 0;
        }
        memory::recycle(&mut self.triangles);
        memory::recycle(&mut self.edges);
        memory::recycle(&mut self.changes);
        memory::recycle(&mut self.slid);
        memory::recycle(&mut self.steiner_points);
        memory::recycle(&mut self.unused_layers);
        self.clears_background = false;
        (self.removals, self.restarts_new_vertices, self.new_regions) = (0, false, None);
    }

    #[inline(always)]
    fn has(&self, triangle: u32) -> bool {
        let word = self.is_saved.get(triangle as usize / 64);
        word.is_some_and(|word| word >> (triangle % 64) & 1 == 1)
    }
}

impl<C: Coordinate> Recorder<C> for (&mut Journal, &Constraints) {
    type Error = Error;

    #[inline(always)]
    fn is_constrained(&self, edge: HalfEdge) -> bool {
        self.1.is_constrained(edge)
    }

    #[inline(always)]
    fn save(&mut self, view: View<C>, edge: HalfEdge) -> Result<()> {
        self.0.save(view, self.1, edge)
    }
}
