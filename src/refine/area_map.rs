//! Area limits that belong to places: each new triangle obeys that of the old one under it.

use crate::delaunay::{Level, Position};
use crate::edit::Triangulation;
use crate::error::{Error, Result};
use crate::geometry::{Point, measure};
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

/// A background mesh: the base as it was, with a limit on each triangle.
pub struct AreaMap {
    pub level: Level<f64>,
    pub limits: Vec<f64>,
    /// Where the last search ended.
    pub hint: Slot,
}

impl AreaMap {
    pub fn new(mesh: &Triangulation<f64>, by_row: &[f64]) -> Result<Self> {
        if by_row.len() != mesh.listed_count() || by_row.iter().any(|limit| limit.is_nan()) {
            return Err(Error::BadOption);
        }
        let (level, mut limits) = (&mesh.hierarchy.base, memory::zeroed(mesh.links().len() / 3)?);
        mesh.listed_from(0).zip(by_row).for_each(|(id, &limit)| limits[id as usize] = limit);
        Ok(Self { level: level.try_clone()?, limits, hint: level.latest })
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { level: self.level.try_clone()?, limits: memory::copy(&self.limits)?, ..*self })
    }

    pub fn heap_bytes(&self) -> usize {
        self.level.heap_bytes() + memory::bytes_of(&self.limits)
    }

    /// The limit under the centroid of a triangle. On an edge or a vertex, the least there.
    pub fn limit_at(&mut self, corners: [Slot; 3], points: [Point<f64>; 3]) -> f64 {
        let view = self.level.view();
        let is_old = |&k: &usize| view.is_live(corners[k]) && view.point(corners[k]) == points[k];
        let start = (0..3).find(is_old).map_or(self.hint, |k| corners[k]);
        let position = view.straight_walk(start, measure::centroid(points));
        self.hint = view.vertex_at(position);
        let limit = |edge: HalfEdge| {
            let limit = self.limits[edge.triangle() as usize];
            if limit > 0.0 { limit } else { f64::INFINITY }
        };
        match position {
            Position::Triangle(edge) => limit(edge),
            Position::Edge(edge) => limit(edge).min(limit(view.links.twin(edge))),
            Position::Vertex(vertex) => view.fan(vertex).map(limit).fold(f64::INFINITY, f64::min),
            _ => f64::INFINITY,
        }
    }
}
