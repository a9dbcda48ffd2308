//! The components that several pages are built from.
//!
//! Pages import them from here. Within this folder, each group names the group that it uses.

mod controls;
mod files;
mod pictures;
mod requests;
mod scoring;
mod table;
mod text;
mod words;

pub use {
    controls::*, files::*, pictures::*, requests::*, scoring::*, table::*, text::*, words::*,
};
