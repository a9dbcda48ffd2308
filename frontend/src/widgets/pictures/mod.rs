//! Pictures of alignments, matrices, networks and trees.
//!
//! Each is one piece of markup, which redraws far faster than a tree of views and can be saved.

mod frame;
mod grid;
mod heat_map;
mod matrix;
mod network;
mod stack;
mod strip;
mod svg;
mod tree;

pub use {
    frame::*,
    grid::{WHOLE, Window},
    heat_map::*,
    matrix::*,
    network::*,
    stack::*,
    strip::*,
    svg::svg,
    tree::*,
};
