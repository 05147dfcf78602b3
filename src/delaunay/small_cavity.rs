//! The fast path of insertion: a cavity of a few triangles, away from the hull. It is kept for
//! speed: with the general search alone, inserting along the curve takes about 3% longer.
//!
//! The cavity is found breadth first. The outcome of an in-circle test cannot be predicted, so
//! nothing branches on it: each side is written to both lists, and only the length of the right
//! one grows. The processor can then overlap the tests, and their cache misses.

use super::editor::{Editor, Recorder};
use super::view::{Side, View};
use crate::geometry::{Coordinate, Point};
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};

/// The most triangles in a fan, which has one for each side of the cavity's boundary.
const ROOM: usize = 16;

struct Search {
    /// The seed, the two spare triangles, and then the edge by which each conflict was reached.
    triangles: [HalfEdge; ROOM],
    /// The sides that had no conflict.
    boundary: [Side; ROOM],
}

/// Apart from the arrays, so that these stay in registers.
struct Tally<C> {
    vertex: Slot,
    point: Point<C>,
    triangles: usize,
    boundary: usize,
}

impl Search {
    /// Keeps the triangle beyond `side` if it conflicts, and otherwise the side.
    #[inline(always)]
    fn test<C: Coordinate>(
        &mut self,
        tally: &mut Tally<C>,
        view: &View<C>,
        recorder: &impl Recorder<C>,
        side: Side,
    ) {
        self.triangles[tally.triangles % ROOM] = side.outer;
        self.boundary[tally.boundary % ROOM] = side;
        let far = view.links.apex(side.outer);
        let is_conflict = far != INFINITE
            && !recorder.is_constrained(side.outer)
            && view.encircles_point([side.to, side.from, far, tally.vertex], tally.point);
        tally.triangles += usize::from(is_conflict);
        tally.boundary += 1 - usize::from(is_conflict);
    }
}

impl<C: Coordinate> Editor<'_, C> {
    /// Inserts `vertex`, which is strictly inside the hull and conflicts with the triangle of
    /// `seed`. Returns false, having changed nothing, if the cavity is too large.
    #[inline(never)]
    pub(super) fn replace_small_cavity<R: Recorder<C>>(
        &mut self,
        vertex: Slot,
        seed: HalfEdge,
        spare: [HalfEdge; 2],
        recorder: &mut R,
    ) -> Result<bool, R::Error> {
        let (view, first) = (self.view(), seed.first());
        let blank = Side { outer: HalfEdge(0), from: INFINITE, to: INFINITE };
        let mut search = Search { triangles: [HalfEdge(0); ROOM], boundary: [blank; ROOM] };
        search.triangles[..3].copy_from_slice(&[first, spare[0], spare[1]]);
        let mut tally = Tally { vertex, point: view.point(vertex), triangles: 3, boundary: 0 };

        let [a, b, c] = first.and_following().map(|edge| view.links.link(edge));
        search.test(&mut tally, &view, recorder, Side { outer: a.twin, from: b.apex, to: c.apex });
        search.test(&mut tally, &view, recorder, Side { outer: b.twin, from: c.apex, to: a.apex });
        search.test(&mut tally, &view, recorder, Side { outer: c.twin, from: a.apex, to: b.apex });
        let mut opened = 3;
        while opened < tally.triangles {
            if tally.triangles + 2 >= ROOM {
                return Ok(false);
            }
            let entry = search.triangles[opened % ROOM];
            let (after, before) =
                (view.links.link(entry.next()), view.links.link(entry.previous()));
            let far = view.links.apex(entry);
            search.triangles[opened % ROOM] = entry.first();
            opened += 1;
            search.test(
                &mut tally,
                &view,
                recorder,
                Side { outer: after.twin, from: before.apex, to: far },
            );
            search.test(
                &mut tally,
                &view,
                recorder,
                Side { outer: before.twin, from: far, to: after.apex },
            );
        }
        search.triangles[..opened].iter().try_for_each(|&first| recorder.save(view, first))?;
        let fan = search.triangles[..opened].iter().copied().zip(search.boundary.iter().copied());
        self.fill_fan(vertex, fan);
        Ok(true)
    }

    /// Joins `vertex` to the sides of its cavity, in any order, each with a triangle to use.
    #[inline(always)]
    pub fn fill_fan(&mut self, vertex: Slot, fan: impl Iterator<Item = (HalfEdge, Side)> + Clone) {
        let (vertices, links, mut last) = (&mut *self.vertices, &mut *self.links, HalfEdge::NONE);
        for (triangle, Side { outer, from, to }) in fan.clone() {
            let records = &mut links[triangle.index()..triangle.index() + 3];
            (records[0], records[1].apex, records[2].apex) =
                (Link { apex: vertex, twin: outer }, from, to);
            links.link_mut(outer).twin = triangle;
            vertices[from as usize].corner = triangle.and_following()[1];
            last = triangle;
        }
        for (triangle, side) in fan {
            let following_at_from = vertices[side.to as usize].corner;
            links.join(triangle.and_following()[1], HalfEdge(following_at_from.0 + 1));
        }
        vertices[vertex as usize].corner = last;
    }
}
