//! Insertion after Bowyer (1981) and Watson (1981). The *cavity* of a new vertex is the triangles
//! whose circumcircles hold it, as far as no constrained edge hides them. A fan about the vertex
//! replaces them.

use super::editor::{Editor, Recorder};
use super::position::Position;
use crate::geometry::Coordinate;
use crate::topology::{HalfEdge, INFINITE, Link, Slot, Topology};

impl<C: Coordinate> Editor<'_, C> {
    /// Links in `vertex`, whose point is stored and lies at `position`. `spare` holds the first
    /// edges of two unused triangles; the first vertex of a level leaves them unused. The caller
    /// has saved those two, and both triangles at the edge of `position` in a collinear level.
    #[inline(always)]
    pub fn insert<R: Recorder<C>>(
        &mut self,
        vertex: Slot,
        position: Position,
        spare: [HalfEdge; 2],
        recorder: &mut R,
    ) -> Result<(), R::Error> {
        match position {
            Position::Edge(edge) if self.counts.is_collinear() => {
                self.reborrow().split_line(vertex, edge, spare)
            }
            Position::Outside(edge) => {
                self.reborrow().replace_cavity(vertex, edge, spare, recorder)?
            }
            Position::Edge(edge) if self.links.apex(self.links.twin(edge)) == INFINITE => {
                self.reborrow().replace_cavity(vertex, edge, spare, recorder)?
            }
            Position::Triangle(edge) | Position::Edge(edge) => {
                if !self.replace_small_cavity(vertex, edge, spare, recorder)? {
                    self.reborrow().replace_cavity(vertex, edge, spare, recorder)?;
                }
            }
            Position::Beyond(edge) => self.reborrow().extend_line(vertex, edge, spare),
            Position::Apart(other) => self.reborrow().start_line(vertex, other, spare),
            Position::Empty => {}
            Position::Vertex(_) => unreachable!("duplicates are turned away before this"),
        }
        self.counts.vertices += 1;
        Ok(())
    }

    /// Grows the fan counterclockwise from the triangle of `seed`, which `vertex` conflicts with.
    ///
    /// ```text
    ///               far                If `vertex` conflicts with the triangle beyond `outer`,
    ///              /   \               `current` narrows to end at `far`, and that triangle is
    ///             to---from            reused for the rest. Otherwise `current` is finished.
    ///            / \ outer\
    ///   following   \current  finished
    ///                vertex
    /// ```
    ///
    /// A triangle that waits its turn already holds its outer twin, its `to` and its successor,
    /// so a cavity of any size needs no memory.
    #[inline(never)]
    fn replace_cavity<R: Recorder<C>>(
        &mut self,
        vertex: Slot,
        seed: HalfEdge,
        spare: [HalfEdge; 2],
        recorder: &mut R,
    ) -> Result<(), R::Error> {
        recorder.save(self.view(), seed)?;
        let first = seed.first();
        let [a, b, c] = first.and_following().map(|edge| self.links.link(edge));
        let mut lost_ghosts = usize::from([a.apex, b.apex, c.apex].contains(&INFINITE));
        self.postpone(spare[0], a.twin, c.apex, spare[1]);
        self.postpone(spare[1], b.twin, a.apex, first);

        let (mut finished, mut current, mut following) = (first, first, spare[0]);
        let (mut from, mut to, mut outer) = (a.apex, b.apex, c.twin);
        loop {
            let far = self.links.apex(outer);
            let is_ghost = from == INFINITE || to == INFINITE || far == INFINITE;
            if !recorder.is_constrained(outer) && self.view().conflicts([to, from, far], vertex) {
                recorder.save(self.view(), outer)?;
                lost_ghosts += usize::from(is_ghost);
                let reused = outer.first();
                let beyond_rest = self.links.twin(outer.previous());
                outer = self.links.twin(outer.next());
                self.postpone(reused, beyond_rest, to, following);
                (to, following) = (far, reused);
                continue;
            }
            let [_, at_from, at_to] = current.and_following();
            *self.links.link_mut(current) = Link { apex: vertex, twin: outer };
            *self.links.link_mut(at_from) = Link { apex: from, twin: following.and_following()[2] };
            *self.links.link_mut(at_to) = Link { apex: to, twin: finished.and_following()[1] };
            self.links.link_mut(outer).twin = current;
            self.vertices[from as usize].corner = at_from;
            if following == first {
                self.links.link_mut(first.and_following()[2]).twin = at_from;
                break;
            }
            (finished, current, from) = (current, following, to);
            let [waiting, at_from, at_to] =
                current.and_following().map(|edge| self.links.link(edge));
            (outer, following, to) = (waiting.twin, at_from.twin, at_to.apex);
        }
        self.vertices[vertex as usize].corner = first;
        if lost_ghosts > 0 {
            self.counts.ghosts = self.counts.ghosts + 2 - lost_ghosts;
        }
        Ok(())
    }

    #[inline(always)]
    fn postpone(&mut self, triangle: HalfEdge, outer: HalfEdge, to: Slot, following: HalfEdge) {
        let [at_vertex, at_from, at_to] = triangle.and_following();
        self.links.link_mut(at_vertex).twin = outer;
        self.links.link_mut(at_from).twin = following;
        self.links.link_mut(at_to).apex = to;
    }
}
