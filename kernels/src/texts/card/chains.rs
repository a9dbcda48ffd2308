//! Finds the heaviest chain of hits for each pair of texts, on the card.

use super::{FILE, THREADS, reused::ReusedBuffer};
use crate::{
    Error,
    cuda::{Argument, Buffer, Card, Kernel, Launch, Stream},
};

/// Runs the `chain` kernel for one panel.
pub struct Chains<'a> {
    card: &'a Card,
    stream: &'a Stream<'a>,
    sources: usize,
    lanes: usize,
    source_starts: Buffer<'a, u32>,
    target_starts: ReusedBuffer<'a, u32>,
    trees: ReusedBuffer<'a, u64>,
    totals: ReusedBuffer<'a, u64>,
}

impl<'a> Chains<'a> {
    /// `starts` has the first lane of each source, followed by the number of lanes.
    pub fn new(card: &'a Card, stream: &'a Stream<'a>, starts: &[u32]) -> Result<Self, Error> {
        let sources = starts.len() - 1;
        Ok(Self {
            card,
            stream,
            sources,
            lanes: starts[sources] as usize,
            source_starts: stream.upload(starts)?,
            target_starts: ReusedBuffer::new(card),
            trees: ReusedBuffer::new(card),
            totals: ReusedBuffer::new(card),
        })
    }

    /// The weight of each pair's heaviest chain so far, by target and then source. With `resumes`,
    /// the window goes on with the last one's target.
    pub fn run(
        &mut self,
        [masks, weights]: [&Buffer<u32>; 2],
        starts: &[u32],
        resumes: bool,
    ) -> Result<Vec<u64>, Error> {
        let targets = starts.len() - 1;
        let mut found = vec![0; targets * self.sources];
        let launch = Launch::new(found.len().div_ceil(THREADS as usize) as u32, THREADS);
        let kernel = Kernel::load(self.card, FILE, "chain")?;

        let source_starts = &self.source_starts;
        let target_starts = self.target_starts.write(self.stream, starts)?;
        let trees = self.trees.reserve(targets * self.lanes)?;
        let totals = self.totals.reserve(found.len())?;

        let sources = self.sources as u32;
        let targets = targets as u32;
        let resumes = u32::from(resumes);
        let arguments: [&dyn Argument; _] = [
            masks,
            weights,
            source_starts,
            &sources,
            target_starts,
            &targets,
            &resumes,
            trees,
            totals,
        ];
        // SAFETY: these are the parameters of `chain`. The starts lie within the scan's rows and
        // lanes, and there is a tree for each target and a total for each pair.
        unsafe { self.stream.launch(&kernel, launch, &arguments)? };

        self.stream.read(totals, &mut found).map(|()| found)
    }
}
