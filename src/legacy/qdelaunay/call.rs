//! One run, from its points to its regions.

use super::joggle;
use super::message::{Code, Message};
use super::options::Options;
use super::regions::Regions;
use crate::{Coordinate, Point};

/// Divides the hull of `points` into regions as the options ask.
pub fn triangulate(
    points: Vec<Point<f64>>,
    options: &Options,
    mut warn: impl FnMut(Message),
) -> Result<Regions, Message> {
    if points.len() < 3 {
        let count = points.len();
        return Err(Code::TooFewPoints.says(format!("not enough points ({count}); 3 are needed")));
    }
    let other = points.iter().copied().find(|&point| point != points[0]).unwrap_or(points[0]);
    // Qhull's joggle parts identical points only at the origin.
    if other == points[0] && (options.joggle.is_none() || other != [0.0; 2]) {
        return Err(Code::TooFewPoints.says("all the points are the same"));
    }
    let is_collinear = points.iter().all(|&point| f64::orient(points[0], other, point).is_eq());
    let Some(reach) = options.joggle else {
        if is_collinear {
            let code = if other[0] == points[0][0] { Code::SameX } else { Code::Flat };
            return Err(code.says("all the points are on one line, so there are no regions"));
        }
        return regions_of(points, options.cuts_polygons);
    };
    if is_collinear && !options.hides_precision_warnings {
        warn(Code::FlatBeforeJoggle.says("all the points are on one line: every triangle is flat"));
    }
    for moved in joggle::attempts(&points, reach) {
        let regions = regions_of(moved, true)?;
        if regions.site_count() == points.len() && regions.count() > 0 {
            return Ok(regions);
        }
    }
    Err(Code::JoggleTooSmall.says("the joggle is too small to move the points apart; raise QJn"))
}

fn regions_of(points: Vec<Point<f64>>, cuts_polygons: bool) -> Result<Regions, Message> {
    Regions::new(points, cuts_polygons).map_err(|error| Code::OutOfMemory.says(error))
}
