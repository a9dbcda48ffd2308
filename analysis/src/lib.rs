//! Paronym as a library.
#![warn(missing_docs)]

pub mod corpus;
pub mod digest;
pub mod memory;
pub mod read;

pub use paronym_error::{Error, Kind, Result};
