//! The kernels against unbounded integers, on inputs that sit on or beside a tie.

use crate::support::{exact, seeded};
use delhier::{Coordinate, MAX_INTEGER, Point};
use proptest::prelude::*;
use proptest::sample::select;

fn check<C: Coordinate>([a, b, c, d]: [Point<C>; 4]) {
    assert_eq!(C::orient(a, b, c), exact::orient(a, b, c));
    assert_eq!(C::in_circle(a, b, c, d), exact::in_circle(a, b, c, d));
    let (is_inside, is_certain) = C::quick_in_circle(a, b, c, d);
    assert!(!is_certain || is_inside == exact::in_circle(a, b, c, d).is_gt());
    assert_eq!(C::compare_distances(a, b, c), exact::compare_distances(a, b, c));
}

fn any_finite() -> impl Strategy<Value = f64> {
    let landmarks = select(&[0.0, -0.0, 5e-324, -f64::MIN_POSITIVE, 1.0, f64::MAX, f64::MIN][..]);
    prop_oneof![
        any::<u64>().prop_map(f64::from_bits).prop_filter("finite", |value| value.is_finite()),
        landmarks
    ]
}

/// Points that rounding has taken just off a line, a circle, or a circle about the first.
fn near_ties() -> impl Strategy<Value = [Point<f64>; 4]> {
    let offsets = select(&[0.0, 0.1, 1e3, 4.6e6][..]);
    (0..3, prop::array::uniform4(-3.2..3.2f64), offsets, -1074..1000).prop_map(
        |(shape, steps, offset, power)| {
            let mut points = steps
                .map(|step| if shape == 0 { [step, step / 3.0] } else { [step.cos(), step.sin()] });
            if shape == 2 {
                points[0] = [0.0; 2];
            }
            points.map(|point| point.map(|value| (value + offset) * f64::from(power).exp2()))
        },
    )
}

proptest! {
    #![proptest_config(seeded(30_000))]

    #[test]
    fn integers_are_exact_to_the_ends_of_their_range(
        points in prop::array::uniform4(prop::array::uniform2(prop_oneof![
            -MAX_INTEGER..=MAX_INTEGER, -MAX_INTEGER..2 - MAX_INTEGER, MAX_INTEGER - 1..=MAX_INTEGER
        ]))
    ) {
        check(points);
    }

    #[test]
    fn doubles_of_any_size_are_exact(points in prop::array::uniform4(prop::array::uniform2(any_finite()))) {
        check(points);
    }

    #[test]
    fn doubles_beside_a_tie_are_exact(points in near_ties()) {
        check(points);
    }

    #[test]
    fn doubles_on_an_uneven_grid_are_exact(
        lines in prop::array::uniform3(prop_oneof![any_finite(), -1.0..1.0f64, (0..9).prop_map(|step| f64::from(step) * 0.1)]),
        cells in prop::array::uniform4(prop::array::uniform2(0..3usize)),
    ) {
        check(cells.map(|cell| cell.map(|line| lines[line])));
    }
}
