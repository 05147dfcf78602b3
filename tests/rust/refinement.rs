//! Refinement meets its goals, or says truly how many triangles miss them.

use crate::support::files::{Outline, data_folder, read_outline};
use crate::support::{build, exact, random, seeded};
use delhier::{
    Candidate, Crossings, Error, Fill, Goals, Guide, Mesh, NONE, Options, Protect, Region, Report,
    Segment,
};
use proptest::prelude::*;
use proptest::sample::select;
use rand::RngExt;

fn goals(change: impl FnOnce(&mut Goals)) -> Goals {
    let mut goals = Goals::default();
    change(&mut goals);
    goals
}

fn constrain(outline: &Outline, fill: Fill) -> Mesh<f64> {
    let (mut mesh, mut ids) = (Mesh::new(), vec![0; outline.points.len()]);
    mesh.insert_many_with(&outline.points, |index, vertex| ids[index] = vertex).unwrap();
    let segments =
        outline.segments.iter().map(|ends| Segment { ends: ends.map(|end| ids[end]), marker: 1 });
    mesh.insert_segments(segments, Crossings::Split).unwrap();
    mesh.mark_regions(
        fill,
        outline.holes.iter().map(|&hole| (hole, Region { is_outside: true, ..Region::default() })),
    )
    .unwrap();
    mesh
}

fn ring(points: Vec<[f64; 2]>) -> Outline {
    Outline {
        segments: (0..points.len()).map(|index| [index, (index + 1) % points.len()]).collect(),
        points,
        holes: Vec::new(),
    }
}

fn square(side: f64) -> Mesh<f64> {
    constrain(&ring(vec![[0.0, 0.0], [side, 0.0], [side, side], [0.0, side]]), Fill::Enclosed)
}

fn shapes(mesh: &Mesh<f64>) -> impl Iterator<Item = [[f64; 2]; 3]> {
    mesh.triangles().map(|corners| corners.map(|corner| mesh.point(corner).unwrap()))
}

fn area([a, b, c]: [[f64; 2]; 3]) -> f64 {
    ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2.0
}

fn smallest_angle([a, b, c]: [[f64; 2]; 3]) -> f64 {
    let angle = |[corner, from, to]: [[f64; 2]; 3]| {
        let heading = |tip: [f64; 2]| (tip[1] - corner[1]).atan2(tip[0] - corner[0]).to_degrees();
        ((heading(to) - heading(from) + 540.0) % 360.0 - 180.0).abs()
    };
    [[a, b, c], [b, c, a], [c, a, b]].map(angle).into_iter().fold(180.0, f64::min)
}

/// Refines, and checks the mesh and that the report counts the bad triangles.
fn refine(mesh: &mut Mesh<f64>, goals: Goals) -> Report {
    let (before, report) = (mesh.vertex_count(), mesh.refine(goals).unwrap());
    mesh.validate().unwrap();
    assert_eq!(report.added, mesh.vertex_count() - before);
    let bad = |slack: f64| {
        shapes(mesh)
            .filter(|&shape| {
                smallest_angle(shape) < goals.min_angle + slack
                    || area(shape) > goals.max_area * (1.0 - slack)
            })
            .count()
    };
    assert!(
        bad(-1e-9) <= report.bad() && (goals.conforming || report.bad() <= bad(1e-9)),
        "{report:?} {}",
        bad(0.0)
    );
    report
}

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
                    mesh.triangle_count() * 100 <= triangles * 105 && report.bad() <= thin,
                    "{name}"
                );
            }
        }
    }
}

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
        prop_assert!(offset > 1e9 || shapes(&mesh).all(|shape| area(shape) < 0.010_000_1));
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
fn a_conforming_mesh_has_empty_circles() {
    let mut random = random(4);
    let mut mesh =
        constrain(&ring((0..12).map(|_| [random.random(), random.random()]).collect()), Fill::Hull);
    assert_eq!(refine(&mut mesh, goals(|goals| goals.conforming = true)).bad(), 0);
    assert!(shapes(&mesh).all(|[a, b, c]| {
        mesh.vertices().all(|(_, point)| exact::in_circle(a, b, c, point).is_le())
    }));
}

#[test]
fn parents_and_weights_carry_a_linear_field() {
    let (mut random, plane) = (random(6), |[x, y]: [f64; 2]| 3.0 * x - 2.0 * y + 1.0);
    let mut mesh = build(
        &(0..50).map(|_| [random.random(), random.random()]).collect::<Vec<_>>(),
        Options::default(),
    );
    let mut heights: Vec<_> = mesh.vertices().map(|(_, point)| plane(point)).collect();
    assert!(
        refine(&mut mesh, goals(|goals| (goals.min_angle, goals.max_area) = (30.0, 1e-3))).added
            > 300
    );
    for new in mesh.new_vertices() {
        let parents =
            new.parents.into_iter().zip(new.weights).filter(|&(parent, _)| parent != NONE);
        heights.push(parents.map(|(parent, weight)| heights[parent as usize] * weight).sum());
        assert!(new.weights.iter().all(|&weight| weight >= 0.0));
        assert!(
            (heights[new.vertex as usize] - plane(mesh.point(new.vertex).unwrap())).abs() < 1e-12
        );
    }
}

#[test]
fn areas_follow_regions_triangles_and_the_size_function() {
    let is_below = |shape: [[f64; 2]; 3]| shape.iter().map(|[x, y]| x - y).sum::<f64>() > 0.0;
    let check = |mesh: &Mesh<f64>| {
        assert!(shapes(mesh).all(|shape| !is_below(shape) || area(shape) <= 1e-3));
        assert!(shapes(mesh).any(|shape| area(shape) > 1e-2));
    };
    let mut halved = square(1.0);
    halved.insert_segment(Segment { ends: [0, 2], marker: 0 }, Crossings::Refuse).unwrap();

    let mut mesh = halved.try_clone().unwrap();
    mesh.mark_regions(
        Fill::Enclosed,
        [([0.9, 0.1], Region { max_area: 1e-3, ..Region::default() })],
    )
    .unwrap();
    mesh.refine(Goals::default()).unwrap();
    check(&mesh);

    let (mut mesh, mut guide) = (halved.try_clone().unwrap(), Guide::default());
    let limits: Vec<_> =
        shapes(&mesh).map(|shape| if is_below(shape) { 1e-3 } else { 0.0 }).collect();
    guide.triangle_areas = Some(&limits);
    mesh.refine_with(Goals::default(), guide).unwrap();
    check(&mesh);

    let mut is_too_large =
        |candidate: Candidate| is_below(candidate.points) && candidate.area > 1e-3;
    let mut guide = Guide::default();
    guide.is_too_large = Some(&mut is_too_large);
    halved.refine_with(Goals::default(), guide).unwrap();
    check(&halved);
}

#[test]
fn a_budget_or_a_cancel_stops_with_a_mesh_that_can_go_on() {
    let (mut mesh, wanted) = (square(1.0), goals(|goals| goals.max_area = 1e-4));
    let report = refine(&mut mesh, goals(|goals| (goals.max_area, goals.budget) = (1e-4, 100)));
    assert!(report.added == 100 && report.unfinished > 0);

    let (mut progress, mut guide) = (|added, _| added >= 1000, Guide::default());
    guide.progress = Some(&mut progress);
    let stopped = mesh.refine_with(wanted, guide).unwrap_err();
    assert_eq!(
        (stopped.cause, stopped.report.added + 104, mesh.validate()),
        (Error::Cancelled, mesh.vertex_count(), Ok(()))
    );
    assert_eq!(refine(&mut mesh, wanted).bad(), 0);
    assert_eq!(
        mesh.refine(goals(|goals| goals.max_area = 1e-30)).unwrap_err().cause,
        Error::TooManyPoints
    );
}

#[test]
fn refining_again_examines_only_what_changed() {
    let (mut mesh, wanted) =
        (square(1.0), goals(|goals| (goals.min_angle, goals.max_area) = (25.0, 1e-4)));
    let examined = |mesh: &mut Mesh<f64>| {
        let mut count = 0;
        let mut tally = |_: Candidate| {
            count += 1;
            false
        };
        let mut guide = Guide::default();
        guide.is_too_large = Some(&mut tally);
        guide.sizes_are_unchanged = true;
        assert_eq!(mesh.refine_with(wanted, guide).unwrap().bad(), 0);
        count
    };
    assert!(examined(&mut mesh) > 10_000);
    let ends = [[0.3, 0.3], [0.33, 0.31]].map(|point| mesh.insert(point).unwrap().vertex);
    mesh.insert_segment(Segment { ends, marker: 0 }, Crossings::Split).unwrap();
    let on_boundary = mesh.segment_vertices(0).unwrap().nth(5).unwrap();
    mesh.remove_many(&[on_boundary, mesh.nearest([0.7, 0.7]).unwrap()]).unwrap();
    assert!(examined(&mut mesh) < 1000);
    assert!(shapes(&mesh).all(|shape| smallest_angle(shape) >= 25.0 && area(shape) <= 1e-4));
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
fn a_channel_as_thin_as_a_hair_is_reported_and_not_filled() {
    let mut mesh = square(1.0);
    for y in [0.5, 0.5 + 1e-9] {
        let ends = [0.1, 0.9].map(|x| mesh.insert([x, y]).unwrap().vertex);
        mesh.insert_segment(Segment { ends, marker: 0 }, Crossings::Refuse).unwrap();
    }
    let report = refine(&mut mesh, goals(|goals| goals.min_angle = 30.0));
    assert!(report.at_sharp_corners > 0 && report.added < 5000, "{report:?}");
}
