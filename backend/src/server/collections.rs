//! The uploaded collections of texts. The last few that were used stay in memory.

use crate::{
    Error, Kind, Result,
    input::Source,
    lock,
    store::{Store, Upload, new_id},
    texts::Anthology,
};
use paronym_core::wire::{CollectionSummary, TextReadOptions};
use std::sync::{Arc, Mutex};

const KIND: &str = "texts";
const RESIDENT: usize = 2;

type Kept = Upload<TextReadOptions, CollectionSummary>;

pub struct Collections {
    store: Arc<Store>,
    /// With their ids, the most recently used first.
    resident: Mutex<Vec<(String, Arc<Anthology>)>>,
}

fn read(file: &Source, vectors: Option<&Source>, options: &TextReadOptions) -> Result<Anthology> {
    let anthology = Anthology::read(file, options)?;
    if let Some(vectors) = vectors { anthology.with_vectors(vectors) } else { Ok(anthology) }
}

impl Collections {
    pub fn new(store: Arc<Store>) -> Self {
        Self { store, resident: Mutex::default() }
    }

    /// The oldest first.
    pub fn summaries(&self) -> Result<Vec<CollectionSummary>> {
        Ok(self.store.uploads(KIND)?.into_iter().map(|kept: Kept| kept.summary).collect())
    }

    fn find(&self, id: &str) -> Result<Kept> {
        let missing = || {
            Error::new(Kind::NotFound, format!("there is no collection “{id}”; use an id from /collections"))
        };
        self.store.uploads(KIND)?.into_iter().find(|kept| kept.id == id).ok_or_else(missing)
    }

    pub fn read(&self, id: &str) -> Result<Arc<Anthology>> {
        let (kept, mut resident) = (self.find(id)?, lock(&self.resident));
        let anthology = match resident.iter().position(|known| known.0 == id) {
            Some(at) => resident.remove(at).1,
            None => {
                let file = self.store.upload_file(id, "file", &kept.file_name)?;
                let file = file.ok_or(Error::internal("its file is gone from the data folder"))?;
                let vectors = self.store.upload_file(id, "vectors", "the vectors")?;
                let mut anthology = read(&file, vectors.as_ref(), &kept.options)?;
                anthology.name = kept.summary.name;
                Arc::new(anthology)
            }
        };
        resident.insert(0, (id.to_owned(), Arc::clone(&anthology)));
        resident.truncate(RESIDENT);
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
        let summary = CollectionSummary {
            id: id.clone(),
            name,
            texts: anthology.text_count(),
            lines: anthology.line_count(),
            has_vectors: anthology.has_vectors(),
            skipped_count: anthology.skipped.len(),
            skipped: anthology.skipped.into_iter().take(100).collect(),
            warnings: anthology.warnings.into_iter().take(100).collect(),
        };
        let kept = Upload { id, file_name: file.name.clone(), options, summary };
        let files =
            [("file", file.bytes())].into_iter().chain(vectors.map(|vectors| ("vectors", vectors.bytes())));
        self.store.add_upload(KIND, &kept, &files.collect::<Vec<_>>())?;
        Ok(kept.summary)
    }

    pub fn remove(&self, id: &str) -> Result<()> {
        self.store.remove_upload(&self.find(id)?.id)?;
        lock(&self.resident).retain(|known| known.0 != id);
        Ok(())
    }
}
