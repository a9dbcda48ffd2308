//! Showing text: messages, numbers and ready-made markup.

mod flags;
mod markup;
mod messages;
mod numbers;
mod patch;

pub use {flags::*, markup::*, messages::*, numbers::*, patch::*};
