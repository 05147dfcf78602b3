//! The vertices of PLY, as text or binary, through the crate `ply-rs-bw`.

use super::words::leave_out_faces;
use crate::formats::store::Store;
use crate::formats::text::Fault;
use crate::formats::{Collector, Dataset};
use ply_rs_bw::parser::{Parser, Reader};
use ply_rs_bw::ply::{
    ElementDef, Encoding, Header, Property, PropertyAccess, PropertyAccessResult, PropertyType,
    ScalarType,
};
use std::io::{BufRead, Seek};

/// The rows that are parsed at a time.
const BATCH: usize = 4096;

const AXES: [&str; 3] = ["x", "y", "z"];

/// NaN where the element has no such property.
struct Position([f64; 3]);

impl PropertyAccess for Position {
    fn new() -> Self {
        Self([f64::NAN; 3])
    }

    fn set_property(&mut self, name: &str, property: Property) -> PropertyAccessResult {
        let Some(axis) = AXES.iter().position(|axis| axis.eq_ignore_ascii_case(name)) else {
            return PropertyAccessResult::Ignored;
        };
        self.0[axis] = match property {
            Property::Char(value) => value.into(),
            Property::UChar(value) => value.into(),
            Property::Short(value) => value.into(),
            Property::UShort(value) => value.into(),
            Property::Int(value) => value.into(),
            Property::UInt(value) => value.into(),
            Property::Float(value) => value.into(),
            Property::Double(value) => value,
            _ => return PropertyAccessResult::UnsupportedType,
        };
        PropertyAccessResult::Set
    }
}

pub fn read(store: &Store, mut points: Collector) -> Result<Dataset, Fault> {
    let mut reader = Reader::new(with_plain_header(store).map_err(Fault::unreadable)?);
    let header = Parser::<Position>::new().read_header(&mut reader).map_err(damaged)?;
    // An element with no properties takes no bytes, so nothing would end a huge count of them.
    for element in header.elements.values().filter(|element| !element.properties.is_empty()) {
        let position = reader.get_mut().stream_position().map_err(Fault::unreadable)?;
        if element.count as u64 > store.size() - position {
            return Err(Fault::whole("the PLY file is too short for the counts in its header"));
        }
        let has =
            |axis: &&str| element.properties.keys().any(|name| name.eq_ignore_ascii_case(axis));
        if element.name == "vertex" && AXES[..2].iter().all(has) {
            let add = |Position([x, y, z])| points.push([x, y], Some(z).filter(|z| !z.is_nan()));
            each_row(&mut reader, &header, element, add)?;
            let mut data = points.finish()?;
            leave_out_faces(&mut data, header.elements.get("face").map_or(0, |faces| faces.count));
            return Ok(data);
        }
        each_row(&mut reader, &header, element, |_| Ok(()))?;
    }
    Err(Fault::whole("the PLY file has no element vertex with x and y"))
}

fn damaged(error: impl std::fmt::Display) -> Fault {
    Fault::reported("the PLY file", error)
}

/// Comments come in any encoding, and the crate takes only UTF-8, without a byte-order mark.
fn with_plain_header(store: &Store) -> std::io::Result<impl BufRead + Seek> {
    let start = store.start()?;
    let length = start.windows(10).position(|word| word == b"end_header").unwrap_or(0);
    let plain = |&byte: &u8| if byte.is_ascii() { byte } else { b'?' };
    let header: Vec<_> = start[..length].iter().map(plain).collect();
    let mark = if header.starts_with(b"???") { 3 } else { 0 };
    let mut reader = store.reader_with_header(header);
    reader.seek_relative(mark).map(|()| reader)
}

fn each_row(
    reader: &mut Reader<impl BufRead>,
    header: &Header,
    element: &ElementDef,
    mut visit: impl FnMut(Position) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let mut batch =
        if header.encoding == Encoding::Ascii { widened(element) } else { element.clone() };
    for done in (0..element.count).step_by(BATCH) {
        batch.count = BATCH.min(element.count - done);
        let first_line = reader.line();
        let rows =
            Parser::new().read_payload_for_element(reader, &batch, header).map_err(|error| {
                // Where the file ends early, the crate counts the rows of the batch alone.
                let counts = |expected, found| format!("(expected {expected}, got {found})");
                let found = reader.line() - first_line;
                damaged(
                    error
                        .to_string()
                        .replace(&counts(batch.count, found), &counts(element.count, done + found)),
                )
            })?;
        rows.into_iter().try_for_each(&mut visit)?;
    }
    Ok(())
}

/// Text may have more digits than the type that it declares.
fn widened(element: &ElementDef) -> ElementDef {
    let mut element = element.clone();
    for property in element.properties.values_mut() {
        if let PropertyType::Scalar(kind) = &mut property.data_type {
            *kind = ScalarType::Double;
        }
    }
    element
}
