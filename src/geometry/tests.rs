//! The kernels against unbounded integers, on inputs that sit on or beside a tie.

#[path = "../../tests/rust/support/effort.rs"]
mod effort;
#[path = "../../tests/rust/support/exact.rs"]
mod exact;

use super::coordinate::{Coordinate, Point};
use super::double::{Estimate, is_within};
use super::exact::for_robust;
use super::integer::MAX_INTEGER;
use super::lanes::{self, Pairs};
use super::{shortcuts, ties, wide};
use crate::support::simd::{self, SimdMask};
use effort::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use std::cmp::Ordering;

fn check<C: Coordinate>([a, b, c, d]: [Point<C>; 4]) {
    assert_eq!(C::orient(a, b, c), exact::orient(a, b, c));
    assert_eq!(C::in_circle(a, b, c, d), exact::in_circle(a, b, c, d));
    let (is_inside, is_certain) = C::quick_in_circle(a, b, c, d);
    assert!(!is_certain || is_inside == exact::in_circle(a, b, c, d).is_gt());
    assert!(is_certain || C::slow_in_circle([a, b, c, d]) == exact::in_circle(a, b, c, d));
    assert_eq!(C::compare_distances(a, b, c), exact::compare_distances(a, b, c));
    let expected = [exact::orient(a, b, c), exact::in_circle(a, b, c, d)];
    for (found, expected) in signs_in_lanes([a, b, c, d]).into_iter().flatten().zip(expected) {
        // Integers are unsure of ties alone.
        assert!(found == Some(expected) || (found.is_none() && (C::IS_FLOAT || expected.is_eq())));
    }
}

/// The orientation of the first three and the in-circle sign, where they are certain. Each lane
/// has its turn, beside other points. Nothing if the processor has no vectors.
fn signs_in_lanes<C: Coordinate>(points: [Point<C>; 4]) -> Option<[Option<Ordering>; 2]> {
    let simd = simd::detect()?;
    let signs = [0, 1, 2, 3].map(|lane| {
        let rotated =
            |first: usize| [0, 1, 2, 3].map(|other| points[(first + other + 4 - lane) % 4]);
        let [a, b, c, d] = [0, 1, 2, 3].map(|first| Pairs::load(simd, &rotated(first), 0));
        [lanes::orient::<C>(c.to(a), c.to(b)), lanes::in_circle::<C>([a, b, c, d])].map(|test| {
            let sign =
                if test.is_positive().test(lane) { Ordering::Greater } else { Ordering::Less };
            test.is_certain().test(lane).then_some(sign)
        })
    });
    assert_eq!(signs, [signs[0]; 4]);
    Some(signs[0])
}

#[test]
fn the_lanes_decide_beyond_their_bounds_and_not_within() {
    let orient = |gap: f64| signs_in_lanes([[1.0 + gap, 1.0], [1.0, 1.0], [0.0; 2], [0.0; 2]]);
    let in_circle = |gap: f64| signs_in_lanes([[0.0; 2], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0 + gap]]);
    // The bounds are 8 and 40 roundoffs here, and doubles above 1 are two roundoffs apart.
    for (roundoffs, is_beyond) in [(-2.0, false), (2.0, true)] {
        let gap = |bound: f64| (bound + roundoffs) * f64::EPSILON / 2.0;
        assert!(orient(gap(8.0)).is_none_or(|[sign, _]| sign.is_some() == is_beyond));
        assert!(in_circle(gap(40.0)).is_none_or(|[_, sign]| sign.is_some() == is_beyond));
    }
}

#[test]
fn the_lanes_are_exact_for_integers_whose_products_no_double_holds() {
    for t in (2..2896).rev().step_by(7) {
        // The squared radius of the last is greater by one, in up to 2^48.
        let [x, y] = [2 * t * t, 2 * t];
        for last in [[x + 1, 0], [0, -x - 1], [-y, -x], [y, x]] {
            check([[x, -y], [x, y], [-x, y], last]);
            check([[x, y], [-y, x], [-x, -y], last]);
            check([last, [y, -x], [x, y], [x, -y]]);
        }
    }
}

#[test]
fn the_lanes_know_the_cells_of_a_grid_and_break_ties_as_the_scalar_rule_does() {
    let Some(simd) = simd::detect() else { return eprintln!("skipped: no vector instructions") };
    let cell = [[0.1, 0.7], [0.3, 0.7], [0.3, 0.9], [0.1, 0.9]];
    let ring = [[-4.0, 3.0], [-4.0, -3.0], [5.0, 0.0], [0.0, 5.0]];
    let almost = [cell[0], cell[1], cell[2], [0.1, 0.9f64.next_up()]];
    for (corners, is_cell) in [(cell, true), (ring, false), (almost, false)] {
        for turn in 0..4 {
            let points = [1, 3, 0, 2].map(|place| corners[(place + turn) % 4]);
            let loaded = points.map(|point| Pairs::load(simd, &[point; 4], 0));
            assert_eq!(lanes::is_tie::<f64>(loaded).test(0), is_cell);
            assert_eq!(lanes::wins_tie(loaded).test(0), ties::by_coordinates(points).is_gt());
        }
    }
}

fn check_doubles(points: [Point<f64>; 4]) {
    check(points);
    let [a, b, c, _] = points;
    let radius = Some((b[0] - a[0]).hypot(b[1] - a[1])).filter(|radius| radius.is_finite());
    let [whole_a, whole_b, whole_c, [reach, _]] =
        exact::whole([a, b, c, [radius.unwrap_or(1.0), 0.0]]);
    let dot = |to: &[_; 2]| -> num_bigint::BigInt {
        (0..2).map(|axis| (&whole_b[axis] - &whole_a[axis]) * (&to[axis] - &whole_a[axis])).sum()
    };
    assert_eq!(is_within(a, b, radius.unwrap_or(1.0)), dot(&whole_b) <= reach.pow(2));
    assert_eq!(
        super::exact::compare_to_right_angle(b, a, c),
        num_bigint::BigInt::ZERO.cmp(&dot(&whole_c))
    );
}

/// Corners of the range that so many bits span, where the terms of a predicate are largest. Each
/// also has a small odd neighbour, which keeps the unit at 1.
fn widest() -> impl Strategy<Value = [Point<f64>; 4]> {
    let bits = select(vec![
        29, 30, 31, 32, 60, 61, 62, 63, 64, 124, 125, 126, 127, 128, 252, 253, 254, 255, 256, 509,
        510, 511, 512, 1020, 1021, 1022, 1023,
    ]);
    (bits, prop::array::uniform8(0..7usize)).prop_map(|(bits, choices)| {
        let top = 2f64.powi(bits).next_down().floor();
        let values =
            choices.map(|choice| [top, -top, top, -top, top / 2.0 + 0.5, 1.0, -3.0][choice]);
        [0, 2, 4, 6].map(|first| [values[first], values[first + 1]])
    })
}

#[test]
fn values_beyond_the_kernels_are_refused() {
    let integers = [MAX_INTEGER, -MAX_INTEGER, MAX_INTEGER + 1, -MAX_INTEGER - 1];
    assert_eq!(integers.map(|value| value.check().is_ok()), [true, true, false, false]);
    assert_eq!(MAX_INTEGER, 16_777_216);
    assert_eq!(
        [f64::MAX, f64::NAN, f64::INFINITY].map(|value| value.check().is_ok()),
        [true, false, false]
    );
}

#[test]
fn an_overflow_decides_nothing() {
    // One term is infinite only because a difference is, and the other is truly the greater.
    check([[f64::MAX, 1e10], [f64::MIN / 2.0, 1e-300], [f64::MIN, 0.0], [0.0, 1.0]]);
    check([[f64::MAX, 1.0], [f64::MIN / 2.0, 1e-300], [f64::MIN, 0.0], [0.0, 1.0]]);
    let sizes = [0.0, 1.0, -3.0, 1e77, -2e77, 1.3e154];
    for code in 0..400usize {
        let value = |place: u32| sizes[code * 4211 / 6usize.pow(place) % 6];
        check([0, 2, 4, 6].map(|first| [value(first), value(first + 1)]));
    }
}

#[test]
fn clear_cases_need_no_second_look() {
    let [a, b, c] = [[0, 0], [4, 0], [0, 4]];
    for (query, is_inside) in [([1, 2], true), ([9, 7], false)] {
        assert_eq!(i32::quick_in_circle(a, b, c, query), (is_inside, true));
        let [a, b, c, query] =
            [a, b, c, query].map(|point| point.map(|value| f64::from(value) * 1e-9));
        assert_eq!(f64::quick_in_circle(a, b, c, query), (is_inside, true));
    }
}

#[test]
fn the_filters_decide_beyond_their_bounds_and_not_within() {
    // With `gap`, in roundoffs, each is that far from a tie among terms of the size 1.
    type WithGap = fn(f64) -> Estimate;
    let estimates: [(WithGap, f64); 3] = [
        (|gap| Estimate::orient([1.0 + gap, 1.0], [1.0, 1.0], [0.0; 2]), 8.0),
        (|gap| Estimate::in_circle([0.0; 2], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0 + gap]), 20.0),
        (|gap| Estimate::compare_lengths([1.0 + gap, 0.0], [0.0, 1.0]), 5.0),
    ];
    for (estimate, bound) in estimates {
        let is_certain = |gap: f64| estimate(gap * f64::EPSILON / 2.0).is_certain();
        assert!(is_certain(2.0 * bound + 2.0) && !is_certain(bound - 1.0), "{bound}");
    }
    let overflown = Estimate { value: f64::INFINITY, error: f64::INFINITY };
    assert!(!overflown.is_certain());
}

#[test]
fn grids_need_no_wide_integers() {
    let [low, middle, high] = [1e-200, 0.1, 1e200];
    let row = [[low, 0.3], [middle, 0.3], [high, 0.3]];
    for [a, b, c] in [row, row.map(|[x, y]| [y, x])] {
        assert!(shortcuts::is_upright_line([a, b, c]));
        assert_eq!(f64::orient(a, b, c), Ordering::Equal);
    }
    let cell = [[low, middle], [high, middle], [high, 0.3], [low, 0.3]];
    for code in 0..256usize {
        let places = [0, 2, 4, 6].map(|shift| code >> shift & 3);
        let is_each_once = (0..4).all(|corner| places.contains(&corner));
        let is_found = shortcuts::is_upright_rectangle(places.map(|place| cell[place]));
        assert!(is_found || !is_each_once, "{places:?}");
    }
}

#[test]
fn the_trapezoids_of_a_grid_are_known_in_any_order() {
    let corners = [[1.25, 0.4], [1.5, 0.4], [1.0, 0.7], [1.75, 0.7]];
    for code in 0..256usize {
        let places = [0, 2, 4, 6].map(|shift| code >> shift & 3);
        let points = places.map(|place| corners[place]);
        let signs = [points, points.map(|[x, y]| [y, x])].map(shortcuts::in_circle_by_integers);
        let is_each_once = (0..4).all(|it| places.contains(&it));
        assert!(signs == [Some(Ordering::Equal); 2] || !is_each_once, "{places:?}");
    }
}

#[test]
fn offsets_of_62_bits_are_multiplied_out_exactly() {
    let most = 2f64.powi(62).next_down();
    let values = [-most, -1.0, 0.0, 3.0, most - 512.0, most];
    for code in 0..6usize.pow(6) {
        let value = |place: u32| values[code / 6usize.pow(place) % 6];
        let [a, b, c] = [0, 2, 4].map(|place| [value(place), value(place + 1)]);
        let sign = shortcuts::in_circle_by_integers([a, b, c, [0.0; 2]]);
        let expected = exact::in_circle(a, b, c, [0.0; 2]);
        assert_eq!(sign, Some(expected), "{a:?} {b:?} {c:?}");
    }
    let one_bit_more = [[most, 0.0], [0.0, 0.5], [1.0, 1.0], [0.0; 2]];
    assert_eq!(shortcuts::in_circle_by_integers(one_bit_more), None);
}

#[test]
fn robust_is_asked_within_its_range_and_not_beyond() {
    let [least, most] = [2f64.powi(-142), 2f64.powi(201)];
    let is_asked = |value: f64| for_robust([[1.0, 1.0], [1.0, value]]).is_some();
    assert!([0.0, -0.0, least, -least, most, -most].into_iter().all(is_asked));
    assert!(![least.next_down(), 5e-324, most.next_up(), f64::MIN].into_iter().any(is_asked));
}

#[test]
fn a_width_spans_the_lowest_bit_to_the_highest() {
    let tiny = 5e-324;
    let points = [[0.0, -0.0], [0.0, 0.375], [1.0, -6.0], [tiny, 7.0 * tiny], [tiny, f64::MAX]];
    assert_eq!(points.map(|point| wide::as_multiples([point]).2), [0, 2, 3, 3, 2098]);
}

#[test]
fn the_last_of_four_cocircular_points_decides_their_tie() {
    let ring = [[-4, 3], [-3, -4], [5, 0], [0, 5]];
    for turn in 0..4 {
        let points = [0, 1, 2, 3].map(|corner| ring[(corner + turn) % 4]);
        // The first and third are joined unless the fourth counts as inside their circle.
        assert_eq!(ties::by_coordinates(points).is_gt(), turn % 2 == 0);
        let ranks = [0, 1, 2, 3].map(|corner| [1, 0, 9, 4][(corner + turn) % 4]);
        assert_eq!(ties::by_ranks(points, ranks).is_gt(), turn % 2 == 1);
    }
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
    let powers = prop_oneof![-1074..1000, -20..20, -560..-500, -290..-240];
    (0..3, prop::array::uniform4(-3.2..3.2f64), offsets, powers).prop_map(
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
        check_doubles(points);
    }

    #[test]
    fn doubles_beside_a_tie_are_exact(points in near_ties()) {
        check_doubles(points);
    }

    #[test]
    fn points_a_few_roundings_off_a_line_are_exact(
        [run, rise] in prop::array::uniform2(0.5..1.0f64),
        steps in prop::array::uniform3(-2.0..2.0f64),
        powers in prop::array::uniform3(select(vec![0, 0, 0, 1, -1, -30, -54, -70])),
    ) {
        // Some differences are exact and some just not, which take different stages of `robust`.
        let [a, b, c] = [0, 1, 2].map(|at| [run, rise].map(|way| way * steps[at] * 2f64.powi(powers[at])));
        assert_eq!(f64::orient(a, b, c), exact::orient(a, b, c));
    }

    #[test]
    fn ties_at_both_ends_of_the_range_of_robust_are_exact(
        lines in prop::array::uniform3((1.0..2.0f64, select(vec![-143, -142, -141, 0, 199, 200, 201]))),
        picks in prop::array::uniform4(prop::array::uniform2((0..7usize, 0..3u64))),
    ) {
        // Few values and their close neighbours, so that the largest terms cancel and the
        // smallest decide.
        let [a, b, c] = lines.map(|(digits, power)| digits * 2f64.powi(power));
        let value = |(line, ulps): (usize, u64)| match [0.0, a, b, c, -a, -b, -c][line] {
            0.0 => 0.0,
            line => f64::from_bits(line.to_bits() + ulps),
        };
        let [a, b, c, d] = picks.map(|pick| pick.map(value));
        let [p, q, r, s] = [a, b, c, d].map(Into::into);
        assert_eq!(super::exact::orient(p, q, r), exact::orient(a, b, c));
        assert_eq!(super::exact::in_circle(p, q, r, s), exact::in_circle(a, b, c, d));
    }

    #[test]
    fn a_trapezoid_is_a_tie_only_if_it_is_exactly_symmetric(
        [left, right, overhang] in prop::array::uniform3(prop_oneof![-2.0..2.0f64, (-9..9).prop_map(f64::from)]),
        power in select(vec![0, 0, 1, -1, -2, 30, -30, 53, -53, 54, -54, 70, -70, 1020]),
        order in Just([0, 1, 2, 3]).prop_shuffle(),
        axis in 0..2usize,
    ) {
        // Rounding spoils the symmetry of some of these, and not of others.
        let overhang = overhang * 2f64.powi(power);
        let corners = [[left, 0.1], [right, 0.1], [left - overhang, 0.7], [right + overhang, 0.7]];
        check(order.map(|at| [corners[at][axis], corners[at][1 - axis]]));
    }

    #[test]
    fn ties_on_a_lattice_of_any_scale_are_exact_and_so_are_their_neighbours(
        corners in prop::array::uniform4(select(vec![[3, 4], [-4, 3], [5, 0], [0, -5], [-3, -4], [1, 1]])),
        step in select(vec![1.0, 3.0, 1_677_721.0, 1_677_723.0, 3_355_443.0, 3_355_445.0, 0.1, 0.75, 0.1f32.into()]),
        nudge in select(vec![0.0, 0.0, 1.0, 0.5, 1e-9, 1e-30]),
        power in select(vec![0, -1074, -1050, -1022, -1000, -142, 201, 990]),
    ) {
        let mut points = corners.map(|corner| corner.map(|value| f64::from(value) * step));
        points[0][0] += nudge;
        let points = points.map(|point| point.map(|value| value * f64::from(power).exp2()));
        let is_small_and_whole = step == 3.0 && nudge == 0.0 && power == 0;
        assert!(shortcuts::in_circle_by_integers(points).is_some() || !is_small_and_whole);
        check(points);
    }

    #[test]
    fn the_cells_of_a_turned_grid_are_settled_by_integers(
        angle in 0.0..1.6f64,
        step in select(vec![0.1, 1.0, 30.0]),
        origin in prop::array::uniform2(prop_oneof![1e3..1e4f64, 4e5..6e6f64]),
    ) {
        let (sin, cos) = angle.sin_cos();
        let points @ [a, b, c, d] = [[0.0, 0.0], [step, 0.0], [step, step], [0.0, step]]
            .map(|[x, y]| [origin[0] + cos * x - sin * y, origin[1] + sin * x + cos * y]);
        assert_eq!(shortcuts::in_circle_by_integers(points), Some(exact::in_circle(a, b, c, d)));
    }

    #[test]
    fn no_width_of_integer_overflows(points in widest()) {
        let [a, b, c, d] = points;
        // The filters would decide most of these.
        let [p, q, r, s] = points.map(Into::into);
        assert_eq!(super::exact::orient(p, q, r), exact::orient(a, b, c));
        assert_eq!(super::exact::in_circle(p, q, r, s), exact::in_circle(a, b, c, d));
        assert_eq!(super::exact::compare_distances(p, q, r), exact::compare_distances(a, b, c));
    }

    #[test]
    fn doubles_on_an_uneven_grid_are_exact(
        lines in prop::array::uniform3(prop_oneof![any_finite(), -1.0..1.0f64, (0..9).prop_map(|step| f64::from(step) * 0.1)]),
        cells in prop::array::uniform4(prop::array::uniform2(0..3usize)),
    ) {
        check_doubles(cells.map(|cell| cell.map(|line| lines[line])));
    }
}
