//! What work must offer for cards to take a share of it.

use crate::{
    Error, Monitor,
    cuda::{Card, Preparation},
    stripes::Budget,
};
use std::ops::Range;

/// The results of some rows. It is [`Error::Cancelled`] if the monitor or the budget stopped them.
pub type Computed<P> = Result<P, Error>;

/// Computes rows on one card. It advances the monitor by [`Work::count`].
pub type OnCard<'a, P> = Box<dyn FnMut(Range<usize>, &Monitor, &Budget) -> Computed<P> + Send + 'a>;

/// Rows whose results do not depend on who computes them.
pub trait Work: Sync {
    /// The results of some consecutive rows.
    type Results: Send;

    /// The units of progress in these rows.
    fn count(&self, rows: Range<usize>) -> u64;

    /// What a card has to do first, beyond its self-check.
    fn preparation(&self) -> Preparation;

    /// Sends a prepared card what it needs for any of the rows. With [`Error::Cancelled`] the card
    /// declines them.
    fn send_to<'a>(&'a self, card: &'a Card) -> Result<OnCard<'a, Self::Results>, Error>;
}

/// Some rows of a stripe, with their results.
pub struct Part<P> {
    pub rows: Range<usize>,
    pub results: P,
    /// The card that computed them, or `None` for the CPU.
    pub card: Option<usize>,
}

/// The items of all the parts, in order. A single part is not copied.
pub fn joined<T>(parts: Vec<Part<Vec<T>>>) -> Vec<T> {
    let total: usize = parts.iter().map(|part| part.results.len()).sum();
    let mut parts = parts.into_iter().map(|part| part.results);
    let mut all = parts.next().unwrap_or_default();
    all.reserve_exact(total - all.len());
    parts.for_each(|part| all.extend(part));
    all
}
