//! Down the tree: each group cuts its points in two, until every rank has a cell of its own.

use super::group::Group;
use super::plan::plan;
use super::transport::Transport;
use crate::error::Result;
use crate::geometry::Rectangle;
use crate::parts::cut::{Cut, sample_places};
use crate::parts::patch::Site;
use crate::support::memory::{self, Array};

/// With a sample of this size, a half misses its share by about a hundredth.
const SAMPLE: u64 = 1 << 14;

/// The way from the root to a rank's leaf.
#[derive(Default)]
pub struct Path {
    /// As many on every rank, so the last may be a group of one.
    pub groups: Vec<Group>,
    /// At each group of several, the cell of the half that this rank is not in.
    pub others: Vec<Rectangle<f64>>,
}

/// Leaves in `sites` those of this rank's cell. All of them are within `bounds`.
pub fn share<T: Transport>(
    transport: &T,
    sites: &mut Vec<Site<u64>>,
    bounds: Rectangle<f64>,
) -> Result<Path, T::Failure> {
    let (mut group, mut cell, mut path) = (Group::of_all(transport), bounds, Path::default());
    for _ in 0..u64::from(transport.rank_count()).next_power_of_two().ilog2() {
        let (halves, cut) = (group.halves(), choose_cut(transport, group, sites, cell)?);
        let side = usize::from(transport.rank() >= halves[0].end);
        let lower = transport.agree(|| {
            memory::push(&mut path.groups, group)?;
            if group.ranks().len() == 1 {
                return Ok(sites.len());
            }
            memory::push(&mut path.others, cut.halves(cell)[1 - side])?;
            Ok(partition(sites, cut))
        })?;
        ship(transport, group, sites, lower)?;
        (group, cell) = (halves[side], cut.halves(cell)[side]);
    }
    Ok(path)
}

fn choose_cut<T: Transport>(
    transport: &T,
    group: Group,
    sites: &[Site<u64>],
    cell: Rectangle<f64>,
) -> Result<Cut, T::Failure> {
    let total: u64 = group.decide(transport, &[sites.len() as u64], |all| Ok(all.iter().sum()))?;
    let (stride, mut sample) = ((total / SAMPLE).max(1) as usize, Vec::new());
    let places = sample_places(sites.len(), stride, transport.rank().into());
    transport.agree(|| memory::extend(&mut sample, places.map(|place| sites[place].point)))?;
    let fraction = group.halves()[0].ranks().len() as f64 / group.ranks().len() as f64;
    group.decide(transport, &sample, |all| Ok(Cut::new(all, fraction, cell).0))
}

/// Moves the lower side to the front, and returns its length. Of the copies of the pivot only the
/// first is kept: a point with a great many would otherwise bring them all to one rank.
fn partition(sites: &mut Vec<Site<u64>>, cut: Cut) -> usize {
    let mut pivot = None::<Site<u64>>;
    sites.retain(|&site| {
        let is_pivot = { site.point } == cut.pivot;
        if is_pivot && pivot.is_none_or(|first| { site.tag } < { first.tag }) {
            pivot = Some(site);
        }
        !is_pivot
    });
    sites.extend(pivot);
    let mut lower = 0;
    for place in 0..sites.len() {
        // Swapping every time spares a branch that could not be predicted.
        let is_lower = cut.side(sites[place].point).is_lt();
        sites.swap(lower, place);
        lower += usize::from(is_lower);
    }
    lower
}

/// Evens out each side of the cut among its half of the group. What stays lies together:
///
/// ```text
///    a rank of the lower half:  [ stays | to the lower half | to the upper half ]
///    a rank of the upper half:  [ to the lower half | to the upper half | stays ]
/// ```
fn ship<T: Transport>(
    transport: &T,
    group: Group,
    sites: &mut Vec<Site<u64>>,
    lower: usize,
) -> Result<(), T::Failure> {
    let counts = group.gather(transport, &[[lower, sites.len() - lower].map(|it| it as u64)])?;
    let all = transport.agree(|| plan(group, &counts))?;
    let first_for = |rank: u32| all.partition_point(|shipment| shipment.rank < rank.into());
    let own = group.scatter(transport, |rank| &all[first_for(rank)..first_for(rank + 1)])?;

    let rank = transport.rank();
    let outgoing = own.iter().filter(|shipment| shipment.from == rank);
    let leaving: usize = outgoing.clone().map(|shipment| shipment.count as usize).sum();
    let start = if rank < group.halves()[0].end { sites.len() - leaving } else { 0 };
    let lists = outgoing.scan(&sites[start..], |rest, shipment| {
        Some((shipment.to, rest.split_off(..shipment.count as usize)?))
    });
    let senders = own.iter().filter(|shipment| shipment.to == rank).map(|shipment| shipment.from);
    let received = transport.exchange(lists, senders)?;
    transport.agree(|| {
        sites.drain(start..start + leaving);
        sites.try_reserve_exact(received.len())?;
        sites.extend(received);
        sites.shrink([sites.len(); 2]);
        Ok(())
    })
}
