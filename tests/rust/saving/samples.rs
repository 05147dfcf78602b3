//! Files of version 1, which every later version must open. They are never to be made anew.

use delhier::{Error, Location, Mesh, NONE, NewVertex, Region};

/// A square with a hole, overlapping segments, freed ids, tracked changes and unusual options.
pub const INTEGERS: &[u8] = include_bytes!("version-1-integers.delhier");

/// Two squares that overlap, and a cut; refined with both kinds of size, smoothed and edited.
pub const DOUBLES: &[u8] = include_bytes!("version-1-doubles.delhier");

#[test]
fn the_sample_of_integers_opens() {
    let mut mesh = Mesh::<i32>::from_bytes(INTEGERS).unwrap();
    mesh.validate().unwrap();
    let (ids, points): (Vec<_>, Vec<_>) = mesh.vertices().unzip();
    assert_eq!(ids, [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12]);
    assert_eq!(points[..4], [[0, 0], [12, 0], [12, 12], [0, 12]]);
    assert_eq!(points[4..], [[2, 2], [5, 2], [2, 5], [6, 0], [9, 8], [-(1 << 24), 6], [7, 5]]);
    assert!(mesh.triangles().take(4).eq([[3, 0, 6], [7, 12, 5], [8, 2, 3], [4, 6, 0]]));
    let region = Region { label: 7, max_area: 4.5, is_outside: false };
    assert!(mesh.triangle_ids().map(|id| mesh.triangle_region(id)).eq([Ok(region); 12]));

    assert!(mesh.segment_ids().eq([0, 1, 2, 3, 5, 6, 7, 9]));
    let markers = mesh.segment_ids().map(|id| mesh.segment(id).unwrap().marker);
    assert!(markers.eq([1, 2, 3, 4, -5, -5, -5, 9]));
    assert!(mesh.segment_vertices(0).unwrap().eq([0, 7, 1]));
    assert!(mesh.edge_segments([0, 7]).unwrap().eq([9, 0]));
    let changes = mesh.changes().unwrap();
    assert_eq!(changes.removed, [[1, 2, 8], [1, 8, 12], [2, 3, 8], [3, 6, 8], [6, 12, 8]]);
    assert_eq!(changes.made, changes.removed);

    assert_eq!([1, 2, 3].map(|x| mesh.insert([x, 10]).unwrap().vertex), [9, 10, 13]);
    mesh.insert_hull_segments(0).unwrap();
    assert_eq!([4, 8].map(|id| mesh.segment(id).unwrap().ends), [[11, 0], [3, 11]]);
}

#[test]
fn the_sample_of_doubles_opens() {
    let mut mesh = Mesh::<f64>::from_bytes(DOUBLES).unwrap();
    mesh.validate().unwrap();
    let coordinates = mesh.triangles().flatten().flat_map(|id| mesh.point(id).unwrap());
    let coordinates = Vec::from_iter(coordinates.flat_map(f64::to_le_bytes));
    assert_eq!((mesh.triangle_count(), crc32fast::hash(&coordinates)), (29, 0xb749_fb10));
    assert!(mesh.point(4).unwrap()[0].is_sign_negative() && mesh.point(22) == Ok([0.1, 7.3]));
    assert!(mesh.polygon_ids().eq([0, 1, 3]));
    assert_eq!(mesh.changes(), Err(Error::NotTracking));
    let split = NewVertex { vertex: 10, parents: [16, 7, NONE], weights: [0.5, 0.5, 0.0] };
    assert_eq!((mesh.new_vertices().len(), mesh.new_vertices()[2]), (9, split));
    assert!(mesh.moved_vertices().iter().map(|it| it.vertex).eq([8, 9, 10, 11, 17, 18, 19]));

    let label_at = |mesh: &Mesh<f64>, point| match mesh.locate(point).unwrap() {
        Location::InTriangle { triangle, .. } => {
            Some(mesh.triangle_region(triangle).unwrap().label)
        }
        _ => None,
    };
    let places = [[1.5, 1.6], [7.1, 7.3], [9.0, 9.3]];
    assert_eq!(places.map(|point| label_at(&mesh, point)), [None, Some(2), Some(2)]);
    [3, 0].into_iter().for_each(|id| mesh.remove_polygon(id).unwrap());
    assert_eq!(places.map(|point| label_at(&mesh, point)), [Some(1), Some(1), None]);
    assert_eq!((mesh.validate(), mesh.point(2)), (Ok(()), Err(Error::NoSuchVertex)));
}

/// This covers what no call shows, such as the options. It holds for as long as meshes are saved
/// as version 1.
#[test]
fn the_samples_are_saved_again_as_they_were() {
    assert!(Mesh::<i32>::from_bytes(INTEGERS).unwrap().to_bytes().unwrap() == INTEGERS);
    assert!(Mesh::<f64>::from_bytes(DOUBLES).unwrap().to_bytes().unwrap() == DOUBLES);
}
