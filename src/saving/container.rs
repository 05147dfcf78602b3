//! What is around the sections: a header before them, and a checksum after.

use super::fields::{Field, check};
use super::reader::Reader;
use super::writer::{Tag, Writer};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;

/// The first byte is no character of ASCII, so no text is mistaken for a mesh.
const MAGIC: u64 = u64::from_le_bytes(*b"\x89DELHIER");
const VERSION: u32 = 1;

pub const OPTIONS: Tag = *b"OPTS";
pub const VERTICES: Tag = *b"VERT";
pub const RANKS: Tag = *b"RANK";
pub const SEGMENTS: Tag = *b"SEGM";
pub const POLYGONS: Tag = *b"POLY";
pub const REGIONS: Tag = *b"REGN";
pub const CHANGES: Tag = *b"CHNG";
pub const PARENTS: Tag = *b"PRNT";
pub const GOALS: Tag = *b"GOAL";
pub const NOTES: Tag = *b"NOTE";
pub const LENGTHS: Tag = *b"LENG";
pub const AREAS: Tag = *b"AREA";

const KNOWN: [Tag; 12] = [
    OPTIONS, VERTICES, RANKS, SEGMENTS, POLYGONS, REGIONS, CHANGES, PARENTS, GOALS, NOTES, LENGTHS,
    AREAS,
];

/// Writes the header, the `sections` and the checksum, and returns the length of all.
/// Without `bytes` it only measures.
pub fn write<C: Coordinate>(
    mut bytes: Option<&mut [u8]>,
    sections: impl FnOnce(&mut Writer) -> Result<()>,
) -> Result<u64> {
    let length = bytes.as_ref().map_or(0, |bytes| bytes.len() as u64);
    let mut writer = Writer::new(bytes.as_deref_mut());
    writer.field(((MAGIC, length), [VERSION, C::IS_FLOAT.into()]));
    sections(&mut writer)?;
    let length = writer.length + u32::SIZE as u64;
    if let Some((body, checksum)) = bytes.and_then(|bytes| bytes.split_last_chunk_mut()) {
        *checksum = crc32fast::hash(body).to_le_bytes();
    }
    Ok(length)
}

/// The contents of each known section that is there.
pub struct Sections<'a>([Option<&'a [u8]>; KNOWN.len()]);

impl<'a> Sections<'a> {
    pub fn of<C: Coordinate>(bytes: &'a [u8]) -> Result<Self> {
        let (body, checksum) = bytes.split_last_chunk().ok_or(Error::BadBytes)?;
        let mut reader = Reader(body);
        check(reader.field::<[u64; 2]>()? == [MAGIC, bytes.len() as u64])?;
        // This comes first, so that damage is not taken for a later version or another kind.
        check(crc32fast::hash(body) == u32::from_le_bytes(*checksum))?;
        match reader.field::<[u32; 2]>()? {
            [VERSION, kind] if kind == u32::from(C::IS_FLOAT) => {}
            [VERSION, 0 | 1] => return Err(Error::WrongCoordinates),
            [0 | VERSION, _] => return Err(Error::BadBytes),
            _ => return Err(Error::NewerFormat),
        }
        let mut sections = [None; KNOWN.len()];
        while !reader.0.is_empty() {
            let (tag, length): (u32, u64) = reader.field()?;
            let (tag, contents) = (tag.to_le_bytes(), reader.bytes(length)?);
            match KNOWN.iter().position(|&known| known == tag) {
                Some(place) => check(sections[place].replace(contents).is_none())?,
                None if tag[0].is_ascii_uppercase() => return Err(Error::NewerFormat),
                None => check(tag[0].is_ascii_lowercase())?,
            }
        }
        Ok(Self(sections))
    }

    pub fn contents(&self, tag: Tag) -> Option<&'a [u8]> {
        self.0[KNOWN.iter().position(|&known| known == tag)?]
    }

    pub fn has(&self, tag: Tag) -> bool {
        self.contents(tag).is_some()
    }

    /// Runs `read` on all of a section, if that is there.
    pub fn optional<T>(
        &self,
        tag: Tag,
        read: impl FnOnce(&mut Reader<'a>) -> Result<T>,
    ) -> Result<Option<T>> {
        self.contents(tag).map(|contents| Reader::whole(contents, read)).transpose()
    }

    pub fn required<T>(
        &self,
        tag: Tag,
        read: impl FnOnce(&mut Reader<'a>) -> Result<T>,
    ) -> Result<T> {
        self.optional(tag, read)?.ok_or(Error::BadBytes)
    }
}
