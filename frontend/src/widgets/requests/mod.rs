//! Components that show the state of a request or a job, or set one off.

mod access;
mod delete;
mod job_card;
mod launcher;
mod states;

pub use {access::*, delete::*, job_card::*, launcher::*, states::*};
