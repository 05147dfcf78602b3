//! What one rank holds in the end.

use crate::error::Result;
use crate::geometry::Point;
use crate::parts::patch::{Patch, Seam, Site};
use crate::support::memory;
use crate::topology::Slot;
use bytemuck::{Pod, Zeroable};

/// A vertex, as other ranks know it.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Name {
    pub id: u64,
    /// The rank whose cell it is in.
    pub owner: u32,
    /// Its place among that rank's vertices.
    place: u32,
}

pub type Triangle = [Site<Name>; 3];

/// A triangle belongs to the owner of the corner with the least id.
pub fn owner_of(triangle: &Triangle) -> u32 {
    let [a, b, c] = triangle.map(|corner| corner.tag);
    [b, c].into_iter().fold(a, |least, other| if other.id < least.id { other } else { least }).owner
}

/// The triangles of a rank, and their corners: first the vertices that it owns, then the others.
pub struct Part {
    rank: u32,
    leaf: Patch<u64>,
    /// Of each slot of the leaf, among the vertices.
    places: Vec<u32>,
    leaf_triangles: usize,
    /// By rising id.
    foreign_vertices: Vec<Site<Name>>,
    /// Those that became final above the leaf, with the id and the place of each corner.
    seam_triangles: Vec<([u64; 3], [u32; 3])>,
}

impl Part {
    pub(super) fn new(leaf: Patch<u64>, rank: u32) -> Result<Self> {
        let (view, mut count) = (leaf.view(), 0);
        let place = |slot| {
            let next = count + u32::from(view.is_live(slot));
            std::mem::replace(&mut count, next)
        };
        Ok(Self {
            rank,
            places: memory::collect((0..view.vertices.len() as Slot).map(place))?,
            leaf_triangles: leaf.triangles().count(),
            leaf,
            foreign_vertices: Vec::new(),
            seam_triangles: Vec::new(),
        })
    }

    pub(super) fn seam(&self) -> Result<Seam<Name>> {
        self.leaf.seam(|slot| Name {
            id: self.leaf.tag(slot),
            owner: self.rank,
            place: self.places[slot as usize],
        })
    }

    /// Takes the triangles of the seams that belong to this rank.
    pub(super) fn adopt(&mut self, triangles: &[Triangle]) -> Result<()> {
        let mut foreign = Vec::new();
        for &corner in triangles.as_flattened().iter().filter(|it| it.tag.owner != self.rank) {
            memory::push(&mut foreign, corner)?;
        }
        foreign.sort_unstable_by_key(|site| site.tag.id);
        foreign.dedup_by_key(|site| site.tag.id);
        let owned = self.leaf.view().counts.vertices;
        let place = |Site { tag, .. }: Site<Name>| match tag.owner == self.rank {
            true => tag.place,
            false => (owned + foreign.partition_point(|other| other.tag.id < tag.id)) as u32,
        };
        let named = |corners: &Triangle| (corners.map(|it| it.tag.id), corners.map(place));
        self.seam_triangles = memory::collect(triangles.iter().map(named))?;
        self.foreign_vertices = foreign;
        Ok(())
    }

    pub fn vertex_count(&self) -> usize {
        self.leaf.view().counts.vertices + self.foreign_vertices.len()
    }

    pub fn triangle_count(&self) -> usize {
        self.leaf_triangles + self.seam_triangles.len()
    }

    /// The point, the id and the owner of each.
    pub fn vertices(&self) -> impl Iterator<Item = (Point<f64>, u64, u32)> {
        let owned = self.leaf.view().slots().map(|slot| self.leaf.site(slot));
        let foreign = self.foreign_vertices.iter().map(|it| (it.point, it.tag.id, it.tag.owner));
        owned.map(|site| (site.point, site.tag, self.rank)).chain(foreign)
    }

    /// By the places of their corners among the vertices.
    pub fn local_triangles(&self) -> impl Iterator<Item = [u32; 3]> {
        let places = |corners: [Slot; 3]| corners.map(|slot| self.places[slot as usize]);
        self.leaf.triangles().map(places).chain(self.seam_triangles.iter().map(|it| it.1))
    }

    /// By the ids of their corners.
    pub fn triangles(&self) -> impl Iterator<Item = [u64; 3]> {
        let ids = |corners: [Slot; 3]| corners.map(|slot| self.leaf.tag(slot));
        self.leaf.triangles().map(ids).chain(self.seam_triangles.iter().map(|it| it.0))
    }
}
