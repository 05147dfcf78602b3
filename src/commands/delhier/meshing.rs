//! From the source and the options to a mesh.

use super::arguments::MeshArguments;
use super::progress::Progress;
use super::source::Source;
use crate::formats::surface::Scene;
use crate::formats::text::FileError;
use crate::formats::triangle::Contents;
use crate::indexed::{Builder, IndexedMesh, Vertices};
use crate::{Error, Goals, Guide, Options, Protect};
use std::path::Path;

/// A mesh that has triangles.
pub struct Meshed {
    pub mesh: IndexedMesh,
    /// One for each vertex, or none.
    pub heights: Vec<f64>,
}

impl Meshed {
    pub fn new(
        source: &Source,
        arguments: &MeshArguments,
        progress: &Progress,
    ) -> Result<Self, FileError> {
        if source.contents.points.len() < 3 {
            return Err(source.fault("at least three vertices are needed"));
        }
        let mesh =
            build(source, arguments, progress).map_err(|error| source.fault(error.to_string()))?;
        if mesh.triangles.is_empty() {
            return Err(source.fault(match (mesh.is_collinear, arguments.convex_hull) {
                (true, _) => "there are no triangles: all the points are on one line",
                (false, true) => "there are no triangles: the holes take them all",
                (false, false) => "the segments enclose nothing but holes: see --convex-hull",
            }));
        }
        let attributes = &mesh.vertices.attributes;
        let column =
            |at| attributes.values.iter().skip(at).step_by(attributes.width).copied().collect();
        let heights: Vec<f64> = source.height.map(column).unwrap_or_default();
        if !heights.iter().all(|height| height.is_finite()) {
            return Err(source.fault("z is too large to be carried to new vertices: see --no-z"));
        }
        Ok(Self { mesh, heights })
    }

    pub fn scene<'a>(&'a self, source: &'a Source) -> Scene<'a> {
        let file_name = Path::new(&source.name).file_name().and_then(|name| name.to_str());
        Scene {
            mesh: &self.mesh,
            title: file_name.filter(|_| !source.paths.is_empty()).unwrap_or("mesh"),
            heights: &self.heights,
            labels: &source.labels,
            subsegments: if source.is_outline { &self.mesh.subsegments } else { &[] },
        }
    }
}

fn build(
    source: &Source,
    arguments: &MeshArguments,
    progress: &Progress,
) -> Result<IndexedMesh, Error> {
    let Contents { points, point_attributes, point_markers, holes, regions, .. } = &source.contents;
    let vertices = Vertices::new(points, point_attributes.borrowed(), point_markers)?;
    let mut builder = Builder::new(vertices, None, Options::default())?;
    if builder.mesh.triangle_count() == 0 {
        return Ok(IndexedMesh { is_collinear: true, ..IndexedMesh::default() });
    }
    let goals = goals(arguments);
    if source.is_outline {
        let Contents { segments, segment_markers, base, .. } = &source.contents;
        builder.insert_outline(segments, segment_markers, *base)?;
        if arguments.convex_hull {
            builder.insert_hull()?;
        }
        builder.mark_regions(holes, regions, arguments.region_areas)?;
    } else if goals.is_some() {
        builder.insert_hull()?;
    }
    if let Some(goals) = goals {
        let mut report = |added, waiting| {
            progress.refining(added, waiting);
            false
        };
        builder.refine(goals, Guide { progress: Some(&mut report), ..Guide::default() }, None)?;
        if arguments.smooth {
            builder.smooth()?;
        }
    }
    let mut mesh = builder.finish(regions, false)?;
    if arguments.drop_unused {
        mesh.drop_unused()?;
    }
    Ok(mesh)
}

/// Nothing if no option asks for refinement.
fn goals(arguments: &MeshArguments) -> Option<Goals> {
    let &MeshArguments { min_angle, max_area, region_areas, conforming, .. } = arguments;
    (min_angle.is_some() || max_area.is_some() || region_areas || conforming).then(|| Goals {
        min_angle: min_angle.unwrap_or(0.0),
        max_area: max_area.unwrap_or(f64::INFINITY),
        conforming,
        protect: if arguments.keep_boundary { Protect::Boundary } else { Protect::Nothing },
        budget: arguments.max_new_vertices.unwrap_or(usize::MAX),
        min_edge: arguments.min_edge.unwrap_or(0.0),
        ..Goals::default()
    })
}
