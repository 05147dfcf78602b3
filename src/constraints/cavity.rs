//! Inserting a vertex among walls. The cavity is found first and filled afterwards, so that
//! refinement can look at it and think again.

use super::{StrandId, Surgery};
use crate::delaunay::{Position, Side};
use crate::error::Result;
use crate::geometry::{Coordinate, Point};
use crate::support::arena::NO_ID;
use crate::support::memory::{self, prefetch};
use crate::topology::{Edge, INFINITE, Slot, Topology};

#[derive(Default)]
pub struct Cavity {
    /// The sides still to test, and then the rim, each with the region within it.
    sides: Vec<(Side, u32)>,
    triangles: Vec<Edge>,
    lost_ghosts: usize,
    /// The wall that the vertex splits.
    split: Option<(StrandId, [Slot; 2])>,
}

impl<C: Coordinate> Surgery<'_, C> {
    /// Adds a vertex at `position`, which is not that of another. On a wall, it splits it.
    pub fn insert(&mut self, point: Point<C>, label: u32, position: Position) -> Result<Slot> {
        let vertex = self.stage(point, label)?;
        match position {
            Position::Edge(edge) if self.level.census.is_flat() => {
                self.insert_in_line(position, Some(edge))?
            }
            Position::Triangle(edge) | Position::Outside(edge) => {
                self.dig_from_triangle(edge)?;
                self.fill()?;
            }
            Position::Edge(edge) => {
                self.dig_from_edge(edge)?;
                self.fill()?;
            }
            Position::Beyond(edge) => self.insert_in_line(position, Some(edge))?,
            _ => self.insert_in_line(position, None)?,
        }
        Ok(vertex)
    }

    /// Finds the cavity of the staged vertex, which is within the triangle of `seed`.
    #[inline]
    pub fn dig_from_triangle(&mut self, seed: Edge) -> Result<()> {
        self.dig(&[seed], &seed.first().and_following(), None)
    }

    /// Finds the cavity of the staged vertex, which replaces `edge`.
    pub fn dig_from_edge(&mut self, edge: Edge) -> Result<()> {
        let twin = self.level.links.twin(edge);
        let split = self
            .marks
            .is_wall(edge)
            .then(|| (self.marks.walls[edge.index()], self.level.links.ends(edge)));
        self.dig(
            &[edge, twin],
            &[edge.next(), edge.previous(), twin.next(), twin.previous()],
            split,
        )
    }

    /// The twins of the edges around the cavity.
    #[inline]
    pub fn rim(&self) -> impl Iterator<Item = Side> {
        self.marks.scratch.cavity.sides.iter().map(|&(side, _)| side)
    }

    #[inline(always)]
    fn dig(
        &mut self,
        seeds: &[Edge],
        edges: &[Edge],
        split: Option<(StrandId, [Slot; 2])>,
    ) -> Result<()> {
        let (staged, view, marks) = (self.staged(), self.level.view(), &mut *self.marks);
        let Cavity { sides, triangles, lost_ghosts, .. } = &mut marks.scratch.cavity;
        sides.clear();
        triangles.clear();
        let with_region =
            |&edge: &Edge| (view.side(edge), marks.region_of[edge.triangle() as usize]);
        memory::extend(sides, edges.iter().map(with_region))?;
        memory::extend(triangles, seeds.iter().map(|seed| seed.first()).chain(staged.triangles))?;
        *lost_ghosts = seeds.iter().filter(|&&seed| !view.links.is_finite(seed)).count();
        let mut settled = 0;
        while let Some(&(Side { outer, from, to }, region)) = sides.get(settled) {
            let far = view.links.apex(outer);
            if marks.walls[outer.index()] != NO_ID || !view.conflicts([to, from, far], staged.slot)
            {
                settled += 1;
                continue;
            }
            let (after, before) =
                (view.links.twin(outer.next()), view.links.twin(outer.previous()));
            for coming in [after, before] {
                prefetch(view.links, coming.index());
                prefetch(&marks.walls, coming.index());
            }
            *lost_ghosts += usize::from(to.min(from).min(far) == INFINITE);
            sides[settled].0 = Side { outer: after, from, to: far };
            memory::push(sides, (Side { outer: before, from: far, to }, region))?;
            memory::push(triangles, outer.first())?;
        }
        marks.scratch.cavity.split = split;
        Ok(())
    }

    /// Replaces the cavity by a fan about the staged vertex.
    #[inline]
    pub fn fill(&mut self) -> Result<()> {
        for index in 0..self.marks.scratch.cavity.triangles.len() {
            self.save(self.marks.scratch.cavity.triangles[index])?;
        }
        let (vertex, marks) = (self.staged().slot, &mut *self.marks);
        let Cavity { sides, triangles, lost_ghosts, split } = &marks.scratch.cavity;
        for (first, &(side, region)) in triangles.iter().zip(sides) {
            let walls = [marks.walls[side.outer.index()], NO_ID, NO_ID];
            marks.walls[first.index()..][..3].copy_from_slice(&walls);
            marks.region_of[first.triangle() as usize] = region;
        }
        let fan = triangles.iter().copied().zip(sides.iter().map(|&(side, _)| side));
        self.level.editor().fill_fan(vertex, fan, *lost_ghosts);
        self.level.census.vertices += 1;
        self.level.latest = vertex;
        split.map_or(Ok(()), |(strands, ends)| self.reroute(strands, ends, vertex))
    }

    /// Moves the strands between `ends` onto the two edges from them to `via`.
    fn reroute(&mut self, strands: StrandId, ends: [Slot; 2], via: Slot) -> Result<()> {
        for (end, half) in ends.into_iter().zip(self.split_strands(strands, ends[0], via)?) {
            self.attach(self.edge_between(via, end), half)?;
        }
        Ok(())
    }

    #[cold]
    fn insert_in_line(&mut self, position: Position, edge: Option<Edge>) -> Result<()> {
        let (staged, mut split) = (self.staged(), None);
        if let Some(edge) = edge {
            self.save(edge)?;
            self.save(self.level.links.twin(edge))?;
            if position == Position::Edge(edge) && self.marks.is_wall(edge) {
                split = Some((self.marks.walls[edge.index()], self.level.links.ends(edge)));
                self.set_wall(edge, NO_ID)?;
            }
        }
        let region = edge.map_or(0, |edge| self.region_at(edge));
        staged.triangles.into_iter().try_for_each(|spare| self.set_region(spare, region))?;
        self.level.editor().insert(staged.slot, position, staged.triangles);
        self.level.latest = staged.slot;
        split.map_or(Ok(()), |(strands, ends)| self.reroute(strands, ends, staged.slot))
    }
}
