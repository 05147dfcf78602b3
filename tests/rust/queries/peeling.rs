use super::{Scene, cross, for_scenes, squared_distance};
use delhier::{Coordinate, NONE};
use rand::RngExt;

#[test]
fn peeling_stops_at_good_triangles_and_segments() {
    for_scenes!(check, with_segments: true);
}

fn check<C: Coordinate>(scene: &mut Scene<C>) {
    let min_angle = [0.0, 5.0, 20.0, 40.0][scene.random.random_range(0..4)];
    let max_length = [4, 10, 30, 1000][scene.random.random_range(0..4)];
    let rows: Vec<_> = scene.mesh.triangles().zip(scene.mesh.neighbors().unwrap()).collect();
    let mut remains = vec![true; rows.len()];
    let can_go = |remains: &[bool], row: usize| {
        let (corners, beside) = rows[row];
        let turned = [0, 1, 2].map(|first| [0, 1, 2].map(|step| corners[(first + step) % 3]));
        let is_unwanted = turned.iter().any(|ids| {
            let [a, b, c] = ids.map(|id| scene.cell(id));
            let twice_dot =
                squared_distance(a, b) + squared_distance(a, c) - squared_distance(b, c);
            let angle = (2.0 * cross(a, b, c) as f64).atan2(twice_dot.into()).to_degrees();
            angle < min_angle || squared_distance(b, c) > max_length * max_length
        });
        let is_exposed = turned.iter().zip(beside).any(|(&[_, from, to], other)| {
            let is_wall = scene.mesh.edge_segments([from, to]).unwrap().next().is_some();
            !is_wall && (other == NONE || !remains[other as usize])
        });
        remains[row] && is_unwanted && is_exposed
    };
    while let Some(row) = (0..rows.len()).find(|&row| can_go(&remains, row)) {
        remains[row] = false;
    }
    assert_eq!(scene.mesh.peel(min_angle, f64::from(max_length) * scene.unit).unwrap(), remains);
}
