//! Two lists of words that differ in one measure and agree, pair by pair, in others.
//!
//! 1. [`candidates`] measures the words that may be chosen.
//! 2. [`search`] cuts them into low and high ones, with a gap between.
//! 3. [`pairing`] pairs as many across the cut as are close in every control.
//! 4. [`selection`] takes some of the pairs at random, and exchanges them until the means agree.

mod balance;
mod candidates;
mod lists;
mod options;
mod pairing;
mod refusal;
mod search;
mod selection;
mod tree;
mod variable;
mod wording;

pub use balance::Balance;
pub use lists::{MatchedLists, MatchedWord, Matching};
pub use options::MatchOptions;
