//! The job that measures a list of words or a whole corpus.

use super::inputs::Inputs;
use crate::{Result, options::strict};
use paronym_analysis::{
    Analysis,
    corpus::Vocabulary,
    measures::{MeasuresOptions, Neighbourhoods},
    task::{TableTask, Task},
};
use paronym_core::wire::Format;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// The measures of a list of words, or of a corpus's nodes.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct MeasuresJob {
    /// The id of a corpus.
    corpus: String,
    /// A second corpus, in which the neighbours are counted.
    against: Option<String>,
    /// `tsv` or `csv`.
    format: Option<Format>,
    #[serde(flatten)]
    vocabulary: Vocabulary,
    #[serde(flatten, deserialize_with = "strict")]
    options: MeasuresOptions,
}

impl MeasuresJob {
    pub fn plan(&self, inputs: &dyn Inputs) -> Result<Box<dyn Task>> {
        let open = |id: &str| inputs.corpus(id, self.vocabulary);
        let against = self.against.as_deref().map(open).transpose()?;
        let measures = Neighbourhoods::new(open(&self.corpus)?, &self.options, inputs.memory())?
            .against(against, inputs.memory())?;

        let mut name = inputs.corpus_name(&self.corpus);
        if let Some(id) = &self.against {
            name += &format!(" against {}", inputs.corpus_name(id));
        }
        Ok(Box::new(TableTask::new(measures, &name, self.format)?))
    }
}
