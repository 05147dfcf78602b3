//! The bytes of a file, in memory or on disk, to be read from any place and more than once.

use std::borrow::Cow;
use std::fs::File;
use std::io::{BufReader, ErrorKind, Read, Result, Seek, SeekFrom};
use std::sync::Arc;

/// The most that is read at a time. The least is enough for a letter in any encoding.
const BLOCK_BYTES: std::ops::RangeInclusive<usize> = 4..=128 << 10;

/// No real header is longer.
const START_BYTES: usize = 1 << 20;

/// A clone shares the bytes.
#[derive(Clone, Debug)]
pub enum Store {
    Memory(Arc<Vec<u8>>),
    Disk { file: Arc<File>, size: u64, block_bytes: usize },
}

impl Store {
    pub fn in_memory(bytes: Vec<u8>) -> Self {
        Self::Memory(Arc::new(bytes))
    }

    /// A block of it will have at most `most_bytes`.
    pub fn on_disk(file: File, most_bytes: usize) -> Result<Self> {
        let block_bytes = most_bytes.clamp(*BLOCK_BYTES.start(), *BLOCK_BYTES.end());
        Ok(Self::Disk { size: file.metadata()?.len(), file: Arc::new(file), block_bytes })
    }

    pub fn size(&self) -> u64 {
        match self {
            Self::Memory(bytes) => bytes.len() as u64,
            Self::Disk { size, .. } => *size,
        }
    }

    /// How much to read at a time.
    pub fn block_bytes(&self) -> usize {
        match self {
            Self::Memory(_) => *BLOCK_BYTES.end(),
            Self::Disk { block_bytes, .. } => *block_bytes,
        }
    }

    /// So many bytes from `position` on, or as many as there are.
    pub fn read(&self, position: u64, count: usize) -> Result<Cow<'_, [u8]>> {
        let position = position.min(self.size());
        let count = (self.size() - position).min(count as u64) as usize;
        match self {
            Self::Memory(bytes) => Ok(bytes[position as usize..][..count].into()),
            Self::Disk { file, .. } => {
                let (mut file, mut bytes) = (&**file, vec![0; count]);
                file.seek(SeekFrom::Start(position))?;
                file.read_exact(&mut bytes)?;
                Ok(bytes.into())
            }
        }
    }

    /// Enough to hold any header.
    pub fn start(&self) -> Result<Cow<'_, [u8]>> {
        self.read(0, if matches!(self, Self::Memory(_)) { usize::MAX } else { START_BYTES })
    }

    pub fn into_bytes(self) -> Result<Vec<u8>> {
        match self {
            Self::Memory(bytes) => Ok(Arc::unwrap_or_clone(bytes)),
            stored => stored.read(0, usize::MAX).map(Cow::into_owned),
        }
    }

    pub fn reader(&self) -> BufReader<Reader> {
        self.reader_with_header(Vec::new())
    }

    /// A reader that finds `header` in place of the first bytes.
    pub fn reader_with_header(&self, header: Vec<u8>) -> BufReader<Reader> {
        let reader = Reader { store: self.clone(), header, position: 0 };
        BufReader::with_capacity(self.block_bytes().min(16 << 10), reader)
    }
}

/// Reads a [`Store`], at a position of its own.
#[derive(Debug)]
pub struct Reader {
    store: Store,
    header: Vec<u8>,
    position: u64,
}

impl Read for Reader {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        let count = if self.position < self.header.len() as u64 {
            (&self.header[self.position as usize..]).read(buffer)?
        } else {
            (&*self.store.read(self.position, buffer.len())?).read(buffer)?
        };
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for Reader {
    fn seek(&mut self, target: SeekFrom) -> Result<u64> {
        let position = match target {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(step) => self.position.checked_add_signed(step),
            SeekFrom::End(step) => self.store.size().checked_add_signed(step),
        };
        self.position = position.ok_or(ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
