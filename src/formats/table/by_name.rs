//! Choosing among the names of a header, and saying when that is a guess.

use super::columns::{Columns, Shape};
use super::pairs::{Fit, Pair, find_pairs};
use super::vocabulary::{HEIGHT, PLAIN_FAMILIES, PLANE};
use crate::formats::text::Fault;

impl Shape<'_> {
    fn holds_numbers(&self, column: usize) -> bool {
        self.numeric.binary_search(&column).is_ok()
    }

    /// The columns that the header names as x and y. One of them may be `given`.
    pub(super) fn best_pair(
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
    pub(super) fn choose_z(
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
}
