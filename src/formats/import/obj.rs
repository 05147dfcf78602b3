//! The vertices of Wavefront OBJ. The crates for it round to single precision, which spoils map
//! coordinates, or drop the vertices that no face uses.

use super::words::{each_line, leave_out_faces, lines, push_vertex};
use crate::formats::text::number::parse_real;
use crate::formats::text::{Fault, Text, quoted};
use crate::formats::{Collector, Dataset};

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

pub fn read(text: Text, mut points: Collector) -> Result<Dataset, Fault> {
    let (mut faces, mut unknown) = (0, None);
    each_line(text, |number, line| {
        let mut words = line.split_ascii_whitespace();
        match words.next().unwrap_or("") {
            "v" => push_vertex(&mut points, number, words)?,
            "f" => faces += 1,
            keyword if unknown.is_some() || IGNORED.contains(&keyword) => {}
            keyword => unknown = Some((number, quoted(keyword))),
        }
        Ok(())
    })?;
    let mut data = points.finish()?;
    leave_out_faces(&mut data, faces);
    data.warnings.extend(unknown.map(|(line, keyword)| {
        Fault::at(line, format!("{keyword} is left out: of OBJ, only vertices are read"))
    }));
    Ok(data)
}
