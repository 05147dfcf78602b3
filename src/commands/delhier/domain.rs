//! Inserting the segments, and deciding which triangles are inside.

use super::arguments::DomainArguments;
use super::source::Source;
use crate::formats::Shape;
use crate::indexed::Builder;
use crate::{Crossings, Error, Fill, NONE, Peeling, Polygon, Region, Segment};
use rustc_hash::{FxHashMap, FxHashSet};

/// The regions of a mesh, and what of the input is not in it.
#[derive(Default)]
pub struct Domain {
    /// As in a `.poly` file. The triangles with the label 1 are in the first.
    pub regions: Vec<[f64; 4]>,
    /// See [`Scene`](crate::formats::surface::Scene).
    pub region_names: Vec<(f64, String)>,
    /// Those with any part that no triangle borders.
    pub segments_outside: usize,
    /// Those that have no area, or that later ones cover.
    pub hidden_polygons: usize,
}

/// Later segments leave each place in the region that it was in, so the boundary goes first.
pub fn constrain(
    builder: &mut Builder,
    source: &Source,
    arguments: &DomainArguments,
    limits_areas: bool,
) -> Result<Domain, Error> {
    let (data, lists) = (&source.data, &source.data.lists);
    let (mut domain, mut hull) = (Domain::default(), 0..0);
    let mut insert_hull = |builder: &mut Builder| {
        let first = builder.segments.len();
        builder.insert_hull().map(|()| hull = first..builder.segments.len())
    };
    if data.is_outline {
        builder.insert_outline(&lists.segments, &lists.segment_markers, lists.base)?;
        if arguments.convex_hull {
            insert_hull(builder)?;
        }
        builder.mark_regions(&lists.holes, &lists.regions, limits_areas)?;
        domain.regions.clone_from(&lists.regions);
    } else if !data.polygons.is_empty() {
        domain = lay_polygons(builder, source, arguments.convex_hull)?;
        if arguments.convex_hull {
            insert_hull(builder)?;
        }
    } else if !source.border.is_empty() {
        insert_lines(builder, &source.border)?;
        builder.mesh.mark_regions(Fill::OddDepth, []).map_err(|error| error.cause)?;
    }
    insert_lines(builder, &data.lines)?;
    if let Some(max_edge) = arguments.max_edge {
        trim(
            builder,
            Peeling::default().with_max_length(max_edge).with_voids(!arguments.no_holes),
        )?;
    } else if !source.is_bounded() && source.has_segments() {
        insert_hull(builder)?;
    }

    let is_outside = |it: Segment| builder.mesh.edge_triangles(it.ends) == Ok(Some([NONE; 2]));
    for &id in builder.segments[..hull.start].iter().chain(&builder.segments[hull.end..]) {
        domain.segments_outside += usize::from(builder.subsegments_of(id)?.any(is_outside));
    }
    Ok(domain)
}

/// The marker of a segment is the number of its feature.
fn insert_lines(builder: &mut Builder, lines: &[Shape]) -> Result<(), Error> {
    let paths = lines.iter().flat_map(|line| line.paths.iter().map(|path| (path, line.number)));
    let segments = paths.flat_map(|(path, number)| {
        (path.start + 1..path.end).map(move |to| ([to as i32 - 1, to as i32], number))
    });
    let (ends, markers): (Vec<_>, Vec<_>) = segments.unzip();
    if ends.is_empty() { Ok(()) } else { builder.insert_outline(&ends, &markers, 0) }
}

/// The label of a triangle in the mesh is the number of its feature.
fn lay_polygons(builder: &mut Builder, source: &Source, fills_hull: bool) -> Result<Domain, Error> {
    let (polygons, points) = (&source.data.polygons, source.data.points());
    if fills_hull {
        builder.mesh.mark_regions(Fill::Hull, []).map_err(|error| error.cause)?;
    }
    builder.insert_polygons(polygons.iter().map(|polygon| Polygon {
        rings: polygon.paths.iter().map(|ring| &points[ring.clone()]),
        label: polygon.number,
        cut: false,
    }))?;
    let mut hidden: FxHashSet<_> = polygons.iter().map(|polygon| polygon.number).collect();
    builder.mesh.triangle_labels().for_each(|label| _ = hidden.remove(&label));
    Ok(Domain { hidden_polygons: hidden.len(), ..name_regions(polygons) })
}

/// Labels that are all numbers are the regions themselves. Others are numbered as they first come.
fn name_regions(polygons: &[Shape]) -> Domain {
    let number = |it: &Shape| it.label.as_ref()?.parse().ok().filter(|it: &f64| it.is_finite());
    let are_numbers = polygons.iter().all(|polygon| number(polygon).is_some());
    let (mut domain, mut ranks) = (Domain::default(), FxHashMap::default());
    domain.regions = vec![[0.0; 4]; polygons.last().map_or(0, |last| last.number as usize)];
    for polygon in polygons {
        let next = ranks.len() as f64 + 1.0;
        let value = match (&polygon.label, number(polygon)) {
            (None, _) => polygon.number.into(),
            (_, Some(value)) if are_numbers => value,
            (Some(label), _) => *ranks.entry(label).or_insert(next),
        };
        domain.regions[polygon.number as usize - 1][2] = value;
        domain.region_names.extend(polygon.label.clone().map(|label| (value, label)));
    }
    domain.region_names.sort_by(|a, b| a.0.total_cmp(&b.0));
    domain.region_names.dedup_by_key(|(value, _)| *value);
    domain
}

/// Puts segments around what `peeling` leaves, so that refinement keeps to that.
fn trim(builder: &mut Builder, peeling: Peeling) -> Result<(), Error> {
    let remains = builder.mesh.peel_with(peeling)?;
    let outside = Region { is_outside: true, ..Region::default() };
    let gone = builder.mesh.triangles().zip(&remains).filter(|&(_, remains)| !remains);
    let seeds: Vec<_> = gone.map(|([from, to, _], _)| ([from, to], outside)).collect();
    let rings = builder.mesh.rows_boundary(remains.into_iter())?;
    let sides =
        rings.iter().flatten().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let segments: Vec<_> =
        sides.map(|(&from, &to)| Segment { ends: [from, to], marker: 0 }).collect();
    builder.insert_segments(&segments, Crossings::Refuse)?;
    builder.mesh.mark_regions_left_of(Fill::Enclosed, seeds)
}
