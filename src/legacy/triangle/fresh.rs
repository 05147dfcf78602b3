//! Meshing from points, segments and seeds: everything but `r`.

use super::halving;
use super::io::{Hooks, Input, Table};
use super::switches::Switches;
use super::tiling::{Piece, Tiling};
use super::workshop::Workshop;
use crate::error::Result;
use crate::support::memory;
use crate::{Crossings, Fill, Region, Segment};

pub fn tile(switches: &Switches, input: &Input, hooks: Hooks) -> Result<Tiling> {
    let mut shop = Workshop::new(input, None)?;
    if shop.mesh.triangle_count() == 0 {
        return tile_line(switches, shop);
    }
    // Without segments the mesh keeps to its leaner and faster state.
    let mut bare_hull = Vec::new();
    if switches.segments || switches.refines() {
        constrain(&mut shop, switches, input)?;
    } else {
        bare_hull = shop.hull_segments()?;
    }
    if switches.refines() {
        shop.refine(switches, hooks, None)?;
    }

    let (mut tiling, mesh) = shop.finish(switches)?;
    if !bare_hull.is_empty() {
        let reversed =
            |&Segment { ends: [from, to], marker }| Piece { ends: [to, from], marker, sides: 1 };
        tiling.pieces = memory::collect(bare_hull.iter().map(reversed))?;
    }
    if switches.segments && switches.region_attributes && !input.regions.is_empty() {
        let attribute = |label| if label == 0 { 0.0 } else { input.regions[label as usize - 1][2] };
        let mut values = memory::with_capacity(tiling.triangles.len())?;
        values.extend(mesh.triangle_labels().map(attribute));
        tiling.triangle_attributes = Table { width: 1, values };
    }
    if switches.drop_unused {
        memory::extend_to(&mut tiling.is_dropped, tiling.vertices.len(), true)?;
        tiling.triangles.iter().flatten().for_each(|&at| tiling.is_dropped[at as usize] = false);
    }
    Ok(tiling)
}

/// On a line there are no triangles, and only duplicates count as unused.
fn tile_line(switches: &Switches, shop: Workshop) -> Result<Tiling> {
    let is_copy = |(index, &id): (usize, &u32)| switches.drop_unused && id as usize != index;
    let is_dropped = memory::collect(shop.id_of.iter().enumerate().map(is_copy))?;
    Ok(Tiling { is_dropped, is_flat: true, ..Tiling::bare(shop.register.vertices, shop.remarks) })
}

fn constrain(shop: &mut Workshop, switches: &Switches, input: &Input) -> Result<()> {
    if switches.segments {
        let id_of = |number| Some(shop.id_of[input.index_of(number, switches)? as usize]);
        let mut segments = memory::with_capacity(input.segments.len())?;
        segments.extend(input.segments.iter().enumerate().filter_map(|(index, &[from, to])| {
            let ends = [id_of(from)?, id_of(to)?];
            (ends[0] != ends[1]).then(|| Segment { ends, marker: input.segment_marker(index) })
        }));
        shop.remarks.skipped_segments = input.segments.len() - segments.len();
        shop.insert_segments(&segments, Crossings::Split)?;
        if switches.halve_segments {
            halving::halve_segments(shop)?;
        }
    }
    if switches.convex || !switches.segments {
        shop.insert_segments(&shop.hull_segments()?, Crossings::Refuse)?;
    }

    let holes = if switches.uses_holes() { input.holes } else { &[] };
    let regions = if switches.uses_regions() { input.regions } else { &[] };
    let holes = holes.iter().map(|&seed| (seed, Region { is_outside: true, ..Region::default() }));
    let regions = (1..).zip(regions).map(|(label, &[x, y, _, limit])| {
        let max_area = if switches.local_areas && limit > 0.0 { limit } else { 0.0 };
        ([x, y], Region { label, max_area, is_outside: false })
    });
    shop.mesh.mark_regions(Fill::Enclosed, holes.chain(regions)).map_err(|error| error.cause)
}
