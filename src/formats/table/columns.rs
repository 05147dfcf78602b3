//! Choosing the columns: as the user says, or by their names, or by their order.

use super::names::{COUNTER, HEIGHT, PLANE, keyword};
use super::rows::{Row, cell_text};
use super::settings::{Column, Settings};
use crate::formats::text::{Fault, quoted};

/// The columns to read.
#[derive(Clone, Copy, Debug)]
pub struct Columns {
    pub x: usize,
    pub y: usize,
    pub z: Option<usize>,
    pub label: Option<usize>,
}

/// What the first rows show of the columns.
pub struct Shape<'a> {
    /// The header, or else the first row of numbers: where to point when no choice can be made.
    pub line: usize,
    /// Empty without a header.
    pub names: &'a [&'a str],
    pub width: usize,
    /// The columns that mostly hold numbers.
    pub numeric: &'a [usize],
    /// The first of those counts the rows.
    pub starts_with_counter: bool,
}

const NAME_THEM: &str = "name the columns with -x, -y and -z";

/// The columns of x and y, if this row is a header that names both.
pub fn names_coordinates(row: &Row, settings: &Settings) -> Option<[usize; 2]> {
    PLANE.iter().find_map(|[x_names, y_names]| {
        let find = |wanted: &Option<Column>, usual| match wanted {
            Some(Column::Name(name)) => called(&row.cells, name).first().copied(),
            _ => meaning(&row.cells, usual).first().copied(),
        };
        Some([find(&settings.x, x_names)?, find(&settings.y, y_names)?])
    })
}

impl Shape<'_> {
    /// Decides, or says which option would.
    pub fn choose(&self, settings: &Settings) -> Result<Columns, Fault> {
        let find = |wanted: &Option<Column>| wanted.as_ref().map(|it| self.find(it)).transpose();
        let (mut x, mut y) = (find(&settings.x)?, find(&settings.y)?);
        let (mut z, label) = (find(&settings.z)?, find(&settings.label)?);
        let is_named = |names: &&[&str]| !meaning(self.names, names).is_empty();
        let whole_pair = PLANE.iter().find(|pair| pair.iter().all(is_named));
        // Half a pair counts only if it is the plainest: `n` alone is seldom a northing.
        let [x_names, y_names] = whole_pair.unwrap_or(&PLANE[0]);
        let is_given = x.is_some() || y.is_some();
        x = x.map_or_else(|| self.only(x_names, "-x"), |x| Ok(Some(x)))?;
        y = y.map_or_else(|| self.only(y_names, "-y"), |y| Ok(Some(y)))?;
        if let Some(names) = HEIGHT.iter().copied().find(is_named)
            && z.is_none()
            && !settings.no_z
        {
            z = self.only(names, "-z")?.filter(|&z| Some(z) != x && Some(z) != y);
        }
        match (x, y) {
            (Some(x), Some(y)) if x == y => {
                Err(self.fault(format!("x and y are both column {}: {NAME_THEM}", x + 1)))
            }
            (Some(x), Some(y)) => Ok(Columns { x, y, z, label }),
            (None, None) => self.by_order(z, label, settings),
            _ => {
                let (has, lacks) = if x.is_some() { ("x", "y") } else { ("y", "x") };
                let source = if is_given { "the options name" } else { "the header names" };
                Err(self.fault(format!(
                    "{source} {has} but not {lacks}: give -{lacks}{}",
                    self.choices()
                )))
            }
        }
    }

    /// A column's name for messages.
    pub fn describe(&self, column: usize) -> String {
        match self.names.get(column) {
            Some(name) if !name.is_empty() => format!("column {}", quoted(&cell_text(name))),
            _ => format!("column {}", column + 1),
        }
    }

    fn by_order(
        &self,
        z: Option<usize>,
        label: Option<usize>,
        settings: &Settings,
    ) -> Result<Columns, Fault> {
        let counters = meaning(self.names, COUNTER);
        let is_free = |&column: &usize| {
            Some(column) != z && Some(column) != label && counters.binary_search(&column).is_err()
        };
        let free: Vec<usize> = self.numeric.iter().copied().filter(is_free).collect();
        let [x, y, ref others @ ..] = free[..] else {
            return Err(self.fault(format!("two columns of numbers are needed: {NAME_THEM}")));
        };
        if !settings.is_xyz && others.len() > usize::from(z.is_none()) {
            let count = self.numeric.len();
            return Err(
                self.fault(format!("{count} columns hold numbers: {NAME_THEM}{}", self.choices()))
            );
        }
        if !settings.is_xyz
            && !others.is_empty()
            && self.starts_with_counter
            && x == self.numeric[0]
        {
            let column = self.describe(x);
            return Err(self.fault(format!("{column} may be x or the row's number: {NAME_THEM}")));
        }
        Ok(Columns { x, y, z: z.or(others.first().copied().filter(|_| !settings.no_z)), label })
    }

    fn find(&self, wanted: &Column) -> Result<usize, Fault> {
        let cause = match wanted {
            &Column::Index(index) if index < self.width => return Ok(index),
            Column::Index(index) => {
                format!("there is no column {}: the table has {}", index + 1, self.width)
            }
            Column::Name(name) => match called(self.names, name)[..] {
                [column] => return Ok(column),
                [] if self.names.is_empty() => {
                    format!("no header names a column {}: give its number", quoted(name))
                }
                [] => format!("no column is called {}{}", quoted(name), self.choices()),
                _ => format!("several columns are called {}: give a number", quoted(name)),
            },
        };
        Err(self.fault(cause))
    }

    /// The column that has one of `names`, if any has.
    fn only(&self, names: &[&str], option: &str) -> Result<Option<usize>, Fault> {
        match meaning(self.names, names)[..] {
            [first, second, ..] => {
                let [first, second] = [first + 1, second + 1];
                let cause = format!("column {first} or {second} may be meant: give {option}");
                Err(self.fault(cause + &self.choices()))
            }
            ref found => Ok(found.first().copied()),
        }
    }

    fn choices(&self) -> String {
        const MOST: usize = 20;
        let names: Vec<String> = self.names.iter().take(MOST).map(|name| quoted(name)).collect();
        if names.is_empty() {
            String::new()
        } else {
            format!(" (the header has {})", names.join(", "))
        }
    }

    fn fault(&self, cause: String) -> Fault {
        Fault::at(self.line, cause)
    }
}

fn matching(names: &[&str], matches: impl Fn(&str) -> bool) -> Vec<usize> {
    (0..names.len()).filter(|&column| matches(names[column])).collect()
}

fn meaning(names: &[&str], keywords: &[&str]) -> Vec<usize> {
    let has_letter = |name: &str| name.bytes().any(|byte| byte.is_ascii_alphabetic());
    matching(names, |name| has_letter(name) && keywords.contains(&keyword(name).as_str()))
}

/// The columns that match a name most closely: exactly, or but for case, or but for units.
fn called(names: &[&str], wanted: &str) -> Vec<usize> {
    let spellings: [fn(&str) -> String; 3] = [cell_text, str::to_lowercase, keyword];
    let mut matches = spellings.iter().map(|spell| {
        let wanted = spell(wanted.trim());
        matching(names, |name| !wanted.is_empty() && spell(name) == wanted)
    });
    matches.find(|columns| !columns.is_empty()).unwrap_or_default()
}
