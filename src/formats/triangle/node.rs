//! A list of vertices in a text that comes in blocks.

use super::read::{Contents, Vertices};
use super::records::{Doubt, Records};
use crate::formats::text::{Fault, Text};

/// Lends the records of one block after another.
struct Blocks<'a> {
    text: Text<'a>,
    /// The bytes of the block that have been read, and the number of the last line in them.
    read: usize,
    line: usize,
    doubts: Vec<Doubt>,
}

impl<'a> Blocks<'a> {
    /// Starts before the header, as [`Records::new`] does.
    fn new(text: &Text<'a>) -> Result<Self, Fault> {
        let start = || Self { text: text.clone(), read: 0, line: 0, doubts: Vec::new() };
        let mut blocks = start();
        loop {
            match blocks.with(|records| records.pass_titles())? {
                Some(true) => return Ok(blocks),
                None if !blocks.text.is_last() => {}
                _ => return Ok(start()),
            }
        }
    }

    /// Calls `read` with at least one record, if the text has another.
    fn with<T>(&mut self, read: impl FnOnce(&mut Records) -> T) -> Result<T, Fault> {
        while !Records::at(&self.text.block()[self.read..], 0).has_more() && self.text.advance(0)? {
            (self.read, self.line) = (0, self.text.line() - 1);
        }
        let (block, doubts) = (self.text.block(), std::mem::take(&mut self.doubts));
        let mut records =
            Records::within(&block[self.read..], self.line, self.text.bytes_after(), doubts);
        let outcome = read(&mut records);
        let (unread, line) = records.place();
        (self.read, self.line, self.doubts) = (block.len() - unread, line, records.into_doubts());
        Ok(outcome)
    }
}

/// Reads a `.node` file, a few vertices at a time.
pub struct NodeReader<'a> {
    blocks: Blocks<'a>,
    vertices: Vertices,
    /// Of the next vertex.
    index: usize,
}

impl<'a> NodeReader<'a> {
    /// Reads the header.
    pub fn new(text: &Text<'a>, contents: &mut Contents) -> Result<Self, Fault> {
        let mut blocks = Blocks::new(text)?;
        let vertices = blocks.with(|records| {
            let list = records.list("vertices")?;
            contents.read_vertex_header(records, list)
        })??;
        Ok(Self { blocks, vertices, index: 0 })
    }

    pub fn has_more(&self) -> bool {
        self.index < self.vertices.list.count
    }

    /// Adds up to `most` vertices to `contents`.
    pub fn read(&mut self, contents: &mut Contents, most: usize) -> Result<(), Fault> {
        let end = self.vertices.list.count.min(self.index.saturating_add(most));
        self.blocks.with(|records| {
            while self.index < end && !records.awaits_block() {
                contents.read_vertex(records, self.vertices, self.index)?;
                self.index += 1;
            }
            Ok(())
        })?
    }

    /// The first doubt about a field, and any about lines left over.
    pub fn finish(mut self) -> Result<Vec<Doubt>, Fault> {
        self.blocks.with(|records| records.finish(self.vertices.list))?;
        Ok(self.blocks.doubts)
    }
}

/// Recognises a `.node` or `.poly` file by its header and its vertices numbered in order, which a
/// table of points does not have by chance. Tells whether more lists follow.
pub fn find_vertex_list(text: &Text) -> Result<Option<bool>, Fault> {
    let mut blocks = Blocks::new(text)?;
    let list = blocks.with(|records| {
        let list = records.list("vertices").ok().filter(|list| list.count >= 3)?;
        records.optional_integer().ok()?.filter(|&dimension| dimension == 2).map(|_| list)
    })?;
    let Some(list) = list else { return Ok(None) };
    let (mut index, mut base) = (0, None);
    while index < list.count {
        let in_order = blocks.with(|records| {
            while index < list.count && !records.awaits_block() {
                records.labelled_item(list, index).ok()?;
                let label = usize::try_from(records.optional_integer().ok()??).ok()?;
                label.checked_sub(index).filter(|&it| it <= 1 && it == *base.get_or_insert(it))?;
                records.point().ok()?;
                index += 1;
            }
            Some(())
        })?;
        if in_order.is_none() {
            return Ok(None);
        }
    }
    blocks.with(|records| Some(records.has_more()))
}

/// As `find_vertex_list`, for a text in memory.
pub fn has_vertex_list(text: &str) -> Option<bool> {
    find_vertex_list(&Text::whole(text)).ok()?
}
