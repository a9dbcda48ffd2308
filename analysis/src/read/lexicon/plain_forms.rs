//! A field list writes its forms in plain letters, so nothing in them shows that they are sounds.

use super::{
    header::{WORD_NAMES, names_glosses},
    roles::ipa_in_header,
    sample::Sample,
};
use crate::{
    Error,
    read::{columns::find_columns, table::Table},
};

/// The column that is likeliest to have the forms, in a file with no transcriptions.
pub fn find(table: &Table, sample: &Sample) -> Option<usize> {
    // Lines that were only cut at their first space are prose.
    if table.is_spaced() && sample.width() > 1 {
        return None;
    }
    // Beside a column that is headed as sounds, the words are spellings.
    if ipa_in_header(sample).is_some() {
        return None;
    }

    let could_have_forms =
        |&at: &usize| sample.evidence[at].is_text() && !names_glosses(sample.name(at));
    let named = find_columns(sample.header.as_ref(), WORD_NAMES).find(could_have_forms);
    let mut readable = sample.text_columns().filter(|&at| sample.evidence[at].clean >= 0.5);
    named.or_else(|| readable.find(could_have_forms))
}

/// The refusal that says how to read those forms as sounds. `column` is what messages call it.
pub fn refusal(at: usize, column: &str, example: &str) -> Error {
    let number = at + 1;
    Error::input(format!(
        "the file has no transcriptions: {column} has forms such as “{example}”, which may be \
         spellings. If each letter stands for a sound, read the forms as sounds \
         (--ipa-column {number} --word-column {number}); if not, add a column of IPA"
    ))
}
