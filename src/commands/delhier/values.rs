//! The values of options, from their text.

use crate::Rectangle;
use crate::formats::table::{Column, DecimalMark, Delimiter};
use crate::formats::text::number::parse_real;

type Parsed<T> = Result<T, &'static str>;

pub fn column(text: &str) -> Parsed<Column> {
    match text.parse::<usize>() {
        Ok(number) => number.checked_sub(1).map(Column::Index).ok_or("columns count from 1"),
        Err(_) => Ok(Column::Name(text.into())),
    }
}

pub fn delimiter(text: &str) -> Parsed<Delimiter> {
    match text.as_bytes() {
        b"tab" | b"\t" | br"\t" => Ok(Delimiter::Byte(b'\t')),
        b"space" | b" " => Ok(Delimiter::Blanks),
        &[mark] if mark.is_ascii_punctuation() && !b"\"+-.".contains(&mark) => {
            Ok(Delimiter::Byte(mark))
        }
        _ => Err("expected tab, space, or one punctuation mark that is no part of a number"),
    }
}

pub fn decimal_mark(text: &str) -> Parsed<DecimalMark> {
    match text {
        "point" | "." => Ok(DecimalMark::Point),
        "comma" | "," => Ok(DecimalMark::Comma),
        _ => Err("expected point or comma"),
    }
}

pub fn angle(text: &str) -> Parsed<f64> {
    let angle = parse_real(text).ok().filter(|angle| (0.0..=60.0).contains(angle));
    angle.ok_or("expected degrees from 0 to 60, such as 28.5")
}

pub fn positive(text: &str) -> Parsed<f64> {
    parse_real(text).ok().filter(|&size| size > 0.0).ok_or("expected a number above 0, such as 0.5")
}

/// Bytes, with units that are powers of 1024.
pub fn size(text: &str) -> Parsed<usize> {
    const LEAST: f64 = (32 << 20) as f64;
    let text = text.to_ascii_uppercase();
    let text = text.strip_suffix("IB").or(text.strip_suffix('B')).unwrap_or(&text);
    let with_unit = |(unit, power)| Some((text.strip_suffix(unit)?, 1024_f64.powi(power)));
    let (number, unit) = "KMGT".chars().zip(1..).find_map(with_unit).unwrap_or((text, 1.0));
    let bytes = parse_real(number.trim()).ok().map(|number| number * unit);
    let bytes = bytes.filter(|&bytes| bytes >= LEAST).map(|bytes| bytes as isize as usize);
    bytes.ok_or("expected a size of at least 32M, such as 200M or 1.5G")
}

/// The columns of x, y and any z.
#[derive(Clone, Copy, Debug)]
pub struct Order {
    pub plane: [usize; 2],
    pub z: Option<usize>,
}

pub fn order(text: &str) -> Parsed<Order> {
    const EXPECTED: &str = "expected a letter for each column, as in PNEZD: E or X once, \
        N or Y once, Z or H at most once, and P, D or _ for the others";
    let letters: Vec<_> = text.to_ascii_uppercase().chars().filter(|&it| it != ',').collect();
    let places =
        |known: &str| Vec::from_iter((0..letters.len()).filter(|&at| known.contains(letters[at])));
    let is_sound = places("EXNYZHPD_").len() == letters.len();
    match (&places("EX")[..], &places("NY")[..], &places("ZH")[..]) {
        (&[x], &[y], z @ ([] | [_])) if is_sound => {
            Ok(Order { plane: [x, y], z: z.first().copied() })
        }
        _ => Err(EXPECTED),
    }
}

pub fn class(text: &str) -> Parsed<u8> {
    match text {
        "ground" => Ok(2),
        _ => text.parse().or(Err("expected numbers from 0 to 255, such as 2,9, or ground")),
    }
}

pub fn extent(text: &str) -> Parsed<Rectangle<f64>> {
    let numbers: Result<Vec<_>, _> = text.split(',').map(|word| parse_real(word.trim())).collect();
    match numbers.as_deref() {
        Ok(&[left, bottom, right, top]) if left < right && bottom < top => {
            Ok(Rectangle { low: [left, bottom], high: [right, top] })
        }
        _ => Err("expected the least x and y and then the greatest, such as 0,0,800,600"),
    }
}
