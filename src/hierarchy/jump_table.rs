//! A grid of starting places, with finer grids inside its crowded cells.
//!
//! An entry is only a guess: it may be missing, or name a slot that has since been reused.

use super::options::{Method, Options};
use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::vector::{between, dot};
use crate::geometry::{Bounds, Coordinate, Point, as_doubles};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot};
use std::hint::select_unpredictable;

/// Below this a descent is as fast.
const FEWEST_VERTICES: usize = 128;
/// A cell with more vertices gets a finer grid. It doubles at each depth, since on curves most
/// cells of every grid stay empty.
const CROWD: usize = 32;
const DEEPEST: usize = 4;
/// Marks an entry as the index of a finer grid.
const FINER: u32 = 1 << 31;

/// How fine a table is.
#[derive(Clone, Copy)]
pub struct Density {
    /// The table is built from every so many slots.
    sampling: usize,
    vertices_per_cell: usize,
}

impl Density {
    /// In curve order, neighbours are close in memory and a few more steps cost little.
    pub const ORDERED: Self = Self { sampling: 2, vertices_per_cell: 4 };
    /// For a small mesh that may be about to double.
    pub const GROWING: Self = Self { sampling: 1, vertices_per_cell: 1 };
}

#[derive(Clone, Copy)]
struct Grid {
    low: [f64; 2],
    cells_per_unit: f64,
    half_cell: f64,
    /// The last column and row.
    last: [f64; 2],
    columns: u32,
    first_cell: u32,
}

impl Grid {
    fn new(bounds: Bounds, cells: usize, first_cell: usize) -> Self {
        let [width, height] = bounds.size.map(|side| side / bounds.longer_side());
        let along_longer = (cells as f64 / (width * height)).sqrt().min(cells as f64);
        let last = [width, height].map(|side| f64::from((side * along_longer) as u32));
        let cells_per_unit = along_longer / bounds.longer_side();
        Self {
            low: bounds.low,
            cells_per_unit,
            half_cell: 0.5 / cells_per_unit,
            last,
            columns: last[0] as u32 + 1,
            first_cell: first_cell as u32,
        }
    }

    fn cell_count(&self) -> usize {
        self.columns as usize * (self.last[1] as usize + 1)
    }

    /// Points beyond the grid go to its outermost cells.
    #[inline(always)]
    fn cell<C: Coordinate>(&self, point: Point<C>) -> usize {
        let [column, row] = [0, 1].map(|axis| {
            Bounds::step(
                (point[axis].into() - self.low[axis]) * self.cells_per_unit,
                self.last[axis],
            )
        });
        (self.first_cell + row * self.columns + column) as usize
    }
}

pub struct JumpTable {
    grids: Vec<Grid>,
    /// A slot, `INFINITE` for none, or a `FINER` grid.
    cells: Vec<u32>,
    edits_left: usize,
}

impl Default for JumpTable {
    fn default() -> Self {
        Self { grids: Vec::new(), cells: Vec::new(), edits_left: FEWEST_VERTICES }
    }
}

impl JumpTable {
    /// A table for `view`; an empty one if it would not pay, or memory is short.
    #[cold]
    pub fn new<C: Coordinate>(view: View<C>, options: &Options, density: Density) -> Self {
        // Building reads every slot, so the edits until the next time must pay for that.
        let edits_left = view.counts.vertices.max(view.vertices.len() / 4).max(FEWEST_VERTICES);
        let empty = || Self { edits_left, ..Self::default() };
        if options.method != Method::Auto || view.counts.vertices < FEWEST_VERTICES {
            return empty();
        }
        let sample = (1..view.vertices.len() as Slot)
            .step_by(density.sampling)
            .filter(|&slot| view.is_live(slot));
        let mut table = empty();
        table
            .add_grid(view, sample, view.counts.vertices, density, 1)
            .map_or_else(|_| empty(), |()| table)
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { grids: memory::copy(&self.grids)?, cells: memory::copy(&self.cells)?, ..*self })
    }

    /// Empties it, ahead of a new one.
    pub fn clear(&mut self) {
        memory::discard(std::mem::take(self).cells);
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.grids) + memory::bytes_of(&self.cells)
    }

    #[inline(always)]
    pub fn is_due(&self) -> bool {
        self.edits_left == 0
    }

    /// A vertex that is probably near `query`: the nearest of those of the four nearest cells. It
    /// starts loading the mesh at each, since the curve may have put them far apart in memory.
    #[inline(always)]
    pub fn start<C: Coordinate>(&self, view: View<C>, query: Point<C>) -> Option<Slot> {
        let ((grid, cell), [x, y]) = (self.leaf(query)?, as_doubles(query));
        let block = grid.cell([x - grid.half_cell, y - grid.half_cell]);
        let offsets = [0, 1, grid.columns, grid.columns + 1];
        let slots = offsets
            .map(|offset| self.cells.get(block + offset as usize).copied().unwrap_or(INFINITE));
        slots.iter().for_each(|&slot| view.prefetch_around(slot, 4));
        let (mut best, mut least) = (self.cells[cell], f64::INFINITY);
        for slot in slots {
            let Some(vertex) = view.vertices.get(slot as usize) else { continue };
            let offset = between([x, y], as_doubles(vertex.point));
            let is_nearer = (dot(offset, offset) < least)
                & (slot != INFINITE)
                & (vertex.corner != HalfEdge::NONE);
            (best, least) =
                select_unpredictable(is_nearer, (slot, dot(offset, offset)), (best, least));
        }
        if best == INFINITE {
            let beside = [cell + 2, cell.wrapping_sub(2), cell + 1, cell.wrapping_sub(1)];
            best = beside
                .into_iter()
                .filter_map(|cell| self.cells.get(cell).copied())
                .find(|&slot| slot != INFINITE)?;
        }
        view.is_live(best).then_some(best)
    }

    /// The entry for `point`, which it starts loading, for a caller with other work to do first.
    #[inline(always)]
    pub fn guess<C: Coordinate>(&self, view: View<C>, point: Point<C>) -> Slot {
        let slot = self.leaf(point).map_or(INFINITE, |(_, cell)| self.cells[cell]);
        view.prefetch_around(slot, 1);
        slot
    }

    #[inline(always)]
    pub fn prefetch<C: Coordinate>(&self, point: Point<C>) {
        self.grids.first().inspect(|root| memory::prefetch(&self.cells, root.cell(point)));
    }

    #[inline(always)]
    pub fn note_insertion<C: Coordinate>(&mut self, point: Point<C>, slot: Slot) {
        self.edits_left = self.edits_left.saturating_sub(1);
        // An older vertex is the better start, since its surroundings are stored beside it.
        if let Some((_, cell)) = self.leaf(point).filter(|&(_, cell)| self.cells[cell] == INFINITE)
        {
            self.cells[cell] = slot;
        }
    }

    /// `neighbor` takes the place of `slot` if it is in the same cell. An entry from elsewhere would
    /// outlive its vertex.
    #[inline(always)]
    pub fn note_removal<C: Coordinate>(&mut self, view: View<C>, slot: Slot, neighbor: Slot) {
        // Twice, so that the table is rebuilt by the time that half of the vertices are gone.
        self.edits_left = self.edits_left.saturating_sub(2);
        let cell_of = |vertex: Slot| self.leaf(view.point(vertex)).map(|(_, cell)| cell);
        if let Some(cell) = cell_of(slot).filter(|&cell| self.cells[cell] == slot) {
            self.cells[cell] = if cell_of(neighbor) == Some(cell) { neighbor } else { INFINITE };
        }
    }

    #[inline(always)]
    fn leaf<C: Coordinate>(&self, point: Point<C>) -> Option<(&Grid, usize)> {
        let mut grid = self.grids.first()?;
        loop {
            let cell = grid.cell(point);
            match self.cells[cell].checked_sub(FINER) {
                Some(finer) => grid = &self.grids[finer as usize],
                None => return Some((grid, cell)),
            }
        }
    }

    fn add_grid<C: Coordinate>(
        &mut self,
        view: View<C>,
        members: impl Iterator<Item = Slot> + Clone,
        vertices: usize,
        density: Density,
        depth: usize,
    ) -> Result<()> {
        let bounds = Bounds::around(members.clone().map(|slot| view.point(slot)));
        let first = self.cells.len();
        let grid = Grid::new(bounds, vertices / density.vertices_per_cell, first);
        memory::push(&mut self.grids, grid)?;
        memory::extend_to(&mut self.cells, first + grid.cell_count(), INFINITE)?;

        let mut counts = memory::zeroed::<u32>(grid.cell_count())?;
        members.clone().for_each(|slot| {
            let cell = grid.cell(view.point(slot));
            self.cells[cell] = slot;
            counts[cell - first] += 1;
        });
        let crowd = ((CROWD << (depth - 1)) / density.sampling) as u32;
        if depth == DEEPEST || counts.iter().all(|&count| count <= crowd) {
            memory::discard(counts);
            return Ok(());
        }

        // Group the members of crowded cells. Each count becomes the end of its cell's group.
        let mut total = 0;
        for count in &mut counts {
            (*count, total) =
                if *count > crowd { (total, total + *count) } else { (u32::MAX, total) };
        }
        let mut crowds = memory::zeroed::<Slot>(total as usize)?;
        members.for_each(|slot| {
            let end = &mut counts[grid.cell(view.point(slot)) - first];
            if *end != u32::MAX {
                crowds[*end as usize] = slot;
                *end += 1;
            }
        });
        let mut start = 0;
        for (cell, &end) in counts.iter().enumerate().filter(|&(_, &end)| end != u32::MAX) {
            let crowd = &crowds[std::mem::replace(&mut start, end as usize)..end as usize];
            self.cells[first + cell] = FINER + self.grids.len() as u32;
            self.add_grid(
                view,
                crowd.iter().copied(),
                crowd.len() * density.sampling,
                density,
                depth + 1,
            )?;
        }
        [counts, crowds].into_iter().for_each(memory::discard);
        Ok(())
    }
}
