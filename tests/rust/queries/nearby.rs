use super::{Scene, for_scenes, squared_distance};
use delhier::{Coordinate, Rectangle};
use rand::RngExt;
use std::sync::Mutex;

#[test]
fn the_nearest_few_and_all_in_a_disk_or_box() {
    for_scenes!(check, with_segments: true);
}

fn check<C: Coordinate>(scene: &mut Scene<C>) {
    let (queries, mut cells) = ([(); 12].map(|()| scene.query()), scene.cells());
    let (k, reach) = (scene.random.random_range(0..14), scene.random.random_range(0..11));
    let (points, radius) = (queries.map(|cell| scene.place(cell)), f64::from(reach) * scene.unit);
    let batches = Mutex::new(vec![[None, None]; queries.len()]);
    let keep = |kind: usize| {
        let batches = &batches;
        move |index: usize, found: &[u32]| {
            batches.lock().unwrap()[index][kind] = Some(found.to_vec());
            Ok(())
        }
    };
    scene.mesh.k_nearest_many(&points, k, keep(0)).unwrap();
    scene.mesh.within_radius_many(&points, radius, keep(1)).unwrap();

    for (index, batch) in batches.into_inner().unwrap().into_iter().enumerate() {
        let (query, other) = (queries[index], scene.query());
        cells.sort_by_key(|&(_, cell)| (squared_distance(cell, query), cell));
        let nearest: Vec<_> = cells.iter().take(k).map(|&(id, _)| id).collect();
        assert_eq!(scene.mesh.k_nearest(points[index], k).unwrap(), nearest);

        cells.sort();
        let those = |holds: &dyn Fn([i32; 2]) -> bool| -> Vec<_> {
            cells.iter().filter(|&&(_, cell)| holds(cell)).map(|&(id, _)| id).collect()
        };
        let in_disk = those(&|cell| squared_distance(cell, query) <= reach * reach);
        assert_eq!(scene.mesh.within_radius(points[index], radius).unwrap(), in_disk);
        assert_eq!(batch, [Some(nearest), Some(in_disk)]);
        assert_eq!(
            scene.mesh.within_radius(points[index], f64::INFINITY).unwrap(),
            those(&|_| true)
        );

        let [low, high] =
            [i32::min, i32::max].map(|pick| [0, 1].map(|axis| pick(query[axis], other[axis])));
        let bounds = Rectangle { low: scene.place(low), high: scene.place(high) };
        let in_box =
            those(&|cell| (0..2).all(|axis| (low[axis]..=high[axis]).contains(&cell[axis])));
        assert_eq!(scene.mesh.within_box(bounds).unwrap(), in_box);
    }
}
