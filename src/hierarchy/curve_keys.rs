//! The keys that points are sorted by: their places on a Hilbert curve, or along one axis if they
//! lie almost on a line. A Hilbert curve would visit a line in pieces, some of them backwards.

use crate::delaunay::Vertex;
use crate::error::Result;
use crate::geometry::vector::{between, cross};
use crate::geometry::{Bounds, Coordinate, as_doubles, check_point};
use crate::topology::HalfEdge;

/// A way along the x or the y axis.
#[derive(Clone, Copy)]
pub struct Heading {
    axis: usize,
    is_falling: bool,
}

impl Heading {
    /// The way that the present keys lead, if `points` fill a strip that is at most about three of
    /// them wide.
    pub fn of_strip<C: Coordinate>(points: &[Vertex<C>]) -> Option<Self> {
        let offset = |to: &Vertex<C>| between(as_doubles(points[0].point), as_doubles(to.point));
        // No lengths are multiplied, so the answer is the same at any scale.
        let reach = |to: &Vertex<C>| offset(to)[0].abs().max(offset(to)[1].abs());
        let sample = (1..=4).map(|quarter| &points[(points.len() - 1) * quarter / 4]);
        let far = sample.max_by(|a, b| reach(a).total_cmp(&reach(b)))?;
        let chord = offset(far).map(|part| part / reach(far));
        let half_width = reach(far) * (4.0 / points.len() as f64);
        let is_near = |vertex| cross(chord, offset(vertex)).abs() < half_width;
        let axis = usize::from(chord[1].abs() > chord[0].abs());
        let is_falling = (chord[axis] < 0.0) != (far.corner < points[0].corner);
        points.iter().all(is_near).then_some(Self { axis, is_falling })
    }
}

/// Returns the bits in which the keys differ. This is where the points of a batch are checked: in
/// our own copy, since a batch could answer differently the second time.
pub fn assign_keys<C: Coordinate>(
    points: &mut [Vertex<C>],
    heading: Option<Heading>,
) -> Result<u32> {
    let mut are_valid = true;
    let checked = points
        .iter()
        .map(|vertex| vertex.point)
        .inspect(|&point| are_valid &= check_point(point).is_ok());
    let side = Bounds::around(checked);
    if !are_valid {
        points.iter().try_for_each(|vertex| check_point(vertex.point))?;
    }
    // A power of two that keeps the side, and the cells per unit, within the range of a double.
    let zoom = match side.longer_side() {
        f64::INFINITY => 0.5,
        ..1e-290 => 2f64.powi(200),
        _ => 1.0,
    };
    let zoomed = |vertex: &Vertex<C>| vertex.point.map(|value| value.into() * zoom);
    let bounds = if zoom == 1.0 { side } else { Bounds::around(points.iter().map(zoomed)) };
    let cells_per_unit = 65536.0 / bounds.longer_side();
    let (mut in_any, mut in_all) = (0, u32::MAX);
    for vertex in points {
        let point = zoomed(vertex);
        let [x, y] = [0, 1]
            .map(|axis| Bounds::step((point[axis] - bounds.low[axis]) * cells_per_unit, 65535.0));
        vertex.corner = HalfEdge(match heading {
            Some(Heading { axis, is_falling }) => {
                [x, y][axis] ^ if is_falling { 0xffff } else { 0 }
            }
            None => hilbert_key(x, y),
        });
        (in_any, in_all) = (in_any | vertex.corner.0, in_all & vertex.corner.0);
    }
    Ok(in_any ^ in_all)
}

/// The place of a cell on the curve through a square of side 2^16.
#[inline(always)]
fn hilbert_key(x: u32, y: u32) -> u32 {
    let (mut key, mut pose) = (0, 0);
    for shift in [12, 8, 4, 0] {
        let entry = u32::from(
            FOUR_LEVELS[(pose | ((x >> shift) & 15) << 4 | ((y >> shift) & 15)) as usize],
        );
        (key, pose) = (key << 8 | (entry & 0xff), entry & 0x300);
    }
    key
}

/// From the curve's pose and four bits each of x and y, to its next pose and eight bits of key.
/// A pose says whether the axes are swapped (bit 0) and whether both are mirrored (bit 1).
static FOUR_LEVELS: [u16; 1024] = {
    let mut table = [0; 1024];
    let mut index = 0;
    while index < 1024 {
        let (mut pose, mut key, mut bit) = (index >> 8, 0, 4);
        while bit > 0 {
            bit -= 1;
            let (x, y) = ((index >> (4 + bit) & 1) ^ (pose >> 1), (index >> bit & 1) ^ (pose >> 1));
            let (x, y) = if pose & 1 == 1 { (y, x) } else { (x, y) };
            key = key << 2 | ((3 * x) ^ y);
            if y == 0 {
                pose ^= 1 | x << 1;
            }
        }
        table[index] = (pose << 8 | key) as u16;
        index += 1;
    }
    table
};

#[cfg(test)]
mod tests {
    use super::hilbert_key;
    use crate::hierarchy::curve;

    /// The length of the path through the sorted points.
    fn tour(points: &[[f64; 2]]) -> f64 {
        let sorted = curve::sorted(points, 0..points.len()).unwrap();
        let step = |[a, b]: [[f64; 2]; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
        sorted.windows(2).map(|pair| step([pair[0].point, pair[1].point])).sum()
    }

    #[test]
    fn a_strip_is_sorted_from_end_to_end() {
        for [dx, dy] in [[0.8, 0.6], [-0.6, 0.8], [0.28, -0.96], [1.0, 0.0]] {
            let steps = (0..5000).map(|index| f64::from(index * 1237 % 5000));
            let line: Vec<_> = steps.map(|step| [5e5 + dx * step, 4e6 + dy * step]).collect();
            assert!(tour(&line) < 4999.01, "{dx} {dy}");
        }
    }

    #[test]
    fn a_square_is_no_strip_at_any_scale() {
        for scale in [1e-300, 1e-160, 1.0, 1e153, 1e300] {
            let cell = |index: u32| [index % 64, index / 64].map(|it| f64::from(it) * scale);
            let grid: Vec<_> = (0..4096).map(|index| cell(index * 1237 % 4096)).collect();
            assert!(tour(&grid) < 4096.0 * scale, "{scale}");
        }
    }

    #[test]
    fn consecutive_keys_are_adjacent_cells() {
        let mut cells: Vec<[u32; 2]> =
            (0..512 * 512).map(|cell| [cell % 512, cell / 512]).collect();
        cells.sort_by_key(|&[x, y]| hilbert_key(x << 7, y << 7));
        assert!(
            cells
                .windows(2)
                .all(|pair| pair[0][0].abs_diff(pair[1][0]) + pair[0][1].abs_diff(pair[1][1]) == 1)
        );
    }
}
