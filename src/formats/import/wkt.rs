//! Well-known text, through the crate `wkt`: geometries one after another.

use super::features::{Features, Position};
use crate::formats::limits::NESTING;
use crate::formats::table::Settings;
use crate::formats::text::{Fault, QUOTED_BYTES, Text, quoted};
use crate::formats::{Collector, Dataset};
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

/// The end of a geometry, which is that of its brackets. `depth` counts those that are open.
fn find_end(text: &str, depth: &mut usize) -> Result<Option<usize>, String> {
    for (place, byte) in text.bytes().enumerate() {
        match byte {
            b'(' if *depth == NESTING => {
                return Err(format!("the WKT passes the limit of {NESTING} nested brackets"));
            }
            b'(' => *depth += 1,
            b')' if *depth <= 1 => return Ok(Some(place + 1)),
            b')' => *depth -= 1,
            b'Y' | b'y' if *depth == 0 && text[..place].ends_with(['T', 't']) => {
                // This is `EMPTY`.
                return Ok(Some(place + 1));
            }
            _ => {}
        }
    }
    Ok(None)
}

fn not_whole(text: &str) -> String {
    format!("the WKT {} is not whole", quoted(text))
}

/// Cuts off the first geometry.
fn split_geometry(text: &str) -> Result<(&str, &str), String> {
    Ok(text.split_at(find_end(text, &mut 0)?.ok_or_else(|| not_whole(text))?))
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

pub fn read(mut text: Text, settings: &Settings, points: Collector) -> Result<Dataset, Fault> {
    let mut features = Features::new(settings, points);
    loop {
        let mut rest = text.block().trim_start_matches(is_gap);
        while let Ok(Some(end)) = find_end(rest, &mut 0) {
            let at_line = |cause| Fault::at(text.line_at(text.block().len() - rest.len()), cause);
            features.begin(&[])?;
            add(&mut features, &parse(&rest[..end]).map_err(at_line)?)?;
            rest = rest[end..].trim_start_matches(is_gap);
        }
        if !rest.is_empty() {
            text.keep(rest.len());
            hold_geometry(&mut text)?;
        } else if !text.advance(0)? {
            return features.finish();
        }
    }
}

/// Widens the block to the end of the geometry that it starts with. It looks ahead first, since a
/// missing bracket would bring the rest of the file into memory.
fn hold_geometry(text: &mut Text) -> Result<(), Fault> {
    let (mut ahead, mut depth, mut length) = (text.clone(), 0, 0);
    loop {
        match find_end(ahead.block(), &mut depth).map_err(|it| Fault::at(text.line(), it))? {
            Some(end) => return text.widen(length + end),
            None => length += ahead.block().len(),
        }
        if !ahead.advance(0)? {
            text.widen(QUOTED_BYTES)?;
            return Err(Fault::at(text.line(), not_whole(text.block())));
        }
    }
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

pub fn add(features: &mut Features, geometry: &Wkt<f64>) -> Result<(), Fault> {
    fn position(coord: &Coord<f64>) -> Position {
        ([coord.x, coord.y], coord.z)
    }
    fn path(line: &LineString<f64>) -> impl Iterator<Item = Position> {
        line.coords().iter().map(position)
    }
    match geometry {
        Wkt::Point(point) => {
            point.coord().into_iter().try_for_each(|it| features.point(position(it)))
        }
        Wkt::MultiPoint(parts) => {
            let mut coords = parts.points().iter().filter_map(|point| point.coord());
            coords.try_for_each(|coord| features.point(position(coord)))
        }
        Wkt::LineString(line) => features.line(path(line)),
        Wkt::MultiLineString(parts) => {
            parts.line_strings().iter().try_for_each(|line| features.line(path(line)))
        }
        Wkt::Polygon(polygon) => features.polygon(polygon.rings().iter().map(path)),
        Wkt::MultiPolygon(parts) => {
            parts.polygons().iter().try_for_each(|it| features.polygon(it.rings().iter().map(path)))
        }
        Wkt::GeometryCollection(parts) => {
            parts.geometries().iter().try_for_each(|it| add(features, it))
        }
    }
}
