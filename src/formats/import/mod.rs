//! Reading any file that the `delhier` command takes. Each format fills a [`Dataset`].

mod dbf;
mod features;
mod foreign;
mod format;
mod geojson;
mod grid;
mod las;
mod lists;
mod load;
mod obj;
mod off;
mod ply;
mod shapefile;
mod wkt;
mod wkt_column;
mod words;

pub use format::Format;
pub use load::File;

use super::Dataset;
use super::table::{Settings, read_table};
use super::text::{Fault, FileError, Input, decode};
use super::triangle::has_vertex_list;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;

/// What the user has said about a file.
#[derive(Clone, Debug, Default)]
pub struct Request {
    /// Its choices of z and of labels apply to other formats too.
    pub table: Settings,
    /// The classes of LAS points to keep. Empty for all.
    pub classes: Vec<u8>,
}

/// Reads `file`, and adds to `opened` the files beside it that belong to it.
pub fn read(
    file: File,
    request: &Request,
    opened: &mut Vec<PathBuf>,
) -> Result<Dataset, FileError> {
    let File { name, path, format, bytes } = file;
    let named = |fault: Fault| fault.in_file(&name);
    let (text, bytes) = match format {
        Some(format) if format.is_binary() => (String::new(), bytes),
        _ => (decode(bytes).map_err(named)?, Vec::new()),
    };
    let format = format.unwrap_or_else(|| match has_vertex_list(&text) {
        Some(true) => Format::Poly,
        Some(false) => Format::Node,
        None => Format::Csv,
    });
    check_options(format, request).map_err(named)?;
    let settings = &request.table;
    let outcome = match format {
        Format::Node | Format::Poly => {
            let file = Input { name: name.clone(), text };
            return lists::read(&file, path.as_deref(), format == Format::Poly, settings, opened);
        }
        Format::Csv | Format::Tsv | Format::Xyz => {
            let settings = Settings { is_xyz: format == Format::Xyz, ..settings.clone() };
            wkt_column::read(&text, &settings).unwrap_or_else(|| read_table(&text, &settings))
        }
        Format::Geojson => geojson::read(&text, settings),
        Format::Wkt => wkt::read(&text, settings),
        Format::Shapefile => guarded(|| shapefile::read(&bytes, path.as_deref(), settings, opened)),
        Format::Las => guarded(|| las::read(bytes, &request.classes)),
        Format::Asc => grid::read(&text),
        Format::Obj => obj::read(&text),
        Format::Ply => guarded(|| ply::read(bytes)),
        Format::Off => off::read(&text),
    };
    let mut data = outcome.map_err(named)?;
    data.check_finite().map_err(named)?;
    if settings.no_z {
        data.drop_heights();
    }
    Ok(data)
}

/// The readers of binary formats are not ours, and may panic where a file is damaged.
fn guarded(read: impl FnOnce() -> Result<Dataset, Fault>) -> Result<Dataset, Fault> {
    let printer = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let outcome = panic::catch_unwind(AssertUnwindSafe(read));
    panic::set_hook(printer);
    outcome.unwrap_or_else(|_| Err(Fault::whole("the file is damaged")))
}

/// An option that would have no effect shows that the user has another file in mind.
fn check_options(format: Format, request: &Request) -> Result<(), Fault> {
    let table = &request.table;
    let is_table = matches!(format, Format::Csv | Format::Tsv | Format::Xyz);
    let has_fields = is_table || matches!(format, Format::Geojson | Format::Shapefile);
    let has_attributes = has_fields || matches!(format, Format::Node | Format::Poly);
    let options = [
        ("-x, -y or --columns", table.x.is_some() || table.y.is_some(), is_table),
        ("--delimiter", table.delimiter.is_some(), is_table),
        ("--decimal", table.decimal_mark.is_some(), is_table),
        ("--skip-lines", table.skip_lines.is_some(), is_table),
        ("--skip-bad-rows", table.skip_bad_rows, is_table),
        ("--no-comments", table.no_comments, is_table),
        ("--label", table.label.is_some(), has_fields),
        ("-z", table.z.is_some(), has_attributes),
        ("--classes", !request.classes.is_empty(), format == Format::Las),
    ];
    match options.into_iter().find(|&(_, is_given, applies)| is_given && !applies) {
        Some((option, ..)) => Err(Fault::whole(format!("{option} does not apply to {format}"))),
        None => Ok(()),
    }
}
