//! What every text format needs: decoding, numbers in and out, errors, and safe output.

mod drafts;
mod error;
mod input;
pub mod number;
mod output;
mod print;

pub use drafts::remove_drafts;
pub use error::{Fault, FileError, Tally, counted, printable, quoted};
pub use input::{Input, decode, preview};
pub use output::{Outputs, Writer};
pub use print::{write_integer, write_real};
