//! The parts that several pages are built from.

mod completion;
mod controls;
mod files;
mod matrix;
mod network;
mod palette;
mod scoring;
mod speech;
mod strip;
mod table;
mod text;
mod word_field;

pub use {
    completion::*, controls::*, files::*, matrix::*, network::*, scoring::*, speech::*, strip::*, table::*, text::*, word_field::*,
};
