//! Degrees with minutes and seconds, and the letters of hemispheres.

/// A longitude or a latitude.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Angle {
    /// Negative to the west and to the south.
    pub degrees: f64,
    /// 0 if it says E or W, and 1 if it says N or S.
    pub axis: Option<usize>,
    /// It cannot be a name such as `N1`, a time such as `10:30`, or a slope such as `12°`.
    pub is_evident: bool,
}

/// The axis and the sign that a letter stands for. `O` is east in German and west in French.
pub fn hemisphere(letter: &str) -> Option<(usize, f64)> {
    [("E", (0, 1.0)), ("W", (0, -1.0)), ("N", (1, 1.0)), ("S", (1, -1.0))]
        .into_iter()
        .find_map(|(known, meaning)| (letter == known).then_some(meaning))
}

/// Degrees from their whole part, minutes and seconds, of which only the last may have a fraction.
pub fn sexagesimal(parts: &[f64]) -> Option<f64> {
    let (first, smaller) = parts.split_first()?;
    let is_whole = |part: &f64| part.fract() == 0.0;
    let is_sound = smaller.iter().all(|part| (0.0..=60.0).contains(part))
        && parts[..smaller.len()].iter().all(is_whole);
    let fraction = smaller.iter().rev().fold(0.0, |sum, part| (sum + part) / 60.0);
    (is_sound && first.abs() <= 360.0).then_some((first.abs() + fraction).copysign(*first))
}

/// Reads the like of `44°17'12.5"N`, `W 93 11.75`, `44d17m12.5s`, `-93:11:45` and `44.5N`.
pub fn parse_angle(cell: &str) -> Option<Angle> {
    const DEGREE_SIGNS: [char; 3] = ['°', 'º', '˚'];
    let lettered = [
        cell.split_at_checked(1),
        cell.split_at_checked(cell.len().checked_sub(1)?).map(|(a, b)| (b, a)),
    ];
    let lettered =
        lettered.into_iter().flatten().find_map(|(it, rest)| Some((hemisphere(it)?, rest)));
    let (side, rest) = lettered.map_or((None, cell), |(side, rest)| (Some(side), rest.trim()));
    let unsigned = rest.strip_prefix(['-', '\u{2212}']).filter(|_| side.is_none());
    let sign = side.map_or(if unsigned.is_some() { -1.0 } else { 1.0 }, |(_, sign)| sign);
    let (mut rest, mut parts) = (unsigned.unwrap_or(rest), Vec::new());
    // A dash parts the numbers only where a letter shows that this is no date.
    let gaps = if side.is_some() { " :-" } else { " :" };
    for marks in ["°º˚d", "'′’m", "\"″”'’s"] {
        let length = rest.find(|it: char| !it.is_ascii_digit() && it != '.' && it != ',');
        let (number, after) = rest.split_at(length.unwrap_or(rest.len()));
        parts.push(number.replace(',', ".").parse().ok()?);
        rest = after.trim_start_matches(|mark| marks.contains(mark) || gaps.contains(mark));
        if rest.is_empty() {
            let has_sign = cell.contains(DEGREE_SIGNS);
            let is_marked = has_sign || side.is_some() || cell.contains([':', 'd']);
            let decimals = number.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len());
            let may_be_name = !has_sign && cell.starts_with(char::is_alphabetic);
            let is_fine = parts.len() > 1 || decimals > if may_be_name { 2 } else { 0 };
            let has_dashes_alone = !has_sign && parts.len() < 3 && cell.contains('-');
            return is_marked.then_some(Angle {
                degrees: sign * sexagesimal(&parts)?,
                axis: side.map(|(axis, _)| axis),
                is_evident: is_fine && (has_sign || side.is_some()) && !has_dashes_alone,
            });
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_gives_the_same_angle() {
        for cell in [
            "93°11'15\"W",
            "93° 11′ 15.0″ W",
            "W93°11.25'",
            "W 93 11 15",
            "93-11-15W",
            "-93:11:15",
            "-93d11m15s",
            "-93º11'15''",
            "93,1875°W",
            "93.1875W",
        ] {
            assert_eq!(parse_angle(cell).map(|angle| angle.degrees), Some(-93.1875), "{cell}");
        }
        assert_eq!(parse_angle("-0°30'").map(|angle| angle.degrees), Some(-0.5));
    }

    #[test]
    fn other_text_is_no_angle() {
        for cell in ["", "N", "1 2", "2024-05-12", "20°C", "44°61'", "44.5°30'", "-44°N", "44°O"]
        {
            assert_eq!(parse_angle(cell), None, "{cell}");
        }
        for cell in ["N1", "10:30", "12°", "S1-2", "E2.1"] {
            assert_eq!(parse_angle(cell).map(|angle| angle.is_evident), Some(false), "{cell}");
        }
    }
}
