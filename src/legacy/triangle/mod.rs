//! Triangle's `triangulate`, from the description of its interface.
//!
//! ```text
//!                   +-- fresh ------------------+
//!   Input --check-->|                           |--> Tiling --derive--> Output
//!                   +-- given (r) --> remesh ---+
//! ```
//!
//! `fresh` and `remesh` work on a [`Mesh`](crate::Mesh), in a `Workshop`. A `Tiling` is flat
//! arrays, from which markers, numbering, edges and the dual follow with no geometric decision.

mod account;
mod atlas;
mod check;
mod derive;
mod failure;
mod fresh;
mod given;
mod halving;
mod io;
mod register;
mod remesh;
mod switches;
mod tiling;
mod vertices;
mod voronoi;
mod workshop;

pub use failure::Failure;
pub use io::{Hooks, Input, Output, Remarks, Table, Unsuitable, Voronoi};
pub use switches::Switches;

/// Does what Triangle does for these switches. It never prints, and reports a lack of memory.
pub fn triangulate(
    switches: &Switches,
    input: &Input,
    mut hooks: Hooks,
) -> Result<Output, Failure> {
    check::check(switches, input)?;
    let lacks_user_test = switches.user_test && hooks.unsuitable.is_none();
    hooks.unsuitable = hooks.unsuitable.filter(|_| switches.user_test);
    let mut tiling = if !switches.given_triangles {
        fresh::tile(switches, input, hooks)?
    } else if switches.refines() {
        remesh::tile(switches, input, hooks)?
    } else {
        given::tile(switches, input, given::corners(switches, input)?)?
    };
    tiling.remarks.lacks_user_test = lacks_user_test;
    Ok(derive::output(switches, tiling)?)
}
