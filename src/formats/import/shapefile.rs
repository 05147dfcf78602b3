//! Shapefiles, through the crate `shapefile`.

use super::dbf::Table;
use super::features::{Features, Position};
use super::load::{beside, read_companion};
use crate::formats::Dataset;
use crate::formats::table::Settings;
use crate::formats::text::Fault;
use shapefile::{NO_DATA, Point, PointM, PointZ, Shape, ShapeReader};
use std::io::Cursor;
use std::path::{Path, PathBuf};

/// Reads a `.shp` file with its index, its table and its code page, where those are beside it.
pub fn read(
    bytes: &[u8],
    path: Option<&Path>,
    settings: &Settings,
    opened: &mut Vec<PathBuf>,
) -> Result<Dataset, Fault> {
    let mut companion = |extension: &str| {
        let Some(path) = path.and_then(|path| beside(path, extension)) else { return Ok(None) };
        let bytes = read_companion(&path);
        opened.push(path);
        bytes
            .map(Some)
            .map_err(|error| Fault::whole(format!("cannot read its .{extension}: {error}")))
    };
    let (index, table, code_page) = (companion("shx")?, companion("dbf")?, companion("cpg")?);
    let mut table = table.map(|bytes| Table::new(bytes, code_page.as_deref())).transpose()?;
    let mut features = Features::new(settings);
    // An index could name one large record any number of times.
    let mut room = bytes.len() / size_of::<[f64; 2]>();
    let mut add_record = |shape: Result<Shape, shapefile::Error>| {
        let shape = shape.map_err(damaged)?;
        let is_in_use = match &mut table {
            Some(table) => table.begin(&mut features)?,
            None => features.begin(&[]).map(|()| true)?,
        };
        if is_in_use {
            let count = add(&mut features, &shape)?;
            room = room.checked_sub(count).ok_or_else(|| damaged("its records overlap"))?;
        }
        Ok(())
    };
    // After edits, only the index tells which records are in use, and in what order.
    if let Some(index) = index {
        let mut reader = ShapeReader::with_shx(Cursor::new(bytes), &index[..]).map_err(damaged)?;
        (0..).map_while(|place| reader.read_nth_shape(place)).try_for_each(&mut add_record)?;
    } else {
        let mut reader = ShapeReader::new(Cursor::new(bytes)).map_err(damaged)?;
        reader.iter_shapes().try_for_each(&mut add_record)?;
    }
    table.map_or(Ok(()), Table::finish)?;
    features.finish()
}

fn damaged(error: impl std::fmt::Display) -> Fault {
    Fault::reported("the Shapefile", error)
}

/// Returns the number of its points.
fn add(features: &mut Features, shape: &Shape) -> Result<usize, Fault> {
    let plain = |point: &Point| ([point.x, point.y], None);
    let measured = |point: &PointM| ([point.x, point.y], None);
    let high = |point: &PointZ| ([point.x, point.y], Some(point.z).filter(|&z| z > NO_DATA));
    fn paths<'a, P: 'a>(
        parts: impl IntoIterator<Item = &'a (impl AsRef<[P]> + ?Sized + 'a)>,
        convert: impl Fn(&P) -> Position,
    ) -> Vec<Vec<Position>> {
        parts.into_iter().map(|part| part.as_ref().iter().map(&convert).collect()).collect()
    }
    let paths = match shape {
        Shape::NullShape => Vec::new(),
        Shape::Point(point) => vec![vec![plain(point)]],
        Shape::PointM(point) => vec![vec![measured(point)]],
        Shape::PointZ(point) => vec![vec![high(point)]],
        Shape::Multipoint(points) => paths([points.points()], plain),
        Shape::MultipointM(points) => paths([points.points()], measured),
        Shape::MultipointZ(points) => paths([points.points()], high),
        Shape::Polyline(line) => paths(line.parts(), plain),
        Shape::PolylineM(line) => paths(line.parts(), measured),
        Shape::PolylineZ(line) => paths(line.parts(), high),
        Shape::Polygon(polygon) => paths(polygon.rings(), plain),
        Shape::PolygonM(polygon) => paths(polygon.rings(), measured),
        Shape::PolygonZ(polygon) => paths(polygon.rings(), high),
        Shape::Multipatch(_) => {
            let advice = "convert it with GDAL: ogr2ogr -nlt MULTIPOLYGONZ out.geojson FILE";
            return Err(features.fault(&format!("is a multipatch, which is not read; {advice}")));
        }
    };
    let count = paths.iter().map(Vec::len).sum();
    match shape {
        Shape::Polygon(_) | Shape::PolygonM(_) | Shape::PolygonZ(_) => features.polygon(paths),
        Shape::Polyline(_) | Shape::PolylineM(_) | Shape::PolylineZ(_) => {
            paths.into_iter().for_each(|path| features.line(path));
        }
        _ => paths.into_iter().flatten().for_each(|position| features.point(position)),
    }
    Ok(count)
}
