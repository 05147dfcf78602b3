//! Reading vertices, edges and triangles.
//!
//! Triangles are listed by rising id, and a triangle's place in that list is its *row*.

use super::lifecycle::Mesh;
use crate::edit::{NONE, TriangleId, VertexId};
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, Point};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Topology};

impl<C: Coordinate> Mesh<C> {
    /// The number of vertices.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.core.hierarchy.base.len()
    }

    /// The number of edges. Vertices on one line are joined by edges too. It takes linear time
    /// if triangles are outside.
    pub fn edge_count(&self) -> usize {
        if self.core.hidden_count() > 0 {
            self.edges().count()
        } else {
            self.view().counts.finite_edges()
        }
    }

    /// The number of triangles.
    pub fn triangle_count(&self) -> usize {
        self.core.listed_count()
    }

    /// The number of vertices on the convex hull, those along its sides included.
    pub fn hull_count(&self) -> usize {
        let counts = self.view().counts;
        if counts.is_collinear() { counts.vertices } else { counts.ghosts }
    }

    /// Every vertex id is below this.
    pub fn vertex_id_limit(&self) -> usize {
        self.core.ids.limit()
    }

    /// Every triangle id is below this.
    pub fn triangle_id_limit(&self) -> usize {
        self.view().links.len() / 3
    }

    /// The vertices, by rising id.
    pub fn vertices(&self) -> impl Iterator<Item = (VertexId, Point<C>)> {
        self.core.ids.iter().map(|(id, slot)| (id, self.view().point(slot)))
    }

    /// Where a vertex is.
    pub fn point(&self, vertex: VertexId) -> Result<Point<C>> {
        Ok(self.view().point(self.core.ids.slot(vertex)?))
    }

    /// The vertices joined to `vertex`, counterclockwise; on the hull, from one hull neighbour
    /// to the other.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert!(mesh.vertex_neighbors(0)?.eq([1, 4, 3]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn vertex_neighbors(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = VertexId> + Clone> {
        let view = self.view();
        let neighbors = self.open_fan(vertex)?.map(move |corner| view.links.origin(corner));
        Ok(neighbors.filter(|&slot| slot != INFINITE).map(move |slot| view.label(slot)))
    }

    /// The triangles at `vertex`, in the order of its neighbours.
    pub fn vertex_triangles(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = TriangleId> + Clone> {
        Ok(self
            .open_fan(vertex)?
            .map(HalfEdge::triangle)
            .filter(|&triangle| self.core.is_listed(triangle)))
    }

    /// The corners of a triangle, counterclockwise.
    pub fn triangle_corners(&self, triangle: TriangleId) -> Result<[VertexId; 3]> {
        Ok(self.core.corners_of(self.checked(triangle)?))
    }

    /// The triangles that face each corner of `triangle`, or [`NONE`].
    pub fn triangle_neighbors(&self, triangle: TriangleId) -> Result<[TriangleId; 3]> {
        let beside = self.triangles_beside(self.checked(triangle)?);
        Ok(beside.map(|other| if self.core.is_listed(other) { other } else { NONE }))
    }

    /// The triangles left and right of the half-edge from one vertex to another, or [`NONE`];
    /// nothing if there is no such edge.
    pub fn edge_triangles(&self, [from, to]: [VertexId; 2]) -> Result<Option<[TriangleId; 2]>> {
        let edge = self.half_edge([from, to])?;
        let sides = edge.map(|edge| [edge, self.view().links.twin(edge)].map(HalfEdge::triangle));
        Ok(sides.map(|sides| sides.map(|side| if self.core.is_listed(side) { side } else { NONE })))
    }

    /// The id of each row.
    pub fn triangle_ids(&self) -> impl Iterator<Item = TriangleId> {
        self.triangle_ids_from(0)
    }

    /// The triangle ids from `first` up.
    pub fn triangle_ids_from(&self, first: TriangleId) -> impl Iterator<Item = TriangleId> {
        self.core.listed_from(first)
    }

    /// The row of each number below [`triangle_id_limit`](Self::triangle_id_limit), or [`NONE`].
    pub fn triangle_rows(&self) -> impl ExactSizeIterator<Item = u32> {
        let mut rows = 0..;
        let row_of = move |triangle| {
            self.core.is_listed(triangle).then(|| rows.next()).flatten().unwrap_or(NONE)
        };
        (0..self.triangle_id_limit() as u32).map(row_of)
    }

    /// The corners of each row, counterclockwise.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert_eq!(mesh.triangles().filter(|corners| corners.contains(&4)).count(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn triangles(&self) -> impl Iterator<Item = [VertexId; 3]> {
        self.triangle_ids().map(|triangle| self.core.corners_of(triangle))
    }

    /// For each row, the rows that face its corners, or [`NONE`].
    ///
    /// ```
    /// # use delhier::{Mesh, NONE};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// for beside in mesh.neighbors()? {
    ///     // Each triangle has one side on the hull.
    ///     assert_eq!(beside.iter().filter(|&&row| row == NONE).count(), 1);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn neighbors(&self) -> Result<impl Iterator<Item = [u32; 3]>> {
        let rows = memory::collect(self.triangle_rows())?;
        Ok(self
            .triangle_ids()
            .map(move |triangle| self.triangles_beside(triangle).map(|other| rows[other as usize])))
    }

    /// Each edge once. One on the boundary has its triangle on the left.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert_eq!(mesh.edges().count(), 8);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn edges(&self) -> impl Iterator<Item = [VertexId; 2]> {
        let links = self.view().links;
        let is_first_side = move |&edge: &HalfEdge| {
            let twin = links.twin(edge);
            if self.core.is_listed(edge.triangle()) {
                edge < twin || !self.core.is_listed(twin.triangle())
            } else {
                self.view().counts.is_collinear()
                    && edge < twin
                    && !links.corners(edge)[1..].contains(&INFINITE)
            }
        };
        (0..links.len() as u32).map(HalfEdge).filter(is_first_side).map(|edge| self.ends_of(edge))
    }

    /// The vertices on the convex hull, counterclockwise from the first by x and then y. Vertices
    /// that are all on one line come in order along it.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert!(mesh.hull().eq([0, 1, 2, 3]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn hull(&self) -> impl Iterator<Item = VertexId> {
        let (view, links) = (self.view(), self.view().links);
        let ring =
            std::iter::successors(view.first_ghost(), move |&ghost| Some(links.turn_back(ghost)));
        let lone = (view.counts.vertices == 1).then_some(self.core.hierarchy.base.latest);
        let slots = ring.map(move |ghost| links.origin(ghost)).chain(lone);
        slots.take(self.hull_count()).map(move |slot| view.label(slot))
    }

    pub(crate) fn half_edge(&self, [from, to]: [VertexId; 2]) -> Result<Option<HalfEdge>> {
        Ok(self.view().edge_between(self.core.ids.slot(from)?, self.core.ids.slot(to)?))
    }

    pub(super) fn checked(&self, triangle: TriangleId) -> Result<TriangleId> {
        let exists =
            (triangle as usize) < self.triangle_id_limit() && self.core.is_listed(triangle);
        exists.then_some(triangle).ok_or(Error::NoSuchTriangle)
    }

    pub(super) fn ends_of(&self, edge: HalfEdge) -> [VertexId; 2] {
        self.view().links.ends(edge).map(|end| self.view().label(end))
    }

    #[inline(always)]
    fn triangles_beside(&self, triangle: TriangleId) -> [TriangleId; 3] {
        HalfEdge::first_of(triangle)
            .and_following()
            .map(|edge| self.view().links.twin(edge).triangle())
    }

    /// The corners at a vertex, starting outside the hull if it is on it.
    fn open_fan(&self, vertex: VertexId) -> Result<impl Iterator<Item = HalfEdge> + Clone> {
        let (view, slot) = (self.view(), self.core.ids.slot(vertex)?);
        let outside = view.fan(slot).find(|&corner| view.links.origin(corner) == INFINITE);
        let first = outside.or_else(|| view.fan(slot).next());
        Ok(first.into_iter().flat_map(move |first| view.links.fan(first)))
    }
}
