//! Checks segments, walls and regions against each other and against a valid level.

use super::Constraints;
use crate::delaunay::View;
use crate::error::{Defect, require};
use crate::geometry::Coordinate;
use crate::topology::{Edge, INFINITE, Topology};

impl Constraints {
    pub fn validate<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        self.validate_segments(view)?;
        self.validate_walls(view)?;
        self.validate_regions(view)
    }

    fn validate_segments<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        let mut strands = 0;
        for (id, segment) in self.segments.iter() {
            let is_held = |&end: &u32| view.is_live(end) && self.is_pinned(end);
            require(segment.ends.iter().all(is_held), c"a segment has lost an end")?;
            let mut reached = segment.ends[0];
            for strand in self.strands_of(segment).take(self.strands.len() + 1) {
                require(
                    strand.segment == id && strand.ends[0] == reached,
                    c"a segment's pieces are not a chain",
                )?;
                (reached, strands) = (strand.ends[1], strands + 1);
            }
            require(reached == segment.ends[1], c"a segment's pieces stop short")?;
        }
        require(strands == self.strands.len(), c"a piece belongs to no segment")?;
        let pins: usize = view.slots().map(|slot| self.notes[slot as usize].pins as usize).sum();
        require(pins == 2 * self.segments.len(), c"the counts of segment ends are wrong")
    }

    fn validate_walls<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        let mut sides = 0;
        for wall in (0..view.links.len() as u32).map(Edge).filter(|&edge| self.is_wall(edge)) {
            let [from, to] = view.links.ends(wall);
            require(from != INFINITE && to != INFINITE, c"a piece is not a finite edge")?;
            let is_mutual = self.walls[wall.index()] == self.walls[view.links.twin(wall).index()];
            require(
                is_mutual && self.strands_on(wall).next().is_some(),
                c"the sides of a piece disagree",
            )?;
            for strand in self.strands_on(wall).take(self.strands.len() + 1) {
                require(
                    [[from, to], [to, from]].contains(&strand.ends),
                    c"a piece is on the wrong edge",
                )?;
                sides += 1;
            }
        }
        require(sides == 2 * self.strands.len(), c"a piece is not an edge")
    }

    fn validate_regions<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        let (region_at, mut outside_sides) =
            (|edge: Edge| self.region_of[edge.triangle() as usize], 0);
        for edge in view.used_edges() {
            require((region_at(edge) as usize) < self.regions.len(), c"a triangle has no region")?;
            let is_whole =
                self.is_wall(edge) || region_at(edge) == region_at(view.links.twin(edge));
            require(is_whole, c"regions meet where there is no segment")?;
            outside_sides += usize::from(view.links.is_finite(edge) && !self.is_inside(view, edge));
        }
        require(outside_sides == 3 * self.outside_count, c"the count of triangles outside is wrong")
    }
}
