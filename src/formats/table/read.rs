//! Reading every row of a table, and accounting for those that are no points.

use super::delimiter::find_rows;
use super::layout::{Layout, find_layout};
use super::names::SUMMARY;
use super::notation::{Notation, Refusal, is_number, two_readings};
use super::rows::{Delimiter, Row, Rows, cell_text};
use super::settings::Settings;
use crate::Point;
use crate::formats::text::number::{DecimalMark, Evidence, evidence};
use crate::formats::text::{Fault, quoted};

/// The points of a table, in the order of its rows.
#[derive(Debug, Default)]
pub struct Survey {
    pub points: Vec<Point<f64>>,
    /// One for each point, or none.
    pub heights: Vec<f64>,
    /// One for each point, or none.
    pub labels: Vec<String>,
    /// Where x, y and any z came from.
    pub sources: Vec<String>,
    /// Lines that were taken for something other than points.
    pub notes: Vec<Fault>,
    /// The rows that were skipped as bad.
    pub loss: Option<Fault>,
}

/// Rows of one kind: the first of them, and their number.
#[derive(Default)]
struct Tally(Option<(Fault, usize)>);

impl Tally {
    fn add(&mut self, line: usize, cause: &str) {
        self.0.get_or_insert_with(|| (Fault::at(line, cause), 0)).1 += 1;
    }

    fn report(self) -> Option<Fault> {
        self.0.map(|(fault, count)| match count - 1 {
            0 => fault,
            more => Fault { cause: format!("{} (and {more} more)", fault.cause), ..fault },
        })
    }
}

/// Reads a table. Every line is a point, is blank, is the header, or is accounted for.
pub fn read_table(text: &str, settings: &Settings) -> Result<Survey, Fault> {
    let mut rows = find_rows(text, settings);
    let layout = find_layout(&rows, settings)?;
    let mut notation = match settings.decimal_mark {
        Some(mark) => Notation::certain(mark),
        None => find_notation(rows.clone(), &layout)?,
    };
    let (mut survey, mut row) = (Survey::default(), Row::default());
    let [mut titles, mut comments, mut joined, mut bad] = <[Tally; 4]>::default();
    layout.titles.iter().for_each(|&line| titles.add(line, "skipped a line above the points"));
    while rows.read(&mut row)? {
        if row.is_comment {
            if row.line > layout.first_line || row.cells.iter().any(|cell| is_number(cell)) {
                comments.add(row.line, "skipped a comment");
            }
            continue;
        }
        if row.spans_lines {
            joined.add(row.line, "a quoted cell runs on over the next line");
        }
        if row.line < layout.first_line {
            continue;
        }
        match read_point(&row, rows.delimiter, &layout, &mut notation) {
            Ok((point, height)) => {
                survey.points.push(point);
                survey.heights.extend(height);
                survey.labels.extend(layout.columns.label.map(|at| cell_text(row.cell(at))));
            }
            Err(Refusal::Unclear(cause)) => return Err(Fault::at(row.line, cause)),
            Err(Refusal::Bad(cause)) if settings.skip_bad_rows => {
                bad.add(row.line, &format!("skipped a row: {cause}"));
            }
            Err(Refusal::Bad(cause)) => {
                let advice = if survey.points.is_empty() {
                    "see --skip-lines and --skip-bad-rows"
                } else {
                    "--skip-bad-rows leaves such rows out"
                };
                return Err(Fault::at(row.line, format!("{cause}; {advice}")));
            }
        }
    }
    survey.loss = bad.report();
    if let Some((count, line)) = layout.declared_count
        && count != survey.points.len()
        && survey.loss.is_none()
    {
        let cause = format!("{count} is neither a point nor the number of points");
        return Err(Fault::at(line, format!("{cause}: --skip-lines {line} passes over it")));
    }
    survey.sources = layout.names[..2 + usize::from(layout.columns.z.is_some())].to_vec();
    survey.notes = [titles, comments, joined].into_iter().filter_map(Tally::report).collect();
    Ok(survey)
}

#[inline]
fn read_point(
    row: &Row,
    delimiter: Delimiter,
    layout: &Layout,
    notation: &mut Notation,
) -> Result<(Point<f64>, Option<f64>), Refusal> {
    let mut read = |axis: usize, column: usize| match row.cell(column) {
        "" if axis == 2 => {
            Err(Refusal::Bad(format!("{} is empty (--no-z does without it)", layout.names[axis])))
        }
        "" => Err(Refusal::Bad(format!("{} is empty", layout.names[axis]))),
        cell => notation.read(cell).map_err(|refusal| match refusal {
            Refusal::Bad(cause) => Refusal::Bad(format!("{}: {cause}", layout.names[axis])),
            unclear => unclear,
        }),
    };
    let point = [read(0, layout.columns.x)?, read(1, layout.columns.y)?];
    let height = layout.columns.z.map(|column| read(2, column)).transpose()?;
    // Words may trail after columns parted by blanks; anything else has shifted the cells.
    if row.cells.len() > layout.width
        && (delimiter != Delimiter::Blanks || is_number(row.cells[layout.width]))
    {
        let cause = format!("the row has {} cells, not {}", row.cells.len(), layout.width);
        return Err(Refusal::Bad(cause));
    }
    let first = row.cell(0).trim_end_matches(':');
    if layout.columns.x != 0 && SUMMARY.iter().any(|word| first.eq_ignore_ascii_case(word)) {
        return Err(Refusal::Bad(format!("a row called {} is not a point", quoted(first))));
    }
    Ok((point, height))
}

/// That of the first coordinate that can be read in only one way.
fn find_notation(mut rows: Rows, layout: &Layout) -> Result<Notation, Fault> {
    let has_semicolons = rows.delimiter == Delimiter::Byte(b';');
    let needed = if rows.delimiter == Delimiter::Byte(b',') { '"' } else { ',' };
    if !has_semicolons && !rows.rest().contains(needed) {
        return Ok(Notation::found(DecimalMark::Point));
    }
    let columns = [Some(layout.columns.x), Some(layout.columns.y), layout.columns.z];
    let (mut row, mut unclear, mut has_unmarked) = (Row::default(), None, false);
    while rows.read(&mut row)? {
        if row.is_comment || row.line < layout.first_line {
            continue;
        }
        for cell in columns.into_iter().flatten().map(|column| row.cell(column)) {
            match evidence(cell) {
                Evidence::Proves(mark) if cell.contains('.') && cell.contains(',') => {
                    return Ok(Notation::certain(mark));
                }
                Evidence::Proves(mark) => return Ok(Notation::found(mark)),
                Evidence::Suggests(mark) => unclear = unclear.or(Some((mark, row.line, cell))),
                Evidence::Nothing => has_unmarked = true,
            }
        }
    }
    match unclear {
        // Three places in every cell are a fixed format, if the delimiter allows for the mark.
        Some((mark, ..)) if has_semicolons && !has_unmarked => Ok(Notation::found(mark)),
        Some((mark, line, cell)) if has_semicolons || mark == DecimalMark::Comma => {
            Err(Fault::at(line, two_readings(cell)))
        }
        _ => Ok(Notation::found(DecimalMark::Point)),
    }
}
