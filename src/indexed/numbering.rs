//! From the mesh's ids to places in the list of vertices.

use super::vertices::Vertices;
use crate::error::Result;
use crate::support::memory;
use crate::{NONE, NewVertex, VertexId};

/// The list of vertices, and the place in it of each id. The two differ where the mesh left an
/// input vertex out, and gave its id to another.
pub struct Numbering {
    pub vertices: Vertices,
    /// Empty while ids are places.
    pub number_of: Vec<u32>,
    /// The ids of the vertices that are not the input's.
    pub added: Vec<VertexId>,
}

impl Numbering {
    #[inline]
    pub fn number(&self, id: VertexId) -> u32 {
        self.number_of.get(id as usize).copied().unwrap_or(id)
    }

    /// Lists Steiner points. Their points are filled in at the end.
    pub fn adopt(&mut self, new_vertices: &[NewVertex]) -> Result<()> {
        for &NewVertex { vertex, parents, weights } in new_vertices {
            let number = self.vertices.len() as u32;
            self.vertices.push([0.0; 2], 0, parents.map(|id| self.number(id)), weights)?;
            memory::push(&mut self.added, vertex)?;
            if self.number_of.is_empty() && vertex != number {
                self.number_of = memory::collect(0..number)?;
            }
            if !self.number_of.is_empty() {
                memory::extend_to(&mut self.number_of, vertex as usize + 1, NONE)?;
                self.number_of[vertex as usize] = number;
            }
        }
        Ok(())
    }

    /// Gives vertices that have moved the attributes that were at their new places.
    #[cfg(feature = "commands")]
    pub fn carry(&mut self, moved: &[NewVertex]) -> Result<()> {
        let width = self.vertices.attributes.width;
        for column in 0..width {
            let values = memory::collect(moved.iter().map(|it| {
                self.vertices.blend(column, it.parents.map(|id| self.number(id)), it.weights)
            }))?;
            for (it, value) in moved.iter().zip(values) {
                let row = self.number(it.vertex) as usize;
                self.vertices.attributes.values[row * width + column] = value;
            }
        }
        Ok(())
    }
}
