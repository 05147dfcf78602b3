//! Inserting, removing and reading segments.

use super::arrays::{Output, answer, blame, input, list, put};
use super::guard::{counting, delhier_mesh, editing, reading};
use super::options::choose;
use super::status::*;
use crate::{Crossed, Crossings, NONE, NewVertex, Segment};

/// A segment that crosses another is refused, with DELHIER_ERROR_SEGMENTS_CROSS.
pub const DELHIER_CROSSINGS_REFUSE: u32 = 0;
/// Both are split, at a new vertex or at an old one within rounding distance. Doubles only.
pub const DELHIER_CROSSINGS_SPLIT: u32 = 1;

const CROSSINGS: &[(u32, Crossings)] =
    &[(DELHIER_CROSSINGS_REFUSE, Crossings::Refuse), (DELHIER_CROSSINGS_SPLIT, Crossings::Split)];

/// Why segments were refused. Fields that do not apply are SIZE_MAX or DELHIER_NONE.
#[repr(C)]
pub struct delhier_segment_fault {
    /// The first segment of the batch that ends at a dead id or crosses another.
    pub index: usize,
    /// What it crosses, if that is in the same batch.
    pub crossed_index: usize,
    /// What it crosses, if that was in the mesh before.
    pub crossed_segment: u32,
}

/// An edge that lies on a segment: a subsegment, or constrained edge.
#[repr(C)]
pub struct delhier_piece {
    /// In the direction of the segment.
    pub ends: [u32; 2],
    /// Of overlapping segments, that with the lowest id.
    pub segment: u32,
    /// That segment's marker.
    pub marker: i32,
}

/// A vertex that the library made (a Steiner point), as a weighted sum of vertices that existed
/// before it.
#[repr(C)]
pub struct delhier_new_vertex {
    pub vertex: u32,
    /// The corners of the triangle that it fell in, or the ends of an edge and DELHIER_NONE.
    pub parents: [u32; 3],
    /// Not negative, and adding up to 1.
    pub weights: [f64; 3],
}

impl From<&NewVertex> for delhier_new_vertex {
    fn from(&NewVertex { vertex, parents, weights }: &NewVertex) -> Self {
        Self { vertex, parents, weights }
    }
}

/// ==== Segments ==================================================================================
///
/// Joins two vertices by edges that stay until the segment is removed. Vertices on the way, now or
/// later, divide it into pieces (subsegments). It may repeat or overlap others, and its ends may be
/// the same. `crossings` is a DELHIER_CROSSINGS. *segment is its id, which holds until it is
/// removed; `segment` and `fault` may be NULL. About linear in the edges that it crosses and the
/// lesser degree of its ends, and O(n) the first time.
/// Errors: DELHIER_ERROR_SEGMENTS_CROSS, DELHIER_ERROR_BAD_OPTION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_segment(
    mesh: *mut delhier_mesh,
    from: u32,
    to: u32,
    marker: i32,
    crossings: u32,
    segment: *mut u32,
    fault: *mut delhier_segment_fault,
) -> delhier_status {
    delhier_insert_segments(mesh, [from, to].as_ptr(), &marker, 1, crossings, segment, fault)
}

/// Inserts `count` segments or none. `ends` has two vertices for each. `markers` may be NULL for
/// zeros; `segments` may be NULL, or receives the ids. In a mesh that never had segments, segment i
/// gets the id i. It costs as much as each in turn would in random order: about linear in n and the
/// pieces, at worst.
/// Errors: as delhier_insert_segment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_segments(
    mesh: *mut delhier_mesh,
    ends: *const u32,
    markers: *const i32,
    count: usize,
    crossings: u32,
    segments: *mut u32,
    fault: *mut delhier_segment_fault,
) -> delhier_status {
    delhier_insert_snapped_segments(mesh, ends, markers, count, crossings, 0.0, segments, fault)
}

/// The same, but segments that almost touch are joined. An end within `distance` of a vertex of
/// another segment is replaced by that vertex. Any other end, old or new, draws the segments that
/// pass within `distance` through itself. No vertex moves. It also costs the triangles that are
/// within `distance` of each segment beforehand.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_snapped_segments(
    mesh: *mut delhier_mesh,
    ends: *const u32,
    markers: *const i32,
    count: usize,
    crossings: u32,
    distance: f64,
    segments: *mut u32,
    fault: *mut delhier_segment_fault,
) -> delhier_status {
    let blameless = delhier_segment_fault {
        index: usize::MAX,
        crossed_index: usize::MAX,
        crossed_segment: NONE,
    };
    put(fault, delhier_segment_fault { ..blameless });
    editing(mesh, |mesh| {
        let (ends, crossings) =
            (input(ends.cast::<[u32; 2]>(), count)?, choose(crossings, CROSSINGS)?);
        let markers = if markers.is_null() { &[] } else { input(markers, count)? };
        let batch = ends.iter().enumerate().map(|(index, &ends)| Segment {
            ends,
            marker: markers.get(index).copied().unwrap_or(0),
        });
        let ids = either!(mesh, mesh => mesh.insert_snapped_segments(batch, crossings, distance))
            .map_err(|error| {
            let blamed =
                delhier_segment_fault { index: error.index.unwrap_or(usize::MAX), ..blameless };
            put(
                fault,
                match error.crossed {
                    Some(Crossed::InBatch(crossed_index)) => {
                        delhier_segment_fault { crossed_index, ..blamed }
                    }
                    Some(Crossed::Segment(crossed_segment)) => {
                        delhier_segment_fault { crossed_segment, ..blamed }
                    }
                    None => blamed,
                },
            );
            error.cause
        })?;
        Output::optional(segments, count).fill(ids.into_iter())
    })
}

/// Makes a segment of each edge of the convex hull that is not on one yet. O(hull).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_hull_segments(
    mesh: *mut delhier_mesh,
    marker: i32,
) -> delhier_status {
    editing(mesh, |mesh| Ok(either!(mesh, mesh => mesh.insert_hull_segments(marker))?))
}

/// Removes a segment. Vertices that split it stay. If it parted two regions they become one:
/// outside if either was, and otherwise the one with the greater label, or else the tighter limit
/// on area. The time is linear in the triangles that change, or change their region, and in the
/// segments that overlap it.
/// Errors: DELHIER_ERROR_NO_SUCH_SEGMENT, DELHIER_ERROR_PART_OF_POLYGON.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_remove_segment(
    mesh: *mut delhier_mesh,
    segment: u32,
) -> delhier_status {
    editing(mesh, |mesh| Ok(either!(mesh, mesh => mesh.remove_segment(segment))?))
}

/// Removes all of `segments` or none. *bad_index, which may be NULL, is the first that is dead,
/// repeated or part of a polygon. It costs as much as inserting them, and the triangles that change
/// their region.
/// Errors: as delhier_remove_segment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_remove_segments(
    mesh: *mut delhier_mesh,
    segments: *const u32,
    count: usize,
    bad_index: *mut usize,
) -> delhier_status {
    editing(mesh, |mesh| {
        let segments = input(segments, count)?;
        blame(bad_index, either!(mesh, mesh => mesh.remove_segments(segments)))
    })
}

/// The number of segments. O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_segment_count(mesh: *const delhier_mesh) -> usize {
    counting(mesh, |mesh| either!(mesh, mesh => mesh.segment_count()))
}

/// The segment ids, rising. O(segments).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_segments(
    mesh: *const delhier_mesh,
    segments: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| either!(mesh, mesh => list(mesh.segment_ids(), segments, capacity, count)))
}

/// The marker of a segment. O(1).
/// Errors: DELHIER_ERROR_NO_SUCH_SEGMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_segment_marker(
    mesh: *const delhier_mesh,
    segment: u32,
    marker: *mut i32,
) -> delhier_status {
    reading(mesh, |mesh| {
        answer(marker, || Ok(either!(mesh, mesh => mesh.segment(segment))?.marker))
    })
}

/// The vertices along a segment, from its first end to its second: each two in a row are a piece.
/// O(pieces).
/// Errors: DELHIER_ERROR_NO_SUCH_SEGMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_segment_vertices(
    mesh: *const delhier_mesh,
    segment: u32,
    vertices: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(
        mesh,
        |mesh| either!(mesh, mesh => list(mesh.segment_vertices(segment)?, vertices, capacity, count)),
    )
}

/// The segments that the edge between two vertices is a piece of; none if there is no such edge.
/// O(degree).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_edge_segments(
    mesh: *const delhier_mesh,
    from: u32,
    to: u32,
    segments: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(
        mesh,
        |mesh| either!(mesh, mesh => list(mesh.edge_segments([from, to])?, segments, capacity, count)),
    )
}

/// Each edge that lies on a segment (each constrained edge), once, outside or not. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_pieces(
    mesh: *const delhier_mesh,
    pieces: *mut delhier_piece,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    let convert = |crate::Piece { ends, segment, marker }| delhier_piece { ends, segment, marker };
    reading(
        mesh,
        |mesh| either!(mesh, mesh => list(mesh.pieces().map(convert), pieces, capacity, count)),
    )
}

/// The vertices that the last refinement or insertion of segments or polygons made (its Steiner
/// points). Each comes after its parents, so one pass over them interpolates heights or any other
/// field. Linear in their number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_new_vertices(
    mesh: *const delhier_mesh,
    vertices: *mut delhier_new_vertex,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let made = either!(mesh, mesh => mesh.new_vertices());
        list(made.iter().map(delhier_new_vertex::from), vertices, capacity, count)
    })
}
