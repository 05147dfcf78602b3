//! Returning an edited mesh to curve order.

use super::lifecycle::Mesh;
use crate::edit::ChangeLog;
use crate::error::Result;
use crate::geometry::Coordinate;

impl<C: Coordinate> Mesh<C> {
    /// Stores the mesh afresh, so that what is close in the plane is close in memory, as after a
    /// batch. Queries and edits are then faster. The triangles stay the same, but get other ids.
    ///
    /// It takes linear time. Edits do it by themselves, unless
    /// [`Options::auto_reorder`](crate::Options::auto_reorder) is off.
    ///
    /// ```
    /// # use delhier::{Mesh, Options};
    /// let mut mesh = Mesh::with_options(Options::default().with_auto_reorder(false))?;
    /// for step in 0..1000 {
    ///     mesh.insert([step * 7919 % 1009, step])?;
    /// }
    /// mesh.reorder()?;
    /// assert_eq!(mesh.point(1)?, [856, 1]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn reorder(&mut self) -> Result<()> {
        self.store_in_order()?;
        self.core.change_log.iter_mut().for_each(|log| *log = ChangeLog::default());
        self.core.revision += 1;
        Ok(())
    }

    /// Runs a public edit that may add or move vertices, and reorders the mesh if that is due.
    /// Triangle ids outlive a call that fails or changes nothing, so such a call never reorders.
    #[inline(always)]
    pub(super) fn keeping_order<T, E>(
        &mut self,
        edit: impl FnOnce(&mut Self) -> Result<T, E>,
    ) -> Result<T, E> {
        let (revision, outcome) = (self.core.revision, edit(self)?);
        if self.core.hierarchy.is_due_for_reorder() && self.core.revision != revision {
            self.try_to_reorder();
        }
        Ok(outcome)
    }

    #[cold]
    fn try_to_reorder(&mut self) {
        if self.store_in_order().is_err() {
            // Another attempt must be paid for as this one was.
            self.core.hierarchy.misplaced = 0;
        }
    }

    fn store_in_order(&mut self) -> Result<()> {
        if self.vertex_count() >= 2 {
            let mut plan = self.core.hierarchy.renumbering()?;
            let refinement = self.refinement.renumbered(&plan)?;
            self.core.reorder(&mut plan)?;
            self.refinement = refinement;
            self.indexes.clear();
        }
        Ok(())
    }
}
