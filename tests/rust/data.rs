//! Real inputs give their known counts, at any scale.

use crate::support::files::{data_folder, read_points};
use crate::support::{build, canonical};
use delhier::Options;

#[test]
fn every_file_gives_its_counts_and_the_same_triangles_at_every_scale() {
    let Some(folder) = data_folder() else { return };
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    for line in table.lines().skip(1) {
        let fields: Vec<_> = line.split('\t').collect();
        let points = read_points(&folder.join(fields[0]));
        let mesh = build(&points, Options::default());
        let counts =
            [points.len(), mesh.vertex_count(), mesh.hull().count(), mesh.triangles().count()];
        assert_eq!(counts.map(|count| count.to_string()), fields[1..5], "{}", fields[0]);
        let triangles = canonical(mesh.triangles());
        for power in [-900, 900] {
            let scaled: Vec<_> =
                points.iter().map(|point| point.map(|value| value * 2f64.powi(power))).collect();
            assert!(
                canonical(build(&scaled, Options::default()).triangles()) == triangles,
                "{}",
                fields[0]
            );
        }
    }
}
