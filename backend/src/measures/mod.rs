//! Neighbourhood measures of a list of words, of every node, or of the nodes within ranges.

mod meter;
pub mod word_list;

use crate::{
    Error, Kind, Result,
    corpus::{Corpus, Word},
    footprint,
    memory::{Claim, Memory},
    neighbours::admitted,
    outputs::{Outputs, RESULT},
    shards::Description,
    table_file::TableFile,
    task::{Library, Task},
};
use meter::Meter;
use paronym_core::{
    Scoring,
    export::counted,
    wire::{Measures, MeasuresRequest, MeasuresRow, NodeFilter},
};
use paronym_kernels::{Engine, Monitor};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::sync::Arc;
use word_list::{Item, ListOptions};

/// Words measured at a time. More fill the kernel's lanes with more alike words.
const BATCH: usize = 1 << 17;
/// Segments in a long word of a list.
const LONG_WORD: usize = 100;
/// Looking for near spellings takes a millisecond or so, which a long list of misses cannot spare.
const SUGGESTED_MISSES: usize = 200;

/// A request for measures, with the corrections to how its list is read.
#[derive(Clone, Debug, Default, Serialize, Deserialize, utoipa::ToSchema)]
pub struct MeasuresOptions {
    #[serde(flatten)]
    pub list: ListOptions,
    /// Last, since it refuses the fields that are left.
    #[serde(flatten)]
    pub request: MeasuresRequest,
}

enum Subjects {
    Words(Vec<Item>),
    /// Those that pass the filter, whatever their density.
    Nodes(Vec<usize>),
}

pub struct MeasuresTask {
    title: String,
    corpus: Arc<Corpus>,
    request: MeasuresRequest,
    subjects: Subjects,
    file: TableFile,
    notes: Vec<String>,
    memory: Memory,
}

impl MeasuresTask {
    pub fn new(options: &MeasuresOptions, library: &dyn Library) -> Result<Self> {
        let request = &options.request;
        let memory = library.memory();
        let mut notes = Vec::new();
        let name = request.corpus.as_deref().ok_or(Error::usage("missing field `corpus`"))?;
        let (file, corpus) = (TableFile::in_format(request.format)?, library.corpus(name)?);
        let is_search = request.filter != NodeFilter::default()
            || request.min_density.or(request.max_density).or(request.limit).is_some();
        let subjects = match &request.words {
            Some(_) if is_search => {
                return Err(Error::usage("give either words, or ranges and a limit to search by"));
            }
            Some(list) => {
                let list = word_list::read(
                    list,
                    request.words_column.as_deref(),
                    &options.list,
                    &corpus,
                    &memory,
                );
                let list = list.map_err(|error| error.at("the list of words"))?;
                notes = list.notes;
                Subjects::Words(list.items)
            }
            None => {
                let admitted = admitted(&corpus, &request.filter, &[])?;
                Subjects::Nodes(
                    (0..corpus.len())
                        .filter(|&node| admitted.as_ref().is_none_or(|admitted| admitted[node]))
                        .collect(),
                )
            }
        };
        let of_what = if let Subjects::Words(items) = &subjects {
            counted(items.len(), "word") + " in "
        } else {
            String::new()
        };
        Ok(Self {
            title: format!("Measures of {of_what}{}", library.title(name)),
            corpus,
            request: MeasuresRequest { corpus: None, words: None, ..request.clone() },
            subjects,
            file,
            notes,
            memory,
        })
    }

    /// At least as many as there will be rows.
    pub fn most_rows(&self) -> usize {
        match &self.subjects {
            Subjects::Words(items) => items.len(),
            Subjects::Nodes(nodes) => nodes.len().min(self.request.limit.unwrap_or(usize::MAX)),
        }
    }

    /// Hands on the rows in order, a batch at a time, with the memory that is set aside for them.
    pub fn compute(
        &self,
        engine: &Engine,
        monitor: &Monitor,
        mut take: impl FnMut(Vec<MeasuresRow>, Claim) -> Result<()>,
    ) -> Result<()> {
        let exclude_variants = self.request.exclude_variants;
        let longest = if let Subjects::Words(_) = self.subjects {
            LONG_WORD
        } else {
            self.corpus.sequences().longest()
        };
        let searching =
            footprint::search(&self.corpus, &Scoring::default(), longest, engine.threads());
        let _searching = self.memory.claim(searching, "the search")?;
        let meter = || Meter::new(&self.corpus, exclude_variants, engine, monitor, &self.memory);
        let begin = |words: usize| monitor.begin(0, 2 * words as u64 * self.corpus.len() as u64);
        // A server has less room than a command.
        let batch = if self.memory.room().is_some() { BATCH / 4 } else { BATCH };
        match &self.subjects {
            Subjects::Words(items) => {
                begin(items.len());
                items.chunks(batch).try_for_each(|items| {
                    let mut meter = meter()?;
                    take(self.word_rows(&mut meter, items)?, meter.into_claim())
                })
            }
            Subjects::Nodes(nodes) => {
                let nodes = self.within_density(meter, nodes)?;
                begin(nodes.len());
                nodes.chunks(batch).try_for_each(|nodes| {
                    let mut meter = meter()?;
                    let batch = meter.batch_of_nodes(nodes)?;
                    let measured = nodes.par_iter().zip(meter.measure(&batch)?);
                    let row = |(&node, measures)| {
                        self.row(
                            self.corpus.label(node),
                            Some(node),
                            self.corpus.ipa(node),
                            measures,
                        )
                    };
                    take(engine.install(|| measured.map(row).collect()), meter.into_claim())
                })
            }
        }
    }

    /// The first of the nodes whose density is in range, up to the limit.
    fn within_density<'a>(
        &self,
        meter: impl Fn() -> Result<Meter<'a>>,
        nodes: &[usize],
    ) -> Result<Vec<usize>> {
        let (MeasuresRequest { min_density, max_density, .. }, most) =
            (&self.request, self.most_rows());
        if min_density.or(*max_density).is_none() {
            return Ok(nodes[..most].to_vec());
        }
        let (range, mut found) =
            (min_density.unwrap_or(0)..=max_density.unwrap_or(usize::MAX), Vec::new());
        for nodes in nodes.chunks(BATCH / 16) {
            let mut meter = meter()?;
            let batch = meter.batch_of_nodes(nodes)?;
            let rows = meter.neighbours(&batch)?;
            found.extend(
                nodes
                    .iter()
                    .zip(rows)
                    .filter(|(_, row)| range.contains(&row.len()))
                    .map(|(node, _)| node),
            );
            if found.len() >= most {
                break;
            }
        }
        found.truncate(most);
        Ok(found)
    }

    fn word_rows(&self, meter: &mut Meter, items: &[Item]) -> Result<Vec<MeasuresRow>> {
        let mut misses = 0;
        let mut look_up = |query: &String| match self.corpus.find(query) {
            Ok(word) if word.segments.is_empty() => Err("it has no segments".to_owned()),
            Ok(word) => Ok(word),
            Err(error) if error.kind == Kind::UnknownWord => {
                misses += 1;
                let near = if misses <= SUGGESTED_MISSES {
                    self.corpus.suggest(query)
                } else {
                    Vec::new()
                };
                let hint =
                    near.first().map_or(String::new(), |word| format!("did you mean {word}? Or "));
                Err(format!("not found in the corpus; {hint}give its IPA between slashes"))
            }
            Err(error) => Err(error.message),
        };
        let mut words: Vec<Result<Word, String>> = Vec::with_capacity(items.len());
        for item in items {
            let word = item.query.as_ref().map_err(String::clone).and_then(&mut look_up);
            meter.make_room_for(&item.label, word.as_ref().ok())?;
            words.push(word);
        }
        let batch = meter.batch_of_words(&words.iter().flatten().collect::<Vec<_>>())?;
        let mut measured = meter.measure(&batch)?.into_iter();
        let row = |(item, word): (&Item, Result<Word, String>)| match word {
            Err(note) => MeasuresRow { word: item.label.clone(), measures: None, note },
            Ok(word) => {
                let spelling = word.spelling.as_ref().unwrap_or(&item.label);
                let row = self.row(
                    spelling,
                    word.node,
                    word.segments.concat(),
                    measured.next().unwrap_or_default(),
                );
                let notes: Vec<String> = word
                    .warnings
                    .iter()
                    .cloned()
                    .chain(self.corpus.foreign_sounds(&word))
                    .collect();
                MeasuresRow { word: item.label.clone(), note: notes.join("; "), ..row }
            }
        };
        Ok(items.iter().zip(words).map(row).collect())
    }

    fn row(&self, word: &str, node: Option<usize>, ipa: String, measures: Measures) -> MeasuresRow {
        let spellings = node.map(|node| self.corpus.spellings(node)).unwrap_or_default();
        let homophones =
            spellings.into_iter().filter(|other| *other != word).map(str::to_owned).collect();
        MeasuresRow {
            word: word.to_owned(),
            measures: Some(Measures { ipa, homophones, ..measures }),
            note: String::new(),
        }
    }
}

impl Task for MeasuresTask {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn file_name(&self) -> String {
        format!("measures.{}", self.file.format())
    }

    fn notes(&self) -> Vec<String> {
        self.notes.clone()
    }

    fn run(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<String> {
        outputs.write(RESULT, self.file.head(&MeasuresRow::COLUMNS).as_bytes())?;
        let _stripes = self.memory.claim(footprint::STRIPES, "the job")?;
        self.compute(engine, monitor, |rows, _claim| {
            let text: String = engine
                .install(|| rows.into_par_iter().map(|row| self.file.line(&row.cells())).collect());
            outputs.write(RESULT, text.as_bytes())
        })?;
        Description::new(
            "measures",
            json!({"input": self.corpus.description(), "settings": self.request, "warnings": self.notes}),
            None,
        )
        .write(outputs)?;
        Ok(format!("{} ({})", engine.backend(), engine.device()))
    }
}
