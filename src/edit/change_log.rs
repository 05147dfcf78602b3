//! The triangles that the last edit touched, as they were. What they became is read off the mesh
//! on demand.

use super::ids::{TriangleId, VertexId};
use crate::error::Result;
use crate::support::memory;

#[derive(Default)]
pub struct ChangeLog {
    /// With its corners, if it was listed. Only the first entry of each counts.
    pub touched: Vec<(TriangleId, Option<[VertexId; 3]>)>,
    /// Triangles without an entry are touched too, and were not listed.
    pub covers_all: bool,
    pub moved: Vec<VertexId>,
}

impl ChangeLog {
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            touched: memory::copy(&self.touched)?,
            moved: memory::copy(&self.moved)?,
            ..*self
        })
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.touched) + memory::bytes_of(&self.moved)
    }
}
