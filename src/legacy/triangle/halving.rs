//! The switch `s`: segments are halved until the mesh has their pieces of its own accord.

use super::workshop::Workshop;
use crate::error::Result;
use crate::support::memory;
use crate::{Crossings, NONE, NewVertex, Segment, VertexId};

/// Lays the workshop's segments anew. Their crossings are vertices already.
pub fn halve_segments(shop: &mut Workshop) -> Result<()> {
    let (laid, mut waiting) = (std::mem::take(&mut shop.segments), Vec::new());
    for &id in &laid {
        shop.pieces_of(id)?.try_for_each(|piece| memory::push(&mut waiting, piece))?;
    }
    shop.mesh.remove_segments(&laid).map_err(|error| error.cause)?;
    waiting.reverse();

    // A vertex beside a piece calls for one halving for each bit of precision at most. More are
    // asked for only where rounding puts midpoints beyond another segment, and they cannot help.
    let mut allowance = 64 * (shop.mesh.vertex_count() + waiting.len());
    while let Some(piece) = waiting.pop() {
        let must_halve = allowance > 0 && shop.mesh.edge_triangles(piece.ends)?.is_none();
        match must_halve.then(|| insert_middle(shop, piece.ends)).transpose()?.flatten() {
            Some(middle) => {
                allowance -= 1;
                for ends in [[middle, piece.ends[1]], [piece.ends[0], middle]] {
                    memory::push(&mut waiting, Segment { ends, ..piece })?;
                }
            }
            None => shop.insert_segments(&[piece], Crossings::Split)?,
        }
    }
    Ok(())
}

/// The vertex halfway between two others, unless rounding leaves no room for one.
fn insert_middle(shop: &mut Workshop, [from, to]: [VertexId; 2]) -> Result<Option<VertexId>> {
    let (a, b) = (shop.mesh.point(from)?, shop.mesh.point(to)?);
    let middle = shop.precision.round([0, 1].map(|axis| a[axis].midpoint(b[axis])));
    let crate::Insertion { vertex, is_new } = shop.mesh.insert(middle)?;
    if is_new {
        let (parents, weights) = ([from, to, NONE], [0.5, 0.5, 0.0]);
        shop.register.adopt(&[NewVertex { vertex, parents, weights }])?;
    }
    Ok((vertex != from && vertex != to).then_some(vertex))
}
