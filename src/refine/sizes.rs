//! All the limits on the size of a triangle.

use super::area_map::AreaMap;
use super::edge_lengths::EdgeLengths;
use super::guide::Candidate;
use super::shape::{Shape, greater, lesser};
use crate::constraints::Region;
use crate::edit::Triangulation;
use crate::error::Result;
use crate::hierarchy::Renumbering;
use crate::topology::Topology;

/// New triangles aim at this part of their limit on area. Any more, and too many end just over it
/// and are split again. It was tuned on random points and random smooth outlines.
const FILL: f64 = 0.87;

/// A triangle so many times too large gets its circumcentre before the front arrives. That keeps
/// the cavities at the front small, for about 1% more triangles.
pub const HUGE: f64 = 500.0;

/// Whether a triangle is that large for its [`Sizes::squared_edge`].
#[inline]
pub fn is_huge(shape: &Shape, squared_edge: f64) -> bool {
    shape.twice_area > HUGE * squared_edge
}

/// The limits that the caller gave as arrays.
#[derive(Default)]
pub struct SizeFields {
    pub areas: Option<AreaMap>,
    pub lengths: Option<EdgeLengths>,
}

impl SizeFields {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.areas.is_none() && self.lengths.is_none()
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            areas: self.areas.as_ref().map(AreaMap::try_clone).transpose()?,
            lengths: self.lengths.as_ref().map(EdgeLengths::try_clone).transpose()?,
        })
    }

    pub fn renumbered(&self, plan: &Renumbering) -> Result<Self> {
        Ok(Self {
            areas: self.areas.as_ref().map(AreaMap::try_clone).transpose()?,
            lengths: self.lengths.as_ref().map(|it| it.renumbered(plan)).transpose()?,
        })
    }

    pub fn heap_bytes(&self) -> usize {
        self.areas.as_ref().map_or(0, AreaMap::heap_bytes)
            + self.lengths.as_ref().map_or(0, EdgeLengths::heap_bytes)
    }
}

pub struct Sizes<'a, 'b> {
    pub max_area: f64,
    pub fields: &'a mut SizeFields,
    pub function: Option<&'b mut dyn FnMut(Candidate) -> bool>,
    /// False while the mesh still lists the new vertices of an earlier call.
    pub shows_new_vertices: bool,
}

impl Sizes<'_, '_> {
    /// About how many times too large a triangle is, by area, if it is.
    #[inline(always)]
    pub fn excess(
        &mut self,
        mesh: &Triangulation<f64>,
        shape: &Shape,
        region: Region,
    ) -> Option<f64> {
        let (area, limit) = (shape.area(), lesser(region.area_limit(), self.max_area));
        let excess = (area > limit).then(|| area / limit);
        if self.fields.is_empty() && self.function.is_none() {
            return excess;
        }
        self.excess_by_guide(mesh, shape, excess)
    }

    #[inline(never)]
    fn excess_by_guide(
        &mut self,
        mesh: &Triangulation<f64>,
        shape: &Shape,
        known: Option<f64>,
    ) -> Option<f64> {
        let (view, area) = (mesh.view(), shape.area());
        let corners = view.links.corners(shape.shortest);
        let points = corners.map(|corner| view.point(corner));
        let limit = self.fields.areas.as_mut().map(|areas| areas.limit_at(corners, points));
        let by_area = limit.filter(|&limit| area > limit).map(|limit| area / limit);
        let by_length = self.fields.lengths.as_ref().and_then(|it| it.excess(corners, points));
        [known, by_area, by_length].into_iter().flatten().reduce(greater).or_else(|| {
            let vertices = corners.map(|corner| view.label(corner));
            let new_vertices = if self.shows_new_vertices { &mesh.new_vertices[..] } else { &[] };
            let candidate = Candidate { points, vertices, area, new_vertices };
            // The function does not say by how much, so the largest count as the worst.
            self.function.as_mut()?(candidate).then_some(area * 1e100)
        })
    }

    /// Whether a triangle that is too large is so only for the lengths at its corners.
    pub fn is_only_too_long(&mut self, mesh: &Triangulation<f64>, shape: &Shape) -> bool {
        let Some(lengths) = self.fields.lengths.take() else { return false };
        let other = self.excess(mesh, shape, mesh.constraints.region(shape.shortest.triangle()));
        self.fields.lengths = Some(lengths);
        other.is_none()
    }

    /// The square of the best length for new edges beside the shortest one, in the triangle's unit.
    #[inline]
    pub fn squared_edge(&mut self, mesh: &Triangulation<f64>, shape: &Shape) -> f64 {
        let (view, zoom) = (mesh.view(), shape.scale.zoom);
        let mut area =
            lesser(mesh.constraints.region(shape.shortest.triangle()).area_limit(), self.max_area);
        let mut length = f64::INFINITY;
        if !self.fields.is_empty() {
            let corners = view.links.corners(shape.shortest);
            if let Some(areas) = &mut self.fields.areas {
                area = lesser(areas.limit_at(corners, view.corner_points(shape.shortest)), area);
            }
            if let Some(lengths) = &self.fields.lengths {
                let shortest = shape.scale.true_length(shape.squares[0]);
                length = lengths.wanted([corners[1], corners[2]], shortest) * zoom;
            }
        }
        lesser(length * length, area * zoom * zoom * (FILL * 4.0 / 3f64.sqrt()))
    }

    /// At most the number of triangles that the limits, but for the function, make of this one.
    pub fn demand(&self, mesh: &Triangulation<f64>, shape: &Shape, region: Region) -> f64 {
        let corners = mesh.links().corners(shape.shortest);
        let by_lengths = self.fields.lengths.as_ref().map_or(0.0, |it| it.demand(corners, shape));
        greater(by_lengths, shape.area() / lesser(region.area_limit(), self.max_area))
    }
}
