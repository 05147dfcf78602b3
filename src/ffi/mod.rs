//! The C interface: check the arguments, call [`Mesh`](crate::Mesh), map the result.
//!
//! The comments on public items are the header's text, in the order of the modules below. The
//! header's opening comment, in `cbindgen.toml`, is the safety contract of every function: each
//! pointer is NULL or valid for what it describes. Unsafe blocks here rely on that alone.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn, non_camel_case_types)]

mod arrays;

mod lists;

#[macro_use]
mod guard;

mod status;

mod options;

mod lifecycle;

mod edit;

mod search;

mod elements;

mod export;

mod segments;

mod regions;

mod polygons;

mod rings;

mod goals;

mod refine;

mod smoothing;

mod proximity;

mod cells;

mod interpolation;

mod tolerance;

mod profile;

mod peeling;

mod changes;

mod tiles;

mod transport;

mod parts;

mod bytes;

mod inspect;

mod triangle;

#[cfg(test)]
#[cfg(unix)]
#[path = "../../tests/abi/mod.rs"]
mod abi;
