//! Reading one number, the same in every locale.

use super::{Fault, quoted};

/// Why a word is not a usable number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberError {
    /// It is something else, such as a name in a header.
    NotANumber,
    /// It spells NaN or infinity.
    NotFinite,
    /// It is too large for its type.
    Overflow,
}

impl NumberError {
    /// The fault of `word` on `line`.
    pub fn at(self, line: usize, word: &str) -> Fault {
        let cause = match self {
            Self::NotANumber => "is not a number",
            Self::NotFinite => "is not a finite number",
            Self::Overflow => "is too large",
        };
        Fault::at(line, format!("{} {cause}", quoted(word)))
    }
}

/// Reads a whole word as the nearest finite double. Takes C's decimal forms, Fortran's `1.0D+00`,
/// and the minus sign of Unicode.
#[inline]
pub fn parse_real(word: &str) -> Result<f64, NumberError> {
    match word.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        _ => parse_unusual_real(word),
    }
}

#[cold]
fn parse_unusual_real(word: &str) -> Result<f64, NumberError> {
    let plain = word.replace('\u{2212}', "-").replace(['D', 'd'], "e");
    match plain.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        Ok(_) if plain.contains(|letter: char| letter.is_ascii_digit()) => {
            Err(NumberError::Overflow)
        }
        Ok(_) => Err(NumberError::NotFinite),
        Err(_) => Err(NumberError::NotANumber),
    }
}

#[cfg(test)]
mod tests {
    use super::NumberError::*;
    use super::*;

    #[test]
    fn reals_in_every_spelling() {
        for word in ["-12.5", "-0012.50", "-1.25D+01", "-.125d2", "\u{2212}125e\u{2212}1"] {
            assert_eq!(parse_real(word), Ok(-12.5), "{word}");
        }
        assert_eq!(parse_real("+1."), Ok(1.0));
        let refused = ["", "1,5", "d", "NaN", "-inf", "1e999", "1D999"].map(parse_real);
        let causes = [NotANumber, NotANumber, NotANumber, NotFinite, NotFinite, Overflow, Overflow];
        assert_eq!(refused, causes.map(Err));
    }
}
