//! What is kept of the triangles as they become final.

use super::raster::{Sample, rasterize};
use super::sites::Site;
use crate::commands::delhier::budget::Budget;
use crate::formats::spool::Spool;
use crate::formats::surface::Grid;
use crate::geometry::is_within;
use crate::parts::extent::Extent;
use std::io::Result;

pub struct Sink {
    max_edge: Option<f64>,
    /// The triangles are listed only if they are needed.
    is_listing: bool,
    grid: Option<Grid>,
    pub count: usize,
    pub triangles: Spool<[u32; 3]>,
    /// The vertices of the hull, and of triangles with too long an edge.
    pub rim: Spool<u32>,
    pub samples: Spool<Sample>,
    /// Of the triangles, if some may be left out.
    pub extent: Extent,
}

impl Sink {
    pub fn new(
        max_edge: Option<f64>,
        wants_mesh: bool,
        grid: Option<Grid>,
        budget: &Budget,
    ) -> Self {
        Self {
            max_edge,
            is_listing: wants_mesh || max_edge.is_some(),
            grid,
            count: 0,
            triangles: Spool::new(&budget.folder),
            rim: Spool::new(&budget.folder),
            samples: Spool::new(&budget.folder),
            extent: Extent::new(),
        }
    }

    #[inline]
    pub fn add(&mut self, corners: [Site; 3]) -> Result<()> {
        let indexes = corners.map(|corner| corner.tag.index);
        if let Some(length) = self.max_edge {
            let [a, b, c] = corners.map(|corner| corner.point);
            if ![[a, b], [b, c], [c, a]].into_iter().all(|[from, to]| is_within(from, to, length)) {
                return self.rim.extend(&indexes);
            }
            [a, b, c].into_iter().for_each(|point| self.extent.add(point));
        }
        self.count += 1;
        if let Some(grid) = &self.grid {
            rasterize(grid, corners, |sample| self.samples.push(sample))?;
        }
        if self.is_listing { self.triangles.push(indexes) } else { Ok(()) }
    }
}
