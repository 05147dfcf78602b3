//! Esri's ASCII grid: a point at the centre of each cell that has a value. The crate for it takes
//! neither oblong cells nor wrapped rows, both of which are in use.

use super::words::{each_line, lines};
use crate::formats::text::number::{NumberError, parse_real};
use crate::formats::text::{Fault, Text, counted};
use crate::formats::{Collector, Dataset};

const KEYS: [&str; 10] = [
    "ncols",
    "nrows",
    "xllcorner",
    "yllcorner",
    "xllcenter",
    "yllcenter",
    "cellsize",
    "dx",
    "dy",
    "nodata_value",
];

fn entry(line: &str) -> Option<(&'static str, &str)> {
    let (word, value) = line.split_once([' ', '\t'])?;
    Some((KEYS.into_iter().find(|key| word.eq_ignore_ascii_case(key))?, value.trim()))
}

pub fn is_start(text: &str) -> bool {
    let keys: Vec<_> = lines(text).map_while(|(_, line)| Some(entry(line)?.0)).collect();
    keys.contains(&"ncols") && keys.contains(&"nrows")
}

/// ArcGIS writes the decimal mark of its locale, and GDAL may write `nan` for no value.
fn number(line: usize, word: &str) -> Result<f64, Fault> {
    match parse_real(word).or_else(|_| parse_real(&word.replace(',', "."))) {
        Err(NumberError::NotFinite) => Ok(f64::NAN),
        value => value.map_err(|error| error.at(line, word)),
    }
}

struct Header {
    /// Columns and rows.
    counts: [usize; 2],
    /// Where the lower left cell is.
    origin: [f64; 2],
    /// From there to its centre, in cells.
    offset: [f64; 2],
    step: [f64; 2],
    missing: f64,
}

impl Header {
    fn new(entries: &[(&str, f64)]) -> Result<Self, Fault> {
        let find = |key: &str| entries.iter().find(|entry| entry.0 == key).map(|entry| entry.1);
        let need = |keys: [&str; 2], is_sound: fn(&f64) -> bool| {
            let cause = || format!("the Esri ASCII grid needs a sound {}", keys[0]);
            keys.into_iter().find_map(find).filter(is_sound).ok_or_else(|| Fault::whole(cause()))
        };
        let count =
            |key| need([key; 2], |&it| it >= 1.0 && it.fract() == 0.0).map(|it| it as usize);
        let origin = |keys| need(keys, |it| it.is_finite());
        let step = |key| need(["cellsize", key], |&it| it > 0.0);
        Ok(Self {
            counts: [count("ncols")?, count("nrows")?],
            origin: [origin(["xllcorner", "xllcenter"])?, origin(["yllcorner", "yllcenter"])?],
            offset: ["xllcorner", "yllcorner"].map(|key| find(key).map_or(0.0, |_| 0.5)),
            step: [step("dx")?, step("dy")?],
            // This is the format's default.
            missing: find("nodata_value").unwrap_or(-9999.0),
        })
    }

    /// Rows run from north to south.
    fn centre(&self, cell: usize) -> [f64; 2] {
        let [columns, rows] = self.counts;
        let place = [cell % columns, rows - 1 - cell / columns];
        [0, 1].map(|at| self.origin[at] + (place[at] as f64 + self.offset[at]) * self.step[at])
    }

    fn expected(&self) -> String {
        format!("ncols and nrows call for {} by {} values", self.counts[0], self.counts[1])
    }

    fn is_full(&self, cells: usize) -> bool {
        cells / self.counts[0] == self.counts[1]
    }

    /// The least float is a common mark, which header and cells may round differently.
    fn is_missing(&self, value: f64) -> bool {
        value.is_nan() || value == self.missing || value.abs().min(self.missing.abs()) > 1e38
    }
}

pub fn read(text: Text, mut points: Collector) -> Result<Dataset, Fault> {
    let (mut entries, mut header, mut cells) = (Vec::new(), None, 0);
    each_line(text, |at, line| {
        let header = match &header {
            Some(header) => header,
            None => match entry(line) {
                Some((key, word)) => return number(at, word).map(|it| entries.push((key, it))),
                None => header.insert(Header::new(&entries)?),
            },
        };
        for word in line.split_ascii_whitespace() {
            if header.is_full(cells) {
                return Err(Fault::at(at, header.expected() + ", but there are more"));
            }
            let z = number(at, word)?;
            if !header.is_missing(z) {
                points.push(header.centre(cells), Some(z))?;
            }
            cells += 1;
        }
        Ok(())
    })?;
    let header = header.map_or_else(|| Header::new(&entries), Ok)?;
    if !header.is_full(cells) {
        return Err(Fault::whole(format!("{}, but there are {cells}", header.expected())));
    }
    let mut data = points.finish()?;
    if cells > data.point_count() {
        let empty = counted(cells - data.point_count(), "cell has", "cells have");
        data.notes.push(Fault::whole(format!("{empty} no value: --max-edge keeps such gaps open")));
    }
    Ok(data)
}
