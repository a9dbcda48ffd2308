//! What the analyses share to compare words with a corpus.

mod closeness;
mod filter;
pub mod footprint;
mod query_words;

pub use closeness::{Closeness, check_symmetric, scoring_for};
pub use filter::{admitted, admitted_for};
pub use query_words::QueryWords;
