//! How `--max-memory` is spent, and what it rules out.

use super::arguments::{Arguments, Interpolation, OutputFormat};
use super::grid::lay_out;
use super::memory;
use super::progress::Progress;
use super::source::Source;
use super::targets::{Product, Target};
use crate::Rectangle;
use crate::formats::text::FileError;
use crate::formats::{Allowance, Overflow};
use std::io;
use std::path::Path;
use std::sync::Arc;

/// The program itself, its stacks, and what the allocator keeps for later.
const OUTSIDE_THE_HEAP: usize = 9 << 20;
/// The buffers of temporary files and of the output, and a sample of the points.
const BUFFERS: usize = 7 << 20;
/// More than a point takes at the height of a run in memory, with the room that lists grow into.
const POINT_BYTES: usize = 400;
/// The same for a cell of a grid.
const CELL_BYTES: usize = 16;
/// More than a point takes in a tile.
const SITE_BYTES: usize = 160;

pub struct Budget {
    /// What the lists of a step may take together.
    pub bytes: usize,
    /// For temporary files.
    pub folder: Arc<Path>,
    allows_tiles: bool,
}

impl Budget {
    /// Holds the process to `--max-memory`, if that is given.
    pub fn enforce(arguments: &Arguments, targets: &[Target]) -> Option<Self> {
        let heap = arguments.max_memory.map(|limit| limit - limit / 32 - OUTSIDE_THE_HEAP)?;
        let obstacle = needs_whole_mesh(arguments, targets);
        let why = obstacle.unwrap_or("lines, polygons, or huge lines or records of text");
        memory::limit(heap, format!("raise --max-memory, since tiles on disk cannot serve {why}"));
        let folder = temporary_folder(targets);
        Some(Self { bytes: heap - BUFFERS, folder, allows_tiles: obstacle.is_none() })
    }

    pub fn allowance(&self, progress: &Progress) -> Allowance {
        Allowance {
            folder: self.folder.clone(),
            file_bytes: self.bytes / 8,
            points: if self.allows_tiles { self.bytes / POINT_BYTES } else { usize::MAX },
            progress: progress.position.clone(),
        }
    }

    /// The points, if they are to go to tiles: because the reader found them too many, or because
    /// their grid would not fit.
    pub fn points_for_tiles(
        &self,
        source: &mut Source,
        arguments: &Arguments,
        targets: &[Target],
    ) -> Result<Option<Overflow>, FileError> {
        let (data, count) = (&source.data, source.input_count);
        let has_large_grid = || {
            let around = Rectangle::around(data.points().iter().copied());
            let grid = lay_out(around, count, &arguments.products, 0.0);
            grid.is_ok_and(|grid| {
                grid.cell_count() > self.bytes.saturating_sub(count * POINT_BYTES) / CELL_BYTES
            })
        };
        if !(self.allows_tiles
            && Product::Grid.is_among(targets)
            && count > 0
            && !source.has_segments()
            && (0..count).all(|point| data.z(point).is_some())
            && has_large_grid())
        {
            return Ok(source.data.overflow.take());
        }
        let mut overflow = Overflow::new(&self.folder);
        let stored = overflow.extend(&data.lists, true);
        stored.map(|()| Some(overflow)).map_err(|error| self.disk_fault(&error))
    }

    pub fn disk_fault(&self, error: &io::Error) -> FileError {
        FileError::io(self.folder.display(), "write a temporary file", error)
    }

    /// The most points in a tile.
    pub fn capacity(&self) -> usize {
        (self.bytes / SITE_BYTES).min(crate::MAX_VERTICES)
    }

    /// The `--max-memory` that gives tiles of so many points.
    pub fn for_capacity(points: usize) -> String {
        Self::for_bytes(points.saturating_mul(SITE_BYTES))
    }

    /// The `--max-memory` that leaves so many bytes for lists.
    pub fn for_bytes(bytes: usize) -> String {
        let limit = (bytes as u64 + (OUTSIDE_THE_HEAP + BUFFERS) as u64) * 32 / 31;
        format!("{}M", (limit >> 20) + 1)
    }
}

/// Beside the output, since the system's own folder is often small, or is itself in memory.
fn temporary_folder(targets: &[Target]) -> Arc<Path> {
    let is_plain = |path: &&Path| path.metadata().map_or(true, |it| it.is_file());
    let files = targets.iter().filter_map(|target| target.path.as_deref()).filter(is_plain);
    let beside = files.filter(|path| !path.starts_with("/dev")).find_map(Path::parent);
    match beside.filter(|_| std::env::var_os("TMPDIR").is_none_or(|it| it.is_empty())) {
        Some(folder) if folder == Path::new("") => Path::new(".").into(),
        Some(folder) => folder.into(),
        None => std::env::temp_dir().into(),
    }
}

/// An option or an output that tiles cannot serve.
fn needs_whole_mesh(arguments: &Arguments, targets: &[Target]) -> Option<&'static str> {
    use OutputFormat::{Asc, Ele, Node, Obj, Ply};
    let (domain, mesh) = (&arguments.domain, &arguments.mesh);
    let is_other = |target: &Target| !matches!(target.format, Obj | Ply | Node | Ele | Asc);
    let obstacles = [
        (domain.boundary.is_some(), "--boundary"),
        (!domain.breaklines.is_empty(), "--breaklines"),
        (domain.no_holes, "--no-holes"),
        (mesh.min_angle.is_some(), "--min-angle"),
        (mesh.max_area.is_some(), "--max-area"),
        (mesh.region_areas, "--region-areas"),
        (mesh.conforming, "--conforming"),
        (arguments.table.label.is_some(), "--label"),
        (
            arguments.products.interpolation == Some(Interpolation::Natural),
            "--interpolation natural",
        ),
        (Product::Outline.is_among(targets), "--outline"),
        (Product::Cells.is_among(targets), "--voronoi"),
        (targets.iter().any(is_other), "outputs other than .obj, .ply, .node, .ele and .asc"),
    ];
    obstacles.into_iter().find(|&(is_given, _)| is_given).map(|(_, name)| name)
}
