//! The places at which a vertex would make a good triangle with every side of its star.

use super::criteria::Bound;
use crate::geometry::vector::{Vector, between, cross, dot};

/// The most rounds of tangents.
const MOST_ROUNDS: usize = 6;

/// A point that makes a good triangle with each side of `ring`, whose last point is its first.
///
/// For one side, such points lie in its petal, and within an angle at each end. All these sets are
/// convex, so a polygon is cut down to what they share: by the lines, and then by a tangent
/// wherever its middle is outside a petal.
pub fn feasible_point(ring: &[Vector], bound: &Bound) -> Option<Vector> {
    let Bound { sine, cosine, .. } = *bound;
    let sides = || ring.windows(2).map(|ends| (ends[0], ends[1], between(ends[0], ends[1])));
    // Each corner of the ring must have room for two angles.
    let twice = [cosine * cosine - sine * sine, 2.0 * sine * cosine];
    let mut last = between(ring[ring.len() - 2], ring[0]);
    for (_, _, along) in sides() {
        if cross(last, along) > 0.0
            && cross(last, along) * twice[0] + dot(last, along) * twice[1] < 0.0
        {
            return None;
        }
        last = along;
    }
    let (from, _, along) = sides().next()?;
    let at = |t: f64, height: f64| {
        [from[0] + t * along[0] - height * along[1], from[1] + t * along[1] + height * along[0]]
    };
    let wide = 0.5 / sine;
    let mut polygon = Polygon::new([
        at(0.5 - wide, 0.0),
        at(0.5 + wide, 0.0),
        at(0.5 + wide, bound.reach),
        at(0.5 - wide, bound.reach),
    ]);
    for (from, to, [x, y]) in sides() {
        polygon.keep_left_of(from, [x * cosine - y * sine, y * cosine + x * sine])?;
        polygon.keep_left_of(to, [x * cosine + y * sine, y * cosine - x * sine])?;
    }
    let height = 0.5 * cosine / sine;
    for _ in 0..MOST_ROUNDS {
        let (middle, mut is_inside) = (polygon.middle(), true);
        for (from, _, [x, y]) in sides() {
            let radius = [0.5 * x - height * y, 0.5 * y + height * x];
            let center = [from[0] + radius[0], from[1] + radius[1]];
            let away = between(center, middle);
            if dot(away, away) > dot(radius, radius) {
                let share = (dot(radius, radius) / dot(away, away)).sqrt() * 0.999;
                polygon.keep_left_of(
                    [center[0] + share * away[0], center[1] + share * away[1]],
                    [-away[1], away[0]],
                )?;
                is_inside = false;
            }
        }
        if is_inside {
            return Some(middle);
        }
    }
    None
}

/// A convex polygon.
struct Polygon {
    corners: [Vector; Self::ROOM],
    count: usize,
}

impl Polygon {
    const ROOM: usize = 16;

    fn new(first: [Vector; 4]) -> Self {
        let mut corners = [[0.0; 2]; Self::ROOM];
        corners[..4].copy_from_slice(&first);
        Self { corners, count: 4 }
    }

    /// Nothing if no part is left, or there is no room for the corners.
    #[inline]
    fn keep_left_of(&mut self, through: Vector, direction: Vector) -> Option<()> {
        let side = |corner: Vector| cross(direction, between(through, corner));
        if self.corners[..self.count].iter().all(|&corner| side(corner) >= 0.0) {
            return Some(());
        }
        let (old, count) = (self.corners, std::mem::take(&mut self.count));
        let (mut last, mut last_side) = (old[count - 1], side(old[count - 1]));
        for &corner in &old[..count] {
            let this_side = side(corner);
            if (this_side >= 0.0) != (last_side >= 0.0) {
                let share = last_side / (last_side - this_side);
                *self.corners.get_mut(self.count)? =
                    [0, 1].map(|axis| last[axis] + share * (corner[axis] - last[axis]));
                self.count += 1;
            }
            if this_side >= 0.0 {
                *self.corners.get_mut(self.count)? = corner;
                self.count += 1;
            }
            (last, last_side) = (corner, this_side);
        }
        (self.count > 0).then_some(())
    }

    fn middle(&self) -> Vector {
        let corners = &self.corners[..self.count];
        [0, 1]
            .map(|axis| corners.iter().map(|corner| corner[axis]).sum::<f64>() / self.count as f64)
    }
}
