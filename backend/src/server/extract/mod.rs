//! Reads a request's query, JSON or form. A refusal names the field and what to change.

mod body;
mod fields;
mod form;
mod json_body;

pub use fields::Fields;
pub use form::Form;
pub use json_body::JsonBody;
