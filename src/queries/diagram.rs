//! All Voronoi cells within a rectangle, and whether they fit together.

use super::cell::CellBuilder;
use super::centers::Centers;
use crate::delaunay::View;
use crate::edit::VertexId;
use crate::error::Result;
use crate::geometry::{Coordinate, Point, Rectangle};
use crate::support::{memory, parallel, scramble};
use crate::topology::{HalfEdge, Slot};

/// The cells of a stretch of slots, which one thread takes at a time.
#[derive(Default)]
pub struct Cells {
    /// Each vertex, and where its corners end.
    sites: Vec<(VertexId, usize)>,
    corners: Vec<Point<f64>>,
    /// The sum over their inner edges of a hash that changes its sign with the direction.
    checksum: u64,
}

impl Cells {
    pub fn iter(&self) -> impl Iterator<Item = (VertexId, &[Point<f64>])> {
        let mut start = 0;
        self.sites
            .iter()
            .map(move |&(site, end)| (site, &self.corners[std::mem::replace(&mut start, end)..end]))
    }

    fn push(
        &mut self,
        site: VertexId,
        corners: &[Point<f64>],
        bounds: Rectangle<f64>,
    ) -> Result<()> {
        let hash =
            |[x, y]: Point<f64>| scramble((x + 0.0).to_bits() ^ scramble((y + 0.0).to_bits()));
        for (&from, &to) in corners.last().into_iter().chain(corners).zip(corners) {
            let is_along = |axis: usize| {
                from[axis] == to[axis] && [bounds.low[axis], bounds.high[axis]].contains(&to[axis])
            };
            if !is_along(0) && !is_along(1) {
                let [a, b] = [hash(from), hash(to)];
                let edge =
                    scramble(a ^ b.rotate_left(1)).wrapping_sub(scramble(b ^ a.rotate_left(1)));
                self.checksum = self.checksum.wrapping_add(edge);
            }
        }
        memory::extend(&mut self.corners, corners.iter().copied())?;
        memory::push(&mut self.sites, (site, self.corners.len()))
    }
}

pub struct Diagram {
    pub stretches: Vec<Cells>,
    pub bounds: Rectangle<f64>,
}

impl Diagram {
    /// It is a coverage, or else within rounding of one.
    pub fn new<C: Coordinate>(
        view: View<C>,
        bounds: Rectangle<f64>,
        threads: usize,
    ) -> Result<Self> {
        let merged = Self::with_centers(Centers { view, bounds, merges: true }, threads)?;
        if merged.is_coverage() {
            return Ok(merged);
        }
        // A cluster that has merged only in part leaves cells far across each other.
        drop(merged);
        Self::with_centers(Centers { view, bounds, merges: false }, threads)
    }

    fn with_centers<C: Coordinate>(centers: Centers<C>, threads: usize) -> Result<Self> {
        const STRETCH: usize = 4096;
        let Centers { view, bounds, .. } = centers;
        let all = centers.all(threads)?;
        let starts = (0..view.vertices.len()).step_by(STRETCH);
        let mut stretches = memory::collect(starts.clone().map(|_| Cells::default()))?;
        parallel::for_each(threads, stretches.iter_mut().zip(starts), |(cells, start)| {
            let mut builder = CellBuilder::default();
            for slot in (start as Slot..).take(STRETCH).filter(|&slot| view.is_live(slot)) {
                let corner_of = |edge: HalfEdge| Ok(all[edge.triangle() as usize]);
                cells.push(view.label(slot), builder.corners(centers, slot, corner_of)?, bounds)?;
            }
            Ok(())
        })?;
        Ok(Self { stretches, bounds })
    }

    /// Whether each inner edge has its twin, as far as a hash of 64 bits can tell. Convex cells
    /// then tile the rectangle.
    pub fn is_coverage(&self) -> bool {
        self.stretches.iter().fold(0, |sum, cells| cells.checksum.wrapping_add(sum)) == 0
    }
}
