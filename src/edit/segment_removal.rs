//! Removing a batch of segments. Each stage is done for all at once, since one by one the same
//! region could be flooded, and the same triangles replaced, again and again.

use super::regions::DISSOLVED;
use super::transaction::Transaction;
use crate::constraints::SubsegmentId;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::{memory, shuffle};
use crate::topology::{HalfEdge, Topology};

impl<C: Coordinate> Transaction<'_, C> {
    /// Removes the record of a live segment, and adds its subsegments to `orphans`. They stay on
    /// their edges until [`remove_subsegments`](Self::remove_subsegments).
    pub fn forget_segment(&mut self, id: u32, orphans: &mut Vec<SubsegmentId>) -> Result<()> {
        let mut next = self.constraints.segments.at(id).first;
        while next != NO_ID {
            memory::push(orphans, next)?;
            next = self.constraints.subsegments.at(next).next;
        }
        self.mesh.constraints.segments.remove(id)
    }

    /// Takes the subsegments of forgotten segments off their edges. Where none is left, the two
    /// regions become one, and the edge is a plain one again.
    pub fn remove_subsegments(&mut self, orphans: &[SubsegmentId]) -> Result<()> {
        let mut edges: Vec<HalfEdge> = Vec::new();
        for &id in orphans {
            // It is gone if it shared its edge with an earlier one.
            let Some(subsegment) = self.constraints.subsegments.get(id) else { continue };
            let edge = self.edge_between(subsegment.ends[0], subsegment.ends[1]);
            let rest = self.without_orphans(edge)?;
            self.set_subsegments(edge, if rest == NO_ID { DISSOLVED } else { rest })?;
            if rest == NO_ID {
                memory::push(&mut edges, edge)?;
            }
        }
        self.merge_regions(&edges)?;

        let mut illegal = Vec::new();
        for edge in edges {
            if self.view().is_illegal(edge) {
                memory::push(&mut illegal, self.links().ends(edge))?;
            } else {
                self.unconstrain(edge)?;
            }
        }
        // In random order they change few triangles, as they do on the way in.
        shuffle(&mut illegal);
        illegal.into_iter().try_for_each(|[from, to]| self.unconstrain(self.edge_between(from, to)))
    }
}
