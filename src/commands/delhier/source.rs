//! Reading the input, whichever its format, into the one form that the mesher takes.

use super::arguments::{Arguments, InputFormat, TableArguments, by_extension};
use crate::formats::table::{Column, Settings, read_table};
use crate::formats::text::{Fault, FileError, Input};
use crate::formats::triangle::{Contents, Loader, Parts, Regions, has_vertex_list};
use crate::indexed::Table;
use std::path::{Path, PathBuf};

/// The input, and what there is to say of it.
#[derive(Default)]
pub struct Source {
    /// For messages.
    pub name: String,
    /// The files that were read.
    pub paths: Vec<PathBuf>,
    pub contents: Contents,
    /// It came from a `.poly` file.
    pub is_outline: bool,
    /// The point attribute that is z.
    pub height: Option<usize>,
    pub labels: Vec<String>,
    /// Where x, y and z came from, if there was a choice.
    pub columns: Vec<String>,
    pub notes: Vec<Fault>,
    pub loss: Option<Fault>,
}

impl Source {
    /// Interprets `file`, which came from `path` or else from standard input.
    pub fn new(file: Input, path: Option<&Path>, arguments: &Arguments) -> Result<Self, FileError> {
        let named = arguments.input_format.or_else(|| by_extension(path?));
        let format = named.unwrap_or_else(|| match has_vertex_list(&file.text) {
            Some(true) => InputFormat::Poly,
            Some(false) => InputFormat::Node,
            None => InputFormat::Csv,
        });
        let paths = path.map(Path::to_owned).into_iter().collect();
        let mut source = Self { name: file.name.clone(), paths, ..Self::default() };
        source.is_outline = format == InputFormat::Poly;
        match format {
            InputFormat::Node | InputFormat::Poly => source.read_lists(&file, &arguments.table)?,
            _ => source.read_table(&file, &arguments.table, format == InputFormat::Xyz)?,
        }
        Ok(source)
    }

    /// An error about the input as a whole.
    pub fn fault(&self, cause: impl Into<String>) -> FileError {
        Fault::whole(cause).in_file(&self.name)
    }

    fn read_table(
        &mut self,
        file: &Input,
        table: &TableArguments,
        is_xyz: bool,
    ) -> Result<(), FileError> {
        let settings = Settings {
            delimiter: table.delimiter,
            decimal_mark: table.decimal,
            skip_lines: table.skip_lines.unwrap_or(0),
            x: table.x.clone(),
            y: table.y.clone(),
            z: table.z.clone(),
            no_z: table.no_z,
            label: table.label.clone(),
            is_xyz,
            skip_bad_rows: table.skip_bad_rows,
        };
        let survey =
            read_table(&file.text, &settings).map_err(|fault| fault.in_file(&self.name))?;
        self.height = (!survey.heights.is_empty()).then_some(0);
        let width = usize::from(self.height.is_some());
        let point_attributes = Table { width, values: survey.heights };
        self.contents =
            Contents { base: 1, points: survey.points, point_attributes, ..Contents::default() };
        (self.labels, self.columns) = (survey.labels, survey.sources);
        (self.notes, self.loss) = (survey.notes, survey.loss);
        Ok(())
    }

    fn read_lists(&mut self, file: &Input, table: &TableArguments) -> Result<(), FileError> {
        let names_column = table.x.is_some() || table.y.is_some() || table.label.is_some();
        let names_mark = table.delimiter.is_some() || table.decimal.is_some();
        if names_column || names_mark || table.skip_lines.is_some() || table.skip_bad_rows {
            let cause = "of the options for tables, only -z and --no-z apply to .node and .poly";
            return Err(self.fault(cause));
        }
        let mut loader = Loader::new(1);
        if self.is_outline {
            let parts = Parts { checks_ends: true, regions: Regions::Optional };
            loader.poly(file, parts, || self.open_node_file())?;
        } else {
            loader.node(file)?;
        }
        // Only a stand-in for Triangle has reason to let these pass.
        if let Some((name, doubt)) = loader.doubts.into_iter().next() {
            return Err(doubt.fault.in_file(name));
        }
        self.contents = loader.contents;
        let attributes = self.contents.point_attributes.width;
        self.height = match table.z {
            None => (attributes > 0 && !table.no_z).then_some(0),
            Some(Column::Index(index)) if index < attributes => Some(index),
            Some(_) => {
                let cause =
                    format!("-z needs the number of an attribute, and there are {attributes}");
                return Err(self.fault(cause));
            }
        };
        Ok(())
    }

    fn open_node_file(&mut self) -> Result<Input, FileError> {
        let beside = self.paths.first().map(|path| path.with_extension("node"));
        let cause = "its vertices are in a .node file, so it must be read by name";
        let path = beside.ok_or_else(|| self.fault(cause))?;
        self.paths.push(path.clone());
        Input::read(Some(&path))
    }
}
