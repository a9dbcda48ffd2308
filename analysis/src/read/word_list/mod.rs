//! The words of a pasted list, or of a spreadsheet of stimuli.

mod columns;
mod header;
mod items;
mod numbering;
mod options;

pub(super) use header::fit;
pub use items::preview;
pub(crate) use items::{Item, read};
pub use options::ListOptions;
