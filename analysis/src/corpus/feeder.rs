//! Builds a large corpus on a second thread while its rows are still being read.
//!
//! Looking up each word and node waits on memory for about a quarter of the time of loading.

use super::builder::Builder;
use crate::{
    Result,
    read::lexicon::{Headword, Pronunciation, Sink},
};
use paronym_core::Symbol;
use std::{
    mem,
    ops::Range,
    sync::{
        atomic::{AtomicUsize, Ordering::Relaxed},
        mpsc::{SyncSender, sync_channel},
    },
    thread,
};

/// A batch is sent once it has so many bytes and segments. That bounds how far the count of the
/// builder's memory lags.
const BATCH_SIZE: usize = 1 << 15;
/// Batches that may wait for the builder.
const WAITING: usize = 2;

/// Passes rows on to a builder, a batch at a time.
pub struct Feeder<'a> {
    batch: Batch,
    sender: SyncSender<Batch>,
    built_bytes: &'a AtomicUsize,
}

/// Some rows, laid end to end so that few allocations cross between the threads.
#[derive(Default)]
struct Batch {
    text: String,
    symbols: Vec<Symbol>,
    /// Each pronunciation's symbols, and its stress.
    variants: Vec<(Range<usize>, Option<u16>)>,
    rows: Vec<BatchRow>,
}

struct BatchRow {
    /// The word, the lemma and the part of speech.
    texts: [Range<usize>; 3],
    frequency: f64,
    variants: Range<usize>,
}

/// Runs `read`, and returns once the builder has every row that it gave.
pub fn feed<T>(builder: &mut Builder, read: impl FnOnce(&mut Feeder) -> Result<T>) -> Result<T> {
    let built_bytes = &AtomicUsize::new(0);
    let (sender, batches) = sync_channel::<Batch>(WAITING);
    thread::scope(|scope| {
        thread::Builder::new().spawn_scoped(scope, move || {
            for batch in batches {
                batch.add_to(builder);
                built_bytes.store(builder.bytes(), Relaxed);
            }
        })?;

        let mut feeder = Feeder { batch: Batch::default(), sender, built_bytes };
        let outcome = read(&mut feeder);
        feeder.send();
        outcome
    })
}

impl Feeder<'_> {
    fn send(&mut self) {
        // It fails only if the builder has panicked, which the scope passes on.
        _ = self.sender.send(mem::take(&mut self.batch));
    }
}

impl Sink for Feeder<'_> {
    fn add(&mut self, headword: Headword, variants: Vec<Pronunciation>) {
        self.batch.push(headword, &variants);
        if self.batch.text.len() + self.batch.symbols.len() >= BATCH_SIZE {
            self.send();
        }
    }

    fn bytes(&self) -> usize {
        self.built_bytes.load(Relaxed)
    }
}

impl Batch {
    fn push(&mut self, headword: Headword, variants: &[Pronunciation]) {
        let texts = [headword.word, headword.lemma, headword.pos].map(|text| {
            let start = self.text.len();
            self.text.push_str(text);
            start..self.text.len()
        });

        let first_variant = self.variants.len();
        for variant in variants {
            let start = self.symbols.len();
            self.symbols.extend_from_slice(&variant.symbols);
            self.variants.push((start..self.symbols.len(), variant.stress));
        }
        let variants = first_variant..self.variants.len();
        self.rows.push(BatchRow { texts, frequency: headword.frequency, variants });
    }

    fn add_to(self, builder: &mut Builder) {
        let pronunciation = |(symbols, stress): &(Range<usize>, Option<u16>)| Pronunciation {
            symbols: self.symbols[symbols.clone()].to_vec(),
            stress: *stress,
        };
        for BatchRow { texts, frequency, variants } in self.rows {
            let [word, lemma, pos] = texts.map(|text| &self.text[text]);
            let variants = self.variants[variants].iter().map(pronunciation).collect();
            builder.add(Headword { word, lemma, pos, frequency }, variants);
        }
    }
}
