//! The kinds of job. A new one is a variant of [`JobRequest`] and an arm of [`JobRequest::plan`].

use super::{cognates::CognatesJob, inputs::Inputs, measures::MeasuresJob};
use crate::{
    Result,
    options::{Options, strict},
};
use paronym_analysis::{
    Analysis,
    align::{AlignBatchOptions, AlignBatchTask, BatchAlignment},
    corpus::{Corpus, Vocabulary},
    graph::{Clusters, ClustersOptions},
    histogram::{Histogram, HistogramOptions},
    pairs::{AllPairs, PairsOptions, PairsTask},
    stimuli::{
        Contrasts, ContrastsOptions, MatchOptions, MatchedLists, Pseudowords, PseudowordsOptions,
    },
    task::{TableTask, Task},
    texts::{TextsOptions, TextsTask, Variants},
    write::TableRow,
};
use paronym_core::{
    ipa,
    wire::{FilePreview, Format},
};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use utoipa::ToSchema;

/// Work for the queue. Fields are named as the command's flags are.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum JobRequest {
    Pairs(PairsJob),
    Measures(MeasuresJob),
    Match(TableJob<MatchOptions>),
    Pseudowords(TableJob<PseudowordsOptions>),
    Contrasts(TableJob<ContrastsOptions>),
    Clusters(TableJob<ClustersOptions>),
    Histogram(TableJob<HistogramOptions>),
    Align(AlignJob),
    Texts(TextsJob),
    Cognates(Box<CognatesJob>),
}

impl JobRequest {
    /// Checks the request and makes its task.
    pub fn plan(&self, inputs: &dyn Inputs) -> Result<Box<dyn Task>> {
        match self {
            Self::Pairs(job) => job.plan(inputs),
            Self::Measures(job) => job.plan(inputs),
            Self::Match(job) => job.plan::<MatchedLists>(inputs),
            Self::Pseudowords(job) => job.plan::<Pseudowords>(inputs),
            Self::Contrasts(job) => job.plan::<Contrasts>(inputs),
            Self::Clusters(job) => job.plan::<Clusters>(inputs),
            Self::Histogram(job) => job.plan::<Histogram>(inputs),
            Self::Align(job) => job.plan(inputs),
            Self::Texts(job) => job.plan(inputs),
            Self::Cognates(job) => job.plan(inputs.memory()),
        }
    }
}

/// An analysis of one corpus, whose result is a table.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(bound = "")]
pub struct TableJob<T: Options> {
    /// The id of a corpus.
    corpus: String,
    /// `tsv` or `csv`.
    format: Option<Format>,
    #[serde(flatten)]
    vocabulary: Vocabulary,
    #[serde(flatten, deserialize_with = "strict")]
    options: T,
}

impl<T: Options> TableJob<T> {
    fn plan<A>(&self, inputs: &dyn Inputs) -> Result<Box<dyn Task>>
    where
        A: Analysis<Options = T, Row: TableRow> + 'static,
    {
        let corpus = inputs.corpus(&self.corpus, self.vocabulary)?;
        let analysis = A::new(corpus, &self.options, inputs.memory())?;
        let name = inputs.corpus_name(&self.corpus);
        Ok(Box::new(TableTask::new(analysis, &name, self.format)?))
    }
}

/// All pairs of a corpus.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct PairsJob {
    /// The id of a corpus.
    corpus: String,
    /// A second corpus: every node of the first is paired with every node of this one.
    against: Option<String>,
    /// `tsv`, `csv`, `gexf` or `graphml`; for dense scores, `bin` or `npy`.
    format: Option<Format>,
    #[serde(flatten)]
    vocabulary: Vocabulary,
    #[serde(flatten, deserialize_with = "strict")]
    options: PairsOptions,
}

impl PairsJob {
    fn plan(&self, inputs: &dyn Inputs) -> Result<Box<dyn Task>> {
        let open = |id: &str| inputs.corpus(id, self.vocabulary);
        let corpus = open(&self.corpus)?;
        let against = self.against.as_deref().map(open).transpose()?;
        let pairs = AllPairs::between(corpus, against, &self.options, inputs.memory())?;

        let mut title = pairs.title(&inputs.corpus_name(&self.corpus));
        if let Some(id) = &self.against {
            title += &format!(" against {}", inputs.corpus_name(id));
        }
        Ok(Box::new(PairsTask::new(pairs, title, self.format, None)?))
    }
}

/// Aligns every pair of a file.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct AlignJob {
    /// The text of the file: two words a line, or LingPy's `.psq` or `.psa`.
    batch: String,
    /// Where spellings are looked up. Without it every word is IPA.
    corpus: Option<String>,
    /// Where the second word of each pair is looked up, if elsewhere.
    against: Option<String>,
    /// `tsv`, `csv` or `psa`.
    format: Option<Format>,
    /// With no corpus: runs of letters that are one segment, such as `tʃ,dʒ,aɪ`.
    multigraphs: Option<String>,
    /// With no corpus: keeps stress marks as segments.
    #[serde(default)]
    keep_stress: bool,
    /// With no corpus: keeps word breaks and syllable dots as segments.
    #[serde(default)]
    keep_breaks: bool,
    #[serde(flatten)]
    vocabulary: Vocabulary,
    #[serde(flatten, deserialize_with = "strict")]
    options: AlignBatchOptions,
}

impl AlignJob {
    /// How its file would be read.
    pub fn preview(&self, inputs: &dyn Inputs) -> Result<FilePreview> {
        let [corpus, against] = self.corpora(inputs)?;
        BatchAlignment::preview(
            &self.batch,
            corpus.as_deref(),
            against.as_deref(),
            &self.segmenting(),
            &self.options,
            inputs.memory(),
        )
    }

    fn plan(&self, inputs: &dyn Inputs) -> Result<Box<dyn Task>> {
        let [corpus, against] = self.corpora(inputs)?;
        let batch = BatchAlignment::new(
            &self.batch,
            corpus.as_deref(),
            against.as_deref(),
            &self.segmenting(),
            &self.options,
            inputs.memory(),
        )?;
        Ok(Box::new(AlignBatchTask::new(batch, self.format)?))
    }

    fn corpora(&self, inputs: &dyn Inputs) -> Result<[Option<Arc<Corpus>>; 2]> {
        let open = |id: &Option<String>| {
            id.as_deref().map(|id| inputs.corpus(id, self.vocabulary)).transpose()
        };
        Ok([open(&self.corpus)?, open(&self.against)?])
    }

    /// How IPA is cut into segments where there is no corpus to follow.
    fn segmenting(&self) -> ipa::Options {
        let multigraphs = self.multigraphs.as_deref().map(ipa::Multigraphs::parse);
        ipa::Options {
            multigraphs: multigraphs.unwrap_or_default(),
            keep_stress: self.keep_stress,
            keep_breaks: self.keep_breaks,
            ..ipa::Options::default()
        }
    }
}

/// Aligns every pair of texts in a collection.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct TextsJob {
    /// The id of an uploaded collection.
    #[serde(alias = "corpus")]
    collection: String,
    /// A second collection: every text of the first is paired with every text of this one.
    against: Option<String>,
    /// `csv` or `tsv`.
    format: Option<Format>,
    #[serde(flatten, deserialize_with = "strict")]
    options: TextsOptions,
}

impl TextsJob {
    fn plan(&self, inputs: &dyn Inputs) -> Result<Box<dyn Task>> {
        let sources = inputs.collection(&self.collection)?;
        let against = self.against.as_deref().map(|id| inputs.collection(id)).transpose()?;
        let variants = Variants::new(sources, against, &self.options, inputs.memory())?;
        Ok(Box::new(TextsTask::new(variants, self.format, None)?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use paronym_core::wire;
    use serde_json::json;

    /// Stored jobs and the web app's requests are of these types, with null for each default.
    #[test]
    fn every_released_request_is_read() {
        let measures = wire::MeasuresRequest { corpus: Some("en".into()), ..Default::default() };
        for released in [
            wire::JobRequest::Pairs(Default::default()),
            wire::JobRequest::Measures(measures),
            wire::JobRequest::Clusters(Default::default()),
            wire::JobRequest::Histogram(Default::default()),
            wire::JobRequest::Align(Default::default()),
            wire::JobRequest::Texts(Default::default()),
        ] {
            let sent = json!(released);
            let read = json!(JobRequest::deserialize(&sent).unwrap());
            for (name, value) in sent.as_object().unwrap() {
                assert!(value.is_null() || read[name] == *value, "{name} in {read}");
            }
        }
    }

    #[test]
    fn a_misspelt_field_is_refused() {
        let error = JobRequest::deserialize(json!({"kind": "clusters", "corpus": "en", "sed": 1}));
        assert_eq!(error.unwrap_err().to_string(), "unknown field `sed`");
    }
}
