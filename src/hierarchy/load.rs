//! Building one level from a batch, in three steps: gather, sort and link. Only the first two can
//! fail, so a level that is being replaced can give its links to the last.
//!
//! Vertices are stored in curve order, each with the two triangles that its insertion adds, so
//! what is close in the plane is close in memory. With threads, each builds a stretch of the
//! arrays as if it were a whole level, and the parts are then merged:
//!
//! ```text
//!   slots:  [INFINITE | part 0 ... | duplicates][INFINITE | part 1 ... | duplicates]
//! ```

use super::curve;
use super::insertion::insert_all;
use super::partition::{Partition, Source};
use super::rounds::Rounds;
use crate::delaunay::{Counts, Editor, Level, Vertex};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::simd::Simd;
use crate::support::{memory, parallel};
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};
use bytemuck::Zeroable;
use std::ops::Range;

/// A point of a batch that repeats one with a lower label.
#[derive(Clone, Copy)]
pub struct Duplicate {
    pub index: u32,
    pub original: u32,
}

#[derive(Default)]
struct Part {
    slots: Range<usize>,
    distinct: usize,
    ghosts: usize,
    /// The vertex inserted first, whose two triangles stay unused.
    first: Slot,
    duplicates: Vec<Duplicate>,
}

/// How the vertices of a level under construction are divided.
pub struct Load<C> {
    partition: Partition<C>,
    parts: Vec<Part>,
}

impl<C: Coordinate> Load<C> {
    /// The slots that a level needs for loading `count` points.
    pub fn slots_for(count: usize, threads: usize) -> usize {
        count + parallel::worthwhile(threads, count)
    }

    /// Copies `source`, which is not empty, into as many `vertices` as
    /// [`slots_for`](Self::slots_for) asks.
    pub fn gather(source: &impl Source<C>, vertices: &mut [Vertex<C>]) -> Result<Self> {
        let partition = Partition::new(source, vertices.len() - source.count())?;
        let (sizes, mut end) = (partition.scatter(source, vertices)?, 0);
        let parts = memory::collect(sizes.iter().map(|size| {
            end += size;
            Part { slots: end - size..end, ..Part::default() }
        }))?;
        Ok(Self { partition, parts })
    }

    /// Sorts each part along the curve, and drops the duplicates. The `links` are working space,
    /// and each part uses only the start of its share.
    pub fn sort(
        &mut self,
        vertices: &mut [Vertex<C>],
        links: &mut [Link],
    ) -> Result<Vec<Duplicate>> {
        let (threads, links_per_slot) = (self.parts.len(), links.len() / vertices.len());
        let mut rest = (&mut *vertices, links);
        let tasks = self.parts.iter_mut().map(|part| {
            let size = part.slots.len();
            (part, take_front(&mut rest.0, size), take_front(&mut rest.1, size * links_per_slot))
        });
        parallel::for_each(threads, tasks, |(part, vertices, links)| {
            curve::sort(&mut vertices[1..], bytemuck::cast_slice_mut(links))?;
            part.distinct = drop_duplicates(&mut vertices[1..], &mut part.duplicates)?;
            Ok(())
        })?;
        let mut duplicates = std::mem::take(&mut self.parts[0].duplicates);
        for part in &mut self.parts[1..] {
            memory::extend(&mut duplicates, std::mem::take(&mut part.duplicates))?;
        }
        if self.parts.iter().any(|part| part.distinct < 2) {
            self.make_one_part(vertices);
        }
        Ok(duplicates)
    }

    /// For when nearly all points are copies of a few, and a part has no edge to merge along.
    fn make_one_part(&mut self, vertices: &mut [Vertex<C>]) {
        let mut distinct = 0;
        for part in &self.parts {
            vertices.copy_within(
                part.slots.start + 1..part.slots.start + 1 + part.distinct,
                1 + distinct,
            );
            distinct += part.distinct;
        }
        self.parts.truncate(1);
        self.parts[0] = Part { slots: 0..vertices.len(), distinct, ..Part::default() };
    }

    /// The slots of the distinct points, once they are sorted.
    pub fn slots(&self) -> impl Iterator<Item = usize> {
        self.parts.iter().flat_map(|part| (part.slots.start + 1..).take(part.distinct))
    }

    /// Triangulates the sorted vertices of `level`, whose ranks are set and whose links may hold
    /// anything.
    pub fn link(mut self, level: &mut Level<C>, seed: u64, simd: Option<Simd>) {
        self.link_parts(level, seed, simd);
        let parts = &self.parts;
        let last = &parts[parts.len() - 1];
        level.truncate(last.slots.start + 1 + last.distinct);
        level.counts.vertices = parts.iter().map(|part| part.distinct).sum();
        level.counts.ghosts = parts.iter().map(|part| part.ghosts).sum();
        level.latest = parts[0].first;
        self.merge(level, 0..parts.len());
        for (before, part) in parts.iter().zip(&parts[1..]) {
            for unused in before.slots.start + 1 + before.distinct..before.slots.end {
                level.release(unused as Slot, Level::<C>::triangles_beside(unused as Slot));
            }
            let start = part.slots.start as Slot;
            level.release(start, Level::<C>::triangles_beside(start + part.first));
        }
    }

    fn link_parts(&mut self, level: &mut Level<C>, seed: u64, simd: Option<Simd>) {
        let (mut vertices, mut links) = (&mut level.vertices[..], &mut level.links[..]);
        let (threads, ranks) = (self.parts.len(), level.ranks.as_deref().unwrap_or_default());
        let tasks = self.parts.iter_mut().map(|part| {
            let (size, slots) = (part.slots.len(), 1 + part.distinct);
            let links = take_front(&mut links, size * Level::<C>::LINKS_PER_SLOT);
            let links = &mut links[..slots * Level::<C>::LINKS_PER_SLOT];
            (part, &mut take_front(&mut vertices, size)[..slots], links)
        });
        let _never_fails = parallel::for_each(threads, tasks, |(part, vertices, links)| {
            let (mut counts, ranks) = (Counts::default(), ranks.get(part.slots.clone()));
            vertices[INFINITE as usize] = Vertex::zeroed();
            let editor =
                Editor { vertices, links, ranks: ranks.unwrap_or_default(), counts: &mut counts };
            part.first = insert_all(editor, Rounds::new(part.distinct, seed), simd);
            part.ghosts = counts.ghosts;
            for unused in [INFINITE, part.first] {
                links[unused as usize * Level::<C>::LINKS_PER_SLOT..][..Level::<C>::LINKS_PER_SLOT]
                    .fill(Link::zeroed());
            }
            renumber(vertices, links, part.slots.start as Slot);
            Ok(())
        });
    }

    /// Joins a range of parts, and returns an edge of their hull.
    fn merge(&self, level: &mut Level<C>, range: Range<usize>) -> HalfEdge {
        let Some((lower, cut, higher)) = self.partition.halves(range.clone()) else {
            return level.vertices[self.parts[range.start].slots.start].corner;
        };
        let spare = Level::<C>::triangles_beside(self.parts[higher.start].slots.start as Slot);
        let hulls = [self.merge(level, lower), self.merge(level, higher)];
        let hull = level.editor().merge(hulls, |a, b| cut.precedes(a, b), spare);
        debug_assert_eq!(level.links.apex(hull), INFINITE);
        level.vertices[INFINITE as usize].corner = hull;
        hull
    }
}

fn take_front<'a, T>(items: &mut &'a mut [T], count: usize) -> &'a mut [T] {
    items.split_off_mut(..count).unwrap_or_default()
}

/// Moves the first copy of each of the sorted points to the front, and returns how many there are.
pub fn drop_duplicates<C: Coordinate>(
    points: &mut [Vertex<C>],
    duplicates: &mut Vec<Duplicate>,
) -> Result<usize> {
    let Some(mut kept) = points.windows(2).position(|pair| pair[0].point == pair[1].point) else {
        return Ok(points.len());
    };
    for index in kept + 1..points.len() {
        if points[index].point == points[kept].point {
            memory::push(
                duplicates,
                Duplicate { index: points[index].label, original: points[kept].label },
            )?;
        } else {
            kept += 1;
            points[kept] = points[index];
        }
    }
    Ok(kept + 1)
}

/// Turns the numbers of a part that starts at slot `offset` into those of the whole level.
fn renumber<C: Coordinate>(vertices: &mut [Vertex<C>], links: &mut [Link], offset: Slot) {
    if offset == 0 {
        return;
    }
    let edge_offset = offset * Level::<C>::LINKS_PER_SLOT as u32;
    vertices
        .iter_mut()
        .for_each(|vertex| vertex.corner.0 = vertex.corner.0.wrapping_add(edge_offset));
    for link in links {
        link.apex += if link.apex == INFINITE { 0 } else { offset };
        link.twin.0 += edge_offset;
    }
}
