//! Refining under `r`. The given vertices, boundary and segments are triangulated anew, and what
//! the given triangles carried is found by locating new triangles among them.

use super::atlas::Atlas;
use super::failure::Failure;
use super::given;
use super::io::{Hooks, Input};
use super::switches::Switches;
use super::tiling::{self, Tiling};
use super::vertices::CornerRows;
use super::workshop::Workshop;
use crate::error::{Error, Result};
use crate::geometry::vector::{between, cross, dot};
use crate::support::memory;
use crate::{Coordinate, Crossings, Fill, NONE, Region, Segment};
use rustc_hash::FxHashSet;

pub fn tile(switches: &Switches, input: &Input, mut hooks: Hooks) -> Result<Tiling, Failure> {
    let mut triangles = given::corners(switches, input)?;
    for corners in &mut triangles {
        let [a, b, c] = corners.map(|corner| input.points[corner as usize]);
        if f64::orient(a, b, c).is_lt() {
            corners.swap(1, 2);
        }
    }
    let old = given::tile(switches, input, triangles)?;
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
    old: &Tiling,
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
            && turns.iter().all(|(cross, dot)| cross.atan2(*dot).to_degrees() >= min_angle)
            && !hooks.unsuitable.as_mut().is_some_and(|unsuitable| {
                unsuitable(rows.fill(&old.vertices, corners, points), area)
            })
    };
    Ok(!switches.conforming && old.triangles.iter().enumerate().all(is_good))
}

fn refine(switches: &Switches, input: &Input, old: Tiling, hooks: Hooks) -> Result<Tiling> {
    let mut is_used = memory::zeroed::<bool>(input.points.len())?;
    old.triangles.iter().flatten().for_each(|&corner| is_used[corner as usize] = true);
    let mut used = memory::with_capacity(is_used.len())?;
    used.extend((0..).zip(is_used).filter_map(|(index, is_used)| is_used.then_some(index)));
    let mut shop = Workshop::new(input, Some(&used))?;
    if shop.mesh.triangle_count() == 0 {
        return Ok(old);
    }
    let carries_data = switches.local_areas || old.triangle_attributes.width > 0;
    let atlas = carries_data.then(|| Atlas::new(&old, &shop)).transpose()?;
    enclose(&mut shop, &old)?;
    let areas = atlas.as_ref().filter(|_| switches.local_areas);
    let areas =
        areas.map(|atlas| atlas.area_limits(&shop.mesh, input.triangle_areas)).transpose()?;
    shop.refine(switches, hooks, areas.as_deref())?;

    let (mut new, _) = shop.finish(switches)?;
    let mut loose = old.pieces.iter().filter(|piece| piece.sides == 0);
    loose.try_for_each(|&piece| memory::push(&mut new.pieces, piece))?;
    if let Some(atlas) = atlas.filter(|_| old.triangle_attributes.width > 0) {
        new.triangle_attributes = atlas.attributes(&new, &old.triangle_attributes)?;
    }
    Ok(Tiling { is_dropped: old.is_dropped, ..new })
}

/// Lays the old segments and boundary, and leaves out all that no old triangle covered.
fn enclose(shop: &mut Workshop, old: &Tiling) -> Result<()> {
    let ids = |shop: &Workshop, ends: [u32; 2]| ends.map(|end| shop.id_of[end as usize]);
    let mut segments = memory::with_capacity(old.pieces.len())?;
    let laid = old.pieces.iter().filter(|piece| piece.sides > 0);
    segments
        .extend(laid.map(|piece| Segment { ends: ids(shop, piece.ends), marker: piece.marker }));
    shop.insert_segments(&segments, Crossings::Refuse)?;

    // Once more with the mesh on the left, to learn how vertices on the way divide each edge.
    segments.clear();
    let boundary = tiling::edges(&old.triangles, &old.neighbors).filter(|side| side.right == NONE);
    segments.extend(boundary.map(|side| Segment { ends: ids(shop, side.ends), marker: 0 }));
    let rim = shop.mesh.insert_segments(segments.into_iter(), Crossings::Refuse);
    let (rim, mut has_mesh_on_left) = (rim.map_err(|error| error.cause)?, FxHashSet::default());
    for &id in &rim {
        for piece in shop.pieces_of(id)? {
            has_mesh_on_left.try_reserve(1)?;
            has_mesh_on_left.insert(piece.ends);
        }
    }
    shop.mesh.remove_segments(&rim).map_err(|error| error.cause)?;
    let reversed = has_mesh_on_left.iter().map(|&[from, to]| [to, from]);
    let outside = Region { is_outside: true, ..Region::default() };
    let seeds =
        reversed.filter(|ends| !has_mesh_on_left.contains(ends)).map(|ends| (ends, outside));
    shop.mesh.mark_regions_left_of(Fill::Enclosed, seeds)
}
