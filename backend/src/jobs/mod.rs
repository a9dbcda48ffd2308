//! Long work on the server: what may be asked for, and the queue that runs it.

mod cognates;
mod inputs;
mod measures;
mod queue;
mod request;
mod state;
mod worker;

pub use inputs::Inputs;
pub use queue::Queue;
pub use request::{AlignJob, JobRequest};
