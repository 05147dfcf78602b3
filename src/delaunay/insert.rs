//! Insertion by cavity, after Bowyer (1981) and Watson (1981): the triangles whose circles hold
//! the new vertex give way to a fan about it.

use super::{Editor, Position};
use crate::geometry::Coordinate;
use crate::support::memory::prefetch;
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
            Position::Triangle(edge) | Position::Edge(edge) | Position::Outside(edge) => {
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

    /// Finds the cavity breadth first and then fills it, unless it is too large for the arrays.
    ///
    /// No outcome of a test is branched on, since none can be predicted: each result is written
    /// in any case, and kept by moving an end. Tests then overlap, and so do their cache misses.
    #[inline(always)]
    fn replace_small_cavity(&mut self, vertex: Slot, seed: Edge, spare: [Edge; 2]) -> bool {
        const ROOM: usize = 16;
        let (view, first) = (self.view(), seed.first());
        let [a, b, c] = first.and_following().map(|edge| view.links.link(edge));
        let mut lost_ghosts = usize::from([a.apex, b.apex, c.apex].contains(&INFINITE));
        let mut sides = [Side { outer: Edge(0), from: INFINITE, to: INFINITE }; 2 * ROOM];
        sides[0] = Side { outer: a.twin, from: b.apex, to: c.apex };
        sides[1] = Side { outer: b.twin, from: c.apex, to: a.apex };
        sides[2] = Side { outer: c.twin, from: a.apex, to: b.apex };
        let (mut triangles, mut rim) = ([first; ROOM], [0u8; ROOM]);
        triangles[1..3].copy_from_slice(&spare);

        // The fan has `size` triangles, if no more conflicts are found.
        let (mut size, mut tested) = (3, 0);
        while tested < 2 * size - 3 {
            if size >= ROOM {
                return false;
            }
            let Side { outer, from, to } = sides[tested];
            let far = view.links.apex(outer);
            let (after, before) =
                (view.links.twin(outer.next()), view.links.twin(outer.previous()));
            prefetch(view.links, after.index());
            prefetch(view.links, before.index());
            sides[2 * size - 3] = Side { outer: after, from, to: far };
            sides[2 * size - 2] = Side { outer: before, from: far, to };
            triangles[size] = outer.first();
            rim[(tested + 3 - size) % ROOM] = tested as u8;
            let conflicts = if to.min(from).min(far) == INFINITE {
                std::hint::cold_path();
                let conflicts = view.conflicts([to, from, far], vertex);
                lost_ghosts += usize::from(conflicts);
                conflicts
            } else {
                view.encircles([to, from, far, vertex])
            };
            size += usize::from(conflicts);
            tested += 1;
        }

        let rim = rim.iter().map(|&side| sides[usize::from(side) % (2 * ROOM)]);
        self.fill_fan(vertex, triangles[..size].iter().copied().zip(rim), lost_ghosts);
        true
    }

    /// Joins `vertex` to the sides of its cavity, in any order, each with a triangle to use.
    #[inline(always)]
    pub fn fill_fan(
        &mut self,
        vertex: Slot,
        fan: impl Iterator<Item = (Edge, Side)> + Clone,
        lost_ghosts: usize,
    ) {
        let mut last = Edge::NONE;
        for (triangle, Side { outer, from, to }) in fan.clone() {
            last = triangle;
            let records = self.links.triangle_mut(triangle);
            (records[0], records[1].apex, records[2].apex) =
                (Link { apex: vertex, twin: outer }, from, to);
            self.links.link_mut(outer).twin = triangle;
            self.vertices[from as usize].corner = triangle.and_following()[1];
        }
        for (triangle, side) in fan {
            let following_at_from = self.vertices[side.to as usize].corner;
            self.links.join(triangle.and_following()[1], Edge(following_at_from.0 + 1));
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
