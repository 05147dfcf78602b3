//! Decoding a file piece by piece, to the same text that it gives as a whole.

use super::error::Fault;
use super::input::{BYTE_ORDER_MARK, DAMAGED_UTF_16, END_OF_FILE, RECORD_SEPARATOR};
use super::input::{evident_encoding, refuse_foreign, tidy};
use crate::formats::limits::{LINE_BYTES, long_line};
use crate::formats::store::Store;
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

/// A cursor in a file of text. A piece may end anywhere between two letters.
#[derive(Clone, Debug)]
pub struct Pieces {
    store: Store,
    position: u64,
    encoding: &'static Encoding,
    drops_separators: bool,
    /// The letter before `position`.
    last: Option<char>,
}

impl Pieces {
    /// Reads all of `store` once, to find its encoding and whatever shows that it is no text. Also
    /// gives the length of the text. JSON has no limit on its lines.
    pub fn new(store: Store, is_json: bool) -> Result<(Self, u64), Fault> {
        let start = store.read(0, 4096).map_err(Fault::unreadable)?;
        refuse_foreign(&start)?;
        let encoding = evident_encoding(&start).unwrap_or(UTF_8);
        let drops_separators = is_json && start.first() == Some(&RECORD_SEPARATOR);
        let mut pieces = Self { store, position: 0, encoding, drops_separators, last: None };
        let mut length = pieces.clone().measure(!is_json)?;
        if length.is_none() && encoding == UTF_8 {
            pieces.encoding = WINDOWS_1252;
            length = pieces.clone().measure(!is_json)?;
        }
        Ok((pieces, length.ok_or_else(|| Fault::whole(DAMAGED_UTF_16))?))
    }

    pub fn is_at_end(&self) -> bool {
        self.position == self.store.size()
    }

    pub fn read(&mut self) -> Result<String, Fault> {
        self.decode()?.ok_or_else(|| Fault::whole("the file changed while it was read"))
    }

    /// Nothing if the file is in another encoding.
    fn measure(mut self, limits_lines: bool) -> Result<Option<u64>, Fault> {
        let (mut length, mut line_ends, mut line_start) = (0, 0, 0);
        while !self.is_at_end() {
            let in_file =
                |fault: Fault| Fault { line: fault.line.map(|line| line_ends + line), ..fault };
            let Some(piece) = self.decode().map_err(in_file)? else { return Ok(None) };
            line_start = piece.rfind('\n').map_or(line_start, |at| length + at as u64);
            length += piece.len() as u64;
            line_ends += count_line_ends(&piece);
            if limits_lines && length - line_start > LINE_BYTES as u64 {
                return Err(Fault::at(line_ends + 1, long_line()));
            }
        }
        Ok(Some(length))
    }

    /// Nothing if the piece is in another encoding. A fault's line is counted within the piece.
    fn decode(&mut self) -> Result<Option<String>, Fault> {
        let decoded = decode_block(&self.store, &mut self.position, self.encoding)?;
        let Some(mut piece) = decoded else { return Ok(None) };
        if self.drops_separators {
            piece = piece.replace(char::from(RECORD_SEPARATOR), "");
        }
        // What these two mean depends on what follows them, so they are seen again.
        let repeated = self.last.filter(|&last| last == '\r' || last == END_OF_FILE);
        if let Some(letter) = repeated {
            piece.insert(0, letter);
        }
        self.last = piece.chars().rfind(|&letter| letter != BYTE_ORDER_MARK);
        let old_ends = usize::from(repeated == Some('\r'));
        let shifted = |fault: Fault| Fault { line: fault.line.map(|it| it - old_ends), ..fault };
        let mut piece = tidy(piece).map_err(shifted)?;
        piece.drain(..old_ends);
        Ok(Some(piece))
    }
}

/// Whether all of `store` from `position` on is UTF-8.
pub fn is_utf8(store: &Store, mut position: u64) -> Result<bool, Fault> {
    while position < store.size() {
        if decode_block(store, &mut position, UTF_8)?.is_none() {
            return Ok(false);
        }
    }
    Ok(true)
}

pub fn count_line_ends(text: &str) -> usize {
    // Sums that fit a byte let the compiler test many bytes at once.
    let in_chunk = |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(byte == b'\n')).sum::<u8>();
    text.as_bytes().chunks(128).map(|chunk| usize::from(in_chunk(chunk))).sum()
}

/// Decodes the whole letters of the block at `position`, and moves past them.
fn decode_block(
    store: &Store,
    position: &mut u64,
    encoding: &'static Encoding,
) -> Result<Option<String>, Fault> {
    /// The most bytes that a letter may have before the cut.
    const CUT: usize = 3;
    let bytes = store.read(*position, store.block_bytes()).map_err(Fault::unreadable)?;
    Ok((bytes.len().saturating_sub(CUT).max(1)..=bytes.len()).rev().find_map(|end| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[..end])?;
        *position += end as u64;
        Some(text.into_owned())
    }))
}
