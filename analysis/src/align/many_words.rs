//! Any number of words aligned at once.

use super::options::{DEFAULT_CORPUS, is_spelling};
use crate::{
    Error, Kind, Result,
    corpus::{Corpus, Learning, Word},
    memory::{Memory, STRING},
    pronounce::WordReader,
    read::{
        named_words::{self, Form, NamedWord, NamedWords},
        word_list::ListOptions,
    },
    search::footprint,
};
use indexmap::IndexSet;
use paronym_core::{
    Scoring, ScoringOptions, Units, ipa,
    multialign::{self, MsaFile},
    wire::MultialignReply,
};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// Words to align with each other. The scoring is `cognate` with `secondary` unless a scheme is
/// named.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct MultialignOptions {
    /// Spellings or phrases, or IPA between slashes. With no `corpus`, the slashes may be left out
    /// of all if any is plainly IPA.
    #[serde(default)]
    pub words: Vec<String>,
    /// In place of `words`, the text of an `.msa` file, or of a table with a column of IPA.
    pub table: Option<String>,
    /// The id of the corpus in which spellings are looked up; for `words` it is `fr` unless given.
    pub corpus: Option<String>,
    /// Guesses the sounds of a spelling that the corpus lacks.
    #[serde(default)]
    pub guess: bool,
    /// What is aligned: IPA segments unless given, or characters, or words.
    pub units: Option<Units>,
    /// Corrections to how the table is read.
    #[serde(flatten)]
    pub list: ListOptions,
    /// How segments and gaps are scored.
    #[serde(flatten)]
    pub scoring: ScoringOptions,
}

impl MultialignOptions {
    /// The name of the corpus that words are looked up in or segmented as, if any.
    pub fn corpus(&self) -> Option<&str> {
        let bare = || self.words.iter().filter(|word| is_spelling(word));
        let has_spellings = bare().count() > 0 && !bare().any(|word| named_words::is_ipa(word));
        let name = self.corpus.as_deref().or(has_spellings.then_some(DEFAULT_CORPUS));
        name.filter(|_| self.units.unwrap_or_default() == Units::Ipa)
    }
}

/// One alignment of many words.
#[non_exhaustive]
pub struct ManyAligned {
    /// The rows with their names. A word that has no name goes by its text.
    pub file: MsaFile,
    /// Guesses, unknown symbols, rows that were left out, and the like.
    pub warnings: Vec<String>,
}

impl ManyAligned {
    /// `corpus` is the one that [`MultialignOptions::corpus`] names. With none, IPA is segmented by
    /// `plain`.
    pub fn new(
        options: &MultialignOptions,
        corpus: Option<&Corpus>,
        plain: &ipa::Options,
        learning: Learning,
    ) -> Result<Self> {
        let memory = learning.memory;
        let units = options.units.unwrap_or_default();
        let settings = multialign::with_defaults(options.scoring.clone());
        let scoring = footprint::read_scoring(&settings, memory)?.in_units(units);

        // Breaks are kept under any scoring, so that each row is the word as it was given.
        let segmenter = Segmenter {
            units,
            options: corpus.map_or(plain, Corpus::typed_options).for_scoring(true),
            reader: corpus.map(|corpus| {
                WordReader::new(corpus, learning).guessing(options.guess).keeping_breaks(true)
            }),
        };
        let given = given_words(options, units == Units::Ipa && corpus.is_none(), memory)?;
        let mut warnings: IndexSet<String> = given.notes.into_iter().collect();
        let mut names = Vec::new();
        let mut words = Vec::new();
        let mut first_refusal = None;
        for (number, NamedWord { line, name, form }) in (1..).zip(given.words) {
            match (segmenter.word(form), line) {
                (Ok(word), _) => {
                    let texts = word.segments.iter().chain(&word.warnings).chain([&name]);
                    memory.take(texts.map(|text| 3 * (STRING + text.len())).sum(), "the words")?;
                    warnings.extend(word.warnings);
                    names.push(name);
                    words.push(word.segments);
                }
                (Err(error), Some(line))
                    if matches!(error.kind, Kind::Input | Kind::UnknownWord) =>
                {
                    warnings.insert(format!("line {line} skipped: {error}"));
                    first_refusal.get_or_insert(error.at(format!("line {line}")));
                }
                (Err(error), _) => return Err(error.at(format!("word {number}"))),
            }
        }
        if words.is_empty() {
            return Err(first_refusal.unwrap_or(Error::input("there are no words to align")));
        }

        make_room(&words, &scoring, memory)?;
        let alignment = multialign::align(&words, &scoring)?;
        let mut file = MsaFile::new(names, alignment);
        file.title = given.title;
        file.label = given.label;
        Ok(Self { file, warnings: warnings.into_iter().collect() })
    }

    /// As the route and `--json` give it.
    pub fn into_reply(self) -> MultialignReply {
        MultialignReply::new(self.file, self.warnings)
    }
}

fn given_words(
    options: &MultialignOptions,
    are_sounds: bool,
    memory: &Memory,
) -> Result<NamedWords> {
    match (&options.table, &options.words[..]) {
        (Some(text), []) => named_words::read(text, &options.list, are_sounds, memory),
        (None, [_, ..]) => Ok(NamedWords::typed(&options.words, are_sounds)),
        (None, []) => Err(Error::usage("give some words, or a table of them, to align")),
        (Some(_), _) => Err(Error::usage("give either words or a table, and not both")),
    }
}

/// Turns a word, however it was given, into its segments.
struct Segmenter<'a> {
    units: Units,
    options: ipa::Options,
    reader: Option<WordReader<'a>>,
}

impl Segmenter<'_> {
    fn word(&self, form: Form) -> Result<Word> {
        let of_segments = |segments| Word { segments, ..Word::default() };
        let word = match (form, &self.reader) {
            (Form::Unreadable(reason), _) => return Err(Error::input(reason)),
            (Form::Segments(segments), _) => of_segments(segments),
            (Form::Text(text) | Form::Ipa(text), _) if self.units != Units::Ipa => {
                of_segments(self.units.split(&text))
            }
            (Form::Text(text), Some(reader)) if is_spelling(&text) => reader.read(&text)?.word,
            (Form::Text(text), Some(reader)) => {
                reader.typed(Word::transcribed(&text, &self.options)?).word
            }
            (Form::Text(text) | Form::Ipa(text), _) => Word::transcribed(&text, &self.options)?,
        };

        if word.segments.is_empty() {
            return Err(Error::input("the word has no segments"));
        }
        Ok(word)
    }
}

/// Sets aside the matrices of all the pairs, and the rows.
fn make_room(words: &[Vec<String>], scoring: &Scoring, memory: &Memory) -> Result<()> {
    let symbols = words.iter().flatten().collect::<IndexSet<_>>().len();
    let bytes = multialign::footprint(words, scoring.units)?;
    memory.take(bytes + footprint::model(scoring, symbols), "the alignment")
}
