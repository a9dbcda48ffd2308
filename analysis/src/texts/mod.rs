//! Finds the variants in a collection of poems, by aligning every pair line by line.

mod browse;
mod closest;
mod clusters;
mod options;
mod task;
mod variants;
mod vectors;

pub use browse::TextBrowser;
pub use options::{MethodOptions, TextsOptions};
pub use task::TextsTask;
pub use variants::Variants;
