//! Checks every invariant of one level. Each check relies only on those before it, so damage is
//! reported and never followed.

use super::level::Level;
use super::view::View;
use crate::error::{Defect, require};
use crate::geometry::{Coordinate, check_point, is_between, precedes};
use crate::topology::{HalfEdge, INFINITE, Topology};

impl<C: Coordinate> Level<C> {
    /// Edges for which `is_constrained` holds need not be Delaunay.
    pub fn validate(&self, is_constrained: impl Fn(HalfEdge) -> bool) -> Result<(), Defect> {
        let view = self.view();
        self.validate_storage()?;
        if self.len() >= 2 {
            view.validate_links()?;
            view.validate_hull()?;
            view.validate_triangles(is_constrained)?;
        }
        Ok(())
    }

    fn validate_storage(&self) -> Result<(), Defect> {
        let (view, slots) = (self.view(), self.vertices.len());
        let ranks_fit = self.ranks.as_ref().is_none_or(|ranks| ranks.len() == slots);
        require(
            ranks_fit && self.links.len() == slots * Self::LINKS_PER_SLOT,
            c"array lengths disagree",
        )?;
        require(view.slots().count() == self.len(), c"the vertex count is wrong")?;
        require(
            view.slots().all(|slot| check_point(view.point(slot)).is_ok()),
            c"a coordinate is invalid",
        )?;
        require(self.len() == 0 || view.is_live(self.latest), c"the known vertex is gone")?;
        let used = view.used_edges().count();
        require(
            used == 3 * (2 * self.len()).saturating_sub(2),
            c"the triangle count breaks Euler's formula",
        )?;

        let free = self.free_slots().take(slots);
        let free = free.take_while(|&slot| (slot as usize) < slots && !view.is_live(slot)).count();
        require(
            free + self.len() == slots.saturating_sub(1),
            c"the list of free vertices is broken",
        )?;
        let spare = self.free_triangles().take(2 * slots + 1);
        let spare = spare
            .take_while(|edge| edge.index() < self.links.len() && !view.links.is_used(*edge))
            .count();
        require((2 * free..=2 * slots).contains(&spare), c"the list of free triangles is broken")
    }
}

impl<C: Coordinate> View<'_, C> {
    pub fn used_edges(self) -> impl Iterator<Item = HalfEdge> {
        (0..self.links.len() as u32).map(HalfEdge).filter(move |&edge| self.links.is_used(edge))
    }

    fn validate_links(self) -> Result<(), Defect> {
        for edge in self.used_edges() {
            let ([apex, from, to], twin) = (self.links.corners(edge), self.links.twin(edge));
            require(apex == INFINITE || self.is_live(apex), c"a triangle has a removed corner")?;
            require(from != to, c"a triangle repeats a corner")?;
            require(
                twin.index() < self.links.len() && self.links.twin(twin) == edge,
                c"links are not mutual",
            )?;
            require(self.links.corners(twin)[1..] == [to, from], c"twins have different ends")?;
        }
        let mut corners = 0;
        for slot in self.slots().chain([INFINITE]) {
            let corner = self.corner(slot);
            let is_own = corner.index() < self.links.len() && self.links.apex(corner) == slot;
            require(
                is_own && self.links.is_used(corner),
                c"a vertex points to a triangle that lacks it",
            )?;
            corners += self.fan(slot).count();
        }
        require(
            corners == self.used_edges().count(),
            c"the triangles at a vertex are not one fan",
        )?;
        require(self.fan(INFINITE).count() == self.counts.ghosts, c"the hull size is wrong")
    }

    /// The hull never turns left, and goes round once: it reverses in coordinate order twice.
    pub fn validate_hull(self) -> Result<(), Defect> {
        let mut reversals = 0;
        for edge in self.fan(INFINITE) {
            let [_, from, to] = self.links.corners(edge);
            let onward = self.links.destination(self.links.turn(edge));
            let [a, b, c] = [from, to, onward].map(|slot| self.point(slot));
            let side = C::orient(a, b, c);
            let is_straight = side.is_eq() && is_between(a, b, c);
            let is_convex =
                if self.counts.is_collinear() { from == onward && a != b } else { side.is_lt() };
            require(is_straight || is_convex, c"the hull is not convex")?;
            reversals += usize::from(precedes(a, b) != precedes(b, c));
        }
        require(reversals == 2, c"the hull does not go round exactly once")
    }

    fn validate_triangles(self, is_constrained: impl Fn(HalfEdge) -> bool) -> Result<(), Defect> {
        for edge in self.used_edges().filter(|&edge| self.links.is_finite(edge)) {
            let corners = self.links.corners(edge);
            let [a, b, c] = corners.map(|slot| self.point(slot));
            require(C::orient(a, b, c).is_gt(), c"a triangle is not counterclockwise")?;
            let far = self.links.apex(self.links.twin(edge));
            if far != INFINITE && !is_constrained(edge) {
                require(
                    C::in_circle(a, b, c, self.point(far)).is_le(),
                    c"an edge is not Delaunay",
                )?;
                require(!self.conflicts(corners, far), c"an edge breaks the tie rule")?;
            }
        }
        Ok(())
    }
}
