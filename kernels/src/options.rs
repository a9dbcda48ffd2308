//! The choice of back end, and its settings.

use crate::{InstructionSet, Width};

/// What to compute on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// An NVIDIA card while one works, and otherwise the CPU.
    #[default]
    Auto,
    /// The processor's vector instructions.
    Cpu,
    /// An NVIDIA card. A missing or faulty one is an error.
    Cuda,
    /// Plain, slow code that defines the right answer.
    Reference,
}

/// Settings for an [`Engine`](crate::Engine). They change its speed and memory, never its answers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EngineOptions {
    /// How many threads to compute on. 0 means one for each core.
    pub threads: usize,
    /// Runs on each thread as it starts.
    pub on_thread_start: fn(),
    /// The vector instructions that the CPU back end uses.
    pub instructions: InstructionSet,
    /// The narrowest vector lane to use. Wider ones are chosen where the scores need them.
    pub least_lane: Width,
    /// The memory for the edges of one stripe. A stripe of dense scores takes from a third of this
    /// to three times as much.
    pub stripe_bytes: usize,
    /// Which NVIDIA card, from 0.
    pub device: usize,
    /// Called once, with the reason, if [`Backend::Auto`] finds a card but cannot use it.
    pub on_fallback: fn(&str),
}

impl Default for EngineOptions {
    fn default() -> Self {
        Self {
            threads: 0,
            on_thread_start: || {},
            instructions: InstructionSet::best(),
            least_lane: Width::Bits8,
            stripe_bytes: 24 << 20,
            device: 0,
            on_fallback: |_| {},
        }
    }
}
