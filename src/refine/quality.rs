//! Statistics of the angles and sizes of a mesh.

use super::shape::Shape;
use crate::edit::Triangulation;
use crate::geometry::{Coordinate, Point, as_doubles};
use crate::topology::HalfEdge;

/// How good the listed triangles are. Angles are in degrees. Without triangles, all is zero.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Quality {
    /// How many triangles there are.
    pub triangles: usize,
    /// The smallest angle of any.
    pub min_angle: f64,
    /// The largest angle of any.
    pub max_angle: f64,
    /// The mean of the smallest angle of each; 60 if all are equilateral.
    pub mean_min_angle: f64,
    /// The smallest area.
    pub min_area: f64,
    /// The largest area.
    pub max_area: f64,
    /// The sum of all areas.
    pub total_area: f64,
    /// The length of the shortest edge.
    pub min_edge: f64,
    /// The length of the longest edge.
    pub max_edge: f64,
    /// Item `k` counts the angles from `5 k` degrees up to `5 k + 5`, three for each triangle.
    pub histogram: [usize; 36],
}

impl Quality {
    pub(crate) fn of<C: Coordinate>(mesh: &Triangulation<C>) -> Self {
        let corners = |triangle| mesh.view().corner_points(HalfEdge::first_of(triangle));
        let triangles = mesh.listed_from(0).map(|triangle| corners(triangle).map(as_doubles));
        Self::of_triangles(mesh.listed_count(), triangles)
    }

    /// `corners` has that many `triangles`, each counterclockwise.
    pub(crate) fn of_triangles(
        triangles: usize,
        corners: impl Iterator<Item = [Point<f64>; 3]>,
    ) -> Self {
        let least = if triangles == 0 { 0.0 } else { f64::INFINITY };
        let mut all = Self {
            triangles,
            min_angle: least,
            max_angle: 0.0,
            mean_min_angle: 0.0,
            min_area: least,
            max_area: 0.0,
            total_area: 0.0,
            min_edge: least,
            max_edge: 0.0,
            histogram: [0; 36],
        };
        corners.for_each(|points| all.add(&Shape::between(points)));
        Self { mean_min_angle: all.mean_min_angle / triangles.max(1) as f64, ..all }
    }

    fn add(&mut self, shape: &Shape) {
        let ([short, middle, long], area) = (shape.squares, shape.area().max(0.0));
        // The sine and the cosine, each times twice the product of the two sides.
        let angle = |cosine: f64| libm::atan2(2.0 * shape.twice_area.max(0.0), cosine).to_degrees();
        let (least, second) = (angle(middle + long - short), angle(short + (long - middle)));
        let angles = [least, second, 180.0 - least - second];
        for angle in angles {
            // The margin puts a right angle, however it was rounded, with those from 90 up.
            self.histogram[(((angle + 1e-9) / 5.0) as usize).min(35)] += 1;
        }
        self.min_angle = self.min_angle.min(least);
        self.max_angle = self.max_angle.max(angles[2]);
        self.mean_min_angle += least;
        self.min_area = self.min_area.min(area);
        self.max_area = self.max_area.max(area);
        self.total_area += area;
        self.min_edge = self.min_edge.min(shape.scale.true_length(short));
        self.max_edge = self.max_edge.max(shape.scale.true_length(long));
    }
}
