//! From the source and the options to all that is to be written.

use super::arguments::{Arguments, OutputFormat};
use super::cells::{Clip, voronoi_cells};
use super::domain::{Domain, constrain};
use super::grid::{height_grid, lay_out};
use super::heights::{drape, has_own_z, repeats, settle_crossings, settle_repeats};
use super::memory;
use super::meshing::{Meshed, refine};
use super::progress::Progress;
use super::seeds::{Seeds, find_seeds};
use super::source::{ALL_TOO_LONG, GRID_NEEDS_Z, ON_ONE_LINE, Source};
use super::targets::{Product, Target};
use super::tiles::Tiled;
use crate::formats::surface::{Area, Grid};
use crate::formats::text::{Fault, FileError};
use crate::formats::triangle::Contents;
use crate::indexed::{Builder, Vertices};
use crate::{Error, Mesh, Options, Rectangle};

/// What no target needs stays empty.
#[derive(Default)]
pub struct Products {
    pub meshed: Meshed,
    pub seeds: Seeds,
    pub outline: Vec<Area>,
    pub cells: Vec<Area>,
    pub grid: Grid,
    pub heights: Vec<f64>,
    /// Of the heights, unless all are NaN.
    pub lowest: Option<f64>,
    /// The mesh and the heights, if they are on disk instead.
    pub tiled: Option<Tiled>,
    /// Points of the input that repeat another. Shared corners do not count.
    pub repeats: usize,
    /// Of repeats with another z.
    pub conflict: Option<Fault>,
    /// Vertices without a z that lie beyond those with one.
    pub extrapolated: usize,
    /// Those of lines that have different heights there.
    pub uneven_crossings: usize,
    pub points_without_cells: usize,
}

/// Why there are no products.
struct Failure(String);

impl<Cause: ToString> From<Cause> for Failure {
    fn from(cause: Cause) -> Self {
        Self(cause.to_string())
    }
}

impl Products {
    pub fn new(
        source: &Source,
        arguments: &Arguments,
        targets: &[Target],
        progress: &Progress,
    ) -> Result<Self, FileError> {
        let job = Job { source, arguments, targets, progress };
        job.run().map_err(|Failure(cause)| source.fault(cause))
    }

    pub fn of_tiles(mut tiled: Tiled) -> Self {
        let mut meshed = Meshed::default();
        meshed.vertices_outside = tiled.vertices_outside;
        let (grid, lowest, repeats) = (tiled.grid, tiled.lowest, tiled.repeats);
        let conflict = tiled.conflict.take();
        Self { meshed, grid, lowest, repeats, conflict, tiled: Some(tiled), ..Self::default() }
    }

    /// The vertices and the triangles of the mesh.
    pub fn counts(&self) -> [usize; 2] {
        let mesh = &self.meshed.mesh;
        self.tiled.as_ref().map_or([mesh.vertices.len(), mesh.triangles.len()], Tiled::counts)
    }
}

struct Job<'a> {
    source: &'a Source,
    arguments: &'a Arguments,
    targets: &'a [Target],
    progress: &'a Progress,
}

impl Job<'_> {
    fn run(&self) -> Result<Products, Failure> {
        let (source, arguments, mut products) = (self.source, self.arguments, Products::default());
        self.progress.step("triangulating");
        memory::blame("while triangulating");
        let Contents { points, point_attributes, point_markers, holes, regions, .. } =
            &source.data.lists;
        let vertices = Vertices::new(points, point_attributes.borrowed(), point_markers)?;
        let mut builder = Builder::new(vertices, None, self.options())?;

        let repeats = repeats(&builder);
        products.repeats = repeats.iter().filter(|&&[copy, _]| !source.is_corner[copy]).count();
        products.conflict =
            settle_repeats(&mut builder, &repeats, source, arguments.table.repeated_z);
        let has_shapes = !source.data.lines.is_empty() || !source.data.polygons.is_empty();
        let own_z =
            source.data.height.filter(|_| has_shapes).map(|at| (at, has_own_z(&builder, at)));
        products.extrapolated = drape(&mut builder, self.options())?;

        let domain = self.constrain(&mut builder)?;
        if let Some((column, has_own_z)) = own_z {
            products.uneven_crossings = settle_crossings(&mut builder, column, &has_own_z)?;
        }
        // Refinement would only add corners to these, and blur the surface.
        self.read_off(&builder, &mut products)?;
        if self.wants(Product::Mesh) {
            refine(&mut builder, &arguments.mesh, self.progress)?;
        }
        memory::blame("while listing the triangles");
        let writes_poly = self.targets.iter().any(|target| target.format == OutputFormat::Poly);
        if source.data.is_outline {
            products.seeds = Seeds { holes: holes.clone(), regions: regions.clone() };
        } else if self.is_trimmed() && writes_poly {
            products.seeds = find_seeds(&mut builder.mesh, &domain.regions)?;
        }
        products.meshed =
            Meshed::new(builder, domain, source, &repeats, arguments.mesh.drop_unused)?;
        if !products.meshed.heights.iter().all(|height| height.is_finite()) {
            return Err("z is too large to be carried to new vertices: see --no-z".into());
        }
        Ok(products)
    }

    fn options(&self) -> Options {
        Options::default().with_threads(self.arguments.threads)
    }

    fn wants(&self, product: Product) -> bool {
        product.is_among(self.targets)
    }

    /// Whether the mesh may be less than the convex hull.
    fn is_trimmed(&self) -> bool {
        self.source.is_bounded() || self.arguments.domain.max_edge.is_some()
    }

    fn constrain(&self, builder: &mut Builder) -> Result<Domain, Failure> {
        let (source, arguments) = (self.source, &self.arguments.domain);
        if builder.mesh.triangle_count() == 0 {
            let only_cells = self.targets.iter().all(|target| target.product == Product::Cells);
            return match source.data.points().len() {
                1.. if only_cells && !self.is_trimmed() => Ok(Domain::default()),
                0 => Err("there are no points in it".into()),
                1 | 2 => Err("at least three vertices are needed".into()),
                _ => Err(ON_ONE_LINE.into()),
            };
        }
        let domain = constrain(builder, source, arguments, self.arguments.mesh.region_areas)?;
        let cause = match arguments {
            _ if builder.mesh.triangle_count() > 0 => return Ok(domain),
            _ if arguments.max_edge.is_some() => ALL_TOO_LONG,
            _ if arguments.boundary.is_some() => "--boundary encloses nothing: do its lines close?",
            _ if arguments.convex_hull => "there are no triangles: the holes take them all",
            _ if source.data.is_outline => {
                "the segments enclose nothing but holes: see --convex-hull"
            }
            _ => "the polygons have no area: see --convex-hull",
        };
        Err(cause.into())
    }

    /// Makes all but the mesh itself.
    fn read_off(&self, builder: &Builder, products: &mut Products) -> Result<(), Failure> {
        let (source, arguments) = (self.source, &self.arguments.products);
        let needs_extent = self.wants(Product::Cells) || self.wants(Product::Grid);
        if self.wants(Product::Outline) || (needs_extent && self.is_trimmed()) {
            products.outline = outline(&builder.mesh)?;
        }
        if self.wants(Product::Cells) {
            self.progress.step("making cells");
            memory::blame("while making the cells for --voronoi");
            let otherwise =
                if self.is_trimmed() { Clip::Outline(&products.outline) } else { Clip::Margin };
            let clip = arguments.extent.map_or(otherwise, Clip::Rectangle);
            (products.cells, products.points_without_cells) =
                voronoi_cells(builder, source, clip, self.options())?;
        }
        if self.wants(Product::Grid) {
            self.progress.step("interpolating");
            memory::blame("while making the grid: see --cell-size");
            let column = source.data.height.ok_or(GRID_NEEDS_Z)?;
            let around = match self.is_trimmed() {
                true => Rectangle::around(
                    products.outline.iter().flat_map(Area::rings).flatten().copied(),
                ),
                false => Rectangle::around(source.data.points().iter().copied()),
            };
            let grid = lay_out(around, builder.mesh.vertex_count(), arguments, 8.0)?;
            let heights =
                height_grid(builder, column, &grid, arguments.interpolation, self.options())?;
            products.lowest = heights.iter().copied().filter(|z| !z.is_nan()).reduce(f64::min);
            (products.grid, products.heights) = (grid, heights);
        }
        Ok(())
    }
}

fn outline(mesh: &Mesh<f64>) -> Result<Vec<Area>, Error> {
    let points = |ring: Vec<_>| ring.into_iter().map(|id| mesh.point(id)).collect();
    let area = |rings: Vec<_>| {
        Ok(Area {
            parts: vec![rings.into_iter().map(points).collect::<Result<_, _>>()?],
            site: None,
        })
    };
    mesh.boundary()?.into_iter().map(area).collect()
}
