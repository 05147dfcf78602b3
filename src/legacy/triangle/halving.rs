//! The switch `s`: segments are halved until their subsegments are Delaunay edges.

use crate::error::Result;
use crate::indexed::Builder;
use crate::support::memory;
use crate::{Crossings, NONE, NewVertex, Precision, Segment, VertexId};

/// Inserts the builder's segments anew. Their crossings are vertices already.
pub fn halve_segments(builder: &mut Builder, precision: Precision) -> Result<()> {
    let (whole, mut waiting) = (std::mem::take(&mut builder.segments), Vec::new());
    for &id in &whole {
        builder
            .subsegments_of(id)?
            .try_for_each(|subsegment| memory::push(&mut waiting, subsegment))?;
    }
    builder.mesh.remove_segments(&whole).map_err(|error| error.cause)?;
    waiting.reverse();

    // A vertex beside a subsegment calls for one halving for each bit of precision at most. More
    // are asked for only where rounding puts midpoints beyond another segment, and they cannot
    // help.
    let mut allowance = 64 * (builder.mesh.vertex_count() + waiting.len());
    while let Some(subsegment) = waiting.pop() {
        let must_halve = allowance > 0 && builder.mesh.edge_triangles(subsegment.ends)?.is_none();
        match must_halve
            .then(|| insert_middle(builder, subsegment.ends, precision))
            .transpose()?
            .flatten()
        {
            Some(middle) => {
                allowance -= 1;
                for ends in [[middle, subsegment.ends[1]], [subsegment.ends[0], middle]] {
                    memory::push(&mut waiting, Segment { ends, ..subsegment })?;
                }
            }
            None => builder.insert_segments(&[subsegment], Crossings::Split)?,
        }
    }
    Ok(())
}

/// The vertex halfway between two others, unless rounding leaves no room for one.
fn insert_middle(
    builder: &mut Builder,
    [from, to]: [VertexId; 2],
    precision: Precision,
) -> Result<Option<VertexId>> {
    let (a, b) = (builder.mesh.point(from)?, builder.mesh.point(to)?);
    let middle = precision.round([0, 1].map(|axis| a[axis].midpoint(b[axis])));
    let crate::Insertion { vertex, is_new } = builder.mesh.insert(middle)?;
    if is_new {
        let (parents, weights) = ([from, to, NONE], [0.5, 0.5, 0.0]);
        builder.numbering.adopt(&[NewVertex { vertex, parents, weights }])?;
    }
    Ok((vertex != from && vertex != to).then_some(vertex))
}
