//! Batches of insertions, removals and queries, each taken in an order that keeps them close.

use super::curve;
use super::jump_table::{Density, JumpTable};
use super::levels::Hierarchy;
use super::load::{Duplicate, drop_duplicates, load_level};
use super::options::Method;
use super::partition::labelled;
use super::rounds::Rounds;
use super::upper::UpperLevel;
use crate::delaunay::{Level, Vertex, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Point, Points};
use crate::support::{memory, parallel};
use crate::topology::{INFINITE, Slot};
use rand::Rng;
use std::ops::Range;

impl<C: Coordinate> Hierarchy<C> {
    /// Replaces the contents by `points`, of which there is at least one, labelled by index.
    pub fn load(&mut self, points: &(impl Points<C> + ?Sized)) -> Result<Vec<Duplicate>> {
        let mut loaded = Self::new(self.options);
        let threads = self.options.thread_count();
        let duplicates;
        (loaded.base, duplicates) =
            load_level(points, self.base.ranks.is_some(), threads, loaded.random.next_u64())?;
        loaded.base.reserve(self.base.capacity().saturating_sub(loaded.base.len()))?;
        let base = std::mem::replace(&mut loaded.base, Level::new(false));

        enum Task<'a, C> {
            Levels(&'a mut Hierarchy<C>),
            Table(&'a mut JumpTable),
        }
        let mut table = JumpTable::default();
        let tasks = [Task::Levels(&mut loaded), Task::Table(&mut table)];
        parallel::for_each(parallel::worthwhile(threads, base.len()), tasks.into_iter(), |task| {
            match task {
                Task::Levels(loaded) => loaded.load_upper_levels(&base, (threads - 1).max(1))?,
                Task::Table(table) => {
                    *table = JumpTable::new(base.view(), &self.options, Density::LOADED)
                }
            }
            Ok(())
        })?;
        *self = Self { base, table, ..loaded };
        Ok(duplicates)
    }

    /// As [`note_insertion`](Self::note_insertion) on each; if they are many, it starts afresh.
    pub fn note_insertions(&mut self, slots: &[Slot]) {
        if slots.len() <= self.base.vertices.len() / 4 {
            return slots.iter().for_each(|&slot| self.note_insertion(slot));
        }
        let base = std::mem::replace(&mut self.base, Level::new(false));
        self.upper.clear();
        let _levels_are_optional = self.load_upper_levels(&base, 1);
        self.table = JumpTable::new(base.view(), &self.options, Density::LOADED);
        self.base = base;
    }

    fn load_upper_levels(&mut self, base: &Level<C>, threads: usize) -> Result<()> {
        loop {
            let height = self.upper.len();
            let slots = self.upper.last().map_or(base, |upper| &upper.level).vertices.len();
            let mut sample = Vec::new();
            for slot in 1..slots as Slot {
                if self.rises_above(height) {
                    memory::push(&mut sample, slot)?;
                }
            }
            let below = self.upper.last().map_or(base, |upper| &upper.level).view();
            sample.retain(|&slot| below.is_live(slot));
            if sample.is_empty() {
                return Ok(());
            } else if self.options.method == Method::Auto {
                add_hubs(below, &mut sample)?;
            }
            let points = memory::collect(sample.iter().map(|&slot| below.point(slot)))?;
            let (mut level, _) = load_level(&points, false, threads, self.random.next_u64())?;
            level.relabel(|index| sample[index as usize]);
            memory::push(&mut self.upper, UpperLevel::from_level(level)?)?;
        }
    }

    /// The distinct `points` along the curve, labelled by index, and the others.
    pub fn sort_distinct(
        points: &(impl Points<C> + ?Sized),
    ) -> Result<(Vec<Vertex<C>>, Vec<Duplicate>)> {
        let (mut sorted, mut duplicates) =
            (sorted_along_curve(points, 0..points.count())?, Vec::new());
        let distinct = drop_duplicates(&mut sorted, &mut duplicates)?;
        sorted.truncate(distinct);
        Ok((sorted, duplicates))
    }

    /// A random order for editing `count` vertices that are sorted along the curve.
    /// It leaves the generator as it is, since the edit may yet be refused.
    pub fn rounds(&self, count: usize) -> Rounds {
        Rounds { count, seed: self.random.clone().next_u64() }
    }

    /// Calls `answer` with each query's index and point, along the curve. Each thread has its own
    /// scratch, where one answer can leave a hint for the next.
    pub fn answer_each<Scratch: Default>(
        &self,
        queries: &(impl Points<C> + ?Sized),
        answer: impl Fn(usize, Point<C>, &mut Scratch) -> Result<()> + Sync,
    ) -> Result<()> {
        /// Bounds the memory for sorting.
        const LONGEST_SHARE: usize = 1 << 21;
        let count = queries.count();
        let threads = parallel::worthwhile(self.options.thread_count(), count);
        let share = count.div_ceil(threads).clamp(1, LONGEST_SHARE);
        parallel::for_each(threads, (0..count).step_by(share), |start| {
            let sorted = sorted_along_curve(queries, start..count.min(start + share))?;
            let mut scratch = Scratch::default();
            for query in &sorted {
                answer(start + query.label as usize, query.point, &mut scratch)?;
            }
            Ok(())
        })
    }
}

/// Adds the vertices of huge degree to a rising `sample`, as Kirkpatrick's hierarchy (1983) keeps
/// them. A level without one gives no clue to which of its triangles holds a query. Among a few
/// corners from all over the level, they are the vertices that come up again and again.
fn add_hubs<C: Coordinate>(view: View<C>, sample: &mut Vec<Slot>) -> Result<()> {
    const STRIDE: usize = 251;
    const HUGE_DEGREE: usize = 2 * STRIDE;
    if view.counts.vertices <= HUGE_DEGREE {
        return Ok(());
    }
    let mut apexes = memory::collect(view.links.iter().step_by(STRIDE).map(|link| link.apex))?;
    apexes.sort_unstable();
    let repeated = apexes.chunk_by(Slot::eq).filter(|run| run.len() > 1).map(|run| run[0]);
    let size = sample.len();
    for vertex in repeated.filter(|&vertex| vertex != INFINITE) {
        memory::extend(sample, view.fan(vertex).nth(HUGE_DEGREE).map(|_| vertex))?;
    }
    if sample.len() > size {
        sample.sort_unstable();
        sample.dedup();
    }
    Ok(())
}

/// The points of `range`, labelled by their place in it.
fn sorted_along_curve<C: Coordinate>(
    points: &(impl Points<C> + ?Sized),
    range: Range<usize>,
) -> Result<Vec<Vertex<C>>> {
    let start = range.start;
    let mut sorted = memory::collect(
        range.map(|index| Vertex { label: (index - start) as u32, ..labelled(points, index) }),
    )?;
    let mut scratch = memory::zeroed(sorted.len())?;
    curve::sort(&mut sorted, &mut scratch)?;
    Ok(sorted)
}
