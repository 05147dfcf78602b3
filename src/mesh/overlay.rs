//! Voronoi cells as polygons in a second mesh. Its exact decisions make them fit together, however
//! their corners were rounded.

use super::boundary::Rings;
use super::lifecycle::Mesh;
use super::polygons::Polygon;
use crate::edit::{TriangleId, VertexId};
use crate::error::Result;
use crate::geometry::{Point, measure};
use crate::queries::{Cells, Diagram, NO_CLASS, boundaries};
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};

/// The label of what rounding has left between cells. As a site it is `NO_CLASS`.
const GAP: i32 = -1;

pub(super) struct Overlay {
    mesh: Mesh<f64>,
    /// By triangle id.
    sites: Vec<VertexId>,
}

impl Overlay {
    /// The cells, less the polygon with the rings `cut`.
    pub fn new(diagram: &Diagram, cut: &[Vec<Point<f64>>]) -> Result<Self> {
        let (frame, mut cells) = (diagram.bounds.corners(), Vec::new());
        memory::push(&mut cells, (GAP, &frame[..]))?;
        for (site, corners) in diagram.stretches.iter().flat_map(Cells::iter) {
            memory::push(&mut cells, (site as i32, corners))?;
        }
        cells.sort_unstable_by_key(|&(label, _)| label);
        let mut mesh = Mesh::new();
        let cells =
            cells.into_iter().map(|(label, ring)| Polygon { rings: [ring], label, cut: false });
        mesh.insert_polygons(cells).map_err(|error| error.cause)?;
        mesh.insert_polygons([Polygon { rings: cut, label: GAP, cut: true }])
            .map_err(|error| error.cause)?;

        let (ids, core) = (0..mesh.triangle_id_limit() as u32, &mesh.core);
        let label = |id| if core.is_listed(id) { core.constraints.region(id).label } else { GAP };
        let sites = memory::collect(ids.map(|id| label(id) as VertexId))?;
        Ok(Self { mesh, sites })
    }

    /// The parts of the cells, by rising site. Gaps go to their neighbours.
    pub fn parts(mut self) -> Result<Vec<(VertexId, Rings<Point<f64>>)>> {
        self.fill_gaps()?;
        boundaries(self.mesh.view(), &self.sites, |slot| self.mesh.view().point(slot))
    }

    /// Leaves each cell one ring at most. What that moves is no wider than the rounding was.
    pub fn simplify(&mut self, site_limit: usize) -> Result<()> {
        self.keep_main_parts(site_limit)?;
        self.fill_gaps()?;
        for (site, rings) in boundaries(self.mesh.view(), &self.sites, |slot| slot)? {
            for hole in &rings[1..] {
                let view = self.mesh.view();
                let inward = view.edge_between(hole[1], hole[0]).expect("a ring is made of edges");
                // Unless this cell was itself in a hole.
                if self.sites[view.links.twin(inward).triangle() as usize] == site {
                    self.flood(inward.triangle(), site, |_, old| old != site)?;
                }
            }
        }
        Ok(())
    }

    /// Makes gaps of all parts of a cell but that with its largest triangle.
    fn keep_main_parts(&mut self, site_limit: usize) -> Result<()> {
        let mut largest = memory::collect((0..site_limit).map(|_| None))?;
        let view = self.mesh.view();
        for (id, &site) in (0..).zip(&self.sites).filter(|(_, site)| **site != NO_CLASS) {
            let corners = view.links.corners(HalfEdge::first_of(id)).map(|at| view.point(at));
            let size = (measure::area(corners.into_iter()).to_bits(), id);
            largest[site as usize] = largest[site as usize].max(Some(size));
        }
        let before = memory::copy(&self.sites)?;
        self.sites.fill(NO_CLASS);
        for (site, largest) in (0..).zip(largest) {
            if let Some((_, start)) = largest {
                self.flood(start, site, |id, old| old == NO_CLASS && before[id as usize] == site)?;
            }
        }
        Ok(())
    }

    fn fill_gaps(&mut self) -> Result<()> {
        for id in 0..self.sites.len() as u32 {
            let site = self.sites[id as usize];
            if site != NO_CLASS {
                self.flood(id, site, |_, old| old == NO_CLASS)?;
            }
        }
        Ok(())
    }

    /// Gives `site` to `start`, and on to the triangles inside that it `takes`, by id and old site.
    fn flood(
        &mut self,
        start: TriangleId,
        site: VertexId,
        takes: impl Fn(TriangleId, VertexId) -> bool,
    ) -> Result<()> {
        let (mut stack, mut next) = (Vec::new(), Some(start));
        self.sites[start as usize] = site;
        while let Some(triangle) = next {
            for side in HalfEdge::first_of(triangle).and_following() {
                let beyond = self.mesh.core.links().twin(side).triangle();
                if takes(beyond, self.sites[beyond as usize]) && self.mesh.core.is_listed(beyond) {
                    self.sites[beyond as usize] = site;
                    memory::push(&mut stack, beyond)?;
                }
            }
            next = stack.pop();
        }
        Ok(())
    }
}
