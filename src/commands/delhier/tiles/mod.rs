//! Meshing more points than fit in memory, by the scheme of [`parts`](crate::parts). All that grows
//! with the input is in temporary files:
//!
//! ```text
//!    points --sort--> tiles --triangulate--> triangles --> mesh files
//!                                        \--> samples ---> heights --> grid file
//! ```

mod bands;
mod raster;
mod sink;
mod sites;
mod tiled;
mod tree;
mod vertex_sets;
mod walk;

pub use tiled::Tiled;

use super::arguments::Arguments;
use super::budget::Budget;
use super::grid::lay_out;
use super::heights::ABOUT_CONFLICTS;
use super::memory;
use super::progress::Progress;
use super::source::{ALL_TOO_LONG, GRID_NEEDS_Z, ON_ONE_LINE, Source};
use super::targets::{Product, Target};
use crate::formats::Overflow;
use crate::formats::spool::Spool;
use crate::formats::surface::Grid;
use crate::formats::text::{FileError, Tally};
use crate::parts::extent::Extent;
use crate::{Options, Rectangle};
use sink::Sink;
use sites::{Repeats, sites};
use tree::Tree;
use vertex_sets::{Renumbering, memberships};
use walk::{Stop, Walk};

pub struct Job<'a> {
    pub source: &'a Source,
    pub arguments: &'a Arguments,
    pub targets: &'a [Target],
    pub budget: &'a Budget,
    pub progress: &'a Progress,
}

/// What one pass over the tiles gives.
struct Pass {
    sink: Sink,
    repeats: Repeats,
    tiles: usize,
}

impl Job<'_> {
    pub fn run(&self, input: Overflow) -> Result<Tiled, FileError> {
        memory::blame("while triangulating tiles");
        self.mesh(input).map_err(|stop| match stop {
            Stop::Disk(error) => self.budget.disk_fault(&error),
            Stop::Refused(cause) => self.source.fault(cause),
        })
    }

    fn mesh(&self, mut input: Overflow) -> Result<Tiled, Stop> {
        let (count, height) = (input.points.len(), self.source.data.height);
        let bounds = self.check(&input)?;
        let mut grid = match self.grid(bounds, count) {
            // The grid may be too large only because of points that the mesh will leave out.
            Err(_) if self.arguments.domain.max_edge.is_some() => None,
            guess => guess?,
        };
        let mut pass = self.pass(&input, bounds, grid)?;
        if pass.sink.count == 0 {
            return Err(Stop::Refused(ALL_TOO_LONG.into()));
        }
        // Where the cells are depends on what the mesh covers and on its distinct points. Those are
        // known only now, and seldom make a difference.
        let covered = self.arguments.domain.max_edge.map_or(bounds, |_| pass.sink.extent.bounds());
        let true_grid = self.grid(covered, count - pass.repeats.count)?;
        if true_grid != grid {
            drop(pass);
            (grid, pass) = (true_grid, self.pass(&input, bounds, true_grid)?);
        }
        let Pass { sink, repeats, tiles } = pass;

        self.progress.step("gathering");
        for tag in repeats.changed.items() {
            let tag = tag?;
            input.attributes.set(tag.index as usize * input.width + height.unwrap_or(0), tag.z)?;
        }
        let (grid, mut heights) = (grid.unwrap_or_default(), Spool::new(&self.budget.folder));
        bands::assemble(sink.samples, 0..grid.cell_count(), self.budget, &mut heights)?;
        let lowest = heights.items().try_fold(f64::NAN, |lowest, z| z.map(|z| z.min(lowest)))?;
        let (set_bytes, mut used) = (self.budget.bytes / 4, count - repeats.count);
        if self.arguments.domain.max_edge.is_some() {
            let members = memberships(&sink.triangles, count, set_bytes);
            used = members.map(|is_used| is_used.map(usize::from)).sum::<Result<_, _>>()?;
        }
        let renumbering = self.drops_unused().then(|| Renumbering::new(&sink.triangles, count));
        Ok(Tiled {
            input,
            height,
            base: self.source.data.lists.base,
            triangle_count: sink.count,
            renumbering: renumbering.transpose()?,
            triangles: sink.triangles,
            rim: sink.rim,
            heights,
            set_bytes,
            grid,
            lowest: Some(lowest).filter(|z| !z.is_nan()),
            tiles,
            repeats: repeats.count,
            conflict: repeats.conflicts.report(ABOUT_CONFLICTS),
            vertices_outside: count - repeats.count - used,
        })
    }

    /// Refuses early what is bound to fail, and returns the bounds of the points.
    fn check(&self, input: &Overflow) -> Result<Rectangle<f64>, Stop> {
        let (count, mut extent) = (input.points.len(), Extent::new());
        input.points.items().try_for_each(|point| point.map(|point| extent.add(point)))?;
        // The other half is for the two sets of vertices that a `.node` file needs.
        let numbers = 2 * Renumbering::bytes_for(count);
        Err(Stop::Refused(if count > i32::MAX as usize {
            format!("it has {count} points, and the output can number only {}", i32::MAX)
        } else if extent.is_collinear() {
            ON_ONE_LINE.into()
        } else if self.wants(Product::Grid) && self.source.data.height.is_none() {
            GRID_NEEDS_Z.into()
        } else if self.drops_unused() && numbers > self.budget.bytes {
            format!("--drop-unused needs --max-memory of at least {}", Budget::for_bytes(numbers))
        } else {
            return Ok(extent.bounds());
        }))
    }

    fn pass(
        &self,
        input: &Overflow,
        bounds: Rectangle<f64>,
        grid: Option<Grid>,
    ) -> Result<Pass, Stop> {
        let &Self { arguments, budget, progress, .. } = self;
        let (count, sites) = (input.points.len(), || sites(input, self.source.data.height));
        let mut repeats = Repeats {
            choice: arguments.table.repeated_z,
            count: 0,
            conflicts: Tally::default(),
            changed: Spool::new(&budget.folder),
        };
        progress.points("sorting into tiles", Some(count));
        let mut tree = Tree::new(sites(), count, bounds, budget)?;
        tree.fill(sites().inspect(|_| progress.advance(1)), &mut repeats)?;

        progress.points("triangulating tiles", Some(count - repeats.count));
        let wants_mesh = self.wants(Product::Mesh);
        let mut sink = Sink::new(arguments.domain.max_edge, wants_mesh, grid, budget);
        let mut walk = Walk {
            budget,
            options: Options::default().with_threads(arguments.threads),
            progress,
            repeats: &mut repeats,
            sink: &mut sink,
            others: Vec::new(),
            tiles: 0,
        };
        let (hull, tiles) = (walk.visit(tree, bounds)?, walk.tiles);
        hull.sites.iter().try_for_each(|site| sink.rim.push(site.tag.index))?;
        Ok(Pass { sink, repeats, tiles })
    }

    fn grid(&self, around: Rectangle<f64>, points: usize) -> Result<Option<Grid>, Stop> {
        let lay_out = || lay_out(around, points, &self.arguments.products, 0.0);
        self.wants(Product::Grid).then(lay_out).transpose().map_err(Stop::Refused)
    }

    fn drops_unused(&self) -> bool {
        self.arguments.mesh.drop_unused && self.wants(Product::Mesh)
    }

    fn wants(&self, product: Product) -> bool {
        product.is_among(self.targets)
    }
}
