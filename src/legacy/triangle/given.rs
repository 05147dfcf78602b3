//! The switch `r`: the caller's triangles as they are, whatever their shape.

use super::io::Input;
use super::switches::Switches;
use crate::NONE;
use crate::error::Result;
use crate::indexed::{IndexedMesh, Subsegment, Table, side_of, undirected};
use crate::support::memory;
use rustc_hash::FxHashMap;

/// The corners of each triangle, which were checked.
pub fn corners(switches: &Switches, input: &Input) -> Result<Vec<[u32; 3]>> {
    let rows = input.triangles.values.chunks_exact(input.triangles.width);
    memory::collect(rows.map(|nodes| [0, 1, 2].map(|at| (nodes[at] - switches.base()) as u32)))
}

pub fn mesh(switches: &Switches, input: &Input, triangles: Vec<[u32; 3]>) -> Result<IndexedMesh> {
    let Table { width, values } = input.triangle_attributes;
    let mut mesh = IndexedMesh {
        vertices: input.vertices()?,
        neighbors: neighbors_of(&triangles, input.points.len())?,
        triangles,
        triangle_attributes: Table { width, values: memory::copy(values)? },
        ..IndexedMesh::default()
    };
    mesh.subsegments = subsegments(switches, input, &mesh)?;
    mesh.mark_boundary();
    Ok(mesh)
}

/// Pairs sides that run opposite ways. A counting sort by the lesser end brings them together.
fn neighbors_of(triangles: &[[u32; 3]], vertex_count: usize) -> Result<Vec<[u32; 3]>> {
    let ends_of = |side: u32| side_of(triangles[side as usize / 3], side as usize % 3);
    let sides = 0..3 * triangles.len() as u32;
    let mut starts = memory::zeroed::<u32>(vertex_count + 1)?;
    sides.clone().for_each(|side| starts[undirected(ends_of(side))[0] as usize] += 1);
    (1..starts.len()).for_each(|vertex| starts[vertex] += starts[vertex - 1]);
    // The greater end, whether the side runs to it, and the side.
    let mut sorted = memory::zeroed::<[u32; 3]>(sides.len())?;
    for side in sides {
        let [from, to] = ends_of(side);
        let start = &mut starts[from.min(to) as usize];
        *start -= 1;
        sorted[*start as usize] = [from.max(to), u32::from(from < to), side];
    }

    let mut neighbors = memory::collect(triangles.iter().map(|_| [NONE; 3]))?;
    for bounds in starts.windows(2) {
        let at_vertex = &mut sorted[bounds[0] as usize..bounds[1] as usize];
        at_vertex.sort_unstable();
        for on_edge in at_vertex.chunk_by(|a, b| a[0] == b[0]) {
            let (falling, rising) = on_edge.split_at(on_edge.partition_point(|side| side[1] == 0));
            let pairs = falling.iter().zip(rising).map(|(a, b)| (a[2], b[2]));
            for (a, b) in pairs.filter(|(a, b)| a / 3 != b / 3) {
                neighbors.as_flattened_mut()[a as usize] = b / 3;
                neighbors.as_flattened_mut()[b as usize] = a / 3;
            }
        }
    }
    Ok(neighbors)
}

/// The segments, edges or not, and then the rest of the boundary.
fn subsegments(switches: &Switches, input: &Input, mesh: &IndexedMesh) -> Result<Vec<Subsegment>> {
    let segments = if switches.segments { input.segments } else { &[] };
    let mut subsegments: Vec<Subsegment> = memory::with_capacity(segments.len())?;
    let mut place_of = FxHashMap::default();
    place_of.try_reserve(segments.len())?;
    for (index, ends) in segments.iter().enumerate() {
        let (ends, marker) =
            (ends.map(|end| (end - switches.base()) as u32), input.segment_marker(index));
        let place = *place_of.entry(undirected(ends)).or_insert(subsegments.len());
        match subsegments.get_mut(place) {
            Some(earlier) => earlier.cover(marker),
            None => subsegments.push(Subsegment { ends, marker, sides: 0 }),
        }
    }
    for side in mesh.edges() {
        let sides = if side.right == NONE { 1 } else { 2 };
        match place_of.get(&undirected(side.ends)).map(|&place| &mut subsegments[place]) {
            Some(listed) if listed.sides == 0 => listed.sides = sides,
            _ if sides == 1 => {
                let [from, to] = side.ends;
                memory::push(&mut subsegments, Subsegment { ends: [to, from], marker: 0, sides })?;
            }
            _ => {}
        }
    }
    Ok(subsegments)
}

/// Marks the nodes after the corners of each row, unless something else still names them.
pub fn spare_nodes(switches: &Switches, input: &Input) -> Result<Vec<bool>> {
    let Table { width, values } = input.triangles;
    let mut is_spare = memory::zeroed(if width > 3 { input.points.len() } else { 0 })?;
    if width > 3 {
        let index_of = |&number: &i32| input.index_of(number, switches);
        let extras = values.chunks_exact(width).flat_map(|nodes| &nodes[3..]);
        extras.filter_map(index_of).for_each(|node| is_spare[node as usize] = true);
        let ends = input.segments.iter().flatten().filter(|_| switches.segments);
        let corners = values.chunks_exact(width).flat_map(|nodes| &nodes[..3]);
        let named = corners.chain(ends).filter_map(index_of);
        named.for_each(|vertex| is_spare[vertex as usize] = false);
    }
    Ok(is_spare)
}
