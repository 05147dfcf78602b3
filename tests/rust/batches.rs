//! Batches large enough for threads and the jump table agree with every other way of building.

use crate::support::{METHODS, build, canonical, exact, options, random};
use delhier::{BatchError, Error, Location, Mesh, Options, TieRule};
use rand::RngExt;
use std::sync::Mutex;

const COUNT: usize = 30_000;

fn point_sets() -> Vec<(&'static str, Vec<[f64; 2]>)> {
    let mut random = random(1);
    let mut set = |name, shape: fn(f64, f64, usize) -> [f64; 2]| {
        (name, (0..COUNT).map(|index| shape(random.random(), random.random(), index)).collect())
    };
    vec![
        set("square", |u, v, _| [u, v]),
        set("grid with duplicates", |u, v, _| [(u * 150.0).floor(), (v * 150.0).floor()]),
        set("five points", |u, _, _| [(u * 5.0).floor(), (u * 5.0).floor().powi(2)]),
        set("one point", |_, _, index| [if index % 2 == 0 { 0.0 } else { -0.0 }, 1.0]),
        set("row", |u, _, _| [u, 3.0]),
        set("column", |u, _, _| [3.0, u]),
        set("falling line", |u, _, _| [u, -u]),
        set("line and a point", |u, _, index| [u, if index == 77 { 1e-9 } else { 0.0 }]),
        set("cross", |u, _, index| if index % 2 == 0 { [u, 0.5] } else { [0.5, u] }),
        set("two columns", |u, _, index| [(index % 2) as f64, (u * 1e4).floor()]),
        set("circle", |u, _, _| [(u * 6.3).cos(), (u * 6.3).sin()]),
        set("parabola", |_, _, index| [index as f64, (index * index) as f64]),
        set("nested clusters", |u, v, index| {
            [u, v].map(|value| value * 0.5f64.powi(index as i32 % 50 * 20))
        }),
        set("whole range", |u, v, _| [u, v].map(|value| (2.0 * value - 1.0) * f64::MAX)),
        set("subnormal", |u, v, _| [u, v].map(|value| value * 1e-320)),
    ]
}

#[test]
fn the_triangles_do_not_depend_on_threads_seed_or_batching() {
    for (name, points) in point_sets() {
        for tie_rule in [TieRule::Coordinates, TieRule::InsertionOrder] {
            let settings = |threads: u32| {
                options(|options| {
                    (options.threads, options.seed, options.tie_rule) =
                        (threads, threads.into(), tie_rule);
                })
            };
            let expected = canonical(build(&points, settings(1)).triangles());
            for threads in [2, 7] {
                assert!(
                    canonical(build(&points, settings(threads)).triangles()) == expected,
                    "{name}"
                );
            }
            let (mut mesh, mut first_index) =
                (Mesh::with_options(settings(3)).unwrap(), vec![u32::MAX; COUNT]);
            for range in [0..COUNT / 2, COUNT / 2..COUNT - 9, COUNT - 9..COUNT] {
                let record = |index: usize, vertex: u32| {
                    first_index[vertex as usize] =
                        first_index[vertex as usize].min((range.start + index) as u32);
                };
                mesh.insert_many_with(&points[range.clone()], record).unwrap();
            }
            mesh.validate().unwrap();
            let renamed =
                mesh.triangles().map(|corners| corners.map(|vertex| first_index[vertex as usize]));
            assert!(canonical(renamed) == expected, "{name}");
        }
    }
}

#[test]
fn removing_a_batch_leaves_the_triangles_of_the_rest() {
    for (name, points) in point_sets() {
        let mut mesh = build(&points, options(|options| options.threads = 4));
        let (doomed, kept): (Vec<u32>, Vec<u32>) =
            mesh.vertices().map(|(id, _)| id).partition(|id| id % 3 != 0);
        mesh.remove_many(&doomed).unwrap();
        mesh.validate().unwrap();
        let fresh = build(
            &kept.iter().map(|&id| points[id as usize]).collect::<Vec<_>>(),
            Options::default(),
        );
        let renamed = fresh.triangles().map(|corners| corners.map(|index| kept[index as usize]));
        assert!(canonical(renamed) == canonical(mesh.triangles()), "{name}");
    }
}

#[test]
fn batch_queries_give_the_answers_of_single_ones() {
    for (name, points) in point_sets() {
        let mesh = build(&points[..COUNT / 2], options(|options| options.threads = 3));
        let queries = &points[COUNT / 3..COUNT / 3 * 2];
        let answers = Mutex::new(vec![(Location::Outside, u32::MAX); queries.len()]);
        mesh.locate_many(queries, |index, location| answers.lock().unwrap()[index].0 = location)
            .unwrap();
        mesh.nearest_many(queries, |index, vertex| answers.lock().unwrap()[index].1 = vertex)
            .unwrap();
        for (index, (&query, answer)) in
            queries.iter().zip(answers.into_inner().unwrap()).enumerate()
        {
            assert_eq!(
                answer,
                (mesh.locate(query).unwrap(), mesh.nearest(query).unwrap()),
                "{name}"
            );
            if index % 3333 == 0 {
                let nearest = points[answer.1 as usize];
                assert!(
                    mesh.vertices()
                        .all(|(_, other)| exact::compare_distances(query, nearest, other).is_le())
                );
            }
        }
    }
}

#[test]
fn every_method_builds_the_same_mesh_one_by_one() {
    let mut random = random(2);
    let points: Vec<[i32; 2]> =
        (0..5000).map(|_| [0; 2].map(|_| random.random_range(0..1 << 24))).collect();
    let expected = canonical(build(&points, Options::default()).triangles());
    for method in METHODS {
        let mut mesh = Mesh::with_options(options(|options| options.method = method)).unwrap();
        assert!(points.iter().all(|&point| mesh.insert(point).unwrap().is_new));
        mesh.validate().unwrap();
        assert!(canonical(mesh.triangles()) == expected, "{method:?}");
    }
}

#[test]
fn levels_shrink_by_alpha_and_stop_at_the_limit() {
    let points = &point_sets()[0].1;
    let sizes = |max_levels| -> Vec<_> {
        build(points, options(|options| (options.alpha, options.max_levels) = (4.0, max_levels)))
            .level_sizes()
            .collect()
    };
    let unlimited = sizes(0);
    assert!(unlimited.len() >= 6);
    assert!(
        unlimited[..4]
            .windows(2)
            .all(|pair| (3.5..4.5).contains(&(pair[0] as f64 / pair[1] as f64)))
    );
    assert_eq!(sizes(3), unlimited[..3]);
}

#[test]
fn a_refused_batch_names_its_first_bad_item_and_changes_nothing() {
    let mut mesh = build(&[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]], Options::default());
    let revision = mesh.revision();
    let refusal = |index, cause| Err(BatchError { cause, index: Some(index) });
    assert_eq!(
        mesh.insert_many(&[[5.0, 5.0], [f64::NAN, 0.0], [0.0, f64::INFINITY]]),
        refusal(1, Error::NotFinite)
    );
    assert_eq!(mesh.remove_many(&[2, 1, 2, 9]), refusal(2, Error::NoSuchVertex));
    assert_eq!(mesh.remove_many(&[2, 9, 2, 8]), refusal(1, Error::NoSuchVertex));
    assert_eq!((mesh.revision(), mesh.vertex_count(), mesh.validate()), (revision, 3, Ok(())));
}

#[test]
fn memory_stays_flat_under_endless_edits() {
    let (mut random, mut mesh, mut settled) = (random(3), Mesh::new(), 0);
    let mut vertices = std::collections::VecDeque::new();
    for step in 0..200_000 {
        vertices.push_back(
            mesh.insert([f64::from(step) / 1e3 + random.random::<f64>(), random.random()])
                .unwrap()
                .vertex,
        );
        if vertices.len() > 3000 {
            mesh.remove(vertices.pop_front().unwrap()).unwrap();
        }
        if step == 20_000 {
            settled = mesh.memory_used();
        }
    }
    assert!(mesh.memory_used() < settled + settled / 10 && mesh.vertex_id_limit() <= 3001);
}

#[test]
fn single_edits_beyond_the_cache_agree_with_a_batch() {
    // The last insertions read ahead from a table in which most vertices are gone.
    let (mut random, mut mesh) = (random(4), Mesh::new());
    let mut insert = |mesh: &mut Mesh<f64>, count| {
        (0..count).for_each(|_| assert!(mesh.insert(random.random()).unwrap().is_new));
    };
    insert(&mut mesh, 140_000);
    (0..100_000).for_each(|vertex| mesh.remove(vertex).unwrap());
    insert(&mut mesh, 100_000);
    let points: Vec<_> = (0..140_000).map(|vertex| mesh.point(vertex).unwrap()).collect();
    let batch = build(&points, Options::default());
    assert!(canonical(mesh.triangles()) == canonical(batch.triangles()));
}
