//! Segments and polygons that cross within roundings of each other, refined, smoothed and edited
//! again. The mesh must stay valid, and each segment a chain of edges near its line.

use crate::polygons::Polygons;
use crate::saved::check_round_trip;
use crate::tape::Tape;
use delhier::{Crossings, Error, Fill, Goals, Guide, Mesh, NewVertex, Protect, Segment, Smoothing};

pub fn run(bytes: &[u8]) {
    let mut tape = Tape(bytes);
    let (frame, mut mesh) = (tape.frame(), Mesh::new());
    mesh.insert_many(&tape.several(24, |tape| tape.nudged(frame))).unwrap();
    let (mut polygons, mut has_snapped) = (Polygons::default(), false);
    while tape.has_more() && mesh.vertex_count() < 400 {
        let ids: Vec<_> = mesh.vertices().map(|(id, _)| id).collect();
        let segment =
            |tape: &mut Tape| Segment { ends: [(); 2].map(|()| tape.pick(&ids)), marker: 0 };
        let outcome = match tape.below(18) {
            0..5 => {
                let batch = tape.several(6, segment).into_iter();
                mesh.insert_segments(batch, Crossings::Split).map(drop).map_err(|error| error.cause)
            }
            5 => mesh.insert(tape.nudged(frame)).map(drop),
            6 => mesh.remove(tape.pick(&ids)),
            7 => mesh.move_vertex(tape.pick(&ids), tape.nudged(frame)),
            8 => mesh.remove_segment(tape.pick(&mesh.segment_ids().collect::<Vec<_>>())),
            9 => {
                let fill = [Fill::Hull, Fill::Enclosed, Fill::OddDepth][tape.below(3)];
                polygons.note_marking();
                mesh.mark_regions(fill, []).map_err(|error| error.cause)
            }
            12 | 13 => polygons.insert(&mut mesh, &mut tape, &|tape| tape.nudged(frame)),
            14 | 15 => polygons.remove(&mut mesh, &mut tape),
            16 => {
                has_snapped = true;
                let distance = tape.pick(&[1e-15, 1e-9, 0.05, 0.3]) * frame.1;
                let batch = tape.several(4, segment).into_iter();
                let outcome = mesh.insert_snapped_segments(batch, Crossings::Split, distance);
                outcome.map(drop).map_err(|error| error.cause)
            }
            17 => smooth(&mut mesh, tape.flag().then_some(&ids)),
            _ => refine(&mut mesh, &mut tape, frame.1),
        };
        let refusals = [
            Error::Pinned,
            Error::Occupied,
            Error::NoSuchVertex,
            Error::NoSuchSegment,
            Error::NoSuchPolygon,
            Error::PartOfPolygon,
        ];
        assert!(outcome.err().is_none_or(|error| refusals.contains(&error)), "{outcome:?}");
        mesh.validate().unwrap();
        polygons.check(&mesh);
    }
    check_round_trip(&mesh);
    mesh.segment_ids().for_each(|id| check_chain(&mesh, id, has_snapped));
}

fn refine(mesh: &mut Mesh<f64>, tape: &mut Tape, scale: f64) -> Result<(), Error> {
    let (mut goals, before) = (Goals::default(), mesh.vertex_count());
    goals.min_angle = tape.pick(&[0.0, 10.0, 20.0, 30.0, 34.0, 45.0, 60.0]);
    goals.max_area = (tape.pick(&[f64::INFINITY, 0.1, 1e-3]) * scale * scale).max(5e-324);
    goals.conforming = tape.flag();
    goals.protect = tape.pick(&[Protect::Nothing, Protect::Boundary, Protect::Segments]);
    goals.budget = tape.byte().into();
    goals.min_edge = tape.pick(&[0.0, 0.0, 0.01]) * scale;
    let (lengths, mut guide) = (vec![0.2 * scale; mesh.vertex_id_limit()], Guide::default());
    guide.edge_lengths = (tape.below(4) == 3).then_some(&lengths);
    let report = mesh.refine_with(goals, guide).map_err(|error| error.cause)?;
    assert!(report.added == mesh.vertex_count() - before && report.added <= goals.budget);
    assert!(report.bad() <= mesh.triangle_count());
    check_weights(mesh.new_vertices());
    Ok(())
}

fn smooth(mesh: &mut Mesh<f64>, vertices: Option<&[u32]>) -> Result<(), Error> {
    let (mut smoothing, before) = (Smoothing::default(), mesh.triangle_count());
    (smoothing.vertices, smoothing.passes) = (vertices, 2);
    mesh.smooth_with(smoothing)?;
    assert_eq!(mesh.triangle_count(), before);
    check_weights(mesh.moved_vertices());
    Ok(())
}

fn check_weights(records: &[NewVertex]) {
    for new in records {
        assert!(new.weights.iter().all(|&weight| weight >= 0.0), "{new:?}");
        assert!((new.weights.iter().sum::<f64>() - 1.0).abs() < 1e-12, "{new:?}");
    }
}

fn check_chain(mesh: &Mesh<f64>, id: u32, may_stray: bool) {
    let chain: Vec<_> = mesh.segment_vertices(id).unwrap().collect();
    assert_eq!([chain[0], chain[chain.len() - 1]], mesh.segment(id).unwrap().ends);
    assert!(
        chain
            .windows(2)
            .all(|ends| mesh.edge_segments([ends[0], ends[1]]).unwrap().any(|on| on == id))
    );

    let largest =
        mesh.vertices().flat_map(|(_, at)| at).fold(f64::MIN_POSITIVE, |a, b| a.max(b.abs()));
    let shrunk = |vertex: u32| mesh.point(vertex).unwrap().map(|value| value / largest);
    let vector = |vertex: u32| [0, 1].map(|axis| shrunk(vertex)[axis] - shrunk(chain[0])[axis]);
    let [along_x, along_y] = vector(chain[chain.len() - 1]);
    for [x, y] in chain.iter().copied().map(vector) {
        let allowed = 64.0 * f64::EPSILON * along_x.hypot(along_y);
        assert!(may_stray || (x * along_y - y * along_x).abs() <= allowed, "segment {id} strays");
    }
}
