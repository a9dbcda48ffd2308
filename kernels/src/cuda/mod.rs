//! The CUDA back end. The driver and NVRTC are looked for at run time, so no toolkit is needed
//! to build it.
//!
//! Every file in `kernels/cuda` is embedded, and compiled for the card on first use. A file
//! includes nothing, and declares its kernels as `extern "C" __global__ void`. Host code in this
//! crate runs one like this:
//!
//! ```text
//! let doubled: Option<Vec<u32>> = engine.on_card(|card| {
//!     let kernel = Kernel::load(card, "example.cu", "twice")?;
//!     let stream = Stream::new(card)?;
//!     let numbers = stream.upload(&[1_u32, 2, 3])?;
//!     let count = 3_u32;
//!     let threads = kernel.best_threads(0)?;
//!     let launch = Launch::new(count.div_ceil(threads), threads);
//!     // SAFETY: these are the parameters of `twice(unsigned*, unsigned)`, which stays in range.
//!     unsafe { stream.launch(&kernel, launch, &[&numbers, &count])? };
//!     stream.download(&numbers)
//! })?;
//! // `None`: there is no card, or it has just been given up. Compute on the CPU.
//! ```
#![allow(unsafe_code)]

mod card;
mod diagnosis;
mod driver;
mod kernel;
mod memory;
mod nvrtc;
mod pairs;
mod problem;
mod slot;
mod stream;

pub use diagnosis::{CompiledFile, Diagnosis, compile_kernels, diagnose};
pub use driver::CardInfo;
pub use problem::Problem;
pub(crate) use {
    card::Card,
    kernel::{Argument, Kernel, Launch},
    memory::Buffer,
    slot::Slot,
    stream::Stream,
};

/// The name and the text of each `.cu` file.
const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));
