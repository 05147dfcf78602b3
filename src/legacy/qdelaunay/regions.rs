//! Delaunay regions: the triangles of a mesh, joined where they share a circumcircle.

use crate::geometry::measure;
use crate::{BatchError, Coordinate, Mesh, NONE, Point, TriangleId, VertexId};

/// Regions are numbered from 0, and a vertex by its first place among the points.
#[derive(Debug)]
pub struct Regions {
    points: Vec<Point<f64>>,
    vertex_of_point: Vec<VertexId>,
    mesh: Mesh<f64>,
    partition: Partition,
}

#[derive(Debug)]
struct Partition {
    region_of_triangle: Vec<u32>,
    /// One triangle of each region.
    seeds: Vec<TriangleId>,
    polygon_count: usize,
}

/// A side of a region, which has the region on its left.
#[derive(Clone, Copy, Debug)]
pub struct Side {
    pub start: VertexId,
    /// The region on its right, or [`NONE`].
    pub beyond: u32,
}

impl Regions {
    /// With `cuts_polygons`, each triangle is a region.
    pub fn new(points: Vec<Point<f64>>, cuts_polygons: bool) -> Result<Self, BatchError> {
        let (mut mesh, mut vertex_of_point) = (Mesh::new(), vec![NONE; points.len()]);
        mesh.insert_many_with(&points[..], |index, vertex| vertex_of_point[index] = vertex)?;
        let partition = if cuts_polygons {
            Partition::by_triangle(&mesh)
        } else {
            Partition::by_circle(&mesh, &points)
        };
        Ok(Self { points, vertex_of_point, mesh, partition })
    }

    /// As they were triangulated, duplicates included.
    pub fn points(&self) -> &[Point<f64>] {
        &self.points
    }

    /// The number of distinct points.
    pub fn site_count(&self) -> usize {
        self.mesh.vertex_count()
    }

    pub fn count(&self) -> usize {
        self.partition.seeds.len()
    }

    /// The sum of the regions' vertex counts.
    pub fn corner_count(&self) -> usize {
        self.mesh.triangle_count() + 2 * self.count()
    }

    /// How many circles pass through more than three vertices, whether cut into triangles or not.
    pub fn polygon_count(&self) -> usize {
        match self.partition.polygon_count {
            0 => Partition::by_circle(&self.mesh, &self.points).polygon_count,
            count => count,
        }
    }

    pub fn hull(&self) -> Vec<VertexId> {
        self.mesh.hull().collect()
    }

    /// Calls `visit` with the vertices of each region in turn, counterclockwise.
    pub fn try_for_each_row<E>(
        &self,
        mut visit: impl FnMut(&[VertexId]) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.partition.polygon_count == 0 {
            return self.mesh.triangles().try_for_each(|row| visit(&row));
        }
        let mut row = Vec::new();
        self.try_for_each_outline(|sides| {
            row.clear();
            row.extend(sides.iter().map(|side| side.start));
            visit(&row)
        })
    }

    /// As [`try_for_each_row`](Self::try_for_each_row), with the side that starts at each vertex.
    pub fn try_for_each_outline<E>(
        &self,
        mut visit: impl FnMut(&[Side]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut sides, mut pending) = (Vec::new(), Vec::new());
        self.partition.seeds.iter().try_for_each(|&seed| {
            sides.clear();
            // A convex polygon's triangles form a tree, whose leaves are its sides in order.
            pending.extend([(seed, 2), (seed, 1), (seed, 0)]);
            while let Some((triangle, corner)) = pending.pop() {
                let start = corners(&self.mesh, triangle)[corner];
                let other = neighbors(&self.mesh, triangle)[(corner + 2) % 3];
                if self.region_of(other) == self.region_of(seed) {
                    let entry = place_of(start, corners(&self.mesh, other));
                    pending.extend([(other, (entry + 1) % 3), (other, entry)]);
                } else {
                    sides.push(Side { start, beyond: self.region_of(other) });
                }
            }
            visit(&sides)
        })
    }

    pub fn area(&self, row: &[VertexId]) -> f64 {
        measure::area(row.iter().map(|&vertex| self.points[vertex as usize]))
    }

    /// Calls `visit` with the regions at each point in turn: counterclockwise, and on the hull
    /// ending in [`NONE`]. A duplicate has only the region that it is assigned to.
    pub fn try_for_each_fan<E>(
        &self,
        mut visit: impl FnMut(&[u32]) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut is_on_hull = vec![false; self.points.len()];
        self.mesh.hull().for_each(|vertex| is_on_hull[vertex as usize] = true);
        let mut duplicates = self.duplicates().into_iter().peekable();
        let mut fan = Vec::new();
        (0..self.points.len() as u32).try_for_each(|point| {
            if let Some((_, region)) = duplicates.next_if(|&(duplicate, _)| duplicate == point) {
                return visit(&[region]);
            }
            let triangles = self.mesh.vertex_triangles(point).expect("the point is a vertex");
            fan.clear();
            fan.extend(triangles.map(|triangle| self.region_of(triangle)));
            fan.dedup();
            if is_on_hull[point as usize] {
                fan.push(NONE);
            } else if fan.first() == fan.last() {
                fan.pop();
            }
            visit(&fan)
        })
    }

    /// Each point that repeats an earlier one, in order, with a region that touches it.
    pub fn duplicates(&self) -> Vec<(u32, u32)> {
        let mut region_at = vec![NONE; self.points.len()];
        for (triangle, row) in self.mesh.triangle_ids().zip(self.mesh.triangles()) {
            row.iter().for_each(|&vertex| region_at[vertex as usize] = self.region_of(triangle));
        }
        let repeats = (0..).zip(&self.vertex_of_point).filter(|&(point, &vertex)| point != vertex);
        repeats.map(|(point, &vertex)| (point, region_at[vertex as usize])).collect()
    }

    fn region_of(&self, triangle: TriangleId) -> u32 {
        self.partition.region_of_triangle.get(triangle as usize).copied().unwrap_or(NONE)
    }
}

impl Partition {
    fn by_triangle(mesh: &Mesh<f64>) -> Self {
        let region_of_triangle = mesh.triangle_rows().collect();
        Self { region_of_triangle, seeds: mesh.triangle_ids().collect(), polygon_count: 0 }
    }

    fn by_circle(mesh: &Mesh<f64>, points: &[Point<f64>]) -> Self {
        let mut region_of_triangle = vec![NONE; mesh.triangle_id_limit()];
        let (mut seeds, mut polygon_count, mut pending) = (Vec::new(), 0, Vec::new());
        for seed in mesh.triangle_ids() {
            if region_of_triangle[seed as usize] != NONE {
                continue;
            }
            let (region, mut is_polygon) = (seeds.len() as u32, false);
            region_of_triangle[seed as usize] = region;
            pending.push(seed);
            while let Some(triangle) = pending.pop() {
                for other in neighbors(mesh, triangle) {
                    if region_of_triangle.get(other as usize) == Some(&NONE)
                        && share_circle(mesh, points, triangle, other)
                    {
                        region_of_triangle[other as usize] = region;
                        pending.push(other);
                        is_polygon = true;
                    }
                }
            }
            seeds.push(seed);
            polygon_count += usize::from(is_polygon);
        }
        Self { region_of_triangle, seeds, polygon_count }
    }
}

fn share_circle(
    mesh: &Mesh<f64>,
    points: &[Point<f64>],
    one: TriangleId,
    other: TriangleId,
) -> bool {
    let apex = corners(mesh, other)[place_of(one, neighbors(mesh, other))];
    let [a, b, c] = corners(mesh, one).map(|vertex| points[vertex as usize]);
    f64::in_circle(a, b, c, points[apex as usize]).is_eq()
}

fn corners(mesh: &Mesh<f64>, triangle: TriangleId) -> [VertexId; 3] {
    mesh.triangle_corners(triangle).expect("the mesh gave this triangle")
}

fn neighbors(mesh: &Mesh<f64>, triangle: TriangleId) -> [TriangleId; 3] {
    mesh.triangle_neighbors(triangle).expect("the mesh gave this triangle")
}

/// Where `member` is among three that include it.
fn place_of(member: u32, [_, second, third]: [u32; 3]) -> usize {
    usize::from(member == second) + 2 * usize::from(member == third)
}
