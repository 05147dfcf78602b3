//! spade with segments: a bulk load of all that fit, then those that cross, one by one.

use std::mem::take;

use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Triangulation};

use crate::Point;
use crate::spade_peer::{Site, site};

type Constrained = ConstrainedDelaunayTriangulation<Site>;

#[derive(Default)]
struct Peer {
    points: Vec<Site>,
    segments: Vec<[usize; 2]>,
    mesh: Constrained,
}

#[unsafe(no_mangle)]
extern "C" fn spade_constrained_new() -> Box<Peer> {
    Box::default()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn spade_constrained_load(
    peer: &mut Peer,
    points: *const Point,
    point_count: usize,
    segments: *const [u32; 2],
    segment_count: usize,
) {
    // SAFETY: the driver passes a span.
    let points = unsafe { std::slice::from_raw_parts(points, point_count) };
    // SAFETY: likewise, and its `Segment` is two such indices.
    let segments = unsafe { std::slice::from_raw_parts(segments, segment_count) };
    let widen = |ends: &[u32; 2]| ends.map(|end| end as usize);
    *peer = Peer {
        points: points.iter().copied().map(site).collect(),
        segments: segments.iter().map(widen).collect(),
        mesh: Constrained::new(),
    };
}

#[unsafe(no_mangle)]
extern "C" fn spade_constrained_build(peer: &mut Peer) {
    let (points, segments) = (take(&mut peer.points), take(&mut peer.segments));
    let mut crossing = Vec::new();
    peer.mesh = Constrained::try_bulk_load_cdt(points, segments, |ends| crossing.push(ends))
        .expect("valid coordinates");
    for ends in crossing {
        let [from, to] = ends.map(FixedVertexHandle::from_index);
        peer.mesh.add_constraint_and_split(from, to, |site| site);
    }
}

#[unsafe(no_mangle)]
extern "C" fn spade_constrained_triangle_count(peer: &Peer) -> usize {
    peer.mesh.num_inner_faces()
}
