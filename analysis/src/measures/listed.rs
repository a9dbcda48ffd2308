//! The rows for a user's list. A word that cannot be measured keeps its row, with a note of why.

use super::measurer::{Measurer, row};
use crate::{
    Kind, Result,
    corpus::{Corpus, Word},
    read::word_list::Item,
};
use paronym_core::wire::{Measures, MeasuresRow};

/// Looking for near spellings takes a millisecond or so, which a long list of misses cannot spare.
const SUGGESTED_MISSES: usize = 200;

pub fn rows_of_list(
    corpus: &Corpus,
    items: &[Item],
    measurer: &mut Measurer,
) -> Result<Vec<MeasuresRow>> {
    let mut misses = 0;
    let mut words = Vec::with_capacity(items.len());
    for item in items {
        let word = match &item.query {
            Ok(query) => look_up(corpus, query, &mut misses),
            Err(note) => Err(note.clone()),
        };
        measurer.make_room_for(&item.label, word.as_ref().ok())?;
        words.push(word);
    }

    let found: Vec<&Word> = words.iter().flatten().collect();
    let mut measured = measurer.measure_words(&found)?.into_iter();
    let rows = items.iter().zip(words).map(|(item, word)| match word {
        Ok(word) => row_of_word(corpus, &item.label, &word, measured.next().unwrap_or_default()),
        Err(note) => MeasuresRow { word: item.label.clone(), measures: None, note },
    });
    Ok(rows.collect())
}

/// The word, or the note for its row.
fn look_up(corpus: &Corpus, query: &str, misses: &mut usize) -> Result<Word, String> {
    match corpus.find(query) {
        Ok(word) if word.segments.is_empty() => Err("it has no segments".to_owned()),
        Ok(word) => Ok(word),
        Err(error) if error.kind == Kind::UnknownWord => {
            *misses += 1;
            let near = if *misses <= SUGGESTED_MISSES { corpus.suggest(query) } else { Vec::new() };
            let hint =
                near.first().map_or(String::new(), |word| format!("did you mean {word}? Or "));
            Err(format!("not found in the corpus; {hint}give its IPA between slashes"))
        }
        Err(error) => Err(error.message),
    }
}

fn row_of_word(corpus: &Corpus, label: &str, word: &Word, measures: Measures) -> MeasuresRow {
    let spelling = word.spelling.as_deref().unwrap_or(label);
    let measures = Measures { ipa: word.segments.concat(), ..measures };
    let mut notes = word.warnings.clone();
    notes.extend(corpus.foreign_sounds(word));
    MeasuresRow {
        word: label.to_owned(),
        note: notes.join("; "),
        ..row(corpus, spelling, word.node, measures)
    }
}
