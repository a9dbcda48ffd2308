//! The words of a file of pairs as segments, whether it has IPA, spellings or plain text.

use crate::{
    Error, Kind, Result,
    corpus::{Corpus, Word},
    memory::{Memory, STRING},
    pronounce::WordReader,
    read::{
        Table,
        pair_table::{self, Content, PairOptions},
    },
};
use indexmap::IndexSet;
use paronym_core::{
    Units,
    gold::{self, PairFile},
    ipa,
    wire::{FilePreview, WordSource},
};
use std::cell::RefCell;

/// Reads a table of pairs, a `.psq` file or a `.psa` file, whose words are all IPA.
pub fn read_transcribed_pairs(text: &str) -> Result<PairFile> {
    PairReader::default().read(text, &mut FilePreview::default())
}

/// Words are IPA, unless the units or a corpus make them something else.
#[derive(Default)]
pub struct PairReader<'a> {
    pub units: Units,
    /// For the first word of each pair, and for the second.
    pub corpora: [Option<&'a Corpus>; 2],
    pub guess: bool,
    pub segmenting: ipa::Options,
    pub table: PairOptions,
    pub memory: Memory,
}

impl PairReader<'_> {
    /// `preview` gets the file's layout as soon as that is known.
    pub fn read(&self, text: &str, preview: &mut FilePreview) -> Result<PairFile> {
        self.make_room(text)?;

        // The parser keeps only the message of a failed look-up, so its error is kept here.
        let refusal = RefCell::new(None);
        let word_notes = RefCell::new(IndexSet::new());
        let look_up = |word: &str, corpus| {
            let found = self.segments(word, corpus, &mut word_notes.borrow_mut())?;
            Some(found.map_err(|error| refusal.borrow_mut().insert(error).message.clone()))
        };
        let look_ups: [gold::Lookup; 2] =
            [&|word| look_up(word, self.corpora[0]), &|word| look_up(word, self.corpora[1])];

        let mut notes = Vec::new();
        let parsed = match self.table_of(text)? {
            None => {
                preview.format = "LingPy's pairs".to_owned();
                gold::parse_sides(text, gold::Format::detect("", text), &self.segmenting, look_ups)
            }
            Some(table) => {
                let content = if self.are_sounds() { Content::Sounds } else { Content::Spellings };
                let (rows, assumed) = pair_table::read(&table, &self.table, content, preview)?;
                notes = assumed;
                let cells =
                    rows.iter().map(|(line, cells)| (*line, cells.each_ref().map(String::as_str)));
                gold::parse_rows(cells, &self.segmenting, look_ups)
            }
        };
        let mut file = parsed.map_err(|error| match refusal.take() {
            Some(refusal) if matches!(refusal.kind, Kind::TooLarge | Kind::Overloaded) => refusal,
            _ => Error::input(error),
        })?;

        notes.extend(word_notes.take());
        if self.are_sounds() && could_be_spellings(&file) {
            notes.push("the words are read as IPA; to look spellings up, name a corpus".into());
        }
        file.warnings.splice(..0, notes);
        Ok(file)
    }

    fn are_sounds(&self) -> bool {
        self.units == Units::Ipa && self.corpora.iter().all(Option::is_none)
    }

    fn make_room(&self, text: &str) -> Result<()> {
        /// A pair's own fields and its warnings, with its row on the way there.
        const FOR_A_LINE: usize = 1200;
        /// Each byte may be a segment.
        const FOR_A_BYTE: usize = STRING + 16;

        let lines = memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).count() + 1;
        self.memory.take(FOR_A_LINE * lines + FOR_A_BYTE * text.len(), "the pairs")
    }

    /// The text as a table, unless it is LingPy's `.psa` or `.psq`.
    fn table_of(&self, text: &str) -> Result<Option<Table>> {
        let table = pair_table::cut(text, &self.table)?;
        let is_table =
            gold::Format::detect("", text) == gold::Format::Tsv || pair_table::has_header(&table);
        Ok(is_table.then_some(table))
    }

    /// The segments of a word, or `None` if it is IPA that the parser is to segment itself.
    fn segments(
        &self,
        word: &str,
        corpus: Option<&Corpus>,
        notes: &mut IndexSet<String>,
    ) -> Option<Result<Vec<String>>> {
        if self.units != Units::Ipa {
            return Some(Ok(self.units.split(word)));
        }
        let corpus = corpus.filter(|_| self.guess || !ipa::is_transcription(word))?;
        let word = restore_truth_value(corpus, word, notes);
        Some(self.look_up(corpus, word, notes))
    }

    fn look_up(
        &self,
        corpus: &Corpus,
        text: &str,
        notes: &mut IndexSet<String>,
    ) -> Result<Vec<String>> {
        let reader = WordReader::new(corpus, &self.memory).guessing(self.guess).with_ways(1);
        let reader = reader.keeping_breaks(self.segmenting.keep_breaks);
        let found = match ipa::is_transcription(text) {
            true => reader.typed(Word::transcribed(text, &self.segmenting)?),
            false => reader.read(text)?,
        };

        // A spelling of one letter may have a thousand segments.
        let texts = found.word.segments.iter().chain(&found.word.warnings);
        self.memory.take(texts.map(|text| STRING + text.len()).sum(), "the pairs")?;
        if found.source != WordSource::Lexicon {
            notes.extend(found.word.warnings);
        }
        Ok(found.word.segments)
    }
}

/// The word that a spreadsheet turned into this cell, or else the cell itself.
fn restore_truth_value<'a>(
    corpus: &Corpus,
    cell: &'a str,
    notes: &mut IndexSet<String>,
) -> &'a str {
    let Some(word) = corpus.truth_word(cell).filter(|word| !word.eq_ignore_ascii_case(cell)) else {
        return cell;
    };
    notes.insert(format!(
        "{cell} is read as “{word}”, a word that a spreadsheet turns into a truth value"
    ));
    word
}

/// Whether the file has only the letters of Western European spellings.
fn could_be_spellings(file: &PairFile) -> bool {
    let words = file.pairs.iter().flat_map(|pair| &pair.written);
    words.flat_map(|word| word.chars()).all(|letter| letter.is_alphabetic() && letter < 'ā')
}
