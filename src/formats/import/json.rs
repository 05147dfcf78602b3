//! Cutting GeoJSON into its features, so that one at a time is held parsed.

use crate::formats::limits::NESTING;
use crate::formats::text::{Fault, QUOTED_BYTES, Text, quoted};
use geojson::{Feature, Geometry};
use serde_json::value::RawValue;
use serde_json::{Deserializer, Error};
use std::collections::BTreeMap;

type Members<'a> = BTreeMap<String, &'a RawValue>;
type Visit<'a> = &'a mut dyn FnMut(&Feature) -> Result<(), Fault>;

/// Visits the features of a sequence of collections, features and bare geometries.
pub fn each_feature(mut text: Text, visit: Visit) -> Result<(), Fault> {
    loop {
        let rest = read_objects(&text, visit)?;
        if let Some(list) = list_of_features(rest) {
            text.keep(list.len());
            read_long_list(&mut text, visit)?;
        } else if !text.advance(rest.len())? {
            return Ok(());
        }
    }
}

/// Reads the objects that are whole within the block, and gives what follows them.
fn read_objects<'t>(text: &'t Text, visit: Visit) -> Result<&'t str, Fault> {
    let (block, mut start) = (text.block(), 0);
    let mut objects = Deserializer::from_str(block).into_iter::<Members>();
    while let Some(members) = objects.next() {
        let members = match members {
            Err(error) if error.is_eof() && !text.is_last() => return Ok(&block[start..]),
            members => members.map_err(|error| fault(text, block, error))?,
        };
        let object = &block[start..objects.byte_offset()];
        start = objects.byte_offset();
        match (members.get("features"), members.get("type").map(|kind| kind.get())) {
            (Some(list), _) => {
                let parts: Vec<&RawValue> =
                    serde_json::from_str(list.get()).map_err(|it| fault(text, list.get(), it))?;
                parts.into_iter().try_for_each(|part| visit(&feature(text, part.get())?))?;
            }
            (None, Some("\"Feature\"")) => visit(&feature(text, object)?)?,
            (None, _) => {
                let geometry: Geometry =
                    serde_json::from_str(object).map_err(|it| fault(text, object, it))?;
                visit(&geometry.into())?;
            }
        }
    }
    Ok("")
}

/// What follows `"features": [`, if the start of an object has such a member.
fn list_of_features(object: &str) -> Option<&str> {
    let mut rest = after('{', object)?;
    loop {
        let (name, value) = first_value(rest)?;
        let value = after(':', value)?;
        if serde_json::from_str::<String>(name).ok()? == "features" {
            return after('[', value);
        }
        rest = after(',', first_value(value)?.1)?;
    }
}

/// Reads a collection from just within its list of features, through as many blocks as it takes.
fn read_long_list(text: &mut Text, visit: Visit) -> Result<(), Fault> {
    let mut is_first = true;
    loop {
        let mut rest = text.block();
        while let Some((part, more)) =
            if is_first { Some(rest) } else { after(',', rest) }.and_then(first_value)
        {
            visit(&feature(text, part)?)?;
            (rest, is_first) = (more, false);
        }
        // The list ends here, is spoilt, or goes on in the next block. The parser tells which, if
        // it is given a stand-in for what has been read.
        let opening = if is_first { r#"{"":["# } else { r#"{"":[{}"# };
        let object = [opening, rest].concat();
        let mut objects = Deserializer::from_str(&object).into_iter::<Members>();
        match objects.next().transpose() {
            Err(error) if error.is_eof() && !text.is_last() => drop(text.advance(rest.len())?),
            Err(error) => {
                let unread = object.len() - place_of(&error, &object).min(object.len());
                return Err(fault_at(text, text.block().len().saturating_sub(unread), &error));
            }
            Ok(Some(members)) if members.contains_key("features") => {
                return Err(Fault::whole("a collection has two lists of features"));
            }
            Ok(_) => {
                text.keep(object.len() - objects.byte_offset());
                return Ok(());
            }
        }
    }
}

/// What follows `mark`, if that is the next thing in `json`.
fn after(mark: char, json: &str) -> Option<&str> {
    json.trim_start_matches([' ', '\t', '\n']).strip_prefix(mark)
}

/// The value that `json` starts with, if it is whole and sound, and what follows it.
fn first_value(json: &str) -> Option<(&str, &str)> {
    let mut values = Deserializer::from_str(json).into_iter::<&RawValue>();
    Some((values.next()?.ok()?.get(), &json[values.byte_offset()..]))
}

fn feature(text: &Text, part: &str) -> Result<Feature, Fault> {
    serde_json::from_str(part).map_err(|error| fault(text, part, error))
}

/// An error in `part` of the block.
fn fault(text: &Text, part: &str, error: Error) -> Fault {
    let start = part.as_ptr().addr() - text.block().as_ptr().addr();
    fault_at(text, start + place_of(&error, part), &error)
}

fn place_of(error: &Error, json: &str) -> usize {
    let lines = json.split_inclusive('\n').take(error.line().saturating_sub(1));
    lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1)
}

/// A whole file is often one line, so the text at the fault is quoted too.
fn fault_at(text: &Text, place: usize, error: &Error) -> Fault {
    let mut text = text.clone();
    if let Err(fault) = text.widen(place + QUOTED_BYTES) {
        return fault;
    }
    let end = place.min(text.block().trim_end().len());
    let (before, after) =
        (0..=end).rev().find_map(|at| text.block().split_at_checked(at)).unwrap_or_default();
    let message = error.to_string();
    let cause = match message.rsplit_once(" at line ").map_or(&message[..], |(cause, _)| cause) {
        "recursion limit exceeded" => {
            format!("the GeoJSON passes the limit of {NESTING} nested brackets")
        }
        cause => format!("{}, at {}", Fault::reported("the GeoJSON", cause).cause, quoted(after)),
    };
    Fault::at(text.line_at(before.len()), cause)
}
