//! Neighbourhood measures of a list of words, of every node, or of the nodes within ranges.

mod listed;
mod measurer;
mod neighbourhoods;
mod options;

pub use neighbourhoods::Neighbourhoods;
pub use options::MeasuresOptions;
