//! Insertion by cavity, after Bowyer (1981) and Watson (1981): the triangles whose circles hold
//! the new vertex give way to a fan about it.

use super::{Editor, Position};
use crate::geometry::Coordinate;
use crate::topology::{Edge, INFINITE, Link, Slot, Topology};

/// An edge around the cavity, counterclockwise, with its twin outside.
#[derive(Clone, Copy)]
pub struct Side {
    pub outer: Edge,
    pub from: Slot,
    pub to: Slot,
}

impl<C: Coordinate> Editor<'_, C> {
    /// Links in `vertex`, whose point is stored and lies at `position`. `spare` holds the first
    /// edges of two unused triangles; the first vertex of a level leaves them unused.
    #[inline(always)]
    pub fn insert(&mut self, vertex: Slot, position: Position, spare: [Edge; 2]) {
        match position {
            Position::Edge(edge) if self.census.is_flat() => {
                self.reborrow().split_line(vertex, edge, spare)
            }
            Position::Outside(edge) => self.reborrow().dig_cavity(vertex, edge, spare),
            Position::Edge(edge) if self.links.apex(self.links.twin(edge)) == INFINITE => {
                self.reborrow().dig_cavity(vertex, edge, spare)
            }
            Position::Triangle(edge) | Position::Edge(edge) => {
                if !self.replace_small_cavity(vertex, edge, spare) {
                    self.reborrow().dig_cavity(vertex, edge, spare);
                }
            }
            Position::Beyond(edge) => self.reborrow().extend_line(vertex, edge, spare),
            Position::Apart(other) => self.reborrow().start_line(vertex, other, spare),
            Position::Empty => {}
            Position::Vertex(_) => unreachable!("duplicates are turned away before this"),
        }
        self.census.vertices += 1;
    }

    /// Joins `vertex` to the sides of its cavity, in any order, each with a triangle to use.
    #[inline(always)]
    pub fn fill_fan(
        &mut self,
        vertex: Slot,
        fan: impl Iterator<Item = (Edge, Side)> + Clone,
        lost_ghosts: usize,
    ) {
        let (vertices, links, mut last) = (&mut *self.vertices, &mut *self.links, Edge::NONE);
        for (triangle, Side { outer, from, to }) in fan.clone() {
            let records = &mut links[triangle.index()..triangle.index() + 3];
            (records[0], records[1].apex, records[2].apex) =
                (Link { apex: vertex, twin: outer }, from, to);
            links.link_mut(outer).twin = triangle;
            vertices[from as usize].corner = triangle.and_following()[1];
            last = triangle;
        }
        for (triangle, side) in fan {
            let following_at_from = vertices[side.to as usize].corner;
            links.join(triangle.and_following()[1], Edge(following_at_from.0 + 1));
        }
        self.finish_fan(vertex, last, lost_ghosts);
    }

    #[inline(always)]
    fn finish_fan(&mut self, vertex: Slot, corner: Edge, lost_ghosts: usize) {
        self.vertices[vertex as usize].corner = corner;
        if lost_ghosts > 0 {
            self.census.ghosts = self.census.ghosts + 2 - lost_ghosts;
        }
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
    /// so no stack is needed and nothing can fail.
    #[inline(never)]
    fn dig_cavity(&mut self, vertex: Slot, seed: Edge, spare: [Edge; 2]) {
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
            if self.view().conflicts([to, from, far], vertex) {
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
        self.finish_fan(vertex, first, lost_ghosts);
    }

    #[inline(always)]
    fn postpone(&mut self, triangle: Edge, outer: Edge, to: Slot, following: Edge) {
        let [at_vertex, at_from, at_to] = triangle.and_following();
        self.links.link_mut(at_vertex).twin = outer;
        self.links.link_mut(at_from).twin = following;
        self.links.link_mut(at_to).apex = to;
    }
}
