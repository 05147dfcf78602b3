//! Points in a table: CSV, TSV or columns parted by blanks, as people and spreadsheets save them.
//! The first rows show how the table is laid out, and every row is then held to that.

mod angle_columns;
mod angles;
mod by_name;
mod columns;
mod counter;
mod delimiter;
mod doubts;
mod head;
mod header;
mod layout;
mod names;
mod notation;
mod pairs;
mod point;
mod read;
mod rows;
mod settings;
mod vocabulary;

pub use crate::formats::text::number::DecimalMark;
pub(super) use columns::names_coordinates;
pub(super) use delimiter::CANDIDATES;
pub(super) use head::hold_first_rows;
pub(super) use names::Name;
pub(super) use read::read_points;
pub use read::read_table;
pub(super) use rows::{Row, Rows, cell_text};
pub use settings::{Column, Delimiter, Settings};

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
                Ok(data) => {
                    let count = data.points().len();
                    let heights = &data.lists.point_attributes.values;
                    prop_assert!(count <= lines);
                    prop_assert!([0, count].contains(&heights.len()));
                    prop_assert!(data.points().as_flattened().iter().all(|it| it.is_finite()));
                }
                Err(fault) => prop_assert!((1..=lines.max(1)).contains(&fault.line.unwrap_or(1))),
            }
        }
    }
}
