//! One corpus on offer, whether or not it is in memory.

use crate::{lock::lock, store::Upload};
use paronym_analysis::{
    corpus::{Corpus, Embedded, Vocabulary},
    neighbours::NeighbourTable,
    read::lexicon::LexiconOptions,
};
use paronym_core::wire::{CorpusSummary, Origin};
use std::sync::{Arc, Mutex, OnceLock, Weak};

pub type StoredLexicon = Upload<LexiconOptions, CorpusSummary>;

/// Where a corpus is read from.
pub enum Location {
    Embedded(&'static Embedded),
    /// It was read at the start, and is always in memory. This is its name.
    Served(String),
    Uploaded(Box<StoredLexicon>),
}

pub struct CorpusEntry {
    pub id: String,
    pub table: OnceLock<NeighbourTable>,
    pub(super) location: Location,
    /// For all its words, for those that offend no one, and for the everyday ones.
    slots: [Slot; 3],
    pub(super) summary: OnceLock<CorpusSummary>,
}

/// Where one vocabulary of a corpus is while it is in memory.
#[derive(Default)]
pub(super) struct Slot {
    /// Keeps alive what comes with the server. The pool of memory does so for the rest.
    pub pinned: OnceLock<Arc<Corpus>>,
    pub in_memory: Mutex<Weak<Corpus>>,
    /// Held while it is read, so that it is read once.
    pub reading: Mutex<()>,
}

impl CorpusEntry {
    pub(super) fn new(id: String, location: Location) -> Arc<Self> {
        Arc::new(Self {
            id,
            table: OnceLock::new(),
            location,
            slots: Default::default(),
            summary: OnceLock::new(),
        })
    }

    pub(super) fn slot(&self, vocabulary: Vocabulary) -> &Slot {
        let [whole, inoffensive, everyday] = &self.slots;
        match vocabulary {
            Vocabulary { common: true, .. } => everyday,
            Vocabulary { hide_offensive: true, .. } => inoffensive,
            _ => whole,
        }
    }

    /// Those of its vocabularies that are in memory now.
    pub(super) fn in_memory(&self) -> impl Iterator<Item = Arc<Corpus>> {
        self.slots.iter().filter_map(|slot| lock(&slot.in_memory).upgrade())
    }

    /// Whether this vocabulary stays in memory, as part of what the idle server takes.
    pub(super) fn is_pinned(&self, vocabulary: Vocabulary) -> bool {
        match self.location {
            Location::Embedded(_) => vocabulary.is_whole() || vocabulary.common,
            Location::Served(_) => vocabulary.is_whole(),
            Location::Uploaded(_) => false,
        }
    }

    pub fn is_embedded(&self) -> bool {
        matches!(self.location, Location::Embedded(_))
    }

    pub fn is_upload(&self) -> bool {
        matches!(self.location, Location::Uploaded(_))
    }

    pub fn name(&self) -> &str {
        match &self.location {
            Location::Embedded(embedded) => embedded.name,
            Location::Served(name) => name,
            Location::Uploaded(stored) => &stored.summary.name,
        }
    }

    /// The summary, which is made from the corpus the first time.
    pub(super) fn summary_of(&self, corpus: &Corpus) -> &CorpusSummary {
        self.summary.get_or_init(|| {
            let mut summary = summarise_upload(&self.id, self.name(), corpus);
            match self.location {
                Location::Embedded(embedded) => {
                    summary.origin = Origin::Embedded;
                    summary.language = Some(embedded.id.to_owned());
                    summary.credit = Some(embedded.credit.to_owned());
                }
                Location::Served(_) => summary.origin = Origin::Served,
                Location::Uploaded(_) => {}
            }
            summary
        })
    }
}

pub fn summarise_upload(id: &str, name: &str, corpus: &Corpus) -> CorpusSummary {
    // The column of parts of speech may hold anything, and the list goes to every page.
    const LONGEST_TAG: usize = 200;
    const MOST_TAGS: usize = 100;
    let tags = corpus.all_parts_of_speech().into_iter().filter(|tag| tag.len() <= LONGEST_TAG);

    let segmenting = corpus.typed_options();
    CorpusSummary {
        id: id.to_owned(),
        name: name.to_owned(),
        origin: Origin::Uploaded,
        nodes: corpus.len(),
        multigraphs: segmenting.multigraphs.segments(),
        keeps_stress: segmenting.keep_stress,
        keeps_breaks: segmenting.keep_breaks,
        has_frequencies: corpus.has_frequencies(),
        parts_of_speech: tags.take(MOST_TAGS).map(str::to_owned).collect(),
        language: None,
        credit: None,
        table_ready: false,
    }
}
