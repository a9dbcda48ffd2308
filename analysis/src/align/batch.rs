//! A whole file of pairs, aligned.

use super::pair_reader::PairReader;
use crate::{
    Error, Result,
    analysis::{Context, Sink},
    corpus::Corpus,
    memory::Memory,
    read::{
        pair_table::PairOptions,
        preview::{PREVIEWED, excerpt, previewed},
    },
    search::footprint,
    write::AlignedPair,
};
use paronym_core::{
    Scoring, ScoringOptions, Units,
    align::TieOrder,
    gold::{PairFile, WordPair},
    ipa, limits,
    wire::FilePreview,
};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

const PAIRS_AT_A_TIME: usize = 1024;
const PREVIEWED_WARNINGS: usize = 20;

/// How a file of pairs is read and aligned.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct AlignBatchOptions {
    /// Guess the sounds of a spelling that the corpus lacks.
    pub guess: bool,
    /// What is aligned.
    pub units: Units,
    /// The order in which tied steps are preferred.
    #[schema(value_type = String)]
    pub ties: TieOrder,
    /// Corrections to how a table of pairs is read.
    #[serde(flatten)]
    pub table: PairOptions,
    /// How a pair is scored.
    #[serde(flatten)]
    pub scoring: ScoringOptions,
}

/// The pairs of a file, ready to be aligned.
pub struct BatchAlignment {
    pub(super) file: PairFile,
    pub(super) scoring: Scoring,
    pub(super) ties: TieOrder,
}

impl BatchAlignment {
    /// Reads the text of a file. Spellings are looked up in `corpus`, and the second of each pair
    /// in `against` if that is given. Words with no corpus are IPA, and are segmented by `plain`.
    pub fn new(
        text: &str,
        corpus: Option<&Corpus>,
        against: Option<&Corpus>,
        plain: &ipa::Options,
        options: &AlignBatchOptions,
        memory: &Memory,
    ) -> Result<Self> {
        Self::read(text, [corpus, against], plain, options, memory, &mut FilePreview::default())
    }

    /// How [`Self::new`] would read a file. A row has the line, the label, and each word as it is
    /// written and in segments.
    pub fn preview(
        text: &str,
        corpus: Option<&Corpus>,
        against: Option<&Corpus>,
        plain: &ipa::Options,
        options: &AlignBatchOptions,
        memory: &Memory,
    ) -> Result<FilePreview> {
        let cells = |pair: &WordPair| {
            let mut cells = vec![pair.line.to_string(), excerpt(&pair.label)];
            for (written, segments) in pair.written.iter().zip(&pair.words) {
                cells.extend([excerpt(written), excerpt(&segments.join(" · "))]);
            }
            cells
        };
        previewed(|preview| {
            let file = Self::read(text, [corpus, against], plain, options, memory, preview)?.file;
            preview.count = file.pairs.len();
            preview.rows = file.pairs.iter().take(PREVIEWED).map(cells).collect();
            preview.warnings = file.warnings.into_iter().take(PREVIEWED_WARNINGS).collect();
            Ok(())
        })
    }

    fn read(
        text: &str,
        [corpus, against]: [Option<&Corpus>; 2],
        plain: &ipa::Options,
        options: &AlignBatchOptions,
        memory: &Memory,
        preview: &mut FilePreview,
    ) -> Result<Self> {
        let scoring = footprint::read_scoring(&options.scoring, memory)?.in_units(options.units);
        let segmenting = corpus.or(against).map_or(plain, Corpus::typed_options);
        let mut segmenting = segmenting.for_scoring(scoring.secondary);
        segmenting.segmented = options.table.batch_segmented.or(segmenting.segmented);

        let reader = PairReader {
            units: options.units,
            corpora: [corpus, against.or(corpus)],
            guess: options.guess,
            segmenting,
            table: options.table.clone(),
            memory: memory.clone(),
        };
        Ok(Self { file: reader.read(text, preview)?, scoring, ties: options.ties })
    }

    /// Aligns the pairs, in the order of the file.
    pub fn run<'a>(&'a self, context: Context, sink: &mut Sink<AlignedPair<'a>>) -> Result<()> {
        let Context { engine, monitor, memory } = context;
        let _working = memory.claim(self.working_bytes(engine.threads()), "the alignments")?;
        monitor.begin(0, self.file.pairs.len() as u64);

        for pairs in self.file.pairs.chunks(PAIRS_AT_A_TIME) {
            let aligned = pairs.par_iter().map(|pair| {
                monitor.check()?;
                self.align(pair)
            });
            sink(engine.install(|| aligned.collect::<Result<_>>())?)?;
            monitor.advance(pairs.len() as u64);
        }
        Ok(())
    }

    fn align<'a>(&self, pair: &'a WordPair) -> Result<AlignedPair<'a>> {
        let comparison = pair.compare(&self.scoring).map_err(Error::input)?;
        Ok(AlignedPair {
            pair,
            path: comparison.preferred(self.ties),
            score: comparison.matrix.score(),
            similarity: comparison.similarity,
        })
    }

    /// The memory for aligning the longest pair on every thread, and for a piece of the file.
    fn working_bytes(&self, threads: usize) -> usize {
        let words = || self.file.pairs.iter().flat_map(|pair| &pair.words);
        let longest = words().map(Vec::len).max().unwrap_or(0).min(limits::SEGMENTS);
        let aligning =
            footprint::matrix(longest, longest) + footprint::model(&self.scoring, 2 * longest);

        let text_bytes = |word: &Vec<String>| word.iter().map(|segment| segment.len() + 2).sum();
        let longest_text = words().map(text_bytes).max().unwrap_or(0);
        let writing = PAIRS_AT_A_TIME.min(self.file.pairs.len()) * 8 * longest_text;
        threads * aligning + writing
    }
}
