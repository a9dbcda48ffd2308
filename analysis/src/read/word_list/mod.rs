//! The words of a pasted list, or of a spreadsheet of stimuli.

mod columns;
mod header;
mod items;
mod numbering;
mod options;
mod own_columns;

pub(super) use header::fit;
pub use items::preview;
pub(crate) use items::{Item, WordList, read, read_whole};
pub use options::ListOptions;
pub(crate) use own_columns::{Kept, OwnColumns};
