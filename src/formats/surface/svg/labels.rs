//! Labels at points. One that would overlap an earlier one is left out.

use super::page::Page;
use super::text::{escape, text_width};
use crate::Point;
use crate::formats::text::Writer;
use std::io::{Result, Write};

/// From a point to the baseline of its label.
const LIFT: f64 = 5.0;
const ASCENT: f64 = 11.0;
/// Of the dot at the point.
const RADIUS: f64 = 2.5;

pub struct Labels<'a> {
    /// The text, its point, and whether it ends there rather than starts.
    pub shown: Vec<(&'a str, Point<f64>, bool)>,
    pub total: usize,
}

/// Takes the labels in order, and marks the pixels that each covers.
pub fn thin<'a>(labels: impl Iterator<Item = (&'a str, Point<f64>)>, page: &Page) -> Labels<'a> {
    let [columns, rows] = [page.width(), page.size[1]].map(|size| size as usize + 1);
    let (mut is_covered, mut kept) = (Vec::new(), Labels { shown: Vec::new(), total: 0 });
    for (text, [x, y]) in labels.filter(|(text, _)| !text.is_empty()) {
        is_covered.resize(columns * rows, false);
        let (width, ends_there) = (text_width(text), 2.0 * x > page.width());
        let left = if ends_there { x - width } else { x };
        let span =
            |from: f64, to: f64, end: usize| (from as usize).min(end)..(to as usize + 1).min(end);
        let across = span(left - RADIUS, left + width + RADIUS, columns);
        let lines = span(y - LIFT - ASCENT, y + RADIUS, rows);
        let strips = lines.map(|row| row * columns + across.start..row * columns + across.end);
        kept.total += 1;
        if !strips.clone().any(|strip| is_covered[strip].contains(&true)) {
            strips.for_each(|strip| is_covered[strip].fill(true));
            kept.shown.push((text, [x, y], ends_there));
        }
    }
    kept
}

impl Labels<'_> {
    pub fn write(&self, out: &mut Writer) -> Result<()> {
        writeln!(out, r#"<g id="labels">"#)?;
        for &(text, [x, y], ends_there) in &self.shown {
            let (text, anchor) = (escape(text), if ends_there { "end" } else { "start" });
            write!(out, r#"<circle cx="{x}" cy="{y}" r="{RADIUS}"/>"#)?;
            writeln!(
                out,
                r#"<text x="{x}" y="{y}" dy="-{LIFT}" text-anchor="{anchor}">{text}</text>"#
            )?;
        }
        writeln!(out, "</g>")
    }
}
