//! The boundary of some triangles, as polygons that are valid as Simple Features: each part that
//! hangs together by edges is one polygon, and no ring touches itself.

use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::{Coordinate, compare_points};
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

/// The class of a triangle that is in no polygon, as every ghost must be.
pub const NO_CLASS: u32 = u32::MAX;

/// The polygons of each class, given that of each triangle; by class and then by first corner.
/// A polygon is its outer ring, counterclockwise, and then its holes, clockwise. A ring starts at
/// its first corner by x and then y, and has `describe` of each.
pub fn boundaries<C: Coordinate, Corner>(
    view: View<C>,
    classes: &[u32],
    describe: impl Fn(Slot) -> Corner,
) -> Result<Vec<(u32, Vec<Vec<Corner>>)>> {
    let mut tracer = Tracer {
        view,
        classes,
        is_reached: memory::zeroed(classes.len())?,
        is_traced: memory::zeroed(view.links.len())?,
        places: memory::zeroed(view.vertices.len())?,
        stack: Vec::new(),
        sides: Vec::new(),
        path: Vec::new(),
    };
    let by_corners = |a: &[Slot], b: &[Slot]| {
        let order = |place: usize| compare_points(view.point(a[place]), view.point(b[place]));
        order(0).then_with(|| order(1))
    };
    let mut polygons = Vec::new();
    for (triangle, &class) in classes.iter().enumerate() {
        if class != NO_CLASS && !tracer.is_reached[triangle] {
            let mut rings = tracer.rings_around(HalfEdge::first_of(triangle as u32))?;
            let is_hole =
                |ring: &[Slot]| view.orient([ring[ring.len() - 1], ring[0], ring[1]]).is_lt();
            rings.sort_unstable_by(|a, b| {
                is_hole(a).cmp(&is_hole(b)).then_with(|| by_corners(a, b))
            });
            memory::push(&mut polygons, (class, rings))?;
        }
    }
    polygons.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| by_corners(&a.1[0], &b.1[0])));

    let mut described = memory::with_capacity(polygons.len())?;
    for (class, rings) in polygons {
        let mut polygon = memory::with_capacity(rings.len())?;
        for ring in rings {
            polygon.push(memory::collect(ring.into_iter().map(&describe))?);
        }
        described.push((class, polygon));
    }
    Ok(described)
}

struct Tracer<'a, C> {
    view: View<'a, C>,
    classes: &'a [u32],
    /// By triangle, and by half-edge.
    is_reached: Vec<bool>,
    is_traced: Vec<bool>,
    /// By vertex: where it last was in `path`.
    places: Vec<u32>,
    stack: Vec<HalfEdge>,
    sides: Vec<HalfEdge>,
    path: Vec<Slot>,
}

impl<C: Coordinate> Tracer<'_, C> {
    fn is_boundary(&self, edge: HalfEdge) -> bool {
        let class = |side: HalfEdge| self.classes[side.triangle() as usize];
        class(edge) != class(self.view.links.twin(edge))
    }

    /// The rings of the part that has the triangle of `start`.
    fn rings_around(&mut self, start: HalfEdge) -> Result<Vec<Vec<Slot>>> {
        let mut next = Some(start);
        while let Some(edge) = next {
            if !std::mem::replace(&mut self.is_reached[edge.triangle() as usize], true) {
                for side in edge.first().and_following() {
                    if self.is_boundary(side) {
                        memory::push(&mut self.sides, side)?;
                    } else {
                        memory::push(&mut self.stack, self.view.links.twin(side))?;
                    }
                }
            }
            next = self.stack.pop();
        }
        let mut rings = Vec::new();
        while let Some(side) = self.sides.pop() {
            if !self.is_traced[side.index()] {
                self.trace(side, &mut rings)?;
            }
        }
        Ok(rings)
    }

    /// Follows the boundary from `edge` until it returns. Each time it meets a vertex again, the
    /// loop since then is cut off as a ring.
    fn trace(&mut self, mut edge: HalfEdge, rings: &mut Vec<Vec<Slot>>) -> Result<()> {
        let view = self.view;
        self.path.clear();
        loop {
            let vertex = view.links.origin(edge);
            let place = self.places[vertex as usize] as usize;
            if self.path.get(place) == Some(&vertex) {
                let mut ring = memory::copy(&self.path[place..])?;
                let point = |&at: &usize| view.point(ring[at]);
                let first = (0..ring.len()).min_by(|a, b| compare_points(point(a), point(b)));
                ring.rotate_left(first.unwrap_or(0));
                memory::push(rings, ring)?;
                self.path.truncate(place);
            }
            if std::mem::replace(&mut self.is_traced[edge.index()], true) {
                return Ok(());
            }
            self.places[vertex as usize] = self.path.len() as u32;
            memory::push(&mut self.path, vertex)?;
            edge = edge.next();
            while !self.is_boundary(edge) {
                edge = view.links.twin(edge).next();
            }
        }
    }
}
