//! GeoJSON: a polygon for each triangle, one to a line.

use super::scene::{Scene, write_reals};
use crate::formats::text::{Writer, write_integer};
use std::io::{Result, Write};

/// Writes a feature collection. Rings are closed and counterclockwise, as the format asks.
pub fn write_geojson(scene: &Scene, out: &mut Writer) -> Result<()> {
    out.write_all(br#"{"type":"FeatureCollection","name":"#)?;
    write_string(out, scene.title)?;
    out.write_all(br#","features":["#)?;
    for (index, &corners) in scene.mesh.triangles.iter().enumerate() {
        let [a, b, c] = corners.map(|vertex| vertex as usize);
        out.write_all(if index == 0 { b"\n" } else { b",\n" })?;
        out.write_all(br#"{"type":"Feature","properties":{"vertices":"#)?;
        write_array(out, &[a, b, c], |out, place| write_integer(out, place, 0))?;
        if !scene.labels.is_empty() {
            out.write_all(br#","labels":"#)?;
            write_array(out, &[a, b, c], |out, place| match scene.labels.get(place) {
                Some(label) => write_string(out, label),
                None => out.write_all(b"null"),
            })?;
        }
        if let Some(&region) = scene.regions().get(index) {
            out.write_all(br#","region":"#)?;
            write_reals(out, &[region], b"")?;
        }
        out.write_all(br#"},"geometry":{"type":"Polygon","coordinates":["#)?;
        write_array(out, &[a, b, c, a], |out, place| write_position(scene, out, place))?;
        out.write_all(b"]}}")?;
    }
    out.write_all(b"\n]}\n")
}

fn write_position(scene: &Scene, out: &mut Writer, place: usize) -> Result<()> {
    let [x, y] = scene.mesh.vertices.points[place];
    out.write_all(b"[")?;
    match scene.heights.get(place) {
        Some(&z) => write_reals(out, &[x, y, z], b","),
        None => write_reals(out, &[x, y], b","),
    }?;
    out.write_all(b"]")
}

fn write_array(
    out: &mut Writer,
    places: &[usize],
    write: impl Fn(&mut Writer, usize) -> Result<()>,
) -> Result<()> {
    for (index, &place) in places.iter().enumerate() {
        out.write_all(if index == 0 { b"[" } else { b"," })?;
        write(out, place)?;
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
