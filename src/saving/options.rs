//! The options, and the other switches of a mesh.

use super::fields::check;
use super::reader::{FLAG, Reader};
use super::writer::Writer;
use crate::edit::Triangulation;
use crate::error::Result;
use crate::geometry::{Coordinate, Precision};
use crate::hierarchy::{Descent, Method, Options, TieRule};

// The place of each choice is its number in the format.
const METHODS: [Method; 5] =
    [Method::Auto, Method::Walk, Method::Msz, Method::Hierarchy, Method::HierarchyMsz];
const DESCENTS: [Descent; 2] = [Descent::NearestCorner, Descent::NearestVertex];
const TIE_RULES: [TieRule; 2] = [TieRule::Coordinates, TieRule::InsertionOrder];
const PRECISIONS: [Precision; 2] = [Precision::Double, Precision::Single];

pub fn write<C>(writer: &mut Writer, mesh: &Triangulation<C>) -> Result<()> {
    let options = &mesh.hierarchy.options;
    writer.choice(options.method, &METHODS);
    writer.choice(options.descent, &DESCENTS);
    writer.choice(options.tie_rule, &TIE_RULES);
    writer.choice(options.precision, &PRECISIONS);
    writer.field([options.threads, options.max_levels]);
    writer.field([options.min_hierarchy_size, options.min_msz_size]);
    writer.field(([options.alpha, options.beta], options.seed));
    writer.field([options.simd, options.auto_reorder].map(u32::from));
    writer.field([mesh.shows_outside, mesh.constraints.regions.is_marked].map(u32::from));
    Ok(())
}

/// An empty mesh.
pub fn read<C: Coordinate>(reader: &mut Reader) -> Result<Triangulation<C>> {
    let options = Options {
        method: reader.choice(&METHODS)?,
        descent: reader.choice(&DESCENTS)?,
        tie_rule: reader.choice(&TIE_RULES)?,
        precision: reader.choice(&PRECISIONS)?,
        threads: reader.field()?,
        max_levels: reader.field()?,
        min_hierarchy_size: reader.field()?,
        min_msz_size: reader.field()?,
        alpha: reader.field()?,
        beta: reader.field()?,
        seed: reader.field()?,
        simd: reader.choice(&FLAG)?,
        auto_reorder: reader.choice(&FLAG)?,
        cores: 1,
    };
    check(options.check().is_ok())?;
    let mut mesh = Triangulation::new(options);
    mesh.shows_outside = reader.choice(&FLAG)?;
    mesh.constraints.regions.is_marked = reader.choice(&FLAG)?;
    Ok(mesh)
}
