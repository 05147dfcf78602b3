//! A mesh under construction, with its vertices and segments in Triangle's order.

use super::io::{Hooks, Input, Remarks};
use super::register::Register;
use super::switches::Switches;
use super::tiling::{Piece, Tiling, undirected};
use super::vertices::{CornerRows, Vertices};
use crate::error::Result;
use crate::support::memory;
use crate::{
    Candidate, Crossings, Goals, Guide, Mesh, NONE, Options, Precision, Segment, SegmentId,
    VertexId,
};
use rustc_hash::FxHashMap;

pub struct Workshop {
    pub mesh: Mesh<f64>,
    pub register: Register,
    /// The id of each input vertex, or `NONE`.
    pub id_of: Vec<VertexId>,
    /// In the order of precedence of their markers.
    pub segments: Vec<SegmentId>,
    pub remarks: Remarks,
    pub precision: Precision,
}

impl Workshop {
    /// Triangulates the input vertices that `chosen` lists, or all of them.
    pub fn new(input: &Input, chosen: Option<&[u32]>) -> Result<Self> {
        let precision =
            if input.is_single_precision { Precision::Single } else { Precision::Double };
        let mut mesh = Mesh::with_options(Options { precision, ..Options::default() })?;
        let mut id_of = memory::collect(input.points.iter().map(|_| NONE))?;
        let number_of = match chosen {
            None => {
                let loaded = mesh.insert_many_with(input.points, |index, id| id_of[index] = id);
                loaded.map_err(|error| error.cause)?;
                let has_gaps = mesh.vertex_count() < input.points.len();
                memory::collect(0..if has_gaps { input.points.len() as u32 } else { 0 })?
            }
            Some(chosen) => {
                let points = memory::collect(chosen.iter().map(|&at| input.points[at as usize]))?;
                mesh.insert_many_with(&points, |index, id| id_of[chosen[index] as usize] = id)
                    .map_err(|error| error.cause)?;
                memory::copy(chosen)?
            }
        };
        let duplicates = chosen.map_or(input.points.len(), <[u32]>::len) - mesh.vertex_count();
        let register = Register { vertices: Vertices::of(input)?, number_of, added: Vec::new() };
        let remarks = Remarks { duplicates, ..Remarks::default() };
        Ok(Self { mesh, register, id_of, segments: Vec::new(), remarks, precision })
    }

    pub fn insert_segments(&mut self, segments: &[Segment], crossings: Crossings) -> Result<()> {
        let inserted = self.mesh.insert_segments(segments.iter().copied(), crossings);
        let ids = inserted.map_err(|error| error.cause)?;
        memory::extend(&mut self.segments, ids)?;
        self.remarks.crossings += self.mesh.new_vertices().len();
        self.register.adopt(self.mesh.new_vertices())
    }

    /// The edges of the convex hull, counterclockwise.
    pub fn hull_segments(&self) -> Result<Vec<Segment>> {
        let mut ring = memory::with_capacity(self.mesh.hull_count() + 1)?;
        ring.extend(self.mesh.hull().chain(self.mesh.hull().take(1)));
        memory::collect(ring.array_windows().map(|&ends| Segment { ends, marker: 0 }))
    }

    /// The pieces of one segment, in its direction.
    pub fn pieces_of(&self, id: SegmentId) -> Result<impl Iterator<Item = Segment>> {
        let (marker, mut chain) = (self.mesh.segment(id)?.marker, self.mesh.segment_vertices(id)?);
        let mut from = chain.next().unwrap_or(NONE);
        Ok(chain.map(move |to| Segment { ends: [std::mem::replace(&mut from, to), to], marker }))
    }

    pub fn refine(
        &mut self,
        switches: &Switches,
        hooks: Hooks,
        areas: Option<&[f64]>,
    ) -> Result<()> {
        let goals = Goals {
            min_angle: switches.min_angle.unwrap_or(0.0).min(60.0),
            max_area: switches.max_area.unwrap_or(f64::INFINITY),
            conforming: switches.conforming,
            protect: switches.protect,
            budget: switches.budget.unwrap_or(usize::MAX).saturating_sub(self.register.added.len()),
        };
        let (register, mut outcome) = (&mut self.register, Ok(()));
        let (added_before, mut rows) = (register.added.len(), CornerRows::new(&register.vertices)?);
        let mut is_too_large = hooks.unsuitable.map(|unsuitable| {
            |Candidate { points, vertices, area, new_vertices }: Candidate| {
                let unlisted = &new_vertices[register.added.len() - added_before..];
                outcome = outcome.and_then(|()| register.adopt(unlisted));
                let numbers = vertices.map(|id| register.number(id));
                outcome.is_ok() && unsuitable(rows.fill(&register.vertices, numbers, points), area)
            }
        });
        let guide = Guide {
            triangle_areas: areas,
            is_too_large: is_too_large.as_mut().map(|function| function as _),
            progress: hooks.progress.map(|function| function as _),
            ..Guide::default()
        };
        self.remarks.refinement = self.mesh.refine_with(goals, guide).map_err(|stop| stop.cause)?;
        outcome?;
        self.register.adopt(&self.mesh.new_vertices()[self.register.added.len() - added_before..])
    }

    /// Each piece with a triangle beside it, once. One on the boundary has the mesh on its right,
    /// unless `r` keeps its direction.
    fn pieces(&self, switches: &Switches) -> Result<Vec<Piece>> {
        let mut pieces: Vec<Piece> = memory::with_capacity(self.segments.len())?;
        let mut shared = FxHashMap::default();
        for &id in &self.segments {
            for Segment { ends: [from, to], marker } in self.pieces_of(id)? {
                let beside = self.mesh.edge_triangles([from, to])?.unwrap_or([NONE; 2]);
                if beside == [NONE; 2] {
                    continue;
                }
                if self.mesh.edge_segments([from, to])?.nth(1).is_some() {
                    shared.try_reserve(1)?;
                    let place = *shared.entry(undirected([from, to])).or_insert(pieces.len());
                    if let Some(earlier) = pieces.get_mut(place) {
                        earlier.cover(marker);
                        continue;
                    }
                }
                let is_reversed = beside[1] == NONE && !switches.given_triangles;
                let ends = if is_reversed { [to, from] } else { [from, to] };
                let sides = if beside.contains(&NONE) { 1 } else { 2 };
                let ends = ends.map(|id| self.register.number(id));
                memory::push(&mut pieces, Piece { ends, marker, sides })?;
            }
        }
        Ok(pieces)
    }

    /// Passes the markers of segments to the vertices on them; under `r`, to new ones only.
    fn mark_vertices(&mut self, switches: &Switches) -> Result<()> {
        let first = if switches.given_triangles { self.id_of.len() as u32 } else { 0 };
        for &id in &self.segments {
            let marker = self.mesh.segment(id)?.marker;
            for vertex in self.mesh.segment_vertices(id)? {
                let number = self.register.number(vertex);
                if number >= first {
                    self.register.vertices.mark(number, marker);
                }
            }
        }
        Ok(())
    }

    /// The tiling but for triangle attributes and dropped vertices, and the mesh with its rows.
    pub fn finish(mut self, switches: &Switches) -> Result<(Tiling, Mesh<f64>)> {
        self.mark_vertices(switches)?;
        let pieces = self.pieces(switches)?;
        let Self { mesh, mut register, mut remarks, id_of, .. } = self;
        let mut triangles = memory::with_capacity(mesh.triangle_count())?;
        let numbered = mesh.triangles().map(|corners| corners.map(|id| register.number(id)));
        numbered.for_each(|corners| triangles.push(corners));
        let mut neighbors = Vec::new();
        if switches.needs_neighbors() {
            neighbors = memory::with_capacity(triangles.len())?;
            neighbors.extend(mesh.neighbors()?);
        }
        for (point, &id) in register.vertices.points[id_of.len()..].iter_mut().zip(&register.added)
        {
            *point = mesh.point(id)?;
        }
        if switches.check {
            remarks.defect = mesh.validate().err();
        }
        Ok((
            Tiling { triangles, neighbors, pieces, ..Tiling::bare(register.vertices, remarks) },
            mesh,
        ))
    }
}
