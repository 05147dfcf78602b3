//! Writing Triangle's files, to the same byte.

use super::rows::{
    integers, marker, reals, write_corners, write_ele_header, write_node_header, write_row,
    write_signature, write_vertex,
};
use crate::formats::text::Writer;
use crate::indexed::{IndexedMesh, Vertices};
use crate::{NONE, Point};
use std::ffi::OsString;
use std::io::{Error, Result, Write};

/// One of the output files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Node,
    Ele,
    Poly,
    Edge,
    Neigh,
    VoronoiNode,
    VoronoiEdge,
    Off,
}

impl FileKind {
    /// What follows the stem and a dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Node => "node",
            Self::Ele => "ele",
            Self::Poly => "poly",
            Self::Edge => "edge",
            Self::Neigh => "neigh",
            Self::VoronoiNode => "v.node",
            Self::VoronoiEdge => "v.edge",
            Self::Off => "off",
        }
    }
}

/// A mesh, and all else that its files state.
#[derive(Debug)]
pub struct Listing<'a> {
    /// With its neighbours, for any file but `.node`, `.ele`, `.poly` and `.off`.
    pub mesh: &'a IndexedMesh,
    /// The number of the first item.
    pub base: i32,
    pub has_markers: bool,
    pub holes: &'a [Point<f64>],
    pub regions: &'a [[f64; 4]],
    /// The command line, for the last line of each file.
    pub arguments: &'a [OsString],
}

impl Listing<'_> {
    /// Writes one file.
    pub fn write(&self, kind: FileKind, out: &mut Writer) -> Result<()> {
        match kind {
            FileKind::Node => self.vertices(out, &self.mesh.vertices, self.has_markers),
            FileKind::Ele => self.triangles(out),
            FileKind::Poly => self.outline(out),
            FileKind::Edge => self.edges(out),
            FileKind::Neigh => self.neighbors(out),
            FileKind::VoronoiNode => {
                self.vertices(out, &self.mesh.voronoi_vertices().map_err(Error::other)?, false)
            }
            FileKind::VoronoiEdge => self.voronoi_edges(out),
            FileKind::Off => self.off(out),
        }?;
        write_signature(out, self.arguments)
    }

    fn vertices(&self, out: &mut Writer, vertices: &Vertices, has_markers: bool) -> Result<()> {
        let Vertices { points, attributes, markers } = vertices;
        write_node_header(out, points.len(), attributes.width, has_markers)?;
        self.rows(out, points.iter().enumerate(), |out, (index, &point)| {
            write_vertex(out, point, attributes.row(index), has_markers.then(|| markers[index]))
        })
    }

    fn triangles(&self, out: &mut Writer) -> Result<()> {
        let IndexedMesh { triangles, midpoints, triangle_attributes: attributes, .. } = self.mesh;
        let nodes = if midpoints.is_some() { 6 } else { 3 };
        write_ele_header(out, triangles.len(), nodes, attributes.width)?;
        self.rows(out, triangles.iter().enumerate(), |out, (index, &corners)| {
            write_corners(out, self.numbers(corners))?;
            if let Some(midpoints) = midpoints {
                integers(out, "  ", &self.numbers(midpoints[index]), 4)?;
            }
            reals(out, "  ", attributes.row(index))
        })
    }

    fn outline(&self, out: &mut Writer) -> Result<()> {
        let (mesh, has_markers) = (self.mesh, u8::from(self.has_markers));
        writeln!(out, "0  2  {}  {has_markers}", mesh.vertices.attributes.width)?;
        writeln!(out, "{}  {has_markers}", mesh.subsegments.len())?;
        self.rows(out, mesh.subsegments.iter(), |out, subsegment| {
            integers(out, "    ", &self.numbers(subsegment.ends), 4)?;
            marker(out, "    ", self.has_markers.then(|| subsegment.final_marker()), 4)
        })?;
        if mesh.is_collinear {
            return writeln!(out, "0");
        }
        writeln!(out, "{}", self.holes.len())?;
        self.rows(out, self.holes.iter(), |out, hole| reals(out, "   ", hole))?;
        if !self.regions.is_empty() {
            writeln!(out, "{}", self.regions.len())?;
        }
        self.rows(out, self.regions.iter(), |out, region| reals(out, "   ", region))
    }

    fn edges(&self, out: &mut Writer) -> Result<()> {
        let markers = self.mesh.edge_markers().map_err(Error::other)?;
        writeln!(out, "{}  {}", markers.len(), u8::from(self.has_markers))?;
        self.rows(out, self.mesh.edges().zip(markers), |out, (side, value)| {
            integers(out, "   ", &self.numbers(side.ends), 0)?;
            marker(out, "  ", self.has_markers.then_some(value), 0)
        })
    }

    fn neighbors(&self, out: &mut Writer) -> Result<()> {
        writeln!(out, "{}  3", self.mesh.neighbors.len())?;
        self.rows(out, self.mesh.neighbors.iter(), |out, &beside| {
            integers(out, "    ", &self.numbers(beside), 0)
        })
    }

    fn voronoi_edges(&self, out: &mut Writer) -> Result<()> {
        writeln!(out, "{}  0", self.mesh.edges().count())?;
        self.rows(out, self.mesh.edges(), |out, side| {
            integers(out, "   ", &self.numbers([side.left, side.right]), 0)?;
            self.mesh.voronoi_ray(side).map_or(Ok(()), |ray| reals(out, "   ", &ray))
        })
    }

    fn off(&self, out: &mut Writer) -> Result<()> {
        let (points, triangles) = (&self.mesh.vertices.points, &self.mesh.triangles);
        writeln!(out, "OFF\n{}  {}  {}", points.len(), triangles.len(), self.mesh.edge_count())?;
        for point in points {
            reals(out, " ", point)?;
            out.write_all(b"  0\n")?;
        }
        for corners in triangles {
            out.write_all(b" 3")?;
            integers(out, "   ", &corners.map(|corner| corner as i32), 4)?;
            out.write_all(b"\n")?;
        }
        Ok(())
    }

    /// Writes a line for each item, which starts with its label.
    fn rows<T>(
        &self,
        out: &mut Writer,
        items: impl Iterator<Item = T>,
        mut rest: impl FnMut(&mut Writer, T) -> Result<()>,
    ) -> Result<()> {
        items.enumerate().try_for_each(|(index, item)| {
            write_row(out, index + self.base as usize, |out| rest(out, item))
        })
    }

    /// Counted from the base, with -1 for none.
    #[inline]
    fn numbers<const N: usize>(&self, places: [u32; N]) -> [i32; N] {
        places.map(|place| if place == NONE { -1 } else { place as i32 + self.base })
    }
}
