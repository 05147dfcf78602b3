//! Smoothing: each vertex in turn moves to where its triangles have a better shape, and edges flip
//! to keep the mesh Delaunay. A move is kept only if it costs no goal that was met.
//!
//! Only shapes decide where a vertex goes, and not sizes, so the grading stays as it is.

mod carrying;
mod slide;
mod smoother;
mod star;
mod tally;

use super::criteria::Criteria;
use super::guide::Candidate;
use super::sizes::Sizes;
use super::state::State;
use crate::edit::{Triangulation, VertexId};
use crate::error::{Error, Result};
use crate::support::memory;
use carrying::Before;
use smoother::Smoother;
use std::fmt;

/// What to smooth, and how long. Start from `Smoothing::default()`.
#[non_exhaustive]
pub struct Smoothing<'a> {
    /// The vertices that may move. The default, `None`, stands for all that refinement has made.
    pub vertices: Option<&'a [VertexId]>,
    /// The most times that each vertex is tried, up to 1000. The default is 8.
    pub passes: usize,
    /// The size function of the last refinement, if it had one. Without it, no triangle then
    /// grows larger than the largest beside it.
    pub is_too_large: Option<&'a mut dyn FnMut(Candidate) -> bool>,
}

impl Default for Smoothing<'_> {
    fn default() -> Self {
        Self { vertices: None, passes: 8, is_too_large: None }
    }
}

impl Smoothing<'_> {
    pub(crate) fn check(&self) -> Result<()> {
        (self.passes <= 1000).then_some(()).ok_or(Error::BadOption)
    }
}

impl fmt::Debug for Smoothing<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Smoothing")
            .field("vertices", &self.vertices)
            .field("passes", &self.passes)
            .field("is_too_large", &self.is_too_large.as_ref().map(|_| ..))
            .finish()
    }
}

/// Lists in `state` the vertices that have moved, even if memory runs out on the way.
pub fn smooth(
    mesh: &mut Triangulation<f64>,
    state: &mut State,
    smoothing: Smoothing,
) -> Result<()> {
    smoothing.check()?;
    smoothing.vertices.into_iter().flatten().try_for_each(|&id| mesh.ids.slot(id).map(drop))?;
    state.moved.clear();
    // Each with the slot that it has now, by rising id.
    let mut chosen = Vec::new();
    match smoothing.vertices {
        Some(ids) => {
            memory::extend(
                &mut chosen,
                ids.iter().filter_map(|&id| Some((id, mesh.ids.slot(id).ok()?))),
            )?;
            chosen.sort_unstable();
            chosen.dedup();
        }
        None => {
            let made = mesh.ids.iter().filter(|&(_, slot)| state.notes.at(slot).is_steiner_point);
            memory::extend(&mut chosen, made)?;
        }
    }
    if chosen.is_empty() || mesh.view().counts.is_collinear() {
        return mesh.edit(|_| Ok(()), |_, _| Ok(()));
    }
    let before = mesh.hierarchy.base.try_clone()?;
    state.moved.try_reserve_exact(chosen.len())?;
    state.backlog = None;

    let criteria = Criteria::new(state.goals, mesh.hierarchy.options.precision);
    let lacks_function = state.had_size_function && smoothing.is_too_large.is_none();
    let sizes = Sizes {
        max_area: state.goals.max_area,
        fields: &mut state.fields,
        function: smoothing.is_too_large,
        shows_new_vertices: false,
    };
    let mut smoother = Smoother::new(criteria, sizes, &mut state.notes, lacks_function);
    let outcome = mesh
        .edit(|transaction| smoother.run(transaction, &chosen, smoothing.passes), |_, _| Ok(()));
    state.moved.extend(Before { view: before.view(), chosen: &chosen }.moved_vertices(mesh));
    before.discard();
    outcome
}
