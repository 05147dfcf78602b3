//! Refining under `r`. The given vertices, boundary and segments are triangulated anew, and what
//! the given triangles carried is found by locating new triangles among them.

use super::background::BackgroundMesh;
use super::failure::Failure;
use super::given;
use super::hooks::Hooks;
use super::io::Input;
use super::switches::Switches;
use crate::error::{Error, Result};
use crate::geometry::vector::{between, cross, dot};
use crate::indexed::{Builder, CornerRows, IndexedMesh};
use crate::support::memory;
use crate::{Coordinate, Crossings, Fill, NONE, Region, Segment};
use rustc_hash::FxHashSet;

pub fn mesh(switches: &Switches, input: &Input, mut hooks: Hooks) -> Result<IndexedMesh, Failure> {
    let mut triangles = given::corners(switches, input)?;
    for corners in &mut triangles {
        let [a, b, c] = corners.map(|corner| input.points[corner as usize]);
        if f64::orient(a, b, c).is_lt() {
            corners.swap(1, 2);
        }
    }
    let old = given::mesh(switches, input, triangles)?;
    if meets_goals(switches, input, &old, &mut hooks)? {
        return Ok(old);
    }
    refine(switches, input, old, hooks).map_err(|error| match error {
        Error::SegmentsCross => Failure::Overlap,
        error => error.into(),
    })
}

/// A mesh that needs nothing comes back as it is, Delaunay or not.
fn meets_goals(
    switches: &Switches,
    input: &Input,
    old: &IndexedMesh,
    hooks: &mut Hooks,
) -> Result<bool> {
    let (mut rows, min_angle) =
        (CornerRows::new(&old.vertices)?, switches.min_angle.unwrap_or(0.0));
    let is_good = |(index, &corners): (usize, &[u32; 3])| {
        let points = old.vertices.points_at(corners);
        let turns = [0, 1, 2].map(|corner| {
            let [u, v] = [1, 2].map(|step| between(points[corner], points[(corner + step) % 3]));
            (cross(u, v), dot(u, v))
        });
        let area = turns[0].0 / 2.0;
        let own_limit = if switches.local_areas { input.triangle_areas[index] } else { 0.0 };
        let is_large = switches.max_area.is_some_and(|most| area > most)
            || (own_limit > 0.0 && area > own_limit);
        area.is_normal()
            && !is_large
            && turns.iter().all(|&(cross, dot)| libm::atan2(cross, dot).to_degrees() >= min_angle)
            && !hooks.unsuitable.as_mut().is_some_and(|unsuitable| {
                unsuitable(rows.fill(&old.vertices, corners, points), area)
            })
    };
    Ok(!switches.conforming && old.triangles.iter().enumerate().all(is_good))
}

fn refine(
    switches: &Switches,
    input: &Input,
    old: IndexedMesh,
    hooks: Hooks,
) -> Result<IndexedMesh> {
    let mut used = memory::with_capacity(input.points.len())?;
    let vertices = (0..).zip(old.unused_vertices()?);
    used.extend(vertices.filter_map(|(index, is_unused)| (!is_unused).then_some(index)));
    let mut builder = Builder::new(input.vertices()?, Some(&used), input.options())?;
    if builder.mesh.triangle_count() == 0 {
        return Ok(old);
    }
    let carries_data = switches.local_areas || old.triangle_attributes.width > 0;
    let background = carries_data.then(|| BackgroundMesh::new(&old, &builder)).transpose()?;
    enclose(&mut builder, &old)?;
    let areas = background.as_ref().filter(|_| switches.local_areas);
    let areas = areas
        .map(|background| background.area_limits(&builder.mesh, input.triangle_areas))
        .transpose()?;
    hooks.refine(&mut builder, switches, areas.as_deref())?;

    builder.remarks.defect = switches.check.then(|| builder.mesh.validate().err()).flatten();
    let mut new = builder.finish(&[], switches.needs_neighbors())?;
    let mut loose = old.subsegments.iter().filter(|subsegment| subsegment.sides == 0);
    loose.try_for_each(|&subsegment| memory::push(&mut new.subsegments, subsegment))?;
    if let Some(background) = background.filter(|_| old.triangle_attributes.width > 0) {
        new.triangle_attributes = background.attributes(&new, &old.triangle_attributes)?;
    }
    Ok(new)
}

/// Inserts the old segments and boundary, and leaves out all that no old triangle covered.
fn enclose(builder: &mut Builder, old: &IndexedMesh) -> Result<()> {
    let ids = |builder: &Builder, ends: [u32; 2]| ends.map(|end| builder.id_of[end as usize]);
    let mut segments = memory::with_capacity(old.subsegments.len())?;
    let edges = old.subsegments.iter().filter(|subsegment| subsegment.sides > 0);
    segments.extend(edges.map(|subsegment| Segment {
        ends: ids(builder, subsegment.ends),
        marker: subsegment.marker,
    }));
    builder.insert_segments(&segments, Crossings::Refuse)?;

    // Once more with the mesh on the left, to learn how vertices on the way divide each edge.
    segments.clear();
    let boundary = old.edges().filter(|side| side.right == NONE);
    segments.extend(boundary.map(|side| Segment { ends: ids(builder, side.ends), marker: 0 }));
    let added = builder.mesh.insert_segments(segments.into_iter(), Crossings::Refuse);
    let (added, mut has_mesh_on_left) = (added.map_err(|error| error.cause)?, FxHashSet::default());
    for &id in &added {
        for subsegment in builder.subsegments_of(id)? {
            has_mesh_on_left.try_reserve(1)?;
            has_mesh_on_left.insert(subsegment.ends);
        }
    }
    builder.mesh.remove_segments(&added).map_err(|error| error.cause)?;
    let reversed = has_mesh_on_left.iter().map(|&[from, to]| [to, from]);
    let outside = Region { is_outside: true, ..Region::default() };
    let seeds =
        reversed.filter(|ends| !has_mesh_on_left.contains(ends)).map(|ends| (ends, outside));
    builder.mesh.mark_regions_left_of(Fill::Enclosed, seeds)
}
