//! Triangle's `.node` and `.poly` files.

use super::load::{beside, open_companion};
use crate::formats::table::{Column, Settings};
use crate::formats::text::{Fault, FileError, Input, Text};
use crate::formats::triangle::{Loader, NodeReader, Parts, Regions};
use crate::formats::{Collector, Dataset};
use std::path::{Path, PathBuf};

pub fn read_node(
    text: &Text,
    settings: &Settings,
    mut points: Collector,
) -> Result<Dataset, Fault> {
    let mut reader = NodeReader::new(text, &mut points.data.lists)?;
    while reader.has_more() {
        let room = points.make_room()?;
        reader.read(&mut points.data.lists, room)?;
    }
    // Only a stand-in for Triangle has reason to let these pass.
    if let Some(doubt) = reader.finish()?.into_iter().next() {
        return Err(doubt.fault);
    }
    with_height(points.finish()?, settings)
}

pub fn read_poly(
    file: &Input,
    path: Option<&Path>,
    settings: &Settings,
    opened: &mut Vec<PathBuf>,
) -> Result<Dataset, FileError> {
    let open_node_file = || {
        let cause = "its vertices are in a .node file, so it must be read by name";
        let path = path.ok_or_else(|| Fault::whole(cause).in_file(&file.name))?;
        let path = beside(path, "node").unwrap_or_else(|| path.with_extension("node"));
        let bytes = open_companion(&path, None, Fault::unreadable)
            .and_then(|store| store.into_bytes().map_err(Fault::unreadable))
            .map_err(|fault| fault.in_file(path.display()))?;
        opened.push(path.clone());
        Input::of(path.display().to_string(), bytes)
    };
    let mut loader = Loader::new(1);
    loader.poly(file, Parts { checks_ends: true, regions: Regions::Optional }, open_node_file)?;
    if let Some((name, doubt)) = loader.doubts.into_iter().next() {
        return Err(doubt.fault.in_file(name));
    }
    let mut data = Dataset::of_lists(loader.contents);
    data.is_outline = true;
    with_height(data, settings).map_err(|fault| fault.in_file(&file.name))
}

fn with_height(mut data: Dataset, settings: &Settings) -> Result<Dataset, Fault> {
    let attributes = data.lists.point_attributes.width;
    data.height = match settings.z {
        None => (attributes > 0 && !settings.no_z).then_some(0),
        Some(Column::Index(index)) if index < attributes => Some(index),
        Some(_) => {
            let cause = format!("-z needs the number of an attribute, and there are {attributes}");
            return Err(Fault::whole(cause));
        }
    };
    Ok(data)
}
