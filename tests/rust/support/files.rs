//! The real inputs in `../shared/data`, where that folder is present.

use std::io::Read;
use std::path::{Path, PathBuf};

pub fn data_folder() -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data");
    if !folder.is_dir() {
        eprintln!("skipped: ../shared/data is not there");
        return None;
    }
    Some(folder)
}

/// The numbers on each line that has any.
pub fn read_rows(path: &Path) -> Vec<Vec<f64>> {
    let (mut file, mut text) = (std::fs::File::open(path).unwrap(), String::new());
    if path.extension().unwrap() == "gz" {
        flate2::read::GzDecoder::new(file).read_to_string(&mut text).unwrap();
    } else {
        file.read_to_string(&mut text).unwrap();
    }
    let numbers = |line: &str| -> Vec<f64> {
        line.split('#')
            .next()
            .unwrap()
            .split_whitespace()
            .map(|field| field.parse().unwrap())
            .collect()
    };
    text.lines().map(numbers).filter(|row| !row.is_empty()).collect()
}

pub fn read_points(path: &Path) -> Vec<[f64; 2]> {
    let rows = read_rows(path);
    if path.to_str().unwrap().contains(".poly") {
        rows[1..=rows[0][0] as usize].iter().map(|row| [row[1], row[2]]).collect()
    } else {
        rows.iter().map(|row| [row[0], row[1]]).collect()
    }
}

pub struct Outline {
    pub points: Vec<[f64; 2]>,
    pub segments: Vec<[usize; 2]>,
    pub holes: Vec<[f64; 2]>,
}

pub fn read_outline(path: &Path) -> Outline {
    let mut rows = read_rows(path).into_iter();
    let mut section = || -> Vec<[f64; 2]> {
        let count = rows.next().unwrap()[0] as usize;
        rows.by_ref().take(count).map(|row| [row[1], row[2]]).collect()
    };
    let (points, segments, holes) = (section(), section(), section());
    Outline {
        points,
        segments: segments.iter().map(|ends| ends.map(|end| end as usize)).collect(),
        holes,
    }
}
