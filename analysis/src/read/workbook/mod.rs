//! Excel's .xlsx. A workbook is scanned for its size first, and then its sheets are read and the
//! best is chosen.

mod choice;
mod error;
mod scan;
mod sheet;

pub use choice::read;
