//! Locating points and finding nearest vertices. Answers never depend on where a search began.

use super::lifecycle::Mesh;
use crate::delaunay::Position;
use crate::edit::{NONE, TriangleId, VertexId};
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, check_point};
use crate::queries;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// Where a point lies. On an edge or a vertex, `triangle` is one that touches it; there is none
/// if all vertices are on one line, or all those triangles are outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Location {
    /// Beyond the convex hull, or in a triangle that is outside.
    Outside,
    /// Strictly inside a triangle.
    InTriangle { triangle: TriangleId, vertices: [VertexId; 3] },
    /// Strictly between the ends of an edge.
    OnEdge { triangle: Option<TriangleId>, vertices: [VertexId; 2] },
    /// At a vertex.
    OnVertex { triangle: Option<TriangleId>, vertex: VertexId },
}

impl<C: Coordinate> Mesh<C> {
    /// Where `point` lies, in expected logarithmic time.
    ///
    /// ```
    /// # use delhier::{Location, Mesh};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert!(matches!(mesh.locate([2.0, 1.0])?, Location::InTriangle { .. }));
    /// assert!(matches!(mesh.locate([2.0, 2.0])?, Location::OnVertex { vertex: 4, .. }));
    /// assert_eq!(mesh.locate([9.0, 9.0])?, Location::Outside);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn locate(&self, point: Point<C>) -> Result<Location> {
        self.locate_near(point, INFINITE)
    }

    /// As [`locate`](Self::locate), but first tries a short walk from the vertex `hint`.
    pub fn locate_from(&self, hint: VertexId, point: Point<C>) -> Result<Location> {
        self.locate_near(point, if hint == NONE { INFINITE } else { self.core.ids.slot(hint)? })
    }

    /// Locates a batch, and calls `report` with each index and answer, in any order and on any
    /// of the mesh's threads.
    ///
    /// ```
    /// # use delhier::{Location, Mesh};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let outside = std::sync::Mutex::new(Vec::new());
    /// mesh.locate_many(&[[2.0, 1.0], [9.0, 9.0]], |index, location| {
    ///     if location == Location::Outside {
    ///         outside.lock().unwrap().push(index);
    ///     }
    /// })?;
    /// assert_eq!(outside.into_inner()?, [1]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn locate_many(
        &self,
        points: &(impl Points<C> + ?Sized),
        report: impl Fn(usize, Location) + Sync,
    ) -> Result<(), BatchError> {
        Self::check_points(points)?;
        Ok(self.core.hierarchy.answer_each(points, |index, point, hint, _: &mut ()| {
            // Queries and vertices are sorted along much the same curve, so later queries will
            // need later slots.
            self.view().prefetch_around(hint + 64, 0);
            let position = self.core.hierarchy.locate_next(point, hint);
            report(index, self.describe(position));
            Ok(self.view().vertex_at(position))
        })?)
    }

    /// The vertex nearest to `point`. Of several, the tie rule picks the first by x and then y,
    /// or the one inserted last.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert_eq!(mesh.nearest([5.0, 3.5])?, 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn nearest(&self, point: Point<C>) -> Result<VertexId> {
        check_point(point)?;
        Ok(self.view().label(self.nearest_slot(point, INFINITE)?))
    }

    /// [`nearest`](Self::nearest) for a batch, reported as by [`locate_many`](Self::locate_many).
    pub fn nearest_many(
        &self,
        points: &(impl Points<C> + ?Sized),
        report: impl Fn(usize, VertexId) + Sync,
    ) -> Result<(), BatchError> {
        Self::check_points(points)?;
        Ok(self.core.hierarchy.answer_each(points, |index, point, hint, _: &mut ()| {
            let slot = self.nearest_slot(point, hint)?;
            report(index, self.view().label(slot));
            Ok(slot)
        })?)
    }

    #[inline(always)]
    pub(super) fn nearest_slot(&self, point: Point<C>, hint: Slot) -> Result<Slot> {
        if self.vertex_count() == 0 {
            return Err(Error::EmptyMesh);
        }
        if self.is_cdt() {
            let start = self.view().nearest_corner(self.core.hierarchy.locate(point, hint), point);
            return queries::nearest_in_cdt(self.view(), start, point);
        }
        Ok(self.core.hierarchy.nearest(point, hint))
    }

    #[inline(always)]
    fn locate_near(&self, point: Point<C>, hint: Slot) -> Result<Location> {
        check_point(point)?;
        Ok(self.describe(self.core.hierarchy.locate(point, hint)))
    }

    #[inline(always)]
    fn describe(&self, position: Position) -> Location {
        let view = self.view();
        match position {
            Position::Triangle(edge) if self.core.is_hidden(edge.triangle()) => Location::Outside,
            Position::Triangle(edge) => {
                let triangle = edge.triangle();
                Location::InTriangle { triangle, vertices: self.core.corners_of(triangle) }
            }
            Position::Edge(edge) => {
                let preference = |edge: HalfEdge| (!self.core.is_listed(edge.triangle()), edge);
                let (is_unseen, edge) = preference(edge).min(preference(view.links.twin(edge)));
                let vertices = self.ends_of(edge);
                Location::OnEdge { triangle: (!is_unseen).then_some(edge.triangle()), vertices }
            }
            Position::Vertex(slot) => {
                let triangle = view
                    .fan(slot)
                    .map(HalfEdge::triangle)
                    .find(|&triangle| self.core.is_listed(triangle));
                Location::OnVertex { triangle, vertex: view.label(slot) }
            }
            Position::Outside(_) | Position::Beyond(_) | Position::Apart(_) | Position::Empty => {
                Location::Outside
            }
        }
    }
}
