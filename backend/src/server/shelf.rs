//! The corpora that the server offers. Each is read when it is first needed.

use crate::{
    Error, Kind, Result,
    corpus::{Corpus, EMBEDDED, Embedded},
    lexicon::Lexicon,
    lock,
    neighbours::Table,
    store::{Store, Upload, new_id},
    task::Library,
};
use indexmap::IndexMap;
use paronym_core::wire::{CorpusSummary, Origin, ReadOptions};
use paronym_kernels::{Engine, Monitor};
use std::sync::{Arc, Mutex, OnceLock};

const KIND: &str = "lexicon";
/// Uploaded corpora that stay in memory.
const RESIDENT_UPLOADS: usize = 4;

type KeptLexicon = Upload<ReadOptions, CorpusSummary>;

enum Home {
    Embedded(&'static Embedded),
    /// Always in memory.
    Served(String),
    Uploaded(Box<KeptLexicon>),
}

pub struct Volume {
    pub id: String,
    home: Home,
    corpus: Mutex<Option<Arc<Corpus>>>,
    summary: OnceLock<CorpusSummary>,
    pub table: OnceLock<Table>,
}

impl Volume {
    fn new(id: String, home: Home, corpus: Option<Corpus>) -> (String, Arc<Self>) {
        let corpus = Mutex::new(corpus.map(Arc::new));
        (id.clone(), Arc::new(Self { id, home, corpus, summary: OnceLock::new(), table: OnceLock::new() }))
    }

    pub fn is_upload(&self) -> bool {
        matches!(self.home, Home::Uploaded(_))
    }

    fn name(&self) -> &str {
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
    /// The uploads in memory, the least recently used first.
    resident: Mutex<Vec<Arc<Volume>>>,
}

impl Shelf {
    pub fn open(store: Arc<Store>, served: Vec<Corpus>) -> Result<Self> {
        let embedded =
            EMBEDDED.iter().map(|embedded| Volume::new(embedded.id.into(), Home::Embedded(embedded), None));
        let mut volumes: IndexMap<_, _> = embedded.collect();
        for corpus in served {
            let name = corpus.name().split('.').find(|part| !part.is_empty()).unwrap_or("corpus").to_owned();
            let stem = name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '_', "-");
            let numbered = (2..).map(|number| format!("{stem}-{number}"));
            let id = std::iter::once(stem.clone())
                .chain(numbered)
                .find(|id| !volumes.contains_key(id))
                .unwrap_or_default();
            volumes.extend([Volume::new(id, Home::Served(name), Some(corpus))]);
        }
        let uploads = store.uploads(KIND)?.into_iter();
        volumes.extend(
            uploads.map(|kept: KeptLexicon| Volume::new(kept.id.clone(), Home::Uploaded(kept.into()), None)),
        );
        Ok(Self { store, volumes: Mutex::new(volumes), resident: Mutex::default() })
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

    pub fn read(&self, volume: &Arc<Volume>) -> Result<Arc<Corpus>> {
        let mut slot = lock(&volume.corpus);
        let corpus = match (slot.clone(), &volume.home) {
            (Some(corpus), _) => corpus,
            (None, Home::Embedded(embedded)) => Arc::new(embedded.load()?),
            (None, Home::Uploaded(kept)) => Arc::new(self.read_upload(kept)?),
            (None, Home::Served(_)) => return Err(Error::internal("a served corpus left memory")),
        };
        *slot = Some(Arc::clone(&corpus));
        drop(slot);
        if volume.is_upload() {
            self.keep_resident(volume);
        }
        Ok(corpus)
    }

    fn keep_resident(&self, volume: &Arc<Volume>) {
        let mut resident = lock(&self.resident);
        resident.retain(|other| other.id != volume.id);
        resident.push(Arc::clone(volume));
        if resident.len() > RESIDENT_UPLOADS {
            *lock(&resident.remove(0).corpus) = None;
        }
    }

    fn read_upload(&self, kept: &KeptLexicon) -> Result<Corpus> {
        let source = |role, name: &str| self.store.upload_file(&kept.id, role, name);
        let lexicon = source("file", &kept.file_name)?
            .ok_or(Error::internal("its file is gone from the data folder"))?;
        Ok(Lexicon::read(&lexicon, source("frequencies", "the frequency list")?.as_ref(), &kept.options)?
            .corpus)
    }

    pub fn summary(&self, volume: &Arc<Volume>) -> Result<CorpusSummary> {
        let summary = match (&volume.home, volume.summary.get()) {
            (Home::Uploaded(kept), _) => &kept.summary,
            (_, Some(summary)) => summary,
            (home, None) => {
                let mut summary = summarise(&volume.id, volume.name(), Origin::Served, &*self.read(volume)?);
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
    pub fn add(&self, name: &str, corpus: Corpus, files: &[(&str, &[u8])]) -> Result<String> {
        let id = new_id();
        let (file_name, options) = (corpus.name().to_owned(), corpus.provenance.options.clone());
        let kept = Upload {
            summary: summarise(&id, name, Origin::Uploaded, &corpus),
            id: id.clone(),
            file_name,
            options,
        };
        self.store.add_upload(KIND, &kept, files)?;
        let (id, volume) = Volume::new(id, Home::Uploaded(kept.into()), Some(corpus));
        self.keep_resident(&volume);
        lock(&self.volumes).insert(id.clone(), volume);
        Ok(id)
    }

    pub fn remove(&self, id: &str) -> Result<()> {
        if !self.volume(id)?.is_upload() {
            return Err(Error::new(
                Kind::Forbidden,
                format!("“{id}” comes with the server; only uploads can be removed"),
            ));
        }
        self.store.remove_upload(id)?;
        lock(&self.volumes).shift_remove(id);
        lock(&self.resident).retain(|volume| volume.id != id);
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

impl Library for Shelf {
    fn corpus(&self, id: &str) -> Result<Arc<Corpus>> {
        self.read(&self.volume(id)?)
    }

    fn title(&self, id: &str) -> String {
        self.volume(id).map_or_else(|_| id.to_owned(), |volume| volume.name().to_owned())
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
        parts_of_speech: corpus.all_parts_of_speech().into_iter().take(100).map(str::to_owned).collect(),
        language: None,
        credit: None,
        table_ready: false,
    }
}
