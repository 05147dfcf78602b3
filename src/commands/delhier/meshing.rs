//! Refining the mesh, and listing it for the writers.

use super::arguments::MeshArguments;
use super::domain::Domain;
use super::memory;
use super::progress::Progress;
use super::source::Source;
use crate::formats::surface::Scene;
use crate::geometry::measure;
use crate::indexed::{Builder, IndexedMesh};
use crate::{Error, Goals, Guide, Protect};

/// A mesh as it is written.
#[derive(Default)]
pub struct Meshed {
    pub mesh: IndexedMesh,
    /// One for each vertex, or none.
    pub heights: Vec<f64>,
    /// One for each of the first vertices.
    labels: Vec<String>,
    pub domain: Domain,
    shows_segments: bool,
    /// Those that are in no triangle, and repeat no other.
    pub vertices_outside: usize,
}

impl Meshed {
    pub fn new(
        builder: Builder,
        domain: Domain,
        source: &Source,
        repeats: &[[usize; 2]],
        drops_unused: bool,
    ) -> Result<Self, Error> {
        let mut mesh = builder.finish(&domain.regions, false)?;
        let mut is_dropped = mesh.unused_vertices()?;
        let vertices_outside = is_dropped.iter().filter(|&&it| it).count() - repeats.len();
        if !drops_unused {
            // A corner that shapes share is one vertex, though the file has it once for each.
            is_dropped.fill(false);
            repeats.iter().for_each(|&[copy, _]| is_dropped[copy] = source.is_corner[copy]);
        }
        mesh.drop_vertices(&is_dropped)?;
        let labels =
            source.data.labels.iter().zip(is_dropped).filter(|(_, is_dropped)| !is_dropped);
        let table = &mesh.vertices.attributes;
        let column = |at| table.values.iter().skip(at).step_by(table.width).copied().collect();
        Ok(Self {
            heights: source.data.height.map(column).unwrap_or_default(),
            labels: labels.map(|(label, _)| label.clone()).collect(),
            shows_segments: source.has_segments(),
            mesh,
            domain,
            vertices_outside,
        })
    }

    pub fn scene<'a>(&'a self, title: &'a str) -> Scene<'a> {
        Scene {
            mesh: &self.mesh,
            title,
            heights: &self.heights,
            labels: &self.labels,
            region_names: &self.domain.region_names,
            subsegments: if self.shows_segments { &self.mesh.subsegments } else { &[] },
        }
    }
}

/// Does what the options ask, if they ask anything. An error names the option at fault.
pub fn refine(
    builder: &mut Builder,
    arguments: &MeshArguments,
    progress: &Progress,
) -> Result<(), String> {
    /// Less than a vertex takes by the end of a run, which is about 240.
    const VERTEX_BYTES: f64 = 180.0;
    let Some(goals) = goals(arguments) else { return Ok(()) };
    let too_fine = || {
        let option = if arguments.max_area.is_some() { "--max-area" } else { "--region-areas" };
        format!("{option} calls for more vertices than fit: raise it, or give --max-new-vertices")
    };
    let fewest = arguments.max_area.map_or(0.0, |max_area| area(builder) / max_area / 2.0);
    if memory::is_beyond_reach(VERTEX_BYTES * fewest.min(goals.budget as f64)) {
        return Err(too_fine());
    }
    memory::blame("while refining: see --max-area, --min-angle and --max-new-vertices");
    let mut report = |added, waiting| {
        progress.refining(added, waiting);
        false
    };
    let mut run = || {
        if builder.segments.is_empty() {
            builder.insert_hull()?;
        }
        builder.refine(goals, Guide { progress: Some(&mut report), ..Guide::default() }, None)?;
        if arguments.smooth { builder.smooth() } else { Ok(()) }
    };
    run()
        .map_err(|error| if error == Error::TooManyPoints { too_fine() } else { error.to_string() })
}

fn area(builder: &Builder) -> f64 {
    let corners = |ids: [_; 3]| ids.into_iter().flat_map(|id| builder.mesh.point(id));
    builder.mesh.triangles().map(|ids| measure::area(corners(ids))).sum()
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
