//! Removing a vertex among walls. Segments that pass through it close up behind it.

use super::journal::Tenant;
use super::surgery::DUG;
use super::trace::Way;
use super::{StrandId, Surgery};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{Edge, INFINITE, Slot, Topology};

impl<C: Coordinate> Surgery<'_, C> {
    /// Removes `vertex`, which is not the only one.
    pub fn remove(&mut self, vertex: Slot) -> Result<()> {
        if self.marks.is_pinned(vertex) {
            return Err(Error::Pinned);
        }
        let mut walls =
            self.view().fan(vertex).map(Edge::previous).filter(|&spoke| self.marks.is_wall(spoke));
        let first_three = [(); 3].map(|()| walls.next());
        drop(walls);
        let spokes = match first_three {
            [None, ..] => return self.remove_free(vertex),
            [Some(one), Some(other), None] => [one, other],
            _ => return Err(Error::Pinned),
        };
        let strands = self.join_strands(spokes)?;
        let [from, to] = spokes.map(|spoke| self.level.links.destination(spoke));
        let side = self.view().orient([from, to, vertex]);
        if side.is_ne() {
            return self.straighten(
                if side.is_gt() { [from, to] } else { [to, from] },
                vertex,
                strands,
            );
        }
        if self.level.census.is_flat() {
            self.remove_free(vertex)?;
        } else {
            self.remove_between_pockets(vertex, spokes)?;
        }
        self.attach(self.edge_between(from, to), strands)
    }

    /// The inverse of a bend. `vertex` is left of the line between the ends.
    fn straighten(&mut self, [from, to]: [Slot; 2], vertex: Slot, strands: StrandId) -> Result<()> {
        let way = self.trace(from, to)?;
        if matches!(way, Way::Vertex(_) | Way::Wall(_)) {
            return Err(Error::Pinned);
        }
        let straight = self.open_edge(way, from, to)?;
        self.attach(straight, strands)?;
        let old = [self.edge_between(from, vertex), self.edge_between(vertex, to)];
        self.flood(straight, self.region_at(old[0]))?;
        self.tear_down(&old)?;
        self.remove_free(vertex)
    }

    /// Removes a vertex from the middle of a straight wall, and leaves a plain edge.
    fn remove_between_pockets(&mut self, vertex: Slot, spokes: [Edge; 2]) -> Result<()> {
        let (links, pocket) = (&self.level.links, &mut self.marks.scratch.pocket);
        pocket.triangles.clear();
        for (half, rim) in pocket.rims.iter_mut().enumerate() {
            rim.clear();
            for corner in links
                .fan(spokes[half].next())
                .take_while(|corner| corner.previous() != spokes[1 - half])
            {
                memory::push(rim, corner)?;
                memory::push(&mut pocket.triangles, corner.first())?;
            }
        }
        let is_on_hull = pocket.triangles.iter().any(|&first| !links.is_finite(first));
        let base = self.fill_pockets()?;
        self.level.census.ghosts -= usize::from(is_on_hull);
        self.level.census.vertices -= 1;
        self.level.latest = self.level.links.origin(base);
        let unused = &self.marks.scratch.pocket.triangles;
        self.evict(vertex, [unused[0], unused[1]])
    }

    fn remove_free(&mut self, vertex: Slot) -> Result<()> {
        let mut star = std::mem::take(&mut self.marks.scratch.stack);
        star.clear();
        self.view().fan(vertex).try_for_each(|corner| memory::push(&mut star, corner.first()))?;
        let region = self.region_at(star[0]);
        star.iter().try_for_each(|&first| self.set_region(first, DUG))?;
        let marks = &mut *self.marks;
        let is_dug = |edge: Edge| marks.region_of[edge.triangle() as usize] == DUG;
        let unused;
        (self.level.latest, unused) = self.level.editor().remove(vertex, is_dug);
        for edge in star.iter().flat_map(|first| first.and_following()) {
            let twin = self.level.links.twin(edge);
            marks.walls[edge.index()] =
                if is_dug(twin) { NO_ID } else { marks.walls[twin.index()] };
        }
        star.iter().for_each(|first| marks.region_of[first.triangle() as usize] = region);
        marks.scratch.stack = star;
        self.evict(vertex, unused)
    }

    fn evict(&mut self, slot: Slot, triangles: [Edge; 2]) -> Result<()> {
        self.level.vertices[slot as usize].corner = Edge::NONE;
        for first in triangles.map(Edge::first) {
            self.level.links.set_corners(first, [INFINITE; 3]);
            self.marks.walls[first.index()..][..3].fill(NO_ID);
            self.marks.region_of[first.triangle() as usize] = 0;
        }
        memory::push(&mut self.marks.journal.removed, Tenant { slot, triangles })
    }
}
