//! Refinement, and the Steiner points that it made.

use super::lifecycle::Mesh;
use crate::edit::NewVertex;
use crate::geometry::Coordinate;
use crate::refine::{self, Goals, Guide, RefineError, Report};

impl<C: Coordinate> Mesh<C> {
    /// The vertices that the last refinement or insertion of segments made (its Steiner points),
    /// each after its parents.
    ///
    /// ```
    /// # use delhier::{Goals, Mesh, NONE};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// mesh.refine(Goals::default().with_max_area(1.0))?;
    /// let mut heights = vec![0.0, 4.0, 4.0, 0.0, 2.0]; // the same as x
    /// heights.resize(mesh.vertex_id_limit(), 0.0);
    /// for new in mesh.new_vertices() {
    ///     let terms = new.parents.iter().zip(new.weights).filter(|&(&parent, _)| parent != NONE);
    ///     let height: f64 = terms.map(|(&id, weight)| weight * heights[id as usize]).sum();
    ///     heights[new.vertex as usize] = height;
    ///     assert!((height - mesh.point(new.vertex)?[0]).abs() < 1e-12);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new_vertices(&self) -> &[NewVertex] {
        &self.core.new_vertices
    }
}

impl Mesh<f64> {
    /// Adds vertices until the triangles inside meet `goals`, as far as they can be met.
    ///
    /// If the inside reaches the convex hull, the hull first becomes segments with the marker 0,
    /// and all beyond it outside. Only vertices that this call has made may move or go again. With
    /// the same goals as last time, only what has changed since is examined.
    ///
    /// ```
    /// # use delhier::{Goals, Mesh};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let report = mesh.refine(Goals::default().with_min_angle(30.0).with_max_area(0.5))?;
    /// assert!(mesh.triangle_count() >= 32 && report.bad() == 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn refine(&mut self, goals: Goals) -> Result<Report, RefineError> {
        self.refine_with(goals, Guide::default())
    }

    /// As [`refine`](Self::refine), with the caller's own sizes and curves, and progress.
    ///
    /// ```
    /// # use delhier::{Candidate, Goals, Guide, Mesh};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// // Finer towards the left.
    /// let mut is_too_large = |it: Candidate| it.area > 0.05 + 0.2 * it.points[0][0];
    /// let mut guide = Guide::default();
    /// guide.is_too_large = Some(&mut is_too_large);
    /// let report = mesh.refine_with(Goals::default(), guide)?;
    /// assert!(report.added > 20);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn refine_with(&mut self, goals: Goals, guide: Guide) -> Result<Report, RefineError> {
        self.indexes.clear();
        self.keeping_order(|mesh| {
            refine::refine(&mut mesh.core, &mut mesh.refinement, goals, guide)
        })
    }
}
