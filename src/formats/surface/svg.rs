//! A picture of the mesh, with y upward, coloured by height or else by region.

use super::scene::{Scene, write_reals};
use crate::Point;
use crate::formats::text::Writer;
use std::io::{Result, Write};

/// The longer side of the mesh, in pixels. Viewers draw in single precision, so the mesh's own
/// coordinates would not do.
const SIZE: f64 = 1000.0;
const MARGIN: f64 = 20.0;
const LOW_COLOUR: [f64; 3] = [70.0, 140.0, 180.0];
const HIGH_COLOUR: [f64; 3] = [250.0, 235.0, 170.0];

/// Writes a polygon for each triangle, then the segments, then the labels.
pub fn write_svg(scene: &Scene, out: &mut Writer) -> Result<()> {
    let ([width, height], pixels) = fit(&scene.mesh.vertices.points);
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}""#)?;
    writeln!(out, r#" viewBox="0 0 {width} {height}">"#)?;
    writeln!(out, "<title>{}</title>", escape(scene.title))?;
    // Lines thin out as triangles crowd in, so that a fine mesh does not turn black.
    let stroke = round((SIZE / 20.0 / (scene.mesh.triangles.len() as f64).sqrt()).min(1.0));
    writeln!(
        out,
        r##"<g fill="#e3edf5" stroke="#345" stroke-width="{stroke}" stroke-linejoin="round">"##
    )?;
    write_triangles(scene, out, &pixels)?;
    writeln!(out, "</g>")?;
    if !scene.subsegments.is_empty() {
        write!(out, r##"<path fill="none" stroke="#b22" stroke-width="{}" d=""##, 2.0 * stroke)?;
        for subsegment in scene.subsegments {
            out.write_all(b"M")?;
            write_reals(out, subsegment.ends.map(|end| pixels[end as usize]).as_flattened(), b" ")?;
            out.write_all(b"\n")?;
        }
        writeln!(out, r#""/>"#)?;
    }
    if !scene.labels.is_empty() {
        writeln!(out, r#"<g font-family="sans-serif" font-size="12">"#)?;
        for (label, &[x, y]) in scene.labels.iter().zip(&pixels) {
            let anchor = if 2.0 * x > width { "end" } else { "start" };
            let label = escape(label);
            writeln!(
                out,
                r#"<text x="{x}" y="{y}" dy="-4" text-anchor="{anchor}">{label}</text>"#
            )?;
        }
        writeln!(out, "</g>")?;
    }
    writeln!(out, "</svg>")
}

fn write_triangles(scene: &Scene, out: &mut Writer, pixels: &[Point<f64>]) -> Result<()> {
    let has_heights = !scene.heights.is_empty();
    let range =
        Range::of(if has_heights { scene.heights } else { scene.regions() }.iter().copied());
    for (index, &corners) in scene.mesh.triangles.iter().enumerate() {
        let places = corners.map(|vertex| vertex as usize);
        out.write_all(br#"<polygon points=""#)?;
        write_reals(out, places.map(|place| pixels[place]).as_flattened(), b" ")?;
        if range.length > 0.0 {
            let fraction = |value| range.offset(value) / range.length;
            let fraction = if has_heights {
                places.iter().map(|&place| fraction(scene.heights[place]) / 3.0).sum()
            } else {
                fraction(scene.regions()[index])
            };
            let mix = |at: usize| LOW_COLOUR[at] + fraction * (HIGH_COLOUR[at] - LOW_COLOUR[at]);
            let colour = u32::from_be_bytes([0, mix(0) as u8, mix(1) as u8, mix(2) as u8]);
            write!(out, r##"" fill="#{colour:06x}"##)?;
        }
        out.write_all(b"\"/>\n")?;
    }
    Ok(())
}

/// The span of some values, in halves, since the difference of two doubles may overflow.
struct Range {
    start: f64,
    length: f64,
}

impl Range {
    fn of(values: impl Iterator<Item = f64> + Clone) -> Self {
        let start = values.clone().reduce(f64::min).unwrap_or(0.0) / 2.0;
        Self { start, length: values.reduce(f64::max).unwrap_or(0.0) / 2.0 - start }
    }

    fn offset(&self, value: f64) -> f64 {
        value / 2.0 - self.start
    }
}

/// The size of the picture, and each point's place in it.
fn fit(points: &[Point<f64>]) -> ([f64; 2], Vec<Point<f64>>) {
    let [across, up] = [0, 1].map(|axis| Range::of(points.iter().map(move |point| point[axis])));
    let longer = across.length.max(up.length).max(f64::from_bits(1));
    let pixel = |offset: f64| round(MARGIN + offset / longer * SIZE);
    let place = |&[x, y]: &Point<f64>| [across.offset(x), up.length - up.offset(y)].map(pixel);
    let size = [across.length, up.length].map(|length| (pixel(length) + MARGIN).ceil());
    (size, points.iter().map(place).collect())
}

fn round(pixels: f64) -> f64 {
    (pixels * 1000.0).round() / 1000.0
}

/// XML has no way at all to write most control characters, so they are replaced.
fn escape(text: &str) -> String {
    let is_banned = |letter| matches!(letter, ..'\t' | '\u{b}'..' ' | '\u{fffe}' | '\u{ffff}');
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(is_banned, "\u{fffd}")
}
