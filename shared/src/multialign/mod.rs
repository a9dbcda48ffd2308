//! Aligns any number of words at once.
//!
//! ```text
//! w o l - d e m o r t
//! v - l a d i m i r -
//! v a l - d e m a r -
//! ```
//!
//! ```
//! use paronym_core::multialign;
//!
//! let words = ["w o l d e m o r t", "v l a d i m i r", "v a l d e m a r"];
//! let words = words.map(|word| word.split(' ').collect::<Vec<_>>());
//! let alignment = multialign::align(&words, &multialign::default_scoring())?;
//!
//! assert_eq!(alignment.spaced(1), "v - l a d i m i r -");
//! assert_eq!(alignment.rows()[2][3], None);
//! # Ok::<(), paronym_core::Error>(())
//! ```
//!
//! An alignment gains for each step of each pair of words in it, and under `cognate` for each
//! column too (`terms`, `evidence`). The words are joined along a tree, the most alike first
//! (`guide`, `layout`). Then each word and each branch is taken out and put back for as long as
//! that gains (`search`). No step depends on the machine, so the browser and the server agree.

mod agreement;
mod alignment;
mod evidence;
#[doc(hidden)]
pub mod fitting;
mod guide;
mod joint;
mod layout;
mod msa;
mod pairs;
mod search;
mod terms;
mod weights;
mod words;

pub use agreement::Agreement;
pub use alignment::MultipleAlignment;
pub use msa::MsaFile;

use crate::{Error, Scoring, ScoringOptions, Units, align::Mode, scoring::SchemeName};
use layout::Layout;
use pairs::Pairs;
use words::DistinctWords;

/// The scoring that suits related words best: `cognate --secondary`.
pub fn default_scoring() -> Scoring {
    let mut scoring = Scoring::named(SchemeName::Cognate);
    scoring.secondary = true;
    scoring
}

/// Makes settings that name no scheme start from [`default_scoring`].
pub fn with_defaults(mut settings: ScoringOptions) -> ScoringOptions {
    if settings.scheme.is_none() {
        settings.scheme = Some(SchemeName::Cognate);
        settings.secondary.get_or_insert(true);
    }
    settings
}

/// About how many bytes [`align`] takes for these words, without its table of scores. Refuses the
/// words that it would.
pub fn footprint(words: &[Vec<String>], units: Units) -> Result<usize, Error> {
    let distinct = DistinctWords::new(words, units)?;
    let count = distinct.words.len();
    let width = search::most_columns(distinct.words.iter().map(Vec::len).max().unwrap_or(0));

    let pairs = 12 * words::matrix_cells(&distinct.words) as usize + 64 * count * count;
    let two_groups = 40 * width * width;
    let rows = size_of::<String>() * width * words.len();
    Ok(pairs + two_groups + rows)
}

/// Aligns words, each given as its segments. The rows are in the order of the words, and keep
/// their segments as they are spelt. Equal words get equal rows.
///
/// Refuses a mode other than global, and more words than the [limits](crate::limits) allow.
pub fn align<W: AsRef<[S]>, S: AsRef<str>>(
    words: &[W],
    scoring: &Scoring,
) -> Result<MultipleAlignment, Error> {
    let owned = |word: &W| word.as_ref().iter().map(|segment| segment.as_ref().into()).collect();
    align_owned(words.iter().map(owned).collect(), scoring)
}

/// The body of [`align`], which is compiled only once.
fn align_owned(words: Vec<Vec<String>>, scoring: &Scoring) -> Result<MultipleAlignment, Error> {
    if scoring.mode != Mode::Global {
        let mode = scoring.mode;
        return Err(Error(format!(
            "mode is {mode}, but a multiple alignment takes in all of every word; use global"
        )));
    }

    let distinct = DistinctWords::new(&words, scoring.units)?;
    let layout = match distinct.words.len() {
        0 | 1 => Layout::unaligned(distinct.words.iter().map(Vec::len)),
        _ => {
            let pairs = Pairs::new(&distinct.words, &distinct.alphabet, scoring)?;
            search::best_layout(&pairs, &weights::FITTED)?
        }
    };
    Ok(distinct.spell_out(words, &layout))
}
