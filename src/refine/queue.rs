//! The bad triangles, by rank, in an order that depends on their points and not on storage.
//!
//! The order by rank matters only among neighbours, and over a whole large mesh it would miss the
//! cache at every step. So the plane is cut into tiles, as in a k-d tree, until each has few
//! tasks. Those of the present tile wait in buckets, and all others in one list.

use super::buckets::Buckets;
use super::task::{Flaws, Task};
use super::tile::Tile;
use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::{Point, compare_points};
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};

/// A tile with more tasks is cut in two.
const MOST_IN_TILE: usize = 1024;
/// The most tiles that wait their turn. Each cut costs a pass over the tasks, however lopsided.
const MOST_TILES: usize = 128;

/// The order in which bad triangles are taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// By their shortest edge, which takes the fewest Steiner points to finish.
    ShortestFirst,
    /// By how far they are from the goals, for a budget that is too small to finish. It has no
    /// tiles.
    WorstFirst,
}

/// A whole number that rises by four with each doubling of a positive `value`.
#[inline(always)]
pub fn rank_of(value: f64) -> i32 {
    (value.to_bits() >> 50) as i32
}

#[derive(Clone, Copy)]
struct Deferred {
    task: Task,
    rank: i32,
    /// Where its shortest edge begins.
    place: Point<f64>,
}

pub struct Queue<'a> {
    pub order: Order,
    /// Encroached subsegments come first, so that the splits on two close segments pair up. Then
    /// come large triangles, since most thin ones go with them, and then thin ones.
    buckets: [Buckets<Task>; 3],
    /// If the buckets come to hold more, the present tile is cut.
    room: usize,
    present: Tile,
    /// The tiles around the present one, and their other halves.
    waiting: Vec<Tile>,
    deferred: Vec<Deferred>,
    /// By triangle. Those left from an earlier refinement match no task, so need no clearing.
    stamps: &'a mut Vec<u32>,
    last_stamp: u32,
}

impl<'a> Queue<'a> {
    pub fn new(order: Order, stamps: &'a mut Vec<u32>) -> Self {
        Self {
            order,
            buckets: Default::default(),
            room: usize::MAX,
            present: Tile::PLANE,
            waiting: Vec::new(),
            deferred: Vec::new(),
            stamps,
            last_stamp: 0,
        }
    }

    /// Tasks that are no longer current count too.
    pub fn len(&self) -> usize {
        self.in_buckets() + self.deferred.len()
    }

    /// The current tasks, in no order.
    pub fn iter(&self) -> impl Iterator<Item = Task> {
        let tasks = self
            .buckets
            .iter()
            .flat_map(Buckets::iter)
            .chain(self.deferred.iter().map(|it| it.task));
        tasks.filter(|&task| self.is_current(task))
    }

    pub fn clear(&mut self) {
        self.buckets = Default::default();
        (self.room, self.present) = (usize::MAX, Tile::PLANE);
        self.waiting.clear();
        self.deferred.clear();
    }

    /// Makes room for the stamps of so many triangles.
    #[inline(always)]
    pub fn cover(&mut self, triangles: usize) -> Result<()> {
        if triangles > self.stamps.len() {
            // Ahead of need, so that most calls end at the test above.
            memory::extend_to(self.stamps, triangles + (triangles / 8).min(1024), 0)?;
        }
        Ok(())
    }

    /// Ends the task of a triangle that has changed, if it has one.
    #[inline(always)]
    pub fn cancel(&mut self, triangle: u32) {
        self.stamps[triangle as usize] = 0;
    }

    #[inline(always)]
    pub fn is_current(&self, task: Task) -> bool {
        self.stamps[task.shortest.triangle() as usize] == task.stamp
    }

    #[inline(always)]
    fn new_task(&mut self, shortest: HalfEdge, flaws: Flaws) -> Task {
        self.last_stamp = self.last_stamp.wrapping_add(4).max(4);
        let stamp =
            self.last_stamp + u32::from(flaws.is_large) + 2 * u32::from(flaws.is_encroached);
        self.stamps[shortest.triangle() as usize] = stamp;
        Task { shortest, stamp }
    }

    /// Gives a triangle a new task. The order of these calls must not depend on storage.
    #[inline(always)]
    pub fn push(&mut self, shortest: HalfEdge, flaws: Flaws, rank: i32) -> Result<()> {
        let task = self.new_task(shortest, flaws);
        self.put_in_bucket(task, rank)
    }

    /// As [`push`](Self::push), in any order. [`start`](Self::start) or [`admit`](Self::admit) follows.
    #[inline]
    pub fn gather(
        &mut self,
        view: View<f64>,
        shortest: HalfEdge,
        flaws: Flaws,
        rank: i32,
    ) -> Result<()> {
        let task = self.new_task(shortest, flaws);
        memory::push(&mut self.deferred, Deferred { task, rank, place: place_of(view, task) })
    }

    /// Where the next task to be gathered will be.
    #[inline]
    pub fn mark(&self) -> usize {
        self.deferred.len()
    }

    /// Begins with the whole plane, when the first tasks are gathered.
    pub fn start(&mut self) -> Result<()> {
        memory::push(&mut self.waiting, Tile::PLANE)
    }

    fn drop_ended_tasks(&mut self, mark: usize) {
        let mut end = mark;
        for index in mark..self.deferred.len() {
            self.deferred[end] = self.deferred[index];
            end += usize::from(self.is_current(self.deferred[end].task));
        }
        self.deferred.truncate(end);
    }

    /// Moves the tasks from `mark` on, which are all current, to the buckets.
    pub fn admit(&mut self, view: View<f64>, mark: usize) -> Result<()> {
        // No two triangles share an edge in one direction.
        let tip = |it: &Deferred| view.point(view.links.destination(it.task.shortest));
        self.deferred[mark..].sort_unstable_by(|a, b| {
            compare_points(a.place, b.place).then_with(|| compare_points(tip(a), tip(b)))
        });
        while let Some(&Deferred { task, rank, .. }) = self.deferred[mark..].last() {
            self.put_in_bucket(task, rank)?;
            self.deferred.pop();
        }
        Ok(())
    }

    /// The next task that is current.
    #[inline]
    pub fn pop(&mut self, view: View<f64>) -> Result<Option<Task>> {
        loop {
            if self.in_buckets() > self.room {
                self.give_up_tile(view)?;
            }
            // Room comes first, so that a failure loses no task.
            self.deferred.try_reserve(1)?;
            match self.take_from_bucket() {
                Some((task, _)) if !self.is_current(task) => {}
                Some((task, _)) if self.present.holds(place_of(view, task)) => {
                    return Ok(Some(task));
                }
                Some((task, rank)) => {
                    self.deferred.push(Deferred { task, rank, place: place_of(view, task) })
                }
                None if self.waiting.is_empty() => return Ok(None),
                None => self.enter_next_tile(view)?,
            }
        }
    }

    #[inline(always)]
    fn in_buckets(&self) -> usize {
        self.buckets.iter().map(Buckets::len).sum()
    }

    #[inline(always)]
    fn put_in_bucket(&mut self, task: Task, rank: i32) -> Result<()> {
        let turn = match task.flaws() {
            _ if self.order == Order::WorstFirst => 0,
            Flaws { is_encroached: true, .. } => 0,
            Flaws { is_large, .. } => 2 - usize::from(is_large),
        };
        self.buckets[turn].push(task, rank)
    }

    #[inline(always)]
    fn take_from_bucket(&mut self) -> Option<(Task, i32)> {
        self.buckets.iter_mut().find(|it| it.len() > 0)?.pop()
    }

    /// Puts the present tile back, to be cut.
    #[cold]
    fn give_up_tile(&mut self, view: View<f64>) -> Result<()> {
        self.deferred.try_reserve(self.in_buckets())?;
        memory::push(&mut self.waiting, Tile { may_be_cut: true, ..self.present })?;
        while let Some((task, rank)) = self.take_from_bucket() {
            if self.is_current(task) {
                self.deferred.push(Deferred { task, rank, place: place_of(view, task) });
            }
        }
        Ok(())
    }

    #[cold]
    fn enter_next_tile(&mut self, view: View<f64>) -> Result<()> {
        self.waiting.try_reserve(2)?;
        let Some(tile) = self.waiting.pop() else { return Ok(()) };
        // Its own tasks go to the end of the list.
        let mut first = self.deferred.len();
        for index in (tile.first..first).rev() {
            if tile.holds(self.deferred[index].place) {
                first -= 1;
                self.deferred.swap(index, first);
            }
        }
        self.drop_ended_tasks(first);
        let (own, has_tiles) = (&self.deferred[first..], self.order == Order::ShortestFirst);
        if has_tiles
            && tile.may_be_cut
            && own.len() > MOST_IN_TILE
            && self.waiting.len() < MOST_TILES
        {
            let [lower, upper] = Tile { first, ..tile }.halves(own.iter().map(|it| it.place));
            self.waiting.extend([Tile { may_be_cut: false, ..tile }, upper, lower]);
            return Ok(());
        }
        self.room = if has_tiles { 2 * (own.len() + MOST_IN_TILE) } else { usize::MAX };
        self.present = Tile { first, ..tile };
        self.admit(view, first)
    }
}

#[inline(always)]
fn place_of(view: View<f64>, task: Task) -> Point<f64> {
    view.point(view.links.origin(task.shortest))
}
