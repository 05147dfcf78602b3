//! The vertices of PLY, as text or binary, through the crate `ply-rs-bw`.

use super::words::leave_out_faces;
use crate::formats::Dataset;
use crate::formats::text::Fault;
use ply_rs_bw::parser::{Parser, Reader};
use ply_rs_bw::ply::{
    ElementDef, Encoding, Property, PropertyAccess, PropertyAccessResult, PropertyType, ScalarType,
};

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

pub fn read(mut bytes: Vec<u8>) -> Result<Dataset, Fault> {
    // Comments come in any encoding, and the crate takes only UTF-8.
    let header_length = bytes.windows(10).position(|word| word == b"end_header").unwrap_or(0);
    bytes[..header_length].iter_mut().filter(|byte| !byte.is_ascii()).for_each(|byte| *byte = b'?');
    let bytes = bytes.strip_prefix(b"???").unwrap_or(&bytes);
    let damaged = |error| Fault::reported("the PLY file", error);
    let (parser, mut reader) = (Parser::<Position>::new(), Reader::new(bytes));
    let header = parser.read_header(&mut reader).map_err(damaged)?;
    // An element with no properties takes no bytes, so nothing would end a huge count of them.
    for element in header.elements.values().filter(|element| !element.properties.is_empty()) {
        if element.count > reader.get_ref().len() {
            return Err(Fault::whole("the PLY file is too short for the counts in its header"));
        }
        let element = if header.encoding == Encoding::Ascii { &widened(element) } else { element };
        let rows =
            parser.read_payload_for_element(&mut reader, element, &header).map_err(damaged)?;
        let has =
            |axis: &&str| element.properties.keys().any(|name| name.eq_ignore_ascii_case(axis));
        if element.name == "vertex" && AXES[..2].iter().all(has) {
            let mut data = Dataset::default();
            for Position([x, y, z]) in rows {
                data.push([x, y], Some(z).filter(|z| !z.is_nan()));
            }
            leave_out_faces(&mut data, header.elements.get("face").map_or(0, |faces| faces.count));
            return Ok(data);
        }
    }
    Err(Fault::whole("the PLY file has no element vertex with x and y"))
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
