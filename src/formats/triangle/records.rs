//! One of Triangle's files as a sequence of records, with the checks that all its lists share.

use super::fields::{Fields, has_digit};
use crate::formats::text::number::NumberError;
use crate::formats::text::{Fault, quoted};

/// Something that Triangle lets pass, though it may be a mistake.
#[derive(Clone, Debug)]
pub struct Doubt {
    /// Where and what.
    pub fault: Fault,
    /// Lines were left unread.
    pub loses_lines: bool,
}

/// A cursor over the lines that hold numbers.
pub struct Records<'a> {
    rest: &'a str,
    /// The length of the text that follows `rest`, in later blocks.
    bytes_after: usize,
    line: usize,
    fields: Fields<'a>,
    doubts: Vec<Doubt>,
}

/// What a header promises.
#[derive(Clone, Copy)]
pub(super) struct List {
    pub count: usize,
    name: &'static str,
    header_line: usize,
}

impl<'a> Records<'a> {
    /// Starts before the header.
    pub fn new(text: &'a str) -> Self {
        let mut records = Self::at(text, 0);
        if records.pass_titles() == Some(true) { records } else { Self::at(text, 0) }
    }

    /// Starts after `line`, which `rest` follows.
    pub(super) fn at(rest: &'a str, line: usize) -> Self {
        Self::within(rest, line, 0, Vec::new())
    }

    /// As [`at`](Self::at), in one block of a text, with the doubts about those before it.
    pub(super) fn within(
        rest: &'a str,
        line: usize,
        bytes_after: usize,
        doubts: Vec<Doubt>,
    ) -> Self {
        Self { rest, bytes_after, line, fields: Fields::default(), doubts }
    }

    /// Stops before the first line that starts with a number, and tells whether that is a count.
    /// Lines like `Lake 2024` are titles if a count follows them, and not the label 0 or 1.
    pub(super) fn pass_titles(&mut self) -> Option<bool> {
        loop {
            let before = (self.rest, self.line);
            let line = self.next_line()?;
            let first_word = line.split([' ', '\t', ',', ';']).find(|word| !word.is_empty());
            if first_word.is_some_and(has_digit) {
                (self.rest, self.line) = before;
                let count = Fields::new(line, 0).next();
                return Some(count.is_ok_and(|count| count.is_some_and(|it| it.value > 1.0)));
            }
        }
    }

    /// The bytes that are left of the block, and the number of the last line that was read.
    pub(super) fn place(&self) -> (usize, usize) {
        (self.rest.len(), self.line)
    }

    /// Whether the next record, if there is one, is in a later block.
    #[inline]
    pub(super) fn awaits_block(&self) -> bool {
        self.bytes_after > 0 && !self.has_more()
    }

    /// The first doubt about a field, and any about lines left over.
    pub fn into_doubts(self) -> Vec<Doubt> {
        self.doubts
    }

    /// Whether another record follows in the block.
    pub(super) fn has_more(&self) -> bool {
        Self::at(self.rest, self.line).next_line().is_some()
    }

    /// Moves to a header, and reads its count. Memory for that many items is safe to ask for.
    pub(super) fn list(&mut self, name: &'static str) -> Result<List, Fault> {
        let Some(text) = self.next_line() else {
            let cause = format!("the file ends where the number of {name} should be");
            return Err(Fault::at(self.line.max(1), cause));
        };
        self.fields = Fields::new(text, self.line);
        let count = self.size(&format!("the number of {name}"))?.unwrap_or(0);
        // The shortest item is a digit and the end of its line.
        if count > self.bytes_left().div_ceil(2) {
            let cause = format!("{count} {name} are declared, but the file is too short for them");
            return Err(self.fault(cause));
        }
        Ok(List { count, name, header_line: self.line })
    }

    /// As [`list`](Self::list), for one that may be empty. A negative count then stands for none.
    pub(super) fn optional_list(&mut self, name: &'static str) -> Result<List, Fault> {
        let mut ahead = Self::at(self.rest, self.line);
        let count = ahead.next_line().and_then(|text| Fields::new(text, 0).next().ok()?);
        if !count.is_some_and(|count| count.value < 0.0) {
            return self.list(name);
        }
        (self.rest, self.line, self.fields) = (ahead.rest, ahead.line, Fields::default());
        self.doubt(|| format!("the number of {name} is negative"));
        Ok(List { count: 0, name, header_line: self.line })
    }

    /// Reads from a header how many values each item has.
    pub(super) fn width(&mut self, list: List, name: &str) -> Result<Option<usize>, Fault> {
        /// Values that are left out count as 0, so a small file may declare more than it holds.
        const SPARE_VALUES: usize = 1 << 16;
        let width = self.size(&format!("the number of {name}"))?;
        let room = self.bytes_left().saturating_mul(4).saturating_add(SPARE_VALUES);
        match width {
            Some(width) if width.saturating_mul(list.count.max(1)) > room => {
                let cause = format!("{width} {name} are declared, but the file is too short");
                Err(self.fault(cause + " for them"))
            }
            _ => Ok(width),
        }
    }

    /// Moves to an item, and stops before its label.
    #[inline]
    pub(super) fn labelled_item(&mut self, list: List, index: usize) -> Result<(), Fault> {
        let Some(text) = self.next_line() else {
            let List { count, name, header_line } = list;
            let cause = format!("{count} {name} are declared, but the file ends after {index}");
            return Err(Fault::at(header_line, cause));
        };
        self.fields = Fields::new(text, self.line);
        Ok(())
    }

    /// Moves to an item, and past its label.
    #[inline]
    pub(super) fn item(&mut self, list: List, index: usize) -> Result<(), Fault> {
        self.labelled_item(list, index)?;
        self.fields.skip();
        Ok(())
    }

    /// The value of a label, which need not be a number.
    pub(super) fn label(&mut self) -> Option<f64> {
        self.optional_real().unwrap_or_else(|fault| {
            self.doubt(|| fault.cause);
            None
        })
    }

    /// Notes records that follow the last list.
    pub(super) fn finish(&mut self, List { count, name, header_line }: List) {
        if self.next_line().is_some() {
            let cause =
                format!("the file goes on after the {count} {name} declared on line {header_line}");
            self.doubts.push(Doubt { fault: self.fault(cause), loses_lines: true });
        }
    }

    /// An attribute: any double, and 0 if it is left out.
    pub(super) fn attribute(&mut self) -> Result<f64, Fault> {
        let field = self.field()?;
        match field {
            Some((value, _)) if value.is_finite() => {}
            Some((_, word)) => self.doubt(|| format!("{} is not a finite number", quoted(word))),
            None => self.doubt(|| "an attribute is missing".into()),
        }
        Ok(field.map_or(0.0, |(value, _)| value))
    }

    /// A finite number, if the line has another.
    #[inline]
    pub(super) fn optional_real(&mut self) -> Result<Option<f64>, Fault> {
        match self.field()? {
            Some((value, word)) if !value.is_finite() => {
                Err(NumberError::NotFinite.at(self.line, word))
            }
            field => Ok(field.map(|(value, _)| value)),
        }
    }

    /// An area limit, if the line has another number. Infinity is no limit.
    pub(super) fn area(&mut self) -> Result<Option<f64>, Fault> {
        match self.field()? {
            Some((value, word)) if value.is_nan() => {
                Err(NumberError::NotANumber.at(self.line, word))
            }
            field => Ok(field.map(|(value, _)| if value.is_finite() { value } else { -1.0 })),
        }
    }

    /// Two coordinates.
    #[inline]
    pub(super) fn point(&mut self) -> Result<[f64; 2], Fault> {
        let x = self.optional_real()?.ok_or_else(|| self.missing("x"))?;
        Ok([x, self.optional_real()?.ok_or_else(|| self.missing("y"))?])
    }

    /// A number that fits C's `int`, if the line has another. A fraction is cut off.
    #[inline]
    pub(super) fn optional_integer(&mut self) -> Result<Option<i32>, Fault> {
        let Some((value, word)) = self.field()? else { return Ok(None) };
        if !(f64::from(i32::MIN)..=f64::from(i32::MAX)).contains(&value) {
            let error =
                if value.is_nan() { NumberError::NotANumber } else { NumberError::Overflow };
            return Err(error.at(self.line, word));
        }
        if f64::from(value as i32) != value {
            self.doubt(|| format!("{} is not a whole number", quoted(word)));
        }
        Ok(Some(value as i32))
    }

    /// The fault of a line that stops short of `name`.
    pub(super) fn missing(&self, name: &str) -> Fault {
        self.fault(format!("{name} is missing"))
    }

    /// A fault of the current line.
    pub(super) fn fault(&self, cause: String) -> Fault {
        Fault::at(self.line, cause)
    }

    /// Notes a doubt about the current line. One is enough, since such faults come in runs.
    pub(super) fn doubt(&mut self, cause: impl FnOnce() -> String) {
        if self.doubts.is_empty() {
            self.doubts.push(Doubt { fault: self.fault(cause()), loses_lines: false });
        }
    }

    fn bytes_left(&self) -> usize {
        self.rest.len().saturating_add(self.bytes_after)
    }

    fn size(&mut self, name: &str) -> Result<Option<usize>, Fault> {
        let named = |fault: Fault| Fault { cause: format!("{name}: {}", fault.cause), ..fault };
        let size = self.optional_integer().map_err(named)?.map(usize::try_from);
        size.transpose().map_err(|_| self.fault(format!("{name} is negative")))
    }

    #[inline]
    fn field(&mut self) -> Result<Option<(f64, &'a str)>, Fault> {
        let Some(field) = self.fields.next()? else { return Ok(None) };
        if let Some(word) = field.passed {
            self.doubt(|| format!("{} stands where a number should be", quoted(word)));
        }
        Ok(Some((field.value, field.word)))
    }

    #[inline]
    fn next_line(&mut self) -> Option<&'a str> {
        while !self.rest.is_empty() {
            let line;
            (line, self.rest) = self.rest.split_once('\n').unwrap_or((self.rest, ""));
            self.line += 1;
            let text = line.split_once('#').map_or(line, |(text, _)| text);
            if has_digit(text) {
                return Some(text);
            }
        }
        None
    }
}
