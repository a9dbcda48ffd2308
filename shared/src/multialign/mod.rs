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
//! Every two distinct words are compared first (`evidence`). The words are then joined along a
//! tree, the most alike first (`guide`, `layout`). Last, each word and each branch is taken out and
//! put back for as long as that helps (`search`). All sums are of integers, so every machine gives
//! the same rows.

mod agreement;
mod alignment;
mod evidence;
mod guide;
mod layout;
mod msa;
mod search;
mod words;

pub use agreement::Agreement;
pub use alignment::MultipleAlignment;
pub use msa::MsaFile;

use crate::{Error, Scoring, ScoringOptions, Units, align::Mode, scoring::SchemeName};
use evidence::Evidence;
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
    Ok(DistinctWords::new(words, units)?.footprint())
}

/// Aligns words, each given as its segments. The rows are in the order of the words, and keep
/// their segments as they are spelt. Equal words get equal rows.
///
/// Refuses a mode other than global, and words that need more than [`crate::limits::MULTIPLE_CELLS`].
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
    let evidence = Evidence::new(&distinct, scoring)?;
    let layout = search::best_layout(&evidence);

    let row = |(word, index): (Vec<String>, &Option<usize>)| {
        let mut row = vec![None; layout.width];
        let columns = index.map_or(&[][..], |index| &layout.columns[index]);
        for (segment, &column) in word.into_iter().zip(columns) {
            row[column] = Some(segment);
        }
        row
    };
    Ok(MultipleAlignment::of_even_rows(
        words.into_iter().zip(&distinct.index_of).map(row).collect(),
    ))
}
