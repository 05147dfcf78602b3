//! What a mesh of some of the points can tell about the mesh of them all.

use super::lifecycle::Mesh;
use crate::edit::VertexId;
use crate::error::{BatchError, Result};
use crate::geometry::{Coordinate, Rectangle};
use crate::queries::Conflicts;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Topology};

impl<C: Coordinate> Mesh<C> {
    /// The vertices that a new point anywhere in `bounds` could be joined to, by rising id. It may
    /// list more, but misses none. A mesh with no triangles lists all.
    ///
    /// This makes seamless tiles. Once a tile has inserted what each other tile lists for its
    /// bounds, the triangles at its own vertices are those of the whole.
    ///
    /// ```
    /// # use delhier::{Mesh, Rectangle};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0, 0], [4, 0], [4, 4], [0, 4], [2, 2]])?;
    /// assert_eq!(mesh.needed_vertices(Rectangle { low: [7, 0], high: [9, 4] })?, [1, 2]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn needed_vertices(&self, bounds: Rectangle<C>) -> Result<Vec<VertexId>> {
        bounds.check()?;
        self.require_delaunay()?;
        let (view, mut needed) = (self.view(), Vec::new());
        if view.counts.is_collinear() {
            return memory::extend(&mut needed, self.vertices().map(|(id, _)| id)).map(|()| needed);
        }
        self.for_each_conflict(&[bounds], |triangle| {
            let corners = view.links.corners(HalfEdge::first_of(triangle)).into_iter();
            memory::extend(
                &mut needed,
                corners.filter(|&it| it != INFINITE).map(|it| view.label(it)),
            )
        })?;
        needed.sort_unstable();
        needed.dedup();
        Ok(needed)
    }

    /// For each row, whether it is certain to stay, whatever points are added within `others`: its
    /// closed circumdisk meets none of them. Where rounding leaves a doubt, the answer is no.
    ///
    /// ```
    /// # use delhier::{Mesh, Rectangle};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0, 0], [4, 0], [4, 4], [0, 4], [2, 2]])?;
    /// let is_final = mesh.final_triangles(&[Rectangle { low: [5, 0], high: [9, 4] }])?;
    /// assert_eq!(is_final.iter().filter(|&&is_final| is_final).count(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn final_triangles(&self, others: &[Rectangle<C>]) -> Result<Vec<bool>, BatchError> {
        for (index, bounds) in others.iter().enumerate() {
            bounds.check().map_err(|cause| BatchError::at(index, cause))?;
        }
        self.require_delaunay()?;
        let mut is_final = memory::collect((0..self.triangle_id_limit()).map(|_| true))?;
        self.for_each_conflict(others, |triangle| {
            is_final[triangle as usize] = false;
            Ok(())
        })?;
        let mut ids = 0..;
        is_final.retain(|_| ids.next().is_some_and(|id| self.core.is_listed(id)));
        Ok(is_final)
    }

    /// Reports each triangle and ghost that a point in one of `others` may destroy, once for each
    /// of them. A collinear mesh has none to report.
    pub(crate) fn for_each_conflict(
        &self,
        others: &[Rectangle<C>],
        mut report: impl FnMut(u32) -> Result<()>,
    ) -> Result<()> {
        if self.view().counts.is_collinear() {
            return Ok(());
        }
        let mut conflicts = Conflicts::new(self.view())?;
        others.iter().try_for_each(|&bounds| {
            let found = conflicts.with(bounds, self.position_afresh(bounds.low))?;
            found.iter().try_for_each(|&triangle| report(triangle))
        })
    }
}
