//! Writing a mesh for other programs. Every coordinate but SVG's reads back as the same double.

mod geojson;
mod gmsh;
mod scene;
mod simple;
mod svg;

pub use geojson::write_geojson;
pub use gmsh::write_gmsh;
pub use scene::Scene;
pub use simple::{write_obj, write_ply, write_vtk};
pub use svg::write_svg;
