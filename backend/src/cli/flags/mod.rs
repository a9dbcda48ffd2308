//! Groups of flags that several commands share.

mod engine;
mod from_options;
mod parsers;
mod reading;
mod scoring;

pub use engine::EngineFlags;
pub use from_options::{OptionFlags, under_heading};
pub use parsers::{negatives_are_values, one_of};
pub use reading::{ReadFlags, SegmentFlags};
pub use scoring::ScoringFlags;
