//! Handing each result to the writer of its format.

use super::arguments::OutputFormat;
use super::products::Products;
use super::source::Source;
use super::targets::{Product, Target};
use crate::formats::surface::{
    Map, write_geojson, write_geojson_map, write_gmsh, write_grid, write_svg, write_svg_map,
    write_vtk,
};
use crate::formats::text::Writer;
use crate::formats::triangle::{FileKind, Listing};
use std::io;

impl Target {
    /// Writes this target's product in its format.
    pub fn write(
        &self,
        products: &Products,
        source: &Source,
        is_binary: bool,
        out: &mut Writer,
    ) -> io::Result<()> {
        if let Some(tiled) = &products.tiled {
            return tiled.write(self.format, is_binary, out);
        }
        let (meshed, title) = (&products.meshed, source.title());
        let scene = meshed.scene(title);
        let areas =
            if self.product == Product::Cells { &products.cells } else { &products.outline };
        let map = Map { title, areas, labels: &source.data.labels };
        let listing = Listing {
            mesh: &meshed.mesh,
            base: source.data.lists.base,
            has_markers: true,
            holes: &products.seeds.holes,
            regions: &products.seeds.regions,
            arguments: &std::env::args_os().collect::<Vec<_>>(),
        };
        let is_mesh = self.product == Product::Mesh;
        match self.format {
            OutputFormat::Obj | OutputFormat::Ply => {
                self.format.face_list(is_binary).write(&scene, out)
            }
            OutputFormat::Vtk => write_vtk(&scene, out, is_binary),
            OutputFormat::Msh => write_gmsh(&scene, out),
            OutputFormat::Geojson if is_mesh => write_geojson(&scene, out),
            OutputFormat::Geojson => write_geojson_map(&map, out),
            OutputFormat::Svg if is_mesh => write_svg(&scene, out),
            OutputFormat::Svg => write_svg_map(&map, out),
            OutputFormat::Node => listing.write(FileKind::Node, out),
            OutputFormat::Ele => listing.write(FileKind::Ele, out),
            OutputFormat::Poly => listing.write(FileKind::Poly, out),
            OutputFormat::Asc => write_grid(
                &products.grid,
                products.lowest,
                products.heights.iter().map(|&z| Ok(z)),
                out,
            ),
        }
    }
}
