//! What every text format needs: decoding, numbers in and out, errors, and safe output.

mod blocks;
mod drafts;
mod error;
mod input;
pub mod number;
mod output;
mod pieces;
mod print;

pub(super) use blocks::Text;
pub use drafts::remove_drafts;
pub use error::{Fault, FileError, QUOTED_BYTES, Tally, counted, printable, quoted};
pub use input::{Input, RECORD_SEPARATOR, decode, preview};
pub use output::{Outputs, Writer};
pub(super) use pieces::is_utf8;
pub use print::{write_integer, write_real};
