//! NumPy's `.npy` format: scores are written in it, and users' vectors read from it.

mod read;
mod write;

pub(crate) use read::size_when_read;
pub use read::{Rows, read};
pub(crate) use write::Array;
