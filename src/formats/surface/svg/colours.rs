//! What the colours of a picture stand for.

use super::page::Range;
use crate::formats::surface::scene::Scene;
use crate::formats::text::Writer;
use std::io::{Result, Write};

pub const SEGMENT_COLOUR: &str = "#b22";

/// From the lowest to the highest.
pub const RAMP: [u32; 3] = [0x468cb4, 0x9cc9a0, 0xfaebaa];

/// Light enough for lines and labels to show on them.
pub const PALETTE: [u32; 12] = [
    0x9fc9e6, 0xf7c188, 0xa9d99b, 0xf0a3a0, 0xc6b3e0, 0xf5ea93, 0x8fd6cd, 0xf3bfdc, 0xcdb091,
    0xc9c9c9, 0xcfd36b, 0x97a7e8,
];

pub enum Colours {
    Plain,
    Heights(Range),
    /// The value of each region, ascending, and what to call it.
    Regions(Vec<(f64, String)>),
}

impl Colours {
    /// Nothing unless they differ.
    pub fn of_heights(heights: impl Iterator<Item = f64>) -> Option<Self> {
        Range::of(heights).filter(|range| range.half_length() > 0.0).map(Self::Heights)
    }

    pub fn of_regions(scene: &Scene) -> Self {
        let mut values = scene.regions().to_vec();
        values.sort_unstable_by(f64::total_cmp);
        values.dedup();
        let name =
            |value| scene.region_name(value).map_or_else(|| format!("region {value}"), Into::into);
        match values[..] {
            [] => Self::Plain,
            [only] if scene.region_name(only).is_none() => Self::Plain,
            _ => Self::Regions(values.into_iter().map(|value| (value, name(value))).collect()),
        }
    }

    /// Closes the attribute that is open, and then its element.
    pub fn end_shape(
        &self,
        out: &mut Writer,
        height: impl FnOnce() -> f64,
        region: impl FnOnce() -> f64,
    ) -> Result<()> {
        let colour = match self {
            Self::Plain => return out.write_all(b"\"/>\n"),
            Self::Heights(range) => ramp(range.half_offset(height()) / range.half_length()),
            Self::Regions(regions) => {
                let region = region();
                PALETTE[regions.partition_point(|&(value, _)| value < region) % PALETTE.len()]
            }
        };
        writeln!(out, r##"" fill="#{colour:06x}"/>"##)
    }
}

fn ramp(fraction: f64) -> u32 {
    let place = fraction.clamp(0.0, 1.0) * (RAMP.len() - 1) as f64;
    let step = (place as usize).min(RAMP.len() - 2);
    let [from, to] = [RAMP[step], RAMP[step + 1]].map(|it| it.to_be_bytes().map(f64::from));
    let mix = |at: usize| (from[at] + (place - step as f64) * (to[at] - from[at])).round() as u8;
    u32::from_be_bytes([0, 1, 2, 3].map(mix))
}
