//! A lexicon in memory: one node for each distinct pronunciation, by falling frequency.
//!
//! [`Lexicon::read`] makes a [`Corpus`] from a file, and [`Embedded::load`] from one of those in
//! the binary. [`Corpus::word`] turns what a user typed into a [`Word`].

mod builder;
mod embedded;
mod entry;
mod groups;
mod interner;
mod inventory;
mod lexicon;
mod nodes;
mod provenance;
mod query;
mod size;
mod spelling_index;
mod spellings;
mod typed_ipa;
mod views;
mod word;

pub use embedded::{EMBEDDED, Embedded};
pub(crate) use groups::Groups;
pub use lexicon::Lexicon;
pub use nodes::Corpus;
pub use provenance::Provenance;
pub use word::Word;
