//! Functional load: how much each two sounds do to keep a corpus's words apart.

mod load;
mod merger;
mod options;
mod pairs;

pub use load::{Contrast, Contrasts};
pub use options::{ContrastWeight, ContrastsOptions};
pub use pairs::{ContrastPair, ContrastPairs};
