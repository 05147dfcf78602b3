//! The list of vertices, which starts as the input's and grows.

use super::table::Table;
use crate::Point;
use crate::error::Result;
use crate::support::memory;

#[derive(Debug, Default)]
pub struct Vertices {
    pub points: Vec<Point<f64>>,
    pub attributes: Table<Vec<f64>>,
    pub markers: Vec<i32>,
}

impl Vertices {
    /// An empty list of markers stands for zeros.
    pub fn new(points: &[Point<f64>], attributes: Table<&[f64]>, markers: &[i32]) -> Result<Self> {
        let mut markers = memory::copy(markers)?;
        memory::extend_to(&mut markers, points.len(), 0)?;
        let attributes =
            Table { width: attributes.width, values: memory::copy(attributes.values)? };
        Ok(Self { points: memory::copy(points)?, attributes, markers })
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    pub fn points_at<const N: usize>(&self, vertices: [u32; N]) -> [Point<f64>; N] {
        vertices.map(|vertex| self.points[vertex as usize])
    }

    /// Adds a vertex whose attributes are a weighted sum of those of its parents.
    pub fn push(
        &mut self,
        point: Point<f64>,
        marker: i32,
        parents: [u32; 3],
        weights: [f64; 3],
    ) -> Result<()> {
        for column in 0..self.attributes.width {
            let value = self.blend(column, parents, weights);
            memory::push(&mut self.attributes.values, value)?;
        }
        memory::push(&mut self.markers, marker)?;
        memory::push(&mut self.points, point)
    }

    /// Parents with no weight are not read. An attribute that they all share is kept exactly.
    pub fn blend(&self, column: usize, parents: [u32; 3], weights: [f64; 3]) -> f64 {
        let terms = parents.into_iter().zip(weights).filter(|&(_, weight)| weight != 0.0);
        let terms = terms.map(|(at, weight)| (self.attributes.row(at as usize)[column], weight));
        let first = terms.clone().next().map_or(0.0, |(value, _)| value);
        if terms.clone().all(|(value, _)| value == first) {
            return first;
        }
        terms.map(|(value, weight)| value * weight).sum()
    }

    /// Gives `marker` to a vertex that has none yet.
    pub fn mark(&mut self, vertex: u32, marker: i32) {
        let own = &mut self.markers[vertex as usize];
        *own = if *own == 0 { marker } else { *own };
    }

    /// Drops vertices, keeping the order of the rest, and returns the new number of each.
    pub fn drop_some(&mut self, is_dropped: &[bool]) -> Result<Vec<u32>> {
        let (mut numbers, mut kept) = (memory::with_capacity(self.len())?, 0);
        let Table { width, values } = &mut self.attributes;
        for old in 0..self.points.len() {
            numbers.push(kept as u32);
            if is_dropped.get(old) != Some(&true) {
                (self.points[kept], self.markers[kept]) = (self.points[old], self.markers[old]);
                values.copy_within(old * *width..(old + 1) * *width, kept * *width);
                kept += 1;
            }
        }
        values.truncate(kept * *width);
        self.points.truncate(kept);
        self.markers.truncate(kept);
        Ok(numbers)
    }
}

/// The corners of a triangle as the caller's test sees them: x, y and attributes.
pub struct CornerRows(Vec<f64>);

impl CornerRows {
    pub fn new(vertices: &Vertices) -> Result<Self> {
        Ok(Self(memory::zeroed(3 * (2 + vertices.attributes.width))?))
    }

    pub fn fill(
        &mut self,
        vertices: &Vertices,
        corners: [u32; 3],
        points: [Point<f64>; 3],
    ) -> [&[f64]; 3] {
        let width = self.0.len() / 3;
        for (corner, row) in self.0.chunks_exact_mut(width).enumerate() {
            row[..2].copy_from_slice(&points[corner]);
            row[2..].copy_from_slice(vertices.attributes.row(corners[corner] as usize));
        }
        [0, 1, 2].map(|corner| &self.0[corner * width..][..width])
    }
}
