//! Building the upper levels and the jump table afresh, for a base that has changed a lot.

use super::jump_table::{Density, JumpTable};
use super::levels::Hierarchy;
use super::load::Load;
use super::options::{Method, Options};
use super::upper::UpperLevel;
use crate::delaunay::{Level, View};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::{memory, parallel};
use crate::topology::{INFINITE, Slot};
use rand::Rng;

impl<C: Coordinate> Hierarchy<C> {
    /// As [`note_insertion`](Self::note_insertion) on each; if they are many, or other vertices
    /// have moved, it starts afresh.
    pub fn note_insertions(
        &mut self,
        slots: impl Iterator<Item = Slot>,
        count: usize,
        others_have_moved: bool,
    ) {
        if !others_have_moved && count <= self.base.vertices.len() / 4 {
            return slots.for_each(|slot| self.note_insertion(slot));
        }
        self.misplaced += count;
        self.reindex();
    }

    /// As [`reindex`](Self::reindex) on so many threads, for a base that was made elsewhere.
    pub fn index_afresh(&mut self, threads: usize) {
        // A first batch draws once for its rounds. So a mesh that one built gets its levels back.
        self.random.next_u64();
        let chosen = std::mem::replace(&mut self.options.threads, threads as u32);
        self.reindex();
        self.options.threads = chosen;
    }

    /// Replaces the upper levels and the table, or leaves out what memory does not allow.
    pub fn reindex(&mut self) {
        let Self { base, options, upper, table, random, .. } = self;
        table.clear();
        upper.drain(..).for_each(|old| old.level.discard());

        enum Task<'a, C, R> {
            Levels(&'a mut Vec<UpperLevel<C>>, &'a mut R),
            Table(&'a mut JumpTable),
        }
        let (tasks, threads) =
            ([Task::Levels(upper, random), Task::Table(table)], options.thread_count());
        let _never_fails = parallel::for_each(
            parallel::worthwhile(threads, base.len()),
            tasks.into_iter(),
            |task| {
                match task {
                    Task::Levels(upper, random) => {
                        let _is_optional = stack_levels(base, upper, options, random);
                    }
                    Task::Table(table) => {
                        *table = JumpTable::new(base.view(), options, Density::ORDERED)
                    }
                }
                Ok(())
            },
        );
    }
}

fn stack_levels<C: Coordinate>(
    base: &Level<C>,
    upper: &mut Vec<UpperLevel<C>>,
    options: &Options,
    random: &mut impl Rng,
) -> Result<()> {
    while upper.len() < options.most_upper_levels() {
        let below = upper.last().map_or(base, |upper| &upper.level).view();
        let mut sample = draw_sample(below, options.alpha, random)?;
        if sample.is_empty() {
            break;
        } else if options.method == Method::Auto {
            add_hubs(below, &mut sample)?;
        }
        // One thread is busy with the table.
        let (mut level, threads) = (Level::new(false), (options.thread_count() - 1).max(1));
        level.make_slots(Load::<C>::slots_for(sample.len(), threads))?;
        let source = (sample.len(), |index: usize| (below.point(sample[index]), sample[index]));
        let mut load = Load::gather(&source, &mut level.vertices)?;
        load.sort(&mut level.vertices, &mut level.links)?;
        load.link(&mut level, random.next_u64(), options.instructions());
        memory::push(upper, UpperLevel::from_level(level)?)?;
    }
    Ok(())
}

/// Each vertex, with a chance of one in `alpha`. One draw gives the whole gap to the next.
fn draw_sample<C: Coordinate>(
    view: View<C>,
    alpha: f64,
    random: &mut impl Rng,
) -> Result<Vec<Slot>> {
    let (mut sample, mut slot, stays) = (Vec::new(), 0usize, 1.0 - 1.0 / alpha);
    // The chances that 1, 2, 4, ... vertices in a row stay behind.
    let mut chances = [stays; 32];
    (1..chances.len()).for_each(|bit| chances[bit] = chances[bit - 1] * chances[bit - 1]);
    let bits = chances.iter().take_while(|&&chance| chance > f64::EPSILON / 2.0).count();
    loop {
        let (draw, mut chance) = ((random.next_u64() >> 11) as f64 / (1u64 << 53) as f64, 1.0);
        for bit in (0..bits).rev() {
            let (longer, gap) = (chance * chances[bit], slot.saturating_add(1 << bit));
            (chance, slot) =
                std::hint::select_unpredictable(draw < longer, (longer, gap), (chance, slot));
        }
        slot = slot.saturating_add(1);
        if slot >= view.vertices.len() {
            return Ok(sample);
        } else if view.is_live(slot as Slot) {
            memory::push(&mut sample, slot as Slot)?;
        }
    }
}

/// Adds the vertices of huge degree to a rising `sample`, as Kirkpatrick's hierarchy (1983) keeps
/// them. A level without one gives no clue to which of its triangles holds a query. Among a few
/// corners from all over the level, they are the vertices that come up again. Others seldom do, and
/// all together are at most one vertex in eighty.
fn add_hubs<C: Coordinate>(view: View<C>, sample: &mut Vec<Slot>) -> Result<()> {
    const STRIDE: usize = 251;
    if view.counts.vertices <= 2 * STRIDE {
        return Ok(());
    }
    let mut apexes = memory::collect(view.links.iter().step_by(STRIDE).map(|link| link.apex))?;
    apexes.sort_unstable();
    let repeated = apexes.chunk_by(Slot::eq).filter(|run| run.len() > 1).map(|run| run[0]);
    let size = sample.len();
    repeated.filter(|&vertex| vertex != INFINITE).try_for_each(|hub| memory::push(sample, hub))?;
    if sample.len() > size {
        sample.sort_unstable();
        sample.dedup();
    }
    Ok(())
}
