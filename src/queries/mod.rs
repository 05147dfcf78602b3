//! Questions that take more than one walk to answer.

mod spread;

pub use spread::nearest_among_walls;
