//! One call, from its input to its output.

use super::failure::Failure;
use super::hooks::Hooks;
use super::io::{Input, Output};
use super::switches::Switches;
use super::{check, fresh, given, output, remesh};
use crate::error::Error;
use crate::indexed::IndexedMesh;

/// Does what Triangle does for these switches. It never prints, and reports a lack of memory.
pub fn triangulate(switches: &Switches, input: &Input, hooks: Hooks) -> Result<Output, Failure> {
    Ok(output::of(switches, indexed_mesh(switches, input, hooks)?)?)
}

/// As [`triangulate`], for the file writers.
pub fn indexed_mesh(
    switches: &Switches,
    input: &Input,
    mut hooks: Hooks,
) -> Result<IndexedMesh, Failure> {
    check::check(switches, input)?;
    let lacks_user_test = switches.user_test && hooks.unsuitable.is_none();
    hooks.unsuitable = hooks.unsuitable.filter(|_| switches.user_test);
    let mut mesh = if !switches.given_triangles {
        fresh::mesh(switches, input, hooks)?
    } else if switches.refines() {
        remesh::mesh(switches, input, hooks)?
    } else {
        given::mesh(switches, input, given::corners(switches, input)?)?
    };
    if switches.given_triangles {
        mesh.drop_vertices(&given::spare_nodes(switches, input)?)?;
    }
    let midpoints = if switches.second_order { mesh.edge_count() } else { 0 };
    if mesh.edge_count().max(mesh.vertices.len() + midpoints) >= i32::MAX as usize {
        return Err(Error::TooManyPoints.into());
    }
    if switches.second_order {
        mesh.add_midpoints()?;
    }
    mesh.remarks.lacks_user_test = lacks_user_test;
    Ok(mesh)
}
