//! The choice of back end, and its settings.

use crate::{InstructionSet, Width};

/// What to compute on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// The CPU, and beside it every NVIDIA card that works.
    #[default]
    Auto,
    /// The processor's vector instructions.
    Cpu,
    /// One NVIDIA card alone. A missing or faulty one is an error.
    Cuda,
    /// Plain, slow code that defines the right answer.
    Reference,
}

/// Where compiled kernels are kept. Either function may fail in silence, and what is read may be
/// damaged or another's: the kernel is then compiled again.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct KernelCache {
    /// Returns what was last written under a name.
    pub read: fn(&str) -> Option<Vec<u8>>,
    /// Keeps bytes under a name, which is made of ASCII letters and digits.
    pub write: fn(&str, &[u8]),
}

impl Default for KernelCache {
    /// A cache that keeps nothing.
    fn default() -> Self {
        Self { read: |_| None, write: |_, _| {} }
    }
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
    /// The cards that [`Backend::Auto`] uses. `None` means all of them if `device` is 0, and
    /// otherwise that one.
    pub cards: Option<Vec<usize>>,
    /// Called with the reason, once for each card that [`Backend::Auto`] finds but cannot use. Any
    /// thread may call it.
    pub on_fallback: fn(&str),
    /// Where compiled kernels are kept. By default they are not.
    pub kernel_cache: KernelCache,
    /// Whether dropping the engine waits for a card that is still starting. A program that turns
    /// this off must end with [`exit_if_starting`](crate::cuda::exit_if_starting).
    pub waits_for_start_up: bool,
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
            cards: None,
            on_fallback: |_| {},
            kernel_cache: KernelCache::default(),
            waits_for_start_up: true,
        }
    }
}
