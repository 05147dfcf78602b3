//! Triangle's `.node` and `.poly` files.

use super::load::{beside, read_companion};
use crate::formats::Dataset;
use crate::formats::table::{Column, Settings};
use crate::formats::text::{Fault, FileError, Input};
use crate::formats::triangle::{Loader, Parts, Regions};
use std::path::{Path, PathBuf};

pub fn read(
    file: &Input,
    path: Option<&Path>,
    is_outline: bool,
    settings: &Settings,
    opened: &mut Vec<PathBuf>,
) -> Result<Dataset, FileError> {
    let fault = |cause: &str| Fault::whole(cause).in_file(&file.name);
    let open_node_file = || {
        let cause = "its vertices are in a .node file, so it must be read by name";
        let path = path.ok_or_else(|| fault(cause))?;
        let path = beside(path, "node").unwrap_or_else(|| path.with_extension("node"));
        let bytes = read_companion(&path);
        let bytes = bytes.map_err(|error| FileError::io(path.display(), "read", &error))?;
        opened.push(path.clone());
        Input::of(path.display().to_string(), bytes)
    };
    let mut loader = Loader::new(1);
    if is_outline {
        let parts = Parts { checks_ends: true, regions: Regions::Optional };
        loader.poly(file, parts, open_node_file)?;
    } else {
        loader.node(file)?;
    }
    // Only a stand-in for Triangle has reason to let these pass.
    if let Some((name, doubt)) = loader.doubts.into_iter().next() {
        return Err(doubt.fault.in_file(name));
    }
    let attributes = loader.contents.point_attributes.width;
    let mut data = Dataset::of_lists(loader.contents);
    data.is_outline = is_outline;
    data.height = match settings.z {
        None => (attributes > 0 && !settings.no_z).then_some(0),
        Some(Column::Index(index)) if index < attributes => Some(index),
        Some(_) => {
            let cause = format!("-z needs the number of an attribute, and there are {attributes}");
            return Err(fault(&cause));
        }
    };
    Ok(data)
}
