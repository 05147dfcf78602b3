//! Rewriting the rows of a spreadsheet as numbers between spaces.

use crate::formats::text::number::{Evidence, evidence, may_have_decimal_comma, starts_as_number};
use crate::formats::text::{Fault, quoted};

/// The same lines without quotes and separators, and with points for decimal commas.
///
/// A comma inside a word is a decimal mark if something else separates that line's numbers:
/// `1,5;2` and `1,5 2` are one and a half and two, while `1,5` alone is one and five.
pub fn without_punctuation(text: &str) -> Result<String, Fault> {
    let (mut plain, mut marks) = (String::with_capacity(text.len()), Marks::default());
    let is_separator = |letter: char| letter.is_whitespace() || ";\"'".contains(letter);
    for (line, content) in (1..).zip(text.split('\n')) {
        let data = content.split('#').next().unwrap_or(content);
        let words = data.split(is_separator).map(|word| word.trim_matches(','));
        let words = words.filter(|word| !word.is_empty());
        let numbers = words.clone().take_while(|word| starts_as_number(word)).count();
        for (place, word) in words.enumerate() {
            let is_number = place < numbers;
            let has_one_mark = word.matches(['.', ',']).count() == 1;
            if is_number && numbers > 1 && has_one_mark && may_have_decimal_comma(word) {
                marks.note_comma(line, word, data.contains(';'));
                plain.push_str(&word.replace(',', "."));
            } else {
                marks.has_point |= is_number && word.contains('.');
                plain.extend(word.chars().map(|letter| if letter == ',' { ' ' } else { letter }));
            }
            plain.push(' ');
        }
        plain.push('\n');
    }
    marks.check().map(|()| plain)
}

/// The evidence on what the commas inside numbers mean.
#[derive(Default)]
struct Marks<'a> {
    first_comma: Option<(usize, &'a str)>,
    has_certain_comma: bool,
    has_point: bool,
}

impl<'a> Marks<'a> {
    fn note_comma(&mut self, line: usize, word: &'a str, has_semicolons: bool) {
        self.first_comma.get_or_insert((line, word));
        let could_group_thousands = matches!(evidence(word), Evidence::Suggests(_));
        self.has_certain_comma |= has_semicolons || !could_group_thousands;
    }

    fn check(&self) -> Result<(), Fault> {
        let Some((line, word)) = self.first_comma else { return Ok(()) };
        let doubt = match (self.has_point, self.has_certain_comma) {
            (true, _) => "other numbers have a decimal point",
            (false, false) => "it may mark decimals or thousands",
            (false, true) => return Ok(()),
        };
        let fix = "write numbers with a decimal point and no grouping";
        Err(Fault::at(line, format!("the comma in {} is ambiguous: {doubt}; {fix}", quoted(word))))
    }
}
