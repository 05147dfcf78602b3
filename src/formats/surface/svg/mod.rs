//! Pictures, with y upward: the drawing, then its labels, and a scale and a legend below.

mod colours;
mod labels;
mod legend;
mod page;
mod text;

use super::areas::Map;
use super::scene::{Scene, write_reals};
use crate::formats::text::Writer;
use colours::{Colours, SEGMENT_COLOUR};
use legend::Legend;
use page::Page;
use std::io::{Result, Write};
use text::escape;

/// Draws a polygon for each triangle, coloured by height or else by region, and then the segments.
pub fn write_svg(scene: &Scene, out: &mut Writer) -> Result<()> {
    let (mesh, points) = (scene.mesh, &scene.mesh.vertices.points);
    let is_unused = mesh.unused_vertices().map_err(std::io::Error::other)?;
    let used = (0..points.len()).filter(|&place| !is_unused[place]);
    let page = Page::around(used.clone().map(|place| points[place]));
    let pixels: Vec<_> = points.iter().map(|&point| page.pixel(point)).collect();
    let colours = Colours::of_heights(used.clone().filter_map(|at| scene.heights.get(at).copied()))
        .unwrap_or_else(|| Colours::of_regions(scene));
    let labels = used.filter_map(|place| Some((&scene.labels.get(place)?[..], pixels[place])));
    let labels = labels::thin(labels, &page);
    let legend = Legend {
        page: &page,
        colours: &colours,
        labels: &labels,
        has_segments: !scene.subsegments.is_empty(),
    };

    let stroke = write_start(out, scene.title, &legend, mesh.triangles.len())?;
    for (index, &corners) in mesh.triangles.iter().enumerate() {
        let places = corners.map(|vertex| vertex as usize);
        out.write_all(br#"<polygon points=""#)?;
        write_reals(out, places.map(|place| pixels[place]).as_flattened(), b" ")?;
        let mean = || places.iter().map(|&place| scene.heights[place] / 3.0).sum();
        colours.end_shape(out, mean, || scene.regions()[index])?;
    }
    writeln!(out, "</g>")?;
    if legend.has_segments {
        let width = (2.0 * stroke).max(0.5);
        write!(out, r#"<path fill="none" stroke="{SEGMENT_COLOUR}" stroke-width="{width}" d=""#)?;
        for subsegment in scene.subsegments {
            out.write_all(b"M")?;
            write_reals(out, subsegment.ends.map(|end| pixels[end as usize]).as_flattened(), b" ")?;
            out.write_all(b"\n")?;
        }
        writeln!(out, r#""/>"#)?;
    }
    write_end(out, &legend)
}

/// Draws polygons. Cells are coloured by the height of their points, which are shown as dots.
pub fn write_svg_map(map: &Map, out: &mut Writer) -> Result<()> {
    let page = Page::around(map.areas.iter().flat_map(|area| area.rings()).flatten().copied());
    let sites = map.areas.iter().filter_map(|area| area.site);
    let colours =
        Colours::of_heights(sites.clone().filter_map(|site| site.z)).unwrap_or(Colours::Plain);
    let shown =
        sites.map(|site| (site.index, page.pixel(site.point))).filter(|it| page.holds(it.1));
    let labels = shown.clone().filter_map(|(index, at)| Some((&map.labels.get(index)?[..], at)));
    let labels = labels::thin(labels, &page);
    let legend = Legend { page: &page, colours: &colours, labels: &labels, has_segments: false };

    let stroke = write_start(out, map.title, &legend, map.areas.len())?;
    for area in map.areas {
        out.write_all(br#"<path d=""#)?;
        for ring in area.rings() {
            let pixels: Vec<_> = ring.iter().map(|&corner| page.pixel(corner)).collect();
            out.write_all(b"M")?;
            write_reals(out, pixels.as_flattened(), b" ")?;
            out.write_all(b"Z")?;
        }
        colours.end_shape(out, || area.site.and_then(|site| site.z).unwrap_or(0.0), || 0.0)?;
    }
    writeln!(out, "</g>\n<g fill=\"#345\">")?;
    for (_, [x, y]) in shown {
        writeln!(out, r#"<circle cx="{x}" cy="{y}" r="{}"/>"#, 2.0 * stroke)?;
    }
    writeln!(out, "</g>")?;
    write_end(out, &legend)
}

/// Opens the picture and the group of its `count` shapes, and returns the width of their lines.
fn write_start(out: &mut Writer, title: &str, legend: &Legend, count: usize) -> Result<f64> {
    let [width, height] = legend.picture_size();
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}""#)?;
    writeln!(out, r#" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12">"#)?;
    writeln!(out, "<title>{}</title>", escape(title))?;
    writeln!(out, r##"<rect width="{width}" height="{height}" fill="#fff"/>"##)?;
    // Lines thin out as shapes crowd in, so that a fine mesh does not turn black.
    let stroke = page::round((page::SIZE / 20.0 / (count as f64).sqrt()).min(1.0));
    writeln!(
        out,
        r##"<g fill="#e3edf5" stroke="#345" stroke-width="{stroke}" stroke-linejoin="round">"##
    )?;
    Ok(stroke)
}

fn write_end(out: &mut Writer, legend: &Legend) -> Result<()> {
    legend.labels.write(out)?;
    legend.write(out)?;
    writeln!(out, "</svg>")
}
