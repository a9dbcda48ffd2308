//! Checks on what makes two nodes neighbours.

use crate::{Error, Result};
use paronym_core::{Model, Similarity};

/// A least similarity. Above 100 it is refused, since no pair could meet it.
pub fn threshold(percent: f64) -> Result<Similarity> {
    if percent > 100.0 {
        let message = format!("a similarity of {percent} is above 100, which equal words have");
        return Err(Error::usage(message));
    }
    Ok(Similarity::from_percent(percent)?)
}

/// Refuses a scoring under which a pair's score depends on which word comes first.
pub fn check_symmetric(model: &Model) -> Result<()> {
    if model.is_symmetric() {
        return Ok(());
    }
    Err(Error::input(
        "this scoring is not symmetric, so its pairs make no graph; use another mode or a \
         symmetric table",
    ))
}
