//! One corpus on offer, whether or not it is in memory.

use crate::store::Upload;
use paronym_analysis::{
    corpus::{Corpus, Embedded},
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
    /// Keeps a corpus that comes with the server alive. The pool of memory does so for an upload.
    pub(super) pinned: OnceLock<Arc<Corpus>>,
    pub(super) in_memory: Mutex<Weak<Corpus>>,
    /// Held while it is read, so that it is read once.
    pub(super) reading: Mutex<()>,
    pub(super) summary: OnceLock<CorpusSummary>,
}

impl CorpusEntry {
    pub(super) fn new(id: String, location: Location) -> Arc<Self> {
        Arc::new(Self {
            id,
            table: OnceLock::new(),
            location,
            pinned: OnceLock::new(),
            in_memory: Mutex::default(),
            reading: Mutex::default(),
            summary: OnceLock::new(),
        })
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
