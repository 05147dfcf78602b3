//! The lists in `.node`, `.poly`, `.ele` and `.area` files.

use super::records::{List, Records};
use crate::Point;
use crate::formats::text::Fault;
use crate::indexed::Table;
use crate::legacy::triangle::Input;

/// What the files of one mesh hold. Vertex numbers are as they were written.
#[derive(Debug, Default)]
pub struct Contents {
    /// The number of the first item. The label of the first vertex sets it, if that is 0 or 1.
    pub base: i32,
    pub points: Vec<Point<f64>>,
    pub point_attributes: Table<Vec<f64>>,
    pub point_markers: Vec<i32>,
    pub segments: Vec<[i32; 2]>,
    pub segment_markers: Vec<i32>,
    pub holes: Vec<Point<f64>>,
    pub regions: Vec<[f64; 4]>,
    pub triangles: Table<Vec<i32>>,
    pub triangle_attributes: Table<Vec<f64>>,
    pub triangle_areas: Vec<f64>,
}

/// What to do about the last list of a `.poly` file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Regions {
    Ignored,
    Optional,
    Required,
}

/// How to read the lists that follow the vertices in a `.poly` file.
#[derive(Clone, Copy, Debug)]
pub struct Parts {
    /// A segment with an end that is no vertex is a fault, and not left for the mesher to skip.
    pub checks_ends: bool,
    pub regions: Regions,
}

/// What the header of a list of vertices says.
#[derive(Clone, Copy)]
pub(super) struct Vertices {
    pub list: List,
    has_markers: bool,
}

impl Contents {
    /// The same, borrowed for a call.
    pub fn as_input(&self) -> Input<'_> {
        Input {
            points: &self.points,
            point_attributes: self.point_attributes.borrowed(),
            point_markers: &self.point_markers,
            segments: &self.segments,
            segment_markers: &self.segment_markers,
            holes: &self.holes,
            regions: &self.regions,
            triangles: self.triangles.borrowed(),
            triangle_attributes: self.triangle_attributes.borrowed(),
            triangle_areas: &self.triangle_areas,
            ..Input::default()
        }
    }

    /// Reads a `.node` file.
    pub(super) fn read_node(&mut self, records: &mut Records) -> Result<(), Fault> {
        let list = records.list("vertices")?;
        self.read_vertices(records, list)?;
        records.finish(list);
        Ok(())
    }

    /// Reads the start of a `.poly` file. No vertices there means that a `.node` file has them,
    /// and then the rest of the header does not count.
    pub(super) fn read_poly_vertices(&mut self, records: &mut Records) -> Result<(), Fault> {
        let list = records.optional_list("vertices")?;
        if list.count == 0 { Ok(()) } else { self.read_vertices(records, list) }
    }

    /// Reads the rest of a `.poly` file, once the vertices are known.
    pub(super) fn read_outline(
        &mut self,
        records: &mut Records,
        parts: Parts,
    ) -> Result<(), Fault> {
        let list = records.optional_list("segments")?;
        let has_markers = records.optional_integer()?.is_some_and(|markers| markers != 0);
        for index in 0..list.count {
            records.item(list, index)?;
            let mut end =
                || self.vertex_number(records, "an end of the segment", parts.checks_ends);
            let ends = [end()?, end()?];
            self.segments.push(ends);
            if has_markers {
                self.segment_markers.push(records.optional_integer()?.unwrap_or(0));
            }
        }
        let list = records.optional_list("holes")?;
        for index in 0..list.count {
            records.item(list, index)?;
            self.holes.push(records.point()?);
        }
        match parts.regions {
            Regions::Ignored => Ok(()),
            Regions::Optional if !records.has_more() => Ok(()),
            _ => self.read_regions(records),
        }
    }

    /// Reads an `.ele` file, once the vertices are known.
    pub(super) fn read_ele(&mut self, records: &mut Records) -> Result<(), Fault> {
        let list = records.list("triangles")?;
        self.triangles.width = records.width(list, "nodes")?.unwrap_or(3);
        if self.triangles.width < 3 {
            return Err(records.fault("a triangle needs at least 3 nodes".into()));
        }
        self.triangle_attributes.width = records.width(list, "attributes")?.unwrap_or(0);
        for index in 0..list.count {
            records.item(list, index)?;
            for _ in 0..3 {
                let corner = self.vertex_number(records, "a corner of the triangle", true)?;
                self.triangles.values.push(corner);
            }
            // Further nodes only name vertices to drop, so they may be absent or name none.
            for _ in 3..self.triangles.width {
                self.triangles.values.push(records.optional_integer()?.unwrap_or(-1));
            }
            read_attributes(records, &mut self.triangle_attributes)?;
        }
        records.finish(list);
        Ok(())
    }

    /// Reads an `.area` file, once the triangles are known.
    pub(super) fn read_area(&mut self, records: &mut Records) -> Result<(), Fault> {
        let list = records.list("areas")?;
        let triangles = self.triangles.values.len() / self.triangles.width.max(1);
        if list.count != triangles {
            let cause = format!("{} areas are declared for {triangles} triangles", list.count);
            return Err(records.fault(cause));
        }
        for index in 0..list.count {
            records.item(list, index)?;
            self.triangle_areas.push(records.area()?.unwrap_or(-1.0));
        }
        records.finish(list);
        Ok(())
    }

    fn read_vertices(&mut self, records: &mut Records, list: List) -> Result<(), Fault> {
        let vertices = self.read_vertex_header(records, list)?;
        (0..list.count).try_for_each(|index| self.read_vertex(records, vertices, index))
    }

    /// Reads what follows the number of vertices.
    pub(super) fn read_vertex_header(
        &mut self,
        records: &mut Records,
        list: List,
    ) -> Result<Vertices, Fault> {
        if let Some(dimension) = records.optional_integer()?.filter(|&dimension| dimension != 2) {
            return Err(records.fault(format!("the dimension is {dimension}, but must be 2")));
        }
        self.point_attributes.width = records.width(list, "attributes")?.unwrap_or(0);
        let has_markers = records.optional_integer()?.is_some_and(|markers| markers != 0);
        Ok(Vertices { list, has_markers })
    }

    #[inline]
    pub(super) fn read_vertex(
        &mut self,
        records: &mut Records,
        Vertices { list, has_markers }: Vertices,
        index: usize,
    ) -> Result<(), Fault> {
        if index == 0 {
            records.labelled_item(list, index)?;
            if let Some(label @ (0.0 | 1.0)) = records.label() {
                self.base = label as i32;
            }
        } else {
            records.item(list, index)?;
        }
        self.points.push(records.point()?);
        read_attributes(records, &mut self.point_attributes)?;
        if has_markers {
            self.point_markers.push(records.optional_integer()?.unwrap_or(0));
        }
        Ok(())
    }

    fn read_regions(&mut self, records: &mut Records) -> Result<(), Fault> {
        let list = records.optional_list("regions")?;
        for index in 0..list.count {
            records.item(list, index)?;
            let [x, y] = records.point()?;
            let attribute = records.optional_real()?;
            let attribute = attribute.ok_or_else(|| records.missing("the region's attribute"))?;
            self.regions.push([x, y, attribute, records.area()?.unwrap_or(attribute)]);
        }
        records.finish(list);
        Ok(())
    }

    fn vertex_number(&self, records: &mut Records, name: &str, checks: bool) -> Result<i32, Fault> {
        let number = records.optional_integer()?.ok_or_else(|| records.missing(name))?;
        let first = i64::from(self.base);
        let last = first + self.points.len() as i64 - 1;
        if checks && !(first..=last).contains(&i64::from(number)) {
            let cause = format!("{name} is {number}, but the vertices are {first} to {last}");
            return Err(records.fault(cause));
        }
        Ok(number)
    }
}

#[inline]
fn read_attributes(records: &mut Records, table: &mut Table<Vec<f64>>) -> Result<(), Fault> {
    for _ in 0..table.width {
        table.values.push(records.attribute()?);
    }
    Ok(())
}
