//! Reading every row of a table, and accounting for those that are no points.

use super::counter::Steps;
use super::delimiter::{find_rows, numeric_columns};
use super::layout::{Layout, find_layout};
use super::notation::{Notation, Refusal, is_number, two_readings};
use super::point::PointReader;
use super::rows::{Row, Rows, cell_text};
use super::settings::{Delimiter, Settings};
use crate::formats::text::number::{DecimalMark, Evidence, evidence};
use crate::formats::text::{Fault, Tally, Text};
use crate::formats::{Collector, Dataset};
use std::ops::ControlFlow::{Break, Continue};

/// The rows that were not read as points, by kind.
#[derive(Default)]
struct Skipped {
    titles: Tally,
    comments: Tally,
    /// The same, where they might have been points.
    titles_with_numbers: Tally,
    comments_with_numbers: Tally,
    bad: Tally,
    joined: Tally,
}

impl Skipped {
    /// Counts `row` if it is a comment or above the points, and tells whether it is.
    #[inline]
    fn passes_over(&mut self, row: &Row, layout: &Layout) -> bool {
        let at_line = |cause: &'static str| move || Fault::at(row.line, cause);
        if row.spans_lines {
            self.joined.add(at_line("a quoted cell runs on over the next line"));
        }
        if !row.is_comment && row.line >= layout.first_line {
            return false;
        }
        let holds_point =
            [layout.columns.x, layout.columns.y].iter().all(|&at| is_number(row.cell(at)));
        match row.is_comment {
            _ if layout.has_header && row.line == layout.line => {}
            true if holds_point => {
                self.comments_with_numbers.add(at_line("skipped a comment that may be a point"));
            }
            true if row.line > layout.first_line || numeric_columns(row).next().is_some() => {
                self.comments.add(at_line("skipped a comment"));
            }
            true => {}
            false if row.may_be_break() => {}
            false if numeric_columns(row).nth(1).is_some() => {
                self.titles_with_numbers.add(at_line("skipped a line of numbers above the points"));
            }
            false => self.titles.add(at_line("skipped a line above the points")),
        }
        true
    }

    fn report(self, data: &mut Dataset) {
        let warnings = [
            self.bad.report(""),
            self.comments_with_numbers.report("--no-comments reads it"),
            self.titles_with_numbers.report("--skip-lines says that it is no point"),
        ];
        data.warnings.extend(warnings.into_iter().flatten());
        let notes = [self.titles, self.comments, self.joined];
        data.notes.extend(notes.into_iter().filter_map(|tally| tally.report("")));
    }
}

/// Reads a table. Every line is a point, is blank, is the header, or is accounted for.
pub fn read_table(text: &str, settings: &Settings) -> Result<Dataset, Fault> {
    read_points(&Text::whole(text), settings, Collector::new(None, false))
}

/// As [`read_table`]. The layout is found from the block that `text` is at.
pub fn read_points(
    text: &Text,
    settings: &Settings,
    mut points: Collector,
) -> Result<Dataset, Fault> {
    let rows = find_rows(text, settings);
    let layout = find_layout(&rows, settings)?;
    let notation = match settings.decimal_mark {
        Some(mark) => Notation::certain(mark),
        None => find_notation(&rows, &layout)?,
    };
    let is_z_optional = layout.columns.is_z_optional && !settings.skip_bad_rows;
    let mut reader =
        PointReader { layout: &layout, notation, delimiter: rows.delimiter, is_z_optional };
    let (mut skipped, mut steps) = (Skipped::default(), Steps::new(&layout));
    let mut has_bad_rows = false;
    rows.for_each::<()>(|row| {
        if skipped.passes_over(row, &layout) {
            return Ok(Continue(()));
        }
        match reader.read(row) {
            Ok((point, height)) => {
                steps.add(point);
                points.push_from_line(row.line, point, height)?;
                points.data.labels.extend(layout.columns.label.map(|at| cell_text(row.cell(at))));
            }
            Err(_) if row.may_be_break() => points.push_break(),
            Err(Refusal::Unclear(cause)) => return Err(Fault::at(row.line, cause)),
            Err(Refusal::Bad(cause)) if settings.skip_bad_rows => {
                has_bad_rows = true;
                skipped.bad.add(|| Fault::at(row.line, format!("skipped a row: {cause}")));
            }
            Err(Refusal::Bad(cause)) => {
                let advice = if points.count() == 0 {
                    "see --skip-lines and --skip-bad-rows"
                } else {
                    "--skip-bad-rows leaves such rows out"
                };
                return Err(Fault::at(row.line, format!("{cause}; {advice}")));
            }
        }
        Ok(Continue(()))
    })?;
    if let Some((count, line)) = layout.declared_count
        && count != points.count()
        && !has_bad_rows
    {
        let cause = format!("{count} is neither a point nor the number of points");
        return Err(Fault::at(line, format!("{cause}: --skip-lines {line} passes over it")));
    }
    let mut data = points.finish()?;
    data.warnings.extend(steps.doubt_rising_x(&layout, settings)?);
    let axes = ["x", "y", "z"].iter().zip(&layout.names).take(2 + layout.columns.z.iter().len());
    data.sources = axes.map(|(axis, name)| format!("{axis}: {name}")).collect();
    data.warnings.extend(layout.warnings);
    skipped.report(&mut data);
    Ok(data)
}

/// That of the first coordinate that can be read in only one way.
fn find_notation(rows: &Rows, layout: &Layout) -> Result<Notation, Fault> {
    let has_semicolons = rows.delimiter == Delimiter::Byte(b';');
    let needed = if rows.delimiter == Delimiter::Byte(b',') { '"' } else { ',' };
    if !has_semicolons && !rows.holds(needed)? {
        return Ok(Notation::found(DecimalMark::Point));
    }
    let columns = [Some(layout.columns.x), Some(layout.columns.y), layout.columns.z];
    let (mut unclear, mut has_unmarked) = (None, false);
    let proven = rows.for_each(|row| {
        if row.is_comment || row.line < layout.first_line {
            return Ok(Continue(()));
        }
        for cell in columns.into_iter().flatten().map(|column| row.cell(column)) {
            match evidence(cell) {
                Evidence::Proves(mark) if cell.contains('.') && cell.contains(',') => {
                    return Ok(Break(Notation::certain(mark)));
                }
                Evidence::Proves(mark) => return Ok(Break(Notation::found(mark))),
                Evidence::Suggests(mark) => {
                    unclear.get_or_insert_with(|| (mark, Fault::at(row.line, two_readings(cell))));
                }
                Evidence::Nothing => has_unmarked = true,
            }
        }
        Ok(Continue(()))
    })?;
    if let Some(notation) = proven {
        return Ok(notation);
    }
    match unclear {
        // Three places in every cell are a fixed format, if the delimiter allows for the mark.
        Some((mark, _)) if has_semicolons && !has_unmarked => Ok(Notation::found(mark)),
        Some((mark, fault)) if has_semicolons || mark == DecimalMark::Comma => Err(fault),
        _ => Ok(Notation::found(DecimalMark::Point)),
    }
}
