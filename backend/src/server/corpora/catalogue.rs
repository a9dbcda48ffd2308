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
    corpus::{Corpus, EMBEDDED, Lexicon},
    memory::{Memory, Pool, Purpose},
    neighbours::NeighbourTable,
    read::lexicon::LexiconOptions,
};
use paronym_core::wire::CorpusSummary;
use paronym_kernels::{Engine, Monitor};
use std::{
    path::Path,
    sync::{Arc, Mutex},
};

const KIND: &str = "lexicon";

pub struct Corpora {
    store: Arc<Store>,
    entries: Mutex<IndexMap<String, Arc<CorpusEntry>>>,
    pool: Arc<Pool>,
}

impl Corpora {
    /// The embedded corpora, those that the server was started with, and the stored uploads.
    pub fn open(store: Arc<Store>, pool: Arc<Pool>, served: Vec<Corpus>) -> Result<Self> {
        let corpora = Self { store, pool, entries: Mutex::default() };
        for embedded in &EMBEDDED {
            corpora.insert(CorpusEntry::new(embedded.id.into(), Location::Embedded(embedded)));
        }
        for corpus in served {
            let stem = corpus.name().split('.').find(|part| !part.is_empty());
            let name = stem.unwrap_or("corpus").to_owned();
            let entry = CorpusEntry::new(corpora.unused_id(&name), Location::Served(name));
            corpora.hold(&entry, corpus);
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
            let message = format!("there is no corpus “{id}”; use fr, en or an id from /corpora");
            Error::new(Kind::NotFound, message)
        })
    }

    /// The corpus, if it is in memory. It does not wait for one that is being read.
    pub fn ready(&self, entry: &CorpusEntry) -> Option<Arc<Corpus>> {
        let corpus = lock(&entry.in_memory).upgrade()?;
        if entry.is_upload() {
            self.pool.keep(corpus.clone());
        }
        Some(corpus)
    }

    /// The corpus, which is read first if need be.
    pub fn read(&self, entry: &CorpusEntry) -> Result<Arc<Corpus>> {
        let _reading = lock(&entry.reading);
        if let Some(corpus) = self.ready(entry) {
            return Ok(corpus);
        }
        let corpus = match &entry.location {
            Location::Embedded(embedded) => embedded.load()?,
            Location::Uploaded(stored) => self.read_upload(stored)?,
            Location::Served(_) => return Err(Error::internal("a served corpus left memory")),
        };
        Ok(self.hold(entry, corpus))
    }

    /// An upload is not read for this alone, since its summary was stored with it.
    pub fn summary(&self, entry: &CorpusEntry) -> Result<CorpusSummary> {
        let summary = match (entry.summary.get(), &entry.location) {
            (Some(summary), _) => summary,
            (None, Location::Uploaded(stored)) => &stored.summary,
            (None, _) => entry.summary_of(&*self.read(entry)?),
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
        self.hold(&entry, corpus);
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
        if let Some(corpus) = self.ready(&entry) {
            self.pool.forget(corpus);
        }
        Ok(())
    }

    /// Uploads get no neighbour table: they come and go, and the live kernel answers for them.
    pub fn build_tables(&self, engine: &Engine) -> Result<()> {
        for entry in self.built_in() {
            let path = self.store.cache_path(&format!("{}.neighbours", entry.id));
            let table = cached_table(&*self.read(&entry)?, &path, engine)?;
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
    fn hold(&self, entry: &CorpusEntry, corpus: Corpus) -> Arc<Corpus> {
        let corpus = Arc::new(corpus);
        if entry.is_upload() {
            corpus.prepare();
            // The summary that was stored with it may be of an earlier version's reading.
            entry.summary_of(&corpus);
            self.pool.keep(corpus.clone());
        } else {
            _ = entry.pinned.set(Arc::clone(&corpus));
        }
        *lock(&entry.in_memory) = Arc::downgrade(&corpus);
        corpus
    }

    fn read_upload(&self, stored: &StoredLexicon) -> Result<Corpus> {
        let memory = Memory::new(&self.pool, Purpose::Stored);
        let file = self.store.main_file(&stored.id, &stored.file_name, &memory)?;
        let frequencies =
            self.store.other_file(&stored.id, "frequencies", "the frequency list", &memory)?;
        Ok(Lexicon::read_with(&file, frequencies.as_ref(), &stored.options)?.corpus)
    }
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
