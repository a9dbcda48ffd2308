//! Sorts the words of a word list into cognate sets.

pub mod detection;
