//! The formats that are read, and how each is known.

use super::{foreign, grid, obj, off, wkt};
use crate::formats::text::{Fault, RECORD_SEPARATOR, preview};
use clap::ValueEnum;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Csv,
    #[value(alias = "tab")]
    Tsv,
    #[value(alias = "pts")]
    Xyz,
    Node,
    Poly,
    #[value(aliases = ["json", "geojsonl", "geojsons"])]
    Geojson,
    Wkt,
    #[value(alias = "shp")]
    Shapefile,
    #[value(alias = "laz")]
    Las,
    Asc,
    Obj,
    Ply,
    Off,
}

impl Format {
    /// By what the user `stated`, or else by the `start` of the file, or else by its `extension`.
    /// Nothing means a table or one of Triangle's files, which only the whole text tells apart.
    pub fn detect(
        stated: Option<Self>,
        start: &[u8],
        extension: &str,
    ) -> Result<Option<Self>, Fault> {
        let signed = match start {
            [b'L', b'A', b'S', b'F', ..] => Some(Self::Las),
            [0, 0, 0x27, 0x0a, ..] if extension != "shx" => Some(Self::Shapefile),
            [b'p', b'l', b'y', b'\n' | b'\r', ..] => Some(Self::Ply),
            [RECORD_SEPARATOR, b'{', ..] => Some(Self::Geojson),
            _ => None,
        };
        if signed.is_some() {
            return Ok(stated.or(signed));
        }
        foreign::refuse_by_signature(start)?;
        // Clouds of points in plain columns are called `.asc` too, and tables with WKT `.wkt`.
        let named = Self::from_str(extension, true).ok();
        let named = named.filter(|format| !matches!(format, Self::Asc | Self::Wkt));
        if stated.is_none() {
            foreign::refuse_by_extension(extension, start)?;
        }
        let text = match preview(start) {
            Err(_) if stated.or(named).is_some_and(Self::is_binary) => return Ok(stated.or(named)),
            text => text?,
        };
        if stated.is_some() {
            return Ok(stated);
        }
        foreign::refuse_by_text(&text)?;
        Ok(Self::of_text(text.trim_start()).or(named))
    }

    fn of_text(text: &str) -> Option<Self> {
        let is_json = |text: &str| {
            text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
        };
        Some(match text {
            _ if is_json(text) => Self::Geojson,
            _ if wkt::is_start(text) => Self::Wkt,
            _ if grid::is_start(text) => Self::Asc,
            _ if off::is_start(text) => Self::Off,
            _ if obj::is_start(text) => Self::Obj,
            _ => return None,
        })
    }

    pub fn is_binary(self) -> bool {
        matches!(self, Self::Shapefile | Self::Las | Self::Ply)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Csv | Self::Tsv | Self::Xyz => "a table",
            Self::Node => "a .node file",
            Self::Poly => "a .poly file",
            Self::Geojson => "GeoJSON",
            Self::Wkt => "WKT",
            Self::Shapefile => "a Shapefile",
            Self::Las => "LAS",
            Self::Asc => "an Esri ASCII grid",
            Self::Obj => "OBJ",
            Self::Ply => "PLY",
            Self::Off => "OFF",
        })
    }
}
