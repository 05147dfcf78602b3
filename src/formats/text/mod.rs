//! What every text format needs: decoding, numbers in and out, errors, and safe output.

mod error;
mod input;
pub mod number;
mod output;
mod print;

pub use error::{Fault, FileError, quoted};
pub use input::Input;
pub use output::{Outputs, Writer};
pub use print::{write_integer, write_real};
