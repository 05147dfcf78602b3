//! GeoJSON, and sequences of it, through the crate `geojson`.

use super::features::{Features, Position, Value};
use crate::formats::Dataset;
use crate::formats::limits::NESTING;
use crate::formats::table::{Column, Settings};
use crate::formats::text::{Fault, quoted};
use geojson::{Feature, Geometry, GeometryValue, JsonValue};
use serde_json::value::RawValue;
use std::collections::BTreeMap;

/// A collection is first only cut into its features, so that one at a time is held parsed.
pub fn read(text: &str, settings: &Settings) -> Result<Dataset, Fault> {
    if [&settings.z, &settings.label].iter().any(|it| matches!(it, Some(Column::Index(_)))) {
        return Err(Fault::whole("properties have no order: give -z and --label a name"));
    }
    let mut features = Features::new(settings);
    let mut objects = serde_json::Deserializer::from_str(text).into_iter();
    let mut start = 0;
    while let Some(members) = objects.next() {
        let members: BTreeMap<String, &RawValue> = members.map_err(|it| fault(text, text, it))?;
        let object = &text[start..objects.byte_offset()];
        start = objects.byte_offset();
        let parts = match (members.get("features"), members.get("type").map(|kind| kind.get())) {
            (Some(list), _) => {
                serde_json::from_str(list.get()).map_err(|error| fault(text, list.get(), error))?
            }
            (None, Some("\"Feature\"")) => {
                let feature = serde_json::from_str(object).map_err(|it| fault(text, object, it))?;
                add_feature(&mut features, &feature)?;
                Vec::new()
            }
            (None, _) => {
                let geometry: Geometry =
                    serde_json::from_str(object).map_err(|it| fault(text, object, it))?;
                add_feature(&mut features, &geometry.into())?;
                Vec::new()
            }
        };
        for part in parts.into_iter().map(RawValue::get) {
            let feature = serde_json::from_str(part).map_err(|error| fault(text, part, error))?;
            add_feature(&mut features, &feature)?;
        }
    }
    features.finish()
}

/// An error in `part` of `text`.
fn fault(text: &str, part: &str, error: serde_json::Error) -> Fault {
    // A whole file is often one line, so the text at the fault is quoted too.
    let lines = part.split_inclusive('\n').take(error.line().saturating_sub(1));
    let in_part = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let place = part.as_ptr().addr() - text.as_ptr().addr() + in_part;
    let end = place.min(text.trim_end().len());
    let (before, after) =
        (0..=end).rev().find_map(|at| text.split_at_checked(at)).unwrap_or_default();
    let message = error.to_string();
    let cause = match message.rsplit_once(" at line ").map_or(&message[..], |(cause, _)| cause) {
        "recursion limit exceeded" => {
            format!("the GeoJSON passes the limit of {NESTING} nested brackets")
        }
        cause => format!("{}, at {}", Fault::reported("the GeoJSON", cause).cause, quoted(after)),
    };
    Fault::at(1 + before.matches('\n').count(), cause)
}

fn add_feature(features: &mut Features, feature: &Feature) -> Result<(), Fault> {
    let properties = feature.properties.iter().flatten();
    let mut fields: Vec<_> = properties.map(|(name, json)| (&name[..], value(json))).collect();
    fields.extend(feature.id.as_ref().map(|id| match id {
        geojson::feature::Id::String(text) => ("id", Value::Text(text.into())),
        geojson::feature::Id::Number(number) => ("id", Value::Text(number.to_string().into())),
    }));
    features.begin(&fields)?;
    feature.geometry.as_ref().map_or(Ok(()), |geometry| add_geometry(features, geometry))
}

/// Whole numbers stay text, since an id may have more digits than a double.
fn value(json: &JsonValue) -> Value<'_> {
    match json {
        JsonValue::Null => Value::Missing,
        JsonValue::String(text) => Value::Text(text.into()),
        JsonValue::Number(number) if number.is_f64() => {
            number.as_f64().map_or(Value::Missing, Value::Number)
        }
        other => Value::Text(other.to_string().into()),
    }
}

fn add_geometry(features: &mut Features, geometry: &Geometry) -> Result<(), Fault> {
    let mut is_whole = true;
    let mut path = |positions: &[geojson::Position]| -> Vec<Position> {
        let convert = |position: &geojson::Position| match *position.as_slice() {
            [x, y, ref more @ ..] => Some(([x, y], more.first().copied())),
            _ => None,
        };
        let path: Vec<_> = positions.iter().filter_map(convert).collect();
        is_whole &= path.len() == positions.len();
        path
    };
    match &geometry.value {
        GeometryValue::Point { coordinates } if coordinates.is_empty() => {}
        GeometryValue::Point { coordinates } => {
            path(std::slice::from_ref(coordinates)).into_iter().for_each(|it| features.point(it));
        }
        GeometryValue::MultiPoint { coordinates } => {
            path(coordinates).into_iter().for_each(|position| features.point(position));
        }
        GeometryValue::LineString { coordinates } => features.line(path(coordinates)),
        GeometryValue::MultiLineString { coordinates } => {
            coordinates.iter().for_each(|line| features.line(path(line)));
        }
        GeometryValue::Polygon { coordinates } => {
            features.polygon(coordinates.iter().map(|ring| path(ring)));
        }
        GeometryValue::MultiPolygon { coordinates } => {
            for rings in coordinates {
                features.polygon(rings.iter().map(|ring| path(ring)));
            }
        }
        GeometryValue::GeometryCollection { geometries } => {
            geometries.iter().try_for_each(|part| add_geometry(features, part))?;
        }
    }
    if is_whole { Ok(()) } else { Err(features.fault("has a position without x and y")) }
}
