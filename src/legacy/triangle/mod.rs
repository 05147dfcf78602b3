//! Triangle's `triangulate`, from the description of its interface.
//!
//! ```
//! use delhier::legacy::triangle::{Hooks, Input, Switches, triangulate};
//!
//! let (mut switches, mut input) = (Switches::default(), Input::default());
//! switches.read(b"ze")?;
//! input.points = &[[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 2.0]];
//! let output = triangulate(&switches, &input, Hooks::default())?;
//! assert_eq!((output.triangle_count, output.edges.len()), (2, 5));
//! # Ok::<(), delhier::legacy::triangle::Failure>(())
//! ```

//                   +-- fresh ------------------+
//   Input --check-->|                           |--> IndexedMesh --> Output
//                   +-- given (r) --> remesh ---+

mod account;
mod background;
mod call;
mod check;
mod failure;
mod fresh;
mod given;
mod halving;
mod hooks;
mod io;
mod output;
mod remesh;
mod switches;

pub use crate::indexed::{Remarks, Table, Unsuitable};
pub use call::triangulate;
pub use failure::Failure;
pub use hooks::Hooks;
pub use io::{Input, Output, Voronoi};
pub use switches::Switches;

#[cfg(feature = "commands")]
pub(crate) use {account::Account, call::indexed_mesh};
