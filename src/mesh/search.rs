//! Locating points and finding nearest vertices. Answers never depend on where a search began.

use super::lifecycle::Mesh;
use crate::edit::{NONE, TriangleId, VertexId};
use crate::error::{BatchError, Result};
use crate::geometry::{Coordinate, Point, Points, check_point};
use crate::queries::{Nearby, Place, QueryOptions};
use crate::topology::{HalfEdge, INFINITE, Slot};

/// Where a point lies. On an edge or a vertex, `triangle` is one that touches it; there is none
/// if all vertices are on one line, or extrapolation has led to a vertex that is outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Location {
    /// Beyond the convex hull, or touching only triangles that are outside.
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
        // Going through `locate_many_with` would give the same answers, but more slowly.
        let exact = self.domain(QueryOptions::default());
        self.locate_each(points, |index, _, position, _: &mut ()| {
            report(index, self.describe(exact.exact_place(position)));
            Ok(())
        })
    }

    /// As [`locate`](Self::locate), for the place that `options` move the point to.
    pub fn locate_with(&self, options: QueryOptions, point: Point<C>) -> Result<Location> {
        check_point(point).and(options.check())?;
        Ok(self.describe(self.place(
            options,
            point,
            self.position_afresh(point),
            &mut Nearby::default(),
        )?))
    }

    /// [`locate_with`](Self::locate_with) for a batch, reported as by
    /// [`locate_many`](Self::locate_many).
    pub fn locate_many_with(
        &self,
        options: QueryOptions,
        points: &(impl Points<C> + ?Sized),
        report: impl Fn(usize, Location) + Sync,
    ) -> Result<(), BatchError> {
        options.check()?;
        self.locate_each(points, |index, point, position, nearby: &mut Nearby| {
            report(index, self.describe(self.place(options, point, position, nearby)?));
            Ok(())
        })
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
        let (view, slot) = self.find_nearest(point, &mut Nearby::default())?;
        Ok(view.label(slot))
    }

    /// [`nearest`](Self::nearest) for a batch, reported as by [`locate_many`](Self::locate_many).
    pub fn nearest_many(
        &self,
        points: &(impl Points<C> + ?Sized),
        report: impl Fn(usize, VertexId) + Sync,
    ) -> Result<(), BatchError> {
        Self::check_points(points)?;
        Ok(self.core.hierarchy.answer_each(points, |index, point, nearby: &mut Nearby| {
            let (view, slot) = self.find_nearest(point, nearby)?;
            report(index, view.label(slot));
            Ok(())
        })?)
    }

    #[inline(always)]
    fn locate_near(&self, point: Point<C>, hint: Slot) -> Result<Location> {
        check_point(point)?;
        let exact = self.domain(QueryOptions::default());
        Ok(self.describe(exact.exact_place(self.position(point, hint))))
    }

    #[inline(always)]
    fn describe(&self, place: Place) -> Location {
        let has_triangles = !self.view().counts.is_collinear();
        let triangle =
            |edge: HalfEdge| (has_triangles && edge != HalfEdge::NONE).then(|| edge.triangle());
        match place {
            Place::Outside => Location::Outside,
            Place::Triangle(edge) => {
                let triangle = edge.triangle();
                Location::InTriangle { triangle, vertices: self.core.corners_of(triangle) }
            }
            Place::Edge(edge, _) => {
                Location::OnEdge { triangle: triangle(edge), vertices: self.ends_of(edge) }
            }
            Place::Vertex(slot, edge) => {
                Location::OnVertex { triangle: triangle(edge), vertex: self.view().label(slot) }
            }
        }
    }
}
