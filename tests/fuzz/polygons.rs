//! Polygons in a history of edits. Each triangle must show the last polygon that an odd number of
//! sides part it from the outside of.

use crate::tape::Tape;
use delhier::{Coordinate, Error, Mesh, NONE, Point, Polygon};
use std::collections::{BTreeMap, BTreeSet};

/// Each polygon has a label of its own, from here up.
const FIRST_LABEL: i32 = 1000;

#[derive(Default)]
pub struct Polygons {
    /// Whether each that still covers something is a cut, by label.
    cuts: BTreeMap<i32, bool>,
    labels: BTreeMap<u32, i32>,
    pub inserted: i32,
}

impl Polygons {
    pub fn insert<C: Coordinate>(
        &mut self,
        mesh: &mut Mesh<C>,
        tape: &mut Tape,
        point: &impl Fn(&mut Tape) -> Point<C>,
    ) -> Result<(), Error> {
        let batch = tape.several(2, |tape| {
            self.inserted += 1;
            let rings = tape.several(2, |tape| tape.several(4, point));
            Polygon { rings, label: FIRST_LABEL + self.inserted, cut: tape.below(3) == 0 }
        });
        let ids = mesh.insert_polygons(batch.clone()).map_err(|error| error.cause)?;
        for (id, polygon) in ids.into_iter().zip(batch) {
            assert_eq!(self.labels.insert(id, polygon.label), None);
            self.cuts.insert(polygon.label, polygon.cut);
        }
        Ok(())
    }

    pub fn remove<C: Coordinate>(
        &mut self,
        mesh: &mut Mesh<C>,
        tape: &mut Tape,
    ) -> Result<(), Error> {
        let id = tape.pick(&Vec::from_iter(self.labels.keys().copied()));
        mesh.remove_polygon(id)?;
        let label = self.labels.remove(&id).unwrap();
        self.cuts.remove(&label);
        assert!(mesh.segment_ids().all(|id| mesh.segment(id).unwrap().marker != label));
        Ok(())
    }

    /// After a marking they count only as their segments.
    pub fn note_marking(&mut self) {
        self.cuts.clear();
    }

    pub fn check<C: Coordinate>(&self, mesh: &Mesh<C>) {
        assert!(mesh.polygon_ids().eq(self.labels.keys().copied()));
        if self.inserted == 0 {
            return;
        }
        let rings = mesh.boundary().unwrap().concat();
        let open_sides = mesh.neighbors().unwrap().flatten().filter(|&row| row == NONE);
        assert_eq!(rings.concat().len(), open_sides.count());

        let mut mesh = mesh.try_clone().unwrap();
        mesh.show_outside(true);
        let across = |covers: &BTreeSet<i32>, ends| {
            let markers =
                mesh.edge_segments(ends).unwrap().map(|id| mesh.segment(id).unwrap().marker);
            let sides = markers.filter(|label| self.cuts.contains_key(label));
            sides.fold(covers.clone(), |covers, label| &covers ^ &BTreeSet::from([label]))
        };
        let hull: Vec<_> = mesh.hull().take(2).collect();
        let mut stack = Vec::from_iter(hull.first_chunk().map(|&ends| (ends, BTreeSet::new())));
        let mut seen = BTreeSet::new();
        while let Some((ends, beyond)) = stack.pop() {
            let [triangle, _] = mesh.edge_triangles(ends).unwrap().unwrap();
            if triangle == NONE || !seen.insert(triangle) {
                continue;
            }
            let (covers, region) = (across(&beyond, ends), mesh.triangle_region(triangle).unwrap());
            match covers.last() {
                Some(top) => assert_eq!((region.label, region.is_outside), (*top, self.cuts[top])),
                None => assert!(region.label < FIRST_LABEL),
            }
            let [a, b, c] = mesh.triangle_corners(triangle).unwrap();
            stack.extend([[b, a], [c, b], [a, c]].map(|ends| (ends, covers.clone())));
        }
        assert_eq!(seen.len(), mesh.triangle_count());
    }
}
