//! Reading any file that the `delhier` command takes. Each format fills a [`Dataset`].

mod dbf;
mod features;
mod foreign;
mod format;
mod geojson;
mod grid;
mod gzip;
mod json;
mod las;
mod lists;
mod load;
mod obj;
mod off;
mod ply;
mod shapefile;
#[cfg(test)]
mod tests;
mod wkt;
mod wkt_column;
mod words;

pub use format::Format;
pub use load::File;

use super::store::Store;
use super::table::{Settings, hold_first_rows, read_points};
use super::text::{Fault, FileError, Input, RECORD_SEPARATOR, Text, decode};
use super::triangle::find_vertex_list;
use super::{Collector, Dataset};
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
    let File { name, path, format, store, allowance } = file;
    let named = |fault: Fault| fault.in_file(&name);
    let mut decoded = String::new();
    let (text, store) = match format {
        Some(format) if format.is_binary() => (Text::whole(""), store),
        _ => {
            let text = text_of(store, format == Some(Format::Geojson), &mut decoded);
            (text.map_err(named)?, Store::in_memory(Vec::new()))
        }
    };
    let format = match format {
        Some(format) => format,
        None => match find_vertex_list(&text).map_err(named)? {
            Some(true) => Format::Poly,
            Some(false) => Format::Node,
            None => Format::Csv,
        },
    };
    check_options(format, request).map_err(named)?;
    let (settings, path) = (&request.table, path.as_deref());
    let points = Collector::new(allowance.clone(), settings.no_z);
    let outcome = match format {
        Format::Node => return lists::read_node(&text, settings, points).map_err(named),
        Format::Poly => {
            let text = text.into_whole().map_err(named)?.unwrap_or(decoded);
            return lists::read_poly(&Input { name, text }, path, settings, opened);
        }
        Format::Csv | Format::Tsv | Format::Xyz => read_table(
            text,
            &Settings { is_xyz: format == Format::Xyz, ..settings.clone() },
            points,
        ),
        Format::Geojson => geojson::read(text, settings, points),
        Format::Wkt => wkt::read(text, settings, points),
        Format::Shapefile => guarded(|| {
            let companions = shapefile::Companions::open(path, allowance.as_ref(), opened)?;
            shapefile::read(&store, companions, settings, points)
        }),
        Format::Las => guarded(|| las::read(&store, &request.classes, points)),
        Format::Asc => grid::read(text, points),
        Format::Obj => obj::read(text, points),
        Format::Ply => guarded(|| ply::read(&store, points)),
        Format::Off => off::read(text, points),
    };
    let mut data = outcome.map_err(named)?;
    data.check_finite().map_err(named)?;
    if settings.no_z {
        data.drop_heights();
    }
    Ok(data)
}

/// A file in memory is `decoded` at once, and one on disk as it is read.
fn text_of(store: Store, is_json: bool, decoded: &mut String) -> Result<Text<'_>, Fault> {
    if matches!(store, Store::Disk { .. }) {
        return Text::stored(store, is_json);
    }
    let mut bytes = store.into_bytes().map_err(Fault::unreadable)?;
    if is_json && bytes.first() == Some(&RECORD_SEPARATOR) {
        bytes.retain(|&byte| byte != RECORD_SEPARATOR);
    }
    *decoded = decode(bytes)?;
    Ok(Text::whole(decoded))
}

fn read_table(mut text: Text, settings: &Settings, points: Collector) -> Result<Dataset, Fault> {
    hold_first_rows(&mut text, settings)?;
    match wkt_column::Table::find(&text, settings) {
        Some(table) => table.read(settings, points),
        None => read_points(&text, settings, points),
    }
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
