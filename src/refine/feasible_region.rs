//! The places at which a vertex would make a good triangle with every side of its star.

use super::criteria::Bound;
use crate::geometry::vector::{Vector, between, cross, dot};

/// A vertex with more neighbours cannot have angles of 30 degrees, and is not tried.
pub const MOST_NEIGHBORS: usize = 12;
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
    // Most rings have no such point, so two quick tests come first. Each corner must have room for
    // two angles, and each petal must meet the smallest.
    let twice = [cosine * cosine - sine * sine, 2.0 * sine * cosine];
    let (mut last, mut is_hopeless) = (between(ring[ring.len() - 2], ring[0]), false);
    let (mut petals, height) = ([Disk::default(); MOST_NEIGHBORS], 0.5 * cosine / sine);
    for ((from, _, along), petal) in sides().zip(&mut petals) {
        let turn = cross(last, along);
        is_hopeless |= (turn > 0.0) & (turn * twice[0] + dot(last, along) * twice[1] < 0.0);
        let radius = [0.5 * along[0] - height * along[1], 0.5 * along[1] + height * along[0]];
        let center = [from[0] + radius[0], from[1] + radius[1]];
        (*petal, last) = (Disk { center, radius: dot(radius, radius).sqrt() }, along);
    }
    let petals = &petals[..ring.len() - 1];
    let least = (0..petals.len()).min_by_key(|&at| petals[at].radius.to_bits())?;
    if petals.iter().fold(is_hopeless, |is_so, it| is_so | it.is_apart_from(petals[least])) {
        return None;
    }

    let (from, _, along) = sides().nth(least)?;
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
    for _ in 0..MOST_ROUNDS {
        let (middle, mut is_inside) = (polygon.middle(), true);
        for &Disk { center, radius } in petals {
            let away = between(center, middle);
            if dot(away, away) > radius * radius {
                let share = radius / dot(away, away).sqrt() * 0.999;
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

#[derive(Clone, Copy, Default)]
struct Disk {
    center: Vector,
    radius: f64,
}

impl Disk {
    #[inline(always)]
    fn is_apart_from(self, other: Self) -> bool {
        let apart = between(self.center, other.center);
        dot(apart, apart) > (self.radius + other.radius).powi(2)
    }
}

/// A convex polygon.
struct Polygon {
    /// A cut reads one of the two, and writes the other.
    buffers: [[Vector; Self::ROOM]; 2],
    cuts: usize,
    count: usize,
}

impl Polygon {
    const ROOM: usize = 16;

    fn new(first: [Vector; 4]) -> Self {
        let mut buffers = [[[0.0; 2]; Self::ROOM]; 2];
        buffers[0][..4].copy_from_slice(&first);
        Self { buffers, cuts: 0, count: 4 }
    }

    fn corners(&self) -> &[Vector] {
        &self.buffers[self.cuts % 2][..self.count]
    }

    /// Nothing if no part is left, or there is no room for the corners.
    #[inline(always)]
    fn keep_left_of(&mut self, through: Vector, direction: Vector) -> Option<()> {
        let side = |corner: Vector| cross(direction, between(through, corner));
        // One bit for each corner that stays, the first lowest.
        let stays = self.corners().iter().rev().map(|&corner| u32::from(side(corner) >= 0.0));
        let (stays, count) = (stays.fold(0, |bits, bit| 2 * bits + bit), self.count);
        if stays == (1 << count) - 1 {
            return Some(());
        }
        // They are in one run, which may wrap around. It starts after a corner that goes.
        let two_laps = stays | (stays << count);
        let first = (two_laps & !(two_laps << 1) & !1).trailing_zeros() as usize;
        let kept = two_laps.checked_shr(first as u32)?.trailing_ones() as usize;
        let [one, other] = &mut self.buffers;
        let (old, new) = if self.cuts.is_multiple_of(2) { (one, other) } else { (other, one) };
        let corner = |at: usize| old[if at >= count { at - count } else { at }];
        let crossing = |inside: Vector, outside: Vector| {
            let share = side(inside) / (side(inside) - side(outside));
            [0, 1].map(|axis| inside[axis] + share * (outside[axis] - inside[axis]))
        };
        let (new, before) = (new.get_mut(..kept + 2)?, corner(first - 1));
        let first = if first == count { 0 } else { first };
        (0..kept).for_each(|at| new[at] = corner(first + at));
        new[kept] = crossing(new[kept - 1], corner(first + kept));
        new[kept + 1] = crossing(new[0], before);
        (self.cuts, self.count) = (self.cuts + 1, kept + 2);
        Some(())
    }

    fn middle(&self) -> Vector {
        let sum = |axis: usize| self.corners().iter().map(|corner| corner[axis]).sum::<f64>();
        [0, 1].map(|axis| sum(axis) / self.count as f64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::refine::shape::Shape;

    /// A search over a fine grid finds no place in any ring for which none is returned.
    #[test]
    fn a_point_is_found_where_there_is_room_for_one() {
        let (bound, with_margin) = (Bound::new(33.0, false), Bound::new(34.0, false));
        let mut outcomes = [0; 2];
        for case in 0..400 {
            let count = 4 + case % 6;
            let corner = |at: usize| {
                let wobble = |salt: usize| ((case * 31 + at % count * salt) as f64).sin();
                let turn = (at % count) as f64 + 0.3 * wobble(17);
                let (sin, cos) = (turn * std::f64::consts::TAU / count as f64).sin_cos();
                [cos, sin].map(|part| part * (1.0 + 0.3 * wobble(5)))
            };
            let ring: Vec<Vector> = (0..=count).map(corner).collect();
            let is_good = |point: Vector, bound: &Bound| {
                let mut shapes = ring.windows(2).map(|it| Shape::between([point, it[0], it[1]]));
                shapes.all(|shape| shape.twice_area > 0.0 && !bound.is_missed_by(&shape))
            };
            let mut grid =
                (0..10_000).map(|at| [at % 100, at / 100].map(|it| it as f64 / 50.0 - 1.0));
            let found = feasible_point(&ring, &bound);
            match found {
                Some(point) => assert!(is_good(point, &bound), "{ring:?}"),
                None => assert!(!grid.any(|point| is_good(point, &with_margin)), "{ring:?}"),
            }
            outcomes[usize::from(found.is_some())] += 1;
        }
        assert!(outcomes.iter().all(|&count| count > 50), "{outcomes:?}");
    }
}
