use super::{Scene, cross, for_scenes};
use delhier::Coordinate;

#[test]
fn the_triangles_along_a_segment() {
    for_scenes!(check, with_segments: true);
}

fn check<C: Coordinate>(scene: &mut Scene<C>) {
    for _ in 0..25 {
        let (from, to) = (scene.query(), scene.query());
        // Equal quotients of small integers round alike, and unequal ones stay apart.
        let mut expected = Vec::new();
        for triangle in scene.mesh.triangle_ids().filter(|_| from != to) {
            let [a, b, c] = scene.mesh.triangle_corners(triangle).unwrap().map(|id| scene.cell(id));
            let (mut enter, mut leave) = (0.0f64, 1.0f64);
            for [u, v] in [[a, b], [b, c], [c, a]] {
                let [start, end] = [from, to].map(|point| cross(u, v, point) as f64);
                match (start < 0.0, end < 0.0) {
                    (true, true) => leave = -1.0,
                    (true, false) => enter = enter.max(start / (start - end)),
                    (false, true) => leave = leave.min(start / (start - end)),
                    (false, false) => {}
                }
            }
            let is_on_right = [a, b, c].iter().all(|&corner| cross(from, to, corner) <= 0);
            expected.extend((enter < leave).then_some((enter + 0.0, is_on_right, leave, triangle)));
        }
        expected.sort_by(|a, b| a.partial_cmp(b).unwrap());
        expected.dedup_by_key(|passage| passage.0);

        let found = scene.mesh.triangles_along(scene.place(from), scene.place(to)).unwrap();
        assert_eq!(found.len(), expected.len(), "{from:?} {to:?}: {found:?} {expected:?}");
        for (passage, (enter, _, leave, triangle)) in found.iter().zip(expected) {
            assert_eq!(passage.triangle, triangle);
            assert!((passage.enter - enter).abs() < 1e-12 && (passage.leave - leave).abs() < 1e-12);
        }
    }
}
