//! How few triangles it takes, and how high an angle is reached.

use super::*;
use std::path::Path;

/// The triangles, and the thin ones, that Triangle 1.6 makes at 20 and at 30 degrees.
const TRIANGLE_COUNTS: [(&str, [[usize; 2]; 2]); 5] = [
    ("countries-10m", [[1_596_856, 12_359], [3_371_482, 27_061]]),
    ("land-110m", [[18_809, 104], [42_333, 294]]),
    ("sweden", [[6_588, 2], [14_618, 4]]),
    ("guitar", [[234, 0], [373, 0]]),
    ("island", [[141, 0], [205, 0]]),
];

#[test]
fn every_outline_refines_with_and_without_its_hull() {
    let Some(folder) = data_folder() else { return };
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    for name in table
        .lines()
        .map(|line| line.split('\t').next().unwrap())
        .filter(|name| name.contains(".poly"))
    {
        let outline = read_outline(&folder.join(name));
        for (fill, angle) in
            [(Fill::Enclosed, 20.0), (Fill::Enclosed, 30.0), (Fill::Hull, 20.0), (Fill::Hull, 30.0)]
        {
            let mut mesh = constrain(&outline, fill);
            let report = refine(&mut mesh, goals(|goals| goals.min_angle = angle));
            assert_eq!(report.bad(), report.at_sharp_corners + report.at_precision_limit, "{name}");
            assert!(!name.starts_with("awkward") || mesh.triangle_count() < 1000, "{name}");
            if let Some((_, counts)) = TRIANGLE_COUNTS
                .iter()
                .find(|(known, _)| name.contains(known))
                .filter(|_| fill == Fill::Enclosed)
            {
                let [triangles, thin] = counts[usize::from(angle > 20.0)];
                assert!(
                    mesh.triangle_count() * 100 <= triangles * if angle > 20.0 { 88 } else { 100 }
                        && report.bad() <= thin,
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn the_land_takes_far_fewer_triangles_than_with_triangle() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples_c/data/land-110m.poly");
    let land = constrain(&read_outline(&path), Fill::Enclosed);
    // Triangle 1.6 makes 42,333 at 30 degrees and 65,336 at 33, and does not end at 38.
    for (angle, most) in [(30.0, 0.7 * 42_333.0), (33.0, 0.6 * 65_336.0), (38.0, 1.1 * 65_336.0)] {
        let mut mesh = land.try_clone().unwrap();
        let report = refine(&mut mesh, Goals::default().with_min_angle(angle));
        assert!((mesh.triangle_count() as f64) < most, "{angle}: {}", mesh.triangle_count());
        assert_eq!(report.bad(), report.at_sharp_corners, "{angle}");
    }
}

/// Smooth outlines and random points, at two sizes.
fn without_sharp_corners() -> impl Iterator<Item = Mesh<f64>> {
    [(11, 60), (12, 600)].into_iter().flat_map(|(seed, count)| {
        let mut points = square(1.0);
        scatter(&mut points, seed, count);
        [constrain(&blob(seed, count), Fill::Enclosed), points]
    })
}

#[test]
fn all_triangles_reach_38_degrees_and_nearly_all_40() {
    for mesh in without_sharp_corners() {
        for (angle, area) in [(38.0, f64::INFINITY), (38.0, 1e-3), (40.0, f64::INFINITY)] {
            let mut mesh = mesh.try_clone().unwrap();
            let report =
                refine(&mut mesh, Goals::default().with_min_angle(angle).with_max_area(area));
            let allowed = if angle > 38.0 { mesh.triangle_count() / 100 } else { 0 };
            assert!(report.bad() <= allowed, "{angle}: {report:?}");
        }
    }
}

#[test]
fn with_a_size_function_all_reach_35_degrees() {
    for mut mesh in without_sharp_corners() {
        let (mut is_too_large, mut guide) = (|it: Candidate| it.area > 0.01, Guide::default());
        guide.is_too_large = Some(&mut is_too_large);
        mesh.refine_with(Goals::default().with_min_angle(35.0), guide).unwrap();
        assert!(worst_angle(&mesh) > 34.999);
    }
}

#[test]
fn a_bound_that_cannot_be_met_ends_with_thirty_degrees() {
    let mut random = random(8);
    for angle in [34.0, 36.0, 45.0, 60.0] {
        let mut mesh = square(1.0);
        mesh.insert_many(&(0..200).map(|_| [random.random(), random.random()]).collect::<Vec<_>>())
            .unwrap();
        let report = refine(&mut mesh, goals(|goals| goals.min_angle = angle));
        assert_eq!(report.bad(), report.beyond_reach);
        assert!(
            report.added < 200_000 && shapes(&mesh).all(|shape| smallest_angle(shape) > 29.999)
        );
    }
}

#[test]
fn statistics_agree_with_the_triangles() {
    let mut mesh = constrain(&blob(3, 80), Fill::Enclosed);
    refine(&mut mesh, Goals::default().with_min_angle(12.0));
    let quality = mesh.quality();
    let range = |values: Vec<f64>| {
        let (least, most) =
            values.iter().fold((f64::MAX, 0.0), |(a, b), &it| (it.min(a), it.max(b)));
        [least, most, values.iter().sum()]
    };
    let [min_angle, _, angles] = range(shapes(&mesh).map(smallest_angle).collect());
    let [min_area, max_area, total_area] = range(shapes(&mesh).map(area).collect());
    let [min_edge, max_edge, _] = range(sides(&mesh).map(|[a, b]| distance(a, b)).collect());
    let all: Vec<_> = shapes(&mesh).flat_map(angles_of).collect();
    let mut histogram = [0; 36];
    all.iter().for_each(|angle| histogram[(angle / 5.0) as usize] += 1);
    assert_eq!((quality.triangles, quality.histogram), (mesh.triangle_count(), histogram));
    for (found, expected) in [
        (quality.min_angle, min_angle),
        (quality.max_angle, range(all)[1]),
        (quality.mean_min_angle, angles / mesh.triangle_count() as f64),
        (quality.min_area, min_area),
        (quality.max_area, max_area),
        (quality.total_area, total_area),
        (quality.min_edge, min_edge),
        (quality.max_edge, max_edge),
    ] {
        assert!((found / expected - 1.0).abs() < 1e-10, "{found} {expected}");
    }
    let none = Mesh::<f64>::new().quality();
    assert_eq!([none.min_angle, none.mean_min_angle, none.min_area, none.min_edge], [0.0; 4]);
}
