//! No layer names one above it, and no files import each other.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 18] = [
    "error",
    "support",
    "geometry",
    "topology",
    "delaunay",
    "hierarchy",
    "constraints",
    "edit",
    "refine",
    "saving",
    "queries",
    "mesh",
    "parts",
    "indexed",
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

/// The file of the module at `path`, which has no extension.
fn file_of(path: &Path) -> Option<PathBuf> {
    [path.with_extension("rs"), path.join("mod.rs")].into_iter().find(|file| file.exists())
}

/// The files that `file` names by a path, but for its tests. A `mod` line is no import.
fn imports_of(file: &Path, root: &Path) -> Vec<PathBuf> {
    let text = std::fs::read_to_string(file).unwrap();
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
    let code: Vec<_> = code.map(str::trim).filter(|line| !line.starts_with("//")).collect();
    let code = code.join(" ").replace("{ ", "{");
    // `a::{b, c}` stands for `a::b a::c`.
    let mut paths = Vec::new();
    let mut group = "";
    for word in
        code.split_inclusive(|letter: char| !letter.is_alphanumeric() && !"_:*".contains(letter))
    {
        let (name, end) = word.split_at(word.char_indices().next_back().map_or(0, |last| last.0));
        if end == "{" && name.ends_with("::") {
            group = name;
        } else if !name.is_empty() {
            paths.push(format!("{group}{name}"));
        }
        group = if end == "}" { "" } else { group };
    }
    let own = if file.ends_with("mod.rs") {
        file.parent().unwrap().into()
    } else {
        file.with_extension("")
    };
    let target = |path: &String| {
        let mut module = own.clone();
        for name in path.split("::") {
            match name {
                "crate" => module = root.into(),
                "super" => drop(module.pop()),
                _ if !name.is_empty() && file_of(&module.join(name)).is_some() => module.push(name),
                _ => break,
            }
        }
        file_of(&module).filter(|target| path.contains("::") && target != file)
    };
    paths.iter().filter_map(target).collect()
}

#[test]
fn no_files_import_each_other_even_by_way_of_others() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let files = sources(root.clone()).into_iter().filter(|file| file.extension().unwrap() == "rs");
    let mut left: BTreeMap<_, _> =
        files.map(|file| (file.clone(), imports_of(&file, &root))).collect();
    assert!(left.values().map(Vec::len).sum::<usize>() > 1000);
    // A file that imports none of the others, or that none of them imports, is on no cycle.
    while let Some(file) = left.keys().find(|&file| {
        !left[file].iter().any(|it| left.contains_key(it))
            || !left.values().any(|it| it.contains(file))
    }) {
        left.remove(&file.clone());
    }
    assert!(left.is_empty(), "these are on or between cycles: {:#?}", left.keys());
}
