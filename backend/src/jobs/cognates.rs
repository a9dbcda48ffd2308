//! The job that sorts a word list into cognate sets.

use crate::{Result, options::strict};
use paronym_analysis::{
    cognates::{CognatesOptions, CognatesTask},
    memory::Memory,
    read::comparative::{ComparativeList, ComparativeOptions},
    task::Task,
    write::ListFileOptions,
};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// Finds the cognate sets of a word list, and aligns each.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct CognatesJob {
    /// The text of the word list. `/decode` makes that of a workbook or of a zip of CLDF.
    list: String,
    #[serde(flatten, deserialize_with = "strict")]
    options: CognatesJobOptions,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(default)]
struct CognatesJobOptions {
    #[serde(flatten)]
    sets: CognatesOptions,
    #[serde(flatten)]
    file: ListFileOptions,
    #[serde(flatten)]
    reading: ComparativeOptions,
}

impl CognatesJob {
    pub(super) fn plan(&self, memory: &Memory) -> Result<Box<dyn Task>> {
        let CognatesJobOptions { sets, file, reading } = &self.options;
        let list = ComparativeList::from_text(&self.list, reading, memory)?;
        Ok(Box::new(CognatesTask::new(list, sets, file)?))
    }
}
