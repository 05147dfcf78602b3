//! The vertices of Geomview's OFF. The crate for it rounds to single precision.

use super::words::{leave_out_faces, lines, push_vertex};
use crate::formats::Dataset;
use crate::formats::text::Fault;

/// What follows `OFF`. The letters before it announce colours and the like, which follow z.
fn after_keyword(line: &str) -> Option<&str> {
    let rest = line.trim_start_matches(['S', 'T', 'C', 'N']).strip_prefix("OFF")?;
    rest.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace()).then_some(rest)
}

pub fn is_start(text: &str) -> bool {
    lines(text).next().is_some_and(|(_, line)| after_keyword(line).is_some())
}

pub fn read(text: &str) -> Result<Dataset, Fault> {
    let mut lines = lines(text);
    let mut next = || lines.next().ok_or_else(|| Fault::whole("the OFF file has no counts"));
    let first = next()?;
    // The keyword may be missing, and the counts may be on its line.
    let (line, counts) = match after_keyword(first.1) {
        Some("") => next()?,
        rest => (first.0, rest.unwrap_or(first.1)),
    };
    let mut counts = counts.split_ascii_whitespace().map(str::parse::<usize>);
    let (Some(Ok(vertices)), Some(Ok(faces))) = (counts.next(), counts.next()) else {
        return Err(Fault::at(line, "OFF needs the numbers of vertices and of faces here"));
    };
    let mut data = Dataset::default();
    for (number, line) in lines.by_ref().take(vertices) {
        push_vertex(&mut data, number, line.split_ascii_whitespace())?;
    }
    let found = data.points().len() + lines.count();
    if Some(found) != vertices.checked_add(faces) {
        let cause = format!("{vertices} vertices and {faces} faces are declared, but {found}");
        return Err(Fault::at(line, cause + " lines follow"));
    }
    leave_out_faces(&mut data, faces);
    Ok(data)
}
