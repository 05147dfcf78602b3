//! The numbers on one line of Triangle's files, which may have words and punctuation about them.

use crate::formats::text::number::{DecimalMark, NumberError, may_have_decimal_comma, parse_real};
use crate::formats::text::{Fault, quoted};

/// A number, and the word that held it.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub value: f64,
    pub word: &'a str,
    /// A word without a number that was passed over to reach it.
    pub passed: Option<&'a str>,
}

/// What is left of a line.
#[derive(Default)]
pub struct Fields<'a> {
    rest: &'a str,
    line: usize,
    /// Semicolons part the fields, so that a comma is a decimal mark.
    has_decimal_commas: bool,
    /// A word such as `0,5`. It is a fault only if it is reached, since it may be in a remark.
    unclear: Option<&'a str>,
}

impl<'a> Fields<'a> {
    /// Takes a line without its comment.
    pub fn new(text: &'a str, line: usize) -> Self {
        let mut fields = Self { rest: text, line, ..Self::default() };
        if text.as_bytes().contains(&b',') {
            let before_semicolon = text.trim_end_matches([';', ' ', '\t']).split_once(';');
            fields.has_decimal_commas =
                before_semicolon.is_some_and(|(start, _)| !start.contains(", "));
            fields.unclear = word_with_unclear_comma(text).filter(|_| !fields.has_decimal_commas);
        }
        fields
    }

    /// Passes over a label, whose value does not count.
    pub fn skip(&mut self) {
        while self.word().is_some_and(|(word, _)| !has_digit(word)) {}
    }

    /// The next number, which need not be finite.
    #[inline]
    pub fn next(&mut self) -> Result<Option<Field<'a>>, Fault> {
        let mut passed = None;
        while let Some((word, marks_before)) = self.word() {
            if let Some(unclear) = self.unclear.filter(|unclear| unclear.as_ptr() <= word.as_ptr())
            {
                let advice = "write a decimal point, or put a space after the comma";
                let cause = format!("{} may be one number or two: {advice}", quoted(unclear));
                return Err(Fault::at(self.line, cause));
            }
            if marks_before > 1 {
                let cause = format!("the field before {} is empty", quoted(word));
                return Err(Fault::at(self.line, cause));
            }
            let value = parse_real(word).map(Some).or_else(|_| number_within(word));
            match value.map_err(|error| error.at(self.line, word))? {
                Some(value) => return Ok(Some(Field { value, word, passed })),
                None => passed = Some(word),
            }
        }
        Ok(None)
    }

    /// The next word, and the number of commas or semicolons before it.
    #[inline]
    fn word(&mut self) -> Option<(&'a str, usize)> {
        let is_mark = |byte: u8| byte == b';' || (byte == b',' && !self.has_decimal_commas);
        let is_gap = |&byte: &u8| byte <= b' ' || is_mark(byte);
        let bytes = self.rest.as_bytes();
        let start = bytes.iter().position(|byte| !is_gap(byte))?;
        let end = bytes[start..].iter().position(is_gap).map_or(bytes.len(), |end| start + end);
        let marks = bytes[..start].iter().filter(|&&byte| is_mark(byte)).count();
        let word = &self.rest[start..end];
        self.rest = &self.rest[end..];
        Some((word, marks))
    }
}

/// Whether a text holds a digit, as every record does.
pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// Finds the like of `0,5` on a line whose fields are otherwise parted by blanks alone.
fn word_with_unclear_comma(text: &str) -> Option<&str> {
    let words = text.split_ascii_whitespace().take_while(|word| !word.ends_with(','));
    words.skip(1).find(|word| may_have_decimal_comma(word))
}

/// The number in a word such as `x=1.5m`. What surrounds it must not change its meaning.
#[cold]
fn number_within(word: &str) -> Result<Option<f64>, NumberError> {
    let word = &word.replace('\u{2212}', "-");
    if !has_digit(word) {
        return Ok(word.rsplit('=').next().and_then(|name| name.trim_matches('"').parse().ok()));
    }
    let is_part = |letter: char| letter.is_ascii_digit() || letter == '.' || letter == ',';
    let number = word.trim_start_matches(|letter| !is_part(letter) && !matches!(letter, '+' | '-'));
    if let Some(value) = hexadecimal(number) {
        return if value.is_finite() { Ok(Some(value)) } else { Err(NumberError::Overflow) };
    }
    let before = &word[..word.len() - number.len()];
    let (number, after) = number.split_at(number.trim_end_matches(|end| !is_part(end)).len());
    let is_stray_sign = |letter: char| !letter.is_ascii() && !letter.is_alphabetic();
    let is_cut_by_comma = word.matches('"').count() == 1;
    if before.trim().contains(is_stray_sign) || after.contains('-') || is_cut_by_comma {
        return Err(NumberError::NotANumber);
    }
    let value = match number.contains(',') {
        true => DecimalMark::Comma.parse(number, &mut String::new()),
        false => parse_real(number),
    };
    value.map(Some)
}

/// Reads C's `0x10` and `-0x1.8p3`.
fn hexadecimal(word: &str) -> Option<f64> {
    let sign = if word.starts_with('-') { -1.0 } else { 1.0 };
    let word = word.strip_prefix(['+', '-']).unwrap_or(word).to_ascii_lowercase();
    let body = word.strip_prefix("0x")?;
    let (digits, power) = body.split_once('p').unwrap_or((body, "0"));
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
    let significand = u128::from_str_radix(&format!("{whole}{fraction}"), 16).ok()?;
    let places = i16::try_from(fraction.len()).ok()?;
    let power = i32::from(power.parse::<i16>().ok()?) - 4 * i32::from(places);
    // In two steps, since the power alone may be out of range where the product is not.
    Some(sign * significand as f64 * 2f64.powi(power / 2) * 2f64.powi(power - power / 2))
}
