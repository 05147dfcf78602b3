//! Writing fields, lists and sections. The same calls first measure the bytes, and then fill them.

use super::fields::Field;
use crate::error::Result;
use std::marker::PhantomData;

/// The four letters that name a section.
pub type Tag = [u8; 4];

pub struct Writer<'a> {
    /// The bytes still to fill. Absent while measuring.
    rest: Option<&'a mut [u8]>,
    /// Of all so far.
    pub length: u64,
}

/// Room for a known number of items.
pub struct Room<'a, T> {
    rest: &'a mut [u8],
    item: PhantomData<T>,
}

impl<T: Field> Room<'_, T> {
    #[inline(always)]
    pub fn push(&mut self, item: T) {
        item.write(self.rest.split_off_mut(..T::SIZE).expect("the items were counted"));
    }
}

impl<'a> Writer<'a> {
    pub fn new(bytes: Option<&'a mut [u8]>) -> Self {
        Self { rest: bytes, length: 0 }
    }

    fn room<T: Field>(&mut self, count: usize) -> Option<Room<'a, T>> {
        self.length += count as u64 * T::SIZE as u64;
        let rest = self.rest.as_mut()?.split_off_mut(..count * T::SIZE);
        Some(Room { rest: rest.expect("the bytes were measured"), item: PhantomData })
    }

    pub fn field<T: Field>(&mut self, value: T) {
        self.room(1).into_iter().for_each(|mut room| room.push(value));
    }

    /// The place of `value` among `choices`.
    pub fn choice<T: PartialEq>(&mut self, value: T, choices: &[T]) {
        let place = choices.iter().position(|choice| *choice == value);
        self.field(place.expect("every choice has a number") as u32);
    }

    /// Starts a list. While measuring there is no room, so the items need not be found.
    pub fn start_list<T: Field>(&mut self, count: usize) -> Option<Room<'a, T>> {
        self.field(count as u32);
        self.room(count)
    }

    /// A list of `count` items, which are not asked for while measuring.
    pub fn list<T: Field>(&mut self, count: usize, items: impl Iterator<Item = T>) {
        if let Some(mut room) = self.start_list(count) {
            items.for_each(|item| room.push(item));
        }
    }

    pub fn section(&mut self, tag: Tag, write: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.field(u32::from_le_bytes(tag));
        let (room, start) = (self.room(1), self.length);
        write(self)?;
        room.into_iter().for_each(|mut room| room.push(self.length - start));
        Ok(())
    }
}
