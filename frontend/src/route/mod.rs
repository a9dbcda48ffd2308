//! The URL holds the whole view. Controls read and write it through [`Param`]s.

mod fields;
mod links;
mod param;
mod router;

pub use fields::{Fields, fields, link};
pub use links::{DEFAULT_CORPUS, LinkedWord, alignment_link, neighbours_link};
pub use param::{JsonObject, Param, filled, to_json, with_texts};
pub use router::Route;
