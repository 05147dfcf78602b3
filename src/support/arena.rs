//! Records with small, reused ids, whose changes can be taken back.

use crate::error::{Error, Result};
use crate::support::memory;

pub const NO_ID: u32 = u32::MAX;

#[derive(Clone, Copy)]
enum Entry<T> {
    Live(T),
    Free { next: u32 },
}

impl<T> Entry<T> {
    fn live(self) -> Option<T> {
        match self {
            Self::Live(item) => Some(item),
            Self::Free { .. } => None,
        }
    }
}

#[derive(Clone, Copy)]
struct Tally {
    entries: usize,
    live: usize,
    first_free: u32,
}

pub struct Arena<T> {
    entries: Vec<Entry<T>>,
    now: Tally,
    committed: Tally,
    /// What the entries that existed at the last commit held before each change since.
    undo: Vec<(u32, Entry<T>)>,
}

impl<T> Default for Arena<T> {
    fn default() -> Self {
        let empty = Tally { entries: 0, live: 0, first_free: NO_ID };
        Self { entries: Vec::new(), now: empty, committed: empty, undo: Vec::new() }
    }
}

impl<T: Copy> Arena<T> {
    /// An arena of `live` records, which `make` gives by rising id, and of the `free` ids, in the
    /// order in which they will return. It has yet to be committed.
    pub fn with_free(
        live: usize,
        free: impl DoubleEndedIterator<Item = u32> + ExactSizeIterator,
        mut make: impl FnMut(u32) -> Result<T>,
    ) -> Result<Self> {
        const UNLISTED: u32 = NO_ID - 1;
        let (mut entries, mut first_free) = (Vec::new(), NO_ID);
        let limit = i32::try_from(live + free.len()).or(Err(Error::BadBytes))? as usize;
        memory::extend_to(&mut entries, limit, Entry::Free { next: UNLISTED })?;
        for id in free.rev() {
            let Some(Entry::Free { next: next @ UNLISTED }) = entries.get_mut(id as usize) else {
                return Err(Error::BadBytes);
            };
            *next = std::mem::replace(&mut first_free, id);
        }
        for (id, entry) in (0..).zip(&mut entries) {
            if matches!(entry, Entry::Free { next: UNLISTED }) {
                *entry = Entry::Live(make(id)?);
            }
        }
        Ok(Self { entries, now: Tally { entries: limit, live, first_free }, ..Self::default() })
    }

    /// The free ids, in the order in which they will return.
    pub fn free(&self) -> impl Iterator<Item = u32> {
        let mut id = self.now.first_free;
        std::iter::from_fn(move || match self.entries.get(id as usize)? {
            Entry::Free { next } => Some(std::mem::replace(&mut id, *next)),
            Entry::Live(_) => None,
        })
    }

    /// Every id is below this.
    pub fn limit(&self) -> usize {
        self.entries.len()
    }

    pub fn array(&mut self) -> &mut dyn memory::Array {
        &mut self.entries
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { entries: memory::copy(&self.entries)?, undo: Vec::new(), ..*self })
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.entries)
    }

    pub fn len(&self) -> usize {
        self.now.live
    }

    pub fn reserve(&mut self, additional: usize) -> Result<()> {
        memory::grow_to(&mut self.entries, self.now.live.saturating_add(additional))
    }

    #[inline]
    pub fn get(&self, id: u32) -> Option<T> {
        self.entries.get(id as usize)?.live()
    }

    /// The record of an id that is known to be in use.
    #[inline]
    pub fn at(&self, id: u32) -> T {
        self.get(id).expect("the id is in use")
    }

    pub fn iter(&self) -> impl Iterator<Item = (u32, T)> + Clone {
        (0..).zip(&self.entries).filter_map(|(id, entry)| Some((id, entry.live()?)))
    }

    /// For changes that cannot be taken back. Nothing has changed since the last commit.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.entries.iter_mut().filter_map(|entry| match entry {
            Entry::Live(item) => Some(item),
            Entry::Free { .. } => None,
        })
    }

    #[inline(always)]
    pub fn add(&mut self, item: T) -> Result<u32> {
        let mut id = self.now.first_free;
        if let Some(&Entry::Free { next }) = self.entries.get(id as usize) {
            self.set(id, item)?;
            self.now.first_free = next;
        } else {
            id = i32::try_from(self.entries.len()).map_err(|_| Error::OutOfMemory)? as u32;
            memory::push(&mut self.entries, Entry::Live(item))?;
            self.now.entries += 1;
        }
        self.now.live += 1;
        Ok(id)
    }

    #[inline(always)]
    pub fn set(&mut self, id: u32, item: T) -> Result<()> {
        self.replace(id, Entry::Live(item))
    }

    pub fn remove(&mut self, id: u32) -> Result<()> {
        self.replace(id, Entry::Free { next: self.now.first_free })?;
        (self.now.first_free, self.now.live) = (id, self.now.live - 1);
        Ok(())
    }

    /// Removes a record for good, and returns it. Nothing has changed since the last commit.
    pub fn discard(&mut self, id: u32) -> T {
        let item = self.at(id);
        self.entries[id as usize] = Entry::Free { next: self.now.first_free };
        (self.now.first_free, self.now.live) = (id, self.now.live - 1);
        self.committed = self.now;
        item
    }

    /// The old and new record of each change since the last commit, if no id changed twice.
    pub fn changes(&self) -> impl Iterator<Item = (Option<T>, Option<T>)> {
        let appended =
            self.entries[self.committed.entries..].iter().map(|entry| (None, entry.live()));
        self.undo.iter().map(|&(id, old)| (old.live(), self.get(id))).chain(appended)
    }

    #[inline]
    pub fn commit(&mut self) {
        self.committed = self.now;
        memory::recycle(&mut self.undo);
    }

    pub fn roll_back(&mut self) {
        self.undo.iter().rev().for_each(|&(id, old)| self.entries[id as usize] = old);
        self.entries.truncate(self.committed.entries);
        self.now = self.committed;
        self.commit();
    }

    #[inline(always)]
    fn replace(&mut self, id: u32, entry: Entry<T>) -> Result<()> {
        if (id as usize) < self.committed.entries {
            memory::push(&mut self.undo, (id, self.entries[id as usize]))?;
        }
        self.entries[id as usize] = entry;
        Ok(())
    }
}
