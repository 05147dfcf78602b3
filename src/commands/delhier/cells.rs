//! The Voronoi cells of the input's points.

use super::source::Source;
use super::surface::triangulate;
use crate::formats::surface::{Area, Site};
use crate::indexed::Builder;
use crate::{Error, Options, Rectangle};
use std::sync::Mutex;

/// What the cells are cut to.
pub enum Clip<'a> {
    Rectangle(Rectangle<f64>),
    Outline(&'a [Area]),
    /// A box around the points.
    Margin,
}

/// The cells in the order of their points, and the number of points that get none. Corners of lines
/// and polygons count only if there are no other points.
pub fn voronoi_cells(
    builder: &Builder,
    source: &Source,
    clip: Clip,
    options: Options,
) -> Result<(Vec<Area>, usize), Error> {
    let is_corner = &source.is_corner[..source.input_count];
    let has_points = is_corner.contains(&false);
    let indices: Vec<_> =
        (0..is_corner.len()).filter(|&at| !(has_points && is_corner[at])).collect();
    let points: Vec<_> = indices.iter().map(|&index| source.data.points()[index]).collect();
    let is_triangulated = builder.segments.is_empty() && points.len() == builder.id_of.len();
    let mesh = if is_triangulated { &builder.mesh } else { &triangulate(&points, options)? };
    let in_rectangle = |bounds| {
        let parts = Mutex::new(Vec::new());
        mesh.voronoi_cells(bounds, |id, cell| {
            let part = (!cell.corners.is_empty()).then(|| (id, vec![cell.corners.to_vec()]));
            parts.lock().map(|mut parts| parts.extend(part)).or(Err(Error::Cancelled))
        })?;
        parts.into_inner().or(Err(Error::Cancelled))
    };
    let mut parts = match clip {
        Clip::Rectangle(bounds) => in_rectangle(bounds),
        Clip::Margin => in_rectangle(with_margin(Rectangle::around(points.iter().copied()))),
        Clip::Outline(outline) => mesh.voronoi_cells_within(outline.iter().flat_map(Area::rings)),
    }?;
    parts.sort_by_key(|&(id, _)| id);

    let mut cells: Vec<Area> = Vec::with_capacity(parts.len());
    for (id, rings) in parts {
        let (index, point) = (indices[id as usize], points[id as usize]);
        match cells.last_mut().filter(|cell| cell.site.is_some_and(|site| site.index == index)) {
            Some(cell) => cell.parts.push(rings),
            None => {
                let vertex = builder.numbering.number(builder.id_of[index]) as usize;
                let row = builder.numbering.vertices.attributes.row(vertex);
                let z = source.data.height.map(|column| row[column]);
                cells.push(Area { parts: vec![rings], site: Some(Site { index, point, z }) });
            }
        }
    }
    let lacking = mesh.vertex_count() - cells.len();
    Ok((cells, lacking))
}

/// Wider on every side by a tenth of the longer side, or by 1 around a single point.
fn with_margin(Rectangle { low, high }: Rectangle<f64>) -> Rectangle<f64> {
    let [across, up] = [0, 1].map(|axis| high[axis] / 10.0 - low[axis] / 10.0);
    let margin = if low == high { 1.0 } else { across.max(up) };
    Rectangle {
        low: low.map(|value| (value - margin).max(f64::MIN)),
        high: high.map(|value| (value + margin).min(f64::MAX)),
    }
}
