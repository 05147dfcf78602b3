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
use super::flips::{Suspects, always};
use super::growing_fan::Flipped;
use super::opening::{Arrival, open_all};
use super::position::Position;
use crate::geometry::Coordinate;
use crate::support::simd::*;
use crate::topology::{Link, Topology};

/// Working space for one wave after another.
pub struct Waves<C> {
    /// The edges being flipped, and those to test next. Each is the first of its triangle.
    queues: Box<[EdgeTests<C>; 2]>,
    illegal: Places,
    suspects: Suspects,
}

impl<C: Coordinate> Waves<C> {
    /// Nothing if there is no memory. A small stack has no room for this beside the exact predicates.
    pub fn new() -> Option<Self> {
        let queues = bytemuck::try_zeroed_box().ok()?;
        Some(Self { queues, illegal: Places::new(), suspects: Suspects::default() })
    }

    /// Whether memory has run out, so that lanes that meet would cost a sweep of the level.
    pub fn is_exhausted(&self) -> bool {
        self.suspects.has_overflowed()
    }

    /// Links up to [`LANES`](super::LANES) distinct new vertices into a Delaunay level that is not
    /// collinear.
    #[inline(never)]
    pub fn insert(&mut self, simd: Simd, mut editor: Editor<C>, arrivals: &mut [Arrival]) {
        let Self { queues, illegal, suspects } = self;
        let [mut tests, mut next] = queues.each_mut();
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
        let Ok(_) = editor.flip_illegal(suspects, usize::MAX, &mut always);
        lanes_of(late).for_each(|lane| insert_late(editor.reborrow(), arrivals[lane]));
    }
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
        let (edge, twin, far) = tests.edge(place);
        let is_as_tested = editor.links.link(twin) == Link { apex: far, twin: edge };
        if !is_as_tested || editor.is_new(far) || count > ROOM - 2 {
            suspects.defer(edge);
            continue;
        }
        let Flipped { other, beyond } = editor.flip_outwards(edge, twin);
        editor.vertices[far as usize].corner = other.and_following()[1];
        let (view, [a, b, p, d]) = (editor.view(), tests.points(place));
        next.put(count, view, (edge, beyond[0]), [a, d, p]);
        next.put(count + 1, view, (other, beyond[1]), [d, b, p]);
        count += 2;
    }
    next.count = count;
}

/// Inserts a vertex by itself, from where its triangle used to be.
#[inline(never)]
fn insert_late<C: Coordinate>(mut editor: Editor<C>, Arrival { vertex, position, spare }: Arrival) {
    const BUDGET: usize = 64;
    let view = editor.view();
    let (point, near) = (view.point(vertex), position.edge().expect("it has not been turned away"));
    let position = view.finish_walk(near, point, BUDGET).unwrap_or_else(|| {
        let [from, to] = view.links.ends(near);
        view.straight_walk(from.max(to), point)
    });
    let Ok(()) = editor.insert(vertex, position, spare, &mut Plain);
}
