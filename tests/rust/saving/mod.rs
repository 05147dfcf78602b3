//! Saving and loading: round trips, the samples of version 1, and bytes that are not to be trusted.

mod histories;
mod hostile;
mod samples;

use crate::support::canonical;
use delhier::{Coordinate, Mesh};
use std::fmt::Write;

/// All that a caller can see, but for what follows from the ids of triangles.
fn contents<C: Coordinate>(mesh: &Mesh<C>) -> String {
    let mut text = format!("{} {:?}\n", mesh.vertex_id_limit(), Vec::from_iter(mesh.vertices()));
    for id in mesh.segment_ids() {
        let chain = Vec::from_iter(mesh.segment_vertices(id).unwrap());
        writeln!(text, "segment {id} {:?} {chain:?}", mesh.segment(id)).unwrap();
    }
    let describe = |id| {
        let corners = canonical(mesh.triangle_corners(id).into_iter());
        format!("{corners:?} {:?}\n", mesh.triangle_region(id))
    };
    let mut triangles = Vec::from_iter(mesh.triangle_ids().map(describe));
    triangles.sort_unstable();
    text.extend(triangles);
    let made = [mesh.new_vertices(), mesh.moved_vertices()]
        .map(|list| Vec::from_iter(list.iter().map(|new| new.vertex)));
    let (polygons, hull) = (Vec::from_iter(mesh.polygon_ids()), Vec::from_iter(mesh.hull()));
    text + &format!("{made:?} {polygons:?} {hull:?} {:?}", mesh.changes())
}

/// The rest: the ids of triangles, and the order of every list.
fn listings<C: Coordinate>(mesh: &Mesh<C>) -> String {
    let around = mesh.vertices().map(|(id, _)| Vec::from_iter(mesh.vertex_neighbors(id).unwrap()));
    let on_edges = mesh.pieces().map(|it| Vec::from_iter(mesh.edge_segments(it.ends).unwrap()));
    format!(
        "{:?}",
        (
            (Vec::from_iter(mesh.triangle_rows()), Vec::from_iter(mesh.triangles())),
            (Vec::from_iter(mesh.neighbors().unwrap()), Vec::from_iter(mesh.edges())),
            (Vec::from_iter(around), Vec::from_iter(mesh.pieces()), Vec::from_iter(on_edges)),
            (mesh.new_vertices(), mesh.moved_vertices()),
        )
    )
}

/// Saves and loads a mesh, and checks that nothing has changed.
fn reloaded<C: Coordinate>(mesh: &Mesh<C>) -> Mesh<C> {
    let bytes = mesh.to_bytes().unwrap();
    let loaded = Mesh::from_bytes(&bytes).unwrap();
    loaded.validate().unwrap();
    assert_eq!(contents(&loaded), contents(mesh));
    assert_eq!(listings(&loaded), listings(mesh));
    assert!(loaded.to_bytes().unwrap() == bytes);
    loaded
}
