//! A triangulation as a rotation system: each vertex with its *fan*, the corners at it in
//! counterclockwise order. That says where the corners of each triangle are, and which triangles
//! are neighbours, with no search.

use super::fields::check;
use super::reader::{List, Reader};
use super::writer::Writer;
use crate::delaunay::{Counts, Level, Vertex, View};
use crate::edit::{MAX_VERTICES, NONE};
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, Point, check_point};
use crate::support::memory::prefetch;
use crate::support::parallel;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use bytemuck::Zeroable;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering::Relaxed};

/// An id or `NONE`, the size of its fan, and a point.
type Record<C> = ([u32; 2], Point<C>);

/// A batch leaves a vacant slot for each thread, even in the largest mesh.
const MOST_RECORDS: usize = MAX_VERTICES + 4096;

/// How many corners before its turn the triangle of one is fetched into the cache. In an edited
/// mesh it may be anywhere.
const LOOKAHEAD: usize = 64;

/// By Euler's formula.
fn corner_count(vertices: usize) -> usize {
    6 * vertices.saturating_sub(1)
}

pub fn write<C: Coordinate>(writer: &mut Writer, view: View<C>) {
    let records = writer.start_list::<Record<C>>(view.vertices.len());
    let corners = writer.start_list(corner_count(view.counts.vertices));
    let Some((mut records, mut corners)) = records.zip(corners) else { return };
    for slot in 0..view.vertices.len() as Slot {
        let coming = view.vertices.get(slot as usize + LOOKAHEAD / Level::<C>::LINKS_PER_SLOT);
        coming.into_iter().for_each(|vertex| prefetch(view.links, vertex.corner.index()));
        let (is_live, mut degree) = (view.is_live(slot), 0);
        if (is_live || slot == INFINITE) && view.counts.vertices >= 2 {
            for corner in view.links.fan(view.corner(slot)) {
                corners.push(corner.0);
                degree += 1;
            }
        }
        let (id, point) =
            if is_live { (view.label(slot), view.point(slot)) } else { (NONE, Point::zeroed()) };
        records.push(([id, degree], point));
    }
}

/// A level in which every number is in range, and that keeps no ranks. Nothing may walk it until
/// [`triangles::verify`](super::triangles::verify) has passed it.
pub fn read<C: Coordinate>(reader: &mut Reader, threads: usize) -> Result<Level<C>> {
    let (mut records, mut corners) = (reader.list::<Record<C>>()?, reader.list::<u32>()?);
    let (mut level, total) = (Level::new(false), corners.len());
    if records.len() == 0 {
        return check(total == 0).map(|()| level);
    }
    check(records.len() <= MOST_RECORDS)?;
    level.make_slots(records.len())?;
    let ([id, ghosts], _) = records.next()?;
    let mut hull = corners.take(ghosts)?;
    let vertices = read_finite(&mut level, records, corners, threads)?;
    check(id == NONE && (1..=MAX_VERTICES).contains(&vertices) && total == corner_count(vertices))?;
    level.counts = Counts { vertices, ghosts: hull.len() };

    let words = parallel::shared(bytemuck::cast_slice_mut(&mut level.links));
    let listed = hull.iter().map(HalfEdge);
    if let Some(first) = link_fan(words, INFINITE, ghosts, &mut hull)? {
        level.vertices[INFINITE as usize].corner = first;
        // Unlike any other corner, one at infinity looks the same as one that no fan has listed.
        check(listed.clone().all(|corner| level.links.is_used(corner)))?;
        check(level.links.fan(first).eq(listed))?;
    }
    let first = level.view().slots().next();
    level.latest = first.unwrap_or(INFINITE);
    Ok(level)
}

/// Fills the slots after the first, and returns how many hold a vertex.
fn read_finite<C: Coordinate>(
    level: &mut Level<C>,
    mut records: List<Record<C>>,
    mut corners: List<u32>,
    threads: usize,
) -> Result<usize> {
    let words = parallel::shared(bytemuck::cast_slice_mut(&mut level.links));
    let threads = parallel::worthwhile(threads, records.len());
    let (share, has_edges) = (records.len().div_ceil(threads).max(1), corners.len() > 0);
    let tasks = level.vertices[1..].chunks_mut(share).enumerate().map(|(index, vertices)| {
        let own = records.take(vertices.len() as u32)?;
        let mut degrees = own.iter().map(|([_, degree], _)| degree);
        let count = match records.len() {
            0 => Some(corners.len() as u32),
            _ => degrees.try_fold(0, u32::checked_add),
        };
        let fans = corners.take(count.ok_or(Error::BadBytes)?)?;
        Ok(((1 + index * share) as Slot, vertices, own, fans))
    });
    let total = AtomicUsize::new(0);
    parallel::for_each(threads, tasks, |task: Result<_>| {
        let ((first, vertices, records, mut fans), mut count) = (task?, 0);
        for ((slot, vertex), ([label, degree], point)) in
            (first..).zip(vertices).zip(records.iter())
        {
            let is_live = label != NONE;
            check(check_point(point).is_ok() && (degree > 0) == (is_live && has_edges))?;
            // A lone vertex is in no triangle, and any corner marks it as present.
            let corner = link_fan(words, slot, degree, &mut fans)?.unwrap_or(HalfEdge(0));
            *vertex =
                Vertex { point, label, corner: if is_live { corner } else { HalfEdge::NONE } };
            count += usize::from(is_live);
        }
        total.fetch_add(count, Relaxed);
        check(fans.len() == 0)
    })?;
    Ok(total.into_inner())
}

/// Takes a fan off the front of `corners`, makes `vertex` their apex, and makes each turn to the
/// next. Returns the first. `words` are the links: an apex and a twin for each half-edge.
#[inline(always)]
fn link_fan(
    words: &[AtomicU32],
    vertex: Slot,
    degree: u32,
    corners: &mut List<u32>,
) -> Result<Option<HalfEdge>> {
    let (links, coming) = (words.as_chunks::<2>().0, *corners);
    let fan = corners.take(degree)?.iter().map(HalfEdge);
    let Some(mut before) = fan.clone().next_back() else { return Ok(None) };
    check(before.index() < links.len())?;
    for (place, corner) in fan.clone().enumerate() {
        prefetch(links, coming.get(place + LOOKAHEAD).unwrap_or(0) as usize);
        links.get(corner.index()).ok_or(Error::BadBytes)?[0].store(vertex, Relaxed);
        links[before.next().index()][1].store(corner.previous().0, Relaxed);
        before = corner;
    }
    Ok(fan.clone().next())
}

/// Puts the vacant slots of a verified level on its free list, each with two unused triangles.
pub fn release_vacancies<C: Coordinate>(level: &mut Level<C>) {
    let slots = level.vertices.len() as Slot;
    if slots as usize <= 1 + level.len() {
        return;
    }
    let mut firsts = (0..2 * slots).rev().map(HalfEdge::first_of);
    for slot in (1..slots).rev() {
        if !level.view().is_live(slot) {
            let unused = [(); 2].map(|()| firsts.find(|&first| !level.links.is_used(first)));
            level.release(slot, unused.map(|first| first.expect("Euler's formula leaves two")));
        }
    }
}
