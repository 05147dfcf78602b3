//! Taking all that names a slot or a triangle along, when the base is stored afresh.

use super::triangulation::Triangulation;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::hierarchy::Renumbering;
use crate::support::arena::NO_ID;

impl<C: Coordinate> Triangulation<C> {
    /// Carries out `plan`, or changes nothing.
    pub fn reorder(&mut self, plan: &mut Renumbering) -> Result<()> {
        let constraints = &mut self.constraints;
        let on_edges = plan.by_triangle(constraints.on_edge.as_chunks().0, [NO_ID; 3])?;
        let regions = plan.by_triangle(&constraints.regions.of_triangle, 0)?;
        let pins = plan.by_slot(&constraints.pins)?;
        let is_for_polygons = plan.by_slot(&constraints.is_for_polygons)?;
        self.hierarchy.reorder(plan)?;

        (constraints.on_edge, constraints.regions.of_triangle) =
            (on_edges.into_flattened(), regions);
        (constraints.pins, constraints.is_for_polygons) = (pins, is_for_polygons);
        let segments = constraints.segments.iter_mut().map(|segment| &mut segment.ends);
        let subsegments = constraints.subsegments.iter_mut().map(|subsegment| &mut subsegment.ends);
        segments.chain(subsegments).flatten().for_each(|end| *end = plan.slot(*end));
        for (triangle, _) in self.change_log.iter_mut().flat_map(|log| &mut log.touched) {
            // One that has gone needs an id that is its alone, and that no triangle has.
            *triangle = plan.triangle(*triangle).unwrap_or(!*triangle);
        }
        self.bind_all_ids();
        Ok(())
    }
}
