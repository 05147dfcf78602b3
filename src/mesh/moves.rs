//! Moving vertices, which keep their ids.

use super::lifecycle::Mesh;
use crate::delaunay::Position;
use crate::edit::VertexId;
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, check_point};

impl<C: Coordinate> Mesh<C> {
    /// Moves a vertex, which keeps its id. It leaves its segments as by [`remove`](Self::remove).
    ///
    /// ```
    /// # use delhier::{Error, Mesh};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// mesh.move_vertex(4, [1.0, 3.0])?;
    /// assert_eq!(mesh.point(4)?, [1.0, 3.0]);
    /// assert_eq!(mesh.move_vertex(4, [0.0, 0.0]), Err(Error::Occupied));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn move_vertex(&mut self, vertex: VertexId, point: Point<C>) -> Result<()> {
        check_point(point)?;
        let slot = self.core.ids.slot(vertex)?;
        let position = self.core.hierarchy.locate(point, slot);
        let near = self.view().vertex_at(position);
        self.keeping_order(|mesh| {
            mesh.edit(|transaction| {
                if let Position::Vertex(occupant) = position {
                    return if occupant == slot { Ok(()) } else { Err(Error::Occupied) };
                }
                transaction.remove(slot)?;
                let hint = if near == slot { transaction.hierarchy.base.latest } else { near };
                let slot = transaction.insert(point, vertex, transaction.locate(point, hint))?;
                transaction.assign_id(slot)
            })
        })
    }

    /// Moves each of `vertices` to the point with its index, all at once or not at all. Vertices
    /// may swap places. Each leaves its segments as by [`move_vertex`](Self::move_vertex), and one
    /// that is at its point already stays. Small steps cost a fraction of a rebuild.
    ///
    /// The error names the first item with a bad point, or a dead or repeated id; failing that,
    /// the first that is pinned; failing that, the first that would end on a vertex that stays, or
    /// where an earlier item does. Lists of different lengths give [`Error::TooFewValues`].
    ///
    /// ```
    /// # use delhier::{Error, Mesh};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// mesh.move_many(&[0, 4], &[[2.0, 2.0], [0.0, 0.0]])?;
    /// assert_eq!(mesh.point(0)?, [2.0, 2.0]);
    ///
    /// let refusal = mesh.move_many(&[1, 2], &[[5.0, 0.0], [0.0, 4.0]]).unwrap_err();
    /// assert_eq!((refusal.cause, refusal.index), (Error::Occupied, Some(1)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn move_many(
        &mut self,
        vertices: &[VertexId],
        points: &(impl Points<C> + ?Sized),
    ) -> Result<(), BatchError> {
        if vertices.len() != points.count() {
            return Err(Error::TooFewValues.into());
        }
        let moves = self.core.plan_moves(vertices, points)?;
        let outcome =
            self.keeping_order(|mesh| mesh.edit(|transaction| transaction.move_many(moves)));
        if outcome.is_err_and(|error| error.cause == Error::Occupied) {
            let index = self.core.first_clash(self.core.plan_moves(vertices, points)?);
            return Err(BatchError { cause: Error::Occupied, index });
        }
        outcome
    }
}
