//! The points as tiles hold them, and the z of those that are repeated.

use crate::commands::delhier::arguments::RepeatedZ;
use crate::commands::delhier::heights::conflict_at;
use crate::formats::Overflow;
use crate::formats::spool::Spool;
use crate::formats::text::Tally;
use crate::parts::patch;
use bytemuck::{Pod, Zeroable};
use std::io::Result;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Tag {
    pub z: f64,
    /// The place of the point in the input.
    pub index: u32,
    /// How many copies it stands for, itself included.
    copies: u32,
}

pub type Site = patch::Site<Tag>;

/// In the order of the input. `height` is the attribute that is z; without one, z is 0.
pub fn sites(input: &Overflow, height: Option<usize>) -> impl Iterator<Item = Result<Site>> {
    let mut heights =
        height.map(|column| input.attributes.items().skip(column).step_by(input.width));
    input.points.items().zip(0..).map(move |(point, index)| {
        let z = heights.as_mut().and_then(Iterator::next).unwrap_or(Ok(0.0))?;
        Ok(Site { point: point?, tag: Tag { z, index, copies: 1 } })
    })
}

/// The points that repeat an earlier one.
pub struct Repeats {
    pub choice: Option<RepeatedZ>,
    pub count: usize,
    pub conflicts: Tally,
    /// First copies, each time that they got another z.
    pub changed: Spool<Tag>,
}

impl Repeats {
    /// The copies of one point must come in their order.
    pub fn settle(&mut self, first: &mut Site, copy: Site) -> Result<()> {
        let (kept, z) = (first.tag.z, copy.tag.z);
        self.count += 1;
        first.tag.copies += 1;
        match self.choice {
            Some(choice) => first.tag.z = choice.choose(kept, z, || first.tag.copies.into()),
            None if z != kept => self.conflicts.add(|| conflict_at(copy.point, [z, kept])),
            None => {}
        }
        if first.tag.z.to_bits() == kept.to_bits() { Ok(()) } else { self.changed.push(first.tag) }
    }
}
