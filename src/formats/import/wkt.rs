//! Well-known text, through the crate `wkt`: geometries one after another, or in a table's column.

use super::features::{Features, Position, Value};
use crate::formats::Dataset;
use crate::formats::limits::NESTING;
use crate::formats::table::{Delimiter, Row, Rows, Settings, cell_text, names_coordinates};
use crate::formats::text::{Fault, Tally, quoted};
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

/// Reads a table whose geometry is in one column, if that is what `text` is. Columns of x and y
/// are preferred to it.
pub fn read_column(text: &str, settings: &Settings) -> Option<Result<Dataset, Fault>> {
    const TRIED_ROWS: usize = 20;
    let is_whole = |cell: &&str| {
        begins_geometry(cell) && split_geometry(cell).is_ok_and(|(_, rest)| rest.is_empty())
    };
    let usual =
        [b'\t', b';', b'|', b','].map(Delimiter::Byte).into_iter().chain([Delimiter::Blanks]);
    let mut delimiters = usual.map(|usual| settings.delimiter.unwrap_or(usual));
    let (rows, header, column) = delimiters.find_map(|delimiter| {
        let (mut rows, mut row) = (Rows::new(text, settings, delimiter), Row::default());
        let mut header = None;
        let mut tried = 0;
        while tried < TRIED_ROWS {
            let from_here = rows.clone();
            rows.read(&mut row).ok().filter(|&has_row| has_row)?;
            if row.is_comment {
                continue;
            }
            tried += 1;
            if let Some(column) = row.cells.iter().position(is_whole) {
                return Some(match header {
                    Some((below, names)) => (below, Some(names), column),
                    None => (from_here, None, column),
                });
            } else if header.is_none() {
                header = Some((rows.clone(), row.clone()));
            }
        }
        None
    })?;
    let has_plane = header.as_ref().is_some_and(|row| names_coordinates(row, settings).is_some());
    let names = header.map_or(Vec::new(), |row| row.cells.into_iter().map(cell_text).collect());
    (settings.x.is_none() && !has_plane).then(|| read_rows(rows, &names, column, settings))
}

fn read_rows(
    mut rows: Rows,
    names: &[String],
    column: usize,
    settings: &Settings,
) -> Result<Dataset, Fault> {
    let (mut features, mut row, mut bad) =
        (Features::new(settings), Row::default(), Tally::default());
    while rows.read(&mut row)? {
        let geometry = match row.cell(column) {
            _ if row.is_comment => Err("it is a comment (see --no-comments)".into()),
            "" => Ok(None),
            cell => parse(cell).map(Some),
        };
        let geometry = match geometry {
            Ok(geometry) => geometry,
            Err(cause) if settings.skip_bad_rows || row.is_comment => {
                bad.add(|| Fault::at(row.line, format!("skipped a row: {cause}")));
                continue;
            }
            Err(cause) => {
                return Err(Fault::at(row.line, cause + "; --skip-bad-rows leaves such rows out"));
            }
        };
        let field = |at: usize| {
            let value = match row.cell(at) {
                cell if cell.is_empty() || at == column => Value::Missing,
                cell => Value::Text(cell_text(cell).into()),
            };
            (names.get(at).map_or("", |name| name), value)
        };
        let fields: Vec<_> = (0..names.len().max(row.cells.len())).map(field).collect();
        features.begin(&fields).map_err(|fault| Fault::at(row.line, fault.cause))?;
        geometry.iter().for_each(|geometry| add(&mut features, geometry));
    }
    let mut data = features.finish()?;
    data.warnings.extend(bad.report(""));
    Ok(data)
}

fn parse(text: &str) -> Result<Wkt<f64>, String> {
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

fn add(features: &mut Features, geometry: &Wkt<f64>) {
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
