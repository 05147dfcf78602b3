//! Changing the regions of triangles.

use super::change_log::ChangeLog;
use super::transaction::Transaction;
use crate::constraints::{Fill, Region};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Topology};

/// The region of a triangle that is about to be replaced.
pub(super) const IN_CAVITY: u32 = u32::MAX;

impl<C: Coordinate> Transaction<'_, C> {
    /// Divides the mesh anew. Each seed is an edge of a triangle, with what its region becomes.
    pub fn mark_regions(&mut self, fill: Fill, seeds: &[(HalfEdge, Region)]) -> Result<()> {
        self.use_constraints()?;
        if self.change_log.is_some() {
            let mut touched = memory::with_capacity(self.listed_count())?;
            touched.extend(self.listed_from(0).map(|id| (id, Some(self.corners_of(id)))));
            self.mesh.change_log = Some(ChangeLog { touched, covers_all: true, moved: None });
        }
        // Otherwise a seed would reach other regions by way of the outside.
        if fill == Fill::Hull && !seeds.is_empty() {
            self.constrain_hull(0)?;
        }
        let regions = self.constraints.find_regions(self.view(), fill, seeds.iter().copied())?;
        self.mesh.journal.new_regions = Some(regions);
        Ok(())
    }

    /// Unless all beyond the hull is outside already, puts it there, behind segments on the hull.
    /// The level is not collinear.
    pub fn close_boundary(&mut self) -> Result<()> {
        let ghost = self.view().corner(INFINITE);
        if !self.constraints.region(ghost.triangle()).is_outside {
            self.constrain_hull(0)?;
            let list = &mut self.mesh.constraints.regions.list;
            let exterior = list.len() as u32;
            memory::push(list, Region { is_outside: true, ..Region::default() })?;
            self.flood(ghost, exterior)?;
        }
        Ok(())
    }

    /// Joins the regions on the two sides of `edge`, which is no longer constrained. Outside wins
    /// over inside, then the greater label, then the tighter limit on area.
    pub(super) fn merge_regions(&mut self, edge: HalfEdge) -> Result<()> {
        let strength = |side: HalfEdge| {
            let region = self.constraints.region(side.triangle());
            (region.is_outside, region.label, -region.area_limit())
        };
        let twin = self.links().twin(edge);
        let (winner, loser) =
            if strength(edge) > strength(twin) { (edge, twin) } else { (twin, edge) };
        self.flood(loser, self.region_at(winner))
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
                for side in edge.first().and_following() {
                    let beyond = self.links().twin(side);
                    if !self.constraints.is_constrained(side) {
                        memory::push(&mut self.mesh.scratch.stack, beyond)?;
                    }
                }
            }
            next = self.mesh.scratch.stack.pop();
        }
        Ok(())
    }
}
