use super::{Scene, awkward_points, for_scenes};
use crate::support::canonical;
use delhier::{Changes, Coordinate, Crossings, Error, Goals, Mesh, Segment};
use std::collections::BTreeSet;

type Snapshot = BTreeSet<([u32; 3], [[u64; 2]; 3])>;

fn snapshot<C: Coordinate>(mesh: &Mesh<C>) -> Snapshot {
    let bits = |id| mesh.point(id).unwrap().map(|value| value.into().to_bits());
    canonical(mesh.triangles()).into_iter().map(|ids| (ids, ids.map(bits))).collect()
}

fn difference(before: &Snapshot, after: &Snapshot) -> Changes {
    let only_in = |a: &Snapshot, b| a.difference(b).map(|(ids, _)| *ids).collect();
    Changes { removed: only_in(before, after), made: only_in(after, before) }
}

#[test]
fn changes_are_the_difference_that_the_last_edit_made() {
    for_scenes!(check, with_segments: true);
}

fn check<C: Coordinate>(scene: &mut Scene<C>) {
    assert_eq!(scene.mesh.changes(), Err(Error::NotTracking));
    scene.mesh.track_changes(true);
    let mut expected = Changes::default();
    for step in 0..40 {
        let before = snapshot(&scene.mesh);
        let is_done = if step == 15 {
            let all: Vec<_> = scene.mesh.vertices().map(|(id, _)| id).collect();
            scene.mesh.remove_many(&all).is_ok()
        } else {
            scene.edit()
        };
        if is_done {
            expected = difference(&before, &snapshot(&scene.mesh));
        }
        assert_eq!(scene.mesh.changes().unwrap(), expected);
        scene.mesh = scene.mesh.try_clone().unwrap();
    }
    scene.mesh.track_changes(false);
    scene.edit();
    scene.mesh.validate().unwrap();
}

#[test]
fn loading_crossing_and_refining_are_each_one_edit() {
    let mut mesh = Mesh::new();
    mesh.track_changes(true);
    let mut goals = Goals::default();
    (goals.min_angle, goals.max_area) = (25.0, 0.05);
    let chords = [[0, 17], [9, 30], [4, 22]].map(|ends| Segment { ends, marker: 0 });
    for step in 0..3 {
        let before = snapshot(&mesh);
        match step {
            0 => mesh.insert_many(&awkward_points(0)).unwrap(),
            1 => drop(mesh.insert_segments(chords.into_iter(), Crossings::Split).unwrap()),
            _ => drop(mesh.refine(goals).unwrap()),
        }
        let changes = mesh.changes().unwrap();
        assert!(changes.made.len() > changes.removed.len());
        assert_eq!(changes, difference(&before, &snapshot(&mesh)));
    }
}
