//! Moving vertices without unlinking them. If the hull and the segments stay where they are, and
//! every triangle stays counterclockwise, the mesh is still a triangulation, and flips make it
//! Delaunay again. A vertex that would fold a triangle over is *stuck*, and stays behind.

use super::journal::Journal;
use super::transaction::Transaction;
use super::triangulation::Triangulation;
use crate::constraints::Constraints;
use crate::delaunay::{View, always};
use crate::error::Result;
use crate::geometry::{Coordinate, Point, as_doubles};
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// So many flips take a vertex about as far from its neighbours in memory as an insertion.
const FLIPS_PER_MISPLACEMENT: usize = 32;

/// One item of a batch of moves.
#[derive(Clone, Copy)]
pub struct Move<C> {
    /// Where the vertex is not: its target, or once it has slid, where it came from.
    pub point: Point<C>,
    pub slot: Slot,
    pub item: u32,
}

/// Which of a list of moves, by rising slot, have been made.
pub(super) struct Slide {
    has_slid: Vec<bool>,
    stuck: usize,
}

impl Slide {
    pub fn stuck<C: Copy>(&self, moves: &[Move<C>]) -> Result<Vec<Move<C>>> {
        let mut stuck = memory::with_capacity(self.stuck)?;
        stuck.extend(moves.iter().zip(&self.has_slid).filter(|(_, has)| !**has).map(|(it, _)| *it));
        Ok(stuck)
    }

    /// The place in `moves` of a vertex that has slid.
    fn find<C>(&self, moves: &[Move<C>], vertex: Slot) -> Option<usize> {
        moves.binary_search_by_key(&vertex, |it| it.slot).ok().filter(|&place| self.has_slid[place])
    }
}

impl<C: Coordinate> Transaction<'_, C> {
    /// Gives their new points to all vertices that are not stuck, unless more than `most_stuck`
    /// are. A repair or [`slide_back`](Self::slide_back) must follow.
    pub(super) fn slide(
        &mut self,
        moves: &mut [Move<C>],
        most_stuck: usize,
    ) -> Result<Option<Slide>> {
        let view = self.view();
        // Under the paper's tie rule a move changes ranks too, which an insertion sees to.
        if view.counts.is_collinear()
            || !view.ranks.is_empty()
            || guess_stuck(view, moves) > most_stuck
        {
            return Ok(None);
        }
        let has_slid =
            memory::collect(moves.iter().map(|it| !self.is_pinned_or_for_polygons(it.slot)))?;
        let mut slide = Slide { has_slid, stuck: 0 };
        let on_segments = self.constraints.subsegments.iter().flat_map(|(_, it)| it.ends);
        for vertex in view.neighbors(INFINITE).chain(on_segments) {
            slide.find(moves, vertex).into_iter().for_each(|place| slide.has_slid[place] = false);
        }
        slide.stuck = slide.has_slid.iter().filter(|&&has_slid| !has_slid).count();
        self.exchange_all(moves, &slide);
        match self.unfold(moves, &mut slide, most_stuck) {
            Ok(true) => Ok(Some(slide)),
            outcome => {
                self.slide_back(moves, slide);
                outcome.map(|_| None)
            }
        }
    }

    pub(super) fn slide_back(&mut self, moves: &mut [Move<C>], slide: Slide) {
        self.exchange_all(moves, &slide);
    }

    /// Makes a mesh without a journal Delaunay again, unless it takes `budget` flips.
    pub(super) fn repair(&mut self, budget: usize) -> bool {
        let hierarchy = &mut self.mesh.hierarchy;
        let simd = hierarchy.options.instructions();
        let Ok(flips) = hierarchy.base.editor().flip_all_illegal(simd, budget, &mut always);
        if flips < budget {
            hierarchy.misplaced += flips / FLIPS_PER_MISPLACEMENT;
            hierarchy.reindex();
            self.mesh.revision += 1;
        }
        flips < budget
    }

    /// Records the slide in the journal, and makes the mesh Delaunay again. If that takes `budget`
    /// flips, it takes all back instead, and returns false.
    pub(super) fn repair_with_journal(
        &mut self,
        moves: &mut [Move<C>],
        slide: Slide,
        budget: usize,
    ) -> Result<bool> {
        let Triangulation { hierarchy, constraints, journal, change_log, .. } = &mut *self.mesh;
        if let Err(cause) = journal.slid.try_reserve(moves.len() - slide.stuck) {
            self.slide_back(moves, slide);
            return Err(cause.into());
        }
        let slid = moves.iter().zip(&slide.has_slid).filter(|(_, has)| **has).map(|(it, _)| it);
        journal.slid.extend(slid.clone().map(|it| (it.slot, as_doubles(it.point))));
        if change_log.is_some() {
            // The log lists each triangle that has another shape, flipped or not.
            let view = hierarchy.base.view();
            let mut corners = slid.flat_map(|it| view.fan(it.slot));
            corners.try_for_each(|corner| journal.save(view, constraints, corner))?;
        }
        let mut permit = |view: View<C>, edge| prepare_flip(view, journal, constraints, edge);
        let simd = hierarchy.options.instructions();
        let flips = hierarchy.base.editor().flip_all_illegal(simd, budget, &mut permit)?;
        if flips < budget {
            hierarchy.misplaced += flips / FLIPS_PER_MISPLACEMENT;
        } else {
            self.slide_back(moves, slide);
            self.roll_back();
        }
        Ok(flips < budget)
    }

    /// Takes vertices back until no triangle is folded over. False if too many are then stuck.
    fn unfold(
        &mut self,
        moves: &mut [Move<C>],
        slide: &mut Slide,
        most_stuck: usize,
    ) -> Result<bool> {
        let (view, mut folded) = (self.view(), Vec::new());
        for (triangle, [a, b, c]) in (0..).zip(view.links.as_chunks().0) {
            if is_folded(view, [a.apex, b.apex, c.apex]) {
                memory::push(&mut folded, HalfEdge::first_of(triangle))?;
            }
        }
        while let Some(edge) = folded.pop().filter(|_| slide.stuck <= most_stuck) {
            let (view, corners) = (self.view(), self.links().corners(edge));
            if !is_folded(view, corners) {
                continue;
            }
            // At best, taking one corner back is enough.
            let slid = [0, 1, 2].map(|k| slide.find(moves, corners[k]).map(|place| (k, place)));
            let unfolds = |&(k, place): &(usize, usize)| {
                let [from, to] = [1, 2].map(|step| view.point(corners[(k + step) % 3]));
                C::orient(moves[place].point, from, to).is_gt()
            };
            let mut slid = slid.into_iter().flatten();
            let (k, place) =
                slid.clone().find(unfolds).or(slid.next()).expect("it was not folded before");
            self.exchange(&mut moves[place]);
            (slide.has_slid[place], slide.stuck) = (false, slide.stuck + 1);
            self.view().fan(corners[k]).try_for_each(|corner| memory::push(&mut folded, corner))?;
        }
        Ok(slide.stuck <= most_stuck)
    }

    fn exchange_all(&mut self, moves: &mut [Move<C>], slide: &Slide) {
        let slid = moves.iter_mut().zip(&slide.has_slid).filter(|(_, has)| **has);
        slid.for_each(|(it, _)| self.exchange(it));
    }

    #[inline(always)]
    fn exchange(&mut self, it: &mut Move<C>) {
        let vertex = &mut self.mesh.hierarchy.base.vertices[it.slot as usize];
        std::mem::swap(&mut vertex.point, &mut it.point);
    }
}

/// Saves the triangles at an illegal edge, and moves their subsegments to where a flip will put
/// their edges. False if the edge is constrained, and must stay.
#[inline]
pub(super) fn prepare_flip<C: Coordinate>(
    view: View<C>,
    journal: &mut Journal,
    constraints: &mut Constraints,
    edge: HalfEdge,
) -> Result<bool> {
    // Also if the edge must stay: the commit then sees that the mesh is not Delaunay.
    journal.save(view, constraints, edge)?;
    if constraints.is_constrained(edge) {
        return Ok(false);
    }
    let twin = view.links.twin(edge);
    journal.save(view, constraints, twin)?;
    if constraints.is_in_use() {
        let on_edge = &mut constraints.on_edge;
        on_edge[edge.index()] = std::mem::replace(&mut on_edge[twin.next().index()], NO_ID);
        on_edge[twin.index()] = std::mem::replace(&mut on_edge[edge.next().index()], NO_ID);
    }
    Ok(true)
}

#[inline(always)]
fn is_folded<C: Coordinate>(view: View<C>, corners: [Slot; 3]) -> bool {
    let [a, b, c] = corners;
    a != INFINITE && b != INFINITE && c != INFINITE && view.orient(corners).is_le()
}

/// About how many would be stuck, going by a few that move alone.
fn guess_stuck<C: Coordinate>(view: View<C>, moves: &[Move<C>]) -> usize {
    const SAMPLE: usize = 256;
    const MOST_CORNERS: usize = 32;
    let stride = (moves.len() / SAMPLE).max(8);
    let is_stuck = |it: &&Move<C>| {
        let folds = |corner| {
            view.links.ends(corner).contains(&INFINITE)
                || view.side_of_edge(corner, it.point).is_le()
        };
        view.fan(it.slot).take(MOST_CORNERS).any(folds)
    };
    stride * moves.iter().skip(stride / 2).step_by(stride).filter(is_stuck).count()
}
