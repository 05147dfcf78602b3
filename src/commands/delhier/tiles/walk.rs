//! Triangulating the tiles, and joining their seams, one node of the tree at a time.

use super::sink::Sink;
use super::sites::{Repeats, Site, Tag};
use super::tree::Tree;
use crate::commands::delhier::budget::Budget;
use crate::commands::delhier::progress::Progress;
use crate::formats::spool::Spool;
use crate::parts::patch::{Patch, Seam};
use crate::{Error, Options, Rectangle};
use std::io;

/// Why there is no mesh.
pub enum Stop {
    /// A temporary file failed.
    Disk(io::Error),
    Refused(String),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Disk(error)
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error.to_string())
    }
}

pub struct Walk<'a> {
    pub budget: &'a Budget,
    pub options: Options,
    pub progress: &'a Progress,
    pub repeats: &'a mut Repeats,
    /// Gets each triangle of the whole, once.
    pub sink: &'a mut Sink,
    /// The cells beside the path to the current node.
    pub others: Vec<Rectangle<f64>>,
    pub tiles: usize,
}

impl Walk<'_> {
    /// Gives the sink what is final within `cell`, and returns the seam.
    /// That of the root is the hull.
    pub fn visit(&mut self, tree: Tree, cell: Rectangle<f64>) -> Result<Seam<Tag>, Stop> {
        match tree {
            Tree::Leaf(sites) if sites.len() <= self.budget.capacity() => {
                let (count, tile) = (sites.len(), Seam::of(sites.to_vec()?));
                drop(sites);
                let seam = self.triangulate(tile)?;
                self.tiles += usize::from(count > 0);
                self.progress.advance(count);
                Ok(seam)
            }
            Tree::Leaf(sites) => {
                let mut tree = Tree::new(sites.items(), sites.len(), cell, self.budget)?;
                tree.fill(sites.items(), self.repeats)?;
                drop(sites);
                self.visit(tree, cell)
            }
            Tree::Fork(fork) => {
                let ([lower, upper], cells) = (fork.halves, fork.cut.halves(cell));
                let first = self.visit_beside(lower, cells[0], cells[1])?;
                // It waits on disk, so that every tile has all the memory.
                let (sites, frontier) = (self.store(first.sites)?, self.store(first.frontier)?);
                let second = self.visit_beside(upper, cells[1], cells[0])?;
                self.check_seam(sites.len() + second.sites.len())?;
                let first = Seam { sites: sites.to_vec()?, frontier: frontier.to_vec()? };
                self.triangulate(first.join(second)?)
            }
        }
    }

    fn visit_beside(
        &mut self,
        tree: Tree,
        cell: Rectangle<f64>,
        other: Rectangle<f64>,
    ) -> Result<Seam<Tag>, Stop> {
        self.others.push(other);
        let seam = self.visit(tree, cell);
        self.others.pop();
        seam
    }

    fn triangulate(&mut self, seam: Seam<Tag>) -> Result<Seam<Tag>, Stop> {
        let mut settled = Ok(());
        let settle = |first: &mut Site, copy| {
            if settled.is_ok() {
                settled = self.repeats.settle(first, copy);
            }
        };
        let patch = Patch::new(seam, &self.others, self.options, settle)?;
        settled?;
        patch
            .triangles()
            .try_for_each(|corners| self.sink.add(corners.map(|it| patch.site(it))))?;
        Ok(patch.seam(|vertex| patch.tag(vertex))?)
    }

    fn store<T: bytemuck::Pod>(&self, items: Vec<T>) -> io::Result<Spool<T>> {
        let mut spool = Spool::new(&self.budget.folder);
        spool.extend(&items).map(|()| spool)
    }

    fn check_seam(&self, count: usize) -> Result<(), Stop> {
        if count <= self.budget.capacity() {
            return Ok(());
        }
        Err(Stop::Refused(format!(
            "--max-memory must be at least {}: {count} points have triangles that reach across \
            tiles, as points along a curve or a narrow strip do",
            Budget::for_capacity(count)
        )))
    }
}
