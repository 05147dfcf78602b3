//! Polygons going out: Voronoi cells, or the parts of an outline.

use crate::{Point, Rings};

/// One feature.
#[derive(Debug)]
pub struct Area {
    /// At least one.
    pub parts: Vec<Rings<Point<f64>>>,
    pub site: Option<Site>,
}

/// The point that a cell belongs to.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    /// Its place in the input, from 0.
    pub index: usize,
    pub point: Point<f64>,
    pub z: Option<f64>,
}

/// Polygons, and how to present them.
#[derive(Debug)]
pub struct Map<'a> {
    pub title: &'a str,
    pub areas: &'a [Area],
    /// One for each of the first points of the input.
    pub labels: &'a [String],
}

impl Area {
    pub fn rings(&self) -> impl Iterator<Item = &[Point<f64>]> + Clone {
        self.parts.iter().flatten().map(|ring| &ring[..])
    }
}
