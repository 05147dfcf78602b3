//! Smoothing, and the statistics that show what it gained.

use super::lifecycle::Mesh;
use crate::edit::NewVertex;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::refine::{self, Quality, Smoothing};

impl<C: Coordinate> Mesh<C> {
    /// The angles, areas and edges of the listed triangles, in linear time.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0, 0], [4, 0], [4, 4], [0, 4], [2, 2]])?;
    /// let quality = mesh.quality();
    /// assert_eq!((quality.min_angle, quality.total_area), (45.0, 16.0));
    /// assert_eq!((quality.histogram[45 / 5], quality.histogram[90 / 5]), (8, 4));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn quality(&self) -> Quality {
        Quality::of(&self.core)
    }

    /// The vertices that the last smoothing moved, by rising id. Each has the corners of the old
    /// triangle under its new place as its parents, so read them from a copy of the old values.
    ///
    /// ```
    /// # use delhier::{Mesh, NONE, Smoothing};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [1.0, 2.0]])?;
    /// let old = [0.0, 4.0, 4.0, 0.0, 1.0]; // the same as x
    /// let mut smoothing = Smoothing::default();
    /// smoothing.vertices = Some(&[4]);
    /// mesh.smooth_with(smoothing)?;
    /// let moved = mesh.moved_vertices()[0];
    /// let terms = moved.parents.iter().zip(moved.weights).filter(|&(&parent, _)| parent != NONE);
    /// let height: f64 = terms.map(|(&id, weight)| weight * old[id as usize]).sum();
    /// assert!(height > 1.9 && (height - mesh.point(4)?[0]).abs() < 1e-12);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn moved_vertices(&self) -> &[NewVertex] {
        &self.refinement.moved
    }
}

impl Mesh<f64> {
    /// Moves the vertices that refinement has made to where their triangles have a better shape,
    /// along their segment if they are on one. Returns how many have moved.
    ///
    /// The boundary, the regions and the grading stay, and so do the goals that the last refinement
    /// met. The worst angle never falls. If memory runs out, the mesh keeps the moves so far, and
    /// [`moved_vertices`](Self::moved_vertices) lists them.
    ///
    /// ```
    /// # use delhier::{Goals, Mesh};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 4.0]])?;
    /// mesh.refine(Goals::default().with_max_area(0.05))?;
    /// let before = mesh.quality();
    /// mesh.smooth()?;
    /// let after = mesh.quality();
    /// assert!(after.mean_min_angle > before.mean_min_angle.max(50.0) && after.max_area <= 0.05);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn smooth(&mut self) -> Result<usize> {
        self.smooth_with(Smoothing::default())
    }

    /// As [`smooth`](Self::smooth), for the caller's choice of vertices. Those at which a segment
    /// ends, bends or meets another stay, and so do those on a hull that has no segments. See
    /// [`moved_vertices`](Self::moved_vertices) for an example.
    pub fn smooth_with(&mut self, smoothing: Smoothing) -> Result<usize> {
        self.indexes.clear();
        self.keeping_order(|mesh| refine::smooth(&mut mesh.core, &mut mesh.refinement, smoothing))?;
        Ok(self.moved_vertices().len())
    }
}
