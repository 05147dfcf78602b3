//! The work at one node of the tree: triangulate, find what is final, and hand on the seam.

use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::{Point, Points, Rectangle};
use crate::hierarchy::{Method, Options};
use crate::mesh::Mesh;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};
use bytemuck::{Pod, Zeroable};

/// A point, and what the caller knows it by.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, packed)]
pub struct Site<Tag> {
    pub point: Point<f64>,
    pub tag: Tag,
}

/// What is left to be triangulated.
pub struct Seam<Tag> {
    pub sites: Vec<Site<Tag>>,
    /// The edges that have a final triangle on their left only, as places in `sites`.
    pub frontier: Vec<[u32; 2]>,
}

impl<Tag: Copy> Seam<Tag> {
    /// A leaf, where nothing is final yet.
    pub fn of(sites: Vec<Site<Tag>>) -> Self {
        Self { sites, frontier: Vec::new() }
    }

    /// Adds the seam of a sibling.
    pub fn join(mut self, other: Self) -> Result<Self> {
        let first = self.sites.len() as u32;
        let shifted = other.frontier.iter().map(|ends| ends.map(|end| first.wrapping_add(end)));
        memory::extend(&mut self.frontier, shifted)?;
        self.sites.try_reserve_exact(other.sites.len())?;
        self.sites.extend(other.sites);
        Ok(self)
    }
}

impl<Tag: Copy + Sync> Points<f64> for Seam<Tag> {
    fn count(&self) -> usize {
        self.sites.len()
    }

    #[inline(always)]
    fn at(&self, index: usize) -> Point<f64> {
        self.sites[index].point
    }
}

// The flags of a triangle. The three lowest bits say which of its sides are on the frontier.
/// It is in an area that was final before.
const COVERED: u8 = 8;
/// It is a ghost, or a point of another cell may destroy it.
const OPEN: u8 = 16;

/// The triangulation of a leaf, or of two seams. Vertices go by their slots.
pub struct Patch<Tag> {
    mesh: Mesh<f64>,
    tags: Vec<Tag>,
    flags: Vec<u8>,
    open: Vec<u32>,
}

impl<Tag: Pod + Sync> Patch<Tag> {
    /// The cells in `others` hold all the points that are not at or below this node. `settle` gets
    /// the first of a point that is repeated, with each later copy in turn.
    pub fn new(
        mut seam: Seam<Tag>,
        others: &[Rectangle<f64>],
        options: Options,
        mut settle: impl FnMut(&mut Site<Tag>, Site<Tag>),
    ) -> Result<Self> {
        // So few points are located that an index would not pay.
        let mut mesh = Mesh::with_options(options.with_method(Method::Walk))?;
        let (mut copies, mut noted) = (Vec::new(), Ok(()));
        let note = |index: usize, first: u32| {
            if index != first as usize && noted.is_ok() {
                noted = memory::push(&mut copies, [index as u32, first]);
            }
        };
        mesh.insert_many_with(&seam, note).map_err(|error| error.cause)?;
        noted?;
        copies.sort_unstable();
        for [copy, first] in copies {
            let copy = seam.sites[copy as usize];
            settle(&mut seam.sites[first as usize], copy);
        }
        let view = mesh.view();
        let tag = |slot| match view.is_live(slot) {
            true => seam.sites[view.label(slot) as usize].tag,
            false => Tag::zeroed(),
        };
        let tags = memory::collect((0..view.vertices.len() as Slot).map(tag))?;
        drop(seam.sites);
        let mut flags = memory::zeroed(view.links.len() / 3)?;
        cover(&mesh, &seam.frontier, &mut flags)?;
        let open = find_open(&mesh, others, &mut flags)?;
        Ok(Self { mesh, tags, flags, open })
    }

    pub fn view(&self) -> View<'_, f64> {
        self.mesh.view()
    }

    #[inline]
    pub fn tag(&self, vertex: Slot) -> Tag {
        self.tags[vertex as usize]
    }

    #[inline]
    pub fn site(&self, vertex: Slot) -> Site<Tag> {
        Site { point: self.view().point(vertex), tag: self.tag(vertex) }
    }

    /// The triangles that have become final here, counterclockwise.
    #[inline]
    pub fn triangles(&self) -> impl Iterator<Item = [Slot; 3]> {
        let unflagged = self.view().links.as_chunks::<3>().0.iter().zip(&self.flags);
        let unflagged = unflagged.filter(|&(_, &flags)| flags == 0);
        let corners = unflagged.map(|(links, _)| links.map(|link| link.apex));
        corners.filter(|corners| !corners.contains(&INFINITE))
    }

    /// What the parent needs, with each vertex under the tag that `tag_of` gives it.
    pub fn seam<Other: Copy>(&self, tag_of: impl Fn(Slot) -> Other) -> Result<Seam<Other>> {
        let view = self.view();
        let sides = || self.open.iter().flat_map(|&it| HalfEdge::first_of(it).and_following());
        let mut is_left = memory::zeroed::<bool>(view.vertices.len())?;
        sides().for_each(|side| is_left[view.links.apex(side) as usize] = true);
        let is_left = |&slot: &Slot| is_left[slot as usize] || view.counts.is_collinear();
        let (mut slots, mut frontier) = (Vec::new(), Vec::new());
        for slot in (1..view.vertices.len() as Slot).filter(is_left) {
            if view.is_live(slot) {
                memory::push(&mut slots, slot)?;
            }
        }
        let place = |slot| slots.partition_point(|&other| other < slot) as u32;
        for beyond in sides().map(|side| view.links.twin(side)) {
            if self.flags[beyond.triangle() as usize] & OPEN == 0 {
                memory::push(&mut frontier, view.links.ends(beyond).map(place))?;
            }
        }
        let site = |&slot: &Slot| Site { point: view.point(slot), tag: tag_of(slot) };
        Ok(Seam { sites: memory::collect(slots.iter().map(site))?, frontier })
    }
}

/// Floods the areas that lie within `frontier`.
fn cover(mesh: &Mesh<f64>, frontier: &[[u32; 2]], flags: &mut [u8]) -> Result<()> {
    let (view, mut waiting) = (mesh.view(), memory::with_capacity(frontier.len())?);
    let bit = |side: HalfEdge| 1 << (side.0 - side.first().0);
    for &ends in frontier {
        let side = mesh.half_edge(ends)?.expect("an edge of the whole is an edge of every part");
        flags[side.triangle() as usize] |= COVERED | bit(side);
        waiting.push(side.triangle());
    }
    while let Some(triangle) = waiting.pop() {
        for side in HalfEdge::first_of(triangle).and_following() {
            let beyond = view.links.twin(side).triangle();
            if flags[triangle as usize] & bit(side) == 0 && flags[beyond as usize] == 0 {
                flags[beyond as usize] = COVERED;
                memory::push(&mut waiting, beyond)?;
            }
        }
    }
    Ok(())
}

/// Marks and lists the triangles that are not final.
fn find_open(mesh: &Mesh<f64>, others: &[Rectangle<f64>], flags: &mut [u8]) -> Result<Vec<u32>> {
    let (view, mut open) = (mesh.view(), Vec::new());
    let mut add = |triangle: u32| {
        if flags[triangle as usize] != 0 {
            return Ok(());
        }
        flags[triangle as usize] = OPEN;
        memory::push(&mut open, triangle)
    };
    if !view.counts.is_collinear() {
        view.fan(INFINITE).try_for_each(|ghost| add(ghost.triangle()))?;
    }
    mesh.for_each_conflict(others, add).map(|()| open)
}
