//! One triangulation across the ranks of a parallel program, with a leaf of the tree to each.
//!
//! A node of the tree is a *group* of consecutive ranks, and its first rank leads it. Only a leader
//! hears from its whole group, so no rank ever sends to all the others. Every rank takes the same
//! steps in the same order, if need be with nothing to do.

mod group;
mod merging;
mod part;
mod plan;
mod sharing;
mod transport;

pub use part::Part;
pub use transport::{Message, Transport};

use super::extent::Extent;
use super::patch::{Patch, Seam, Site};
use crate::error::{Error, Result};
use crate::geometry::{Points, check_point};
use crate::hierarchy::{Options, TieRule};
use crate::support::memory;
use group::Group;

/// All ranks call this together. A point's id is its place among all points, by rank.
pub fn triangulate<T: Transport>(
    transport: &T,
    options: Options,
    points: &impl Points<f64>,
) -> Result<Part, T::Failure> {
    let everyone = Group::of_all(transport);
    let extent = transport.agree(|| {
        (options.tie_rule == TieRule::Coordinates).then_some(()).ok_or(Error::BadOption)?;
        let mut extent = Extent::new();
        for point in (0..points.count()).map(|index| points.at(index)) {
            check_point(point)?;
            extent.add(point);
        }
        Ok(extent)
    })?;
    let extent = everyone
        .decide(transport, &[extent], |all| Ok(all.iter().fold(Extent::new(), Extent::join)))?;
    let first_id = everyone.sum_before(transport, points.count() as u64)?;
    let site = |index| Site { point: points.at(index), tag: first_id + index as u64 };
    let mut sites = transport.agree(|| memory::collect((0..points.count()).map(site)))?;

    let path = sharing::share(transport, &mut sites, extent.bounds())?;
    let keep_least_id =
        |first: &mut Site<u64>, copy: Site<u64>| first.tag = first.tag.min(copy.tag);
    let mut part = transport.agree(|| {
        let leaf = Patch::new(Seam::of(sites), &path.others, options, keep_least_id)?;
        Part::new(leaf, transport.rank())
    })?;
    // Points on one line would all reach the root, only to make no triangle.
    if !extent.is_collinear() {
        let seam = transport.agree(|| part.seam())?;
        let triangles = merging::merge(transport, &path, seam, options)?;
        transport.agree(|| part.adopt(&triangles))?;
    }
    Ok(part)
}
