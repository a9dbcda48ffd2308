//! What a user means by a word: a spelling of the corpus, or IPA segmented as the corpus is.

use super::Corpus;
use crate::{Error, Kind, Result, input::spreadsheet::TruthValue};
use paronym_core::{
    Symbol,
    ipa::{self, Multigraphs},
    limits,
    wire::Query,
};

/// In a message.
const LISTED_PRONUNCIATIONS: usize = 20;

#[derive(Clone, Debug, Default)]
pub struct Word {
    /// Absent if IPA was given.
    pub spelling: Option<String>,
    pub segments: Vec<String>,
    /// Absent for a made-up word.
    pub node: Option<usize>,
    /// The segment at which its last stressed syllable starts, where that is marked.
    pub stress: Option<usize>,
    /// The nodes of all the spelling's pronunciations.
    pub pronunciations: Vec<usize>,
    pub warnings: Vec<String>,
}

impl Word {
    /// The first variant of a transcription.
    pub fn transcribed(text: &str, options: &ipa::Options) -> Result<Self> {
        if text.len() > limits::WORD_BYTES {
            return Err(Error::input(format!(
                "the word is far over the limit of {} segments",
                limits::SEGMENTS
            )));
        }
        let segmented = ipa::segment(text, options);
        let shown: String = text.chars().take(40).collect();
        let mut warnings: Vec<String> = segmented
            .warnings
            .iter()
            .take(20)
            .map(|warning| format!("{shown}: {warning}"))
            .collect();
        if segmented.variants.len() > 1 {
            warnings.push(format!(
                "{shown} has {} variants; the first is used",
                segmented.variants.len()
            ));
        }
        let segments = segmented.into_first();
        if segments.len() > limits::SEGMENTS {
            let (count, most) = (segments.len(), limits::SEGMENTS);
            return Err(Error::input(format!(
                "the word has {count} segments, and the limit is {most}"
            )));
        }
        let stressed =
            ipa::segment(text, &ipa::Options { keep_stress: true, ..options.clone() }).into_first();
        let last_mark =
            stressed.iter().rposition(|segment| segment.starts_with(ipa::marks::is_stress));
        let stress = last_mark.map(|at| segments.len().saturating_sub(stressed.len() - at - 1));
        Ok(Self { segments, stress, warnings, ..Self::default() })
    }

    /// The spelling, or else the IPA between slashes.
    pub fn label(&self) -> String {
        self.spelling.clone().unwrap_or_else(|| format!("/{}/", self.segments.concat()))
    }

    pub fn view(&self, corpus: &Corpus) -> Query {
        Query {
            word: self.spelling.clone(),
            ipa: self.segments.concat(),
            segments: self.segments.clone(),
            node: self.node.map(|node| corpus.view(node)),
            pronunciations: self.pronunciations.iter().map(|&node| corpus.ipa(node)).collect(),
            warnings: self.warnings.clone(),
        }
    }
}

impl Corpus {
    pub fn word(&self, text: &str) -> Result<Word> {
        self.pronounced(text, None)
    }

    /// `choice` counts a spelling's pronunciations from 1. Without it the first is taken.
    pub fn pronounced(&self, text: &str, choice: Option<usize>) -> Result<Word> {
        self.choose(text, choice).map_err(|error| {
            if error.kind == Kind::UnknownWord { self.unknown(text) } else { error }
        })
    }

    /// As [`Self::word`], but it spends no time on suggestions.
    pub fn find(&self, text: &str) -> Result<Word> {
        self.choose(text, None)
    }

    fn choose(&self, text: &str, choice: Option<usize>) -> Result<Word> {
        let Some((spelling, nodes)) =
            self.look_up(text).filter(|_| !text.trim_start().starts_with('/'))
        else {
            return if ipa::is_transcription(text) {
                self.transcribed(text)
            } else {
                Err(Error::new(Kind::UnknownWord, "not found"))
            };
        };
        let listed = |nodes: &[usize]| {
            let first = nodes
                .iter()
                .take(LISTED_PRONUNCIATIONS)
                .map(|&node| format!("/{:.100}/", self.ipa(node)));
            first
                .chain((nodes.len() > LISTED_PRONUNCIATIONS).then(|| "…".into()))
                .collect::<Vec<_>>()
                .join(", ")
        };
        let node = *nodes.get(choice.unwrap_or(1).wrapping_sub(1)).ok_or_else(|| {
            Error::usage(format!(
                "the pronunciation of “{spelling}” is a number from 1 to {}: {}",
                nodes.len(),
                listed(&nodes)
            ))
        })?;
        let others = || {
            format!(
                "“{spelling}” is taken as {}; it is also {}",
                listed(&nodes[..1]),
                listed(&nodes[1..])
            )
        };
        Ok(Word {
            spelling: Some(spelling.to_owned()),
            segments: self.segments(node).map(str::to_owned).collect(),
            node: Some(node),
            stress: self.stress(node),
            warnings: (nodes.len() > 1 && choice.is_none()).then(others).into_iter().collect(),
            pronunciations: nodes,
        })
    }

    fn transcribed(&self, text: &str) -> Result<Word> {
        let mut word = Word::transcribed(text, self.typed_options())?;
        let symbols: Option<Vec<Symbol>> =
            word.segments.iter().map(|segment| self.alphabet.symbol(segment)).collect();
        word.node = symbols.and_then(|symbols| self.sequences.find(&symbols));
        word.stress = word.stress.or(word.node.and_then(|node| self.stress(node)));
        Ok(word)
    }

    /// The word of this corpus that a spreadsheet turned into a cell such as `TRUE` or `FAUX`.
    pub(crate) fn truth_word(&self, cell: &str) -> Option<&'static str> {
        let frequency =
            |word: &str| Some(self.look_up(word)?.1.iter().map(|&node| self.frequency(node)).sum());
        TruthValue::of(cell)?.commonest(frequency)
    }

    /// A warning if the word has segments that this corpus lacks, such as r where it writes ɹ.
    pub fn foreign_sounds(&self, word: &Word) -> Option<String> {
        let foreign =
            word.segments.iter().filter(|segment| self.alphabet.symbol(segment).is_none());
        let foreign: Vec<&str> =
            foreign.map(String::as_str).collect::<indexmap::IndexSet<_>>().into_iter().collect();
        (!foreign.is_empty()).then(|| format!("no word of this corpus has {}", foreign.join(", ")))
    }

    fn unknown(&self, text: &str) -> Error {
        if text.trim().is_empty() {
            return Error::usage("the word is empty; give a spelling, or IPA between slashes");
        }
        let (suggestions, shown) = (self.suggest(text), text.chars().take(60).collect::<String>());
        let hint = match suggestions.is_empty() {
            true => "Give".to_owned(),
            false => format!("Did you mean {}? Or give", suggestions.join(", ")),
        };
        let message = format!(
            "“{shown}” is not in {}. {hint} its sounds in IPA between slashes, as in /pɥisɑ̃/",
            self.name()
        );
        Error { suggestions, ..Error::new(Kind::UnknownWord, message) }
    }

    /// Segments typed IPA as the corpus is segmented.
    pub fn typed_options(&self) -> &ipa::Options {
        self.typed_options.get_or_init(|| {
            let mut options = ipa::Options { segmented: None, ..self.file_options.clone() };
            if self.file_options.segmented == Some(true) {
                options.multigraphs = self.ready_made_multigraphs();
            }
            options
        })
    }

    /// The ready-made segments of several letters, except those that are more often written apart.
    fn ready_made_multigraphs(&self) -> Multigraphs {
        let mut counts = vec![0_usize; self.alphabet.segments().len()];
        let mut neighbours: foldhash::HashMap<&[Symbol], usize> = foldhash::HashMap::default();
        for sequence in self.sequences.iter().take(100_000) {
            sequence.iter().for_each(|&symbol| counts[usize::from(symbol)] += 1);
            sequence.windows(2).for_each(|pair| *neighbours.entry(pair).or_default() += 1);
        }
        let plain =
            ipa::Options { multigraphs: Multigraphs::of_segments([]), ..Default::default() };
        let is_multigraph = |(segment, count): &(&String, usize)| {
            let letters = ipa::segment(&segment.replace(ipa::marks::TIE, ""), &plain).into_first();
            let apart: Option<Vec<Symbol>> =
                letters.iter().map(|letter| self.alphabet.symbol(letter)).collect();
            letters.len() > 1
                && apart.and_then(|apart| neighbours.get(&apart[..]).copied()).unwrap_or(0)
                    <= *count
        };
        let joined = self.alphabet.segments().iter().zip(counts).filter(is_multigraph);
        Multigraphs::of_segments(joined.map(|(segment, _)| segment.as_str()))
    }
}
