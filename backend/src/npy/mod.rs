//! NumPy's `.npy` format: scores are written in it, and users' vectors read from it.

mod read;
mod write;

pub use read::{Rows, read};
pub(crate) use write::Array;
