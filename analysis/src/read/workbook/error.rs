//! The error that every step of reading a workbook gives for a damaged one.

use crate::Error;
use std::fmt::Display;

pub fn unreadable(error: impl Display) -> Error {
    let cause = error.to_string();
    Error::input(format!(
        "this is not a readable .xlsx workbook ({cause:.200}); save it as .xlsx or CSV"
    ))
}
