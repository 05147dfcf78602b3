//! The close calls of a grid, which comparisons alone settle.

use super::coordinate::Point;

/// Whether both products of the orientation test are zero, as on a row or a column of a grid.
#[inline]
pub fn is_upright_line([a, b, c]: [Point<f64>; 3]) -> bool {
    (a[0] == c[0] || b[1] == c[1]) && (a[1] == c[1] || b[0] == c[0])
}

/// Whether these are, in some order, the corners of a cell of a grid, and so on one circle.
#[inline]
pub fn is_upright_rectangle([a, b, c, d]: [Point<f64>; 4]) -> bool {
    let has_diagonal = |p: Point<f64>, q: Point<f64>, r: Point<f64>, s: Point<f64>| {
        let same = |u: Point<f64>, v: Point<f64>| (u[0] == v[0]) & (u[1] == v[1]);
        let (one, other) = ([p[0], q[1]], [q[0], p[1]]);
        (same(r, one) & same(s, other)) | (same(r, other) & same(s, one))
    };
    has_diagonal(a, b, c, d) || has_diagonal(a, c, b, d) || has_diagonal(a, d, b, c)
}
