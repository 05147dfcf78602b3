//! Where a Steiner point goes, after Erten and Üngör, "Triangulations with locally optimal Steiner
//! points" (2009).
//!
//! ```text
//!        .-"""-.          The *petal* of the shortest edge pq is the disk of the points that see it
//!      /    |    \        under the bound or more. Any of them makes a good triangle with pq. The
//!     |   \_|_/   |       best is the one farthest from all vertices, since it makes the longest
//!      \    |    /        edges. It is on the Voronoi diagram: at a circumcentre, or where an edge
//!        p-----q          of the diagram leaves the petal.
//! ```

use super::criteria::Bound;
use super::shape::{Shape, lesser};
use crate::delaunay::View;
use crate::edit::Triangulation;
use crate::geometry::Point;
use crate::geometry::vector::{Vector, between, cross, dot};
use crate::topology::Topology;

/// The most edges of the Voronoi diagram that are followed.
const MOST_EDGES: usize = 16;

/// How far the circumcentre is from the edge `from`, `to`, towards `apex`, in lengths of that edge.
#[inline(always)]
fn center_height([apex, from, to]: [Vector; 3]) -> f64 {
    let (u, v) = (between(apex, from), between(apex, to));
    0.5 * dot(u, v) / cross(u, v)
}

/// The point of the bisector of an edge that is `height` of its lengths to the left.
#[inline(always)]
fn on_bisector([from, to]: [Vector; 2], height: f64) -> Vector {
    let along = between(from, to);
    [from[0] + 0.5 * along[0] - height * along[1], from[1] + 0.5 * along[1] + height * along[0]]
}

/// The circumcentre, or the point on the way to it that is `reach` lengths of the shortest edge
/// from that edge, if that is nearer (Üngör, 2004).
#[inline]
pub fn off_center(view: View<f64>, shape: &Shape, reach: f64) -> Point<f64> {
    let [apex, from, to] = view.corner_points(shape.shortest);
    let vector = |from, to| shape.scale.vector(from, to);
    let height = 0.5 * dot(vector(apex, from), vector(apex, to)) / shape.twice_area;
    shape.scale.offset(from, on_bisector([[0.0; 2], vector(from, to)], lesser(height, reach)))
}

/// The point of the petal that is farthest from all vertices, among those in the circumcircle.
#[inline]
pub fn farthest_point(mesh: &Triangulation<f64>, shape: &Shape, bound: &Bound) -> Point<f64> {
    let view = mesh.view();
    let [apex, origin, to] = view.corner_points(shape.shortest);
    let local = |point| shape.scale.vector(origin, point);
    let (apex, base) = (local(apex), [[0.0; 2], local(to)]);
    let height = 0.5 * dot(between(apex, base[0]), between(apex, base[1])) / shape.twice_area;
    if height >= bound.reach {
        return shape.scale.offset(origin, on_bisector(base, bound.reach));
    }
    let middle = on_bisector(base, 0.5 * bound.cosine / bound.sine);
    let circumcenter = on_bisector(base, height);
    let squared = |from: Vector, to: Vector| dot(between(from, to), between(from, to));
    let (petal, circumcircle) = (dot(middle, middle), dot(circumcenter, circumcenter));
    let (mut best, mut clearance) = (circumcenter, circumcircle);

    // Each edge is of a triangle whose circumcentre is in the petal.
    let mut edges = [(shape.shortest.next(), [base[1], apex]); MOST_EDGES];
    edges[1] = (shape.shortest.previous(), [apex, base[0]]);
    let (mut done, mut count) = (0, 2);
    while done < count {
        let (edge, [from, to]) = edges[done];
        done += 1;
        if mesh.constraints.is_constrained(edge) {
            continue;
        }
        // Heights are to the right of the edge, where its twin is.
        let (along, length) = (between(to, from), squared(from, to));
        let offset = between(on_bisector([to, from], 0.0), middle);
        let aside = dot(along, offset) / length;
        let mut height = cross(along, offset) / length + (petal / length - aside * aside).sqrt();
        let twin = view.links.twin(edge);
        let far = local(view.point(view.links.apex(twin)));
        let next = center_height([far, to, from]);
        if next < height {
            height = next;
            if count + 2 <= MOST_EDGES {
                edges[count] = (twin.next(), [from, far]);
                edges[count + 1] = (twin.previous(), [far, to]);
                count += 2;
            }
        }
        let (point, room) = (on_bisector([to, from], height), length * (0.25 + height * height));
        if room > clearance && squared(point, circumcenter) < 0.98 * circumcircle {
            (best, clearance) = (point, room);
        }
    }
    shape.scale.offset(origin, best)
}
