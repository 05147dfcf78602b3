//! Changing the regions of triangles.

use super::change_log::ChangeLog;
use super::transaction::Transaction;
use crate::constraints::{Fill, Region, SubsegmentId};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Topology};
use std::cmp::Reverse;

/// The region of a triangle that is about to be replaced.
pub(super) const IN_CAVITY: u32 = u32::MAX;

/// In place of the subsegments of an edge that has lost its last. Floods pass it, but it holds the
/// triangles until it is made a plain edge.
pub(super) const DISSOLVED: SubsegmentId = NO_ID - 1;

impl<C: Coordinate> Transaction<'_, C> {
    /// Divides the mesh anew. Each seed is an edge of a triangle, with what its region becomes.
    pub fn mark_regions(&mut self, fill: Fill, seeds: &[(HalfEdge, Region)]) -> Result<()> {
        self.use_constraints()?;
        self.log_all()?;
        // Otherwise a seed would reach other regions by way of the outside.
        if fill == Fill::Hull && !seeds.is_empty() {
            self.enclose_hull()?;
        }
        let regions = self.constraints.find_regions(self.view(), fill, seeds.iter().copied())?;
        self.mesh.journal.new_regions = Some(regions);
        Ok(())
    }

    /// Puts all that no polygon covers outside, at the commit. Nothing may have changed yet.
    pub fn clear_background(&mut self) -> Result<()> {
        self.start_journal();
        self.mesh.journal.clears_background = true;
        self.log_all()
    }

    /// Comes first in an edit that may hide or show any triangle.
    fn log_all(&mut self) -> Result<()> {
        if self.change_log.is_some() {
            let mut touched = memory::with_capacity(self.listed_count())?;
            touched.extend(self.listed_from(0).map(|id| (id, Some(self.corners_of(id)))));
            self.mesh.change_log = Some(ChangeLog { touched, covers_all: true, moved: Vec::new() });
        }
        Ok(())
    }

    /// The side of a polygon will not do: its removal would let the outside in.
    fn enclose_hull(&mut self) -> Result<()> {
        self.constrain_hull(0, |segment| segment.polygon == NO_ID)
    }

    /// Unless all beyond the hull is outside already, puts it there, behind segments on the hull.
    /// The level is not collinear.
    pub fn close_boundary(&mut self) -> Result<()> {
        let ghost = self.view().corner(INFINITE);
        if !self.constraints.region(ghost.triangle()).is_outside {
            self.enclose_hull()?;
            let list = &mut self.mesh.constraints.regions.list;
            let exterior = list.len() as u32;
            memory::push(list, Region { is_outside: true, ..Region::default() })?;
            self.flood(ghost, exterior)?;
        }
        Ok(())
    }

    /// Joins the regions on the two sides of dissolved `edges`. Outside wins over inside, then the
    /// greater label, then the tighter limit on area. The strongest flood first, so that no
    /// triangle changes twice.
    pub(super) fn merge_regions(&mut self, edges: &[HalfEdge]) -> Result<()> {
        let (regions, mut winners) = (&self.constraints.regions, Vec::new());
        // Both sides are under the same polygons, so only what is below those can differ.
        let strength = |side: HalfEdge| {
            let index = regions.layers.bottom(self.region_at(side));
            let region = regions.get(index);
            (
                region.is_outside,
                region.label,
                Reverse(region.area_limit().to_bits()),
                Reverse(index),
            )
        };
        for sides in edges.iter().map(|&edge| [edge, self.links().twin(edge)]) {
            if self.region_at(sides[0]) != self.region_at(sides[1]) {
                let winner = sides.map(|side| (strength(side), side)).into_iter().max();
                memory::extend(&mut winners, winner)?;
            }
        }
        winners.sort_unstable();
        let mut winners = winners.into_iter().rev();
        winners.try_for_each(|(_, side)| self.flood(self.links().twin(side), self.region_at(side)))
    }

    #[inline(always)]
    pub(super) fn region_at(&self, edge: HalfEdge) -> u32 {
        self.constraints.regions.index_at(edge.triangle())
    }

    #[inline(always)]
    pub(super) fn set_region(&mut self, edge: HalfEdge, region: u32) -> Result<()> {
        self.save(edge)?;
        self.mesh.constraints.regions.of_triangle[edge.triangle() as usize] = region;
        Ok(())
    }

    /// Gives `region` to the triangle of `start`, and to all that no constrained edge parts from
    /// it.
    pub(super) fn flood(&mut self, start: HalfEdge, region: u32) -> Result<()> {
        self.mesh.scratch.stack.clear();
        let mut next = Some(start);
        while let Some(edge) = next {
            if self.region_at(edge) != region {
                self.set_region(edge, region)?;
                self.push_neighbors(edge, |this, side| {
                    this.constraints.first_on(side) >= DISSOLVED
                })?;
            }
            next = self.mesh.scratch.stack.pop();
        }
        Ok(())
    }

    /// Puts the triangles around that of `edge` on the stack, across each side that `is_open`.
    #[inline]
    pub(super) fn push_neighbors(
        &mut self,
        edge: HalfEdge,
        is_open: impl Fn(&Self, HalfEdge) -> bool,
    ) -> Result<()> {
        for side in edge.first().and_following() {
            if is_open(self, side) {
                let beyond = self.links().twin(side);
                memory::push(&mut self.mesh.scratch.stack, beyond)?;
            }
        }
        Ok(())
    }
}
