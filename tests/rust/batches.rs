//! Batches large enough for threads and the jump table agree with every other way of building.

use crate::support::point_sets::{COUNT, point_sets};
use crate::support::{METHODS, build, canonical, exact, options, random};
use delhier::{BatchError, Error, Location, Mesh, Options, Scheme, TieRule};
use rand::RngExt;
use std::sync::Mutex;

#[test]
fn the_triangles_do_not_depend_on_vectors_threads_seed_or_batching() {
    for (name, points) in point_sets() {
        for tie_rule in [TieRule::Coordinates, TieRule::InsertionOrder] {
            let settings = |threads: u32| {
                options(|options| {
                    (options.threads, options.seed, options.tie_rule) =
                        (threads, threads.into(), tie_rule);
                    // What is expected comes from the scalar path.
                    options.simd = threads > 1;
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
            // Into an empty mesh, by a rebuild, in waves, and one by one.
            let ends = [0, COUNT / 2, COUNT - 1500, COUNT - 9, COUNT];
            for range in ends.windows(2).map(|pair| pair[0]..pair[1]) {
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
fn integers_give_the_same_triangles_on_every_path() {
    for (name, points) in point_sets() {
        // The whole range, and so small a one that most tests are ties.
        let reach =
            points.as_flattened().iter().fold(0.0, |most: f64, value| most.max(value.abs()));
        for limit in [f64::from(delhier::MAX_INTEGER), 120.0] {
            let scaled = |point: &[f64; 2]| point.map(|value| (value / reach * limit) as i32);
            let points: Vec<_> = points.iter().map(scaled).collect();
            let [scalar, vector] = [false, true].map(|simd| {
                let mut mesh = build(&points[1000..], Options::default().with_simd(simd));
                mesh.insert_many(&points[..1000]).unwrap();
                canonical(mesh.triangles())
            });
            assert!(scalar == vector, "{name}");
        }
    }
}

#[test]
fn a_batch_into_a_filled_mesh_gives_the_ids_that_single_insertions_would() {
    let points = &point_sets()[1].1;
    for count in [20, 600, 6000] {
        let mut mesh = build(&points[..5000], Options::default());
        let doomed: Vec<_> = mesh.vertices().map(|(id, _)| id).step_by(9).collect();
        mesh.remove_many(&doomed).unwrap();
        let (mut twin, batch, mut ids) =
            (mesh.try_clone().unwrap(), &points[5000..][..count], vec![0; count]);
        mesh.insert_many_with(batch, |index, id| ids[index] = id).unwrap();
        mesh.validate().unwrap();
        assert!(batch.iter().map(|&point| twin.insert(point).unwrap().vertex).eq(ids));

        let (revision, triangles) = (mesh.revision(), Vec::from_iter(mesh.triangles()));
        mesh.insert_many(batch).unwrap();
        assert!(mesh.revision() == revision && mesh.triangles().eq(triangles));
    }
}

#[test]
fn interpolation_gives_the_same_bits_on_every_path() {
    let ticks: Vec<f64> = (-3..180).map(|tick| f64::from(tick) * 0.05).collect();
    for (name, points) in &point_sets()[..3] {
        let values: Vec<f64> = (0..COUNT).map(|id| (id as f64).sin()).collect();
        for simd in [false, true] {
            let mesh = build(points, Options::default().with_simd(simd));
            let expect = |index: usize, value: Option<f64>| {
                let point = [ticks[index % ticks.len()], ticks[index / ticks.len()]];
                let weights = mesh.weights(Scheme::Barycentric, point).unwrap();
                let sum: f64 =
                    weights.iter().map(|it| it.weight * values[it.vertex as usize]).sum();
                assert!(
                    value.map_or(weights.is_empty(), |value| (value - sum).abs() < 1e-14),
                    "{name}"
                );
                let alone = |_, single| assert_eq!(single, value, "{name}");
                mesh.interpolate(Scheme::Barycentric, &values, &[point], alone).unwrap();
            };
            mesh.interpolate_grid(Scheme::Barycentric, &values, [&ticks, &ticks], expect).unwrap();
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
    // Queries that are as dense as the vertices start from each other, and sparse ones afresh.
    let ways = [(true, COUNT / 3), (true, 500), (false, 2000)];
    for ((name, points), (simd, count)) in
        point_sets().iter().flat_map(|set| ways.map(|way| (set, way)))
    {
        let mesh = build(&points[..COUNT / 2], Options::default().with_threads(3).with_simd(simd));
        let queries = &points[COUNT / 2 - count / 2..][..count];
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
    // The mesh is reordered as it grows, and again as its free slots are filled.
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
