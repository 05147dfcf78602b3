//! From the options to Triangle's switches, and from the source to a mesh.

use super::arguments::MeshArguments;
use super::progress::Progress;
use super::source::Source;
use crate::Protect;
use crate::formats::surface::Surface;
use crate::formats::text::FileError;
use crate::legacy::triangle::{Hooks, Output, Switches, triangulate};
use std::path::Path;

/// A mesh that has triangles.
pub struct Meshed {
    pub switches: Switches,
    pub mesh: Output,
    /// One for each vertex, or none.
    pub heights: Vec<f64>,
}

impl Meshed {
    /// `lists_hull` asks for segments even where the source has none.
    pub fn new(
        source: &Source,
        arguments: &MeshArguments,
        lists_hull: bool,
        progress: &Progress,
    ) -> Result<Self, FileError> {
        let switches = Switches {
            from_zero: source.contents.base == 0,
            segments: source.is_outline,
            convex: if source.is_outline { arguments.convex_hull } else { lists_hull },
            min_angle: arguments.min_angle,
            max_area: arguments.max_area,
            local_areas: arguments.region_areas,
            conforming: arguments.conforming,
            protect: if arguments.keep_boundary { Protect::Boundary } else { Protect::Nothing },
            budget: arguments.max_new_vertices,
            region_attributes: source.is_outline,
            drop_unused: arguments.drop_unused,
            ..Switches::default()
        };
        let mut report = |added, waiting| {
            progress.refining(added, waiting);
            false
        };
        let hooks = Hooks { progress: Some(&mut report), ..Hooks::default() };
        let mesh = triangulate(&switches, &source.contents.as_input(), hooks)
            .map_err(|failure| source.fault(failure.to_string()))?;
        if mesh.triangle_count == 0 {
            return Err(source.fault(match (mesh.is_flat, arguments.convex_hull) {
                (true, _) => "there are no triangles: all the points are on one line",
                (false, true) => "there are no triangles: the holes take them all",
                (false, false) => "the segments enclose nothing but holes: see --convex-hull",
            }));
        }
        let attributes = &mesh.point_attributes;
        let column =
            |at| attributes.values.iter().skip(at).step_by(attributes.width).copied().collect();
        let heights: Vec<f64> = source.height.map(column).unwrap_or_default();
        if !heights.iter().all(|height| height.is_finite()) {
            return Err(source.fault("z is too large to be carried to new vertices: see --no-z"));
        }
        Ok(Self { switches, mesh, heights })
    }

    /// The view that the writers take.
    pub fn surface<'a>(&'a self, source: &'a Source) -> Surface<'a> {
        let file_name = Path::new(&source.name).file_name().and_then(|name| name.to_str());
        let segments = if source.is_outline { self.mesh.segments.len() } else { 0 };
        Surface {
            title: file_name.filter(|_| !source.paths.is_empty()).unwrap_or("mesh"),
            points: &self.mesh.points,
            heights: &self.heights,
            labels: &source.labels,
            base: self.switches.base(),
            triangles: self.mesh.triangles.values.as_chunks().0,
            regions: &self.mesh.triangle_attributes.values,
            segments: &self.mesh.segments[..segments],
            segment_markers: &self.mesh.segment_markers[..segments],
        }
    }
}
