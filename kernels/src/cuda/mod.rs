//! The CUDA back end. The driver and NVRTC are looked for at run time, so no toolkit is needed
//! to build it.
//!
//! Every file in `kernels/cuda` is embedded, and compiled for the card on first use. A file
//! includes nothing, and declares its kernels as `extern "C" __global__ void`. Host code in this
//! crate runs one like this:
//!
//! ```text
//! let doubled: Option<Vec<u32>> = engine.on_card(|card| {
//!     let kernel = card.kernel("example.cu", "twice")?;
//!     let stream = card.stream()?;
//!     let (numbers, count) = (stream.upload(&[1_u32, 2, 3])?, 3_u32);
//!     let threads = kernel.best_threads(0)?;
//!     let launch = Launch::new(count.div_ceil(threads), threads);
//!     // SAFETY: the arguments are those of `twice(unsigned*, unsigned)`, which stays below `count`.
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
pub(crate) use {card::Card, kernel::Launch, slot::Slot};
pub(crate) use {kernel::Kernel, memory::Buffer, stream::Stream};

/// The name and the text of each `.cu` file.
const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));
