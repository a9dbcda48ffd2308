//! Many references and hypotheses at once: a batch of `R` and `H` lines, or two transcripts.

use super::Ruler;
use crate::{Error, Result, memory::Memory};
use paronym_core::{
    distance::{Batch, Counts, IdPlace, Transcripts, has_utterance_ids, units_hint},
    export::tsv_line,
    wire::EditSummary,
};
use paronym_kernels::Monitor;
use rayon::prelude::*;
use serde::Serialize;

/// A line on its way from the text to the reply.
const FOR_A_LINE: usize = 300;

const COLUMNS: [&str; 8] = [
    "id",
    "distance",
    "substitutions",
    "insertions",
    "deletions",
    "matches",
    "reference",
    "hypothesis",
];

struct Comparison<'a> {
    line: usize,
    id: Option<&'a str>,
    reference: &'a str,
    hypothesis: &'a str,
}

/// What is to be compared.
pub struct Comparisons<'a> {
    pairs: Vec<Comparison<'a>>,
    /// Absent for transcripts.
    batch: Option<Batch<'a>>,
    warnings: Vec<String>,
}

/// `paronym_core::wire::DistanceBatchReply`, but for its copies: a reference is borrowed by all its hypotheses.
#[derive(Serialize)]
pub struct BatchReply<'a> {
    /// The batch with its distances, or for transcripts a table.
    pub text: String,
    hypotheses: Vec<Measured<'a>>,
    #[serde(flatten)]
    pub summary: EditSummary,
    pub warnings: Vec<String>,
}

#[derive(Serialize)]
struct Measured<'a> {
    line: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a str>,
    reference: &'a str,
    hypothesis: &'a str,
    distance: u64,
    #[serde(flatten)]
    summary: EditSummary,
}

fn make_room(text: &str, memory: &Memory) -> Result<()> {
    let filled_lines = text.split(['\n', '\r']).filter(|line| !line.is_empty()).count();
    memory.take(FOR_A_LINE * filled_lines + 4 * text.len(), "the lines")
}

impl<'a> Comparisons<'a> {
    pub fn of_batch(text: &'a str, memory: &Memory) -> Result<Self> {
        make_room(text, memory)?;
        let batch = Batch::parse(text).map_err(|error| match has_utterance_ids([text; 2]) {
            true => Error::input(format!("{error}, or compare two transcripts (--transcripts)")),
            false => Error::input(error),
        })?;
        if batch.hypotheses().is_empty() {
            return Err(Error::input(
                "there is no H line; give a line “R reference”, then lines “H hypothesis”",
            ));
        }
        let lines = batch.hypotheses().iter();
        let pairs = lines.map(|line| Comparison {
            line: line.line,
            id: None,
            reference: line.reference,
            hypothesis: line.text,
        });
        Ok(Self { pairs: pairs.collect(), batch: Some(batch), warnings: Vec::new() })
    }

    pub fn of_transcripts(
        texts: [&'a str; 2],
        ids: Option<IdPlace>,
        memory: &Memory,
    ) -> Result<Self> {
        texts.iter().try_for_each(|text| make_room(text, memory))?;
        let transcripts = Transcripts::pair(texts[0], texts[1], ids).map_err(Error::input)?;
        let pairs = transcripts.utterances.iter().map(|utterance| Comparison {
            line: utterance.line,
            id: utterance.id,
            reference: utterance.reference,
            hypothesis: utterance.hypothesis,
        });
        Ok(Self { pairs: pairs.collect(), batch: None, warnings: transcripts.warnings })
    }

    /// The least length of the reply as JSON, which has the reference again for each hypothesis.
    pub fn reply_bytes(&self) -> usize {
        const FOR_THE_NUMBERS: usize = 130;
        self.pairs
            .iter()
            .map(|pair| FOR_THE_NUMBERS + pair.reference.len() + pair.hypothesis.len())
            .sum()
    }
}

impl Ruler<'_> {
    pub fn measure_all<'a>(
        &self,
        comparisons: Comparisons<'a>,
        monitor: &Monitor,
    ) -> Result<BatchReply<'a>> {
        let Comparisons { pairs, batch, mut warnings } = comparisons;
        // Bytes in a pair that is short enough for a table on every thread, and so needs no engine of its own.
        let short = if self.memory.room().is_some() { 1000 } else { 4000 };
        let measure = |&Comparison { line, id, reference, hypothesis }: &Comparison<'a>| {
            monitor.check()?;
            let _split =
                self.memory.claim(self.split_bytes(reference, hypothesis), "the texts' units")?;
            let edited = self.align(&self.options.split(reference, hypothesis), monitor)?;
            monitor.advance(1);
            Ok(Measured {
                line,
                id,
                reference,
                hypothesis,
                distance: self.cost(&edited),
                summary: edited.counts.into(),
            })
        };
        monitor.begin(0, pairs.len() as u64);
        let hypotheses: Vec<Measured> = match pairs
            .iter()
            .all(|pair| pair.reference.len() + pair.hypothesis.len() <= short)
        {
            true => self.engine.install(|| pairs.par_iter().map(measure).collect::<Result<_>>())?,
            false => pairs.iter().map(measure).collect::<Result<_>>()?,
        };
        let text = match batch {
            Some(batch) => {
                let mut distances = hypotheses.iter().map(|line| line.distance);
                batch.rewrite(|_| {
                    distances.next().ok_or_else(|| Error::internal("a line was not measured"))
                })?
            }
            None => {
                tsv_line(&COLUMNS)
                    + &hypotheses.iter().map(Measured::table_line).collect::<String>()
            }
        };
        warnings.extend(units_hint(
            self.units(),
            pairs.iter().flat_map(|pair| [pair.reference, pair.hypothesis]),
        ));
        let summary = hypotheses.iter().map(|line| line.summary.counts).sum::<Counts>().into();
        Ok(BatchReply { text, hypotheses, summary, warnings })
    }
}

impl Measured<'_> {
    /// An utterance with no id goes by its line.
    fn table_line(&self) -> String {
        let Counts { matches, substitutions, insertions, deletions } = self.summary.counts;
        let mut cells = vec![
            self.id.map_or_else(|| self.line.to_string(), str::to_owned),
            self.distance.to_string(),
        ];
        cells
            .extend([substitutions, insertions, deletions, matches].map(|count| count.to_string()));
        cells.extend([self.reference, self.hypothesis].map(str::to_owned));
        tsv_line(&cells)
    }
}
