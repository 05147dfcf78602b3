//! Lists that are kept on disk, for input that is larger than memory.

use bytemuck::{Pod, cast_slice, cast_slice_mut};
use std::fs::File;
use std::io::{Read, Result, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::Arc;

/// What a spool holds in memory, and what each of its readers does.
pub const BUFFER_BYTES: usize = 32 << 10;

/// A list that grows at its end. Its file has no name, so the system removes it however the
/// process ends. A short list needs no file.
#[derive(Debug)]
pub struct Spool<T> {
    folder: Arc<Path>,
    file: Option<File>,
    /// The number of items in the file. Those in `tail` follow them.
    stored: usize,
    tail: Vec<T>,
}

impl<T: Pod> Spool<T> {
    const BATCH: usize = BUFFER_BYTES / size_of::<T>();

    pub fn new(folder: &Arc<Path>) -> Self {
        Self { folder: folder.clone(), file: None, stored: 0, tail: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.stored + self.tail.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn push(&mut self, item: T) -> Result<()> {
        if self.tail.len() == self.tail.capacity() {
            self.make_room()?;
        }
        self.tail.push(item);
        Ok(())
    }

    pub fn extend(&mut self, items: &[T]) -> Result<()> {
        items.iter().try_for_each(|&item| self.push(item))
    }

    pub fn set(&mut self, index: usize, item: T) -> Result<()> {
        match &self.file {
            Some(file) if index < self.stored => {
                at::<T>(file, index)?.write_all(cast_slice(&[item]))
            }
            _ => {
                self.tail[index - self.stored] = item;
                Ok(())
            }
        }
    }

    /// The items, from the first.
    pub fn items(&self) -> Items<'_, T> {
        Items { spool: self, batch: Vec::new().into_iter(), next_batch: 0 }
    }

    pub fn to_vec(&self) -> Result<Vec<T>> {
        self.read(0, self.len())
    }

    fn read(&self, first: usize, count: usize) -> Result<Vec<T>> {
        let mut items = bytemuck::zeroed_vec(count);
        let (stored, others) = items.split_at_mut(count.min(self.stored.saturating_sub(first)));
        if let Some(file) = &self.file {
            at::<T>(file, first)?.read_exact(cast_slice_mut(stored))?;
        }
        others.copy_from_slice(&self.tail[first.saturating_sub(self.stored)..][..others.len()]);
        Ok(items)
    }

    #[cold]
    fn make_room(&mut self) -> Result<()> {
        if self.tail.is_empty() {
            self.tail.reserve_exact(Self::BATCH);
            return Ok(());
        }
        let file = match &mut self.file {
            Some(file) => file,
            absent => absent.insert(tempfile::tempfile_in(&self.folder)?),
        };
        at::<T>(file, self.stored)?.write_all(cast_slice(&self.tail))?;
        self.stored += self.tail.len();
        self.tail.clear();
        Ok(())
    }
}

fn at<T>(mut file: &File, index: usize) -> Result<&File> {
    file.seek(SeekFrom::Start(index as u64 * size_of::<T>() as u64)).map(|_| file)
}

/// Reads a spool in order.
#[derive(Debug)]
pub struct Items<'a, T> {
    spool: &'a Spool<T>,
    batch: std::vec::IntoIter<T>,
    next_batch: usize,
}

impl<T: Pod> Items<'_, T> {
    #[cold]
    fn refill(&mut self) -> Option<Result<T>> {
        let count = Spool::<T>::BATCH.min(self.spool.len() - self.next_batch);
        match self.spool.read(self.next_batch, count) {
            Ok(items) => self.batch = items.into_iter(),
            Err(error) => return Some(Err(error)),
        }
        self.next_batch += count;
        self.batch.next().map(Ok)
    }
}

impl<T: Pod> Iterator for Items<'_, T> {
    type Item = Result<T>;

    #[inline]
    fn next(&mut self) -> Option<Result<T>> {
        self.batch.next().map(Ok).or_else(|| self.refill())
    }
}
