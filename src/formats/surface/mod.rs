//! Writing for other programs. Every coordinate but SVG's reads back as the same double.

mod areas;
mod geojson;
mod gmsh;
mod grid;
mod scene;
mod simple;
mod svg;

pub use areas::{Area, Map, Site};
pub use geojson::{write_geojson, write_geojson_map};
pub use gmsh::write_gmsh;
pub use grid::{Grid, write_grid};
pub use scene::Scene;
pub use simple::{FaceList, write_vtk};
pub use svg::{write_svg, write_svg_map};
