//! What one refinement leaves for the next. It follows the edits in between through their journals.

use super::goals::Goals;
use super::sizes::SizeFields;
use crate::edit::{Journal, NewVertex};
use crate::error::Result;
use crate::hierarchy::Renumbering;
use crate::support::memory;
use crate::topology::Slot;

#[derive(Default)]
pub struct State {
    pub notes: Notes,
    pub(super) backlog: Option<Backlog>,
    /// What the last refinement was asked for, which smoothing keeps.
    pub goals: Goals,
    pub fields: SizeFields,
    pub had_size_function: bool,
    /// The vertices that the last smoothing moved.
    pub moved: Vec<NewVertex>,
    /// The queue's, kept so that a small refinement need not allocate for the whole mesh.
    pub(super) stamps: Vec<u32>,
}

impl State {
    /// A copy without the backlog, which only saves time.
    pub fn try_clone(&self) -> Result<Self> {
        let (notes, fields) = (Notes(memory::copy(&self.notes.0)?), self.fields.try_clone()?);
        let moved = memory::copy(&self.moved)?;
        Ok(Self { notes, fields, moved, backlog: None, stamps: Vec::new(), ..*self })
    }

    /// The same state, for the mesh after `plan`.
    pub fn renumbered(&self, plan: &Renumbering) -> Result<Self> {
        let mut notes = plan.by_slot(&self.notes.0)?;
        notes.iter_mut().flat_map(|note| &mut note.span).for_each(|end| *end = plan.slot(*end));
        let renumber = |backlog: &Backlog| -> Result<Backlog> {
            let mut triangles = Vec::new();
            memory::extend(
                &mut triangles,
                backlog.triangles.iter().filter_map(|&old| plan.triangle(old)),
            )?;
            Ok(Backlog { triangles, ..*backlog })
        };
        Ok(Self {
            notes: Notes(notes),
            backlog: self.backlog.as_ref().map(renumber).transpose()?,
            fields: self.fields.renumbered(plan)?,
            moved: memory::copy(&self.moved)?,
            stamps: Vec::new(),
            ..*self
        })
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.notes.0)
            + memory::bytes_of(&self.stamps)
            + memory::bytes_of(&self.moved)
            + self.fields.heap_bytes()
    }

    /// Takes in an edit that leaves `vertices` vertices. If memory is short it drops the backlog.
    #[inline]
    pub fn read(&mut self, journal: &Journal, vertices: usize) {
        if vertices == 0 {
            *self = Self::default();
        }
        // The edit may have put a feature beside these, far nearer than the estimate.
        if !self.notes.is_empty() {
            for slot in journal.saved().flat_map(|(_, corners, _)| corners) {
                if let Some(note) = self.notes.0.get_mut(slot as usize) {
                    (note.feature_size, note.is_beside_edit) = (0.0, true);
                }
            }
        }
        for slot in journal.arrived() {
            self.notes.replace(slot, Note::default());
            self.fields.lengths.iter_mut().for_each(|lengths| lengths.set(slot, 0.0));
        }
        self.backlog.take_if(|backlog| {
            journal.reaches_untouched() || !backlog.note(journal.touched(), 2 * vertices)
        });
    }
}

/// What refinement knows of a vertex beside its place.
#[derive(Clone, Copy, Default)]
pub struct Note {
    /// If it split a subsegment: the ends that this had before any refinement. Else `INFINITE`.
    pub span: [Slot; 2],
    /// The generations that those had. An end may be removed, and its slot go to another vertex.
    pub span_generations: [u8; 2],
    /// Changes whenever a vertex arrives in this slot.
    pub generation: u8,
    /// For the termination guard: an estimate of the local feature size, or 0.
    pub feature_size: f64,
    /// Whether refinement made it, and how often it has moved it.
    pub is_steiner_point: bool,
    pub moves: u8,
    /// Whether the caller has since edited one of its triangles.
    pub is_beside_edit: bool,
}

impl Note {
    /// Whether it counts for the local feature size. A Steiner point kept its distance only from
    /// the input that there was.
    #[inline]
    pub fn is_feature(self) -> bool {
        !self.is_steiner_point || self.is_beside_edit
    }
}

/// By slot.
#[derive(Default)]
pub struct Notes(Vec<Note>);

impl Notes {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub fn at(&self, vertex: Slot) -> Note {
        self.0.get(vertex as usize).copied().unwrap_or_default()
    }

    /// `vertex` is covered.
    #[inline]
    pub fn at_mut(&mut self, vertex: Slot) -> &mut Note {
        &mut self.0[vertex as usize]
    }

    /// For a vertex that has arrived in its slot. Does nothing if that is not covered.
    #[inline]
    pub fn replace(&mut self, vertex: Slot, note: Note) {
        if let Some(old) = self.0.get_mut(vertex as usize) {
            *old = Note { generation: old.generation.wrapping_add(1), ..note };
        }
    }

    #[inline]
    pub fn generations_of(&self, span: [Slot; 2]) -> [u8; 2] {
        span.map(|end| self.at(end).generation)
    }

    /// Extends the notes to so many slots.
    #[inline]
    pub fn cover(&mut self, slots: usize) -> Result<()> {
        if slots > self.0.len() {
            // Ahead of need, so that most calls end at the test above.
            memory::extend_to(&mut self.0, slots + (slots / 8).min(1024), Note::default())?;
        }
        Ok(())
    }
}

/// The only triangles that can miss the goals of the last refinement, so that the next need not
/// examine the whole mesh.
pub struct Backlog {
    goals: Goals,
    had_size_function: bool,
    triangles: Vec<u32>,
}

impl Backlog {
    pub fn new(goals: Goals, had_size_function: bool) -> Self {
        Self { goals: Goals { budget: 0, ..goals }, had_size_function, triangles: Vec::new() }
    }

    /// False if the list would pass `most`, or memory is short: then all must be examined.
    pub fn note(&mut self, mut touched: impl Iterator<Item = u32>, most: usize) -> bool {
        touched.all(|triangle| {
            self.triangles.len() < most && memory::push(&mut self.triangles, triangle).is_ok()
        })
    }

    /// The triangles to examine, each once, if the `next` refinement asks for nothing new.
    pub fn suspects(mut self, next: &Self, sizes_are_unchanged: bool) -> Option<Vec<u32>> {
        let sizes_are_known =
            !next.had_size_function || (self.had_size_function && sizes_are_unchanged);
        (self.goals == next.goals && sizes_are_known).then(|| {
            self.triangles.sort_unstable();
            self.triangles.dedup();
            self.triangles
        })
    }
}
