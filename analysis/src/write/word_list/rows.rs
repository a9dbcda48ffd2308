//! The typed rows of a word list whose words are in sets.

/// A word list with each word in an aligned cognate set.
#[non_exhaustive]
pub struct AlignedList<'a> {
    /// The distinct names of the languages.
    pub languages: &'a [String],
    /// The distinct names of the concepts.
    pub concepts: &'a [String],
    /// The headings of the user's other columns.
    pub columns: &'a [String],
    /// The words, in the order of the user's file.
    pub words: Vec<AlignedWord<'a>>,
}

/// One word, with its row of its set's alignment.
#[non_exhaustive]
pub struct AlignedWord<'a> {
    /// A whole number from 1 that no other word has.
    pub id: u64,
    /// Its place in [`AlignedList::languages`].
    pub language: usize,
    /// Its place in [`AlignedList::concepts`].
    pub concept: usize,
    /// The form as it is written.
    pub form: &'a str,
    /// Its segments, with spaces between.
    pub tokens: &'a str,
    /// The number of its set, from 1. No two concepts share one.
    pub set: usize,
    /// Its tokens, with `-` for each gap.
    pub alignment: &'a str,
    /// A cell for each of [`AlignedList::columns`].
    pub cells: &'a [String],
}
