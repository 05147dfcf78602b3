//! Choosing the columns: as the user says, or by their names, or by their order.

use super::names::Name;
use super::pairs::{Fit, find_pairs};
use super::rows::{Row, cell_text};
use super::settings::{Column, Settings};
use super::vocabulary::PLANE;
use crate::formats::text::{Fault, quoted};

/// The columns to read.
#[derive(Clone, Debug, Default)]
pub struct Columns {
    pub x: usize,
    pub y: usize,
    pub z: Option<usize>,
    pub label: Option<usize>,
    /// Only its name suggests z, so a row that lacks it is no fault.
    pub is_z_optional: bool,
    /// Nothing names x and y.
    pub is_by_order: bool,
    /// Only its being first made it x, and there are enough columns without it.
    pub may_x_be_counter: bool,
    /// What was guessed.
    pub warnings: Vec<Fault>,
}

/// What the first rows show of the columns.
pub struct Shape<'a> {
    /// The header, or else the first row of numbers: where to point when no choice can be made.
    pub line: usize,
    /// Empty without a header.
    pub header: &'a [&'a str],
    pub names: Vec<Name>,
    pub width: usize,
    /// The columns that mostly hold numbers.
    pub numeric: &'a [usize],
    /// The first of those is known to be a latitude, by its N or S.
    pub starts_with_latitude: bool,
}

pub const NAME_THEM: &str = "name the columns with -x, -y and -z, or with --columns";

/// The columns of x and y, and how well they fit, if this row is a header that names both.
pub fn names_coordinates(row: &Row, settings: &Settings) -> Option<([usize; 2], Fit)> {
    let names: Vec<_> = row.cells.iter().map(|cell| Name::new(cell)).collect();
    let wanted = [&settings.x, &settings.y].map(|wanted| match wanted {
        Some(Column::Name(name)) => Some(called(&row.cells, &names, name).first().copied()),
        _ => None,
    });
    if wanted == [None, None] {
        return find_pairs(&names).first().map(|pair| (pair.columns, pair.fit));
    }
    let usual =
        |axis: usize| names.iter().position(|name| PLANE.iter().any(|it| name.is(it[axis])));
    let [x, y] = [0, 1].map(|axis| wanted[axis].unwrap_or_else(|| usual(axis)));
    Some(([x?, y?], Fit::Plain))
}

impl Shape<'_> {
    /// Decides, or says which option would.
    pub fn choose(&self, settings: &Settings) -> Result<Columns, Fault> {
        let find = |wanted: &Option<Column>| wanted.as_ref().map(|it| self.find(it)).transpose();
        let given = [find(&settings.x)?, find(&settings.y)?];
        let (z, label) = (find(&settings.z)?, find(&settings.label)?);
        let mut columns = Columns { z, label, ..Columns::default() };
        let pair = self.best_pair(given, &mut columns.warnings)?;
        // Half a pair counts only if it is the plainest: `n` alone is seldom a northing.
        let named = |axis: usize| match (given[axis], &pair) {
            (Some(column), _) => Ok(Some(column)),
            (None, Some(pair)) => Ok(Some(pair.columns[axis])),
            (None, None) => self.only(PLANE[0][axis], ["-x", "-y"][axis]),
        };
        let plane = [named(0)?, named(1)?];
        if z.is_none() && !settings.no_z {
            self.choose_z(plane, pair.as_ref().map_or("", |pair| &pair.stem), &mut columns)?;
        }
        match plane {
            [Some(x), Some(y)] if x == y => {
                Err(self.fault(format!("x and y are both column {}: {NAME_THEM}", x + 1)))
            }
            [Some(x), Some(y)] => Ok(Columns { x, y, ..columns }),
            [None, None] => self.by_order(columns, settings),
            [x, _] => {
                let (has, lacks) = if x.is_some() { ("x", "y") } else { ("y", "x") };
                let source =
                    if given == [None; 2] { "the header names" } else { "the options name" };
                let cause = format!("{source} {has} but not {lacks}: give -{lacks}");
                Err(self.fault(cause + &self.choices()))
            }
        }
    }

    /// A column's name for messages.
    pub fn describe(&self, column: usize) -> String {
        match self.header.get(column) {
            Some(name) if !name.is_empty() => format!("column {}", quoted(&cell_text(name))),
            _ => format!("column {}", column + 1),
        }
    }

    /// Whether its name says that a column numbers the rows. R and pandas leave that one unnamed.
    pub fn is_counter(&self, column: usize) -> bool {
        self.names.get(column).is_some_and(Name::is_counter)
            || (column == 0 && self.header.first() == Some(&""))
    }

    pub fn fault(&self, cause: String) -> Fault {
        Fault::at(self.line, cause)
    }

    fn by_order(&self, columns: Columns, settings: &Settings) -> Result<Columns, Fault> {
        let is_free = |&column: &usize| {
            ![columns.z, columns.label].contains(&Some(column)) && !self.is_counter(column)
        };
        let free: Vec<usize> = self.numeric.iter().copied().filter(is_free).collect();
        let [first, second, ref others @ ..] = free[..] else {
            return Err(self.fault(format!("two columns of numbers are needed: {NAME_THEM}")));
        };
        // After x, y, z and a word, a number is part of a description.
        let has_text_after =
            matches!(*others, [third, next, ..] if third == first + 2 && next > third + 1);
        let is_settled = settings.is_xyz || (has_text_after && self.header.is_empty());
        if !is_settled && others.len() > usize::from(columns.z.is_none()) {
            let cause = format!("{} columns hold numbers: {NAME_THEM}", self.numeric.len());
            return Err(self.fault(cause + &self.choices()));
        }
        let [x, y] = if self.starts_with_latitude { [second, first] } else { [first, second] };
        let z = columns.z.or(others.first().copied().filter(|_| !settings.no_z));
        let may_x_be_counter = x == self.numeric[0] && !others.is_empty();
        Ok(Columns { x, y, z, is_by_order: true, may_x_be_counter, ..columns })
    }

    fn find(&self, wanted: &Column) -> Result<usize, Fault> {
        let cause = match wanted {
            &Column::Index(index) if index < self.width => return Ok(index),
            Column::Index(index) => {
                format!("there is no column {}: the table has {}", index + 1, self.width)
            }
            Column::Name(name) => match called(self.header, &self.names, name)[..] {
                [column] => return Ok(column),
                [] if self.header.is_empty() => {
                    format!("no header names a column {}: give its number", quoted(name))
                }
                [] => format!("no column is called {}{}", quoted(name), self.choices()),
                _ => format!("several columns are called {}: give a number", quoted(name)),
            },
        };
        Err(self.fault(cause))
    }

    /// The column that is called by a word of `list`, if any is.
    pub(super) fn only(&self, list: &str, option: &str) -> Result<Option<usize>, Fault> {
        let mut found = (0..self.names.len()).filter(|&column| self.names[column].is_plainly(list));
        match (found.next(), found.next()) {
            (Some(first), Some(second)) => Err(self.either([first, second], option)),
            (first, _) => Ok(first),
        }
    }

    pub(super) fn either(&self, [first, second]: [usize; 2], option: &str) -> Fault {
        let cause = format!("column {} or {} may be meant: give {option}", first + 1, second + 1);
        self.fault(cause + &self.choices())
    }

    fn choices(&self) -> String {
        const MOST: usize = 20;
        let names: Vec<String> = self.header.iter().take(MOST).map(|name| quoted(name)).collect();
        if names.is_empty() {
            String::new()
        } else {
            format!(" (the header has {})", names.join(", "))
        }
    }
}

/// The columns that match a name most closely: exactly, or but for case, or by their words.
fn called(header: &[&str], names: &[Name], wanted: &str) -> Vec<usize> {
    let wanted = wanted.trim();
    let (lower, words) = (wanted.to_lowercase(), Name::new(wanted).telling);
    let tests: [&dyn Fn(usize) -> bool; 3] = [
        &|column| cell_text(header[column]) == wanted,
        &|column| header[column].to_lowercase() == lower,
        &|column| !words.is_empty() && names[column].telling == words,
    ];
    let matching =
        |test: &dyn Fn(usize) -> bool| Vec::from_iter((0..header.len()).filter(|&at| test(at)));
    let mut matches = tests.into_iter().map(matching);
    matches.find(|columns| !columns.is_empty() && !wanted.is_empty()).unwrap_or_default()
}
