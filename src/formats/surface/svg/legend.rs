//! The band below a drawing: a scale, the extent, and what the colours mean.
//!
//! ```text
//! |------| 50        x 512316 to 512587, y 4181247 to 4181401
//! z 107.87 [========] 119.9        or        [] clay   [] sand
//! -- segments        34 of 500 labels
//! ```

use super::colours::{Colours, PALETTE, RAMP, SEGMENT_COLOUR};
use super::labels::Labels;
use super::page::{MARGIN, Page, SIZE, round};
use super::text::{escape, shortened, text_width};
use crate::formats::text::{Writer, write_real};
use std::io::{Result, Write};

const ROW: f64 = 22.0;
const COLUMN: f64 = 200.0;
const REGIONS_IN_A_ROW: usize = 3;

pub struct Legend<'a> {
    pub page: &'a Page,
    pub colours: &'a Colours,
    pub labels: &'a Labels<'a>,
    pub has_segments: bool,
}

impl Legend<'_> {
    pub fn picture_size(&self) -> [f64; 2] {
        let has_last_row = self.has_segments || !self.remarks().is_empty();
        let rows = 1 + self.colour_rows() + usize::from(has_last_row);
        [self.page.width(), self.baseline(rows)]
    }

    pub fn write(&self, out: &mut Writer) -> Result<()> {
        writeln!(out, r#"<g id="legend">"#)?;
        self.write_scale(out)?;
        self.write_colours(out)?;
        let (mut x, y) = (MARGIN, self.baseline(1 + self.colour_rows()));
        if self.has_segments {
            let look = format!(r#"stroke="{SEGMENT_COLOUR}" stroke-width="2""#);
            writeln!(out, r#"<path d="M{x} {}h14" {look}/>"#, y - 4.0)?;
            write_text(out, [x + 20.0, y], "segments")?;
            x += COLUMN / 2.0;
        }
        write_text(out, [x, y], &self.remarks().join("; "))?;
        writeln!(out, "</g>")
    }

    fn baseline(&self, row: usize) -> f64 {
        self.page.size[1] + 12.0 + ROW * row as f64
    }

    fn colour_rows(&self) -> usize {
        match self.colours {
            Colours::Plain => 0,
            Colours::Heights(_) => 1,
            Colours::Regions(regions) => {
                regions.len().min(PALETTE.len()).div_ceil(REGIONS_IN_A_ROW)
            }
        }
    }

    fn remarks(&self) -> Vec<String> {
        let (shown, total) = (self.labels.shown.len(), self.labels.total);
        let mut remarks =
            Vec::from_iter((shown < total).then(|| format!("{shown} of {total} labels")));
        if let Colours::Regions(regions) = self.colours
            && regions.len() > PALETTE.len()
        {
            remarks.push(format!("the colours repeat over {} regions", regions.len()));
        }
        remarks
    }

    /// The bar has a round length, in the units of the input.
    fn write_scale(&self, out: &mut Writer) -> Result<()> {
        let (y, half_side) = (self.baseline(0), self.page.half_side);
        let most = (half_side / 4.0).max(f64::MIN_POSITIVE);
        let power = libm::exp10(libm::log10(most).floor());
        let length =
            [5.0, 2.0].map(|it| it * power).into_iter().find(|&it| it <= most).unwrap_or(power);
        let pixels = round(length / half_side * SIZE / 2.0);
        let path = format!("M{MARGIN} {}v8h{pixels}v-8", y - 8.0);
        writeln!(out, r##"<path id="scale" d="{path}" fill="none" stroke="#000"/>"##)?;
        write_text(out, [MARGIN + pixels + 6.0, y], &number(length, 3))?;
        let [x_range, y_range] = self.page.ranges.map(|range| {
            // Enough digits to tell the ends apart, also far from the origin.
            let shared = libm::log10(range.low.abs().max(range.high.abs()) / half_side);
            let digits = 4 + (shared.max(0.0).ceil() as usize).min(13);
            format!("{} to {}", number(range.low, digits), number(range.high, digits))
        });
        write_text(out, [MARGIN + COLUMN, y], &format!("x {x_range}, y {y_range}"))
    }

    fn write_colours(&self, out: &mut Writer) -> Result<()> {
        let swatch = |out: &mut Writer, [x, y]: [f64; 2], width: f64, fill: &str| {
            let place = format!(r#"x="{x}" y="{}" width="{width}" height="14""#, y - 11.0);
            writeln!(out, r##"<rect {place} fill="{fill}" stroke="#345" stroke-width="0.5"/>"##)
        };
        match self.colours {
            Colours::Plain => Ok(()),
            Colours::Heights(range) => {
                write!(out, r#"<linearGradient id="ramp">"#)?;
                for (step, colour) in RAMP.iter().enumerate() {
                    let offset = step as f64 / (RAMP.len() - 1) as f64;
                    write!(out, r##"<stop offset="{offset}" stop-color="#{colour:06x}"/>"##)?;
                }
                writeln!(out, "</linearGradient>")?;
                let (low, y) = (format!("z {}", number(range.low, 6)), self.baseline(1));
                let start = round(MARGIN + text_width(&low) + 4.0);
                write_text(out, [MARGIN, y], &low)?;
                swatch(out, [start, y], COLUMN, "url(#ramp)")?;
                write_text(out, [start + COLUMN + 6.0, y], &number(range.high, 6))
            }
            Colours::Regions(regions) => {
                for (place, ((_, name), colour)) in regions.iter().zip(PALETTE).enumerate() {
                    let x = MARGIN + COLUMN * (place % REGIONS_IN_A_ROW) as f64;
                    let y = self.baseline(1 + place / REGIONS_IN_A_ROW);
                    swatch(out, [x, y], 14.0, &format!("#{colour:06x}"))?;
                    write_text(out, [x + 20.0, y], &shortened(name, COLUMN - 30.0))?;
                }
                Ok(())
            }
        }
    }
}

fn write_text(out: &mut Writer, [x, y]: [f64; 2], text: &str) -> Result<()> {
    if text.is_empty() {
        Ok(())
    } else {
        writeln!(out, r#"<text x="{x}" y="{y}">{}</text>"#, escape(text))
    }
}

/// Whole numbers are written out up to a size at which an exponent is easier to read.
fn number(value: f64, digits: usize) -> String {
    let whole_digits = if value.abs() < 1e10 { libm::log10(value.abs()) as usize + 1 } else { 0 };
    let mut text = Vec::new();
    let _ = write_real(&mut text, value, digits.max(whole_digits), 0);
    String::from_utf8_lossy(&text).into()
}
