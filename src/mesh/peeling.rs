//! Finding the thin and long triangles that an exact convex hull brings with it.

use super::lifecycle::Mesh;
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, as_doubles, is_within, measure};
use crate::support::builder::builder_methods;
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};

/// Which triangles [`Mesh::peel_with`] takes away. By default none.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Peeling {
    /// Those with a smaller angle, in degrees from 0 to 60.
    pub min_angle: f64,
    /// Those with a longer side.
    pub max_length: f64,
    /// Those with a larger circumradius.
    pub max_radius: f64,
    /// Whether those that are too large go wherever they are, which opens voids. With `max_radius`
    /// that leaves the alpha shape.
    pub voids: bool,
}

impl Default for Peeling {
    fn default() -> Self {
        Self { min_angle: 0.0, max_length: f64::INFINITY, max_radius: f64::INFINITY, voids: false }
    }
}

impl Peeling {
    builder_methods! {
        with_min_angle(min_angle: f64);
        with_max_length(max_length: f64);
        with_max_radius(max_radius: f64);
        with_voids(voids: bool);
    }
}

impl<C: Coordinate> Mesh<C> {
    /// For each row, whether it remains after peeling. A triangle goes if it has an angle under
    /// `min_angle` degrees or a side over `max_length`, and if, across an edge that is on no
    /// segment, it borders the outside or a triangle that went. The mesh is not changed.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// mesh.insert([2.0, 0.01])?; // makes a sliver along the bottom side
    /// let remains = mesh.peel(5.0, f64::INFINITY)?;
    /// assert_eq!(remains.iter().filter(|&&remains| !remains).count(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn peel(&self, min_angle: f64, max_length: f64) -> Result<Vec<bool>> {
        self.peel_with(Peeling::default().with_min_angle(min_angle).with_max_length(max_length))
    }

    /// As [`peel`](Self::peel), with a limit on the circumradius too, and with voids.
    ///
    /// ```
    /// # use delhier::{Mesh, Peeling};
    /// let grid = (0..81).map(|at| [at % 9, at / 9]);
    /// let frame = Vec::from_iter(grid.filter(|at| at.iter().any(|part| !(3..6).contains(part))));
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&frame)?;
    /// let alpha_shape = mesh.peel_with(Peeling::default().with_max_radius(1.0).with_voids(true))?;
    /// assert_eq!(mesh.rows_boundary(alpha_shape.into_iter())?[0].len(), 2); // one hole
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn peel_with(&self, peeling: Peeling) -> Result<Vec<bool>> {
        let Peeling { min_angle, max_length, max_radius, voids } = peeling;
        if !((0.0..=60.0).contains(&min_angle) && max_length >= 0.0 && max_radius >= 0.0) {
            return Err(Error::BadOption);
        }
        let (view, steepest) = (self.view(), 1.0 / libm::tan(min_angle.abs().to_radians()));
        let corners =
            |edge: HalfEdge| view.links.corners(edge.first()).map(|at| as_doubles(view.point(at)));
        let is_large = |edge: HalfEdge| {
            let points @ [a, b, c] = corners(edge);
            let is_far = |center| measure::distance(center, a) > max_radius;
            [[a, b], [b, c], [c, a]].into_iter().any(|[from, to]| !is_within(from, to, max_length))
                || (max_radius < f64::INFINITY && measure::circumcenter(points).is_some_and(is_far))
        };
        let is_unwanted = |edge: HalfEdge| {
            let [a, b, c] = corners(edge);
            let is_thin =
                |[corner, from, to]: [_; 3]| measure::cotangent(from, corner, to) > steepest;
            [[a, b, c], [b, c, a], [c, a, b]].into_iter().any(is_thin) || is_large(edge)
        };
        let starts_out =
            |id| !self.core.is_listed(id) || (voids && is_large(HalfEdge::first_of(id)));

        let ids = 0..self.triangle_id_limit() as u32;
        let mut remains = memory::collect(ids.clone().map(|id| !starts_out(id)))?;
        let mut gone = Vec::new();
        for outside in ids.filter(|&id| starts_out(id)) {
            let mut next =
                Some(outside).filter(|_| view.links.is_used(HalfEdge::first_of(outside)));
            while let Some(triangle) = next {
                for side in HalfEdge::first_of(triangle).and_following() {
                    let beyond = view.links.twin(side);
                    if remains[beyond.triangle() as usize]
                        && !self.core.constraints.is_constrained(side)
                        && is_unwanted(beyond)
                    {
                        remains[beyond.triangle() as usize] = false;
                        memory::push(&mut gone, beyond.triangle())?;
                    }
                }
                next = gone.pop();
            }
        }
        let mut ids = 0..;
        remains.retain(|_| ids.next().is_some_and(|id| self.core.is_listed(id)));
        Ok(remains)
    }
}
