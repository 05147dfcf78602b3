//! The edges of an indexed mesh, which must have its neighbours.

use super::indexed_mesh::{IndexedMesh, side_of, undirected};
use crate::NONE;
use crate::error::Result;
use crate::support::memory;
use rustc_hash::FxHashMap;

/// An edge, as a side of the triangle on its left.
#[derive(Clone, Copy, Debug)]
pub struct Side {
    pub ends: [u32; 2],
    pub left: u32,
    /// The corner of `left` that faces it.
    pub corner: usize,
    pub right: u32,
}

impl IndexedMesh {
    /// Each edge once, in Triangle's order.
    pub fn edges(&self) -> impl Iterator<Item = Side> {
        edges(&self.triangles, &self.neighbors)
    }

    /// The marker of each edge: that of its subsegment, or 0.
    pub fn edge_markers(&self) -> Result<Vec<i32>> {
        // Most edges touch no subsegment, which spares them the hash table.
        let mut is_on_segment = memory::zeroed::<bool>(self.vertices.len())?;
        let mut marker_of = FxHashMap::default();
        marker_of.try_reserve(self.subsegments.len())?;
        for subsegment in &self.subsegments {
            subsegment.ends.into_iter().for_each(|end| is_on_segment[end as usize] = true);
            marker_of.entry(undirected(subsegment.ends)).or_insert(subsegment.final_marker());
        }
        let mut markers = memory::with_capacity(self.edge_count())?;
        self.edges().for_each(|Side { ends, .. }| {
            let may_have_one = ends.iter().all(|&end| is_on_segment[end as usize]);
            let marker = may_have_one.then(|| marker_of.get(&undirected(ends))).flatten();
            markers.push(marker.copied().unwrap_or(0));
        });
        Ok(markers)
    }

    /// Adds a vertex in the middle of each edge, for elements of the second order.
    pub fn add_midpoints(&mut self) -> Result<()> {
        let markers = self.edge_markers()?;
        let Self { vertices, triangles, neighbors, .. } = self;
        let mut midpoints = memory::collect(triangles.iter().map(|_| [NONE; 3]))?;
        for (side, marker) in edges(triangles, neighbors).zip(markers) {
            let Side { ends: [from, to], left, corner, right } = side;
            let ([a, b], middle) = (vertices.points_at(side.ends), vertices.len() as u32);
            let point = [0, 1].map(|axis| a[axis].midpoint(b[axis]));
            vertices.push(point, marker, [from, to, NONE], [0.5, 0.5, 0.0])?;
            midpoints[left as usize][corner] = middle;
            let beyond = triangles.get(right as usize).copied();
            let facing =
                beyond.and_then(|corners| (0..3).find(|&at| side_of(corners, at) == [to, from]));
            facing.into_iter().for_each(|corner| midpoints[right as usize][corner] = middle);
        }
        self.midpoints = Some(midpoints);
        Ok(())
    }
}

fn edges(triangles: &[[u32; 3]], neighbors: &[[u32; 3]]) -> impl Iterator<Item = Side> {
    let sides =
        (0..).zip(triangles.iter().zip(neighbors)).flat_map(|(left, (&corners, beside))| {
            let side = |corner| Side {
                ends: side_of(corners, corner),
                left,
                corner,
                right: beside[corner],
            };
            [2, 0, 1].map(side)
        });
    sides.filter(|side| side.right == NONE || side.left < side.right)
}
