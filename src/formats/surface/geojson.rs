//! GeoJSON: a feature to a line. Rings are closed and counterclockwise, as the format asks.

use super::areas::{Area, Map};
use super::scene::{Scene, write_reals};
use crate::formats::text::{Writer, write_integer};
use crate::geometry::measure;
use std::io::{Result, Write};

/// Writes a polygon for each triangle.
pub fn write_geojson(scene: &Scene, out: &mut Writer) -> Result<()> {
    write_collection(out, scene.title, scene.mesh.triangles.len(), |out, index| {
        let [a, b, c] = scene.mesh.triangles[index].map(|vertex| vertex as usize);
        out.write_all(br#""vertices":"#)?;
        write_array(out, [a, b, c], |out, place| write_integer(out, place, 0))?;
        if !scene.labels.is_empty() {
            out.write_all(br#","labels":"#)?;
            write_array(out, [a, b, c], |out, place| match scene.labels.get(place) {
                Some(label) => write_string(out, label),
                None => out.write_all(b"null"),
            })?;
        }
        if let Some(&region) = scene.regions().get(index) {
            write_number(out, "region", region)?;
            write_label(out, scene.region_name(region))?;
        }
        out.write_all(br#"},"geometry":{"type":"Polygon","coordinates":["#)?;
        let dimensions = if scene.heights.is_empty() { 2 } else { 3 };
        write_array(out, [a, b, c, a], |out, at| {
            write_position(out, &scene.position(at)[..dimensions])
        })?;
        out.write_all(b"]")
    })
}

/// Writes a feature for each cell, or for each part of an outline.
pub fn write_geojson_map(map: &Map, out: &mut Writer) -> Result<()> {
    write_collection(out, map.title, map.areas.len(), |out, index| {
        let Area { parts, site } = &map.areas[index];
        let size = |rings: &Vec<Vec<_>>| {
            let holes = rings[1..].iter().map(|ring| measure::area(ring.iter().rev().copied()));
            measure::area(rings[0].iter().copied()) - holes.sum::<f64>()
        };
        out.write_all(br#""area":"#)?;
        // JSON has no word for an area beyond the doubles.
        match parts.iter().map(size).sum::<f64>() {
            size if size.is_finite() => write_reals(out, &[size], b"")?,
            _ => out.write_all(b"null")?,
        }
        if let Some(site) = site {
            write!(out, r#","point":{}"#, site.index)?;
            let mut axes = ["x", "y", "z"].into_iter().zip(site.point.into_iter().chain(site.z));
            axes.try_for_each(|(name, value)| write_number(out, name, value))?;
            write_label(out, map.labels.get(site.index).map(|label| &label[..]))?;
        }
        let write_rings = |out: &mut Writer, rings: &Vec<Vec<[f64; 2]>>| {
            write_array(out, rings, |out, ring| {
                write_array(out, ring.iter().chain(ring.first()), |out, it| write_position(out, it))
            })
        };
        let kind = if parts.len() == 1 { "Polygon" } else { "MultiPolygon" };
        write!(out, r#"}},"geometry":{{"type":"{kind}","coordinates":"#)?;
        match &parts[..] {
            [rings] => write_rings(out, rings),
            parts => write_array(out, parts, write_rings),
        }
    })
}

/// `write` gives all from a feature's first property to the end of its coordinates.
fn write_collection(
    out: &mut Writer,
    title: &str,
    count: usize,
    write: impl Fn(&mut Writer, usize) -> Result<()>,
) -> Result<()> {
    out.write_all(br#"{"type":"FeatureCollection","name":"#)?;
    write_string(out, title)?;
    out.write_all(br#","features":["#)?;
    for index in 0..count {
        out.write_all(if index == 0 { b"\n" } else { b",\n" })?;
        out.write_all(br#"{"type":"Feature","properties":{"#)?;
        write(out, index)?;
        out.write_all(b"}}")?;
    }
    out.write_all(b"\n]}\n")
}

fn write_number(out: &mut Writer, name: &str, value: f64) -> Result<()> {
    write!(out, r#","{name}":"#)?;
    write_reals(out, &[value], b"")
}

fn write_label(out: &mut Writer, label: Option<&str>) -> Result<()> {
    label.map_or(Ok(()), |label| {
        out.write_all(br#","label":"#)?;
        write_string(out, label)
    })
}

fn write_position(out: &mut Writer, position: &[f64]) -> Result<()> {
    out.write_all(b"[")?;
    write_reals(out, position, b",")?;
    out.write_all(b"]")
}

fn write_array<Item>(
    out: &mut Writer,
    items: impl IntoIterator<Item = Item>,
    write: impl Fn(&mut Writer, Item) -> Result<()>,
) -> Result<()> {
    out.write_all(b"[")?;
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.write_all(b",")?;
        }
        write(out, item)?;
    }
    out.write_all(b"]")
}

/// Also escapes what would end a script element or a JavaScript string in a page that embeds it.
fn write_string(out: &mut Writer, text: &str) -> Result<()> {
    out.write_all(b"\"")?;
    for letter in text.chars() {
        match letter {
            '"' | '\\' => write!(out, "\\{letter}"),
            ..' ' | '<' | '\u{2028}' | '\u{2029}' => write!(out, "\\u{:04x}", u32::from(letter)),
            _ => out.write_all(letter.encode_utf8(&mut [0; 4]).as_bytes()),
        }?;
    }
    out.write_all(b"\"")
}
