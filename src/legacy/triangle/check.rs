//! Refusing bad input before any work is done.

use super::failure::Failure;
use super::io::Input;
use super::switches::Switches;
use crate::indexed::Table;
use crate::{Error, MAX_VERTICES};

pub fn check(switches: &Switches, input: &Input) -> Result<(), Failure> {
    let (count, base) = (input.points.len(), switches.base() as usize);
    if count < 3 {
        return Err(Failure::TooFewPoints);
    } else if count > MAX_VERTICES {
        return Err(Error::TooManyPoints.into());
    }
    check_finite("vertex", input.points, base)?;
    check_rows("vertex attributes", &input.point_attributes, count)?;
    check_optional("vertex markers", input.point_markers, count)?;
    if switches.segments {
        check_optional("segment markers", input.segment_markers, input.segments.len())?;
    }
    if switches.given_triangles {
        return check_given_mesh(switches, input);
    }
    if switches.uses_holes() {
        check_finite("hole", input.holes, base)?;
    }
    if switches.uses_regions() {
        check_finite("region", input.regions, base)?;
    }
    Ok(())
}

fn check_given_mesh(switches: &Switches, input: &Input) -> Result<(), Failure> {
    let (base, Table { width, values }) = (switches.base() as usize, input.triangles);
    if width < 3 {
        return Err(Failure::TooFewCorners);
    }
    let count = values.len() / width;
    if count > 2 * MAX_VERTICES {
        return Err(Error::TooManyPoints.into());
    }
    check_rows("triangles", &input.triangles, count)?;
    check_rows("triangle attributes", &input.triangle_attributes, count)?;
    if switches.local_areas && input.triangle_areas.len() != count {
        return Err(Failure::WrongLength("triangle areas"));
    }
    let is_wrong =
        |numbers: &[i32]| numbers.iter().any(|&at| input.index_of(at, switches).is_none());
    if let Some(index) = values.chunks_exact(width).position(|nodes| is_wrong(&nodes[..3])) {
        return Err(Failure::NoSuchVertex("triangle", index + base));
    }
    match input.segments.iter().position(|ends| is_wrong(ends)) {
        Some(index) if switches.segments => Err(Failure::NoSuchVertex("segment", index + base)),
        _ => Ok(()),
    }
}

fn check_finite<const N: usize>(
    kind: &'static str,
    items: &[[f64; N]],
    base: usize,
) -> Result<(), Failure> {
    let bad = items.iter().position(|item| !(item[0].is_finite() && item[1].is_finite()));
    bad.map_or(Ok(()), |index| Err(Failure::NotFinite(kind, index + base)))
}

fn check_rows<T>(list: &'static str, table: &Table<&[T]>, rows: usize) -> Result<(), Failure> {
    let is_whole = table.width.checked_mul(rows) == Some(table.values.len());
    is_whole.then_some(()).ok_or(Failure::WrongLength(list))
}

fn check_optional(list: &'static str, items: &[i32], count: usize) -> Result<(), Failure> {
    (items.is_empty() || items.len() == count).then_some(()).ok_or(Failure::WrongLength(list))
}
