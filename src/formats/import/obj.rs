//! The vertices of Wavefront OBJ. The crates for it round to single precision, which spoils map
//! coordinates, or drop the vertices that no face uses.

use super::words::{leave_out_faces, lines, push_vertex};
use crate::formats::Dataset;
use crate::formats::text::number::parse_real;
use crate::formats::text::{Fault, quoted};

/// Statements that hold no geometry of their own.
const IGNORED: [&str; 9] = ["vt", "vn", "vp", "p", "o", "g", "s", "mtllib", "usemtl"];

pub fn is_start(text: &str) -> bool {
    let words = lines(text).map(|(_, line)| line.split_ascii_whitespace());
    let is_ignored = |words: &std::str::SplitAsciiWhitespace| {
        words.clone().next().is_some_and(|keyword| IGNORED.contains(&keyword))
    };
    words.clone().find(|words| !is_ignored(words)).is_some_and(|mut words| {
        words.next() == Some("v") && words.take(2).flat_map(parse_real).count() == 2
    })
}

pub fn read(text: &str) -> Result<Dataset, Fault> {
    let (mut data, mut faces, mut unknown) = (Dataset::default(), 0, None);
    for (number, line) in lines(text) {
        let mut words = line.split_ascii_whitespace();
        match words.next().unwrap_or("") {
            "v" => push_vertex(&mut data, number, words)?,
            "f" => faces += 1,
            keyword if IGNORED.contains(&keyword) => {}
            keyword => unknown = unknown.or(Some((number, keyword))),
        }
    }
    leave_out_faces(&mut data, faces);
    data.warnings.extend(unknown.map(|(line, keyword)| {
        Fault::at(line, format!("{} is left out: of OBJ, only vertices are read", quoted(keyword)))
    }));
    Ok(data)
}
