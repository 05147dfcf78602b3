//! Text from the input, as it stands in a picture.

/// XML has no way at all to write most control characters, so they are replaced.
pub fn escape(text: &str) -> String {
    let is_banned = |letter| matches!(letter, ..'\t' | '\u{b}'..' ' | '\u{fffe}' | '\u{ffff}');
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(is_banned, "\u{fffd}")
}

/// A generous width in pixels, since the viewer chooses the font.
pub fn text_width(text: &str) -> f64 {
    let width = |letter: char| match letter {
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '\u{1100}'.. => 12.0,
        _ if letter.is_uppercase() || !letter.is_ascii() => 9.5,
        _ => 7.7,
    };
    text.chars().map(width).sum()
}

pub fn shortened(text: &str, width: f64) -> String {
    match text.char_indices().find(|&(end, _)| text_width(&text[..end]) > width - 12.0) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
