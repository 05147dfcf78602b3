//! Lengths at vertices, and curved segments.

use super::*;
use delhier::{RefineError, Split};

fn refine_to_lengths(
    mesh: &mut Mesh<f64>,
    goals: Goals,
    lengths: &[f64],
) -> Result<Report, RefineError> {
    let mut guide = Guide::default();
    guide.edge_lengths = Some(lengths);
    mesh.refine_with(goals, guide)
}

/// The mean and the largest length of a side, over the mean of what is wanted at its ends.
fn length_ratios(mesh: &Mesh<f64>, wanted: impl Fn([f64; 2]) -> f64) -> (f64, f64) {
    let ratio = |[a, b]: [[f64; 2]; 2]| 2.0 * distance(a, b) / (wanted(a) + wanted(b));
    let sum: f64 = sides(mesh).map(ratio).sum();
    (sum / (3 * mesh.triangle_count()) as f64, sides(mesh).map(ratio).fold(0.0, f64::max))
}

#[test]
fn edges_have_about_the_wanted_length() {
    for (length, offset) in [(0.05, [0.0; 2]), (0.015, UTM)] {
        let points = turned_grid(2, 20.0, offset);
        let wanted = |[x, _]: [f64; 2]| length * (1.5 + x - offset[0]);
        let lengths: Vec<_> = points.iter().copied().map(wanted).collect();
        let mut mesh = build(&points, Options::default());
        let report = refine_to_lengths(&mut mesh, Goals::default().with_min_angle(30.0), &lengths);
        let (mean, most) = length_ratios(&mesh, wanted);
        assert!(
            report.unwrap().bad() == 0 && (0.85..1.1).contains(&mean) && most < 1.5,
            "{mean} {most}"
        );
    }
}

#[test]
fn lengths_grow_no_faster_than_allowed() {
    for growth in [0.05, 0.3] {
        let (mut mesh, source) = (square(1.0), [0.3, 0.4]);
        mesh.insert(source).unwrap();
        let goals = Goals::default().with_growth(growth);
        refine_to_lengths(&mut mesh, goals, &[0.0, 9.0, -1.0, 0.0, 1e-4]).unwrap();
        let check = |mesh: &Mesh<f64>| {
            let (mean, most) = length_ratios(mesh, |at| 1e-4 + growth * distance(at, source));
            assert!((0.8..1.1).contains(&mean) && most < 1.5, "{growth}: {mean} {most}");
        };
        check(&mesh);
        assert!(mesh.smooth().unwrap() > 0);
        check(&mesh);
    }
}

#[test]
fn a_protected_segment_that_is_too_long_draws_no_slivers() {
    let mut mesh = square(1.0);
    let goals = Goals::default().with_protect(Protect::Boundary);
    let report = refine_to_lengths(&mut mesh, goals, &[0.05; 4]).unwrap();
    assert!(report.at_protected_segments >= 4 && report.added < 500 && worst_angle(&mesh) > 1.0);
}

#[test]
fn bad_lengths_are_refused() {
    let (mut mesh, goals) = (square(1.0), Goals::default());
    for (lengths, cause) in [
        (&[0.1; 3][..], Error::TooFewValues),
        (&[0.1, f64::NAN, 0.1, 0.1], Error::BadOption),
        (&[1e-9; 4], Error::TooManyPoints),
    ] {
        assert_eq!(refine_to_lengths(&mut mesh, goals, lengths).unwrap_err().cause, cause);
        assert_eq!(mesh.vertex_count(), 4);
    }
}

fn refine_to_curve(
    mesh: &mut Mesh<f64>,
    max_area: f64,
    mut curve: impl FnMut(Split) -> [f64; 2],
) -> Result<Report, RefineError> {
    let mut guide = Guide::default();
    guide.curve = Some(&mut curve);
    let outcome =
        mesh.refine_with(Goals::default().with_min_angle(30.0).with_max_area(max_area), guide);
    mesh.validate().unwrap();
    outcome
}

#[test]
fn a_coarse_ring_refines_to_a_round_one() {
    for (center, max_area) in [([0.0; 2], 3e-3), (UTM, 3e-4)] {
        let at = |radius: f64, angle: f64| {
            [center[0] + radius * angle.cos(), center[1] + radius * angle.sin()]
        };
        let mut outline = ring((0..6).map(|k| at(1.0, f64::from(k) * TAU / 6.0)).collect());
        outline.points.extend((0..4).map(|k| at(0.4, 0.3 + f64::from(k) * TAU / 4.0)));
        outline.segments.extend([[6, 7], [7, 8], [8, 9], [9, 6]]);
        let (mut mesh, radius) =
            (constrain(&outline, Fill::OddDepth), |segment| if segment < 6 { 1.0 } else { 0.4 });
        let onto_circle = |Split { segment, marker, point: [x, y], .. }| {
            assert_eq!(marker, 1);
            at(radius(segment), (y - center[1]).atan2(x - center[0]))
        };
        assert_eq!(refine_to_curve(&mut mesh, max_area, onto_circle).unwrap().bad(), 0);
        mesh.smooth().unwrap();
        for segment in 0..10 {
            let is_on_it =
                |id| (distance(mesh.point(id).unwrap(), center) - radius(segment)).abs() < 1e-8;
            assert!(mesh.segment_vertices(segment).unwrap().all(is_on_it));
        }
        let covered: f64 = shapes(&mesh).map(area).sum();
        assert!((covered - 0.42 * TAU).abs() < 2.0 * max_area, "{covered}");
    }
}

#[test]
fn a_curve_passes_no_vertex_and_no_other_segment() {
    let mut mesh = square(1.0);
    scatter(&mut mesh, 9, 200);
    join(&mut mesh, [[0.2, 0.03], [0.8, 0.03]]);
    let inside = mesh.vertex_count() as u32;
    let bulge = |split: Split| {
        let [from, to] = split.ends;
        [split.point[0] - 0.1 * (to[1] - from[1]), split.point[1] + 0.1 * (to[0] - from[0])]
    };
    refine_to_curve(&mut mesh, 1e-3, bulge).unwrap();
    assert!((0..inside).all(|id| mesh.triangles().any(|corners| corners.contains(&id))));
}

#[test]
fn a_point_far_from_its_subsegment_is_an_error() {
    for (point, cause) in [
        ([0.5, 9.0], Error::BadOption),
        ([0.0; 2], Error::BadOption),
        ([f64::NAN; 2], Error::NotFinite),
    ] {
        assert_eq!(refine_to_curve(&mut square(1.0), 0.01, |_| point).unwrap_err().cause, cause);
    }
}
