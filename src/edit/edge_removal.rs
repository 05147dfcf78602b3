//! Making a constrained edge a plain one, in time linear in the triangles that change. Flips
//! could take quadratic time.
//!
//! ```text
//!                b
//!   candidate    :    candidate    Every new edge crosses the old one, so they form a strip. It
//!           \    :    /            is built from `a` to `b`, as in the merge of Guibas and Stolfi
//!          left --- right          (1985): the next corner is an old neighbour of `left` or of
//!              \ : /               `right`, whichever has the emptier circle.
//!                a
//! ```

use super::regions::IN_CAVITY;
use super::transaction::Transaction;
use crate::constraints::TriangleConstraints;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// On each side, the old edge between the end of the strip and its candidate. It runs
/// counterclockwise round the cavity.
type Front = [HalfEdge; 2];

impl<C: Coordinate> Transaction<'_, C> {
    /// `edge` has one region on both sides, and all other plain edges are Delaunay.
    pub(super) fn unconstrain(&mut self, edge: HalfEdge) -> Result<()> {
        self.set_subsegments(edge, NO_ID)?;
        if !self.view().is_illegal(edge) {
            return Ok(());
        }
        let region = self.region_at(edge);
        self.find_strip(edge)?;
        let mut polygons = std::mem::take(&mut self.mesh.scratch.polygons);
        self.read_sides(&mut polygons)?;
        let (sides, [dangling_left, dangling_right]) = (&polygons.sides, &mut polygons.dangling);

        // The first triangle and the last have a side of the cavity on both hands.
        let (mut left, mut right) = (sides[0].0.from, sides[1].0.to);
        let mut below = polygons.triangles[0];
        self.write_triangle(below, [sides[0].0.to, right, left], region);
        self.join_side(below.next(), sides[0], dangling_left);
        self.join_side(below.previous(), sides[1], dangling_right);
        let mut base = below;
        for (&side, &first) in sides[2..].iter().zip(&polygons.triangles[1..]) {
            let is_left = side.0.to == left;
            let tip = if is_left { side.0.from } else { side.0.to };
            base = first;
            self.write_triangle(base, [tip, left, right], region);
            self.mesh.hierarchy.base.links.join(base, below);
            if is_left {
                self.join_side(base.previous(), side, dangling_left);
                (left, below) = (tip, base.next());
            } else {
                self.join_side(base.next(), side, dangling_right);
                (right, below) = (tip, base.previous());
            }
        }
        self.join_side(base.next(), sides[sides.len() - 1], dangling_right);
        self.mesh.scratch.polygons = polygons;
        Ok(())
    }

    /// Lists the cavity's triangles, and its sides in the order that the strip takes them.
    fn find_strip(&mut self, edge: HalfEdge) -> Result<()> {
        let polygons = &mut self.mesh.scratch.polygons;
        polygons.triangles.clear();
        polygons.boundaries.iter_mut().for_each(Vec::clear);
        let (twin, start) = (self.links().twin(edge), self.links().origin(edge));
        self.add_to_cavity(edge)?;
        self.add_to_cavity(twin)?;

        let mut front = [edge.previous(), twin.next()];
        while let Some(hand) = [LEFT, RIGHT].into_iter().find(|&hand| {
            let [left, right] = self.candidates(front);
            self.is_beaten(front[hand], [start, right, left])
        }) {
            self.turn(&mut front, hand)?;
        }
        let mut ends = [start; 2];
        self.advance(&mut front, &mut ends, LEFT)?;
        self.advance(&mut front, &mut ends, RIGHT)?;
        loop {
            for hand in [LEFT, RIGHT] {
                let circle =
                    |this: &Self, front| [ends[LEFT], ends[RIGHT], this.candidates(front)[hand]];
                while self.view().orient(circle(self, front)).is_le() {
                    self.turn(&mut front, hand)?;
                }
                while self.is_beaten(front[hand], circle(self, front)) {
                    self.turn(&mut front, hand)?;
                }
            }
            let [left, right] = self.candidates(front);
            if left == right {
                return memory::extend(&mut self.mesh.scratch.polygons.boundaries[0], front);
            }
            let right_wins = self.view().encircles([ends[LEFT], ends[RIGHT], left, right]);
            self.advance(&mut front, &mut ends, usize::from(right_wins))?;
        }
    }

    fn candidates(&self, front: Front) -> [Slot; 2] {
        [self.links().origin(front[LEFT]), self.links().destination(front[RIGHT])]
    }

    /// Whether the corner beyond a plain `edge` is in the circle through `corners`.
    fn is_beaten(&self, edge: HalfEdge, [a, b, c]: [Slot; 3]) -> bool {
        let far = self.links().apex(self.links().twin(edge));
        far != INFINITE
            && !self.constraints.is_constrained(edge)
            && self.view().encircles([a, b, c, far])
    }

    /// Gives up a candidate for the next neighbour.
    fn turn(&mut self, front: &mut Front, hand: usize) -> Result<()> {
        let beyond = self.links().twin(front[hand]);
        front[hand] = [beyond.previous(), beyond.next()][hand];
        self.add_to_cavity(beyond)
    }

    /// Makes a candidate the end of the strip.
    fn advance(&mut self, front: &mut Front, ends: &mut [Slot; 2], hand: usize) -> Result<()> {
        let side = front[hand];
        ends[hand] = self.candidates(*front)[hand];
        front[hand] = [side.previous(), side.next()][hand];
        memory::push(&mut self.mesh.scratch.polygons.boundaries[0], side)
    }

    fn add_to_cavity(&mut self, edge: HalfEdge) -> Result<()> {
        if self.region_at(edge) != IN_CAVITY {
            self.set_region(edge, IN_CAVITY)?;
            memory::push(&mut self.mesh.scratch.polygons.triangles, edge.first())?;
        }
        Ok(())
    }

    fn write_triangle(&mut self, first: HalfEdge, corners: [Slot; 3], region: u32) {
        let (level, on_edges) = (&mut self.mesh.hierarchy.base, [NO_ID; 3]);
        level.links.set_corners(first, corners);
        for (corner, vertex) in first.and_following().into_iter().zip(corners) {
            level.vertices[vertex as usize].corner = corner;
        }
        let constraints = TriangleConstraints { on_edges, region };
        self.mesh.constraints.set_triangle(first.triangle(), constraints);
    }
}
