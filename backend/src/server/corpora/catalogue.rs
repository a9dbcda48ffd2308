//! Finds, reads, adds and removes corpora.

use super::entry::{CorpusEntry, Location, StoredLexicon, summarise_upload};
use crate::{
    Error, Kind, Result,
    lock::lock,
    store::{Store, Upload, new_id},
};
use indexmap::IndexMap;
use paronym_analysis::{
    Context,
    corpus::{Corpus, Embedded, Lexicon, Vocabulary},
    memory::{Memory, Pool, Purpose},
    neighbours::NeighbourTable,
    read::lexicon::LexiconOptions,
};
use paronym_core::wire::CorpusSummary;
use paronym_kernels::{Engine, Monitor};
use std::{
    fs,
    path::{Path, PathBuf},
    sync::{Arc, Mutex},
};

const KIND: &str = "lexicon";
const WHOLE: Vocabulary = Vocabulary::WHOLE;

pub struct Corpora {
    store: Arc<Store>,
    entries: Mutex<IndexMap<String, Arc<CorpusEntry>>>,
    pool: Arc<Pool>,
}

impl Corpora {
    /// The embedded corpora, those that the server was started with, and the stored uploads.
    pub fn open(store: Arc<Store>, pool: Arc<Pool>, served: Vec<Corpus>) -> Result<Self> {
        let corpora = Self { store, pool, entries: Mutex::default() };
        for embedded in Embedded::all() {
            let is_taken = served.iter().any(|corpus| served_name(corpus) == embedded.id);
            if !(is_taken && embedded.gives_way()) {
                corpora.insert(CorpusEntry::new(embedded.id.into(), Location::Embedded(embedded)));
            }
        }
        for corpus in served {
            let name = served_name(&corpus).to_owned();
            let entry = CorpusEntry::new(corpora.unused_id(&name), Location::Served(name));
            corpora.hold(&entry, WHOLE, corpus);
            corpora.insert(entry);
        }
        for stored in corpora.store.uploads::<LexiconOptions, CorpusSummary>(KIND)? {
            corpora.insert(CorpusEntry::new(stored.id.clone(), Location::Uploaded(stored.into())));
        }
        Ok(corpora)
    }

    pub fn all(&self) -> Vec<Arc<CorpusEntry>> {
        lock(&self.entries).values().cloned().collect()
    }

    /// Those that come with the server, and that every visitor sees.
    pub fn built_in(&self) -> Vec<Arc<CorpusEntry>> {
        self.all().into_iter().filter(|entry| !entry.is_upload()).collect()
    }

    pub fn entry(&self, id: &str) -> Result<Arc<CorpusEntry>> {
        lock(&self.entries).get(id).cloned().ok_or_else(|| {
            let advice = "use fr, en, de, es or an id from /corpora";
            Error::new(Kind::NotFound, format!("there is no corpus “{id}”; {advice}"))
        })
    }

    /// The corpus, if it is in memory. It does not wait for one that is being read.
    pub fn ready(&self, entry: &CorpusEntry, vocabulary: Vocabulary) -> Option<Arc<Corpus>> {
        let corpus = lock(&entry.slot(vocabulary).in_memory).upgrade()?;
        if !entry.is_pinned(vocabulary) {
            self.pool.keep(corpus.clone());
        }
        Some(corpus)
    }

    /// The corpus, which is read first if need be.
    pub fn read(&self, entry: &CorpusEntry, vocabulary: Vocabulary) -> Result<Arc<Corpus>> {
        let _reading = lock(&entry.slot(vocabulary).reading);
        if let Some(corpus) = self.ready(entry, vocabulary) {
            return Ok(corpus);
        }
        let corpus = match &entry.location {
            _ if !vocabulary.is_whole() => self.narrow(entry, vocabulary)?,
            Location::Embedded(embedded) => embedded.load()?,
            Location::Uploaded(stored) => self.read_upload(stored)?,
            Location::Served(_) => return Err(Error::internal("a served corpus left memory")),
        };
        Ok(self.hold(entry, vocabulary, corpus))
    }

    /// An upload is not read for this alone, since its summary was stored with it.
    pub fn summary(&self, entry: &CorpusEntry) -> Result<CorpusSummary> {
        let summary = match (entry.summary.get(), &entry.location) {
            (Some(summary), _) => summary,
            (None, Location::Uploaded(stored)) => &stored.summary,
            (None, _) => entry.summary_of(&*self.read(entry, WHOLE)?),
        };
        Ok(CorpusSummary { table_ready: entry.table.get().is_some(), ..summary.clone() })
    }

    /// Keeps an upload's files, from which `corpus` was read. Returns its id.
    pub fn add(
        &self,
        name: &str,
        corpus: Corpus,
        options: LexiconOptions,
        files: &[(&str, &[u8])],
    ) -> Result<String> {
        let id = new_id();
        let summary = summarise_upload(&id, name, &corpus);
        let stored =
            Upload { id: id.clone(), file_name: corpus.name().to_owned(), options, summary };
        self.store.add_upload(KIND, &stored, files)?;

        let entry = CorpusEntry::new(id.clone(), Location::Uploaded(stored.into()));
        self.hold(&entry, WHOLE, corpus);
        self.insert(entry);
        Ok(id)
    }

    pub fn remove(&self, id: &str) -> Result<()> {
        let entry = self.entry(id)?;
        if !entry.is_upload() {
            let message = format!("“{id}” comes with the server; only uploads can be removed");
            return Err(Error::new(Kind::Forbidden, message));
        }
        self.store.remove_upload(id)?;
        lock(&self.entries).shift_remove(id);
        _ = fs::remove_file(self.guesser_path(&entry));
        for corpus in entry.in_memory() {
            self.pool.forget(corpus);
        }
        Ok(())
    }

    /// Uploads get no neighbour table: they come and go, and the live kernel answers for them.
    pub fn build_tables(&self, engine: &Engine) -> Result<()> {
        for entry in self.built_in() {
            let path = self.store.cache_path(&format!("{}.neighbours", entry.id));
            let table = cached_table(&*self.read(&entry, WHOLE)?, &path, engine)?;
            tracing::info!(corpus = entry.id, backend = table.backend(), "neighbour table ready");
            _ = entry.table.set(table);
        }
        Ok(())
    }

    fn insert(&self, entry: Arc<CorpusEntry>) {
        lock(&self.entries).insert(entry.id.clone(), entry);
    }

    /// The name in letters that suit a URL, with a number after it if that is taken.
    fn unused_id(&self, name: &str) -> String {
        let stem = name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '_', "-");
        let mut id = stem.clone();
        let mut number = 1;
        while self.entry(&id).is_ok() {
            number += 1;
            id = format!("{stem}-{number}");
        }
        id
    }

    /// Keeps a corpus that has just been read in memory.
    fn hold(&self, entry: &CorpusEntry, vocabulary: Vocabulary, mut corpus: Corpus) -> Arc<Corpus> {
        corpus.cache_guesser_at(self.guesser_path(entry));
        let corpus = Arc::new(corpus);
        let slot = entry.slot(vocabulary);
        if entry.is_pinned(vocabulary) {
            _ = slot.pinned.set(Arc::clone(&corpus));
        } else {
            corpus.prepare();
            self.pool.keep(corpus.clone());
        }
        if entry.is_upload() {
            // The summary that was stored with it may be of an earlier version's reading.
            entry.summary_of(corpus.whole());
        }
        *lock(&slot.in_memory) = Arc::downgrade(&corpus);
        corpus
    }

    fn guesser_path(&self, entry: &CorpusEntry) -> PathBuf {
        self.store.cache_path(&format!("{}.guesser", entry.id))
    }

    fn narrow(&self, entry: &CorpusEntry, vocabulary: Vocabulary) -> Result<Corpus> {
        let memory = match entry.is_pinned(vocabulary) {
            true => Memory::default(),
            false => Memory::new(&self.pool, Purpose::Request),
        };
        self.read(entry, WHOLE)?.narrowed(vocabulary, &memory)
    }

    fn read_upload(&self, stored: &StoredLexicon) -> Result<Corpus> {
        let memory = Memory::new(&self.pool, Purpose::Stored);
        let file = self.store.main_file(&stored.id, &stored.file_name, &memory)?;
        let frequencies =
            self.store.other_file(&stored.id, "frequencies", "the frequency list", &memory)?;
        Ok(Lexicon::read_with(&file, frequencies.as_ref(), &stored.options)?.corpus)
    }
}

/// Its file's name, without the endings.
fn served_name(corpus: &Corpus) -> &str {
    corpus.name().split('.').find(|part| !part.is_empty()).unwrap_or("corpus")
}

/// A cache that is missing, stale or damaged is built again.
fn cached_table(corpus: &Corpus, path: &Path, engine: &Engine) -> Result<NeighbourTable> {
    if let Some(table) = NeighbourTable::load(corpus, path) {
        return Ok(table);
    }
    let monitor = Monitor::default();
    let table = NeighbourTable::build(corpus, Context::new(engine, &monitor, &Memory::default()))?;
    if let Err(error) = table.save(corpus, path) {
        tracing::warn!(%error, "the neighbour table could not be cached");
    }
    Ok(table)
}
