//! Inserting a *wave* of vertices at once, by Lawson's flips. Each new vertex splits its triangle.
//! Then all edges that face a new vertex are tested together, the illegal ones are flipped, and so
//! on until none is left to test.
//!
//! During a wave a new vertex has no corner, and is the first corner of each of its triangles. It
//! takes only triangles that were there before the wave, so its fan grows as if it were alone, and
//! its spokes are legal. An illegal edge between two fans waits for the end of the wave:
//!
//! ```text
//!        a
//!      / | \
//!     p  |  q        So does a vertex whose triangle another has taken.
//!      \ | /
//!        b
//! ```

use super::edge_tests::EdgeTests;
use super::editor::{Editor, Plain};
use super::flips::Suspects;
use super::position::Position;
use super::view::View;
use crate::geometry::Coordinate;
use crate::support::simd::*;
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};

/// A vertex that is stored but has no corner, its position, and two unused triangles.
#[derive(Clone, Copy, Default)]
pub struct Arrival {
    pub vertex: Slot,
    pub position: Position,
    pub spare: [HalfEdge; 2],
}

/// Working space for one wave after another.
pub struct Waves<C> {
    /// The edges being flipped, and those to test next. Each is the first of its triangle.
    queues: [EdgeTests<C>; 2],
    illegal: Places,
    suspects: Suspects,
}

impl<C: Coordinate> Waves<C> {
    pub fn new() -> Self {
        let queues = [EdgeTests::new(), EdgeTests::new()];
        Self { queues, illegal: Places::new(), suspects: Suspects::default() }
    }

    /// Whether memory has run out, so that each further wave would cost a sweep of the level.
    pub fn is_exhausted(&self) -> bool {
        self.suspects.has_overflowed()
    }

    /// Links up to [`LANES`](super::LANES) distinct new vertices into a Delaunay level that is not
    /// collinear.
    #[inline(never)]
    pub fn insert(&mut self, simd: Simd, mut editor: Editor<C>, arrivals: &mut [Arrival]) {
        let Self { queues: [first, second], illegal, suspects } = self;
        let (mut tests, mut next) = (first, second);
        let late = open_all(editor.reborrow(), arrivals, tests, suspects);
        while tests.count > 0 {
            tests.find_illegal(simd, &editor.view(), illegal);
            flip_all(editor.reborrow(), tests, illegal, next, suspects);
            std::mem::swap(&mut tests, &mut next);
        }
        for (lane, arrival) in arrivals.iter().enumerate() {
            if late >> lane & 1 == 0 {
                // The next point along a curve is likely to be beyond the hull too.
                let [own, ghost] = arrival.spare;
                let is_outside = matches!(arrival.position, Position::Outside(_));
                let is_kept = is_outside && editor.links.apex(ghost) == arrival.vertex;
                editor.vertices[arrival.vertex as usize].corner = if is_kept { ghost } else { own };
                editor.counts.vertices += 1;
            }
        }
        editor.flip_illegal(suspects);
        lanes_of(late).for_each(|lane| insert_late(editor.reborrow(), arrivals[lane]));
    }
}

/// Joins each vertex to the corners around it, and leaves two of its corners in its `spare`. The first will stay its own. Returns a bit for each that must wait.
#[inline(never)]
fn open_all<C: Coordinate>(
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
        tests.put(&mut count, view, first, [at_b, at_c, p], view.links.apex(a.twin));
        tests.put(&mut count, view, spare[0], [at_c, at_a, p], view.links.apex(b.twin));
        tests.put(&mut count, view, spare[1], [at_a, at_b, p], view.links.apex(c.twin));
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

/// Flips the `illegal` edges of `tests`, and makes those behind them the `next`.
#[inline(never)]
fn flip_all<C: Coordinate>(
    mut editor: Editor<C>,
    tests: &EdgeTests<C>,
    illegal: &Places,
    next: &mut EdgeTests<C>,
    suspects: &mut Suspects,
) {
    let (mut editor, mut count) = (editor.reborrow(), 0);
    for place in illegal.iter() {
        let (edge, [a, b, p, d]) = tests.get(place);
        let far = editor.links.apex(editor.links.twin(edge));
        if editor.is_new(far) || count > ROOM - 2 {
            defer(suspects, edge);
            continue;
        }
        let (other, beyond) = editor.flip_outwards(edge);
        editor.vertices[far as usize].corner = other.and_following()[1];
        let view = editor.view();
        next.put(&mut count, view, edge, [a, d, p], beyond[0]);
        next.put(&mut count, view, other, [d, b, p], beyond[1]);
    }
    next.count = count;
}

#[cold]
#[inline(never)]
fn defer(suspects: &mut Suspects, edge: HalfEdge) {
    suspects.note(edge);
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
            let (other, _) = editor.flip_outwards(along);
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
            let (other, _) = editor.flip_outwards(ghost);
            if !editor.is_new(far) {
                editor.anchor(other.and_following()[1]);
            }
            editor.counts.ghosts -= 1;
            let finite;
            (ghost, finite) = if is_clockwise { (other, ghost) } else { (ghost, other) };
            if is_taken {
                finite.and_following().into_iter().for_each(|edge| defer(self.suspects, edge));
            } else {
                self.test(finite);
            }
        }
    }

    #[inline(always)]
    fn test(&mut self, first: HalfEdge) {
        if self.tests.count == ROOM {
            return defer(self.suspects, first);
        }
        let [p, a, b] = *self.editor.triangle_mut(first);
        let view = self.editor.view();
        let (mut count, points) = (self.tests.count, [a, b, p].map(|link| view.point(link.apex)));
        self.tests.put(&mut count, view, first, points, view.links.apex(p.twin));
        self.tests.count = count;
    }
}

#[inline(never)]
fn insert_late<C: Coordinate>(mut editor: Editor<C>, Arrival { vertex, position, spare }: Arrival) {
    const BUDGET: usize = 64;
    let view: View<C> = editor.view();
    let (point, near) = (view.point(vertex), position.edge().expect("it has not been turned away"));
    let position = view.finish_walk(near, point, BUDGET).unwrap_or_else(|| {
        let [from, to] = view.links.ends(near);
        view.straight_walk(from.max(to), point)
    });
    let Ok(()) = editor.insert(vertex, position, spare, &mut Plain);
}

impl<C: Coordinate> Editor<'_, C> {
    #[inline(always)]
    fn is_new(&self, vertex: Slot) -> bool {
        self.vertices[vertex as usize].corner == HalfEdge::NONE
    }

    /// Whether the triangle that begins with `first` has a vertex of this wave.
    #[inline(always)]
    fn is_taken(&self, first: HalfEdge) -> bool {
        self.is_new(self.links.apex(first))
    }

    /// Replaces a triangle by three about `vertex`, which begin with its three edges in turn.
    #[inline(always)]
    fn split(
        &mut self,
        first: HalfEdge,
        vertex: Slot,
        [second, third]: [HalfEdge; 2],
    ) -> [Link; 3] {
        let [a, b, c] = *self.triangle_mut(first);
        let sides = [(first, a, b), (second, b, c), (third, c, a)];
        for index in 0..3 {
            let (own, outer, from) = sides[index];
            let ((following, _, to), (preceding, ..)) =
                (sides[(index + 1) % 3], sides[(index + 2) % 3]);
            *self.triangle_mut(own) = [
                Link { apex: vertex, twin: outer.twin },
                Link { apex: from.apex, twin: following.and_following()[2] },
                Link { apex: to.apex, twin: preceding.and_following()[1] },
            ];
            if index > 0 {
                self.links.link_mut(outer.twin).twin = own;
            }
            self.vertices[from.apex as usize].corner = own.and_following()[1];
        }
        [a, b, c]
    }

    /// Flips the first edge of a triangle, and returns the first edge of the other. Both then
    /// begin at the same apex. No vertex loses the second corner of a triangle, where the vertices
    /// about a fan are anchored; `d` gains that of the other triangle.
    ///
    /// ```text
    ///         p                     p
    ///       /   \                 / | \
    ///      a-edge-b      =>      a  |  b
    ///       \   /            edge \ | / other
    ///         d                     d
    /// ```
    #[inline(always)]
    fn flip_outwards(&mut self, edge: HalfEdge) -> (HalfEdge, [Slot; 2]) {
        let [at_p, at_a, at_b] = *self.triangle_mut(edge);
        let other = at_p.twin.first();
        let (d, beyond_ad) = (self.links.apex(at_p.twin), self.links.twin(at_p.twin.next()));
        let beyond_db = self.links.twin(at_p.twin.previous());
        *self.triangle_mut(other) = [
            Link { apex: at_p.apex, twin: beyond_db },
            Link { apex: d, twin: at_a.twin },
            Link { apex: at_b.apex, twin: edge.and_following()[1] },
        ];
        let own = self.triangle_mut(edge);
        (own[0].twin, own[1].twin, own[2].apex) = (beyond_ad, other.and_following()[2], d);
        self.links.link_mut(beyond_ad).twin = edge;
        self.links.link_mut(beyond_db).twin = other;
        self.links.link_mut(at_a.twin).twin = other.and_following()[1];
        (other, [self.links.apex(beyond_ad), self.links.apex(beyond_db)])
    }

    #[inline(always)]
    fn triangle_mut(&mut self, first: HalfEdge) -> &mut [Link; 3] {
        (&mut self.links[first.index()..first.index() + 3]).try_into().expect("three links")
    }
}
