//! The URL holds the whole view. Controls read and write it through [`Param`]s.

mod fields;
mod language;
mod links;
mod location;
mod param;
mod router;
mod steps;

pub use fields::{Fields, fields, link};
pub use language::Language;
pub use links::{DEFAULT_CORPUS, LinkedWord, alignment_link, first_settings, neighbours_link};
pub use param::{JsonObject, Param, filled, to_json, with_texts};
pub use router::Route;
