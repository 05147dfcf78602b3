//! Checks segments, subsegments and regions against each other and against a valid level.

use super::tables::Constraints;
use crate::delaunay::View;
use crate::error::{Defect, require};
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::topology::{HalfEdge, INFINITE, Topology};

impl Constraints {
    pub fn validate<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        if !self.is_in_use() {
            return Ok(());
        }
        self.validate_segments(view)?;
        self.validate_edges(view)?;
        self.validate_regions(view)
    }

    fn validate_segments<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        let mut subsegments = 0;
        for (id, segment) in self.segments.iter() {
            let is_held = |&end: &u32| view.is_live(end) && self.is_pinned(end);
            require(segment.ends.iter().all(is_held), c"a segment has lost an end")?;
            let mut reached = segment.ends[0];
            for subsegment in self.subsegments_of(segment).take(self.subsegments.len() + 1) {
                require(
                    subsegment.segment == id && subsegment.ends[0] == reached,
                    c"a segment's subsegments are not a chain",
                )?;
                (reached, subsegments) = (subsegment.ends[1], subsegments + 1);
            }
            require(reached == segment.ends[1], c"a segment's subsegments stop short")?;
        }
        require(subsegments == self.subsegments.len(), c"a subsegment belongs to no segment")?;
        let sides = self.polygons.iter().flat_map(|(id, _)| {
            self.segments_of(id).take(self.segments.len()).filter(move |(_, it)| it.polygon == id)
        });
        let owned = self.segments.iter().filter(|(_, segment)| segment.polygon != NO_ID);
        require(sides.count() == owned.count(), c"a polygon has lost a segment")?;
        let pins: usize = view.slots().map(|slot| self.pins[slot as usize] as usize).sum();
        require(pins == 2 * self.segments.len(), c"the counts of segment ends are wrong")
    }

    fn validate_edges<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        let mut sides = 0;
        for edge in
            (0..view.links.len() as u32).map(HalfEdge).filter(|&edge| self.is_constrained(edge))
        {
            let [from, to] = view.links.ends(edge);
            require(from != INFINITE && to != INFINITE, c"a subsegment is not a finite edge")?;
            require(self.may_be_illegal || !view.is_illegal(edge), c"an illegal edge went unseen")?;
            let is_mutual = self.first_on(edge) == self.first_on(view.links.twin(edge));
            require(
                is_mutual && self.subsegments_on(edge).next().is_some(),
                c"the sides of a subsegment disagree",
            )?;
            for subsegment in self.subsegments_on(edge).take(self.subsegments.len() + 1) {
                require(
                    [[from, to], [to, from]].contains(&subsegment.ends),
                    c"a subsegment is on the wrong edge",
                )?;
                sides += 1;
            }
        }
        require(sides == 2 * self.subsegments.len(), c"a subsegment is not an edge")
    }

    fn validate_regions<C: Coordinate>(&self, view: View<C>) -> Result<(), Defect> {
        let (region_at, mut outside_sides) =
            (|edge: HalfEdge| self.regions.index_at(edge.triangle()), 0);
        for edge in view.used_edges() {
            require(
                (self.regions.layers.bottom(region_at(edge)) as usize) < self.regions.list.len(),
                c"a triangle has no region",
            )?;
            let is_whole =
                self.is_constrained(edge) || region_at(edge) == region_at(view.links.twin(edge));
            require(is_whole, c"regions meet where there is no segment")?;
            outside_sides += usize::from(view.links.is_finite(edge) && !self.is_inside(view, edge));
        }
        require(
            outside_sides == 3 * self.regions.outside_count,
            c"the count of triangles outside is wrong",
        )
    }
}
