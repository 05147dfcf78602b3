//! Linking in vertices that are stored along the curve, round by round, and without any descent.

use super::rounds::Rounds;
use super::tile::Tile;
use crate::delaunay::{Arrival, Editor, Level, Plain, Position, View, Walks, Waves};
use crate::geometry::Coordinate;
use crate::support::simd::*;
use crate::topology::{HalfEdge, INFINITE, Slot};

/// Steps of a walk from the last vertex, after which the curve has probably jumped.
const SHORT_WALK: usize = 12;
/// A level takes one lane for so many vertices, or else the lanes would meet too often.
const VERTICES_PER_LANE: usize = 4;
/// With fewer lanes, one insertion at a time is faster.
const FEWEST_LANES: usize = 4;
/// With more, what they work on no longer fits the first level of the cache.
const MOST_LANES: usize = 32;

/// Links in all vertices, of which there is at least one. Returns the first, whose two triangles
/// stay unused.
#[inline(never)]
pub fn insert_all<C: Coordinate>(
    mut editor: Editor<C>,
    rounds: Rounds,
    simd: Option<Simd>,
) -> Slot {
    editor.vertices[1..].iter_mut().for_each(|vertex| vertex.corner = HalfEdge::NONE);
    let (mut waves, mut first, mut latest) = (None, INFINITE, INFINITE);
    rounds.for_each_tile(|indices| {
        let lanes = (editor.counts.vertices / VERTICES_PER_LANE).min(MOST_LANES);
        let simd = simd.filter(|_| lanes >= FEWEST_LANES && !editor.counts.is_collinear());
        match simd.map(|simd| (simd, waves.get_or_insert_with(Waves::new))) {
            Some((simd, Some(waves))) if !waves.is_exhausted() => {
                insert_in_waves(simd, editor.reborrow(), waves, indices, lanes)
            }
            _ => insert_singly(editor.reborrow(), latest, indices),
        }
        latest = slot_of(indices[indices.len() - 1]);
        first = if first == INFINITE { slot_of(indices[0]) } else { first };
    });
    first
}

#[inline(always)]
fn slot_of(index: u32) -> Slot {
    index + 1
}

#[inline(never)]
fn insert_singly<C: Coordinate>(mut editor: Editor<C>, mut latest: Slot, indices: &[u32]) {
    /// How many insertions before its turn a slot is fetched into the cache.
    const LOOKAHEAD: Slot = 128;
    for slot in indices.iter().copied().map(slot_of) {
        let view = editor.view();
        view.prefetch_around(slot + LOOKAHEAD, 0);
        let position = if latest == INFINITE {
            editor.vertices[slot as usize].corner = HalfEdge(0);
            Position::Empty
        } else {
            view.visibility_walk(latest, view.point(slot), SHORT_WALK)
                .unwrap_or_else(|| locate_after_jump(editor.view(), latest, slot))
        };
        let Ok(()) = editor.insert(slot, position, Level::<C>::triangles_beside(slot), &mut Plain);
        latest = slot;
    }
}

#[inline(never)]
fn insert_in_waves<C: Coordinate>(
    simd: Simd,
    mut editor: Editor<C>,
    waves: &mut Waves<C>,
    indices: &[u32],
    lanes: usize,
) {
    /// How many steps before its turn a lane fetches a slot into the cache.
    const LANE_LOOKAHEAD: usize = 2;
    let tile = Tile::new(indices.len(), lanes);
    let (mut walks, mut arrivals) = (Walks::new(), [Arrival::default(); MOST_LANES]);
    let mut latest = [INFINITE; MOST_LANES];
    for (lane, start) in latest[..tile.lanes_at(0)].iter_mut().enumerate() {
        *start = earlier_beside(editor.view(), slot_of(indices[tile.place(lane, 0)]));
    }
    for step in 0..tile.steps() {
        let (view, arrivals) = (editor.view(), &mut arrivals[..tile.lanes_at(step)]);
        for (lane, arrival) in arrivals.iter_mut().enumerate() {
            arrival.vertex = slot_of(indices[tile.place(lane, step)]);
            arrival.spare = Level::<C>::triangles_beside(arrival.vertex);
            if let Some(&coming) = indices.get(tile.place(lane, step + LANE_LOOKAHEAD)) {
                view.prefetch_around(slot_of(coming), 0);
            }
        }
        let starts = arrivals.iter().zip(&latest);
        let starts = starts.map(|(arrival, &last)| (view.point(arrival.vertex), view.corner(last)));
        let unsettled = walks.run(simd, view, starts, SHORT_WALK);
        for (arrival, &edge) in arrivals.iter_mut().zip(&walks.edges) {
            arrival.position = Position::Triangle(edge);
        }
        for lane in lanes_of(unsettled) {
            let Arrival { vertex, position, .. } = &mut arrivals[lane];
            *position = view
                .finish_walk(walks.edges[lane], view.point(*vertex), SHORT_WALK / 2)
                .unwrap_or_else(|| locate_after_jump(view, latest[lane], *vertex));
        }
        waves.insert(simd, editor.reborrow(), arrivals);
        latest.iter_mut().zip(arrivals).for_each(|(last, arrival)| *last = arrival.vertex);
    }
}

/// The vertex that is linked in and closest to `slot` along the curve.
fn earlier_beside<C: Coordinate>(view: View<C>, slot: Slot) -> Slot {
    let mut outwards = (1..).flat_map(|gap| [slot.wrapping_sub(gap), slot + gap]);
    outwards.find(|&other| view.is_live(other)).expect("the level has vertices")
}

/// Where the points thin out, the curve jumps. The next vertex along it that an earlier round
/// inserted is then probably on this side of the jump.
#[inline(never)]
fn locate_after_jump<C: Coordinate>(view: View<C>, latest: Slot, slot: Slot) -> Position {
    /// After this the straight walk takes over: its steps cost more, but it makes no detours.
    const LONG_WALK: usize = 256;
    let point = view.point(slot);
    let ahead = (slot + 1..view.vertices.len() as Slot).find(|&ahead| view.is_live(ahead));
    let start = view.nearer_of(point, ahead.unwrap_or(latest), latest);
    view.visibility_walk(start, point, LONG_WALK)
        .unwrap_or_else(|| view.straight_walk(start, point))
}
