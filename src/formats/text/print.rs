//! Writing numbers, byte for byte as C's `printf` does.

use std::io::{Result, Write};

/// The most significant digits that tell doubles apart.
const MAX_PRECISION: usize = 17;

/// Writes `%*d`: right-aligned in at least `width` columns.
#[inline]
pub fn write_integer(out: &mut impl Write, value: impl itoa::Integer, width: usize) -> Result<()> {
    write_padded(out, itoa::Buffer::new().format(value).as_bytes(), width)
}

/// Writes `%*.*g`, for a `precision` from 1 to 17.
pub fn write_real(out: &mut impl Write, value: f64, precision: usize, width: usize) -> Result<()> {
    const ROOM: usize = 32;
    let mut text = [0; ROOM];
    let mut rest = &mut text[..];
    spell(&mut rest, value, precision.clamp(1, MAX_PRECISION))?;
    let length = ROOM - rest.len();
    write_padded(out, &text[..length], width)
}

#[inline]
fn write_padded(out: &mut impl Write, text: &[u8], width: usize) -> Result<()> {
    (text.len()..width).try_for_each(|_| out.write_all(b" "))?;
    out.write_all(text)
}

fn spell(out: &mut impl Write, value: f64, precision: usize) -> Result<()> {
    if value.is_sign_negative() {
        out.write_all(b"-")?;
    }
    if value == 0.0 {
        return out.write_all(b"0");
    }
    if !value.is_finite() {
        return out.write_all(if value.is_nan() { b"nan" } else { b"inf" });
    }
    let (digits, exponent) = round_quickly(value.abs(), precision)
        .unwrap_or_else(|| round_slowly(value.abs(), precision));
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(digits);
    if !(-4..precision as i32).contains(&exponent) {
        write_with_point(out, digits, 1)?;
        write!(out, "e{exponent:+03}")
    } else if exponent < 0 {
        out.write_all(&b"0.000"[..(1 - exponent) as usize])?;
        out.write_all(digits.trim_end_matches('0').as_bytes())
    } else {
        write_with_point(out, digits, exponent as usize + 1)
    }
}

fn write_with_point(out: &mut impl Write, digits: &str, before_point: usize) -> Result<()> {
    let (whole, fraction) = digits.split_at(before_point);
    out.write_all(whole.as_bytes())?;
    match fraction.trim_end_matches('0') {
        "" => Ok(()),
        fraction => out.write_all(b".").and_then(|()| out.write_all(fraction.as_bytes())),
    }
}

/// The powers of five whose product with 53 bits fits in 128.
const POWERS_OF_FIVE: [u128; 33] = {
    let mut powers = [1; 33];
    let mut index = 1;
    while index < powers.len() {
        powers[index] = 5 * powers[index - 1];
        index += 1;
    }
    powers
};

/// Rounds a positive value to `precision` digits, ties to even, and gives the power of ten of the
/// first. Declines values too small or large to be scaled exactly in 128 bits.
fn round_quickly(value: f64, precision: usize) -> Option<(u64, i32)> {
    let significand = u128::from((value.to_bits() & ((1 << 52) - 1)) | (1 << 52));
    let binary_exponent = (value.to_bits() >> 52) as i32 - 1023;
    let limit = POWERS_OF_FIVE[precision] << precision;
    // The fraction is log10(2), so this is the exponent or one less.
    let mut exponent = (binary_exponent * 78913) >> 18;
    loop {
        let scale = precision as i32 - 1 - exponent;
        let scaled = significand * POWERS_OF_FIVE.get(usize::try_from(scale).ok()?)?;
        let digits = match 52 - binary_exponent - scale {
            shift @ ..=0 => scaled << -shift,
            shift => {
                let (whole, rest) = (scaled >> shift, scaled & ((1 << shift) - 1));
                whole + u128::from(rest + (whole & 1) > 1 << (shift - 1))
            }
        };
        if digits < limit {
            return Some((digits as u64, exponent));
        }
        exponent += 1;
    }
}

#[cold]
fn round_slowly(value: f64, precision: usize) -> (u64, i32) {
    let text = format!("{value:.*e}", precision - 1).replace('.', "");
    let parts = text.split_once('e');
    let rounded = parts.and_then(|(digits, power)| digits.parse().ok().zip(power.parse().ok()));
    rounded.expect("a finite double is formatted as digits and an exponent")
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn reals_are_spelt_as_in_c() {
        for (value, precision, expected) in [
            (0.0, 16, "     0"),
            (-0.0, 16, "    -0"),
            (0.1, 17, "0.10000000000000001"),
            (0.1, 16, "   0.1"),
            (2.5, 1, "     2"),
            (0.375, 2, "  0.38"),
            (999.96, 4, "  1000"),
            (9999.6, 4, " 1e+04"),
            (-0.0001234, 3, "-0.000123"),
            (0.00001234, 3, "1.23e-05"),
            (1250.0, 2, "1.2e+03"),
            (1e16, 17, "10000000000000000"),
            (5e-324, 17, "4.9406564584124654e-324"),
            (f64::MIN, 17, "-1.7976931348623157e+308"),
            (f64::INFINITY, 6, "   inf"),
        ] {
            let mut text = Vec::new();
            write_real(&mut text, value, precision, 6).unwrap();
            assert_eq!(String::from_utf8(text).unwrap(), expected);
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(20_000))]

        #[test]
        fn both_roundings_agree(
            bits in 1u64..1 << 53, dropped in 0..53u32, power in -170..70i32, precision in 1..=17usize,
        ) {
            let value = ((bits >> dropped) | 1) as f64 * 2f64.powi(power);
            let quick = round_quickly(value, precision);
            prop_assert!(quick.is_none_or(|quick| quick == round_slowly(value, precision)));
        }
    }
}
