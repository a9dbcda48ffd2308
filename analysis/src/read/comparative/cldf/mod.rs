//! CLDF data sets. Their tables are joined into one with a row for each word, in which each form
//! keeps its line.

mod files;
mod join;
mod metadata;
mod part;

pub use files::{joined_archive, joined_folder};
