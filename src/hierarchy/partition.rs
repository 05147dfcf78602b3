//! Cutting a batch into parts of about equal size, one for each thread, by a k-d tree.

use crate::delaunay::Vertex;
use crate::error::Result;
use crate::geometry::{Bounds, Coordinate, Point, check_point, compare_points, precedes};
use crate::support::{memory, parallel, scramble};
use crate::topology::HalfEdge;
use std::ops::Range;

/// Points to load, each with its label. Equal points come by rising label.
pub trait Source<C>: Sync {
    fn count(&self) -> usize;
    fn at(&self, index: usize) -> (Point<C>, u32);

    #[inline(always)]
    fn vertex(&self, index: usize) -> Vertex<C> {
        let (point, label) = self.at(index);
        Vertex { point, corner: HalfEdge(0), label }
    }
}

/// A count, and a function of the index.
impl<C, F: Fn(usize) -> (Point<C>, u32) + Sync> Source<C> for (usize, F) {
    fn count(&self) -> usize {
        self.0
    }

    #[inline(always)]
    fn at(&self, index: usize) -> (Point<C>, u32) {
        self.1(index)
    }
}

/// A line through `pivot`, tilted infinitesimally so that it passes through no other point.
#[derive(Clone, Copy)]
pub struct Cut<C> {
    pivot: Point<C>,
    across_y: bool,
}

impl<C: Coordinate> Cut<C> {
    #[inline(always)]
    fn turned(self, [x, y]: Point<C>) -> Point<C> {
        if self.across_y { [y, x] } else { [x, y] }
    }

    /// The order along the direction that this cut divides.
    #[inline(always)]
    pub fn precedes(self, a: Point<C>, b: Point<C>) -> bool {
        precedes(self.turned(a), self.turned(b))
    }
}

/// The parts of a range are divided before its middle one, by `cuts[middle - 1]`.
pub struct Partition<C> {
    cuts: Vec<Cut<C>>,
}

impl<C: Coordinate> Partition<C> {
    pub fn new(points: &impl Source<C>, parts: usize) -> Result<Self> {
        const SAMPLES_PER_PART: usize = 1024;
        if parts == 1 {
            return Ok(Self { cuts: Vec::new() });
        }
        let draw =
            |index: usize| points.at((scramble(index as u64) % points.count() as u64) as usize).0;
        let mut sample = memory::collect((0..parts * SAMPLES_PER_PART).map(draw))?;
        sample.iter().copied().try_for_each(check_point)?;
        let cuts = memory::collect((1..parts).map(|_| Cut { pivot: sample[0], across_y: false }))?;
        let mut partition = Self { cuts };
        partition.choose_cuts(&mut sample, 0..parts);
        Ok(partition)
    }

    pub fn parts(&self) -> usize {
        self.cuts.len() + 1
    }

    /// The two halves of `parts`, and the cut between them; nothing for a single part.
    #[inline(always)]
    pub fn halves(&self, parts: Range<usize>) -> Option<(Range<usize>, Cut<C>, Range<usize>)> {
        let middle = parts.start.midpoint(parts.end);
        (parts.len() > 1).then(|| (parts.start..middle, self.cuts[middle - 1], middle..parts.end))
    }

    /// Copies the points into `vertices` part by part, in their order,
    /// with one free slot before each part. Returns the parts' sizes with that slot.
    pub fn scatter(
        &self,
        points: &impl Source<C>,
        vertices: &mut [Vertex<C>],
    ) -> Result<Vec<usize>> {
        let (parts, count) = (self.parts(), points.count());
        if parts == 1 {
            vertices[1..]
                .iter_mut()
                .enumerate()
                .for_each(|(index, vertex)| *vertex = points.vertex(index));
            return memory::copy(&[count + 1]);
        }
        // Each thread takes one share of the input, and has its own stretch within every part.
        let share = |thread: usize| thread * count / parts..(thread + 1) * count / parts;
        let mut counts = memory::zeroed::<usize>(parts * parts)?;
        parallel::for_each(
            parts,
            counts.chunks_mut(parts).enumerate(),
            |(thread, shared_counts)| {
                let mut counts = memory::zeroed::<usize>(parts)?;
                share(thread).for_each(|index| counts[self.part_of(points.at(index).0)] += 1);
                shared_counts.copy_from_slice(&counts);
                Ok(())
            },
        )?;
        let mut stretches = memory::collect((0..parts).map(|_| Vec::new()))?;
        let mut rest = vertices;
        for part in 0..parts {
            rest = &mut rest[1..];
            for (thread, own) in stretches.iter_mut().enumerate() {
                let (stretch, tail) = rest.split_at_mut(counts[thread * parts + part]);
                memory::push(own, stretch.iter_mut())?;
                rest = tail;
            }
        }
        parallel::for_each(parts, stretches.into_iter().enumerate(), |(thread, own)| {
            // A copy of its own, so that no two threads write to one cache line.
            let mut own = memory::collect(own.into_iter().map(Some))?;
            for vertex in share(thread).map(|index| points.vertex(index)) {
                if let Some(place) =
                    own[self.part_of(vertex.point)].as_mut().and_then(Iterator::next)
                {
                    *place = vertex;
                }
            }
            Ok(())
        })?;
        memory::collect(
            (0..parts).map(|part| 1 + counts[part..].iter().step_by(parts).sum::<usize>()),
        )
    }

    #[inline(always)]
    fn part_of(&self, point: Point<C>) -> usize {
        let mut parts = 0..self.parts();
        while let Some((lower, cut, higher)) = self.halves(parts.clone()) {
            parts = std::hint::select_unpredictable(cut.precedes(point, cut.pivot), lower, higher);
        }
        parts.start
    }

    fn choose_cuts(&mut self, sample: &mut [Point<C>], parts: Range<usize>) {
        let Some((lower, mut cut, higher)) = self.halves(parts.clone()) else { return };
        let [width, height] = Bounds::around(sample.iter().copied()).size;
        cut.across_y = height > width;
        let middle = sample.len() / parts.len() * lower.len();
        cut.pivot = *sample
            .select_nth_unstable_by(middle, |&a, &b| compare_points(cut.turned(a), cut.turned(b)))
            .1;
        self.cuts[higher.start - 1] = cut;
        let (below, above) = sample.split_at_mut(middle);
        self.choose_cuts(below, lower);
        self.choose_cuts(above, higher);
    }
}
