//! Triangle's files: `.node`, `.poly`, `.ele` and `.area` in; those and five more out.

mod fields;
mod load;
mod node;
mod read;
mod records;
pub mod rows;
mod write;

pub use load::{Loader, with_suffix};
pub use node::has_vertex_list;
pub(super) use node::{NodeReader, find_vertex_list};
pub use read::{Contents, Parts, Regions};
pub use write::{FileKind, Listing};

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::text::Input;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(4000))]

        #[test]
        fn any_text_gives_whole_lists_or_a_fault_with_its_line(
            header in "[0-3]( 2( [0-2] [01])?)?",
            body in "(\n?[0-2] [0-2] [0-2]|\n[01]\n|[-,;.\"#=é\u{2212}]|0x|p|e9|nan|9{10}){0,30}",
        ) {
            let file = Input { name: String::new(), text: format!("{header}\n{body}") };
            let node = Input { name: String::new(), text: "1\n0 0 0".into() };
            let mut loader = Loader::new(1);
            let parts = Parts { checks_ends: false, regions: Regions::Optional };
            let poly = loader.poly(&file, parts, || Ok(node));
            if poly.is_ok() {
                let Contents { points, point_attributes: table, .. } = &loader.contents;
                prop_assert_eq!(table.values.len(), points.len() * table.width);
                prop_assert!(points.as_flattened().iter().all(|value| value.is_finite()));
            }
            let errors = [poly.err(), loader.ele(&file).err(), loader.area(&file).err()];
            prop_assert!(errors.iter().flatten().all(|error| error.fault.line.is_some()));
        }
    }
}
