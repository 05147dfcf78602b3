//! Who sends how many points to whom, so that each half of a group holds its side of a cut evenly.

use super::group::Group;
use crate::error::Result;
use crate::support::memory;
use bytemuck::{Pod, Zeroable};

/// Some points that a rank sends, or is sent.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Shipment {
    pub from: u32,
    pub to: u32,
    pub count: u64,
    /// Which of its two ends this copy is for.
    pub rank: u64,
}

/// Each shipment twice, by rank. `counts` has each rank's points on the lower and the upper side.
/// A point moves only if it is on the wrong side, or its rank has too many.
pub fn plan(group: Group, counts: &[[u64; 2]]) -> Result<Vec<Shipment>> {
    let mut shipments = Vec::new();
    for (side, half) in group.halves().into_iter().enumerate() {
        let total: u64 = counts.iter().map(|count| count[side]).sum();
        let size = half.ranks().len() as u64;
        let quota = |rank: u32| match half.ranks().contains(&rank) {
            true => (total + u64::from(rank - half.leader)) / size,
            false => 0,
        };
        let ranks = group.ranks().zip(counts).map(|(rank, count)| (rank, count[side], quota(rank)));
        let mut lacking = ranks.clone().map(|(rank, has, quota)| (rank, quota.saturating_sub(has)));
        let (mut to, mut room) = (0, 0);
        for (from, mut surplus) in ranks.map(|(rank, has, quota)| (rank, has.saturating_sub(quota)))
        {
            while surplus > 0 {
                while room == 0 {
                    (to, room) = lacking.next().expect("the quotas add up to the total");
                }
                let count = surplus.min(room);
                let copy_for = |rank: u32| Shipment { from, to, count, rank: rank.into() };
                memory::extend(&mut shipments, [from, to].map(copy_for))?;
                (surplus, room) = (surplus - count, room - count);
            }
        }
    }
    shipments.sort_unstable_by_key(|shipment| (shipment.rank, shipment.to));
    Ok(shipments)
}
