//! A mesh under construction, which carries attributes and markers to its new vertices.

use super::indexed_mesh::{IndexedMesh, Remarks, Subsegment, undirected};
use super::numbering::Numbering;
use super::table::Table;
use super::vertices::{CornerRows, Vertices};
use crate::error::Result;
use crate::support::memory;
use crate::{
    Candidate, Crossings, Fill, Goals, Guide, Location, Mesh, NONE, Options, Point, Region,
    Segment, SegmentId, VertexId,
};
use rustc_hash::FxHashMap;

/// Says whether a triangle must be split, from its corners (x, y, attributes) and its area.
pub type Unsuitable<'a> = &'a mut dyn FnMut([&[f64]; 3], f64) -> bool;

pub struct Builder {
    pub mesh: Mesh<f64>,
    pub numbering: Numbering,
    /// The id of each input vertex, or `NONE`.
    pub id_of: Vec<VertexId>,
    /// In the order of precedence of their markers.
    pub segments: Vec<SegmentId>,
    pub remarks: Remarks,
    /// The input was a mesh, whose vertices keep their markers and whose segments their direction.
    is_remeshing: bool,
}

impl Builder {
    /// Triangulates all of `vertices`, or, to mesh an old mesh anew, those that it has `used`.
    pub fn new(vertices: Vertices, used: Option<&[u32]>, options: Options) -> Result<Self> {
        let (mut mesh, points) = (Mesh::with_options(options)?, &vertices.points[..]);
        let mut id_of = memory::collect(points.iter().map(|_| NONE))?;
        let number_of = match used {
            None => {
                let loaded = mesh.insert_many_with(points, |index, id| id_of[index] = id);
                loaded.map_err(|error| error.cause)?;
                Vec::new()
            }
            Some(used) => {
                let points = memory::collect(used.iter().map(|&at| points[at as usize]))?;
                mesh.insert_many_with(&points, |index, id| id_of[used[index] as usize] = id)
                    .map_err(|error| error.cause)?;
                memory::copy(used)?
            }
        };
        let duplicates = used.map_or(points.len(), <[u32]>::len) - mesh.vertex_count();
        let numbering = Numbering { vertices, number_of, added: Vec::new() };
        let remarks = Remarks { duplicates, ..Remarks::default() };
        Ok(Self {
            mesh,
            numbering,
            id_of,
            segments: Vec::new(),
            remarks,
            is_remeshing: used.is_some(),
        })
    }

    /// Inserts segments between input vertices, which are numbered from `base`, and splits them
    /// where they cross. Those with a missing end or no length are skipped, and counted.
    pub fn insert_outline(&mut self, ends: &[[i32; 2]], markers: &[i32], base: i32) -> Result<()> {
        let id_of = |number: i32| self.id_of.get(usize::try_from(number.checked_sub(base)?).ok()?);
        let mut segments = memory::with_capacity(ends.len())?;
        segments.extend(ends.iter().enumerate().filter_map(|(index, &[from, to])| {
            let (ends, marker) = ([*id_of(from)?, *id_of(to)?], markers.get(index).copied());
            (ends[0] != ends[1]).then_some(Segment { ends, marker: marker.unwrap_or(0) })
        }));
        self.remarks.skipped_segments += ends.len() - segments.len();
        self.insert_segments(&segments, Crossings::Split)
    }

    /// Lays polygons whose corners are input vertices, before any segment has been inserted.
    #[cfg(feature = "commands")]
    pub fn insert_polygons<'a, Rings: IntoIterator<Item = &'a [Point<f64>]>>(
        &mut self,
        polygons: impl IntoIterator<Item = crate::Polygon<Rings>>,
    ) -> Result<()> {
        self.mesh.insert_polygons(polygons).map_err(|error| error.cause)?;
        self.segments.extend(self.mesh.segment_ids());
        self.remarks.crossings += self.mesh.new_vertices().len();
        self.numbering.adopt(self.mesh.new_vertices())
    }

    /// Inserts the edges of the convex hull as segments.
    pub fn insert_hull(&mut self) -> Result<()> {
        self.insert_segments(&self.hull_segments()?, Crossings::Refuse)
    }

    /// Keeps what the segments enclose, but for the holes. Each of `regions` is x, y, an attribute
    /// and a limit on area, and its label is its place in the list, from 1.
    pub fn mark_regions(
        &mut self,
        holes: &[Point<f64>],
        regions: &[[f64; 4]],
        limits_areas: bool,
    ) -> Result<()> {
        let holes =
            holes.iter().map(|&seed| (seed, Region { is_outside: true, ..Region::default() }));
        let regions = (1..).zip(regions).map(|(label, &[x, y, _, limit])| {
            let max_area = if limits_areas && limit > 0.0 { limit } else { 0.0 };
            ([x, y], Region { label, max_area, is_outside: false })
        });
        let seeds = holes.chain(regions);
        // Nothing is outside yet, so every seed within the hull is located.
        for (seed, _) in seeds.clone() {
            self.remarks.seeds_on_segments += usize::from(self.is_on_segment(seed)?);
        }
        self.mesh.mark_regions(Fill::Enclosed, seeds).map_err(|error| error.cause)
    }

    fn is_on_segment(&self, point: Point<f64>) -> Result<bool> {
        let is_constrained =
            |ends| self.mesh.edge_segments(ends).is_ok_and(|mut on| on.next().is_some());
        Ok(match self.mesh.locate(point)? {
            Location::OnEdge { vertices, .. } => is_constrained(vertices),
            Location::OnVertex { vertex, .. } => {
                self.mesh.vertex_neighbors(vertex)?.any(|other| is_constrained([other, vertex]))
            }
            _ => false,
        })
    }

    pub fn insert_segments(&mut self, segments: &[Segment], crossings: Crossings) -> Result<()> {
        let inserted = self.mesh.insert_segments(segments.iter().copied(), crossings);
        let ids = inserted.map_err(|error| error.cause)?;
        memory::extend(&mut self.segments, ids)?;
        self.remarks.crossings += self.mesh.new_vertices().len();
        self.numbering.adopt(self.mesh.new_vertices())
    }

    /// The edges of the convex hull, counterclockwise.
    fn hull_segments(&self) -> Result<Vec<Segment>> {
        let mut ring = memory::with_capacity(self.mesh.hull_count() + 1)?;
        ring.extend(self.mesh.hull().chain(self.mesh.hull().take(1)));
        memory::collect(ring.windows(2).map(|ends| Segment { ends: [ends[0], ends[1]], marker: 0 }))
    }

    /// The subsegments of one segment, in its direction.
    pub fn subsegments_of(&self, id: SegmentId) -> Result<impl Iterator<Item = Segment>> {
        let (marker, mut chain) = (self.mesh.segment(id)?.marker, self.mesh.segment_vertices(id)?);
        let mut from = chain.next().unwrap_or(NONE);
        Ok(chain.map(move |to| Segment { ends: [std::mem::replace(&mut from, to), to], marker }))
    }

    /// The budget of `goals` includes the vertices that were added before. `unsuitable` takes the
    /// place of the guide's test of size.
    pub fn refine(
        &mut self,
        goals: Goals,
        guide: Guide,
        unsuitable: Option<Unsuitable>,
    ) -> Result<()> {
        let goals = goals.with_budget(goals.budget.saturating_sub(self.numbering.added.len()));
        let (numbering, mut outcome) = (&mut self.numbering, Ok(()));
        let (added_before, mut rows) =
            (numbering.added.len(), CornerRows::new(&numbering.vertices)?);
        let mut is_too_large = unsuitable.map(|unsuitable| {
            |Candidate { points, vertices, area, new_vertices }: Candidate| {
                let unlisted = &new_vertices[numbering.added.len() - added_before..];
                outcome = outcome.and_then(|()| numbering.adopt(unlisted));
                let numbers = vertices.map(|id| numbering.number(id));
                outcome.is_ok() && unsuitable(rows.fill(&numbering.vertices, numbers, points), area)
            }
        });
        let guide = Guide {
            triangle_areas: guide.triangle_areas,
            is_too_large: is_too_large.as_mut().map(|function| function as _),
            progress: guide.progress.map(|function| function as _),
            ..Guide::default()
        };
        self.remarks.refinement = self.mesh.refine_with(goals, guide).map_err(|stop| stop.cause)?;
        outcome?;
        self.numbering.adopt(&self.mesh.new_vertices()[self.numbering.added.len() - added_before..])
    }

    /// Smooths the vertices that refinement made, and carries the attributes to their new places.
    #[cfg(feature = "commands")]
    pub fn smooth(&mut self) -> Result<()> {
        self.remarks.moved = self.mesh.smooth()?;
        self.numbering.carry(self.mesh.moved_vertices())
    }

    /// Each subsegment with a triangle beside it, once. One on the boundary has the mesh on its
    /// right, unless it comes from an old mesh.
    fn subsegments(&self) -> Result<Vec<Subsegment>> {
        if self.segments.is_empty() && self.mesh.triangle_count() > 0 {
            return memory::collect(self.hull_segments()?.into_iter().map(|segment| {
                let [from, to] = segment.ends.map(|id| self.numbering.number(id));
                Subsegment { ends: [to, from], marker: 0, sides: 1 }
            }));
        }
        let mut subsegments: Vec<Subsegment> = memory::with_capacity(self.segments.len())?;
        let mut shared = FxHashMap::default();
        for &id in &self.segments {
            for Segment { ends: [from, to], marker } in self.subsegments_of(id)? {
                let beside = self.mesh.edge_triangles([from, to])?.unwrap_or([NONE; 2]);
                if beside == [NONE; 2] {
                    continue;
                }
                if self.mesh.edge_segments([from, to])?.nth(1).is_some() {
                    shared.try_reserve(1)?;
                    let place = *shared.entry(undirected([from, to])).or_insert(subsegments.len());
                    if let Some(earlier) = subsegments.get_mut(place) {
                        earlier.cover(marker);
                        continue;
                    }
                }
                let is_reversed = beside[1] == NONE && !self.is_remeshing;
                let ends = if is_reversed { [to, from] } else { [from, to] };
                let sides = if beside.contains(&NONE) { 1 } else { 2 };
                let ends = ends.map(|id| self.numbering.number(id));
                memory::push(&mut subsegments, Subsegment { ends, marker, sides })?;
            }
        }
        Ok(subsegments)
    }

    /// Passes the markers of segments to the vertices on them; in an old mesh, to new ones only.
    fn mark_vertices(&mut self) -> Result<()> {
        let first = if self.is_remeshing { self.id_of.len() as u32 } else { 0 };
        for &id in &self.segments {
            let marker = self.mesh.segment(id)?.marker;
            for vertex in self.mesh.segment_vertices(id)? {
                let number = self.numbering.number(vertex);
                if number >= first {
                    self.numbering.vertices.mark(number, marker);
                }
            }
        }
        Ok(())
    }

    /// Unless `regions` is empty, each triangle gets the attribute of its own, as they were marked.
    pub fn finish(mut self, regions: &[[f64; 4]], lists_neighbors: bool) -> Result<IndexedMesh> {
        self.mark_vertices()?;
        let mut indexed =
            IndexedMesh { subsegments: self.subsegments()?, ..IndexedMesh::default() };
        let Self { mesh, mut numbering, remarks, id_of, .. } = self;
        let count = mesh.triangle_count();
        indexed.triangles = memory::with_capacity(count)?;
        let numbered = mesh.triangles().map(|corners| corners.map(|id| numbering.number(id)));
        numbered.for_each(|corners| indexed.triangles.push(corners));
        if lists_neighbors {
            indexed.neighbors = memory::with_capacity(count)?;
            indexed.neighbors.extend(mesh.neighbors()?);
        }
        if !regions.is_empty() {
            let attribute = |label| if label == 0 { 0.0 } else { regions[label as usize - 1][2] };
            indexed.triangle_attributes = Table { width: 1, values: memory::with_capacity(count)? };
            indexed.triangle_attributes.values.extend(mesh.triangle_labels().map(attribute));
        }
        let new_points = &mut numbering.vertices.points[id_of.len()..];
        for (point, &id) in new_points.iter_mut().zip(&numbering.added) {
            *point = mesh.point(id)?;
        }
        (indexed.vertices, indexed.remarks) = (numbering.vertices, remarks);
        indexed.mark_boundary();
        Ok(indexed)
    }
}
