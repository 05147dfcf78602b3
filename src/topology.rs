//! Triangles and their links, in one flat array. Nothing here reads a coordinate.
//!
//! Triangle `t` is the three records from `3 t`, counterclockwise. Each record is one
//! half-edge, with the corner that faces it:
//!
//! ```text
//!                apex
//!               /    \
//!    edge.previous()  edge.next()
//!             /        \
//!        origin --edge--> destination
//!             \ <-twin-- /
//! ```
//!
//! The hull is closed by *ghost* triangles that have [`INFINITE`] as a corner, so the mesh is a
//! sphere and every half-edge has a twin. An unused triangle has `INFINITE` at all three corners.

use bytemuck::{Pod, Zeroable};

/// Where a vertex is stored within its level.
pub type Slot = u32;

/// The symbolic vertex beyond the hull.
pub const INFINITE: Slot = 0;

/// One side of one triangle, directed counterclockwise. It also stands for the corner at its apex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(transparent)]
pub struct HalfEdge(pub u32);

static TO_NEXT: [i32; 4] = [1, 1, -2, 0];
static TO_PREVIOUS: [i32; 4] = [2, -1, -1, 0];

impl HalfEdge {
    pub const NONE: Self = Self(u32::MAX);

    #[inline(always)]
    pub fn first_of(triangle: u32) -> Self {
        Self(3 * triangle)
    }

    #[inline(always)]
    pub fn triangle(self) -> u32 {
        self.0 / 3
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline(always)]
    pub fn next(self) -> Self {
        Self(self.0.wrapping_add_signed(TO_NEXT[self.place()]))
    }

    #[inline(always)]
    pub fn previous(self) -> Self {
        Self(self.0.wrapping_add_signed(TO_PREVIOUS[self.place()]))
    }

    /// The first edge of the same triangle.
    #[inline(always)]
    pub fn first(self) -> Self {
        Self(self.0 - self.place() as u32)
    }

    /// The index modulo 3. Multiplying by 2^64 / 3 leaves 0, 1/3 or 2/3 of 2^64, whose top two
    /// bits are 0, 1 or 2. That takes two instructions, where `% 3` takes five.
    #[inline(always)]
    fn place(self) -> usize {
        (u64::from(self.0).wrapping_mul(u64::MAX / 3 + 1) >> 62) as usize
    }

    /// The three edges of the triangle whose first edge this is.
    #[inline(always)]
    pub fn and_following(self) -> [Self; 3] {
        [self, Self(self.0 + 1), Self(self.0 + 2)]
    }
}

/// The record of one [`HalfEdge`]. Aligned so that a fresh array can first serve as sorting space.
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
#[repr(C, align(8))]
pub struct Link {
    pub apex: Slot,
    pub twin: HalfEdge,
}

/// Navigating and editing an array of links.
pub trait Topology {
    fn link(&self, edge: HalfEdge) -> Link;
    fn link_mut(&mut self, edge: HalfEdge) -> &mut Link;

    #[inline(always)]
    fn apex(&self, edge: HalfEdge) -> Slot {
        self.link(edge).apex
    }

    #[inline(always)]
    fn twin(&self, edge: HalfEdge) -> HalfEdge {
        self.link(edge).twin
    }

    #[inline(always)]
    fn origin(&self, edge: HalfEdge) -> Slot {
        self.apex(edge.next())
    }

    #[inline(always)]
    fn destination(&self, edge: HalfEdge) -> Slot {
        self.apex(edge.previous())
    }

    /// Origin and destination.
    #[inline(always)]
    fn ends(&self, edge: HalfEdge) -> [Slot; 2] {
        [self.origin(edge), self.destination(edge)]
    }

    /// Apex, origin and destination.
    #[inline(always)]
    fn corners(&self, edge: HalfEdge) -> [Slot; 3] {
        [self.apex(edge), self.origin(edge), self.destination(edge)]
    }

    #[inline(always)]
    fn is_used(&self, edge: HalfEdge) -> bool {
        self.corners(edge) != [INFINITE; 3]
    }

    /// Whether the triangle of `edge` is neither a ghost nor unused.
    #[inline(always)]
    fn is_finite(&self, edge: HalfEdge) -> bool {
        !self.corners(edge).contains(&INFINITE)
    }

    /// The next corner counterclockwise about the same apex. Its origin is this one's
    /// destination, so turning about `INFINITE` follows the hull clockwise.
    #[inline(always)]
    fn turn(&self, corner: HalfEdge) -> HalfEdge {
        self.twin(corner.next()).next()
    }

    /// The inverse of [`turn`](Self::turn).
    #[inline(always)]
    fn turn_back(&self, corner: HalfEdge) -> HalfEdge {
        self.twin(corner.previous()).previous()
    }

    /// All corners about the apex of `first`, counterclockwise.
    #[inline(always)]
    fn fan(&self, first: HalfEdge) -> impl Iterator<Item = HalfEdge> + Clone {
        let following =
            move |&corner: &HalfEdge| Some(self.turn(corner)).filter(|&next| next != first);
        std::iter::successors(Some(first), following)
    }

    #[inline(always)]
    fn join(&mut self, edge: HalfEdge, twin: HalfEdge) {
        self.link_mut(edge).twin = twin;
        self.link_mut(twin).twin = edge;
    }

    /// Makes `after` the corner that `before` turns to.
    #[inline(always)]
    fn chain(&mut self, before: HalfEdge, after: HalfEdge) {
        self.join(before.next(), after.previous());
    }

    /// Sets the apex, origin and destination of `edge`.
    #[inline(always)]
    fn set_corners(&mut self, edge: HalfEdge, [apex, origin, destination]: [Slot; 3]) {
        self.link_mut(edge).apex = apex;
        self.link_mut(edge.next()).apex = origin;
        self.link_mut(edge.previous()).apex = destination;
    }

    /// Swaps the diagonal of the two triangles at `edge`, and returns the former twin. Both keep
    /// their apex and origin.
    ///
    /// ```text
    ///         c                     c
    ///       /   \                 / | \ twin
    ///      a-edge-b      =>      a  |  b
    ///       \twin/           edge \ | /
    ///         d                     d
    /// ```
    #[inline(always)]
    fn flip(&mut self, edge: HalfEdge) -> HalfEdge {
        let twin = self.twin(edge);
        let (beyond_ad, beyond_bc) = (self.twin(twin.next()), self.twin(edge.next()));
        self.link_mut(edge.previous()).apex = self.apex(twin);
        self.link_mut(twin.previous()).apex = self.apex(edge);
        self.join(edge, beyond_ad);
        self.join(twin, beyond_bc);
        self.join(edge.next(), twin.next());
        twin
    }
}

impl Topology for [Link] {
    #[inline(always)]
    fn link(&self, edge: HalfEdge) -> Link {
        self[edge.index()]
    }

    #[inline(always)]
    fn link_mut(&mut self, edge: HalfEdge) -> &mut Link {
        &mut self[edge.index()]
    }
}
