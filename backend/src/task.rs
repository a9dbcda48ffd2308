//! Long work that writes files. A command and a job run the same task, and so write the same bytes.

use crate::{Result, corpus::Corpus, graph::ClustersTask, histogram::HistogramTask, measures::MeasuresTask, outputs::Outputs, pairs::PairsTask};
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
pub fn plan(request: &JobRequest, library: &dyn Library) -> Result<Box<dyn Task>> {
    Ok(match request {
        JobRequest::Pairs(request) => Box::new(PairsTask::new(request, library, None)?),
        JobRequest::Measures(request) => Box::new(MeasuresTask::new(request, library)?),
        JobRequest::Clusters(request) => Box::new(ClustersTask::new(request, library)?),
        JobRequest::Histogram(request) => Box::new(HistogramTask::new(request, library)?),
    })
}
