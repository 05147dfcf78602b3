//! The fast path of insertion: a cavity of a few triangles, away from the hull.
//!
//! It is found breadth first. No outcome of a test is branched on, since none can be predicted:
//! each result is written in any case, and kept by moving an end. Tests then overlap, and so do
//! their cache misses.

use super::{Editor, Side, View};
use crate::geometry::{Coordinate, Point};
use crate::topology::{Edge, INFINITE, Slot, Topology};

/// The most triangles in a fan, which has a side of the rim for each.
const ROOM: usize = 16;

struct Search {
    /// The seed, the two spare triangles, and then the edge by which each conflict was reached.
    triangles: [Edge; ROOM],
    /// The sides that had no conflict.
    rim: [Side; ROOM],
}

/// Apart from the arrays, so that these stay in registers.
struct Tally<C> {
    vertex: Slot,
    point: Point<C>,
    triangles: usize,
    rim: usize,
}

impl Search {
    /// Keeps the triangle beyond `side` if it conflicts, and otherwise the side.
    #[inline(always)]
    fn test<C: Coordinate>(&mut self, tally: &mut Tally<C>, view: &View<C>, side: Side) {
        self.triangles[tally.triangles % ROOM] = side.outer;
        self.rim[tally.rim % ROOM] = side;
        let far = view.links.apex(side.outer);
        let is_conflict = far != INFINITE
            && view.encircles_point([side.to, side.from, far, tally.vertex], tally.point);
        tally.triangles += usize::from(is_conflict);
        tally.rim += 1 - usize::from(is_conflict);
    }
}

impl<C: Coordinate> Editor<'_, C> {
    /// Inserts `vertex`, which is strictly inside the hull and conflicts with the triangle of
    /// `seed`. Returns false, having changed nothing, if the cavity is too large.
    #[inline(never)]
    pub(super) fn replace_small_cavity(
        &mut self,
        vertex: Slot,
        seed: Edge,
        spare: [Edge; 2],
    ) -> bool {
        let (view, first) = (self.view(), seed.first());
        let blank = Side { outer: Edge(0), from: INFINITE, to: INFINITE };
        let mut search = Search { triangles: [Edge(0); ROOM], rim: [blank; ROOM] };
        search.triangles[..3].copy_from_slice(&[first, spare[0], spare[1]]);
        let mut tally = Tally { vertex, point: view.point(vertex), triangles: 3, rim: 0 };

        let [a, b, c] = first.and_following().map(|edge| view.links.link(edge));
        search.test(&mut tally, &view, Side { outer: a.twin, from: b.apex, to: c.apex });
        search.test(&mut tally, &view, Side { outer: b.twin, from: c.apex, to: a.apex });
        search.test(&mut tally, &view, Side { outer: c.twin, from: a.apex, to: b.apex });
        let mut opened = 3;
        while opened < tally.triangles {
            if tally.triangles + 2 >= ROOM {
                return false;
            }
            let entry = search.triangles[opened % ROOM];
            let (after, before) =
                (view.links.link(entry.next()), view.links.link(entry.previous()));
            let far = view.links.apex(entry);
            search.triangles[opened % ROOM] = entry.first();
            opened += 1;
            search.test(&mut tally, &view, Side { outer: after.twin, from: before.apex, to: far });
            search.test(&mut tally, &view, Side { outer: before.twin, from: far, to: after.apex });
        }
        let fan = search.triangles[..opened].iter().copied().zip(search.rim.iter().copied());
        self.fill_fan(vertex, fan, 0);
        true
    }
}
