//! No layer names one above it.

use std::path::{Path, PathBuf};

const LAYERS: [&str; 15] = [
    "error",
    "support",
    "geometry",
    "topology",
    "delaunay",
    "hierarchy",
    "constraints",
    "edit",
    "refine",
    "queries",
    "mesh",
    "legacy",
    "formats",
    "ffi",
    "commands",
];

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn imports_run_downwards() {
    let (root, rank) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), |name: &str| {
        LAYERS.iter().position(|&layer| layer == name)
    });
    let mut imports = 0;
    for file in sources(root.clone()) {
        let top = file.strip_prefix(&root).unwrap().iter().next().unwrap();
        let layer = top.to_str().unwrap().trim_end_matches(".rs");
        if ["lib", "bin"].contains(&layer) {
            continue;
        }
        let (own, text) = (
            rank(layer).expect("a layer is missing from the list"),
            std::fs::read_to_string(&file).unwrap(),
        );
        let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
        for path in code.flat_map(|line| line.split("crate::").skip(1)) {
            let name = path.split(|letter: char| !letter.is_alphanumeric()).next().unwrap();
            // What the root exports is the public type and its companions.
            assert!(
                rank(name).or(rank("mesh")) <= Some(own),
                "{} uses crate::{path}",
                file.display()
            );
            imports += 1;
        }
    }
    assert!(imports > 100);
}
