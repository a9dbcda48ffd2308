//! A table with a pair of words in each row.

mod columns;
mod header;
mod options;
mod rows;

pub(super) use header::fit;
pub use options::PairOptions;
pub(crate) use {
    header::has_header,
    options::Content,
    rows::{PairRow, cut, read},
};
