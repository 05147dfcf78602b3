//! Choosing the columns: as the user says, or by their names, or by their order.

use super::names::Name;
use super::pairs::{Fit, Pair, find_pairs};
use super::rows::{Row, cell_text};
use super::settings::{Column, Settings};
use super::vocabulary::{HEIGHT, PLAIN_FAMILIES, PLANE};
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

    fn holds_numbers(&self, column: usize) -> bool {
        self.numeric.binary_search(&column).is_ok()
    }

    fn best_pair(
        &self,
        given: [Option<usize>; 2],
        warnings: &mut Vec<Fault>,
    ) -> Result<Option<Pair>, Fault> {
        if !given.contains(&None) {
            return Ok(None);
        }
        let is_filled = |pair: &Pair| pair.columns.iter().all(|&at| self.holds_numbers(at));
        let agrees = |pair: &Pair| (0..2).any(|axis| given[axis] == Some(pair.columns[axis]));
        let mut pairs = find_pairs(&self.names);
        // Plain names over empty columns come last, so that the fault is reported there.
        pairs.retain(|pair| is_filled(pair) || pair.fit == Fit::Plain);
        pairs.sort_by_key(|pair| (!agrees(pair), !is_filled(pair)));
        let mut pairs = pairs.into_iter();
        let Some(best) = pairs.next() else { return Ok(None) };
        let differs = |pair: &Pair, axis: usize| {
            given[axis].is_none() && pair.columns[axis] != best.columns[axis]
        };
        let rival = pairs.find(|pair| {
            let is_alike = is_filled(pair) == is_filled(&best) && agrees(pair) == agrees(&best);
            (pair.fit == best.fit && is_alike && (differs(pair, 0) || differs(pair, 1)))
                && (best.fit > Fit::Whole || pair.family == best.family)
        });
        let [x, y] = best.columns.map(|column| self.describe(column));
        let contradicts = |axis: usize| {
            let name = &self.names[best.columns[axis]];
            PLANE[..PLAIN_FAMILIES].iter().any(|lists| name.mentions(lists[1 - axis]))
                && best.family == 0
        };
        let doubt = match rival {
            Some(rival) if best.fit == Fit::Plain => {
                let axis = usize::from(!differs(&rival, 0));
                let columns = [best.columns[axis], rival.columns[axis]];
                return Err(self.either(columns, ["-x", "-y"][axis]));
            }
            Some(rival) => {
                let [x, y] = rival.columns.map(|column| self.describe(column));
                format!("though {x} and {y} may be meant")
            }
            None if best.fit == Fit::Doubtful => "which is a guess".into(),
            None if contradicts(0) || contradicts(1) => {
                "though the names also say otherwise".into()
            }
            None => return Ok(Some(best)),
        };
        warnings.push(self.fault(format!("x is {x} and y is {y}, {doubt}: give -x and -y")));
        Ok(Some(best))
    }

    /// `stem` is what the names of x and y say besides.
    fn choose_z(
        &self,
        plane: [Option<usize>; 2],
        stem: &str,
        columns: &mut Columns,
    ) -> Result<(), Fault> {
        let plain =
            match HEIGHT[..2].iter().find(|list| self.names.iter().any(|it| it.is_plainly(list))) {
                Some(list) => self.only(list, "-z")?.filter(|&z| !plane.contains(&Some(z))),
                None => None,
            };
        let is_free =
            |&&column: &&usize| !plane.contains(&Some(column)) && column < self.names.len();
        let mut others: Vec<_> = (self.numeric.iter().filter(is_free))
            .filter_map(|&column| Some((self.names[column].beside_height()?, column)))
            .map(|(rest, column)| (!rest.is_empty() && rest != stem, column))
            .collect();
        others.sort_unstable();
        columns.z = plain;
        if let Some(&(is_guess, z)) = others.first()
            && !plain.is_some_and(|z| self.holds_numbers(z))
        {
            (columns.z, columns.is_z_optional) = (Some(z), true);
            if is_guess || others.get(1).is_some_and(|&(is_guess, _)| !is_guess) {
                let cause =
                    format!("z is {}, which is a guess: give -z or --no-z", self.describe(z));
                columns.warnings.push(self.fault(cause));
            }
        }
        Ok(())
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
        Ok(Columns { x, y, z, is_by_order: true, ..columns })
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
    fn only(&self, list: &str, option: &str) -> Result<Option<usize>, Fault> {
        let mut found = (0..self.names.len()).filter(|&column| self.names[column].is_plainly(list));
        match (found.next(), found.next()) {
            (Some(first), Some(second)) => Err(self.either([first, second], option)),
            (first, _) => Ok(first),
        }
    }

    fn either(&self, [first, second]: [usize; 2], option: &str) -> Fault {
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
