//! Splits IPA transcriptions into segments: base letters with their diacritics.
//!
//! [`segment()`] works in four steps. It mends look-alike characters, splits the text into
//! variants, gathers each letter's diacritics into a piece, and joins pieces into segments.

pub mod chart;
pub mod marks;
mod mend;
mod multigraphs;
mod pieces;
mod segment;
mod variants;
mod warning;

pub use multigraphs::Multigraphs;
pub use segment::{Options, Segmented, is_transcription, segment};
pub use warning::Warning;
