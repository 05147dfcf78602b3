//! What the formats share that are numbers between blanks.

use crate::formats::text::number::parse_real;
use crate::formats::text::{Fault, Text, counted};
use crate::formats::{Collector, Dataset};

/// Each line that has more than a `#` comment, with its number.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let bare = text.lines().map(|line| line.split_once('#').map_or(line, |(before, _)| before));
    (1..).zip(bare.map(str::trim_ascii)).filter(|(_, line)| !line.is_empty())
}

/// Visits the [`lines`] of every block.
#[inline]
pub fn each_line(
    mut text: Text,
    mut visit: impl FnMut(usize, &str) -> Result<(), Fault>,
) -> Result<(), Fault> {
    loop {
        let before = text.line() - 1;
        lines(text.block()).try_for_each(|(number, line)| visit(before + number, line))?;
        if !text.advance(0)? {
            return Ok(());
        }
    }
}

/// Adds the vertex whose x, y and perhaps z are the first of `words`.
pub fn push_vertex<'a>(
    points: &mut Collector,
    line: usize,
    words: impl Iterator<Item = &'a str>,
) -> Result<(), Fault> {
    let mut numbers = words.map(|word| parse_real(word).map_err(|error| error.at(line, word)));
    let mut next = || numbers.next().transpose();
    let (Some(x), Some(y), z) = (next()?, next()?, next()?) else {
        return Err(Fault::at(line, "a vertex needs x and y"));
    };
    points.push_from_line(line, [x, y], z)
}

/// Only the vertices of a mesh are read.
pub fn leave_out_faces(data: &mut Dataset, count: usize) {
    if count > 0 {
        let faces = counted(count, "face is", "faces are");
        let cause = format!("its {faces} left out, and its vertices are triangulated anew");
        data.warnings.push(Fault::whole(cause));
    }
}
