//! Breaking cocircular ties by symbolic perturbation, after Devillers and Teillaud,
//! "Perturbations for Delaunay and weighted Delaunay 3D triangulations" (2011).
//!
//! Lifted onto a paraboloid, cocircular points are coplanar. Imagine each point moved up or down
//! by an amount that is infinitesimal, but vastly greater than that of the next in some fixed
//! order. Then the first of any four decides their tie, and all decisions fit one triangulation.

use super::coordinate::{Coordinate, Point, precedes};
use std::cmp::Ordering;
use std::hint::select_unpredictable;

/// The in-circle sign of four cocircular points when the last by coordinates counts as outside.
#[inline]
pub fn by_coordinates<C: Coordinate>(points: [Point<C>; 4]) -> Ordering {
    let later = |i: usize, j: usize| select_unpredictable(precedes(points[i], points[j]), j, i);
    when_raised(points, later(later(0, 1), later(2, 3)))
}

/// The in-circle sign of four cocircular points when the one of highest rank counts as inside.
pub fn by_ranks<C: Coordinate>(points: [Point<C>; 4], ranks: [u64; 4]) -> Ordering {
    let later = |i: usize, j: usize| if ranks[i] < ranks[j] { j } else { i };
    when_raised(points, later(later(0, 1), later(2, 3))).reverse()
}

/// The cofactor of the raised point's height in the in-circle determinant. It is zero only if
/// the four points are on one line.
#[inline]
fn when_raised<C: Coordinate>(points: [Point<C>; 4], raised: usize) -> Ordering {
    const OTHERS: [[usize; 3]; 4] = [[3, 1, 2], [0, 3, 2], [0, 1, 3], [1, 0, 2]];
    let [a, b, c] = OTHERS[raised].map(|index| points[index]);
    C::orient(a, b, c)
}
