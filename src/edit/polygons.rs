//! Laying a polygon over the regions, and taking it away. Both visit only the triangles in it.

use super::journal::Change;
use super::transaction::Transaction;
use crate::constraints::{Layer, Polygon, Region};
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, compare_points, precedes};
use crate::support::arena::NO_ID;
use crate::support::{memory, shuffle};
use crate::topology::{HalfEdge, Slot, Topology};
use rustc_hash::FxHashMap;

impl<C: Coordinate> Transaction<'_, C> {
    /// Starts a polygon with no segments, and returns its id.
    pub fn add_polygon(&mut self) -> Result<u32> {
        self.start_journal();
        let constraints = &mut self.mesh.constraints;
        constraints.last_serial += 1;
        constraints.polygons.add(Polygon { last_segment: NO_ID, serial: constraints.last_serial })
    }

    /// Lets the vertices that this edit has made go when no polygon needs them.
    pub fn give_vertices_to_polygons(&mut self) -> Result<()> {
        let slots = self.hierarchy.base.vertices.len();
        memory::extend_to(&mut self.mesh.constraints.is_for_polygons, slots, false)?;
        for index in 0..self.journal.changes.len() {
            if let Change::Inserted(vertex) = self.journal.changes[index] {
                self.record(Change::ForPolygons(vertex, true))?;
            }
        }
        Ok(())
    }

    /// Makes `vertex` outlast any polygons, since the caller has inserted it too.
    #[inline]
    pub fn keep(&mut self, vertex: Slot) -> Result<()> {
        let is_at_risk = self.constraints.is_for_polygons(vertex);
        if is_at_risk { self.record(Change::ForPolygons(vertex, false)) } else { Ok(()) }
    }

    /// Lays `region` over the inside of a polygon, whose segments are all in. It is the latest that
    /// has been laid.
    ///
    /// The inside is flooded from its edges, taken from left to right and then from bottom to top.
    /// An edge that no flood has reached yet is the first of its part of the inside, which must
    /// then be above it.
    pub fn lay_polygon(&mut self, id: u32, region: Region) -> Result<()> {
        let (view, serial) = (self.view(), self.constraints.polygons.at(id).serial);
        let mut borders = Vec::new();
        for (_, segment) in self.constraints.segments_of(id) {
            for subsegment in self.constraints.subsegments_of(segment) {
                let [a, b] = subsegment.ends;
                let [left, right] =
                    if precedes(view.point(a), view.point(b)) { [a, b] } else { [b, a] };
                let edge = self.edge_between(left, right);
                if self.is_border(edge, id) {
                    memory::push(&mut borders, (view.point(left), view.point(right), edge))?;
                }
            }
        }
        borders.sort_unstable_by(|a, b| {
            compare_points(a.0, b.0).then_with(|| C::orient(a.0, b.1, a.1))
        });

        let is_covered = |this: &Self, edge| {
            let layer = this.constraints.regions.layers.get(this.region_at(edge));
            layer.is_some_and(|layer| layer.serial == serial)
        };
        for (.., border) in borders {
            let mut next = Some(border).filter(|_| !is_covered(self, self.links().twin(border)));
            self.mesh.scratch.stack.clear();
            while let Some(edge) = next {
                if !is_covered(self, edge) {
                    let layer = Layer { below: self.region_at(edge), serial, region };
                    let index = self.mesh.constraints.regions.layers.index_of(layer)?;
                    self.set_region(edge, index)?;
                    self.push_neighbors(edge, |this, side| !this.is_border(side, id))?;
                }
                next = self.mesh.scratch.stack.pop();
            }
        }
        Ok(())
    }

    /// Whether an odd number of a polygon's subsegments are on `edge`.
    fn is_border(&self, edge: HalfEdge, polygon: u32) -> bool {
        let owners = self
            .constraints
            .subsegments_on(edge)
            .map(|it| self.constraints.segments.at(it.segment).polygon);
        owners.filter(|&owner| owner == polygon).count() % 2 == 1
    }

    /// Removes a polygon with its layers, its segments, and the vertices that only it needs.
    pub fn remove_polygon(&mut self, id: u32) -> Result<()> {
        let serial = self.constraints.polygons.get(id).ok_or(Error::NoSuchPolygon)?.serial;
        self.start_journal();
        let (mut segments, mut ends, mut vertices) = (Vec::new(), Vec::new(), Vec::new());
        self.mesh.scratch.stack.clear();
        for (id, segment) in self.mesh.constraints.segments_of(id) {
            memory::push(&mut segments, id)?;
            memory::extend(&mut ends, segment.ends)?;
            memory::push(&mut vertices, segment.ends[0])?;
            for subsegment in self.mesh.constraints.subsegments_of(segment) {
                memory::push(&mut vertices, subsegment.ends[1])?;
                let edge = self.edge_between(subsegment.ends[0], subsegment.ends[1]);
                let sides = [edge, self.links().twin(edge)];
                memory::extend(&mut self.mesh.scratch.stack, sides)?;
            }
        }
        self.lift_polygon(serial)?;
        let mut orphans = Vec::new();
        segments.into_iter().try_for_each(|id| self.forget_segment(id, &mut orphans))?;
        self.remove_subsegments(&orphans)?;
        self.mesh.constraints.polygons.remove(id)?;

        // The counts of segment ends do not change before the commit.
        ends.sort_unstable();
        let own_ends = |vertex| {
            ends.partition_point(|&end| end <= vertex) - ends.partition_point(|&end| end < vertex)
        };
        // By id, so that the order in which those are freed does not depend on storage.
        vertices.sort_unstable_by_key(|&vertex| self.view().label(vertex));
        vertices.dedup();
        vertices.retain(|&vertex| {
            self.constraints.is_for_polygons(vertex)
                && self.constraints.pins[vertex as usize] as usize == own_ends(vertex)
        });
        shuffle(&mut vertices);
        for vertex in vertices {
            let id = self.view().label(vertex);
            if self.remove_unless_held(vertex)? {
                self.release_id(id)?;
            }
        }
        Ok(())
    }

    /// Takes the layers of a polygon out of all regions, flooding from the edges in the stack.
    fn lift_polygon(&mut self, serial: u64) -> Result<()> {
        let (mut lifted, mut above) = (FxHashMap::default(), Vec::new());
        while let Some(edge) = self.mesh.scratch.stack.pop() {
            let old = self.region_at(edge);
            let new = self.without_layer(old, serial, &mut lifted, &mut above)?;
            if new != old {
                self.set_region(edge, new)?;
                self.push_neighbors(edge, |_, _| true)?;
            }
        }
        Ok(())
    }

    /// The region `index` with no layer of `serial`. `lifted` has the answers so far.
    fn without_layer(
        &mut self,
        mut index: u32,
        serial: u64,
        lifted: &mut FxHashMap<u32, u32>,
        above: &mut Vec<(u32, Layer)>,
    ) -> Result<u32> {
        let layers = &mut self.mesh.constraints.regions.layers;
        while !lifted.contains_key(&index)
            && let Some(layer) = layers.get(index).filter(|layer| layer.serial >= serial)
        {
            memory::push(above, (index, layer))?;
            index = layer.below;
        }
        let mut below = lifted.get(&index).copied().unwrap_or(index);
        while let Some((old, layer)) = above.pop() {
            if layer.serial != serial {
                below = layers.index_of(Layer { below, ..layer })?;
            }
            lifted.try_reserve(1)?;
            lifted.insert(old, below);
            if below != old {
                memory::push(&mut self.mesh.journal.unused_layers, old)?;
            }
        }
        Ok(below)
    }
}
