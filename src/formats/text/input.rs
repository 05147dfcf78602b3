//! From a file's bytes to text, whatever saved it.

use super::error::{Fault, FileError};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::io::Read;
use std::path::Path;

/// What starts each record in a sequence of JSON texts (RFC 8142).
pub const RECORD_SEPARATOR: u8 = 0x1e;

/// DOS ends a file with Ctrl-Z.
pub const END_OF_FILE: char = '\x1a';

pub const BYTE_ORDER_MARK: char = '\u{feff}';

pub const DAMAGED_UTF_16: &str = "this is not text, or it is damaged UTF-16";

/// A decoded file.
#[derive(Debug)]
pub struct Input {
    /// The path, or `<stdin>`, for messages.
    pub name: String,
    /// Its lines end in `\n` alone.
    pub text: String,
}

impl Input {
    /// Reads a file, or standard input for `None`.
    pub fn read(path: Option<&Path>) -> Result<Self, FileError> {
        let name = path.map_or("<stdin>".into(), |path| path.display().to_string());
        let bytes = path.map_or_else(read_standard_input, std::fs::read);
        let bytes = bytes.map_err(|error| FileError::io(&name, "read", &error))?;
        Self::of(name, bytes)
    }

    /// Decodes the bytes of a file.
    pub fn of(name: String, bytes: Vec<u8>) -> Result<Self, FileError> {
        let text = decode(bytes).map_err(|fault| fault.in_file(&name))?;
        Ok(Self { name, text })
    }
}

fn read_standard_input() -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    std::io::stdin().lock().read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Decodes UTF-8, UTF-16 or a legacy code page, and ends every line with `\n` alone. UTF-8 stays
/// in the memory that it came in.
pub fn decode(bytes: Vec<u8>) -> Result<String, Fault> {
    refuse_foreign(&bytes)?;
    let text = match evident_encoding(&bytes) {
        Some(encoding) if encoding != UTF_8 => encoding
            .decode_without_bom_handling_and_without_replacement(&bytes)
            .ok_or_else(|| Fault::whole(DAMAGED_UTF_16))?
            .into_owned(),
        // Code pages agree on digits and punctuation, so a wrong guess only misspells words.
        _ => String::from_utf8(bytes).unwrap_or_else(|error| {
            WINDOWS_1252.decode_with_bom_removal(error.as_bytes()).0.into()
        }),
    };
    tidy(text)
}

/// Decodes the start of a file, which may end within a letter, well enough to tell its format.
pub fn preview(start: &[u8]) -> Result<String, Fault> {
    refuse_foreign(start)?;
    tidy(evident_encoding(start).unwrap_or(UTF_8).decode(start).0.into())
}

pub fn evident_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes))
}

pub fn refuse_foreign(start: &[u8]) -> Result<(), Fault> {
    let kind = match start {
        [0x1f, 0x8b, ..] => "compressed with gzip",
        [b'P', b'K', 3, 4, ..] => "a zip archive or a spreadsheet",
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "UTF-32",
        _ => return Ok(()),
    };
    Err(Fault::whole(format!("this is {kind}; plain text in UTF-8 is needed")))
}

/// Numbers in UTF-16 have a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes[..bytes.len().min(4096)].as_chunks::<2>();
    let is_high = |side: usize| {
        let is_latin = |unit: &&[u8; 2]| unit[side] == 0 && unit[1 - side] != 0;
        2 * units.iter().filter(is_latin).count() > units.len()
    };
    is_high(1).then_some(UTF_16LE).or_else(|| is_high(0).then_some(UTF_16BE))
}

/// Ends every line with `\n` alone, drops marks that are no text, and refuses control bytes.
pub fn tidy(mut text: String) -> Result<String, Fault> {
    text.truncate(text.trim_end_matches(END_OF_FILE).len());
    if !has_byte(&text, |byte| is_binary(byte) | (byte == b'\r') | !byte.is_ascii()) {
        return Ok(text);
    }
    // Files that were joined have byte-order marks in the middle too.
    if !text.is_ascii() {
        text.retain(|letter| letter != BYTE_ORDER_MARK);
    }
    let mut bytes = text.into_bytes();
    end_lines_alike(&mut bytes);
    if let Some(place) = bytes.iter().position(|&byte| is_binary(byte)) {
        let line = 1 + bytes[..place].iter().filter(|&&byte| byte == b'\n').count();
        let cause = format!("this is not text: it holds the control byte {:#04x}", bytes[place]);
        return Err(Fault::at(line, cause));
    }
    String::from_utf8(bytes).map_err(|error| Fault::whole(error.to_string()))
}

/// Leaves early only between blocks, so that the compiler tests many bytes at once.
fn has_byte(text: &str, test: impl Fn(u8) -> bool) -> bool {
    let in_block = |block: &[u8]| block.iter().fold(false, |found, &byte| found | test(byte));
    text.as_bytes().chunks(4096).any(in_block)
}

fn is_binary(byte: u8) -> bool {
    (byte < b' ') & !(b'\t'..=b'\r').contains(&byte)
}

fn end_lines_alike(bytes: &mut Vec<u8>) {
    let mut follows_return = false;
    bytes.retain_mut(|byte| {
        let is_second_half = follows_return && *byte == b'\n';
        follows_return = *byte == b'\r';
        if follows_return {
            *byte = b'\n';
        }
        !is_second_half
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(order).collect()
        };
        for bytes in [
            "é 1\n2\n".into(),
            "\u{feff}é 1\r\n\u{feff}2\r\n\x1a".into(),
            b"\xe9 1\r2\r".into(),
            utf16("é 1\r\n2\r\n", u16::to_le_bytes),
            utf16("é 1\n2\n", u16::to_be_bytes),
            utf16("\u{feff}é 1\n2\n", u16::to_le_bytes),
            utf16("\u{feff}é 1\n2\n", u16::to_be_bytes),
        ] {
            assert_eq!(decode(bytes).as_deref(), Ok("é 1\n2\n"));
        }
    }

    #[test]
    fn binary_data_is_refused_with_its_line() {
        assert_eq!(decode(b"1 2\r\n3 \0 4".into()).unwrap_err().line, Some(2));
    }
}
