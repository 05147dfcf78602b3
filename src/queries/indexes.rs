//! Indexes that queries build when the hierarchy serves them badly, and that last until the next
//! edit. Each is built only once slow queries have spent about as much time as it costs, so it
//! can waste no more than a constant factor.
//!
//! Queries share the mesh, and never wait for each other here. If memory is short they go on
//! without.

use super::ray_shooting::EdgeSample;
use crate::delaunay::{Position, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Point};
use crate::hierarchy::{DESCENT_BUDGET, Hierarchy, Method};
use crate::support::memory;
use crate::topology::INFINITE;
use std::panic::RefUnwindSafe;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Each sample of edges is four times as large as the one before.
const SAMPLES: usize = 10;
const SMALLEST_SAMPLE: usize = 64;
/// What a sampled edge costs, in steps of a walk. Measured on wheels and combs.
const STEPS_PER_EDGE: usize = 32;
/// No sample is made finer than this, in half-edges for each that is drawn.
const FINEST: usize = 16;
/// The triangles searched in vain, for each vertex, before the vertices are triangulated again.
/// That is about a third of its cost, since queries that have been slow so far tend to go on.
const TRIANGLES_PER_VERTEX: usize = 2;

pub struct Indexes<C> {
    /// Steps of long walks, and triangles of long searches for vertices, since the last edit.
    steps: AtomicUsize,
    triangles: AtomicUsize,
    /// How many of `samples` some thread has set out to build.
    started: AtomicUsize,
    samples: [OnceLock<EdgeSample<C>>; SAMPLES],
    delaunay: OnceLock<Hierarchy<C>>,
}

// A `OnceLock` would ask more of `C` than a mesh has promised its callers to.
impl<C: RefUnwindSafe> RefUnwindSafe for Indexes<C> {}

// SAFETY: what a `OnceLock` adds is `Send`. Only a `Coordinate` has indexes, and it is that too.
#[allow(unsafe_code)]
unsafe impl<C: Sync> Sync for Indexes<C> {}

impl<C: Coordinate> Indexes<C> {
    pub fn new() -> Self {
        Self {
            steps: AtomicUsize::new(0),
            triangles: AtomicUsize::new(0),
            started: AtomicUsize::new(0),
            samples: [const { OnceLock::new() }; SAMPLES],
            delaunay: OnceLock::new(),
        }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        if *self.steps.get_mut() | *self.triangles.get_mut() != 0 {
            self.drop_all();
        }
    }

    #[cold]
    fn drop_all(&mut self) {
        *self = Self::new();
    }

    pub fn heap_bytes(&self) -> usize {
        let samples = self.samples.iter().filter_map(OnceLock::get).map(EdgeSample::heap_bytes);
        samples.sum::<usize>() + self.delaunay.get().map_or(0, Hierarchy::heap_bytes)
    }

    /// The position of a query that no short walk has found.
    #[inline(never)]
    pub fn locate(&self, hierarchy: &Hierarchy<C>, query: Point<C>) -> Position {
        let view = hierarchy.base.view();
        if hierarchy.options.method != Method::Auto || view.counts.is_collinear() {
            return hierarchy.descend(query, INFINITE);
        }
        // A fine sample has shorter walks than a descent that gives up.
        let finest = self.finest_sample();
        let is_fine = finest.is_some_and(|(size, _)| view.links.len() / size <= DESCENT_BUDGET);
        if !is_fine {
            if let Some(position) = hierarchy.try_to_descend(query) {
                return position;
            }
            self.charge_steps(view, DESCENT_BUDGET);
        }
        match self.finest_sample().and_then(|(_, sample)| sample.locate(view, query)) {
            Some((position, steps)) => {
                self.charge_steps(view, steps.saturating_sub(FINEST));
                position
            }
            None => hierarchy.descend(query, INFINITE),
        }
    }

    /// With its size.
    fn finest_sample(&self) -> Option<(usize, &EdgeSample<C>)> {
        let mut started = (0..self.started.load(Relaxed)).rev();
        started.find_map(|rank| Some((SMALLEST_SAMPLE << (2 * rank), self.samples[rank].get()?)))
    }

    fn charge_steps(&self, view: View<C>, steps: usize) {
        let rank = self.started.load(Relaxed);
        let size = SMALLEST_SAMPLE << (2 * rank);
        if rank < SAMPLES
            && size <= view.links.len() / FINEST
            && self.steps.fetch_add(steps, Relaxed) / STEPS_PER_EDGE >= size
            && self.started.compare_exchange(rank, rank + 1, Relaxed, Relaxed).is_ok()
            && let Ok(sample) = EdgeSample::new(view, size)
        {
            self.samples[rank].get_or_init(|| sample);
        }
    }

    /// The Delaunay triangulation of a constrained mesh's vertices, with their ids as labels.
    #[inline]
    pub fn delaunay(&self) -> Option<&Hierarchy<C>> {
        self.delaunay.get()
    }

    /// Notes that a search for vertices among constraints has visited so many triangles.
    pub fn charge_triangles(&self, hierarchy: &Hierarchy<C>, triangles: usize) {
        let price = TRIANGLES_PER_VERTEX * hierarchy.base.len();
        if triangles > 0
            && let Some(left) = price.checked_sub(self.triangles.fetch_add(triangles, Relaxed))
            && triangles > left
            && let Ok(delaunay) = triangulate_vertices(hierarchy)
        {
            self.delaunay.get_or_init(|| delaunay);
        }
    }
}

#[cold]
fn triangulate_vertices<C: Coordinate>(hierarchy: &Hierarchy<C>) -> Result<Hierarchy<C>> {
    let view = hierarchy.base.view();
    let mut slots = memory::with_capacity(view.counts.vertices)?;
    slots.extend(view.slots());
    // Ties may go by the order of insertion.
    slots.sort_unstable_by_key(|&slot| view.ranks.get(slot as usize));
    let mut delaunay = Hierarchy::new(hierarchy.options);
    delaunay.load(&memory::collect(slots.iter().map(|&slot| view.point(slot)))?)?;
    delaunay.base.relabel(|index| view.label(slots[index as usize]));
    Ok(delaunay)
}
