//! A loaded mesh is the one that was saved, and stays so through the same edits.

use super::{contents, reloaded};
use crate::support::{METHODS, Random, build, canonical, random, seeded};
use delhier::{
    Coordinate, Crossings, Fill, Goals, Guide, Mesh, Options, Point, Polygon, Precision,
};
use delhier::{Region, Segment, TieRule};
use proptest::prelude::*;
use rand::RngExt;
use rand::seq::IndexedRandom;
use std::any::Any;

/// Makes one random edit, which depends on ids alone, and returns its outcome.
pub fn edit<C: Coordinate>(mesh: &mut Mesh<C>, random: &mut Random, rows: i32) -> String {
    let point = |random: &mut Random| -> Point<C> {
        [random.random_range(0..12), random.random_range(0..rows)]
            .map(|value| C::from_double(f64::from(value) * if value % 2 == 0 { 1.0 } else { 1.1 }))
    };
    let points = |random: &mut Random, most| {
        Vec::from_iter((0..random.random_range(0..=most)).map(|_| point(random)))
    };
    let pick = |random: &mut Random, ids: &[u32]| ids.choose(random).copied().unwrap_or(0);
    let vertices = Vec::from_iter(mesh.vertices().map(|(id, _)| id));
    let (segments, polygons) =
        (Vec::from_iter(mesh.segment_ids()), Vec::from_iter(mesh.polygon_ids()));
    let label = random.random_range(-3..9);
    match random.random_range(0..24) {
        0..3 => format!("{:?}", mesh.insert(point(random))),
        3..5 => format!("{:?}", mesh.insert_many(&points(random, 40))),
        5..8 => format!("{:?}", mesh.remove(pick(random, &vertices))),
        8 => format!(
            "{:?}",
            mesh.remove_many(&vertices[..vertices.len() / random.random_range(1..4)])
        ),
        9 => format!("{:?}", mesh.move_vertex(pick(random, &vertices), point(random))),
        10..13 => {
            let ends = [(); 2].map(|()| pick(random, &vertices));
            let crossings = if C::IS_FLOAT { Crossings::Split } else { Crossings::Refuse };
            format!("{:?}", mesh.insert_segment(Segment { ends, marker: label }, crossings))
        }
        13 => format!("{:?}", mesh.remove_segment(pick(random, &segments))),
        14 => format!("{:?}", mesh.insert_hull_segments(label)),
        15..18 => {
            let polygon = Polygon { rings: [points(random, 4)], label, cut: label > 6 };
            format!("{:?}", mesh.insert_polygons([polygon]))
        }
        18 => format!("{:?}", mesh.remove_polygon(pick(random, &polygons))),
        19 => {
            let fill = *[Fill::Hull, Fill::Enclosed, Fill::NonZero].choose(random).unwrap();
            let region = Region { label, max_area: 3.0, is_outside: label < 0 };
            let seed = mesh.segment(pick(random, &segments)).map(|it| (it.ends, region));
            format!("{:?}", mesh.mark_regions_left_of(fill, seed))
        }
        20 => {
            match label {
                ..0 => mesh.show_outside(label < -1),
                0..5 => mesh.track_changes(label > 0),
                _ => mesh.reorder().unwrap(),
            }
            String::new()
        }
        _ => (mesh as &mut dyn Any).downcast_mut().map_or(String::new(), |it| improve(it, random)),
    }
}

fn improve(mesh: &mut Mesh<f64>, random: &mut Random) -> String {
    let lengths = Vec::from_iter((0..mesh.vertex_id_limit()).map(|id| 2.0 + (id % 5) as f64));
    let areas = Vec::from_iter(mesh.triangles().map(|it| f64::from(it.iter().sum::<u32>() % 6)));
    let mut guide = Guide::default();
    match random.random_range(0..5) {
        0 => guide.edge_lengths = Some(&lengths),
        1 => guide.triangle_areas = Some(&areas),
        2 => {}
        _ => return format!("{:?}", mesh.smooth()),
    }
    let goals = Goals::default().with_min_angle(random.random_range(15.0..36.0)).with_budget(25);
    format!("{:?}", mesh.refine_with(goals.with_conforming(random.random_bool(0.2)), guide))
}

fn check_history<C: Coordinate>(seed: u64) {
    let random = &mut random(seed);
    let options = Options::default()
        .with_method(*METHODS.choose(random).unwrap())
        .with_alpha(2.5)
        .with_tie_rule(*[TieRule::Coordinates, TieRule::InsertionOrder].choose(random).unwrap())
        .with_precision(if seed.is_multiple_of(5) { Precision::Single } else { Precision::Double });
    // One row keeps the mesh collinear.
    let rows = *[1, 3, 12, 12].choose(random).unwrap();
    let mut mesh = Mesh::<C>::with_options(options).unwrap();
    let mut loaded = reloaded(&mesh);
    for step in 0..30 {
        let outcome = edit(&mut loaded, &mut random.clone(), rows);
        assert_eq!(edit(&mut mesh, random, rows), outcome, "step {step}");
        assert_eq!(contents(&loaded), contents(&mesh), "step {step}: {outcome}");
        loaded.validate().unwrap();
        if random.random_bool(0.3) {
            loaded = reloaded(&mesh);
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn integers_go_on_as_they_would_have(seed: u64) {
        check_history::<i32>(seed);
    }

    #[test]
    fn doubles_go_on_as_they_would_have(seed: u64) {
        check_history::<f64>(seed);
    }
}

/// This history removes an end of a segment that refinement has split, and reuses its place.
#[test]
fn refinement_does_not_take_a_new_vertex_for_one_that_was_removed() {
    check_history::<f64>(15257667859530166903);
}

#[test]
fn the_smallest_meshes_keep_their_freed_ids_and_the_sign_of_zero() {
    let mut mesh =
        build(&[[1.0, 1.0], [-0.0, 5e-324], [0.0, 2.0], [f64::MAX, -0.0]], Options::default());
    let no_rings: [[Point<f64>; 0]; 0] = [];
    mesh.insert_polygons([Polygon { rings: no_rings, label: 1, cut: false }]).unwrap();
    for id in [2, 0, 3, 1] {
        assert!(reloaded(&mesh).point(1).unwrap()[0].is_sign_negative());
        mesh.remove(id).unwrap();
    }
    let mut empty = reloaded(&mesh);
    let ids = [0.0, 1.0, 2.0, 3.0, 4.0].map(|x| empty.insert([x, x * x]).unwrap().vertex);
    assert_eq!((ids, empty.remove_polygon(0)), ([1, 3, 0, 2, 4], Ok(())));
}

#[test]
fn threads_load_what_threads_built() {
    let random = &mut random(1);
    let points = Vec::from_iter((0..12_000).map(|_| [(); 2].map(|()| random.random_range(0..300))));
    for threads in [0, 3, u32::MAX] {
        let mut mesh = build(&points, Options::default().with_threads(threads));
        let bytes = mesh.to_bytes().unwrap();
        let mut loaded = Mesh::<i32>::from_bytes(&bytes).unwrap();
        assert!(loaded.to_bytes().unwrap() == bytes && loaded.triangles().eq(mesh.triangles()));
        assert!(loaded.level_sizes().eq(mesh.level_sizes()));
        for x in 0..2000 {
            assert_eq!(loaded.insert([x, -1]), mesh.insert([x, -1]));
        }
        assert!(canonical(loaded.triangles()) == canonical(mesh.triangles()));
        loaded.validate().unwrap();
    }
}

#[test]
fn a_deep_stack_of_polygons_comes_off_in_any_order() {
    let nested = (0..200).map(|label| {
        let size = 200 - label;
        Polygon { rings: [[[-size, -size], [size, -size], [0, size]]], label, cut: label % 7 == 3 }
    });
    let mut mesh = Mesh::new();
    mesh.insert_polygons(nested).unwrap();
    let mut loaded = reloaded(&mesh);
    for id in (0..200).map(|step| step * 77 % 200).take(150) {
        assert_eq!((mesh.remove_polygon(id), loaded.remove_polygon(id)), (Ok(()), Ok(())));
    }
    assert_eq!(contents(&reloaded(&loaded)), contents(&mesh));
}
