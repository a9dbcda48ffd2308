//! One word as it was given, before it is cut into segments.

/// A word as it was given.
pub enum Form {
    /// Ready-made segments, which are kept as they are spelt.
    Segments(Vec<String>),
    /// A transcription.
    Ipa(String),
    /// A spelling where there is a corpus, unless it is between slashes.
    Text(String),
    /// Why its row has no word.
    Unreadable(String),
}

pub struct NamedWord {
    /// Its line, if it is a row of a table.
    pub line: Option<usize>,
    pub name: String,
    pub form: Form,
}

impl Form {
    /// Spaced segments, without the gaps of any earlier alignment.
    pub fn spaced(text: &str) -> Self {
        let tokens = text.split_whitespace().filter(|&token| token != "-");
        Self::Segments(tokens.map(str::to_owned).collect())
    }
}
