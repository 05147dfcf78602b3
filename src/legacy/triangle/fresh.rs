//! Meshing from points, segments and seeds: everything but `r`.

use super::halving;
use super::hooks::Hooks;
use super::io::Input;
use super::switches::Switches;
use crate::error::Result;
use crate::indexed::{Builder, IndexedMesh};
use crate::support::memory;

pub fn mesh(switches: &Switches, input: &Input, hooks: Hooks) -> Result<IndexedMesh> {
    let mut builder = Builder::new(input.vertices()?, None, input.options())?;
    if builder.mesh.triangle_count() == 0 {
        return line(switches, builder);
    }
    // Without segments the mesh keeps to its leaner and faster state.
    if switches.segments || switches.refines() {
        constrain(&mut builder, switches, input)?;
    }
    if switches.refines() {
        hooks.refine(&mut builder, switches, None)?;
    }
    builder.remarks.defect = switches.check.then(|| builder.mesh.validate().err()).flatten();
    let regions = if switches.segments && switches.region_attributes { input.regions } else { &[] };
    let mut mesh = builder.finish(regions, switches.needs_neighbors())?;
    if switches.drop_unused {
        mesh.drop_unused()?;
    }
    Ok(mesh)
}

/// On a line there are no triangles, and only duplicates count as unused.
fn line(switches: &Switches, builder: Builder) -> Result<IndexedMesh> {
    let is_copy = |(index, &id): (usize, &u32)| switches.drop_unused && id as usize != index;
    let is_dropped = memory::collect(builder.id_of.iter().enumerate().map(is_copy))?;
    let mut mesh = IndexedMesh { is_collinear: true, ..builder.finish(&[], false)? };
    mesh.drop_vertices(&is_dropped).map(|()| mesh)
}

fn constrain(builder: &mut Builder, switches: &Switches, input: &Input) -> Result<()> {
    if switches.segments {
        builder.insert_outline(input.segments, input.segment_markers, switches.base())?;
        if switches.halve_segments {
            halving::halve_segments(builder, input.options().precision)?;
        }
    }
    if switches.convex || !switches.segments {
        builder.insert_hull()?;
    }
    let holes = if switches.uses_holes() { input.holes } else { &[] };
    let regions = if switches.uses_regions() { input.regions } else { &[] };
    builder.mark_regions(holes, regions, switches.local_areas)
}
