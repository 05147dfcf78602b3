//! Steiner points that may still move or go. They get their ids, their final parents and their
//! place in the hierarchy only when they are *settled*, at the latest when the edit ends.
//!
//! Until then the list of new vertices is a history, with a record for each place that such a
//! vertex has had. A provisional vertex is labelled with the index of its latest record. That
//! record has its slot for `vertex`, and labels for `parents`; a record that is over has `NONE`.

use super::ids::{NONE, VertexId};
use super::steiner_point::{NewVertex, PROVISIONAL, SteinerPoint, record_of};
use super::transaction::Transaction;
use super::triangulation::Triangulation;
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, Point, as_doubles, measure};
use crate::support::memory;
use crate::topology::Slot;

impl<C: Coordinate> Transaction<'_, C> {
    #[inline(always)]
    pub fn is_provisional(&self, vertex: Slot) -> bool {
        record_of(self.view().label(vertex)).is_some()
    }

    /// The provisional vertices, from the one that took its place first.
    pub fn provisional_vertices(&self) -> impl DoubleEndedIterator<Item = Slot> {
        let records = &self.new_vertices[self.new_vertices.len() - self.unsettled..];
        records.iter().map(|record| record.vertex).filter(|&slot| slot != NONE)
    }

    /// Makes room for one more record, and returns the label that goes with it.
    #[inline(always)]
    pub fn provisional_label(&mut self) -> Result<u32> {
        let index = self.new_vertices.len();
        if index >= (NONE - PROVISIONAL) as usize {
            return Err(Error::TooManyPoints);
        }
        memory::grow_to(&mut self.mesh.new_vertices, index + 1)?;
        Ok(PROVISIONAL + index as u32)
    }

    /// Records the place that a vertex has just taken, by an insertion with the latest provisional
    /// label or by a move. That step is committed. After a move, the vertex may be its own parent.
    #[inline(always)]
    pub fn note_provisional(&mut self, point: SteinerPoint) {
        let Triangulation { hierarchy, new_vertices, .. } = &mut *self.mesh;
        let record = point.by_ids(hierarchy.base.view());
        if let Some(former) = record_of(record.vertex).and_then(|at| new_vertices.get_mut(at)) {
            former.vertex = NONE;
        }
        hierarchy.base.vertices[point.vertex as usize].label =
            PROVISIONAL + new_vertices.len() as u32;
        new_vertices.push(NewVertex { vertex: point.vertex, ..record });
        self.unsettled += 1;
    }

    /// Makes all provisional vertices final. The journal is empty. It needs no memory.
    pub fn settle(&mut self) {
        let end = self.new_vertices.len();
        let first = end - std::mem::take(&mut self.unsettled);
        for index in first..end {
            let record = self.mesh.settled_record(index);
            self.mesh.new_vertices[index] = record;
        }
        let (records, mut kept) = (&mut self.mesh.new_vertices, first);
        for index in first..end {
            records[kept] = records[index];
            kept += usize::from(records[index].vertex != NONE);
        }
        records.truncate(kept);
        self.settled += kept - first;
    }
}

impl<C: Coordinate> Triangulation<C> {
    /// The record at `index` by ids, once all before it are. One that is over keeps only its parents,
    /// which are those of its place.
    #[inline]
    fn settled_record(&mut self, index: usize) -> NewVertex {
        let mut record = self.new_vertices[index];
        let id = |label| record_of(label).map_or(label, |at| self.new_vertices[at].vertex);
        let parents = record.parents.map(id);
        if (0..3).all(|k| parents[k] != NONE || record.parents[k] == NONE) {
            record.parents = parents;
        } else {
            record = self.with_lasting_parents(record);
        }
        if record.vertex != NONE {
            let (slot, id) = (record.vertex, self.ids.take());
            self.ids.bind(id, slot);
            (self.hierarchy.base.vertices[slot as usize].label, record.vertex) = (id, id);
        }
        record
    }

    /// Puts in the place of each parent that has moved or gone its own parents. That makes up to
    /// nine, but by Carathéodory's theorem three of them hold the same point.
    fn with_lasting_parents(&self, record: NewVertex) -> NewVertex {
        let point_of =
            |id| self.ids.slot(id).map_or([0.0; 2], |slot| as_doubles(self.view().point(slot)));
        let (mut terms, mut count) = ([(NONE, [0.0; 2], 0.0); 9], 0);
        let mut add = |id: VertexId, weight: f64| {
            if id != NONE {
                terms[count] = (id, point_of(id), weight);
                count += 1;
            }
        };
        for (label, weight) in record.parents.into_iter().zip(record.weights) {
            match record_of(label).map(|at| self.new_vertices[at]) {
                None => add(label, weight),
                Some(NewVertex { vertex: NONE, parents, weights }) => {
                    (0..3).for_each(|k| add(parents[k], weight * weights[k]))
                }
                Some(parent) => add(parent.vertex, weight),
            }
        }
        let terms = &terms[..count];
        let heaviest = (0..count).max_by(|&a, &b| terms[a].2.total_cmp(&terms[b].2)).unwrap_or(0);
        let point = match record.vertex {
            NONE => weighted_sum(terms, terms[heaviest].1),
            slot => as_doubles(self.view().point(slot)),
        };
        let (places, weights) = measure::convex_weights(count, |at| terms[at].1, heaviest, point);
        let parents = places.map(|place| place.map_or(NONE, |at| terms[at].0));
        NewVertex { parents, weights, ..record }
    }
}

/// Summed from `near`, so that coordinates far from the origin lose no digits.
fn weighted_sum(terms: &[(VertexId, Point<f64>, f64)], near: Point<f64>) -> Point<f64> {
    [0, 1].map(|axis| {
        let halves =
            terms.iter().map(|(_, at, weight)| weight * (at[axis] / 2.0 - near[axis] / 2.0));
        let half: f64 = halves.sum();
        near[axis] + half + half
    })
}
