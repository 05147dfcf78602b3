//! delaunator, which only builds in a batch.

use crate::Point;

#[derive(Default)]
struct Peer {
    points: Vec<delaunator::Point>,
    triangulation: Option<delaunator::Triangulation>,
}

#[unsafe(no_mangle)]
extern "C" fn delaunator_new() -> Box<Peer> {
    Box::default()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn delaunator_load(peer: &mut Peer, points: *const Point, count: usize) {
    // SAFETY: the driver passes a span.
    let points = unsafe { std::slice::from_raw_parts(points, count) };
    let convert = |&Point { x, y }| delaunator::Point { x, y };
    peer.points = points.iter().map(convert).collect();
}

#[unsafe(no_mangle)]
extern "C" fn delaunator_build(peer: &mut Peer) {
    peer.triangulation = Some(delaunator::triangulate(&peer.points));
}

#[unsafe(no_mangle)]
extern "C" fn delaunator_destroy(peer: &mut Peer) {
    peer.triangulation = None;
}

#[unsafe(no_mangle)]
extern "C" fn delaunator_triangle_count(peer: &Peer) -> usize {
    peer.triangulation.as_ref().map_or(0, |built| built.len())
}
