//! Up the tree, where each leader joins the seams of its two halves, and down again with the
//! triangles that this makes.

use super::group::Group;
use super::part::{Name, Triangle, owner_of};
use super::sharing::Path;
use super::transport::Transport;
use crate::error::Result;
use crate::hierarchy::Options;
use crate::parts::patch::{Patch, Seam};
use crate::support::memory;
use bytemuck::Pod;

/// Returns the triangles of the seams that belong to this rank.
pub fn merge<T: Transport>(
    transport: &T,
    path: &Path,
    mut seam: Seam<Name>,
    options: Options,
) -> Result<Vec<Triangle>, T::Failure> {
    let mut triangles = Vec::new();
    for (depth, &group) in path.groups.iter().enumerate().rev() {
        let up = leaders(group).map(|[lower, upper]| [upper, lower]);
        let (sites, frontier) =
            (pass(transport, up, &seam.sites)?, pass(transport, up, &seam.frontier)?);
        seam = transport.agree(|| {
            if up.is_none_or(|[_, lower]| lower != transport.rank()) {
                return Ok(seam);
            }
            let both = seam.join(Seam { sites, frontier })?;
            let patch = Patch::new(both, &path.others[..depth], options, |_, _| {})?;
            let sites = |corners: [_; 3]| corners.map(|slot| patch.site(slot));
            patch.triangles().try_for_each(|it| memory::push(&mut triangles, sites(it)))?;
            patch.seam(|slot| patch.tag(slot))
        })?;
    }
    triangles.sort_unstable_by_key(owner_of);
    for &group in &path.groups {
        let down = leaders(group);
        let kept = match down {
            Some([lower, upper]) if lower == transport.rank() => {
                triangles.partition_point(|triangle| owner_of(triangle) < upper)
            }
            _ => triangles.len(),
        };
        let received = pass(transport, down, &triangles[kept..])?;
        triangles.truncate(kept);
        transport.agree(|| memory::extend(&mut triangles, received))?;
        triangles.sort_unstable_by_key(owner_of);
    }
    Ok(triangles)
}

/// Those of the two halves, unless the group has only one rank.
fn leaders(group: Group) -> Option<[u32; 2]> {
    (group.ranks().len() > 1).then(|| group.halves().map(|half| half.leader))
}

/// Sends the `items` of one rank to another. All other ranks get nothing.
fn pass<T: Transport, Item: Pod>(
    transport: &T,
    ends: Option<[u32; 2]>,
    items: &[Item],
) -> Result<Vec<Item>, T::Failure> {
    let as_end = |end: usize| ends.filter(|ends| ends[end] == transport.rank()).into_iter();
    transport.exchange(as_end(0).map(|[_, to]| (to, items)), as_end(1).map(|[from, _]| from))
}
