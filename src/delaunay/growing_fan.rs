//! The two steps by which a new vertex's fan grows in a wave. Both keep that vertex the first corner
//! of its triangles, so that no index has to be taken modulo 3. Every other vertex of the fan is
//! anchored at a second corner, which neither step moves.

use super::editor::Editor;
use crate::geometry::Coordinate;
use crate::topology::{HalfEdge, Link, Slot, Topology};

/// What [`Editor::flip_outwards`] leaves.
pub(super) struct Flipped {
    /// The first edge of the triangle that the fan has gained.
    pub other: HalfEdge,
    /// The twins of the two edges that now face the new vertex.
    pub beyond: [HalfEdge; 2],
}

impl<C: Coordinate> Editor<'_, C> {
    /// Whether `vertex` is of this wave.
    #[inline(always)]
    pub(super) fn is_new(&self, vertex: Slot) -> bool {
        self.vertices[vertex as usize].corner == HalfEdge::NONE
    }

    /// Whether the triangle that begins with `first` has a vertex of this wave.
    #[inline(always)]
    pub(super) fn is_taken(&self, first: HalfEdge) -> bool {
        self.is_new(self.links.apex(first))
    }

    /// Replaces a triangle by three about `vertex`, which begin with its three edges in turn.
    /// Returns the links that it had.
    #[inline(always)]
    pub(super) fn split(
        &mut self,
        first: HalfEdge,
        vertex: Slot,
        [second, third]: [HalfEdge; 2],
    ) -> [Link; 3] {
        let [a, b, c] = *self.triangle_mut(first);
        let sides = [(first, a, b), (second, b, c), (third, c, a)];
        for index in 0..3 {
            let (own, outer, from) = sides[index];
            let ((following, _, to), (preceding, ..)) =
                (sides[(index + 1) % 3], sides[(index + 2) % 3]);
            *self.triangle_mut(own) = [
                Link { apex: vertex, twin: outer.twin },
                Link { apex: from.apex, twin: following.and_following()[2] },
                Link { apex: to.apex, twin: preceding.and_following()[1] },
            ];
            if index > 0 {
                self.links.link_mut(outer.twin).twin = own;
            }
            self.vertices[from.apex as usize].corner = own.and_following()[1];
        }
        [a, b, c]
    }

    /// Flips the first edge of a triangle. The caller anchors `d`, at the second corner of the other.
    ///
    /// ```text
    ///         p                     p
    ///       /   \                 / | \
    ///      a-edge-b      =>      a  |  b
    ///       \   /            edge \ | / other
    ///         d                     d
    /// ```
    #[inline(always)]
    pub(super) fn flip_outwards(&mut self, edge: HalfEdge, twin: HalfEdge) -> Flipped {
        let ([at_p, at_a, at_b], other) = (*self.triangle_mut(edge), twin.first());
        let (d, beyond_ad) = (self.links.apex(twin), self.links.twin(twin.next()));
        let beyond_db = self.links.twin(twin.previous());
        *self.triangle_mut(other) = [
            Link { apex: at_p.apex, twin: beyond_db },
            Link { apex: d, twin: at_a.twin },
            Link { apex: at_b.apex, twin: edge.and_following()[1] },
        ];
        let own = self.triangle_mut(edge);
        (own[0].twin, own[1].twin, own[2].apex) = (beyond_ad, other.and_following()[2], d);
        self.links.link_mut(beyond_ad).twin = edge;
        self.links.link_mut(beyond_db).twin = other;
        self.links.link_mut(at_a.twin).twin = other.and_following()[1];
        Flipped { other, beyond: [beyond_ad, beyond_db] }
    }

    #[inline(always)]
    pub(super) fn triangle_mut(&mut self, first: HalfEdge) -> &mut [Link; 3] {
        (&mut self.links[first.index()..first.index() + 3]).try_into().expect("three links")
    }
}
