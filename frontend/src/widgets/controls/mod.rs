//! Buttons, labelled inputs, and the boxes that lay them out.

mod buttons;
mod inputs;
mod layout;
mod ties;

pub use {buttons::*, inputs::*, layout::*, ties::*};
