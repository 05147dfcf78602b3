//! The points by which a `.poly` file marks holes and regions, for a mesh that had none.

use crate::geometry::measure;
use crate::{Error, Location, Mesh, NONE, Point, TriangleId};

#[derive(Default)]
pub struct Seeds {
    pub holes: Vec<Point<f64>>,
    pub regions: Vec<[f64; 4]>,
}

/// One for each region and each hole, in its largest triangle. The label of a triangle is its place
/// in `regions`, from 1.
pub fn find_seeds(mesh: &mut Mesh<f64>, regions: &[[f64; 4]]) -> Result<Seeds, Error> {
    mesh.show_outside(true);
    let (mut seeds, mut is_reached) = (Seeds::default(), vec![false; mesh.triangle_id_limit()]);
    for first in mesh.triangle_ids() {
        let Some(seed) = flood(mesh, first, &mut is_reached)? else { continue };
        let region = mesh.triangle_region(first)?;
        if region.is_outside {
            seeds.holes.push(seed);
        } else if let Some(&[.., value, _]) = regions.get((region.label as usize).wrapping_sub(1)) {
            seeds.regions.push([seed[0], seed[1], value, -1.0]);
        }
    }
    mesh.show_outside(false);
    Ok(seeds)
}

/// Visits the part that `first` is in, unless that has been done, and gives its seed. The outside
/// needs none, and a sliver may have no room for one.
fn flood(
    mesh: &Mesh<f64>,
    first: TriangleId,
    is_reached: &mut [bool],
) -> Result<Option<Point<f64>>, Error> {
    let is_outside = |triangle| mesh.triangle_region(triangle).is_ok_and(|it| it.is_outside);
    let (mut stack, mut reaches_hull) = (vec![first], false);
    let mut largest: Option<(f64, TriangleId, Point<f64>)> = None;
    while let Some(triangle) = stack.pop() {
        reaches_hull |= triangle == NONE;
        if triangle == NONE || std::mem::replace(&mut is_reached[triangle as usize], true) {
            continue;
        }
        let [a, b, c] = mesh.triangle_corners(triangle)?;
        let corners = [mesh.point(a)?, mesh.point(b)?, mesh.point(c)?];
        let area = measure::area(corners.into_iter());
        if largest.is_none_or(|(most, ..)| area > most) {
            largest = Some((area, triangle, measure::centroid(corners)));
        }
        let neighbors = mesh.triangle_neighbors(triangle)?;
        for (side, beyond) in [[b, c], [c, a], [a, b]].into_iter().zip(neighbors) {
            // Segments with the outside on both sides are not written.
            let is_open = mesh.edge_segments(side)?.next().is_none()
                || (is_outside(first) && (beyond == NONE || is_outside(beyond)));
            stack.extend(is_open.then_some(beyond));
        }
    }
    let Some((_, triangle, seed)) = largest.filter(|_| !reaches_hull) else { return Ok(None) };
    let is_in =
        matches!(mesh.locate(seed)?, Location::InTriangle { triangle: it, .. } if it == triangle);
    Ok(is_in.then_some(seed))
}
