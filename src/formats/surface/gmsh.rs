//! Gmsh's format in version 2.2, which more solvers read than any later one.

use super::scene::{Scene, write_vertices};
use crate::formats::text::{Writer, printable, write_integer};
use std::io::{Result, Write};

const LINE: i32 = 1;
const TRIANGLE: i32 = 2;

/// Writes the segments as lines, then the triangles. Markers and regions become physical groups.
pub fn write_gmsh(scene: &Scene, out: &mut Writer) -> Result<()> {
    let (ends, markers): (Vec<_>, Vec<_>) =
        scene.subsegments.iter().map(|it| (it.ends, f64::from(it.final_marker()))).unzip();
    let (curves, surfaces) = (Groups::new(&markers), Groups::new(scene.regions()));
    writeln!(out, "$MeshFormat\n2.2 0 8\n$EndMeshFormat")?;
    let names = curves.names(1, "marker", |_| None);
    let names: Vec<_> =
        names.chain(surfaces.names(2, "region", |it| scene.region_name(it))).collect();
    if !names.is_empty() {
        writeln!(out, "$PhysicalNames\n{}\n{}$EndPhysicalNames", names.len(), names.concat())?;
    }
    writeln!(out, "$Nodes\n{}", scene.mesh.vertices.points.len())?;
    for place in 0..scene.mesh.vertices.points.len() {
        write_integer(out, place + 1, 0)?;
        out.write_all(b" ")?;
        scene.write_position(out, place)?;
    }
    writeln!(out, "$EndNodes\n$Elements\n{}", ends.len() + scene.mesh.triangles.len())?;
    write_elements(out, 1, LINE, &ends, &curves)?;
    write_elements(out, 1 + ends.len(), TRIANGLE, &scene.mesh.triangles, &surfaces)?;
    writeln!(out, "$EndElements")
}

/// The physical groups of one kind of element. Their tags must be positive: Gmsh takes 0 for no
/// group, and leaves such elements out when it saves, and it takes -n for n reversed.
struct Groups<'a> {
    /// The marker or region of each element, if they have any.
    values: &'a [f64],
    /// Ascending.
    distinct: Vec<f64>,
    /// One for each of `distinct`.
    tags: Vec<i32>,
}

impl<'a> Groups<'a> {
    /// Positive values are their own tags, and the others follow the largest. Where that cannot be
    /// done in whole numbers, all are numbered from 1.
    fn new(values: &'a [f64]) -> Self {
        let mut distinct = values.to_vec();
        distinct.sort_unstable_by(f64::total_cmp);
        distinct.dedup();
        let largest = distinct.last().map_or(0, |&value| (value as i32).max(0));
        let tag = |(&value, place): (&f64, i32)| match value as i32 {
            whole if f64::from(whole) != value => None,
            whole if whole > 0 => Some(whole),
            _ => largest.checked_add(place),
        };
        let tags: Option<_> = distinct.iter().zip(1..).map(tag).collect();
        let tags = tags.unwrap_or_else(|| (1..).take(distinct.len()).collect());
        Self { values, distinct, tags }
    }

    /// A line for each group that has a label, or whose tag is not its value, so that neither is
    /// lost. The format has no way to escape a character, and Gmsh cuts long names short.
    fn names<'n>(
        &self,
        dimension: u8,
        kind: &str,
        label: impl Fn(f64) -> Option<&'n str>,
    ) -> impl Iterator<Item = String> {
        const LONGEST: usize = 120;
        self.tags.iter().zip(&self.distinct).filter_map(move |(&tag, &value)| {
            let name = match label(value).filter(|label| !label.is_empty()) {
                Some(label) => {
                    let mut name = printable(label).replace('"', "'").replace('\\', "/");
                    while name.len() > LONGEST {
                        name.pop();
                    }
                    name
                }
                None if f64::from(tag) == value => return None,
                // Only this way of printing uses exponents.
                None => format!("{kind} {}", format!("{:?}", value + 0.0).trim_end_matches(".0")),
            };
            Some(format!("{dimension} {tag} \"{name}\"\n"))
        })
    }

    /// The tags of an element's group and of its entity. Each group is an entity of its own.
    fn tags_of(&self, element: usize) -> [i32; 2] {
        self.values.get(element).map_or([1, 1], |&value| {
            let place = self.distinct.partition_point(|&other| other < value);
            [self.tags[place], 1 + place as i32]
        })
    }
}

fn write_elements<const N: usize>(
    out: &mut Writer,
    first_number: usize,
    kind: i32,
    elements: &[[u32; N]],
    groups: &Groups,
) -> Result<()> {
    for (index, vertices) in elements.iter().enumerate() {
        let [group, entity] = groups.tags_of(index);
        write_integer(out, first_number + index, 0)?;
        for value in [kind, 2, group, entity] {
            out.write_all(b" ")?;
            write_integer(out, value, 0)?;
        }
        write_vertices(out, vertices, 1)?;
    }
    Ok(())
}
