//! Giving each vertex one z: where the input has several, where it has none, and where lines cross.

use super::arguments::RepeatedZ;
use super::source::Source;
use super::surface::{Found, Surface};
use crate::formats::text::{Fault, Tally};
use crate::geometry::measure;
use crate::indexed::{Builder, Table};
use crate::{Error, Options, Point, QueryOptions, Rectangle, Scheme};
use rustc_hash::FxHashMap;

/// Each point that repeats an earlier one, and the first of its copies, which is the one meshed.
pub fn repeats(builder: &Builder) -> Vec<[usize; 2]> {
    let firsts = builder.id_of.iter().map(|&id| builder.numbering.number(id) as usize);
    firsts.enumerate().filter(|(copy, first)| copy != first).map(Into::into).collect()
}

/// Gives each first copy the z that the user chose. Without a choice, says where there was one.
pub fn settle_repeats(
    builder: &mut Builder,
    repeats: &[[usize; 2]],
    source: &Source,
    choice: Option<RepeatedZ>,
) -> Option<Fault> {
    let (data, table) = (&source.data, &mut builder.numbering.vertices.attributes);
    let column = data.height?;
    let (mut conflicts, mut counts) = (Tally::default(), FxHashMap::default());
    for &[copy, first] in repeats {
        let (Some(z), kept) = (data.z(copy), &mut table.values[first * table.width + column])
        else {
            continue;
        };
        if kept.is_nan() {
            *kept = z;
        } else if let Some(choice) = choice {
            let count = || *counts.entry(first).and_modify(|count| *count += 1.0).or_insert(2.0);
            *kept = choice.choose(*kept, z, count);
        } else if z != *kept {
            conflicts.add(|| conflict(source, [copy, first], [z, *kept]));
        }
    }
    conflicts.report(ABOUT_CONFLICTS)
}

pub const ABOUT_CONFLICTS: &str = "the first is used; see --repeated-z";

pub fn conflict_at([x, y]: Point<f64>, [z, kept]: [f64; 2]) -> Fault {
    Fault::whole(format!("({x:?}, {y:?}) is repeated with another z, {z:?} for {kept:?}"))
}

fn conflict(source: &Source, points: [usize; 2], [z, kept]: [f64; 2]) -> Fault {
    match points.map(|at| source.data.line_of(at).filter(|_| at < source.input_count)) {
        [Some(line), Some(first)] => {
            Fault::at(line, format!("repeats line {first} with another z, {z:?} for {kept:?}"))
        }
        _ => conflict_at(source.data.points()[points[0]], [z, kept]),
    }
}

/// Fills in the attributes that are NaN, from the surface through the vertices that have them.
/// Beyond its hull the nearest of those serves; returns for how many vertices it did.
pub fn drape(builder: &mut Builder, options: Options) -> Result<usize, Error> {
    /// A vertex this near to the hull, as a part of the whole width, counts as on it.
    const TOLERANCE: f64 = 1e-9;
    let vertices = &mut builder.numbering.vertices;
    let (points, Table { width, values }) = (&vertices.points, &mut vertices.attributes);
    let mut most_beyond = 0;
    for column in 0..*width {
        let place = |vertex: usize| vertex * *width + column;
        let lacks = |&vertex: &usize| values[place(vertex)].is_nan();
        let missing: Vec<_> = (0..points.len()).filter(lacks).collect();
        if missing.is_empty() {
            continue;
        }
        let known = (0..points.len()).filter(|vertex| !lacks(vertex));
        let surface = Surface::new(known.map(|at| (points[at], values[place(at)])), options)?;
        let Rectangle { low, high } = Rectangle::around(points.iter().copied());
        let [across, up] = [0, 1].map(|axis| TOLERANCE * high[axis] - TOLERANCE * low[axis]);
        let query = QueryOptions::default().with_tolerance(across.max(up));
        let queries: Vec<_> = missing.iter().map(|&vertex| points[vertex]).collect();
        let (found, mut beyond) = (Found::new(queries.len()), 0);
        let (mesh, report) = (&surface.mesh, |index, value| found.set(index, value));
        mesh.interpolate_with(query, Scheme::Barycentric, &surface.values, &queries, report)
            .map_err(|error| error.cause)?;
        for (vertex, mut value) in missing.into_iter().zip(found.into_values()) {
            if value.is_nan() {
                value = surface.values[mesh.nearest(points[vertex])? as usize];
                beyond += 1;
            }
            values[place(vertex)] = value;
        }
        most_beyond = most_beyond.max(beyond);
    }
    Ok(most_beyond)
}

/// For each input vertex, whether the files gave it a z. To be asked before [`drape`].
pub fn has_own_z(builder: &Builder, column: usize) -> Vec<bool> {
    let vertices = &builder.numbering.vertices;
    (0..vertices.len()).map(|vertex| !vertices.attributes.row(vertex)[column].is_nan()).collect()
}

/// Gives each crossing the z of the first segment through it that has its own, so that a breakline
/// keeps its height up to a draped boundary. Returns how often a later segment has another.
pub fn settle_crossings(
    builder: &mut Builder,
    column: usize,
    has_own_z: &[bool],
) -> Result<usize, Error> {
    let (mesh, numbering) = (&builder.mesh, &mut builder.numbering);
    let (mut is_settled, mut conflicts) = (vec![false; numbering.added.len()], 0);
    for &id in &builder.segments {
        let ends = mesh.segment(id)?.ends;
        let places = ends.map(|end| numbering.number(end) as usize);
        if !places.iter().all(|&place| has_own_z.get(place) == Some(&true)) {
            continue;
        }
        let [from, to] = [mesh.point(ends[0])?, mesh.point(ends[1])?];
        let [low, high] = places.map(|place| numbering.vertices.attributes.row(place)[column]);
        for vertex in mesh.segment_vertices(id)? {
            let place = numbering.number(vertex) as usize;
            let Some(crossing) = place.checked_sub(has_own_z.len()) else { continue };
            let along = measure::distance(from, mesh.point(vertex)?) / measure::distance(from, to);
            let table = &mut numbering.vertices.attributes;
            let (z, kept) =
                (low + along * (high - low), &mut table.values[place * table.width + column]);
            if !std::mem::replace(&mut is_settled[crossing], true) {
                *kept = z;
            }
            // Lines on one surface agree only up to rounding.
            conflicts += usize::from((z - *kept).abs() > 1e-6 * low.abs().max(high.abs()));
        }
    }
    Ok(conflicts)
}
