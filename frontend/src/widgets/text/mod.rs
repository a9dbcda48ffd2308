//! Showing text: messages, numbers and ready-made markup.

mod flags;
mod markup;
mod messages;
mod numbers;
mod patch;

pub use {markup::*, messages::*, numbers::*, patch::*};
