//! Points in a table: CSV, TSV or columns parted by blanks, as people and spreadsheets save them.
//! The first rows show how the table is laid out, and every row is then held to that.

mod columns;
mod delimiter;
mod layout;
mod names;
mod notation;
mod read;
mod rows;

pub use crate::formats::text::number::DecimalMark;
pub use columns::Column;
pub use read::read_table;
pub use rows::Delimiter;

/// What the user has said about a table. The rest is found from the text.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub delimiter: Option<Delimiter>,
    pub decimal_mark: Option<DecimalMark>,
    /// Lines at the top to pass over unread.
    pub skip_lines: usize,
    pub x: Option<Column>,
    pub y: Option<Column>,
    pub z: Option<Column>,
    pub no_z: bool,
    pub label: Option<Column>,
    /// The format says that x, y and z are the first columns of numbers.
    pub is_xyz: bool,
    /// Count the rows that hold no point, and go on.
    pub skip_bad_rows: bool,
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(4000))]

        #[test]
        fn any_text_gives_finite_points_or_a_fault_within_it(
            text in "([0-9]{1,4}|[-,;.\"# \t\n|(é]|[, ][0-9]|[0-9]\n|x|y|z|m|sep=|nan){0,40}",
            skip_bad_rows: bool,
        ) {
            let lines = text.lines().count();
            match read_table(&text, &Settings { skip_bad_rows, ..Settings::default() }) {
                Ok(survey) => {
                    prop_assert!(survey.points.len() <= lines);
                    prop_assert!([0, survey.points.len()].contains(&survey.heights.len()));
                    prop_assert!(survey.points.as_flattened().iter().all(|it| it.is_finite()));
                }
                Err(fault) => prop_assert!((1..=lines.max(1)).contains(&fault.line.unwrap_or(1))),
            }
        }
    }
}
