//! From the name on the command line to the names of the files.

use crate::formats::triangle::with_suffix;
use crate::legacy::triangle::Switches;
use std::path::{Path, PathBuf};

/// The stem, and the extension that it came with, in the case that it was typed in.
pub struct Names<'a> {
    stem: PathBuf,
    extension: &'a str,
}

impl<'a> Names<'a> {
    /// Also turns on the switches that the extension stands for.
    pub fn new(name: &'a Path, switches: &mut Switches) -> Self {
        let extension = extension_of(name);
        match extension.to_ascii_lowercase().as_str() {
            "node" => {}
            "poly" => switches.segments = true,
            "ele" => switches.given_triangles = true,
            "area" => (switches.given_triangles, switches.local_areas) = (true, true),
            _ => return Self { stem: name.into(), extension: "" },
        }
        Self { stem: name.with_extension(""), extension }
    }

    /// The input file of one kind.
    pub fn input(&self, extension: &str) -> PathBuf {
        let was_named = self.extension.eq_ignore_ascii_case(extension);
        with_suffix(&self.stem, if was_named { self.extension } else { extension })
    }

    /// The file to blame when the geometry is at fault.
    pub fn main_input(&self, switches: &Switches) -> PathBuf {
        self.input(match (switches.given_triangles, switches.segments) {
            (true, _) => "ele",
            (false, true) => "poly",
            (false, false) => "node",
        })
    }

    /// The stem with its next iteration number.
    pub fn output_stem(&self, switches: &Switches) -> PathBuf {
        if switches.same_stem {
            return self.stem.clone();
        }
        let digits = Some(extension_of(&self.stem)).filter(|text| !text.starts_with('+'));
        match digits.and_then(|digits| digits.parse::<u128>().ok()?.checked_add(1)) {
            Some(next) => self.stem.with_extension(next.to_string()),
            None => with_suffix(&self.stem, "1"),
        }
    }
}

fn extension_of(path: &Path) -> &str {
    path.extension().and_then(|extension| extension.to_str()).unwrap_or("")
}
