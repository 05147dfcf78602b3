//! Smoothing, and the statistics of quality.

use super::arrays::{answer, input, list, put};
use super::goals::delhier_goals;
use super::guard::{calling_back, delhier_mesh, reading};
use super::segments::delhier_new_vertex;
use super::status::*;
use crate::Smoothing;

/// How good the triangles inside are. Angles are in degrees. Without triangles, all is zero.
#[repr(C)]
pub struct delhier_quality_report {
    pub triangles: usize,
    pub min_angle: f64,
    pub max_angle: f64,
    /// The mean of the smallest angle of each triangle; 60 if all are equilateral.
    pub mean_min_angle: f64,
    pub min_area: f64,
    pub max_area: f64,
    pub total_area: f64,
    /// The lengths of the shortest edge and of the longest.
    pub min_edge: f64,
    pub max_edge: f64,
    /// Item k counts the angles from 5 k degrees up to 5 k + 5, three for each triangle.
    pub histogram: [usize; 36],
}

unsafe fn smooth(
    mesh: *mut delhier_mesh,
    vertices: Option<(*const u32, usize)>,
    goals: *const delhier_goals,
    total: *mut usize,
) -> delhier_status {
    put(total, 0);
    calling_back(mesh, |mesh| {
        let settings = goals.as_ref().copied().unwrap_or_default();
        let mut is_too_large = settings.size_function();
        let smoothing = Smoothing {
            vertices: vertices.map(|(vertices, count)| input(vertices, count)).transpose()?,
            passes: settings.passes.unwrap_or(Smoothing::default().passes),
            is_too_large: is_too_large.as_mut().map(|function| function as _),
        };
        put(total, mesh.typed_mut()?.smooth_with(smoothing)?);
        Ok(())
    })
}

/// ==== Smoothing =================================================================================
///
/// Moves the vertices that refinement has made, in a mesh of doubles, to where their triangles have
/// a better shape: along their segment, if they are on one. `total`, which may be NULL, receives
/// how many have moved. O(n).
///
/// The boundary, the regions and the grading stay, and so do the goals that the last refinement
/// met. The worst angle never falls. Of `goals`, which may be NULL, only the passes and the size
/// function are read. If refinement had a size function and this has none, no triangle grows larger
/// than the largest beside it. After DELHIER_ERROR_OUT_OF_MEMORY the mesh is valid, and keeps the
/// moves that delhier_moved_vertices lists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_smooth(
    mesh: *mut delhier_mesh,
    goals: *const delhier_goals,
    total: *mut usize,
) -> delhier_status {
    smooth(mesh, None, goals, total)
}

/// As delhier_smooth, for your choice of vertices. Those at which a segment ends, bends or meets
/// another stay, and so do those on a hull that has no segments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_smooth_vertices(
    mesh: *mut delhier_mesh,
    vertices: *const u32,
    count: usize,
    goals: *const delhier_goals,
    total: *mut usize,
) -> delhier_status {
    smooth(mesh, Some((vertices, count)), goals, total)
}

/// The vertices that the last smoothing moved, by rising id. The parents of each are the corners of
/// the old triangle under its new place, so a field is carried by reading from a copy of its old
/// values. Linear in their number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_moved_vertices(
    mesh: *const delhier_mesh,
    vertices: *mut delhier_new_vertex,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let moved = either!(mesh, mesh => mesh.moved_vertices());
        list(moved.iter().map(delhier_new_vertex::from), vertices, capacity, count)
    })
}

/// The angles, areas and edges of the triangles that delhier_triangles lists. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_quality(
    mesh: *const delhier_mesh,
    report: *mut delhier_quality_report,
) -> delhier_status {
    reading(mesh, |mesh| {
        answer(report, || {
            let it = either!(mesh, mesh => mesh.quality());
            Ok(delhier_quality_report {
                triangles: it.triangles,
                min_angle: it.min_angle,
                max_angle: it.max_angle,
                mean_min_angle: it.mean_min_angle,
                min_area: it.min_area,
                max_area: it.max_area,
                total_area: it.total_area,
                min_edge: it.min_edge,
                max_edge: it.max_edge,
                histogram: it.histogram,
            })
        })
    })
}
