//! GeoJSON, and sequences of it, through the crate `geojson`.

use super::features::{Features, Position, Value};
use super::json::each_feature;
use crate::formats::table::{Column, Settings};
use crate::formats::text::{Fault, Text};
use crate::formats::{Collector, Dataset};
use geojson::{Feature, Geometry, GeometryValue, JsonValue};

pub fn read(text: Text, settings: &Settings, points: Collector) -> Result<Dataset, Fault> {
    if [&settings.z, &settings.label].iter().any(|it| matches!(it, Some(Column::Index(_)))) {
        return Err(Fault::whole("properties have no order: give -z and --label a name"));
    }
    let mut features = Features::new(settings, points);
    each_feature(text, &mut |feature| add_feature(&mut features, feature))?;
    features.finish()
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
            path(std::slice::from_ref(coordinates))
                .into_iter()
                .try_for_each(|it| features.point(it))?;
        }
        GeometryValue::MultiPoint { coordinates } => {
            path(coordinates).into_iter().try_for_each(|position| features.point(position))?;
        }
        GeometryValue::LineString { coordinates } => features.line(path(coordinates))?,
        GeometryValue::MultiLineString { coordinates } => {
            coordinates.iter().try_for_each(|line| features.line(path(line)))?;
        }
        GeometryValue::Polygon { coordinates } => {
            features.polygon(coordinates.iter().map(|ring| path(ring)))?;
        }
        GeometryValue::MultiPolygon { coordinates } => {
            for rings in coordinates {
                features.polygon(rings.iter().map(|ring| path(ring)))?;
            }
        }
        GeometryValue::GeometryCollection { geometries } => {
            geometries.iter().try_for_each(|part| add_geometry(features, part))?;
        }
    }
    if is_whole { Ok(()) } else { Err(features.fault("has a position without x and y")) }
}
