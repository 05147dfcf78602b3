//! Input that is tangled, turned, rounded or far away.

use super::*;
use crate::support::seeded;
use proptest::prelude::*;
use proptest::sample::select;

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn tangled_outlines_end_and_keep_their_area(
        seed in any::<u64>(),
        angle in select(vec![0.0, 20.0, 30.0, 33.0, 45.0, 60.0]),
        protect in select(vec![Protect::Nothing, Protect::Nothing, Protect::Boundary, Protect::Segments]),
        conforming in any::<bool>(),
        offset in select(vec![0.0, 4_649_776.0, 1e13]),
        step in select(vec![0.125, 0.1, 1e-9]),
    ) {
        let mut random = random(seed);
        let points = (0..10).map(|_| [0; 2].map(|_| (random.random::<f64>() / step).floor() * step + offset)).collect();
        let mut mesh = constrain(&ring(points), Fill::OddDepth);
        let (before, pieces): (f64, _) = (shapes(&mesh).map(area).sum(), mesh.pieces().count());
        let report = refine(&mut mesh, goals(|goals| {
            (goals.min_angle, goals.max_area, goals.protect, goals.conforming) = (angle, 0.01, protect, conforming);
        }));
        prop_assert!((shapes(&mesh).map(area).sum::<f64>() - before).abs() < (1.0 + offset) * 1e-14);
        prop_assert!(protect != Protect::Segments || mesh.pieces().count() == pieces);
        prop_assert!(report.unfinished == 0 && (angle > 33.0 || report.beyond_reach == 0));
        prop_assert!(protect != Protect::Nothing || report.at_protected_segments == 0);
        // Beside a protected segment the angle comes first, and what stays large is reported.
        let large = shapes(&mesh).filter(|&shape| area(shape) >= 0.010_000_1).count();
        let excused = if angle > 0.0 { report.at_protected_segments } else { 0 };
        prop_assert!(offset > 1e9 || large <= excused);
    }
}

#[test]
fn any_scale_gives_the_same_mesh() {
    let refined = |scale: f64| {
        let points = [[0.0, 0.0], [9.0, 0.5], [9.0, 3.0], [4.0, 0.7], [1.0, 5.0]]
            .map(|point| point.map(|value| value * scale));
        let mut mesh = constrain(&ring(points.to_vec()), Fill::Enclosed);
        mesh.refine(goals(|goals| goals.min_angle = 30.0)).unwrap();
        shapes(&mesh)
            .map(|shape| shape.map(|point| point.map(|value| value / scale)))
            .collect::<Vec<_>>()
    };
    assert!(
        refined(1.0).len() > 10
            && refined(2f64.powi(900)) == refined(1.0)
            && refined(2f64.powi(-900)) == refined(1.0)
    );
}

#[test]
fn a_channel_as_thin_as_a_hair_is_reported_and_not_filled() {
    let mut mesh = square(1.0);
    for y in [0.5, 0.5 + 1e-9] {
        let ends = [0.1, 0.9].map(|x| mesh.insert([x, y]).unwrap().vertex);
        mesh.insert_segment(Segment { ends, marker: 0 }, Crossings::Refuse).unwrap();
    }
    let report = refine(&mut mesh, goals(|goals| goals.min_angle = 30.0));
    assert!(report.at_sharp_corners > 0 && report.added < 5000, "{report:?}");
}

#[test]
fn an_area_is_met_beside_vertices_that_are_on_an_edge_but_for_rounding() {
    let mut inputs = vec![vec![[0.0, 0.0], [0.6, 0.8], [0.0, 0.8], [0.48, 0.64]]];
    for (side, degrees) in [(5, 13.0), (11, 30.0), (4, 45.0), (16, 71.3)] {
        inputs.extend([[0.0; 2], UTM].map(|offset| turned_grid(side, degrees, offset)));
    }
    for points in inputs {
        for (angle, limit) in [(0.0, 1e-3), (25.0, 1e-3), (33.0, 1e-4)] {
            let mut mesh = build(&points, Options::default());
            let report =
                refine(&mut mesh, Goals::default().with_min_angle(angle).with_max_area(limit));
            assert!(report.added as f64 * limit < 1.0, "{report:?}");
            let rounding = 1e-13 * (1.0 + points[0][1]);
            for [a, b, c] in shapes(&mesh) {
                let height = 2.0 * area([a, b, c]) / distance(a, b).max(distance(b, c));
                assert!(area([a, b, c]) <= limit * (1.0 + 1e-9));
                assert!(smallest_angle([a, b, c]) > angle - 1e-6 || height < rounding);
            }
        }
    }
}

#[test]
fn conforming_takes_few_vertices_at_a_rounded_junction() {
    for decimals in 3..15 {
        let (end, unit) = ([100.0, 37.123_456_789_1], 10f64.powi(decimals));
        let junction = end.map(|value| (value / 3.0 * unit).round() / unit);
        let mut mesh = constrain(
            &ring(vec![[0.0, -50.0], [100.0, -50.0], end, [100.0, 90.0], [0.0, 90.0], [0.0; 2]]),
            Fill::Enclosed,
        );
        for ends in [[[0.0; 2], end], [[0.0; 2], junction], [junction, end]] {
            join(&mut mesh, ends);
        }
        let report = refine(&mut mesh, Goals::default().with_conforming(true));
        assert!(report.added < 50 && report.bad() <= 2, "{decimals}: {report:?}");
    }
}

#[test]
fn conforming_takes_few_vertices_on_the_awkward_files() {
    let Some(folder) = data_folder() else { return };
    for name in ["two-close-crossings", "almost-overlapping-segments", "almost-parallel-crossings"]
    {
        let mut mesh =
            constrain(&read_outline(&folder.join(format!("awkward/{name}.poly"))), Fill::Hull);
        assert!(refine(&mut mesh, Goals::default().with_conforming(true)).added < 50, "{name}");
    }
}

#[test]
fn a_narrow_channel_is_filled_however_few_vertices_there_are() {
    let mut mesh = square(1.0);
    join(&mut mesh, [[0.1, 0.5], [0.9, 0.5]]);
    join(&mut mesh, [[0.45, 0.500_002], [0.55, 0.500_002]]);
    assert_eq!(refine(&mut mesh, Goals::default().with_min_angle(30.0)).bad(), 0);
}

#[test]
fn a_sharp_corner_among_subnormal_numbers_is_split_and_ends() {
    let points = [[0.0, 0.0], [900.0, 10.0], [800.0, 200.0]].map(|it| it.map(|it| it * 5e-324));
    let mut mesh = constrain(&ring(points.to_vec()), Fill::Enclosed);
    let report = mesh.refine(Goals::default().with_min_angle(20.0).with_conforming(true)).unwrap();
    assert_eq!((report.unfinished, mesh.validate()), (0, Ok(())));
    let mut guide = Guide::default();
    guide.edge_lengths = Some(&[100.0 * 5e-324; 100]);
    assert!(mesh.refine_with(Goals::default(), guide).unwrap().added > 10);
}

#[test]
fn a_fine_circle_costs_few_triangles_that_do_not_last() {
    let corners = (0..20_000).map(|k| (f64::from(k) * TAU / 20_000.0).sin_cos().into());
    let (mut mesh, mut seen) = (constrain(&ring(corners.collect()), Fill::Enclosed), 0);
    let mut tally = |_: Candidate| {
        seen += 1;
        false
    };
    let mut guide = Guide::default();
    guide.is_too_large = Some(&mut tally);
    let report = mesh.refine_with(Goals::default().with_min_angle(30.0), guide).unwrap();
    assert!(report.bad() == 0 && seen < 30 * report.added, "{seen} {report:?}");
}

#[test]
fn a_far_vertex_changes_nothing() {
    let [near, far] = [[2.0; 2], [1e100; 2]].map(|last| {
        let mut mesh = square(1.0);
        scatter(&mut mesh, 1, 50);
        mesh.insert(last).unwrap();
        let report = refine(&mut mesh, Goals::default().with_min_angle(25.0));
        assert!(report.added > 0 && report.bad() == 0);
        mesh.vertices().skip(55).collect::<Vec<_>>()
    });
    assert_eq!(near, far);
}

#[test]
fn an_angle_is_met_again_beside_a_segment_that_passes_old_steiner_points() {
    for (offset, limit) in [([0.0; 2], 1e-4), (UTM, 1e-5)] {
        let mut mesh = build(&turned_grid(5, 17.0, offset), Options::default());
        let wanted = Goals::default().with_min_angle(33.0).with_max_area(limit);
        assert_eq!(refine(&mut mesh, wanted).bad(), 0);
        for y in [0.35, 0.55, 0.75] {
            join(
                &mut mesh,
                [[0.05, y], [0.6, y + 0.1]].map(|[x, y]| [x + offset[0], y + offset[1]]),
            );
            assert_eq!(refine(&mut mesh, wanted).bad(), 0);
        }
    }
}
