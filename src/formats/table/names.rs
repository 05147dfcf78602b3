//! What the name of a column or a field means. Names are matched by their words.

use super::vocabulary::{COUNTER, FILLERS, HEIGHT, OTHER_QUANTITIES, PLANE, UNITS, has};
use deunicode::deunicode;
use heck::ToSnakeCase;

/// A name, cut into words in lower case and without accents.
#[derive(Default)]
pub struct Name {
    /// `x` for `X (m)`, `x_m` and `POINT_X`; `site` and `lng` for `siteLng`.
    pub telling: Vec<String>,
    /// With units, fillers and what is in brackets.
    pub all: Vec<String>,
    /// Only punctuation parts its words.
    is_spelt_out: bool,
}

impl Name {
    pub fn new(name: &str) -> Self {
        /// Anything longer is prose.
        const LONGEST: usize = 100;
        const MOST_GAPS: usize = 12;
        let is_prose = || name.bytes().filter(|&it| it == b' ' || it == b'_').count() > MOST_GAPS;
        if name.len() > LONGEST || !name.contains(char::is_alphabetic) || is_prose() {
            return Self::default();
        }
        let name = deunicode(&name.replace('°', " "));
        let (mut outside, all) = (words(name.split(['(', '[']).next().unwrap_or("")), words(&name));
        // Where nothing else is said, as in `Coordinate (X)`, the brackets count.
        if outside.iter().all(|word| has(FILLERS, word)) {
            outside.clone_from(&all);
        }
        let is_telling = |word: &&String| !has(UNITS, word) && !has(FILLERS, word);
        let telling: Vec<_> = outside.iter().filter(is_telling).cloned().collect();
        let is_spelt_out =
            name.split(is_gap).filter(|piece| !piece.is_empty()).count() == all.len();
        Self { telling: if telling.is_empty() { outside } else { telling }, all, is_spelt_out }
    }

    /// Whether it says one word of `list`, and no more.
    pub fn is(&self, list: &str) -> bool {
        matches!(&self.telling[..], [word] if has(list, word))
    }

    /// The same, and in a spelling that leaves no doubt.
    pub fn is_plainly(&self, list: &str) -> bool {
        self.is_spelt_out && self.is(list)
    }

    pub fn mentions(&self, list: &str) -> bool {
        self.all.iter().any(|word| has(list, word))
    }

    pub fn is_other_quantity(&self) -> bool {
        self.telling.iter().any(|word| has(OTHER_QUANTITIES, word))
    }

    /// Whether it calls its column a number of the row, as `id` and `stop_id` do.
    pub fn is_counter(&self) -> bool {
        let is_telling = |word: &&String| word.parse::<u8>().is_err();
        self.telling.iter().rfind(is_telling).is_some_and(|word| has(COUNTER, word))
    }

    /// Which of the lists of words for z it is in, if it says no more.
    pub fn height_rank(&self) -> Option<usize> {
        HEIGHT.iter().position(|list| self.is(list))
    }

    /// Its other words, if one is a word for z.
    pub fn beside_height(&self) -> Option<String> {
        let is_height = |word: &String| HEIGHT.iter().any(|list| has(list, word));
        let others = self.telling.iter().filter(|word| !is_height(word)).map(|word| &word[..]);
        (self.telling.iter().any(is_height) && !self.is_other_quantity()).then(|| others.collect())
    }
}

/// `deunicode` spells Cyrillic's soft sign as an apostrophe.
fn is_gap(letter: char) -> bool {
    !letter.is_ascii_alphanumeric() && letter != '\''
}

/// Words end at punctuation, at a change of case, and between letters and digits.
fn words(name: &str) -> Vec<String> {
    let mut words = Vec::new();
    for piece in name.split(is_gap) {
        let lower = piece.to_ascii_lowercase().replace('\'', "");
        if PLANE.as_flattened().iter().chain(&HEIGHT).any(|list| has(list, &lower)) {
            words.push(lower);
            continue;
        }
        for part in piece.to_snake_case().split('_') {
            let runs = part.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
            words.extend(runs.map(|run| String::from_utf8_lossy(run).into()));
        }
    }
    words
}

/// Whether a cell belongs in a row under the header: a unit, a width as in USGS's `16s`, or a rule.
pub fn is_unit(cell: &str) -> bool {
    let bare = cell.trim_matches(['(', ')', '[', ']']).to_lowercase();
    let is_width = cell.strip_suffix(['s', 'n', 'd']).is_some_and(|it| it.parse::<u8>().is_ok());
    let is_rule = cell.len() > 2 && cell.bytes().all(|byte| b"-=_:".contains(&byte));
    let mut words = bare.split([' ', '_']);
    let is_measure = words.next().is_some_and(|it| it == "°" || has(UNITS, it) || it == "decimal");
    is_width || is_rule || (is_measure && words.all(|it| has("east north e n degrees", it)))
}
