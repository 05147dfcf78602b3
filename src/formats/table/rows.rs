//! Cutting a text into rows and cells.
//!
//! General CSV readers never fail, so that a stray quote swallows the rows after it. This one
//! reports that, takes runs of blanks as a delimiter, and copies nothing.

use super::settings::{Delimiter, Settings};
use crate::formats::limits::{COLUMNS, QUOTED_LINES_BYTES};
use crate::formats::text::{Fault, Text};
use std::ops::ControlFlow;

/// A row with something in it. Cells are trimmed and unquoted, but inner quotes are still doubled.
#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    /// The line that it starts on.
    pub line: usize,
    /// Up to the last that is not empty.
    pub cells: Vec<&'a str>,
    /// With the empty cells at its end.
    pub width: usize,
    /// It starts with `#`, which is not in the first cell.
    pub is_comment: bool,
    /// A quoted cell has a line break in it.
    pub spans_lines: bool,
    pub starts_quoted: bool,
}

impl<'a> Row<'a> {
    /// A cell, which is empty if the row is too short.
    #[inline]
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).copied().unwrap_or("")
    }

    /// GMT starts each line of a map with a row of this kind.
    pub fn may_be_break(&self) -> bool {
        self.cell(0).starts_with('>')
    }
}

/// A cursor over the rows of one block of a text.
#[derive(Clone, Debug)]
pub struct Rows<'a> {
    text: &'a Text<'a>,
    rest: &'a str,
    /// The number of the line that `rest` starts in.
    line: usize,
    has_comments: bool,
    pub delimiter: Delimiter,
}

impl<'a> Rows<'a> {
    /// Starts after the lines that are to be skipped.
    pub fn new(text: &'a Text, settings: &Settings, delimiter: Delimiter) -> Self {
        let has_comments = !settings.no_comments;
        let mut rows =
            Self { text, rest: text.block(), line: text.line(), has_comments, delimiter };
        while rows.line <= settings.skip_lines.unwrap_or(0) && !rows.rest.is_empty() {
            rows.take_line();
        }
        rows
    }

    /// What is still to be read of the block.
    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// Whether `letter` is still to come, in this block or a later one.
    pub fn holds(&self, letter: char) -> Result<bool, Fault> {
        let mut text = self.text.clone();
        text.keep(self.rest.len());
        while !text.block().contains(letter) {
            if !text.advance(0)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Visits the rows from here to the end of the text, unless `visit` breaks off with a value.
    #[inline]
    pub fn for_each<T>(
        &self,
        mut visit: impl FnMut(&Row) -> Result<ControlFlow<T>, Fault>,
    ) -> Result<Option<T>, Fault> {
        let mut text = self.text.clone();
        text.keep(self.rest.len());
        loop {
            let mut rows = Rows { text: &text, rest: text.block(), line: text.line(), ..*self };
            let mut row = Row::default();
            while rows.read(&mut row)? {
                if let ControlFlow::Break(value) = visit(&row)? {
                    return Ok(Some(value));
                }
            }
            if !text.advance(rows.rest.len())? {
                return Ok(None);
            }
        }
    }

    /// Moves past one line.
    pub fn take_line(&mut self) -> &'a str {
        let line;
        (line, self.rest) = self.rest.split_once('\n').unwrap_or((self.rest, ""));
        self.line += 1;
        line
    }

    /// Fills `row` with the next one. False at the end of the block, and before a row that goes on
    /// beyond it.
    #[inline]
    pub fn read(&mut self, row: &mut Row<'a>) -> Result<bool, Fault> {
        while !self.rest.is_empty() {
            let start = self.rest;
            row.cells.clear();
            row.line = self.line;
            self.skip_padding();
            row.is_comment = self.is_at_comment();
            row.starts_quoted = self.rest.starts_with('"');
            if row.is_comment {
                // It may be a header. Whatever its quotes, it ends with its line.
                let rest = self.take_line().trim_start_matches('#');
                let _ = Self { rest, ..*self }.read_cells(&mut row.cells);
            } else if let Err(fault) = self.read_cells(&mut row.cells) {
                self.excuse_open_quote(fault)?;
                (self.rest, self.line) = (start, row.line);
                return Ok(false);
            }
            row.spans_lines = self.line > row.line + 1;
            row.width = row.cells.len();
            while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
            if !row.cells.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Passes `fault` on, unless it is of a quote that a later block may close.
    #[cold]
    fn excuse_open_quote(&self, fault: Fault) -> Result<(), Fault> {
        let is_open = self.rest.strip_prefix('"').is_some_and(|it| closing_quote(it).is_none());
        if !is_open || self.text.is_last() {
            return Err(fault);
        } else if self.rest.len() > QUOTED_LINES_BYTES {
            let cause = format!("{} within {} MiB", fault.cause, QUOTED_LINES_BYTES >> 20);
            return Err(Fault { cause, ..fault });
        }
        Ok(())
    }

    #[inline]
    fn read_cells(&mut self, cells: &mut Vec<&'a str>) -> Result<(), Fault> {
        loop {
            self.skip_padding();
            if self.delimiter == Delimiter::Blanks
                && (self.is_at_line_end() || self.is_at_comment())
            {
                break;
            }
            let quoted = if self.rest.starts_with('"') { self.quoted_cell()? } else { None };
            cells.push(trim(quoted.unwrap_or_else(|| self.plain_cell())));
            if self.is_at_line_end() {
                break;
            }
            if cells.len() == COLUMNS {
                return Err(Fault::at(
                    self.line,
                    format!("the row passes the limit of {COLUMNS} columns"),
                ));
            }
            self.rest = &self.rest[1..];
        }
        match self.rest.strip_prefix('\n') {
            Some(rest) => (self.rest, self.line) = (rest, self.line + 1),
            None => drop(self.take_line()),
        }
        Ok(())
    }

    #[inline]
    fn plain_cell(&mut self) -> &'a str {
        let mut bytes = self.rest.bytes();
        let length = match self.delimiter {
            Delimiter::Byte(mark) => bytes.position(|byte| byte == mark || byte == b'\n'),
            Delimiter::Blanks => bytes.position(|byte| byte <= b' '),
        };
        let cell;
        (cell, self.rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        cell
    }

    /// Gives nothing if the quotes are only part of the cell's text, as in `"Old" mill`.
    fn quoted_cell(&mut self) -> Result<Option<&'a str>, Fault> {
        let unclosed = || Fault::at(self.line, "a quote opens here and is not closed");
        let inner = &self.rest[1..];
        let length = closing_quote(inner).ok_or_else(unclosed)?;
        let cell = &inner[..length];
        let breaks = cell.bytes().filter(|&byte| byte == b'\n').count();
        let mut after = Self { rest: &inner[length + 1..], line: self.line + breaks, ..*self };
        let ends_cell = match self.delimiter {
            Delimiter::Byte(mark) => {
                after.skip_padding();
                after.is_at_line_end() || after.rest.as_bytes()[0] == mark
            }
            Delimiter::Blanks => after.rest.bytes().next().is_none_or(|byte| byte <= b' '),
        };
        if breaks > 0 && (!ends_cell || self.delimiter == Delimiter::Blanks) {
            return Err(unclosed());
        }
        Ok(ends_cell.then(|| {
            *self = after;
            cell
        }))
    }

    #[inline]
    fn skip_padding(&mut self) {
        let is_padding =
            |&byte: &u8| byte <= b' ' && byte != b'\n' && self.delimiter != Delimiter::Byte(byte);
        self.rest = &self.rest[self.rest.bytes().take_while(is_padding).count()..];
    }

    #[inline]
    fn is_at_comment(&self) -> bool {
        self.has_comments && starts_comment(self.rest)
    }

    #[inline]
    fn is_at_line_end(&self) -> bool {
        matches!(self.rest.as_bytes(), [] | [b'\n', ..])
    }
}

/// The place of the first quote that is not doubled.
#[inline]
fn closing_quote(text: &str) -> Option<usize> {
    let mut place = text.find('"')?;
    while let Some(more) = text[place..].strip_prefix("\"\"") {
        place += 2 + more.find('"')?;
    }
    Some(place)
}

/// A spreadsheet's error values start with `#` too, but stand in a row's cell.
#[inline]
fn starts_comment(text: &str) -> bool {
    const ERRORS: [&str; 8] = ["N/A", "NV", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?", "NULL!"];
    text.strip_prefix('#').is_some_and(|rest| !ERRORS.iter().any(|name| rest.starts_with(name)))
}

#[inline]
fn trim(cell: &str) -> &str {
    let is_tight = cell.as_bytes().first().is_some_and(u8::is_ascii_graphic)
        && cell.as_bytes().last().is_some_and(u8::is_ascii_graphic);
    if is_tight { cell } else { cell.trim() }
}

/// The text of a cell, with its doubled quotes made single.
pub fn cell_text(cell: &str) -> String {
    cell.replace("\"\"", "\"")
}
