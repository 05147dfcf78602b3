//! Gathering the files of one mesh, and putting each one's name to its faults.

use super::read::{Contents, Parts};
use super::records::{Doubt, Records};
use crate::formats::text::{Fault, FileError, Input};
use std::path::{Path, PathBuf};

/// Reads files one after another: vertices first, then triangles, then areas.
#[derive(Debug)]
pub struct Loader {
    /// What has been read.
    pub contents: Contents,
    /// Each with the name of its file.
    pub doubts: Vec<(String, Doubt)>,
}

impl Loader {
    /// Items are numbered from `base`, unless the first vertex says otherwise.
    pub fn new(base: i32) -> Self {
        Self { contents: Contents { base, ..Contents::default() }, doubts: Vec::new() }
    }

    /// Reads a `.node` file.
    pub fn node(&mut self, file: &Input) -> Result<(), FileError> {
        self.whole(file, Contents::read_node)
    }

    /// Reads an `.ele` file.
    pub fn ele(&mut self, file: &Input) -> Result<(), FileError> {
        self.whole(file, Contents::read_ele)
    }

    /// Reads an `.area` file.
    pub fn area(&mut self, file: &Input) -> Result<(), FileError> {
        self.whole(file, Contents::read_area)
    }

    /// Reads a `.poly` file, and `node_file` if it has no vertices. Tells whether it had its own.
    pub fn poly(
        &mut self,
        file: &Input,
        parts: Parts,
        node_file: impl FnOnce() -> Result<Input, FileError>,
    ) -> Result<bool, FileError> {
        let named = |fault: Fault| fault.in_file(&file.name);
        let mut records = Records::new(&file.text);
        self.contents.read_poly_vertices(&mut records).map_err(named)?;
        let has_vertices = !self.contents.points.is_empty();
        if !has_vertices {
            self.node(&node_file()?)?;
        }
        self.contents.read_outline(&mut records, parts).map_err(named)?;
        self.keep_doubts(file, records);
        Ok(has_vertices)
    }

    fn whole(
        &mut self,
        file: &Input,
        read: fn(&mut Contents, &mut Records) -> Result<(), Fault>,
    ) -> Result<(), FileError> {
        let mut records = Records::new(&file.text);
        read(&mut self.contents, &mut records).map_err(|fault| fault.in_file(&file.name))?;
        self.keep_doubts(file, records);
        Ok(())
    }

    fn keep_doubts(&mut self, file: &Input, records: Records) {
        let doubts = records.into_doubts().into_iter();
        self.doubts.extend(doubts.map(|doubt| (file.name.clone(), doubt)));
    }
}

/// `stem.suffix`, whatever dots the stem has.
pub fn with_suffix(stem: &Path, suffix: &str) -> PathBuf {
    let mut name = stem.as_os_str().to_owned();
    name.extend([".".as_ref(), std::ffi::OsStr::new(suffix)]);
    name.into()
}
