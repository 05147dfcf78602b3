//! Sizes given as the wanted length of edges at each vertex, with a limit on their growth.

use super::shape::{Shape, distance, greater, lesser};
use crate::delaunay::View;
use crate::edit::{SteinerPoint, Triangulation};
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::hierarchy::Renumbering;
use crate::support::{heap, memory};
use crate::topology::{INFINITE, Slot};

/// An edge may be so many times as long as wanted. Its halves are then as much too short.
const SLACK: f64 = 1.4;

pub struct EdgeLengths {
    /// By slot, or shorter; 0 where none is wanted.
    pub lengths: Vec<f64>,
    pub growth: f64,
}

impl EdgeLengths {
    pub fn new(mesh: &Triangulation<f64>, by_id: &[f64], growth: f64) -> Result<Self> {
        if by_id.len() < mesh.ids.limit() {
            return Err(Error::TooFewValues);
        }
        let mut field = Self { lengths: memory::zeroed(mesh.view().vertices.len())?, growth };
        for (id, slot) in mesh.ids.iter() {
            if by_id[id as usize].is_nan() {
                return Err(Error::BadOption);
            }
            field.lengths[slot as usize] = by_id[id as usize];
        }
        field.limit_growth(mesh).map(|()| field)
    }

    /// Lowers each length to what its neighbours allow, shortest first, as in Dijkstra's algorithm.
    /// Only edges of the inside count, so a fine shore does not reach across a hole.
    fn limit_growth(&mut self, mesh: &Triangulation<f64>) -> Result<()> {
        let (view, mut open) = (mesh.view(), Vec::new());
        let is_less = |a: (f64, Slot), b: (f64, Slot)| a.0 < b.0;
        for slot in view.slots().filter(|&slot| self.at(slot).is_finite()) {
            heap::push(&mut open, (self.at(slot), slot), is_less)?;
        }
        while let Some((length, slot)) = heap::pop(&mut open, is_less) {
            if length > self.at(slot) {
                continue;
            }
            for other in mesh.inside_neighbors(slot) {
                let allowed = self.allowed_by(view, slot, view.point(other));
                if allowed < self.at(other) {
                    self.lengths[other as usize] = allowed;
                    heap::push(&mut open, (allowed, other), is_less)?;
                }
            }
        }
        Ok(())
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { lengths: memory::copy(&self.lengths)?, ..*self })
    }

    pub fn renumbered(&self, plan: &Renumbering) -> Result<Self> {
        Ok(Self { lengths: plan.by_slot(&self.lengths)?, ..*self })
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.lengths)
    }

    /// Infinite where none is wanted.
    #[inline]
    pub fn at(&self, vertex: Slot) -> f64 {
        let length = self.lengths.get(vertex as usize).copied();
        length.filter(|&length| length > 0.0).unwrap_or(f64::INFINITY)
    }

    /// At the middle of an edge of this `length`. Its ends may not have been neighbours before, and
    /// so may not obey the limit on growth.
    #[inline]
    pub fn wanted(&self, ends: [Slot; 2], length: f64) -> f64 {
        let [from, to] = ends.map(|end| self.at(end));
        lesser(lesser(from, to) + self.growth * length / 2.0, from / 2.0 + to / 2.0)
    }

    /// Does nothing for a slot that is not covered.
    pub fn set(&mut self, vertex: Slot, length: f64) {
        self.lengths.get_mut(vertex as usize).into_iter().for_each(|old| *old = length);
    }

    pub fn cover(&mut self, slots: usize) -> Result<()> {
        memory::extend_to(&mut self.lengths, slots, 0.0)
    }

    /// Gives a vertex that has just taken its place the length of its parents, or less if a
    /// neighbour allows no more.
    pub fn interpolate(&mut self, mesh: &Triangulation<f64>, new: SteinerPoint) {
        let (view, terms) = (mesh.view(), new.parents.into_iter().zip(new.weights));
        let terms = terms.filter(|&(parent, weight)| parent != INFINITE && weight > 0.0);
        let linear: f64 = terms.map(|(parent, weight)| weight * self.at(parent)).sum();
        let allowed = |near| self.allowed_by(view, near, view.point(new.vertex));
        self.set(new.vertex, mesh.inside_neighbors(new.vertex).map(allowed).fold(linear, f64::min));
    }

    #[inline]
    fn allowed_by(&self, view: View<f64>, vertex: Slot, point: Point<f64>) -> f64 {
        self.at(vertex) + self.growth * distance(view.point(vertex), point)
    }

    /// The square of how many times too long the worst edge of a triangle is, if one is.
    pub fn excess(&self, corners: [Slot; 3], points: [Point<f64>; 3]) -> Option<f64> {
        let ratios = [[0, 1], [1, 2], [2, 0]].map(|[from, to]| {
            let length = distance(points[from], points[to]);
            length / (SLACK * self.wanted([corners[from], corners[to]], length))
        });
        let worst = ratios.into_iter().fold(0.0, |worst, ratio| greater(ratio, worst));
        (worst > 1.0).then_some(worst * worst)
    }

    /// At most the number of triangles that this one must become.
    pub fn demand(&self, corners: [Slot; 3], shape: &Shape) -> f64 {
        let longest = corners.into_iter().fold(0.0, |most, corner| greater(self.at(corner), most));
        0.5 * shape.twice_area / (longest * shape.scale.zoom).powi(2)
    }
}
