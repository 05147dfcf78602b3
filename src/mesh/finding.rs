//! What all queries begin with: the position of a point, its place, or its nearest vertex.

use super::lifecycle::Mesh;
use crate::delaunay::{Position, View};
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points};
use crate::queries::{Domain, Nearby, Place, QueryOptions};
use crate::topology::{HalfEdge, INFINITE, Slot};

impl<C: Coordinate> Mesh<C> {
    #[inline(always)]
    pub(super) fn domain(&self, options: QueryOptions) -> Domain<'_, C> {
        Domain { mesh: &self.core, options }
    }

    /// Where `options` put `point`, which is at `position`. `nearby` has hints from the last query.
    #[inline(always)]
    pub(super) fn place(
        &self,
        options: QueryOptions,
        point: Point<C>,
        position: Position,
        nearby: &mut Nearby,
    ) -> Result<Place> {
        let domain = self.domain(options);
        let place = domain.place(position, point)?;
        if !(matches!(place, Place::Outside) && options.extrapolate && self.vertex_count() > 0) {
            return Ok(place);
        }
        nearby.last_position = position;
        let (view, nearest) = self.find_nearest(point, nearby)?;
        let vertex = self.core.ids.slot(view.label(nearest))?;
        Ok(match domain.exact_place(Position::Vertex(vertex)) {
            Place::Outside => Place::Vertex(vertex, HalfEdge::NONE),
            place => place,
        })
    }

    /// The vertex nearest to `point`, and the level that it was found in: the mesh's own, or one of
    /// the same vertices without constraints. `nearby` is then ready to search on from there.
    #[inline(always)]
    pub(super) fn find_nearest(
        &self,
        point: Point<C>,
        nearby: &mut Nearby,
    ) -> Result<(View<'_, C>, Slot)> {
        if self.vertex_count() == 0 {
            return Err(Error::EmptyMesh);
        }
        let own = &self.core.hierarchy;
        let delaunay = if self.core.is_delaunay() { Some(own) } else { self.indexes.delaunay() };
        let Some(delaunay) = delaunay else {
            let position = self.position_after(point, &mut nearby.last_position);
            let slot = nearby.nearest_in_cdt(self.view(), position, point)?;
            self.indexes.charge_triangles(own, nearby.take_excess());
            return Ok((self.view(), slot));
        };
        Ok((delaunay.base.view(), nearby.nearest(delaunay, point)))
    }

    /// `hint` is a vertex that may be near `point`, or `INFINITE`.
    #[inline(always)]
    pub(super) fn position(&self, point: Point<C>, hint: Slot) -> Position {
        let hierarchy = &self.core.hierarchy;
        let walked = hierarchy.walk_from_guess(point, hint);
        walked.unwrap_or_else(|| self.indexes.locate(hierarchy, point))
    }

    /// Calls `answer` with the index, the point and the position of each query, in any order and on
    /// any of the mesh's threads. Each has its own scratch.
    #[inline(always)]
    pub(super) fn locate_each<Scratch: Default>(
        &self,
        points: &(impl Points<C> + ?Sized),
        answer: impl Fn(usize, Point<C>, Position, &mut Scratch) -> Result<()> + Sync,
    ) -> Result<(), BatchError> {
        Self::check_points(points)?;
        Ok(self.core.hierarchy.locate_each(points, |point| self.position_afresh(point), answer)?)
    }

    /// For a query that is probably close to the `last`, which it then replaces.
    #[inline(always)]
    fn position_after(&self, point: Point<C>, last: &mut Position) -> Position {
        // Queries and vertices are sorted along much the same curve, so later queries will need
        // later slots.
        self.view().prefetch_around(self.view().vertex_at(*last) + 64, 0);
        let walked = self.core.hierarchy.walk_from_last(point, *last);
        *last = walked.unwrap_or_else(|| self.position_afresh(point));
        *last
    }

    #[inline(never)]
    pub(super) fn position_afresh(&self, point: Point<C>) -> Position {
        self.position(point, INFINITE)
    }
}
