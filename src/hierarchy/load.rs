//! Building one level from a batch, without any descent.
//!
//! Vertices are stored in curve order, each with the two triangles that its insertion adds, so
//! what is close in the plane is close in memory. With threads, each builds a stretch of the
//! arrays as if it were a whole level, and the parts are then merged:
//!
//! ```text
//!   slots:  [INFINITE | part 0 ... | duplicates][INFINITE | part 1 ... | duplicates]
//! ```

use super::curve;
use super::partition::Partition;
use super::rounds::Rounds;
use crate::delaunay::{Counts, Editor, Level, Plain, Position, Vertex, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Points};
use crate::support::{memory, parallel};
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};
use bytemuck::Zeroable;
use std::ops::Range;

/// A point of a batch that repeats an earlier one.
#[derive(Clone, Copy)]
pub struct Duplicate {
    pub index: u32,
    pub original: u32,
}

#[derive(Default)]
struct Part {
    slots: Range<usize>,
    counts: Counts,
    /// The vertex inserted first, whose two triangles stay unused.
    first: Slot,
    duplicates: Vec<Duplicate>,
}

/// Triangulates `points`, of which there is at least one. Each vertex is labelled by its index.
pub fn load_level<C: Coordinate>(
    points: &(impl Points<C> + ?Sized),
    keeps_ranks: bool,
    threads: usize,
    seed: u64,
) -> Result<(Level<C>, Vec<Duplicate>)> {
    let partition = Partition::new(points, parallel::worthwhile(threads, points.count()))?;
    let mut level = Level::with_slots(points.count() + partition.parts(), keeps_ranks)?;
    let sizes = partition.scatter(points, &mut level.vertices)?;
    let mut parts = memory::collect(sizes.iter().map(|_| Part::default()))?;
    build_parts(&mut level, &mut parts, &sizes, seed)?;
    if parts.len() > 1 && parts.iter().any(|part| part.counts.vertices < 2) {
        // Nearly all points are copies of a few, and a part has no edge to merge along.
        drop(level);
        return load_level(points, keeps_ranks, 1, seed);
    }

    let last = &parts[parts.len() - 1];
    level.truncate(last.slots.start + 1 + last.counts.vertices);
    level.counts.vertices = parts.iter().map(|part| part.counts.vertices).sum();
    level.counts.ghosts = parts.iter().map(|part| part.counts.ghosts).sum();
    (level.latest, level.next_rank) = (parts[0].first, points.count() as u64);
    merge_parts(&mut level, &partition, &parts, 0..parts.len());

    let mut duplicates = std::mem::take(&mut parts[0].duplicates);
    for (before, part) in parts.iter().zip(&parts[1..]) {
        for unused in before.slots.start + 1 + before.counts.vertices..before.slots.end {
            level.release(unused as Slot, Level::<C>::triangles_beside(unused as Slot));
        }
        let start = part.slots.start as Slot;
        level.release(start, Level::<C>::triangles_beside(start + part.first));
        memory::extend(&mut duplicates, part.duplicates.iter().copied())?;
    }
    Ok((level, duplicates))
}

fn build_parts<C: Coordinate>(
    level: &mut Level<C>,
    parts: &mut [Part],
    sizes: &[usize],
    seed: u64,
) -> Result<()> {
    let (mut vertices, mut links) = (&mut level.vertices[..], &mut level.links[..]);
    let mut ranks = level.ranks.as_deref_mut().unwrap_or_default();
    let mut start = 0;
    let tasks = parts.iter_mut().zip(sizes).map(|(part, &size)| {
        part.slots = start..start + size;
        start += size;
        let links = take_front(&mut links, size * Level::<C>::LINKS_PER_SLOT);
        (part, take_front(&mut vertices, size), links, take_front(&mut ranks, size))
    });
    parallel::for_each(sizes.len(), tasks, |(part, vertices, links, ranks)| {
        curve::sort(&mut vertices[1..], as_scratch(links))?;
        let slots = 1 + drop_duplicates(&mut vertices[1..], &mut part.duplicates)?;
        let (vertices, links) =
            (&mut vertices[..slots], &mut links[..slots * Level::<C>::LINKS_PER_SLOT]);
        ranks.iter_mut().zip(&*vertices).for_each(|(rank, vertex)| *rank = vertex.label.into());
        let mut counts = Counts::default();
        let mut order = memory::with_capacity(slots)?;
        Rounds { count: slots - 1, seed }
            .coarse_to_fine()
            .for_each(|index| order.push(index as Slot + 1));
        let Some(&first) = order.first() else { return Ok(()) };
        insert_all(Editor { vertices, links, ranks, counts: &mut counts }, &order);
        (part.counts, part.first) = (counts, first);
        // The sort used the links as working space, and has left its data in the triangles that
        // stay unused.
        for unused in [INFINITE, part.first] {
            links[unused as usize * Level::<C>::LINKS_PER_SLOT..][..Level::<C>::LINKS_PER_SLOT]
                .fill(Link::zeroed());
        }
        renumber(vertices, links, part.slots.start as Slot);
        Ok(())
    })
}

fn take_front<'a, T>(items: &mut &'a mut [T], count: usize) -> &'a mut [T] {
    items.split_off_mut(..count).unwrap_or_default()
}

fn as_scratch<C: Coordinate>(links: &mut [Link]) -> &mut [Vertex<C>] {
    bytemuck::cast_slice_mut(links)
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

/// Links in the stored vertices, in the given order.
#[inline(never)]
fn insert_all<C: Coordinate>(mut editor: Editor<C>, order: &[Slot]) {
    const SHORT_WALK: usize = 12;
    /// How many insertions before its turn a slot is fetched into the cache.
    const LOOKAHEAD: usize = 128;
    editor.vertices[1..].iter_mut().for_each(|vertex| vertex.corner = HalfEdge::NONE);
    editor.vertices[order[0] as usize].corner = HalfEdge(0);
    let Ok(()) = editor.insert(order[0], Position::Empty, [HalfEdge::NONE; 2], &mut Plain);
    for (step, pair) in order.windows(2).enumerate() {
        let (latest, slot, view) = (pair[0], pair[1], editor.view());
        if let Some(&ahead) = order.get(step + LOOKAHEAD) {
            view.prefetch_around(ahead, 0);
        }
        let position = view
            .visibility_walk(latest, view.point(slot), SHORT_WALK)
            .unwrap_or_else(|| locate_after_jump(editor.view(), latest, slot));
        let Ok(()) = editor.insert(slot, position, Level::<C>::triangles_beside(slot), &mut Plain);
    }
}

/// Where the points thin out, the curve jumps. The next vertex along it that an earlier round
/// inserted is then probably on this side of the jump.
#[inline(never)]
fn locate_after_jump<C: Coordinate>(view: View<C>, latest: Slot, slot: Slot) -> Position {
    /// After this the straight walk takes over: its steps cost more, but it makes no detours.
    const LONG_WALK: usize = 256;
    let point = view.point(slot);
    let ahead = (slot + 1..view.vertices.len() as Slot).find(|&ahead| view.is_live(ahead));
    let start = view.nearer_of(point, ahead.unwrap_or(latest), latest);
    view.visibility_walk(start, point, LONG_WALK)
        .unwrap_or_else(|| view.straight_walk(start, point))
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

/// Joins a range of parts, and returns an edge of their hull.
fn merge_parts<C: Coordinate>(
    level: &mut Level<C>,
    partition: &Partition<C>,
    parts: &[Part],
    range: Range<usize>,
) -> HalfEdge {
    let Some((lower, cut, higher)) = partition.halves(range.clone()) else {
        return level.vertices[parts[range.start].slots.start].corner;
    };
    let spare = Level::<C>::triangles_beside(parts[higher.start].slots.start as Slot);
    let hulls =
        [merge_parts(level, partition, parts, lower), merge_parts(level, partition, parts, higher)];
    let hull = level.editor().merge(hulls, |a, b| cut.precedes(a, b), spare);
    debug_assert_eq!(level.links.apex(hull), INFINITE);
    level.vertices[INFINITE as usize].corner = hull;
    hull
}
