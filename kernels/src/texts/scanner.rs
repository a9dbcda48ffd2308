//! What every way of finding similar lines has in common.

use crate::Error;
use paronym_core::texts::Weight;
use std::ops::Range;

/// A line of the panel whose weight against a target line is above zero.
#[derive(Clone, Copy, Debug)]
pub struct Hit {
    /// The line's position in the panel.
    pub lane: u32,
    pub weight: Weight,
}

impl Hit {
    /// `None` if the weight is zero.
    #[inline]
    pub fn new(lane: usize, weight: Weight) -> Option<Self> {
        (weight != Weight::ZERO).then_some(Self { lane: lane as u32, weight })
    }
}

/// Compares target lines with one panel of source lines.
pub trait Scanner {
    /// The hits of the line `lines.start`, in order of lane. The rest of `lines` are likely to be
    /// asked for next, so a scanner may work ahead on them.
    fn hits(&mut self, lines: Range<usize>) -> Result<&[Hit], Error>;
}
