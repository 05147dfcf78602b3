//! The vertices of Geomview's OFF. The crate for it rounds to single precision.

use super::words::{each_line, leave_out_faces, lines, push_vertex};
use crate::formats::text::{Fault, Text};
use crate::formats::{Collector, Dataset};

/// What follows `OFF`. The letters before it announce colours and the like, which follow z.
fn after_keyword(line: &str) -> Option<&str> {
    let rest = line.trim_start_matches(['S', 'T', 'C', 'N']).strip_prefix("OFF")?;
    rest.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace()).then_some(rest)
}

pub fn is_start(text: &str) -> bool {
    lines(text).next().is_some_and(|(_, line)| after_keyword(line).is_some())
}

pub fn read(text: Text, mut points: Collector) -> Result<Dataset, Fault> {
    let (mut is_first, mut header, mut found) = (true, None::<(usize, [usize; 2])>, 0);
    each_line(text, |number, line| {
        let Some((_, [vertices, _])) = header else {
            // The keyword may be missing, and the counts may be on its line.
            let rest = after_keyword(line).filter(|_| is_first).unwrap_or(line);
            is_first = false;
            if !rest.is_empty() {
                header = Some((number, counts(number, rest)?));
            }
            return Ok(());
        };
        found += 1;
        if found <= vertices {
            push_vertex(&mut points, number, line.split_ascii_whitespace())?;
        }
        Ok(())
    })?;
    let (line, [vertices, faces]) =
        header.ok_or_else(|| Fault::whole("the OFF file has no counts"))?;
    if Some(found) != vertices.checked_add(faces) {
        let cause = format!("{vertices} vertices and {faces} faces are declared, but {found}");
        return Err(Fault::at(line, cause + " lines follow"));
    }
    let mut data = points.finish()?;
    leave_out_faces(&mut data, faces);
    Ok(data)
}

fn counts(line: usize, words: &str) -> Result<[usize; 2], Fault> {
    let mut counts = words.split_ascii_whitespace().map(str::parse);
    match (counts.next(), counts.next()) {
        (Some(Ok(vertices)), Some(Ok(faces))) => Ok([vertices, faces]),
        _ => Err(Fault::at(line, "OFF needs the numbers of vertices and of faces here")),
    }
}
