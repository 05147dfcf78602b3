//! Dividing the triangles into regions, and deciding which are outside.

use super::layers::Layers;
use super::region::{Fill, Region};
use super::regions::Regions;
use super::tables::Constraints;
use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Topology};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The region of the ghosts, after a marking.
const EXTERIOR: usize = 0;
const UNSEEN: u32 = u32::MAX;

impl Constraints {
    /// Divides the level anew. Each seed is an edge of a triangle, with what its region becomes,
    /// unless that is outside already.
    pub fn find_regions<C: Coordinate>(
        &self,
        view: View<C>,
        fill: Fill,
        seeds: impl Iterator<Item = (HalfEdge, Region)>,
    ) -> Result<Regions> {
        let (region_of, sizes) = self.components(view)?;
        let mut regions = memory::collect(sizes.iter().map(|_| Region::default()))?;
        regions[EXTERIOR].is_outside = fill != Fill::Hull;
        if matches!(fill, Fill::OddDepth | Fill::EvenOdd | Fill::NonZero) {
            let ways = self.ways_in(view, fill == Fill::OddDepth, &region_of, sizes.len())?;
            for (region, (depth, winding)) in regions.iter_mut().zip(ways) {
                (region.label, region.is_outside) = match fill {
                    Fill::NonZero => (winding, winding == 0),
                    _ => (depth as i32, depth % 2 == 0),
                };
            }
        }
        for (edge, seed) in seeds {
            let region = &mut regions[region_of[edge.triangle() as usize] as usize];
            if !region.is_outside {
                *region = seed;
            }
        }
        let outside = regions.iter().zip(sizes).filter(|(region, _)| region.is_outside);
        let outside_count = outside.map(|(_, size)| size).sum();
        let (list, layers) = (regions, Layers::default());
        Ok(Regions { of_triangle: region_of, list, layers, outside_count, is_marked: true })
    }

    /// The component of each triangle, and the number of finite triangles in each component.
    fn components<C: Coordinate>(&self, view: View<C>) -> Result<(Vec<u32>, Vec<usize>)> {
        let mut component_of = memory::collect(self.regions.of_triangle.iter().map(|_| UNSEEN))?;
        let (mut sizes, mut stack) = (Vec::new(), Vec::new());
        let finite = (0..view.links.len() as u32 / 3)
            .map(HalfEdge::first_of)
            .filter(|&first| view.links.is_finite(first));
        for start in view.fan(INFINITE).take(1).chain(finite) {
            if component_of[start.triangle() as usize] != UNSEEN {
                continue;
            }
            let (component, mut size, mut next) = (sizes.len() as u32, 0, Some(start));
            component_of[start.triangle() as usize] = component;
            while let Some(edge) = next {
                size += usize::from(view.links.is_finite(edge));
                for side in edge
                    .first()
                    .and_following()
                    .into_iter()
                    .filter(|&side| !self.is_constrained(side))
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

    /// For each component, the fewest segments crossed on a way in from the exterior, and the
    /// winding number by that way. It is Dijkstra's search, over the constrained edges.
    fn ways_in<C: Coordinate>(
        &self,
        view: View<C>,
        ignores_repeats: bool,
        component_of: &[u32],
        count: usize,
    ) -> Result<Vec<(u32, i32)>> {
        let (mut crossings, mut segments) = (Vec::new(), Vec::new());
        for edge in
            (0..view.links.len() as u32).map(HalfEdge).filter(|&edge| self.is_constrained(edge))
        {
            segments.clear();
            let mut rise = 0;
            for subsegment in self.subsegments_on(edge) {
                let [a, b] = self.segments.at(subsegment.segment).ends;
                memory::push(&mut segments, [a.min(b), a.max(b)])?;
                rise += if subsegment.ends == view.links.ends(edge) { -1 } else { 1 };
            }
            if ignores_repeats {
                segments.sort_unstable();
                segments.dedup();
            }
            let [from, to] =
                [edge, view.links.twin(edge)].map(|side| component_of[side.triangle() as usize]);
            memory::push(&mut crossings, (from, to, segments.len() as u32, rise))?;
        }
        crossings.sort_unstable();
        crossings.dedup();

        let mut ways = memory::collect((0..count).map(|_| (UNSEEN, 0)))?;
        let mut frontier = BinaryHeap::from(memory::with_capacity(crossings.len() + 1)?);
        frontier.push(Reverse((0, 0, EXTERIOR as u32)));
        while let Some(Reverse((depth, winding, component))) = frontier.pop() {
            if ways[component as usize].0 == UNSEEN {
                ways[component as usize] = (depth, winding);
                let onward = crossings
                    [crossings.partition_point(|crossing| crossing.0 < component)..]
                    .iter();
                for &(_, to, segments, rise) in onward.take_while(|it| it.0 == component) {
                    frontier.push(Reverse((depth + segments, winding + rise, to)));
                }
            }
        }
        Ok(ways)
    }
}
