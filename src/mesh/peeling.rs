//! Finding the thin and long triangles that an exact convex hull brings with it.

use super::lifecycle::Mesh;
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, as_doubles, is_within, measure};
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};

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
        if !((0.0..=60.0).contains(&min_angle) && max_length >= 0.0) {
            return Err(Error::BadOption);
        }
        let (view, steepest) = (self.view(), 1.0 / min_angle.abs().to_radians().tan());
        let is_unwanted = |edge: HalfEdge| {
            let [a, b, c] = view.links.corners(edge).map(|corner| as_doubles(view.point(corner)));
            [[a, b, c], [b, c, a], [c, a, b]].into_iter().any(|[corner, from, to]| {
                measure::cotangent(from, corner, to) > steepest || !is_within(from, to, max_length)
            })
        };

        let mut remains = memory::collect(
            (0..self.triangle_id_limit() as u32).map(|id| self.core.is_listed(id)),
        )?;
        let mut gone = Vec::new();
        for outside in (0..self.triangle_id_limit() as u32).filter(|&id| !self.core.is_listed(id)) {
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
