//! The fast path of insertion: a cavity of a few triangles, away from the hull.
//!
//! It is found breadth first. No outcome of a test is branched on, since none can be predicted:
//! each result is written in any case, and kept by moving an end. Tests then overlap, and so do
//! their cache misses.

use super::{Editor, Side, View};
use crate::geometry::Coordinate;
use crate::support::memory::prefetch;
use crate::topology::{Edge, INFINITE, Slot, Topology};

const MOST_TRIANGLES: usize = 16;
const MOST_SIDES: usize = 2 * MOST_TRIANGLES;

struct Search {
    /// The seed's three sides, and two more for each conflict.
    sides: [Side; MOST_SIDES],
    /// The seed, the two spare triangles, and one more for each conflict.
    triangles: [Edge; MOST_TRIANGLES],
    /// The places in `sides` of those that had no conflict.
    rim: [u8; MOST_SIDES],
}

/// Apart from the arrays, so that these stay in registers.
#[derive(Default)]
struct Tally {
    tested: usize,
    conflicts: usize,
}

impl Search {
    /// Tests the next `N` sides.
    #[inline(always)]
    fn advance<const N: usize, C: Coordinate>(
        &mut self,
        tally: &mut Tally,
        view: View<C>,
        vertex: Slot,
    ) {
        let links = view.links;
        let mut outcomes = [false; N];
        for (ahead, outcome) in outcomes.iter_mut().enumerate() {
            let Side { outer, from, to } = self.sides[(tally.tested + ahead) % MOST_SIDES];
            let far = links.apex(outer);
            *outcome = far != INFINITE && view.encircles([to, from, far, vertex]);
        }
        for is_conflict in outcomes {
            let Side { outer, from, to } = self.sides[tally.tested % MOST_SIDES];
            let far = links.apex(outer);
            let (after, before) = (links.twin(outer.next()), links.twin(outer.previous()));
            prefetch(view.links, after.index());
            prefetch(view.links, before.index());
            self.sides[2 * tally.conflicts + 3] = Side { outer: after, from, to: far };
            self.sides[2 * tally.conflicts + 4] = Side { outer: before, from: far, to };
            self.triangles[tally.conflicts + 3] = outer.first();
            self.rim[(tally.tested - tally.conflicts) % MOST_SIDES] = tally.tested as u8;
            tally.tested += 1;
            tally.conflicts += usize::from(is_conflict);
        }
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
        let [a, b, c] = first.and_following().map(|edge| view.links.link(edge));
        let blank = Side { outer: Edge(0), from: INFINITE, to: INFINITE };
        let (sides, triangles) = ([blank; MOST_SIDES], [first; MOST_TRIANGLES]);
        let mut search = Search { sides, triangles, rim: [0; MOST_SIDES] };
        let mut tally = Tally::default();
        search.sides[0] = Side { outer: a.twin, from: b.apex, to: c.apex };
        search.sides[1] = Side { outer: b.twin, from: c.apex, to: a.apex };
        search.sides[2] = Side { outer: c.twin, from: a.apex, to: b.apex };
        search.triangles[1..3].copy_from_slice(&spare);

        search.advance::<3, C>(&mut tally, view, vertex);
        while tally.tested < 2 * tally.conflicts + 3 {
            if tally.conflicts + 4 >= MOST_TRIANGLES {
                return false;
            }
            search.advance::<2, C>(&mut tally, view, vertex);
        }
        let rim = search.rim.iter().map(|&place| search.sides[usize::from(place) % MOST_SIDES]);
        self.fill_fan(vertex, search.triangles[..tally.conflicts + 3].iter().copied().zip(rim), 0);
        true
    }
}
