//! The conventions of Qhull's `qdelaunay` in two dimensions.

mod call;
mod joggle;
mod lift;
mod message;
mod options;
mod regions;

pub use call::triangulate;
pub use lift::Lift;
pub use message::{Code, Message};
pub use options::{Block, Options};
pub use regions::Regions;
