//! The triangles at a vertex, and the step that improves their shape.

use crate::edit::Triangulation;
use crate::error::Result;
use crate::geometry::vector::{Vector, between, cross, dot};
use crate::geometry::{Point, compare_points, construct};
use crate::refine::shape::{Scale, Shape};
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

/// A step shorter than this part of the shortest edge is not worth taking.
const LEAST_STEP: f64 = 0.01;

#[derive(Default)]
pub struct Star {
    pub center: Point<f64>,
    /// Its corners on the inside, in an order that does not depend on storage.
    pub corners: Vec<HalfEdge>,
    /// The side that faces each of those.
    sides: Vec<[Point<f64>; 2]>,
    /// If the vertex is on a segment, its two edges along that.
    pub rails: Option<[HalfEdge; 2]>,
}

impl Star {
    /// Returns false if the vertex cannot move without changing the boundary or a segment.
    pub fn read(&mut self, mesh: &Triangulation<f64>, vertex: Slot) -> Result<bool> {
        let (view, constraints) = (mesh.view(), &mesh.constraints);
        let origin = |corner: &HalfEdge| view.point(view.links.origin(*corner));
        let inside = view.fan(vertex).filter(|&corner| constraints.is_inside(view, corner));
        let first = inside.min_by(|a, b| compare_points(origin(a), origin(b)));
        let Some(first) = first.filter(|_| !mesh.is_pinned_or_for_polygons(vertex)) else {
            return Ok(false);
        };
        self.center = view.point(vertex);
        self.corners.clear();
        self.sides.clear();
        let mut is_surrounded = true;
        for corner in view.links.fan(first) {
            if constraints.is_inside(view, corner) {
                memory::push(&mut self.corners, corner)?;
                memory::push(&mut self.sides, view.links.ends(corner).map(|end| view.point(end)))?;
            } else {
                is_surrounded = false;
            }
        }
        let spokes = view.links.fan(first).map(HalfEdge::previous);
        let mut spokes = spokes.filter(|&spoke| constraints.is_constrained(spoke));
        let [one, other, third] = [(); 3].map(|()| spokes.next());
        self.rails = one.zip(other).map(<[HalfEdge; 2]>::from);
        let is_straight = |rails: [HalfEdge; 2]| {
            let ends = rails.map(|rail| view.point(view.links.destination(rail)));
            construct::is_within_rounding(ends, self.center, mesh.hierarchy.options.precision)
        };
        Ok(if one.is_none() {
            is_surrounded
        } else {
            third.is_none() && self.rails.is_some_and(is_straight)
        })
    }

    pub fn scale(&self) -> Scale {
        Scale::around(&[self.center, self.sides[0][0], self.sides[0][1]])
    }

    /// The triangles, if the vertex were at `point`.
    pub fn shapes(&self, point: Point<f64>) -> impl Iterator<Item = Shape> {
        self.sides.iter().map(move |&[from, to]| Shape::between([point, from, to]))
    }

    /// A step of Newton's method, along `direction` if there is one, towards the least sum of
    /// inverse mean ratios (Munson, 2007). That of a triangle is the sum of its squared sides over
    /// its area, which is least if it is equilateral. Nothing if the step is very short.
    pub fn step(&self, scale: Scale, direction: Option<Vector>) -> Option<Vector> {
        let (mut gradient, mut hessian, mut shortest) = ([0.0; 2], [[0.0; 2]; 2], f64::INFINITY);
        for side in &self.sides {
            let [u, v] = side.map(|end| scale.vector(self.center, end));
            let base = between(u, v);
            let (squares, inverse) = (dot(u, u) + dot(v, v) + dot(base, base), 1.0 / cross(u, v));
            // The gradients of the squares and of twice the area, each over twice the area.
            let of_squares = [0, 1].map(|axis| -2.0 * (u[axis] + v[axis]) * inverse);
            let of_area = [-base[1] * inverse, base[0] * inverse];
            for i in 0..2 {
                gradient[i] += of_squares[i] - squares * inverse * of_area[i];
                hessian[i][i] += 4.0 * inverse;
                for j in 0..2 {
                    hessian[i][j] += 2.0 * squares * inverse * of_area[i] * of_area[j]
                        - of_squares[i] * of_area[j]
                        - of_area[i] * of_squares[j];
                }
            }
            shortest = shortest.min(dot(u, u));
        }
        let step = match direction {
            Some(along) => {
                let share = -dot(gradient, along) / dot(along, hessian.map(|row| dot(row, along)));
                along.map(|part| part * share)
            }
            None => [cross(hessian[1], gradient), cross(gradient, hessian[0])]
                .map(|part| part / cross(hessian[0], hessian[1])),
        };
        let squared = dot(step, step);
        (squared > LEAST_STEP * LEAST_STEP * shortest && squared.is_finite()).then_some(step)
    }
}
