//! Putting the vertex that splits a subsegment on the caller's true curve.

use super::guide::Split;
use super::refiner::Refiner;
use super::shape::Scale;
use crate::edit::Triangulation;
use crate::error::{Error, Result};
use crate::geometry::{Point, check_point, construct};
use crate::topology::HalfEdge;

/// Each half must be shorter than this part of the whole, or splitting might never end.
const LONGEST_HALF: f64 = 0.9;

impl Refiner<'_, '_> {
    /// Where the caller wants the vertex that would split `edge` at `point`, if elsewhere.
    pub fn point_on_curve(
        &mut self,
        mesh: &Triangulation<f64>,
        edge: HalfEdge,
        point: Point<f64>,
    ) -> Result<Option<Point<f64>>> {
        let Some(curve) = &mut self.curve else { return Ok(None) };
        let subsegments = mesh.constraints.subsegments_on(edge);
        let subsegment = subsegments.min_by_key(|it| it.segment).expect("it is constrained");
        let (segment, ends) =
            (subsegment.segment, subsegment.ends.map(|end| mesh.view().point(end)));
        let marker = mesh.constraints.segments.at(segment).marker;
        let wanted = self.criteria.precision.round(curve(Split { segment, marker, ends, point }));
        if wanted == point {
            return Ok(None);
        }
        check_point(wanted)?;
        let scale = Scale::around(&ends);
        let most = LONGEST_HALF.powi(2) * scale.squared_distance(ends[0], ends[1]);
        let is_midway = |it| ends.iter().all(|&end| scale.squared_distance(it, end) <= most);
        if is_midway(wanted) && construct::is_in_diametral_disk(ends, wanted) {
            Ok(Some(wanted))
        } else if is_midway(point) {
            Err(Error::BadOption)
        } else {
            // A split for conforming may be near an end to begin with, and is then no caller's fault.
            let is_between =
                construct::is_in_diametral_disk(ends, wanted) && !ends.contains(&wanted);
            Ok(is_between.then_some(wanted))
        }
    }
}
