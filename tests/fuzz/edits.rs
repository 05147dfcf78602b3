//! Histories of point, segment and polygon edits. The mesh must stay valid, know its vertices,
//! report its changes, and end as a fresh build does.

use crate::polygons::Polygons;
use crate::saved::check_round_trip;
use crate::tape::Tape;
use delhier::{
    Coordinate, Crossings, Descent, Error, Fill, MAX_INTEGER, Mesh, Method, Options, Point, Region,
    Segment, TieRule,
};
use std::collections::{BTreeMap, BTreeSet};

pub fn run(bytes: &[u8]) {
    let mut tape = Tape(bytes);
    let mut options = Options::default();
    options.method = tape.pick(&[
        Method::Auto,
        Method::Walk,
        Method::Msz,
        Method::Hierarchy,
        Method::HierarchyMsz,
    ]);
    options.descent = tape.pick(&[Descent::NearestCorner, Descent::NearestVertex]);
    options.tie_rule =
        tape.pick(&[TieRule::Coordinates, TieRule::Coordinates, TieRule::InsertionOrder]);
    (options.alpha, options.min_hierarchy_size, options.min_msz_size) = (2.0, 1, 2);
    options.seed = tape.byte().into();
    options.simd = !options.seed.is_multiple_of(4);
    if tape.flag() {
        let step = tape.pick(&[1, MAX_INTEGER / 8]);
        replay(options, &mut tape, |tape| tape.cell().map(|value| value * step));
    } else {
        let frame = tape.frame();
        replay(options, &mut tape, |tape| tape.nudged(frame));
    }
}

fn triangles<C: Coordinate>(mesh: &Mesh<C>, name: impl Fn(u32) -> u32) -> BTreeSet<[u32; 3]> {
    let named = mesh.triangles().map(|corners| corners.map(&name));
    named.map(|[a, b, c]| [a, b, c].min([b, c, a]).min([c, a, b])).collect()
}

fn replay<C: Coordinate>(options: Options, tape: &mut Tape, point: impl Fn(&mut Tape) -> Point<C>) {
    let (mut mesh, mut known) = (Mesh::with_options(options).unwrap(), BTreeMap::new());
    let (kinds, is_tracked) = (tape.pick(&[10, 16, 22, 22]), tape.below(4) == 3);
    mesh.track_changes(is_tracked);
    let mut polygons = Polygons::default();
    while tape.has_more() && mesh.vertex_count() < 400 {
        let mut before = triangles(&mesh, |id| id);
        match edit(&mut mesh, &mut known, &mut polygons, tape.below(kinds), tape, &point) {
            Ok(()) if is_tracked => {
                let changes = mesh.changes().unwrap();
                assert!(changes.removed.iter().all(|corners| before.remove(corners)));
                assert!(changes.made.iter().all(|&corners| before.insert(corners)));
                assert_eq!(before, triangles(&mesh, |id| id));
            }
            Ok(()) => {}
            Err(
                Error::Pinned
                | Error::Occupied
                | Error::SegmentsCross
                | Error::NoSuchVertex
                | Error::NoSuchSegment
                | Error::NoSuchPolygon
                | Error::PartOfPolygon,
            ) => {
                assert_eq!(before, triangles(&mesh, |id| id))
            }
            Err(error) => panic!("{error}"),
        }
        mesh.validate().unwrap();
        polygons.check(&mesh);
        assert!(mesh.vertices().eq(known.iter().map(|(&id, &point)| (id, point))));
    }
    check_round_trip(&mesh);
    if options.tie_rule == TieRule::Coordinates {
        compare_with_fresh_build(mesh.try_clone().unwrap(), polygons.inserted > 0);
    }
}

fn edit<C: Coordinate>(
    mesh: &mut Mesh<C>,
    known: &mut BTreeMap<u32, Point<C>>,
    polygons: &mut Polygons,
    kind: usize,
    tape: &mut Tape,
    point: &impl Fn(&mut Tape) -> Point<C>,
) -> Result<(), Error> {
    let ids: Vec<_> = known.keys().copied().collect();
    match kind {
        0..3 => {
            let point = point(tape);
            known.insert(mesh.insert(point)?.vertex, point);
        }
        3 => mesh.reorder()?,
        4 => {
            let most = tape.pick(&[12, 12, 90]);
            let points = tape.several(most, |tape| point(tape));
            let report = |index: usize, id| _ = known.insert(id, points[index]);
            mesh.insert_many_with(&points, report).unwrap();
        }
        5 | 6 => {
            let vertex = tape.pick(&ids);
            let is_end = |id| mesh.segment(id).unwrap().ends.contains(&vertex);
            let is_wall = |&to: &u32| mesh.edge_segments([vertex, to]).unwrap().next().is_some();
            let walls = mesh.vertex_neighbors(vertex)?.filter(is_wall).count();
            let is_pinned = walls > 2 || mesh.segment_ids().any(is_end);
            let outcome = mesh.remove(vertex);
            // A side that has bent at a crossing may have no room to be straight again.
            let may_be_held = walls == 2 && polygons.inserted > 0 && outcome == Err(Error::Pinned);
            assert_eq!(outcome.err(), (is_pinned || may_be_held).then_some(Error::Pinned));
            outcome?;
            known.remove(&vertex);
        }
        7 => {
            let doomed = tape.several(5, |tape| tape.pick(&ids));
            mesh.remove_many(&doomed).map_err(|error| error.cause)?;
            known.retain(|id, _| !doomed.contains(id));
        }
        8 => {
            let mut movers = ids.clone();
            movers.rotate_left(tape.below(ids.len()));
            movers.truncate(tape.pick(&[1, 2, 3, 6, 40, 400]));
            // Small steps reach the repair by flips, unless a pinned vertex spoils the batch.
            let is_small = tape.flag();
            let ends = mesh.segment_ids().flat_map(|id| mesh.segment(id).unwrap().ends);
            let ends = BTreeSet::from_iter(ends);
            movers.retain(|id| !is_small || !ends.contains(id));
            // Else each stays, goes to the old place of another, or goes anywhere.
            let target = |id: &u32| match tape.below(4) {
                _ if is_small => step_towards(known[id], point(tape)),
                0 => known[id],
                1 => known[&tape.pick(&movers)],
                _ => point(tape),
            };
            let targets: Vec<_> = movers.iter().map(target).collect();
            let mut after = known.clone();
            after.extend(movers.iter().copied().zip(targets.iter().copied()));
            let clashes =
                targets.iter().any(|it| after.values().filter(|&other| other == it).count() > 1);
            let outcome = mesh.move_many(&movers, &targets).map_err(|error| error.cause);
            assert!(outcome == Err(Error::Pinned) || outcome.is_err() == clashes);
            *known = outcome.map(|()| after)?;
        }
        9 => {
            let (vertex, point) = (tape.pick(&ids), point(tape));
            check_queries(mesh, point, known.get(&vertex).copied().unwrap_or(point));
            mesh.move_vertex(vertex, point)?;
            known.insert(vertex, point);
        }
        10..14 => {
            let segment =
                |tape: &mut Tape| Segment { ends: [(); 2].map(|()| tape.pick(&ids)), marker: 0 };
            let batch = tape.several(3, segment).into_iter();
            mesh.insert_segments(batch, Crossings::Refuse).map_err(|error| error.cause)?;
        }
        14 => mesh.remove_segment(tape.pick(&mesh.segment_ids().collect::<Vec<_>>()))?,
        16..20 => {
            polygons.insert(mesh, tape, point)?;
            mesh.vertices().for_each(|(id, point)| _ = known.entry(id).or_insert(point));
            assert!(ids.iter().all(|&id| mesh.point(id).is_ok()));
        }
        20.. => {
            polygons.remove(mesh, tape)?;
            known.retain(|&id, _| mesh.point(id).is_ok());
        }
        _ => {
            let fills = [Fill::Hull, Fill::Enclosed, Fill::OddDepth, Fill::EvenOdd, Fill::NonZero];
            let fill = fills[tape.below(5)];
            polygons.note_marking();
            let seed = |tape: &mut Tape| {
                (point(tape), Region { is_outside: tape.flag(), label: 1, max_area: 0.0 })
            };
            mesh.mark_regions(fill, tape.several(2, seed)).unwrap();
        }
    }
    Ok(())
}

fn step_towards<C: Coordinate>(from: Point<C>, to: Point<C>) -> Point<C> {
    let share = |value: C| value.into() / 64.0;
    [0, 1].map(|axis| C::from_double(share(from[axis]) * 63.0 + share(to[axis])))
}

fn check_queries<C: Coordinate>(mesh: &Mesh<C>, query: Point<C>, other: Point<C>) {
    let mut points: Vec<_> = mesh.vertices().map(|(_, point)| point).collect();
    points.sort_by(|&a, &b| C::compare_distances(query, a, b));
    let found = mesh.k_nearest(query, 4).unwrap();
    assert_eq!(found.len(), points.len().min(4));
    for (id, expected) in found.into_iter().zip(points) {
        assert!(C::compare_distances(query, mesh.point(id).unwrap(), expected).is_eq());
    }
    for scheme in [delhier::Scheme::Barycentric, delhier::Scheme::NaturalNeighbor] {
        let weights = mesh.weights(scheme, query).unwrap_or_default();
        let total: f64 = weights.iter().map(|term| term.weight).sum();
        assert!(weights.is_empty() || (total - 1.0).abs() < 1e-12, "{weights:?}");
    }
    let mut options = delhier::QueryOptions::default();
    (options.tolerance, options.extrapolate) =
        ((query[0].into() / 4.0 - other[0].into() / 4.0).abs(), true);
    let weights = mesh.weights_with(options, delhier::Scheme::Barycentric, query).unwrap();
    let total: f64 = weights.iter().map(|term| term.weight).sum();
    assert!(mesh.vertex_count() == 0 || (total - 1.0).abs() < 1e-12, "{weights:?}");
    let passages = mesh.triangles_along(query, other).unwrap();
    assert!(
        passages.iter().flat_map(|passage| [passage.enter, passage.leave]).chain([1.0]).is_sorted()
    );
}

fn compare_with_fresh_build<C: Coordinate>(mut mesh: Mesh<C>, may_have_bent: bool) {
    mesh.show_outside(true);
    let (ids, points): (Vec<_>, Vec<_>) = mesh.vertices().unzip();
    let mut fresh = Mesh::new();
    fresh.insert_many(&points).unwrap();
    let segments = mesh.segment_ids().map(|id| mesh.segment(id).unwrap().ends);
    let pieces = mesh.pieces().map(|piece| piece.ends);
    for ends in if may_have_bent { Vec::from_iter(pieces) } else { segments.collect() } {
        let ends = ends.map(|end| ids.binary_search(&end).unwrap() as u32);
        fresh.insert_segment(Segment { ends, marker: 0 }, Crossings::Refuse).unwrap();
    }
    assert_eq!(triangles(&fresh, |index| ids[index as usize]), triangles(&mesh, |id| id));
}
