//! Snapping: finding where segments that are about to be inserted almost touch others.
//!
//! ```text
//!     -------o------        -------.   .------       An end near a vertex of a segment is replaced
//!                              =>   `o'              by that vertex. Otherwise every segment that
//!            o                       |               passes near it bends to go through it.
//!            |                       |
//! ```

use super::spread::spread;
use crate::constraints::SubsegmentId;
use crate::edit::Triangulation;
use crate::error::Result;
use crate::geometry::measure::{distance, foot_on_segment};
use crate::geometry::{Coordinate, Point, as_doubles, compare_points, construct};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use rustc_hash::FxHashMap;

pub struct Snapper<'a, C> {
    mesh: &'a Triangulation<C>,
    reach: f64,
    /// What stands for each end so far, which may be itself.
    stand_ins: FxHashMap<Slot, Slot>,
    /// Subsegments, each with a parameter along it and the vertex there that it is to go through.
    bends: Vec<(SubsegmentId, f64, Slot)>,
}

impl<'a, C: Coordinate> Snapper<'a, C> {
    pub fn new(mesh: &'a Triangulation<C>, reach: f64) -> Self {
        Self { mesh, reach, stand_ins: FxHashMap::default(), bends: Vec::new() }
    }

    /// The vertex that a segment is to end at, in place of `end`.
    pub fn snap_end(&mut self, end: Slot) -> Result<Slot> {
        if let Some(&known) = self.stand_ins.get(&end) {
            return Ok(known);
        }
        let (links, here) = (self.mesh.links(), self.point(end));
        let (mut targets, mut bends) = (Vec::new(), Vec::new());
        self.each_edge_near([end; 2], |edge| {
            let (ends, is_constrained) =
                (links.ends(edge), self.mesh.constraints.is_constrained(edge));
            let points @ [from, to] = ends.map(|end| self.point(end));
            if is_constrained
                && !ends.contains(&end)
                && foot_on_segment(points, here).distance <= self.reach
            {
                // An edge can bend only within its diametral disk. The rest is close to an end.
                if construct::is_in_diametral_disk(points, here) {
                    let id = self.mesh.constraints.first_on(edge);
                    let along =
                        self.mesh.constraints.subsegments.at(id).ends.map(|end| self.point(end));
                    memory::push(&mut bends, (id, foot_on_segment(along, here).parameter, end))?;
                } else {
                    memory::push(
                        &mut targets,
                        ends[usize::from(distance(to, here) < distance(from, here))],
                    )?;
                }
            }
            let is_target =
                (is_constrained || self.is_end(ends[0])) && distance(from, here) <= self.reach;
            memory::extend(&mut targets, is_target.then_some(ends[0]))
        })?;
        let view = self.mesh.view();
        let nearest = targets.into_iter().reduce(|a, b| view.nearer_of(view.point(end), a, b));
        let stand_in = nearest.unwrap_or(end);
        if stand_in == end {
            memory::extend(&mut self.bends, bends)?;
        }
        self.stand_ins.try_reserve(1)?;
        self.stand_ins.insert(end, stand_in);
        Ok(stand_in)
    }

    /// The ends of other segments that the one between `ends` passes near, in order. All ends have
    /// been snapped.
    pub fn stops(&self, ends: [Slot; 2]) -> Result<Vec<Slot>> {
        let (points, mut stops) = (ends.map(|end| self.point(end)), Vec::new());
        if ends[0] != ends[1] && !self.mesh.view().counts.is_collinear() {
            self.each_edge_near(ends, |edge| {
                let vertex = self.mesh.links().origin(edge);
                let foot = foot_on_segment(points, self.point(vertex));
                let is_beside =
                    foot.distance <= self.reach && ![0.0, 1.0].contains(&foot.parameter);
                memory::extend(
                    &mut stops,
                    (is_beside && self.is_end(vertex)).then_some((foot.parameter, vertex)),
                )
            })?;
        }
        stops.sort_unstable_by(|a, b| {
            a.0.total_cmp(&b.0).then_with(|| compare_points(self.point(a.1), self.point(b.1)))
        });
        stops.dedup();
        memory::collect(stops.into_iter().map(|(_, vertex)| vertex))
    }

    /// The old subsegments that must bend, each with a vertex to go through, in order along it.
    pub fn into_bends(mut self) -> Result<Vec<(SubsegmentId, Slot)>> {
        self.bends.sort_unstable_by(|a, b| a.partial_cmp(b).expect("a parameter is a number"));
        self.bends.dedup();
        memory::collect(self.bends.into_iter().map(|(id, _, vertex)| (id, vertex)))
    }

    fn is_end(&self, vertex: Slot) -> bool {
        self.mesh.constraints.is_pinned(vertex) || self.stand_ins.get(&vertex) == Some(&vertex)
    }

    /// Visits some finite half-edges, among them both halves of each edge within reach of a
    /// segment.
    fn each_edge_near(
        &self,
        ends: [Slot; 2],
        mut visit: impl FnMut(HalfEdge) -> Result<()>,
    ) -> Result<()> {
        let (view, segment) = (self.mesh.view(), ends.map(|end| self.point(end)));
        let is_near = |edge: [Point<f64>; 2]| {
            let pairs = [(segment, edge), (edge, segment)];
            let straddles = |([a, b], other): ([Point<f64>; 2], [Point<f64>; 2])| {
                f64::orient(a, b, other[0]) != f64::orient(a, b, other[1])
            };
            let touches = |(line, other): ([Point<f64>; 2], [Point<f64>; 2])| {
                other.into_iter().any(|end| foot_on_segment(line, end).distance <= self.reach)
            };
            pairs.into_iter().all(straddles) || pairs.into_iter().any(touches)
        };
        let mut visit_both = |edge| visit(edge).and_then(|()| visit(view.links.twin(edge)));
        if !view.counts.is_collinear() {
            let visit_sides = |edge: HalfEdge| {
                edge.first().and_following().into_iter().try_for_each(&mut visit_both)
            };
            return spread(view, view.finite_corner(ends[0]), is_near, visit_sides).map(drop);
        }
        // The ghosts run along the line and back.
        for corner in view.fan(ends[0]).filter(|&corner| view.links.destination(corner) == INFINITE)
        {
            let is_in_reach = |&edge: &HalfEdge| {
                distance(self.point(view.links.origin(edge)), segment[0]) <= self.reach
            };
            view.links
                .fan(corner.previous())
                .take_while(is_in_reach)
                .try_for_each(&mut visit_both)?;
        }
        Ok(())
    }

    fn point(&self, vertex: Slot) -> Point<f64> {
        as_doubles(self.mesh.view().point(vertex))
    }
}
