//! Estimates of the local feature size: the radius of the smallest disk about a point that meets
//! two separate parts of the input (Ruppert, 1995).

use super::corners::Wedge;
use super::needles::is_in_needle;
use super::shape::{Shape, distance, lesser};
use super::state::Notes;
use crate::delaunay::View;
use crate::edit::Triangulation;
use crate::geometry::Point;
use crate::topology::{HalfEdge, Slot};

impl Notes {
    /// The estimate at a vertex. That of an input vertex is its shortest edge when first asked.
    #[inline]
    pub fn feature_size(&mut self, view: View<f64>, vertex: Slot) -> f64 {
        let note = self.at_mut(vertex);
        if note.feature_size == 0.0 {
            let point = view.point(vertex);
            let lengths = view.neighbors(vertex).map(|other| distance(point, view.point(other)));
            note.feature_size = lengths.fold(f64::MAX, f64::min);
        }
        note.feature_size
    }

    /// The estimate at `point`, from those of vertices nearby. It grows no faster than the distance.
    #[inline]
    pub fn feature_size_from(
        &mut self,
        view: View<f64>,
        near: [Slot; 3],
        point: Point<f64>,
    ) -> f64 {
        let sizes = near.map(|it| self.feature_size(view, it) + distance(point, view.point(it)));
        sizes.into_iter().fold(f64::MAX, f64::min)
    }

    /// A neighbour that belongs to another part of the input bounds the feature size by itself;
    /// but not across a gap that is never filled.
    pub fn feature_size_on_span(
        &mut self,
        mesh: &Triangulation<f64>,
        vertex: Slot,
        span: [Slot; 2],
    ) -> f64 {
        let (view, mut size) = (mesh.view(), f64::MAX);
        let from_here = |other: Slot| distance(view.point(vertex), view.point(other));
        let is_across_gap = |corner: HalfEdge| {
            mesh.constraints.is_constrained(corner)
                && mesh.constraints.is_inside(view, corner)
                && is_in_needle(view, &mesh.constraints, corner, &Shape::of(view, corner))
        };
        let is_at_gap = view.fan(vertex).any(is_across_gap);
        for other in mesh.inside_neighbors(vertex) {
            let own = self.feature_size(view, other);
            let beyond = match self.own_span(view, other) {
                _ if is_at_gap => own,
                Some(others) if others == span => own,
                // Between segments that meet, it shrinks with the angle, but not towards the corner.
                Some(others) => Wedge::corner_of(span, others).map_or(0.0, |corner| {
                    lesser(
                        self.feature_size(view, corner) * (from_here(other) / from_here(corner)),
                        own,
                    )
                }),
                None if !self.at(other).is_feature() || span.contains(&other) => own,
                None => 0.0,
            };
            size = lesser(from_here(other) + beyond, size);
        }
        size
    }
}
