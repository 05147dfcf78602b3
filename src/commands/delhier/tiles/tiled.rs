//! A mesh and a grid that are on disk, and writing them out.

use super::sites::sites;
use super::vertex_sets::{Renumbering, memberships};
use crate::commands::delhier::arguments::OutputFormat;
use crate::formats::Overflow;
use crate::formats::spool::Spool;
use crate::formats::surface::{FaceList, Grid, write_grid};
use crate::formats::text::{Fault, Writer};
use crate::formats::triangle::rows::{
    write_corners, write_ele_header, write_node_header, write_row, write_signature, write_vertex,
};
use std::io::Result;

pub struct Tiled {
    pub(super) input: Overflow,
    /// The attribute that is z.
    pub(super) height: Option<usize>,
    /// The number of the first item in Triangle's files.
    pub(super) base: i32,
    pub(super) triangle_count: usize,
    pub(super) triangles: Spool<[u32; 3]>,
    /// The vertices of the hull, and of triangles that were left out.
    pub(super) rim: Spool<u32>,
    pub(super) renumbering: Option<Renumbering>,
    pub(super) heights: Spool<f64>,
    /// The memory for a set of vertices.
    pub(super) set_bytes: usize,
    pub grid: Grid,
    /// Of the heights, unless all are NaN.
    pub lowest: Option<f64>,
    pub tiles: usize,
    pub repeats: usize,
    pub conflict: Option<Fault>,
    /// Those that are in no triangle, and repeat no other.
    pub vertices_outside: usize,
}

impl Tiled {
    pub fn point_count(&self) -> usize {
        self.input.points.len()
    }

    /// The vertices and the triangles that are written.
    pub fn counts(&self) -> [usize; 2] {
        let dropped = self.renumbering.as_ref().map_or(0, |_| self.repeats + self.vertices_outside);
        [self.point_count() - dropped, self.triangle_count]
    }

    pub fn write(&self, format: OutputFormat, is_binary: bool, out: &mut Writer) -> Result<()> {
        match format {
            OutputFormat::Asc => {
                return write_grid(&self.grid, self.lowest, self.heights.items(), out);
            }
            OutputFormat::Node => self.write_node(out)?,
            OutputFormat::Ele => self.write_ele(out)?,
            _ => return self.write_faces(format.face_list(is_binary), out),
        }
        write_signature(out, &Vec::from_iter(std::env::args_os()))
    }

    fn write_faces(&self, format: FaceList, out: &mut Writer) -> Result<()> {
        let [vertices, triangles] = self.counts();
        format.header(out, vertices, triangles)?;
        for site in sites(&self.input, self.height) {
            let site = site?;
            if self.keeps(site.tag.index) {
                format.vertex(out, [site.point[0], site.point[1], site.tag.z])?;
            }
        }
        self.numbered_triangles().try_for_each(|corners| format.triangle(out, corners?))
    }

    fn write_node(&self, out: &mut Writer) -> Result<()> {
        let (Overflow { points, attributes, width, markers }, count) =
            (&self.input, self.point_count());
        write_node_header(out, self.counts()[0], *width, true)?;
        let mut on_rim = memberships(&self.rim, count, self.set_bytes);
        let mut in_use = (self.vertices_outside > 0)
            .then(|| memberships(&self.triangles, count, self.set_bytes));
        let (mut attributes, mut markers) = (attributes.items(), markers.items());
        let (mut row, mut labels) = (Vec::new(), self.base as usize..);
        for (point, index) in points.items().zip(0..) {
            row.clear();
            attributes.by_ref().take(*width).try_for_each(|value| value.map(|it| row.push(it)))?;
            let is_used = in_use.as_mut().and_then(Iterator::next).unwrap_or(Ok(true))?;
            let is_on_boundary = on_rim.next().unwrap_or(Ok(false))? && is_used;
            let marker = match markers.next().unwrap_or(Ok(0))? {
                0 => is_on_boundary.into(),
                own => own,
            };
            if let Some(label) = self.keeps(index).then(|| labels.next()).flatten() {
                write_row(out, label, |out| write_vertex(out, point?, &row, Some(marker)))?;
            }
        }
        Ok(())
    }

    fn write_ele(&self, out: &mut Writer) -> Result<()> {
        write_ele_header(out, self.triangle_count, 3, 0)?;
        self.numbered_triangles().zip(self.base as usize..).try_for_each(|(corners, label)| {
            let corners = corners?.map(|corner| corner as i32 + self.base);
            write_row(out, label, |out| write_corners(out, corners))
        })
    }

    fn keeps(&self, vertex: u32) -> bool {
        self.renumbering.as_ref().is_none_or(|it| it.keeps(vertex))
    }

    fn numbered_triangles(&self) -> impl Iterator<Item = Result<[u32; 3]>> {
        let number = |vertex| self.renumbering.as_ref().map_or(vertex, |it| it.number(vertex));
        self.triangles.items().map(move |corners| Ok(corners?.map(number)))
    }
}
