//! Ways to hand the app a file, and to correct how it is read.

mod corrections;
mod dropped;
mod picker;
mod reading;
mod text_file;

pub use {corrections::*, picker::*, reading::*, text_file::*};
