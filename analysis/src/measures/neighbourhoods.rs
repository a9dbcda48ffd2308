//! Goes through the words or the nodes in batches.

use super::{listed::rows_of_list, measurer::Measurer, options::MeasuresOptions};
use crate::{
    Error, Result,
    analysis::{Analysis, Context, Sink},
    corpus::Corpus,
    memory::{Claim, Memory},
    pronounce::WordReader,
    read::word_list::{self, Item},
    search::{admitted, footprint},
    write::TableRow,
};
use paronym_core::{
    Scoring,
    export::counted,
    wire::{MeasuresRequest, MeasuresRow},
};
use serde_json::{Value, json};
use std::sync::Arc;

/// Words measured at a time. More fill the kernel's lanes with more alike words.
const BATCH: usize = 1 << 17;
/// Segments in a long word of a list.
const LONG_WORD: usize = 100;

impl TableRow for MeasuresRow {
    const COLUMNS: &[&str] = &MeasuresRow::COLUMNS;

    fn cells(&self) -> Vec<String> {
        MeasuresRow::cells(self)
    }
}

enum Subjects {
    Words(Vec<Item>),
    /// Those that pass the filter, whatever their density.
    Nodes(Vec<usize>),
}

/// Density, PLD20 and the other measures of each word's neighbourhood.
pub struct Neighbourhoods {
    corpus: Arc<Corpus>,
    /// Without the text of the list.
    options: MeasuresOptions,
    subjects: Subjects,
    notes: Vec<String>,
}

impl Analysis for Neighbourhoods {
    const NAME: &str = "measures";
    type Options = MeasuresOptions;
    type Row = MeasuresRow;
    type Summary = ();

    fn new(corpus: Arc<Corpus>, options: &MeasuresOptions, memory: &Memory) -> Result<Self> {
        let mut options = options.clone();
        let mut notes = Vec::new();
        let subjects = match options.words.take() {
            Some(_) if options.is_search() => {
                return Err(Error::usage("give either words, or ranges and a limit to search by"));
            }
            Some(text) => {
                let truth_word = |cell: &str| corpus.truth_word(cell);
                let list = word_list::read(&text, &options.list, &truth_word, memory)
                    .map_err(|error| error.at("the list of words"))?;
                notes = list.notes;
                Subjects::Words(list.items)
            }
            None => {
                let admitted = admitted(&corpus, &options.filter)?;
                let passes = |&node: &usize| admitted.as_ref().is_none_or(|all| all[node]);
                Subjects::Nodes((0..corpus.len()).filter(passes).collect())
            }
        };
        Ok(Self { corpus, options, subjects, notes })
    }

    fn run(&self, context: Context, sink: &mut Sink<MeasuresRow>) -> Result<()> {
        self.in_batches(context, |rows, _claim| sink(rows))
    }

    fn title(&self, corpus: &str) -> String {
        match &self.subjects {
            Subjects::Words(items) => {
                format!("Measures of {} in {corpus}", counted(items.len(), "word"))
            }
            Subjects::Nodes(_) => format!("Measures of {corpus}"),
        }
    }

    fn settings(&self, (): &()) -> Value {
        // The file's format has the fields of this type.
        let settings = MeasuresRequest {
            words_column: self.options.list.words_column.clone(),
            exclude_variants: self.options.exclude_variants,
            min_density: self.options.min_density,
            max_density: self.options.max_density,
            limit: self.options.limit,
            filter: self.options.filter.clone(),
            ..MeasuresRequest::default()
        };
        let mut settings = json!(settings);
        settings["guess"] = self.options.guess.into();
        settings["exclude_self"] = self.options.exclude_self.into();
        json!({"input": self.corpus.description(), "settings": settings, "warnings": self.notes})
    }

    fn notes(&self) -> Vec<String> {
        self.notes.clone()
    }
}

impl Neighbourhoods {
    /// At least as many as there will be rows.
    pub fn most_rows(&self) -> usize {
        match &self.subjects {
            Subjects::Words(items) => items.len(),
            Subjects::Nodes(nodes) => nodes.len().min(self.options.limit.unwrap_or(usize::MAX)),
        }
    }

    /// All the rows at once. Their memory stays set aside until the request ends.
    pub fn compute(&self, context: Context) -> Result<Vec<MeasuresRow>> {
        let mut all = Vec::new();
        self.in_batches(context, |rows, claim| {
            claim.keep();
            all.extend(rows);
            Ok(())
        })?;
        Ok(all)
    }

    /// Hands on each batch of rows with the memory that is set aside for it.
    fn in_batches(
        &self,
        context: Context,
        mut take: impl FnMut(Vec<MeasuresRow>, Claim) -> Result<()>,
    ) -> Result<()> {
        let _searching = context.memory.claim(self.search_bytes(context), "the search")?;
        // Each word is compared with the corpus twice.
        let begin =
            |words: usize| context.monitor.begin(0, 2 * words as u64 * self.corpus.len() as u64);
        let batch = if context.memory.is_limited() { BATCH / 4 } else { BATCH };

        match &self.subjects {
            Subjects::Words(items) => {
                let reader = self.reader(items, context)?;
                begin(items.len());
                for items in items.chunks(batch) {
                    let mut measurer = self.measurer(context)?;
                    let rows = rows_of_list(&self.corpus, reader, items, &mut measurer)?;
                    take(rows, measurer.into_claim())?;
                }
            }
            Subjects::Nodes(nodes) => {
                let nodes = self.within_density(nodes, context)?;
                begin(nodes.len());
                for nodes in nodes.chunks(batch) {
                    let mut measurer = self.measurer(context)?;
                    let rows = measurer.rows_of_nodes(nodes)?;
                    take(rows, measurer.into_claim())?;
                }
            }
        }
        Ok(())
    }

    /// Learning has a progress of its own, so it comes before the measuring.
    fn reader<'a>(&'a self, items: &[Item], context: Context<'a>) -> Result<WordReader<'a>> {
        let mut queries = items.iter().filter_map(|item| item.query.as_deref().ok());
        let waits = |query| WordReader::waits_for_guesser(&self.corpus, query);
        if self.options.guess && queries.any(waits) {
            self.corpus.prepare_guesser(context.into())?;
        }
        let reader = WordReader::new(&self.corpus, context.memory);
        Ok(reader.guessing(self.options.guess).with_ways(1))
    }

    fn measurer<'a>(&'a self, context: Context<'a>) -> Result<Measurer<'a>> {
        Measurer::new(&self.corpus, &self.options, context)
    }

    fn search_bytes(&self, context: Context) -> usize {
        let longest = match self.subjects {
            Subjects::Words(_) => LONG_WORD,
            Subjects::Nodes(_) => self.corpus.sequences().longest(),
        };
        let threads = context.engine.threads();
        footprint::search(&self.corpus, &Scoring::default(), longest, threads)
            + footprint::stripes(context.engine)
    }

    /// The first of the nodes whose density is in range, up to the limit.
    fn within_density(&self, nodes: &[usize], context: Context) -> Result<Vec<usize>> {
        let most = self.most_rows();
        if !self.options.has_density_range() {
            return Ok(nodes[..most].to_vec());
        }
        let MeasuresOptions { min_density, max_density, .. } = self.options;
        let range = min_density.unwrap_or(0)..=max_density.unwrap_or(usize::MAX);

        let mut found = Vec::new();
        for nodes in nodes.chunks(BATCH / 16) {
            let densities = self.measurer(context)?.densities(nodes)?;
            let in_range =
                nodes.iter().zip(densities).filter(|(_, density)| range.contains(density));
            found.extend(in_range.map(|(node, _)| node));
            if found.len() >= most {
                break;
            }
        }
        found.truncate(most);
        Ok(found)
    }
}
