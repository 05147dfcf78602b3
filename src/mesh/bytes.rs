//! Saving a mesh as bytes, and loading it again.

use super::lifecycle::Mesh;
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::queries::Indexes;
use crate::saving::{self, Saved};
use crate::support::memory;

impl<C: Coordinate> Mesh<C> {
    /// The mesh as bytes that [`from_bytes`](Self::from_bytes) loads on any platform, in this
    /// version of the library and all later ones. `docs/saving.md` describes them.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// mesh.remove(1)?;
    /// let mut loaded = Mesh::<f64>::from_bytes(&mesh.to_bytes()?)?;
    /// assert!(loaded.triangles().eq(mesh.triangles()));
    /// assert_eq!(loaded.insert([5.0, 1.0])?.vertex, 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        self.save_in(memory::zeroed)
    }

    /// Fills the bytes that `room_for` gives, which are as many as it is asked for.
    pub(crate) fn save_in<B: AsMut<[u8]>, E: From<Error>>(
        &self,
        room_for: impl FnOnce(usize) -> Result<B, E>,
    ) -> Result<B, E> {
        let changes = self.core.change_log.is_some().then(|| self.changes()).transpose()?;
        let lists = changes.as_ref().map(|changes| [&changes.removed[..], &changes.made[..]]);
        let saved = Saved::new(&self.core, &self.refinement, lists)?;
        let mut bytes = room_for(saved.length()?)?;
        saved.write(bytes.as_mut())?;
        Ok(bytes)
    }

    /// The mesh that [`to_bytes`](Self::to_bytes) saved, with the same options and ids, those of
    /// triangles included. Only its [`revision`](Self::revision) and its upper levels start anew.
    ///
    /// The bytes need not be trusted. They give a valid mesh, or else [`Error::BadBytes`],
    /// [`Error::NewerFormat`] or [`Error::WrongCoordinates`], in memory proportional to their
    /// length.
    ///
    /// ```
    /// # use delhier::{Error, Mesh};
    /// let bytes = Mesh::<i32>::new().to_bytes()?;
    /// assert_eq!(Mesh::<i32>::from_bytes(&bytes[1..]).err(), Some(Error::BadBytes));
    /// assert_eq!(Mesh::<f64>::from_bytes(&bytes).err(), Some(Error::WrongCoordinates));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let (core, refinement) = saving::load(bytes)?;
        Ok(Self { core, refinement, indexes: Indexes::new() })
    }
}
