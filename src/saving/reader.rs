//! Reading fields and lists from the front of some bytes, and never past their end.

use super::fields::{Field, check};
use crate::error::{Error, Result};
use std::marker::PhantomData;

/// The values of a flag, for [`Reader::choice`].
pub const FLAG: [bool; 2] = [false, true];

pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    /// Runs `read`, which must use all of `bytes`.
    pub fn whole<T>(bytes: &'a [u8], read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut reader = Self(bytes);
        let value = read(&mut reader)?;
        check(reader.0.is_empty()).map(|()| value)
    }

    #[inline]
    pub fn bytes(&mut self, count: u64) -> Result<&'a [u8]> {
        let front = usize::try_from(count).ok().and_then(|count| self.0.split_off(..count));
        front.ok_or(Error::BadBytes)
    }

    #[inline]
    pub fn field<T: Field>(&mut self) -> Result<T> {
        self.bytes(T::SIZE as u64).map(T::read)
    }

    /// One of `choices`, by its place among them.
    pub fn choice<T: Copy>(&mut self, choices: &[T]) -> Result<T> {
        choices.get(self.field::<u32>()? as usize).copied().ok_or(Error::BadBytes)
    }

    /// A count, and so many items.
    pub fn list<T: Field>(&mut self) -> Result<List<'a, T>> {
        let count = self.field()?;
        self.items(count)
    }

    #[inline]
    fn items<T: Field>(&mut self, count: u32) -> Result<List<'a, T>> {
        Ok(List { bytes: self.bytes(u64::from(count) * T::SIZE as u64)?, item: PhantomData })
    }
}

/// Items that are known to be there, and are decoded on demand.
#[derive(Clone, Copy)]
pub struct List<'a, T> {
    bytes: &'a [u8],
    item: PhantomData<T>,
}

impl<'a, T: Field> List<'a, T> {
    #[inline]
    pub fn len(self) -> usize {
        self.bytes.len() / T::SIZE
    }

    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + Clone {
        self.bytes.chunks_exact(T::SIZE).map(T::read)
    }

    #[inline]
    pub fn get(self, index: usize) -> Option<T> {
        self.bytes.get(index * T::SIZE..(index + 1) * T::SIZE).map(T::read)
    }

    /// Splits off the first `count` items.
    #[inline]
    pub fn take(&mut self, count: u32) -> Result<Self> {
        let mut reader = Reader(self.bytes);
        let front = reader.items(count)?;
        self.bytes = reader.0;
        Ok(front)
    }

    /// Splits off the first item.
    #[inline]
    pub fn next(&mut self) -> Result<T> {
        Ok(T::read(self.take(1)?.bytes))
    }
}
