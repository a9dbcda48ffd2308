//! Long work on the server: what may be asked for, and the queue that runs it.

mod cognates;
mod queue;
mod request;
mod state;
mod worker;

pub use queue::Queue;
pub use request::{AlignJob, Inputs, JobRequest};
