//! The conventions of Qhull's `qdelaunay` in two dimensions.

mod joggle;
mod lift;
mod options;
mod regions;

pub use lift::Lift;
pub use options::{Block, Options};
pub use regions::Regions;

use crate::{Coordinate, Point};
use std::fmt;

/// A line for stderr. Scripts match on the code, so it is Qhull's for the same cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    pub code: Code,
    pub text: String,
}

/// Errors are numbered from 6000, warnings from 7000.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    JoggleTooSmall = 6006,
    LackingOption = 6029,
    BadOption = 6035,
    CannotRead = 6041,
    CannotWrite = 6044,
    OutOfMemory = 6080,
    Flat = 6154,
    TooFewPoints = 6214,
    BadInput = 6410,
    CountOverruled = 7073,
    FlatBeforeJoggle = 7089,
    OptionIgnored = 7094,
}

impl Code {
    pub fn says(self, text: impl ToString) -> Message {
        Message { code: self, text: text.to_string() }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let code = self.code as u32;
        let kind = if code < 7000 { "error" } else { "warning" };
        write!(formatter, "QH{code} delhier-qdelaunay {kind}: {}", self.text)
    }
}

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
    let Some(&other) = points.iter().find(|&&point| point != points[0]) else {
        return Err(Code::TooFewPoints.says("all the points are the same"));
    };
    let is_flat = points.iter().all(|&point| f64::orient(points[0], other, point).is_eq());
    let Some(reach) = options.joggle else {
        if is_flat {
            return Err(Code::Flat.says("all the points are on one line, so there are no regions"));
        }
        return regions_of(points, options.cuts_polygons);
    };
    if is_flat && !options.hides_precision_warnings {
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

fn largest_coordinate(points: &[Point<f64>]) -> f64 {
    points.as_flattened().iter().fold(0.0, |largest, value| largest.max(value.abs()))
}
