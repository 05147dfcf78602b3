//! The first step of a wave: each new vertex splits the triangle, the edge or the ghost that it is in.

use super::edge_tests::EdgeTests;
use super::editor::Editor;
use super::flips::Suspects;
use super::position::Position;
use crate::geometry::Coordinate;
use crate::support::simd::{ROOM, lanes_of};
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// A vertex that is stored but has no corner, its position, and two unused triangles.
#[derive(Clone, Copy, Default)]
pub struct Arrival {
    pub vertex: Slot,
    pub position: Position,
    pub spare: [HalfEdge; 2],
}

/// Joins each vertex to the corners around it, and puts the edges that face it in `tests`. Its
/// `spare` then holds two of its corners, of which the first will stay its own. Returns
/// a bit for each that must wait.
#[inline(never)]
pub fn open_all<C: Coordinate>(
    mut editor: Editor<C>,
    arrivals: &mut [Arrival],
    tests: &mut EdgeTests<C>,
    suspects: &mut Suspects,
) -> u64 {
    let (mut late, mut special, mut count) = (0, 0, 0);
    let mut own = editor.reborrow();
    for (lane, &Arrival { vertex, position, spare }) in arrivals.iter().enumerate() {
        let Position::Triangle(edge) = position else {
            special |= 1 << lane;
            continue;
        };
        let first = edge.first();
        if own.is_taken(first) {
            late |= 1 << lane;
            continue;
        }
        let [a, b, c] = own.split(first, vertex, spare);
        let view = own.view();
        let [p, at_a, at_b, at_c] =
            [view.point(vertex), view.point(a.apex), view.point(b.apex), view.point(c.apex)];
        tests.put(count, view, (first, a.twin), [at_b, at_c, p]);
        tests.put(count + 1, view, (spare[0], b.twin), [at_c, at_a, p]);
        tests.put(count + 2, view, (spare[1], c.twin), [at_a, at_b, p]);
        count += 3;
    }
    tests.count = count;
    let mut opening = Opening { editor, tests, suspects };
    for lane in lanes_of(special) {
        match opening.on_edge_or_outside(arrivals[lane]) {
            Some(corners) => arrivals[lane].spare = corners,
            None => late |= 1 << lane,
        }
    }
    late
}

/// The first step for a vertex that is not strictly inside a triangle.
struct Opening<'a, C> {
    editor: Editor<'a, C>,
    tests: &'a mut EdgeTests<C>,
    suspects: &'a mut Suspects,
}

impl<C: Coordinate> Opening<'_, C> {
    #[inline(always)]
    fn on_edge_or_outside(
        &mut self,
        Arrival { vertex, position, spare }: Arrival,
    ) -> Option<[HalfEdge; 2]> {
        let editor = &mut self.editor;
        let edge = position.edge().expect("the level has triangles, and the vertex is new");
        let (first, twin) = (edge.first(), editor.links.twin(edge));
        let is_on_edge = matches!(position, Position::Edge(_));
        if editor.is_taken(first) || (is_on_edge && editor.is_taken(twin.first())) {
            return None;
        }
        let is_on_hull = editor.links.apex(twin) == INFINITE;
        editor.split(first, vertex, spare);
        let (fan, place) =
            ([first, spare[0], spare[1], first, spare[0]], edge.index() - first.index());
        let [along, after, before] = [fan[place], fan[place + 1], fan[place + 2]];
        if is_on_edge {
            // The triangle `along` the edge is flat, so it is flipped without a test.
            let other = editor.flip_outwards(along, twin).other;
            editor.anchor(other.and_following()[1]);
            editor.counts.ghosts += usize::from(is_on_hull);
            self.test(after);
            self.test(before);
            if !is_on_hull {
                self.test(along);
                self.test(other);
            }
            return Some([after, before]);
        }
        editor.counts.ghosts += 1;
        self.test(along);
        self.extend_hull(after, true);
        Some([along, self.extend_hull(before, false)])
    }

    /// Joins the apex of `ghost` to all edges of the hull that it sees on that side. This cannot
    /// wait: two fans beyond the hull could overlap, and flips mend no overlap. Returns the
    /// ghost at the end.
    #[inline(always)]
    fn extend_hull(&mut self, mut ghost: HalfEdge, is_clockwise: bool) -> HalfEdge {
        loop {
            let editor = &mut self.editor;
            let [own, from, to] = *editor.triangle_mut(ghost);
            let (beyond, far) = (own.twin, editor.links.apex(own.twin));
            let next_edge = if is_clockwise { [from.apex, far] } else { [far, to.apex] };
            if editor.view().orient([next_edge[0], next_edge[1], own.apex]).is_le() {
                return ghost;
            }
            let is_taken = editor.is_taken(beyond.first());
            let other = editor.flip_outwards(ghost, beyond).other;
            if !editor.is_new(far) {
                editor.anchor(other.and_following()[1]);
            }
            editor.counts.ghosts -= 1;
            let finite;
            (ghost, finite) = if is_clockwise { (other, ghost) } else { (ghost, other) };
            if is_taken {
                finite.and_following().into_iter().for_each(|edge| self.suspects.defer(edge));
            } else {
                self.test(finite);
            }
        }
    }

    #[inline(always)]
    fn test(&mut self, first: HalfEdge) {
        if self.tests.count == ROOM {
            return self.suspects.defer(first);
        }
        let [p, a, b] = *self.editor.triangle_mut(first);
        let view = self.editor.view();
        let points = [view.point(a.apex), view.point(b.apex), view.point(p.apex)];
        self.tests.put(self.tests.count, view, (first, p.twin), points);
        self.tests.count += 1;
    }
}
