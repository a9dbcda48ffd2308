//! What the analyses share to compare words with a corpus.

mod filter;
pub mod footprint;
mod query_words;
mod threshold;

pub use filter::{admitted, admitted_for};
pub use query_words::QueryWords;
pub use threshold::{check_symmetric, threshold};
