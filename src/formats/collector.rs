//! Filling a dataset, whose points go to disk once there are more than are allowed in memory.

use super::dataset::Dataset;
use super::overflow::{Allowance, Overflow};
use super::text::Fault;
use crate::Point;
use std::sync::atomic::Ordering;

/// The most points that wait in memory, once others are on disk.
const BATCH: usize = 1024;

#[derive(Debug)]
pub struct Collector {
    /// Its lists hold the points that are not on disk, and always the last that was added.
    pub data: Dataset,
    allowance: Option<Allowance>,
    /// How many points the lists may hold.
    most: usize,
    /// No z will be used, so none goes to disk.
    drops_z: bool,
}

impl Collector {
    /// Without an allowance, all points stay in memory.
    pub fn new(allowance: Option<Allowance>, drops_z: bool) -> Self {
        let most = allowance.as_ref().map_or(usize::MAX, |allowance| allowance.points);
        Self { data: Dataset::default(), allowance, most, drops_z }
    }

    /// The points so far, wherever they are.
    pub fn count(&self) -> usize {
        self.data.point_count()
    }

    /// See [`Dataset::push`].
    #[inline]
    pub fn push(&mut self, point: Point<f64>, z: Option<f64>) -> Result<(), Fault> {
        self.make_room()?;
        self.data.push(point, z);
        Ok(())
    }

    /// See [`Dataset::push_from_line`].
    #[inline]
    pub fn push_from_line(
        &mut self,
        line: usize,
        point: Point<f64>,
        z: Option<f64>,
    ) -> Result<(), Fault> {
        self.make_room()?;
        self.data.push_from_line(line, point, z);
        Ok(())
    }

    /// Notes one of GMT's `>` rows.
    pub fn push_break(&mut self) {
        if self.data.overflow.is_none() {
            self.data.breaks.push(self.data.points().len());
        }
    }

    /// To be called when another point is due. Tells how many may be added to the lists.
    #[inline]
    pub fn make_room(&mut self) -> Result<usize, Fault> {
        if self.data.points().len() >= self.most {
            self.move_to_disk()?;
        }
        Ok(self.most - self.data.points().len())
    }

    /// Keeps all points in memory from now on, as lines and polygons need. False if it is too late.
    pub fn stay_in_memory(&mut self) -> bool {
        let is_in_time = self.data.overflow.is_none();
        if is_in_time {
            self.most = usize::MAX;
        }
        is_in_time
    }

    pub fn finish(mut self) -> Result<Dataset, Fault> {
        if self.data.overflow.is_some() {
            self.move_to_disk()?;
        }
        Ok(self.data)
    }

    #[cold]
    fn move_to_disk(&mut self) -> Result<(), Fault> {
        let Some(allowance) = &self.allowance else { return Ok(()) };
        self.data.check_finite()?;
        let is_flat = self.drops_z && self.data.height.is_some();
        if !is_flat {
            self.check_heights()?;
        }
        let (lists, folder) = (&self.data.lists, &allowance.folder);
        let overflow = self.data.overflow.get_or_insert_with(|| Overflow::new(folder));
        overflow.extend(lists, !is_flat).map_err(|error| allowance.unwritable(&error))?;
        allowance.progress.fetch_add(lists.points.len() as u64, Ordering::Relaxed);
        self.most = self.most.clamp(1, BATCH);
        self.data.forget_points();
        Ok(())
    }

    /// A missing z is taken from the surface through all the others, which tiles do not have.
    fn check_heights(&self) -> Result<(), Fault> {
        let data = &self.data;
        if data.height.is_none() {
            return Ok(());
        }
        let on_disk = data.point_count() - data.points().len();
        let (number, line) = match (0..data.points().len()).find(|&at| data.z(at).is_none()) {
            _ if on_disk > 0 && data.overflow.as_ref().is_some_and(|it| it.width == 0) => (1, None),
            Some(at) => (on_disk + at + 1, data.line_of(at)),
            None => return Ok(()),
        };
        let advice = "--max-memory needs a z for all points, or --no-z";
        Err(Fault { line, cause: format!("point {number} has no z, and others have: {advice}") })
    }
}
