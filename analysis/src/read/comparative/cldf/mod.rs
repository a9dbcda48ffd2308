//! CLDF data sets. Their tables are joined into one with a row for each word, in which each form
//! keeps its line.

mod files;
mod join;
mod metadata;

pub use files::{joined_archive, joined_folder};
