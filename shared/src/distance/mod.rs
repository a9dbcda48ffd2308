//! Edit distance: the least cost of the substitutions, insertions and deletions that turn `a` into
//! `b`.
//!
//! A [`TextPair`] is two texts as numbers. A short one goes into a [`Table`], which holds every
//! tied alignment; the kernels take the same numbers when it is long.
//!
//! ```text
//! I N T E - N T I O N
//! - E X E C U T I O N
//! ```
//!
//! ```
//! use paronym_core::distance::{Costs, Splitting, Table, TextPair};
//!
//! let pair = TextPair::new("INTENTION", "EXECUTION", Splitting::default());
//! let table = Table::new(pair.a(), pair.b(), Costs::new(2, 1, 1)?)?;
//! assert_eq!(table.distance(), 8);
//!
//! let rows = pair.rows(&table.preferred(Default::default()));
//! let rows = rows.map(|row| row.iter().map(|unit| unit.unwrap_or("-")).collect::<String>());
//! assert_eq!(rows, ["INTE-NTION", "-EXECUTION"]);
//! # Ok::<(), paronym_core::Error>(())
//! ```

mod batch;
mod costs;
mod counts;
mod hints;
mod numbering;
mod operations;
mod table;
mod text;
mod transcripts;
mod utterance_ids;

pub use batch::{Batch, Hypothesis};
pub use costs::Costs;
pub use counts::Counts;
pub use hints::{hints, units_hint};
pub use operations::{Operation, operations};
pub use table::{Table, distance};
pub use text::{Splitting, TextPair, TextUnits};
pub use transcripts::{Transcripts, Utterance};
pub use utterance_ids::{IdPlace, has_utterance_ids};
