//! Shapefiles, through the crate `shapefile`.

use super::dbf::Table;
use super::features::{Features, Position};
use super::load::{beside, open_companion};
use crate::formats::store::Store;
use crate::formats::table::Settings;
use crate::formats::text::Fault;
use crate::formats::{Allowance, Collector, Dataset};
use shapefile::header::Header;
use shapefile::{Error, NO_DATA, Point, PointM, PointZ, ReadableShape, Shape, ShapeReader};
use std::io::{self, BufReader, Read, Seek};
use std::path::{Path, PathBuf};

/// The files beside a `.shp` file, where there are any.
pub struct Companions {
    index: Option<Store>,
    table: Option<Table>,
}

impl Companions {
    pub fn open(
        path: Option<&Path>,
        allowance: Option<&Allowance>,
        opened: &mut Vec<PathBuf>,
    ) -> Result<Self, Fault> {
        let mut companion = |extension: &str| {
            let Some(path) = path.and_then(|path| beside(path, extension)) else { return Ok(None) };
            let unreadable = |error| Fault::whole(format!("cannot read its .{extension}: {error}"));
            let store = open_companion(&path, allowance, unreadable);
            opened.push(path);
            store.map(Some)
        };
        let (index, table, code_page) = (companion("shx")?, companion("dbf")?, companion("cpg")?);
        let code_page =
            code_page.as_ref().map(Store::start).transpose().map_err(Fault::unreadable)?;
        let table = table.map(|store| Table::new(store, code_page.as_deref())).transpose()?;
        Ok(Self { index, table })
    }
}

pub fn read(
    store: &Store,
    Companions { index, mut table }: Companions,
    settings: &Settings,
    points: Collector,
) -> Result<Dataset, Fault> {
    let mut features = Features::new(settings, points);
    // An index could name one large record any number of times.
    let mut room = store.size() / size_of::<[f64; 2]>() as u64;
    let mut add_record = |shape: Result<Shape, Error>| {
        let shape = shape.map_err(damaged)?;
        let is_in_use = match &mut table {
            Some(table) => table.begin(&mut features)?,
            None => features.begin(&[]).map(|()| true)?,
        };
        if is_in_use {
            let count = add(&mut features, &shape)?;
            room = room.checked_sub(count as u64).ok_or_else(|| damaged("its records overlap"))?;
        }
        Ok(())
    };
    // After edits, only the index tells which records are in use, and in what order.
    if let Some(index) = index {
        indexed_shapes(store, &index).map_err(damaged)?.try_for_each(&mut add_record)?;
    } else {
        let mut reader = ShapeReader::new(store.reader()).map_err(damaged)?;
        reader.iter_shapes().try_for_each(&mut add_record)?;
    }
    table.map_or(Ok(()), Table::finish)?;
    features.finish()
}

/// The shapes in the order of `index`. The crate would hold all of that in memory.
fn indexed_shapes(
    store: &Store,
    index: &Store,
) -> Result<impl Iterator<Item = Result<Shape, Error>>, Error> {
    const HEADER_BYTES: i32 = 100;
    const ENTRY_BYTES: i32 = 8;
    let (mut entries, mut records) = (index.reader(), store.reader());
    let length = in_bytes(Header::read_from(&mut entries)?.file_length)?;
    if length < HEADER_BYTES {
        return Err(Error::InvalidShapeRecordSize);
    }
    Header::read_from(&mut records)?;
    Ok((0..(length - HEADER_BYTES) / ENTRY_BYTES).map(move |_| {
        let [start, _] = read_pair(&mut entries)?;
        let start = u32::try_from(in_bytes(start)?).map_err(|_| Error::InvalidShapeRecordSize)?;
        move_to(&mut records, start)?;
        let [_, length] = read_pair(&mut records)?;
        Shape::read_from(&mut records, in_bytes(length)?)
    }))
}

/// The format counts in words of two bytes.
fn in_bytes(words: i32) -> Result<i32, Error> {
    words.checked_mul(2).ok_or(Error::InvalidShapeRecordSize)
}

/// An entry of the index, or the header of a record.
fn read_pair(reader: &mut impl Read) -> io::Result<[i32; 2]> {
    let mut pair = [[0; 4]; 2];
    reader.read_exact(pair.as_flattened_mut())?;
    Ok(pair.map(i32::from_be_bytes))
}

/// Unlike `seek`, it keeps what the buffer holds.
fn move_to(reader: &mut BufReader<impl Seek>, position: u32) -> io::Result<()> {
    let step = i64::from(position) - reader.stream_position()? as i64;
    reader.seek_relative(step)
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
        Shape::Polygon(_) | Shape::PolygonM(_) | Shape::PolygonZ(_) => features.polygon(paths)?,
        Shape::Polyline(_) | Shape::PolylineM(_) | Shape::PolylineZ(_) => {
            paths.into_iter().try_for_each(|path| features.line(path))?;
        }
        _ => paths.into_iter().flatten().try_for_each(|position| features.point(position))?,
    }
    Ok(count)
}
