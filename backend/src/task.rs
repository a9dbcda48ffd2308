//! Long work that writes files. A command and a job run the same task, and so write the same bytes.

use crate::{
    Result,
    alignment::AlignBatchTask,
    corpus::Corpus,
    graph::ClustersTask,
    histogram::HistogramTask,
    measures::MeasuresTask,
    outputs::Outputs,
    pairs::PairsTask,
    texts::{Anthology, TextsTask},
};
use paronym_core::wire::JobRequest;
use paronym_kernels::{Engine, Monitor};
use std::sync::Arc;

/// Where the names in a request lead: to files for a command, and to kept corpora for a job.
pub trait Library {
    fn corpus(&self, name: &str) -> Result<Arc<Corpus>>;

    /// What to call it in a title.
    fn title(&self, name: &str) -> String {
        name.to_owned()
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
        JobRequest::Align(request) => Box::new(AlignBatchTask::new(request, library, &Default::default())?),
        JobRequest::Texts(request) => {
            let against = request.against.as_deref().map(|name| library.anthology(name)).transpose()?;
            Box::new(TextsTask::new(request, library.anthology(&request.collection)?, against, None)?)
        }
    })
}
