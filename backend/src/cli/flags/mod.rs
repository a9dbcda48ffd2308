//! Groups of flags that several commands share.

mod engine;
mod from_options;
mod parsers;
mod reading;
mod scoring;
mod word;

pub use engine::EngineFlags;
pub use from_options::{OptionFlags, under_heading};
pub use parsers::{negatives_are_values, one_of};
pub use reading::{ReadFlags, SegmentFlags};
pub use scoring::ScoringFlags;
pub use word::WordFlags;

/// The heading in the help of the flags that describe a list of words.
pub const WORD_LIST: &str = "Reading the list of words";
