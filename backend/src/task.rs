//! Long work that writes files. A command and a job run the same task, and so write the same bytes.

use crate::{
    Result,
    alignment::{AlignBatchOptions, AlignBatchTask},
    corpus::Corpus,
    graph::ClustersTask,
    histogram::HistogramTask,
    measures::{MeasuresOptions, MeasuresTask},
    memory::Memory,
    outputs::Outputs,
    pairs::PairsTask,
    texts::{Anthology, TextsOptions, TextsTask},
};
use paronym_core::wire::{ClustersRequest, HistogramRequest, PairsRequest};
use paronym_kernels::{Engine, Monitor};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Work for the queue. Fields are named as the command's flags are.
// It reads every `paronym_core::wire::JobRequest`, whose structs cannot take new fields.
#[derive(Clone, Debug, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum JobRequest {
    Pairs(PairsRequest),
    Measures(MeasuresOptions),
    Clusters(ClustersRequest),
    Histogram(HistogramRequest),
    Align(AlignBatchOptions),
    Texts(TextsOptions),
}

/// Where the names in a request lead: to files for a command, and to kept corpora for a job.
pub trait Library {
    fn corpus(&self, name: &str) -> Result<Arc<Corpus>>;

    /// What to call it in a title.
    fn title(&self, name: &str) -> String {
        name.to_owned()
    }

    /// The memory that the work may take.
    fn memory(&self) -> Memory {
        Memory::default()
    }
}

/// What a job may name: corpora, and collections of texts too.
pub trait Holdings: Library {
    fn anthology(&self, name: &str) -> Result<Arc<Anthology>>;
}

pub trait Task: Send {
    /// What it computes, in a line.
    fn title(&self) -> String;

    /// The name of a job's result.
    fn file_name(&self) -> String;

    /// The size of the result, where that is known beforehand.
    fn bytes(&self) -> u64 {
        0
    }

    /// What was assumed about its input.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }

    /// Returns what computed it. A task that sets checkpoints must honour [`Outputs::resumed_row`].
    fn run(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<String>;
}

/// Checks a request and makes its task. A new kind of job is one more arm here.
pub fn plan(request: &JobRequest, library: &dyn Holdings) -> Result<Box<dyn Task>> {
    Ok(match request {
        JobRequest::Pairs(request) => Box::new(PairsTask::new(request, library, None)?),
        JobRequest::Measures(request) => Box::new(MeasuresTask::new(request, library)?),
        JobRequest::Clusters(request) => Box::new(ClustersTask::new(request, library)?),
        JobRequest::Histogram(request) => Box::new(HistogramTask::new(request, library)?),
        JobRequest::Align(request) => {
            Box::new(AlignBatchTask::new(request, library, &Default::default())?)
        }
        JobRequest::Texts(options) => {
            let request = &options.request;
            let against =
                request.against.as_deref().map(|name| library.anthology(name)).transpose()?;
            let sources = library.anthology(&request.collection)?;
            Box::new(TextsTask::new(options, sources, against, None, library.memory())?)
        }
    })
}
