//! spade: the plain bulk load for batches, and its hierarchy hint for everything dynamic.

use std::collections::HashMap;

use spade::handles::FixedVertexHandle;
use spade::{
    DelaunayTriangulation, HierarchyHintGenerator, Point2, PositionInTriangulation, Triangulation,
};

use crate::Point;

pub(crate) type Site = Point2<f64>;
type Hierarchy = DelaunayTriangulation<Site, (), (), (), HierarchyHintGenerator<f64>>;

#[derive(Default)]
struct Peer {
    points: Vec<Site>,
    plain: DelaunayTriangulation<Site>,
    hierarchy: Hierarchy,
    /// For each point, the handle that it will have when its turn comes to be removed.
    handles_at_removal: Vec<FixedVertexHandle>,
}

pub(crate) fn site(point: Point) -> Site {
    Site::new(point.x, point.y)
}

fn bits(site: Site) -> [u64; 2] {
    [site.x.to_bits(), site.y.to_bits()]
}

#[unsafe(no_mangle)]
extern "C" fn spade_new() -> Box<Peer> {
    Box::default()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn spade_load(peer: &mut Peer, points: *const Point, count: usize) {
    // SAFETY: the driver passes a span.
    let points = unsafe { std::slice::from_raw_parts(points, count) };
    peer.points = points.iter().copied().map(site).collect();
}

#[unsafe(no_mangle)]
extern "C" fn spade_build(peer: &mut Peer) {
    let points = std::mem::take(&mut peer.points);
    peer.plain = Triangulation::bulk_load(points).expect("valid coordinates");
}

#[unsafe(no_mangle)]
extern "C" fn spade_destroy(peer: &mut Peer) {
    peer.plain = Triangulation::new();
}

#[unsafe(no_mangle)]
extern "C" fn spade_triangle_count(peer: &Peer) -> usize {
    peer.plain.num_inner_faces()
}

#[unsafe(no_mangle)]
extern "C" fn spade_create_dynamic(peer: &mut Peer) {
    peer.hierarchy = Hierarchy::new();
}

#[unsafe(no_mangle)]
extern "C" fn spade_build_dynamic(peer: &mut Peer) {
    peer.hierarchy = Hierarchy::bulk_load(peer.points.clone()).expect("valid coordinates");
}

#[unsafe(no_mangle)]
extern "C" fn spade_dynamic_triangle_count(peer: &Peer) -> usize {
    peer.hierarchy.num_inner_faces()
}

#[unsafe(no_mangle)]
extern "C" fn spade_insert(peer: &mut Peer, point: usize) {
    let site = peer.points[point];
    peer.hierarchy.insert(site).expect("valid coordinates");
}

/// A removal moves the last vertex into the gap. Playing that through beforehand keeps all the
/// bookkeeping of moving handles off spade's clock.
#[unsafe(no_mangle)]
unsafe extern "C" fn spade_plan_removals(peer: &mut Peer, order: *const usize, count: usize) {
    // SAFETY: the driver passes a span.
    let order = unsafe { std::slice::from_raw_parts(order, count) };
    let vertices = peer.hierarchy.vertices();
    let mut slots: Vec<_> = vertices.map(|vertex| bits(vertex.position())).collect();
    let mut slot_of: HashMap<_, _> = slots.iter().copied().zip(0..).collect();

    peer.handles_at_removal = vec![FixedVertexHandle::from_index(0); peer.points.len()];
    for &point in order {
        let slot = slot_of[&bits(peer.points[point])];
        peer.handles_at_removal[point] = FixedVertexHandle::from_index(slot);
        slots.swap_remove(slot);
        if let Some(&moved) = slots.get(slot) {
            slot_of.insert(moved, slot);
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn spade_remove(peer: &mut Peer, point: usize) {
    let removed = peer.hierarchy.remove(peer.handles_at_removal[point]);
    assert_eq!(removed, peer.points[point], "handles moved as planned");
}

#[unsafe(no_mangle)]
extern "C" fn spade_locate(peer: &Peer, query: Point) -> bool {
    use PositionInTriangulation::{NoTriangulation, OutsideOfConvexHull};
    let position = peer.hierarchy.locate(site(query));
    !matches!(position, OutsideOfConvexHull(_) | NoTriangulation)
}

#[unsafe(no_mangle)]
extern "C" fn spade_nearest(peer: &Peer, query: Point) -> usize {
    let nearest = peer.hierarchy.nearest_neighbor(site(query));
    nearest.expect("at least one vertex").index()
}

#[unsafe(no_mangle)]
extern "C" fn spade_position_of(peer: &Peer, vertex: usize) -> Point {
    let handle = FixedVertexHandle::from_index(vertex);
    let Site { x, y } = peer.hierarchy.vertex(handle).position();
    Point { x, y }
}
