//! The ways to write sounds other than IPA, rewritten as IPA.

mod arpabet;
mod kinds;
mod lexique;
mod places;
mod xsampa;

pub(super) use places::without_place;
pub use {arpabet::is_arpabet, kinds::Notation, lexique::undo_spreadsheet, xsampa::shows_xsampa};
