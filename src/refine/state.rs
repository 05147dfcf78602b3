//! What one refinement leaves for the next. It follows the edits in between through their journals.

use super::goals::Goals;
use crate::edit::Journal;
use crate::error::Result;
use crate::hierarchy::Renumbering;
use crate::support::memory;
use crate::topology::Slot;

#[derive(Default)]
pub struct State {
    pub(super) notes: Notes,
    pub(super) backlog: Option<Backlog>,
}

impl State {
    /// A copy without the backlog, which only saves time.
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { notes: Notes(memory::copy(&self.notes.0)?), backlog: None })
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
        Ok(Self { notes: Notes(notes), backlog: self.backlog.as_ref().map(renumber).transpose()? })
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.notes.0)
    }

    /// Takes in an edit that leaves `vertices` vertices. If memory is short it drops the backlog.
    #[inline]
    pub fn read(&mut self, journal: &Journal, vertices: usize) {
        if vertices == 0 {
            *self = Self::default();
        }
        for slot in journal.arrived() {
            self.notes.0.get_mut(slot as usize).into_iter().for_each(|old| *old = Note::default());
        }
        self.backlog.take_if(|backlog| {
            journal.reaches_untouched() || !backlog.note(journal.touched(), 2 * vertices)
        });
    }
}

/// What is known of a Steiner point beside its place. Other vertices have the default.
#[derive(Clone, Copy, Default)]
pub struct Note {
    /// If it split a subsegment: the ends that this had before any refinement. Else `INFINITE`.
    pub span: [Slot; 2],
    /// For the termination guard: the shortest edge here that is worth improving a triangle for.
    pub floor: f64,
}

/// By slot.
#[derive(Default)]
pub struct Notes(Vec<Note>);

impl Notes {
    #[inline]
    pub fn at(&self, vertex: Slot) -> Note {
        self.0.get(vertex as usize).copied().unwrap_or_default()
    }

    #[inline]
    pub fn set(&mut self, vertex: Slot, note: Note) -> Result<()> {
        if vertex as usize >= self.0.len() {
            // Ahead of need, so that most calls end at the test above.
            let length = vertex as usize + 1;
            memory::extend_to(&mut self.0, length + (length / 8).min(1024), Note::default())?;
        }
        self.0[vertex as usize] = note;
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
