//! The corpora that the server offers. Each is read when it is first needed.

use crate::{
    Error, Kind, Result,
    corpus::{Corpus, EMBEDDED, Embedded},
    lexicon::{Lexicon, LexiconOptions},
    lock,
    memory::{Pool, User},
    neighbours::Table,
    store::{Store, Upload, new_id},
};
use indexmap::IndexMap;
use paronym_core::wire::{CorpusSummary, Origin};
use paronym_kernels::{Engine, Monitor};
use std::sync::{Arc, Mutex, OnceLock, Weak};

const KIND: &str = "lexicon";

type KeptLexicon = Upload<LexiconOptions, CorpusSummary>;

enum Home {
    Embedded(&'static Embedded),
    /// Always in memory.
    Served(String),
    Uploaded(Box<KeptLexicon>),
}

pub struct Volume {
    pub id: String,
    home: Home,
    /// Keeps a corpus that comes with the server alive. The pool of memory does so for an upload.
    pinned: OnceLock<Arc<Corpus>>,
    in_memory: Mutex<Weak<Corpus>>,
    /// Held while it is read, so that it is read once.
    reading: Mutex<()>,
    summary: OnceLock<CorpusSummary>,
    pub table: OnceLock<Table>,
}

impl Volume {
    fn new(id: String, home: Home) -> Arc<Self> {
        Arc::new(Self {
            id,
            home,
            pinned: OnceLock::new(),
            in_memory: Mutex::default(),
            reading: Mutex::default(),
            summary: OnceLock::new(),
            table: OnceLock::new(),
        })
    }

    pub fn is_upload(&self) -> bool {
        matches!(self.home, Home::Uploaded(_))
    }

    pub fn name(&self) -> &str {
        match &self.home {
            Home::Embedded(embedded) => embedded.name,
            Home::Served(name) => name,
            Home::Uploaded(kept) => &kept.summary.name,
        }
    }
}

pub struct Shelf {
    store: Arc<Store>,
    volumes: Mutex<IndexMap<String, Arc<Volume>>>,
    pool: Arc<Pool>,
}

impl Shelf {
    pub fn open(store: Arc<Store>, pool: Arc<Pool>, served: Vec<Corpus>) -> Result<Self> {
        let shelf = Self { store, pool, volumes: Mutex::default() };
        for embedded in &EMBEDDED {
            shelf.insert(Volume::new(embedded.id.into(), Home::Embedded(embedded)));
        }
        for corpus in served {
            let name = corpus
                .name()
                .split('.')
                .find(|part| !part.is_empty())
                .unwrap_or("corpus")
                .to_owned();
            let stem = name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '_', "-");
            let numbered = (2..).map(|number| format!("{stem}-{number}"));
            let id = std::iter::once(stem.clone())
                .chain(numbered)
                .find(|id| shelf.volume(id).is_err())
                .unwrap_or_default();
            let volume = Volume::new(id, Home::Served(name));
            shelf.hold(&volume, corpus);
            shelf.insert(volume);
        }
        for kept in shelf.store.uploads::<LexiconOptions, CorpusSummary>(KIND)? {
            shelf.insert(Volume::new(kept.id.clone(), Home::Uploaded(kept.into())));
        }
        Ok(shelf)
    }

    fn insert(&self, volume: Arc<Volume>) {
        lock(&self.volumes).insert(volume.id.clone(), volume);
    }

    pub fn volumes(&self) -> Vec<Arc<Volume>> {
        lock(&self.volumes).values().cloned().collect()
    }

    pub fn volume(&self, id: &str) -> Result<Arc<Volume>> {
        let missing = || {
            Error::new(
                Kind::NotFound,
                format!("there is no corpus “{id}”; use fr, en or an id from /corpora"),
            )
        };
        lock(&self.volumes).get(id).cloned().ok_or_else(missing)
    }

    /// The corpus, if it is in memory. It does not wait for one that is being read.
    pub fn ready(&self, volume: &Volume) -> Option<Arc<Corpus>> {
        let corpus = lock(&volume.in_memory).upgrade()?;
        if volume.is_upload() {
            self.pool.keep(corpus.clone());
        }
        Some(corpus)
    }

    pub fn read(&self, volume: &Volume) -> Result<Arc<Corpus>> {
        let _reading = lock(&volume.reading);
        let corpus = match (self.ready(volume), &volume.home) {
            (Some(corpus), _) => return Ok(corpus),
            (None, Home::Embedded(embedded)) => embedded.load()?,
            (None, Home::Uploaded(kept)) => self.read_upload(kept)?,
            (None, Home::Served(_)) => return Err(Error::internal("a served corpus left memory")),
        };
        Ok(self.hold(volume, corpus))
    }

    fn hold(&self, volume: &Volume, corpus: Corpus) -> Arc<Corpus> {
        let corpus = Arc::new(corpus);
        if volume.is_upload() {
            corpus.prepare();
            // The summary that was stored with it may be of an earlier version's reading.
            volume
                .summary
                .get_or_init(|| summarise(&volume.id, volume.name(), Origin::Uploaded, &corpus));
            self.pool.keep(corpus.clone());
        } else {
            volume.pinned.get_or_init(|| Arc::clone(&corpus));
        }
        *lock(&volume.in_memory) = Arc::downgrade(&corpus);
        corpus
    }

    fn read_upload(&self, kept: &KeptLexicon) -> Result<Corpus> {
        let memory = self.pool.account(User::Stored);
        let source = |role, name: &str| self.store.upload_file(&kept.id, role, name, &memory);
        let lexicon = source("file", &kept.file_name)?
            .ok_or(Error::internal("its file is gone from the data folder"))?;
        let frequencies = source("frequencies", "the frequency list")?;
        Ok(Lexicon::read_with(&lexicon, frequencies.as_ref(), &kept.options)?.corpus)
    }

    pub fn summary(&self, volume: &Volume) -> Result<CorpusSummary> {
        let summary = match (&volume.home, volume.summary.get()) {
            (_, Some(summary)) => summary,
            (Home::Uploaded(kept), None) => &kept.summary,
            (home, None) => {
                let mut summary =
                    summarise(&volume.id, volume.name(), Origin::Served, &*self.read(volume)?);
                if let Home::Embedded(Embedded { id, credit, .. }) = *home {
                    (summary.origin, summary.language, summary.credit) =
                        (Origin::Embedded, Some(id.to_string()), Some(credit.to_string()));
                }
                volume.summary.get_or_init(|| summary)
            }
        };
        Ok(CorpusSummary { table_ready: volume.table.get().is_some(), ..summary.clone() })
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
        let file_name = corpus.name().to_owned();
        let kept = Upload {
            summary: summarise(&id, name, Origin::Uploaded, &corpus),
            id: id.clone(),
            file_name,
            options,
        };
        self.store.add_upload(KIND, &kept, files)?;
        let volume = Volume::new(id.clone(), Home::Uploaded(kept.into()));
        self.hold(&volume, corpus);
        self.insert(volume);
        Ok(id)
    }

    pub fn remove(&self, id: &str) -> Result<()> {
        let volume = self.volume(id)?;
        if !volume.is_upload() {
            return Err(Error::new(
                Kind::Forbidden,
                format!("“{id}” comes with the server; only uploads can be removed"),
            ));
        }
        self.store.remove_upload(id)?;
        lock(&self.volumes).shift_remove(id);
        if let Some(corpus) = self.ready(&volume) {
            self.pool.forget(corpus);
        }
        Ok(())
    }

    /// Uploads get none: they come and go, and the live kernel answers for them.
    pub fn build_tables(&self, engine: &Engine, monitor: &Monitor) -> Result<()> {
        for volume in self.volumes().iter().filter(|volume| !volume.is_upload()) {
            let path = self.store.cache_path(&format!("{}.neighbours", volume.id));
            let table = Table::load_or_build(&*self.read(volume)?, &path, engine, monitor)?;
            tracing::info!(corpus = volume.id, backend = table.backend, "neighbour table ready");
            _ = volume.table.set(table);
        }
        Ok(())
    }
}

fn summarise(id: &str, name: &str, origin: Origin, corpus: &Corpus) -> CorpusSummary {
    CorpusSummary {
        id: id.to_owned(),
        name: name.to_owned(),
        origin,
        nodes: corpus.len(),
        multigraphs: corpus.typed_options().multigraphs.segments(),
        keeps_stress: corpus.typed_options().keep_stress,
        keeps_breaks: corpus.typed_options().keep_breaks,
        has_frequencies: corpus.has_frequencies(),
        parts_of_speech: corpus
            .all_parts_of_speech()
            .into_iter()
            .filter(|name| name.len() <= 200)
            .take(100)
            .map(str::to_owned)
            .collect(),
        language: None,
        credit: None,
        table_ready: false,
    }
}
