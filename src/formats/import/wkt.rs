//! Well-known text, through the crate `wkt`: geometries one after another.

use super::features::{Features, Position};
use crate::formats::Dataset;
use crate::formats::limits::NESTING;
use crate::formats::table::Settings;
use crate::formats::text::{Fault, quoted};
use wkt::Wkt;
use wkt::types::{Coord, LineString};

const KEYWORDS: [&str; 8] = [
    "POINT",
    "LINESTRING",
    "LINEARRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTILINESTRING",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
];

/// PostGIS puts the like of `SRID=4326;` first.
fn without_srid(text: &str) -> &str {
    text.strip_prefix("SRID=").and_then(|rest| rest.split_once(';')).map_or(text, |(_, rest)| rest)
}

/// Whether a text begins as a geometry does, and not as a column called `Point (m)`.
fn begins_geometry(text: &str) -> bool {
    let start: String = without_srid(text).chars().take(80).filter(|&it| it > ' ').collect();
    let start = start.to_ascii_uppercase();
    KEYWORDS.iter().filter_map(|keyword| start.strip_prefix(keyword)).any(|rest| {
        let rest = rest.trim_start_matches(['Z', 'M']);
        let inner = rest.strip_prefix('(').unwrap_or("");
        rest.starts_with("EMPTY")
            || inner.starts_with(|lead: char| lead.is_ascii_digit() || "(+-.".contains(lead))
            || KEYWORDS.iter().any(|keyword| inner.starts_with(keyword))
    })
}

/// Cuts off the first geometry, which ends with its brackets.
fn split_geometry(text: &str) -> Result<(&str, &str), String> {
    let mut depth = 0;
    for (place, byte) in text.bytes().enumerate() {
        match byte {
            b'(' if depth == NESTING => {
                return Err(format!("the WKT passes the limit of {NESTING} nested brackets"));
            }
            b'(' => depth += 1,
            b')' if depth <= 1 => return Ok(text.split_at(place + 1)),
            b')' => depth -= 1,
            b'Y' | b'y' if depth == 0 && text[..place].ends_with(['T', 't']) => {
                // This is `EMPTY`.
                return Ok(text.split_at(place + 1));
            }
            _ => {}
        }
    }
    Err(format!("the WKT {} is not whole", quoted(text)))
}

/// Whether a cell holds one geometry, and no more.
pub fn is_geometry(cell: &str) -> bool {
    begins_geometry(cell) && split_geometry(cell).is_ok_and(|(_, rest)| rest.is_empty())
}

fn is_gap(letter: char) -> bool {
    letter.is_whitespace() || letter == ',' || letter == ';'
}

pub fn is_start(text: &str) -> bool {
    let stands_alone = |(_, rest): (&str, &str)| {
        let rest = rest.lines().next().unwrap_or("").trim_start_matches(is_gap);
        rest.is_empty() || begins_geometry(rest)
    };
    begins_geometry(text) && split_geometry(text).map_or(true, stands_alone)
}

pub fn read(text: &str, settings: &Settings) -> Result<Dataset, Fault> {
    let (mut features, mut rest) = (Features::new(settings), text.trim_start_matches(is_gap));
    while !rest.is_empty() {
        let at_line =
            |cause| Fault::at(1 + text[..text.len() - rest.len()].matches('\n').count(), cause);
        let (geometry, after) = split_geometry(rest).map_err(at_line)?;
        features.begin(&[])?;
        add(&mut features, &parse(geometry).map_err(at_line)?);
        rest = after.trim_start_matches(is_gap);
    }
    features.finish()
}

pub fn parse(text: &str) -> Result<Wkt<f64>, String> {
    let (geometry, rest) = split_geometry(without_srid(text))?;
    let refusal =
        |cause: &str| format!("{} is not sound WKT: {}", quoted(text), cause.to_lowercase());
    if !rest.is_empty() {
        return Err(refusal("it goes on after its brackets"));
    }
    // PostGIS writes a third number without announcing it by `Z`.
    let with_z = || {
        let (keyword, rest) = geometry.split_once('(')?;
        format!("{keyword} Z ({rest}").parse().ok()
    };
    geometry.parse().or_else(|cause| with_z().ok_or_else(|| refusal(cause)))
}

pub fn add(features: &mut Features, geometry: &Wkt<f64>) {
    fn position(coord: &Coord<f64>) -> Position {
        ([coord.x, coord.y], coord.z)
    }
    fn path(line: &LineString<f64>) -> impl Iterator<Item = Position> {
        line.coords().iter().map(position)
    }
    match geometry {
        Wkt::Point(point) => point.coord().into_iter().for_each(|it| features.point(position(it))),
        Wkt::MultiPoint(parts) => {
            let coords = parts.points().iter().filter_map(|point| point.coord());
            coords.for_each(|coord| features.point(position(coord)));
        }
        Wkt::LineString(line) => features.line(path(line)),
        Wkt::MultiLineString(parts) => {
            parts.line_strings().iter().for_each(|line| features.line(path(line)));
        }
        Wkt::Polygon(polygon) => features.polygon(polygon.rings().iter().map(path)),
        Wkt::MultiPolygon(parts) => {
            parts.polygons().iter().for_each(|it| features.polygon(it.rings().iter().map(path)));
        }
        Wkt::GeometryCollection(parts) => {
            parts.geometries().iter().for_each(|it| add(features, it))
        }
    }
}
