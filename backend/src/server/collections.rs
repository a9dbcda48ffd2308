//! The uploaded collections of texts. Those that were used lately stay in memory while there is room.

use crate::{
    Error, Kind, Result,
    input::Source,
    lock,
    memory::{Pool, User},
    store::{Store, Upload, new_id},
    texts::Anthology,
};
use paronym_core::wire::{CollectionSummary, TextReadOptions};
use std::sync::{Arc, Mutex, Weak};

const KIND: &str = "texts";

type Kept = Upload<TextReadOptions, CollectionSummary>;

pub struct Collections {
    store: Arc<Store>,
    pool: Arc<Pool>,
    /// By id. The pool keeps them alive.
    in_memory: Mutex<foldhash::HashMap<String, Weak<Anthology>>>,
}

fn read(file: &Source, vectors: Option<&Source>, options: &TextReadOptions) -> Result<Anthology> {
    let anthology = Anthology::read(file, options)?;
    if let Some(vectors) = vectors { anthology.with_vectors(vectors) } else { Ok(anthology) }
}

impl Collections {
    pub fn new(store: Arc<Store>, pool: Arc<Pool>) -> Self {
        Self { store, pool, in_memory: Mutex::default() }
    }

    /// The oldest first.
    pub fn summaries(&self) -> Result<Vec<CollectionSummary>> {
        Ok(self.store.uploads(KIND)?.into_iter().map(|kept: Kept| kept.summary).collect())
    }

    fn find(&self, id: &str) -> Result<Kept> {
        let missing = || {
            Error::new(
                Kind::NotFound,
                format!("there is no collection “{id}”; use an id from /collections"),
            )
        };
        self.store.uploads(KIND)?.into_iter().find(|kept| kept.id == id).ok_or_else(missing)
    }

    pub fn read(&self, id: &str) -> Result<Arc<Anthology>> {
        let kept = self.find(id)?;
        let mut in_memory = lock(&self.in_memory);
        let anthology = match in_memory.get(id).and_then(Weak::upgrade) {
            Some(anthology) => anthology,
            None => {
                let memory = self.pool.account(User::Stored);
                let file = self.store.upload_file(id, "file", &kept.file_name, &memory)?;
                let file = file.ok_or(Error::internal("its file is gone from the data folder"))?;
                let vectors = self.store.upload_file(id, "vectors", "the vectors", &memory)?;
                let mut anthology = read(&file, vectors.as_ref(), &kept.options)?;
                anthology.name = kept.summary.name;
                Arc::new(anthology)
            }
        };
        in_memory.insert(id.to_owned(), Arc::downgrade(&anthology));
        self.pool.keep(anthology.clone());
        Ok(anthology)
    }

    /// Keeps the files, if they can be read.
    pub fn add(
        &self,
        name: String,
        file: &Source,
        vectors: Option<&Source>,
        options: TextReadOptions,
    ) -> Result<CollectionSummary> {
        let (id, anthology) = (new_id(), read(file, vectors, &options)?);
        let mixed_pointing = anthology.mixed_pointing();
        let summary = CollectionSummary {
            id: id.clone(),
            name,
            texts: anthology.text_count(),
            lines: anthology.line_count(),
            has_vectors: anthology.has_vectors(),
            skipped_count: anthology.skipped.len(),
            skipped: anthology.skipped.into_iter().take(100).collect(),
            warnings: mixed_pointing.into_iter().chain(anthology.warnings).take(100).collect(),
        };
        let kept = Upload { id, file_name: file.name.clone(), options, summary };
        let files = [("file", file.bytes())]
            .into_iter()
            .chain(vectors.map(|vectors| ("vectors", vectors.bytes())));
        self.store.add_upload(KIND, &kept, &files.collect::<Vec<_>>())?;
        Ok(kept.summary)
    }

    pub fn remove(&self, id: &str) -> Result<()> {
        self.store.remove_upload(&self.find(id)?.id)?;
        if let Some(anthology) = lock(&self.in_memory).remove(id).and_then(|weak| weak.upgrade()) {
            self.pool.forget(anthology);
        }
        Ok(())
    }
}
