//! Points and exact predicates. One trait, [`Coordinate`], has two kernels: `i32` and `f64`.

mod accumulator;
mod bounds;
pub mod circumdisk;
pub mod construct;
mod coordinate;
mod double;
mod exact;
mod integer;
pub mod lanes;
pub mod measure;
mod points;
pub mod rational;
mod rectangle;
mod shortcuts;
#[cfg(test)]
mod tests;
pub mod ties;
pub mod vector;
mod wide;

pub use bounds::Bounds;
pub use construct::Precision;
pub use coordinate::{
    Coordinate, Point, as_doubles, check_point, compare_points, is_between, precedes,
};
pub use double::is_within;
pub use integer::MAX_INTEGER;
pub use points::Points;
pub use rectangle::Rectangle;
