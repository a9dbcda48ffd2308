//! Sorts the words of a word list into cognate sets, aligns each set, and writes the result.
//!
//! [`CognateSets`] holds a list's sets, whether they were found, were the file's own, or were
//! given by a user who moved words between them. It gives the bytes of any format.
//!
//! ```
//! use paronym_analysis::{
//!     Context,
//!     cognates::CognateSets,
//!     read::comparative::ComparativeList,
//!     write::ListFileOptions,
//! };
//! use paronym_kernels::{Backend, Engine};
//!
//! let engine = Engine::new(Backend::Cpu, &Default::default())?;
//! let monitor = Default::default();
//! let memory = Default::default();
//! let context = Context::new(&engine, &monitor, &memory);
//!
//! let table = "Concept,German,Dutch,French\nsun,zɔnə,zɔn,sɔlɛj\n";
//! let list = ComparativeList::from_text(table, &Default::default(), &memory)?;
//! let sets = CognateSets::given(&list, &[1, 1, 2], context)?;
//! let file = sets.file(&ListFileOptions::default(), &memory)?;
//!
//! assert!(String::from_utf8_lossy(&file).contains("2\tDutch\tsun\tzɔn\tz ɔ n\t1\tz ɔ n -\n"));
//! # Ok::<(), paronym_analysis::Error>(())
//! ```

pub mod detection;

mod evaluation;
mod file;
mod numbering;
mod options;
mod overview;
mod sets;
mod task;

pub use evaluation::SetEvaluation;
pub use options::CognatesOptions;
pub use overview::overview;
pub use sets::{CognateSets, forms};
pub use task::CognatesTask;
