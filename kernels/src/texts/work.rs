//! Pairs of texts, as work that a card can take a share of.

use super::{TextPairs, Variant, card::CardShare, check, device::Device, stripe::TextStripe};
use crate::{
    Error,
    cuda::{Card, Preparation},
    sharing::{OnCard, Work},
    simd::Simd,
};
use std::ops::Range;

pub struct TextWork<'a> {
    pub pairs: &'a TextPairs<'a>,
    pub simd: Simd,
    /// How many threads of the host feed each card.
    pub feeders: usize,
}

impl Work for TextWork<'_> {
    type Results = Vec<Variant>;

    fn count(&self, rows: Range<usize>) -> u64 {
        self.pairs.count(rows)
    }

    fn preparation(&self) -> Preparation {
        let sample = check::Sample::like(self.pairs.texts.vectors());
        let feeders = self.feeders;
        Box::new(move |card| pool(feeders)?.install(|| sample.check(CardShare::new(card)?)))
    }

    fn send_to<'a>(&'a self, card: &'a Card) -> Result<OnCard<'a, Vec<Variant>>, Error> {
        let pool = pool(self.feeders)?;
        Ok(Box::new(move |rows, monitor, budget| {
            pool.install(|| {
                let device = Device::Cuda(CardShare::new(card)?, self.simd);
                TextStripe { pairs: self.pairs, device, rows, monitor, budget }.compute()
            })
        }))
    }
}

/// Threads apart from the engine's, which must not be kept waiting for a card.
fn pool(threads: usize) -> Result<rayon::ThreadPool, Error> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    pool.map_err(|error| Error::Backend(format!("cannot start threads to feed it: {error}")))
}
