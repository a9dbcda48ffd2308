//! The sound graph: nodes joined where their similarity is in a range.

mod chain;
mod clusters;
mod ego;
pub(crate) mod leiden;
mod overview;
mod walker;
mod weighted;

pub(crate) use weighted::Weighted;
pub use {
    clusters::{BYTES_AN_EDGE, Clustering, ClustersTask},
    ego::ego_file,
    walker::Walker,
};

/// The least similarity of an edge, unless another is asked for.
pub const DEFAULT_THRESHOLD: f64 = 40.0;

pub(crate) fn check_symmetric(model: &paronym_core::Model) -> crate::Result<()> {
    let message = "this scoring is not symmetric, so its pairs make no graph; use another mode or a symmetric table";
    if model.is_symmetric() { Ok(()) } else { Err(crate::Error::input(message)) }
}
