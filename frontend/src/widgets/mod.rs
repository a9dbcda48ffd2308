//! The parts that several pages are built from.

mod completion;
mod controls;
mod files;
mod flags;
mod grid;
mod heat_map;
mod matrix;
mod network;
mod palette;
mod patch;
mod scoring;
mod speech;
mod strip;
mod table;
mod text;
mod ties;
mod word_field;

pub use {
    completion::*,
    controls::*,
    files::*,
    grid::{WHOLE, Window, grid_frame, still_frame},
    heat_map::*,
    matrix::*,
    network::*,
    patch::*,
    scoring::*,
    speech::*,
    strip::*,
    table::*,
    text::*,
    ties::*,
    word_field::*,
};
