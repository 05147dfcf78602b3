//! Points in a table: CSV, TSV or columns parted by blanks, as people and spreadsheets save them.
//! The first rows show how the table is laid out, and every row is then held to that.

mod columns;
mod delimiter;
mod layout;
mod names;
mod notation;
mod read;
mod rows;
mod settings;

pub use crate::formats::text::number::DecimalMark;
pub use read::read_table;
pub use rows::Delimiter;
pub use settings::{Column, Settings};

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
