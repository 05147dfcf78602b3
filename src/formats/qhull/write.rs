//! Qhull's output, down to the spaces that end some rows.

use crate::NONE;
use crate::formats::text::{Writer, write_integer, write_real};
use crate::legacy::qdelaunay::{Block, Lift, Options, Regions};
use std::io::{Result, Write};

/// Writes one output format.
pub fn write_block(
    out: &mut Writer,
    block: Block,
    regions: &Regions,
    options: &Options,
) -> Result<()> {
    let (points, count) = (regions.points(), regions.count());
    let points_with_artificial = points.len() + usize::from(options.has_artificial_point);
    let lift = || Lift::new(points, options.has_artificial_point);
    match block {
        Block::Incidences => {
            writeln!(out, "{count}")?;
            regions.try_for_each_row(|row| write_spaced(out, row))
        }
        Block::Vertices => {
            writeln!(out, "{count}")?;
            regions.try_for_each_row(|row| write_counted(out, row.iter().copied()))
        }
        Block::Neighbors => {
            writeln!(out, "{count}")?;
            // In a triangle, the side that starts at the next vertex faces this one.
            regions.try_for_each_outline(|sides| {
                let beyond_next = |place: usize| sides[(place + 1) % sides.len()].beyond;
                write_counted(out, (0..sides.len()).map(beyond_next))
            })
        }
        Block::Hull => {
            let hull = regions.hull();
            writeln!(out, "{}", hull.len())?;
            hull.iter().try_for_each(|vertex| writeln!(out, "{vertex}"))
        }
        Block::Off => {
            writeln!(out, "3\n{points_with_artificial} {count} {}", regions.corner_count() / 2)?;
            let lift = lift();
            let artificial = options.has_artificial_point.then(|| lift.artificial_point(points));
            let mut rows = points.iter().map(|&point| lift.raised(point)).chain(artificial);
            rows.try_for_each(|row| write_reals(out, &row))?;
            regions.try_for_each_row(|row| {
                write_integer(out, row.len(), 0)?;
                out.write_all(b" ")?;
                write_spaced(out, row)
            })
        }
        Block::Points => {
            writeln!(out, "3\n{}", points.len())?;
            let lift = lift();
            points.iter().try_for_each(|&point| write_reals(out, &lift.raised(point)))
        }
        Block::Fans => {
            writeln!(out, "{points_with_artificial}")?;
            regions.try_for_each_fan(|fan| write_counted(out, fan.iter().copied()))?;
            if options.has_artificial_point { writeln!(out, "0") } else { Ok(()) }
        }
        Block::Areas => {
            writeln!(out, "{count}")?;
            regions.try_for_each_row(|row| write_reals(out, &[regions.area(row)]))
        }
        Block::Duplicates => write_duplicates(out, regions),
    }
}

fn write_duplicates(out: &mut Writer, regions: &Regions) -> Result<()> {
    writeln!(out, "{}", regions.count())?;
    let mut duplicates = regions.duplicates();
    duplicates.sort_by_key(|&(_, region)| region);
    let mut groups = duplicates.chunk_by(|one, other| one.1 == other.1).peekable();
    (0..regions.count() as u32).try_for_each(|region| {
        let group = groups.next_if(|group| group[0].1 == region).unwrap_or_default();
        write_counted(out, group.iter().map(|&(point, _)| point))
    })
}

/// Writes the count lines of the summary. Qhull's counters of its own work have no equivalent.
pub fn write_summary(out: &mut impl Write, regions: &Regions, options: &Options) -> Result<()> {
    let artificial = usize::from(options.has_artificial_point);
    let (points, sites) = (regions.points().len(), regions.site_count());
    let hull_points = points + artificial;
    writeln!(out, "\nDelaunay triangulation by the convex hull of {hull_points} points in 3-d:\n")?;
    let polygons = if options.joggle.is_some() { 0 } else { regions.polygon_count() };
    for (subject, count) in [
        (["input sites", "input sites and at-infinity"][artificial], sites + artificial),
        ("nearly incident points", points - sites),
        ("Delaunay regions", regions.count()),
        match options.cuts_polygons {
            true => ("triangulated facets", polygons),
            false => ("non-simplicial Delaunay regions", polygons),
        },
    ] {
        if count > 0 {
            writeln!(out, "  Number of {subject}: {count}")?;
        }
    }
    writeln!(out)
}

#[inline]
fn write_spaced(out: &mut Writer, row: &[u32]) -> Result<()> {
    for &vertex in row {
        write_integer(out, vertex, 0)?;
        out.write_all(b" ")?;
    }
    out.write_all(b"\n")
}

fn write_counted(out: &mut Writer, row: impl ExactSizeIterator<Item = u32>) -> Result<()> {
    write_integer(out, row.len(), 0)?;
    for item in row {
        out.write_all(b" ")?;
        write_integer(out, if item == NONE { -1 } else { i64::from(item) }, 0)?;
    }
    out.write_all(b"\n")
}

fn write_reals(out: &mut Writer, row: &[f64]) -> Result<()> {
    for &value in row {
        write_real(out, value, 16, 6)?;
        out.write_all(b" ")?;
    }
    out.write_all(b"\n")
}
