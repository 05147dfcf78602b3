//! A text that is read in blocks. One that is in memory is a single block, so that each format
//! needs only one reader.

use super::error::Fault;
use super::pieces::{Pieces, count_line_ends};
use crate::formats::store::Store;
use std::borrow::Cow;
use std::ops::Range;

/// A cursor in a text whose lines end in `\n`. A clone reads on by itself.
#[derive(Clone, Debug)]
pub struct Text<'a> {
    /// The block, and the start of the next.
    held: Cow<'a, str>,
    block: Range<usize>,
    /// The number of the line that the block starts in.
    line: usize,
    /// What every block but the last ends with.
    end_mark: char,
    /// The rest of the file, unless all of it is held.
    pieces: Option<Pieces>,
    bytes_after: u64,
}

impl<'a> Text<'a> {
    pub fn whole(text: &'a str) -> Self {
        let (held, block) = (text.into(), 0..text.len());
        Self { held, block, line: 1, end_mark: '\n', pieces: None, bytes_after: 0 }
    }

    /// Its blocks end with a line. JSON may be all one line, so its blocks end with a comma.
    pub fn stored(store: Store, is_json: bool) -> Result<Self, Fault> {
        let (pieces, bytes_after) = Pieces::new(store, is_json)?;
        let end_mark = if is_json { ',' } else { '\n' };
        let mut text = Self { end_mark, pieces: Some(pieces), bytes_after, ..Self::whole("") };
        text.advance(0)?;
        Ok(text)
    }

    #[inline]
    pub fn block(&self) -> &str {
        &self.held[self.block.clone()]
    }

    /// The number of the line that the block starts in.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The number of the line at a place in the block.
    pub fn line_at(&self, place: usize) -> usize {
        self.line + count_line_ends(&self.block()[..place])
    }

    /// The block reaches to the end of the text.
    pub fn is_last(&self) -> bool {
        self.pieces.is_none()
    }

    /// The length of the text after the block.
    pub fn bytes_after(&self) -> usize {
        usize::try_from(self.bytes_after).unwrap_or(usize::MAX)
    }

    /// Leaves only the last `unread` bytes in the block.
    pub fn keep(&mut self, unread: usize) {
        self.line = self.line_at(self.block.len() - unread);
        self.block.start = self.block.end - unread;
    }

    /// Moves to the next block, which starts with the last `unread` bytes of this one. False, and
    /// no move, if this one is the last.
    pub fn advance(&mut self, unread: usize) -> Result<bool, Fault> {
        let Some(mut pieces) = self.pieces.take() else { return Ok(false) };
        self.keep(unread);
        let held = self.held.to_mut();
        held.drain(..self.block.start);
        // A block that is handed back doubles, so that a long record is not read again too often.
        let mut end = unread;
        while end <= 2 * unread && !pieces.is_at_end() {
            let piece = pieces.read()?;
            end = piece.rfind(self.end_mark).map_or(end, |at| held.len() + at + 1);
            held.push_str(&piece);
        }
        self.pieces = Some(pieces).filter(|pieces| !pieces.is_at_end());
        self.block = 0..if self.pieces.is_some() { end } else { held.len() };
        self.bytes_after = self.bytes_after.saturating_sub((self.block.end - unread) as u64);
        Ok(true)
    }

    /// Makes the block longer, until it has `length` bytes or is the last.
    pub fn widen(&mut self, length: usize) -> Result<(), Fault> {
        while self.block.len() < length && self.advance(self.block.len())? {}
        Ok(())
    }

    /// All of a stored text. Nothing for one that is borrowed, since its owner has that.
    pub fn into_whole(mut self) -> Result<Option<String>, Fault> {
        self.widen(usize::MAX)?;
        Ok(if let Cow::Owned(text) = self.held { Some(text) } else { None })
    }
}
