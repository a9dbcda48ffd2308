//! The rows for a user's list. A word that cannot be measured keeps its row, with a note of why.

use super::measurer::{Measurer, row};
use crate::{
    Kind, Result,
    corpus::{Corpus, Word},
    pronounce::WordReader,
    read::word_list::Item,
};
use paronym_core::wire::{Measures, MeasuresRow};

/// Near spellings and a guess take some milliseconds, which a long list of misses cannot spare.
const SUGGESTED_MISSES: usize = 200;

pub fn rows_of_list(
    corpus: &Corpus,
    reader: WordReader,
    items: &[Item],
    measurer: &mut Measurer,
) -> Result<Vec<MeasuresRow>> {
    let mut misses = 0;
    let mut words = Vec::with_capacity(items.len());
    for item in items {
        let word = match &item.query {
            Ok(query) => look_up(reader, query, &mut misses)?,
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

/// The word, or the note for its row. It fails only if no word could be read.
fn look_up(reader: WordReader, query: &str, misses: &mut usize) -> Result<Result<Word, String>> {
    match reader.suggesting(*misses < SUGGESTED_MISSES).read(query) {
        Ok(found) if found.word.segments.is_empty() => Ok(Err("it has no segments".to_owned())),
        Ok(found) => Ok(Ok(found.word)),
        Err(error) if error.kind == Kind::UnknownWord => {
            *misses += 1;
            Ok(Err(format!("not found: {error}")))
        }
        Err(error) if matches!(error.kind, Kind::Cancelled | Kind::Overloaded) => Err(error),
        Err(error) => Ok(Err(error.message)),
    }
}

fn row_of_word(corpus: &Corpus, label: &str, word: &Word, measures: Measures) -> MeasuresRow {
    let spelling = word.spelling.as_deref().unwrap_or(label);
    let frequency = frequency_outside(corpus, word).unwrap_or(measures.frequency);
    let measures = Measures { ipa: word.segments.concat(), frequency, ..measures };
    let mut notes = word.warnings.clone();
    notes.extend(corpus.foreign_sounds(word));
    if corpus.leaves_out(word) {
        notes.push("it is itself not among the words that are counted".into());
    }
    MeasuresRow {
        word: label.to_owned(),
        note: notes.join("; "),
        ..row(corpus, spelling, word.node, measures)
    }
}

/// The frequency of a word that a narrowed corpus has left out, as the whole corpus gives it.
fn frequency_outside(corpus: &Corpus, word: &Word) -> Option<f64> {
    let whole = corpus.whole();
    let spelling = word.spelling.as_deref().filter(|spelling| corpus.look_up(spelling).is_none());
    let node = match spelling.and_then(|spelling| whole.look_up(spelling)) {
        Some((_, nodes)) => nodes.first().copied(),
        None if word.node.is_none() => whole.placed(word.clone()).node,
        None => None,
    };
    node.map(|node| whole.frequency(node))
}
