//! Dividing the triangles into regions, and deciding which are outside.

use super::Constraints;
use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::topology::{Edge, INFINITE, Topology};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// What the triangles between some segments have in common.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Region {
    /// The caller's name for it.
    pub label: i32,
    /// Refinement leaves no larger triangle here. Zero or less sets no limit.
    pub max_area: f64,
    /// Whether it is a hole, or beyond the boundary.
    pub is_outside: bool,
}

impl Region {
    pub(crate) fn area_limit(&self) -> f64 {
        if self.max_area > 0.0 { self.max_area } else { f64::INFINITY }
    }
}

/// Which regions are inside, before any seed has its say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fill {
    /// All of the convex hull. If a seed is in it, the hull becomes segments with the marker 0.
    Hull,
    /// All that segments cut off from the outside of the hull.
    Enclosed,
    /// Those at an odd depth: the fewest segments crossed on the way in, counting a repeated
    /// segment once. The depth becomes the label.
    OddDepth,
}

/// The region of the ghosts, after a marking.
const EXTERIOR: usize = 0;
const UNSEEN: u32 = u32::MAX;

impl Constraints {
    /// Divides the level anew. Each seed is an edge of a triangle, with what its region becomes,
    /// unless that is outside already.
    pub fn mark_regions<C: Coordinate>(
        &mut self,
        view: View<C>,
        fill: Fill,
        seeds: impl Iterator<Item = (Edge, Region)>,
    ) -> Result<()> {
        let (region_of, sizes) = self.components(view)?;
        let mut regions = memory::collect(sizes.iter().map(|_| Region::default()))?;
        regions[EXTERIOR].is_outside = fill != Fill::Hull;
        if fill == Fill::OddDepth {
            for (region, depth) in
                regions.iter_mut().zip(self.depths(view, &region_of, sizes.len())?)
            {
                (region.label, region.is_outside) = (depth as i32, depth % 2 == 0);
            }
        }
        for (edge, seed) in seeds {
            let region = &mut regions[region_of[edge.triangle() as usize] as usize];
            if !region.is_outside {
                *region = seed;
            }
        }
        self.outside_count = regions
            .iter()
            .zip(sizes)
            .filter(|(region, _)| region.is_outside)
            .map(|(_, size)| size)
            .sum();
        (self.region_of, self.regions) = (region_of, regions);
        Ok(())
    }

    /// Adds a region that is outside, for [`move_ghosts`](Self::move_ghosts).
    pub fn add_exterior(&mut self) -> Result<u32> {
        memory::push(&mut self.regions, Region { is_outside: true, ..Region::default() })?;
        Ok(self.regions.len() as u32 - 1)
    }

    /// Puts all that lies beyond the hull, which must be walled, into `region`.
    pub fn move_ghosts<C: Coordinate>(&mut self, view: View<C>, region: u32) {
        view.fan(INFINITE).for_each(|ghost| self.region_of[ghost.triangle() as usize] = region);
    }

    /// The component of each triangle, and the number of finite triangles in each component.
    fn components<C: Coordinate>(&self, view: View<C>) -> Result<(Vec<u32>, Vec<usize>)> {
        let mut component_of = memory::collect(self.region_of.iter().map(|_| UNSEEN))?;
        let (mut sizes, mut stack) = (Vec::new(), Vec::new());
        let finite = (0..view.links.len() as u32 / 3)
            .map(Edge::first_of)
            .filter(|&first| view.links.is_finite(first));
        for start in view.fan(INFINITE).take(1).chain(finite) {
            if component_of[start.triangle() as usize] != UNSEEN {
                continue;
            }
            let (component, mut size, mut next) = (sizes.len() as u32, 0, Some(start));
            component_of[start.triangle() as usize] = component;
            while let Some(edge) = next {
                size += usize::from(view.links.is_finite(edge));
                for side in
                    edge.first().and_following().into_iter().filter(|&side| !self.is_wall(side))
                {
                    let beyond = view.links.twin(side);
                    if std::mem::replace(&mut component_of[beyond.triangle() as usize], component)
                        == UNSEEN
                    {
                        memory::push(&mut stack, beyond)?;
                    }
                }
                next = stack.pop();
            }
            memory::push(&mut sizes, size)?;
        }
        component_of
            .iter_mut()
            .filter(|component| **component == UNSEEN)
            .for_each(|unused| *unused = 0);
        memory::extend_to(&mut sizes, 1, 0)?;
        Ok((component_of, sizes))
    }

    /// Dijkstra's search from the exterior, over the walls between components.
    fn depths<C: Coordinate>(
        &self,
        view: View<C>,
        component_of: &[u32],
        count: usize,
    ) -> Result<Vec<u32>> {
        let (mut passages, mut distinct) = (Vec::new(), Vec::new());
        for wall in (0..view.links.len() as u32).map(Edge).filter(|&edge| self.is_wall(edge)) {
            distinct.clear();
            for strand in self.strands_on(wall) {
                let [a, b] = self.segments.at(strand.segment).ends;
                memory::push(&mut distinct, [a.min(b), a.max(b)])?;
            }
            distinct.sort_unstable();
            distinct.dedup();
            let [from, to] =
                [wall, view.links.twin(wall)].map(|side| component_of[side.triangle() as usize]);
            memory::push(&mut passages, (from, to, distinct.len() as u32))?;
        }
        passages.sort_unstable();
        passages.dedup();

        let mut depths = memory::collect((0..count).map(|_| UNSEEN))?;
        let mut frontier = BinaryHeap::from(memory::with_capacity(passages.len() + 1)?);
        frontier.push(Reverse((0, EXTERIOR as u32)));
        while let Some(Reverse((depth, component))) = frontier.pop() {
            if depths[component as usize] == UNSEEN {
                depths[component as usize] = depth;
                let onward =
                    passages[passages.partition_point(|passage| passage.0 < component)..].iter();
                for &(_, to, segments) in onward.take_while(|passage| passage.0 == component) {
                    frontier.push(Reverse((depth + segments, to)));
                }
            }
        }
        Ok(depths)
    }
}
