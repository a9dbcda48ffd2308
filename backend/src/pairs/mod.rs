//! All pairs of a corpus, or of two, written to a file.

mod edge_file;

use crate::{
    Error, Result,
    corpus::Corpus,
    footprint,
    graph_file::{GRAPH_VERSION, GraphFile},
    memory::Memory,
    npy,
    outputs::{Outputs, RESULT, WRITTEN_AT_ONCE},
    shards::{Description, Shard},
    task::{Library, Task},
};
use edge_file::{EdgeFile, Nodes};
use paronym_core::{
    Model, Scoring, Similarity, Symbol,
    export::grouped,
    wire::{Format, PairsRequest},
};
use paronym_kernels::{Engine, Monitor, Output, Pairs, Selection, Sequences, Width};
use serde_json::{Value, json};
use std::{io, ops::Range, sync::Arc};

pub struct PairsTask {
    title: String,
    request: PairsRequest,
    corpus: Arc<Corpus>,
    against: Option<Arc<Corpus>>,
    /// The corpus's first nodes, where they are limited or renumbered into the other's alphabet.
    sources: Option<Sequences>,
    scoring: Scoring,
    model: Model,
    output: Output,
    format: Format,
    shard: Option<Shard>,
    memory: Memory,
}

impl PairsTask {
    pub fn new(
        request: &PairsRequest,
        library: &dyn Library,
        shard: Option<Shard>,
    ) -> Result<Self> {
        let (output, format) = choose_output(request)?;
        let memory = library.memory();
        let scoring = footprint::read_scoring(&request.scoring, &memory)?;
        let corpus = library.corpus(&request.corpus)?;
        let against = request.against.as_deref().map(|name| library.corpus(name)).transpose()?;

        // Two corpora of 4,096 symbols each cannot run out of numbers.
        let mut alphabet = against.as_ref().unwrap_or(&corpus).alphabet().clone();
        let symbols = alphabet.intern_all(corpus.alphabet().segments()).unwrap_or_default();
        let renumber = |word: &[Symbol]| {
            word.iter().map(|&symbol| symbols[usize::from(symbol)]).collect::<Vec<_>>()
        };
        let kept = corpus.sequences().iter().take(request.limit.unwrap_or(usize::MAX));
        let is_copied = against.is_some() || kept.len() < corpus.len();
        let copy =
            if is_copied && memory.room().is_some() { footprint::sounds(&corpus) } else { 0 };
        memory.take(copy + footprint::model(&scoring, alphabet.segments().len()), "the job")?;
        let sources = is_copied.then(|| Sequences::new(kept.map(renumber))).transpose()?;

        let (model, title) = (scoring.model(alphabet.segments())?, title(request, library));
        let task = Self {
            title,
            request: request.clone(),
            corpus,
            against,
            sources,
            scoring,
            model,
            output,
            format,
            shard,
            memory,
        };
        task.pairs()?.check(output)?;
        Ok(task)
    }

    fn pairs(&self) -> Result<Pairs<'_>> {
        let sources = self.sources.as_ref().unwrap_or(self.corpus.sequences());
        Ok(match &self.against {
            Some(against) => Pairs::against(sources, against.sequences(), &self.model)?,
            None => Pairs::within(sources, &self.model)?,
        })
    }

    /// The memory for the search, its stripes, and the nodes as the files list them.
    fn working_bytes(&self, threads: usize) -> usize {
        if self.memory.room().is_none() {
            return 0;
        }
        let targets = self.against.as_ref().unwrap_or(&self.corpus);
        let search =
            footprint::search(targets, &self.scoring, self.corpus.sequences().longest(), threads);
        // Each stripe of a triangle has tries of its own.
        let tries = footprint::sounds(targets) / 2;
        let labels = |corpus: &Arc<Corpus>| 16 * corpus.len() + 2 * corpus.size().labels;
        let labels: usize = [&self.corpus].into_iter().chain(&self.against).map(labels).sum();
        footprint::STRIPES + search + tries + labels
    }

    fn rows(&self, pairs: &Pairs) -> Range<usize> {
        let Shard { index, count } = self.shard.unwrap_or(Shard { index: 0, count: 1 });
        pairs.shard(self.output, index, count)
    }

    fn nodes(&self, pairs: &Pairs) -> (Nodes<'_>, Option<Nodes<'_>>) {
        let others = self.against.as_deref().map(|corpus| Nodes { corpus, count: corpus.len() });
        (Nodes { corpus: &self.corpus, count: pairs.sources().len() }, others)
    }

    fn array(&self, pairs: &Pairs, width: Width, rows: Range<usize>) -> npy::Array {
        let shape = match self.against {
            Some(_) => vec![rows.len() as u64, pairs.targets().len() as u64],
            None => vec![pairs.count(self.output, rows)],
        };
        npy::Array { shape, bytes_each: width.bytes() }
    }

    fn settings(&self, pairs: &Pairs) -> Value {
        let PairsRequest { limit, dense, top, min_similarity, .. } = self.request;
        let array = match self.output {
            Output::Dense(width) => Some(self.array(pairs, width, 0..pairs.sources().len())),
            Output::Edges(_) => None,
        };
        let mut settings = json!({
            "input": self.corpus.description(),
            "against": self.against.as_deref().map(Corpus::description),
            "settings": {"limit": limit, "dense": dense, "top": top, "min_similarity": min_similarity},
            "scoring": self.scoring.settings(),
            "format": self.format,
            "array": array,
        });
        if GraphFile::new(self.format).is_some() {
            settings["graph_version"] = GRAPH_VERSION.into();
        }
        settings
    }
}

impl Task for PairsTask {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn file_name(&self) -> String {
        format!("pairs.{}", self.format)
    }

    fn bytes(&self) -> u64 {
        match (self.output, self.pairs()) {
            (Output::Dense(width), Ok(pairs)) => {
                pairs.count(self.output, self.rows(&pairs)) * width.bytes() as u64
            }
            _ => 0,
        }
    }

    fn run(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<String> {
        let _working = self.memory.claim(self.working_bytes(engine.threads()), "the job")?;
        let pairs = self.pairs()?;
        let (rows, (sources, others)) = (self.rows(&pairs), self.nodes(&pairs));
        let left = outputs.resumed_row().unwrap_or(rows.start)..rows.end;
        monitor.begin(
            pairs.count(self.output, rows.start..left.start),
            pairs.count(self.output, rows.clone()),
        );
        let settings = self.settings(&pairs);
        let is_new = outputs.resumed_row().is_none();

        let (head, tail) = match self.output {
            Output::Dense(width) => {
                let head = if self.format == Format::Npy {
                    self.array(&pairs, width, rows).header()
                } else {
                    Vec::new()
                };
                if is_new {
                    outputs.write(RESULT, &head)?;
                }
                engine.dense(&pairs, width, left, monitor, |rows, bytes| {
                    outputs
                        .write(RESULT, bytes)
                        .and_then(|()| outputs.checkpoint(rows.end))
                        .map_err(io::Error::other)
                })?;
                (head.len(), 0)
            }
            Output::Edges(selection) => {
                let file = EdgeFile::new(
                    self.format,
                    sources,
                    others,
                    matches!(selection, Selection::Top(_)),
                );
                // Piece by piece, since a graph's head has every node.
                let mut head = 0;
                for piece in file.head(&settings.to_string()) {
                    head += piece.len();
                    if is_new {
                        outputs.write(RESULT, piece.as_bytes())?;
                    }
                }
                let mut text = Vec::new();
                engine.edges(&pairs, selection, left, monitor, |rows, edges| {
                    for (at, &edge) in edges.iter().enumerate() {
                        file.record(edge, pairs.similarity(edge), &mut text);
                        if text.len() >= WRITTEN_AT_ONCE || at + 1 == edges.len() {
                            outputs.write(RESULT, &text).map_err(io::Error::other)?;
                            text.clear();
                        }
                    }
                    outputs.checkpoint(rows.end).map_err(io::Error::other)
                })?;
                outputs.write(RESULT, file.tail().as_bytes())?;
                (head, file.tail().len())
            }
        };

        let mut description =
            Description::new("pairs", settings, self.shard).joined(RESULT, head, tail);
        for (suffix, nodes) in [(".nodes.tsv", Some(sources)), (".against.nodes.tsv", others)] {
            if let Some(nodes) = nodes.filter(|_| outputs.is_file()) {
                nodes.write_table(|text| outputs.write(suffix, text.as_bytes()))?;
                description = description.repeated(suffix);
            }
        }
        description.write(outputs)?;
        Ok(engine.describe(&pairs))
    }
}

fn choose_output(request: &PairsRequest) -> Result<(Output, Format)> {
    let output = match (request.dense, request.top, request.min_similarity) {
        (true, None, None) => {
            let width = Width::ALL
                .into_iter()
                .find(|width| width.bits() == usize::from(request.width.unwrap_or(8)));
            Output::Dense(width.ok_or(Error::usage("width is 8, 16 or 32"))?)
        }
        (false, ..) if request.width.is_some() => {
            return Err(Error::usage("width goes only with dense"));
        }
        (false, Some(0), None) => {
            return Err(Error::usage("top is 0; ask for 1 or more neighbours"));
        }
        (false, Some(k), None) => Output::Edges(Selection::Top(k)),
        (false, None, Some(percent)) => Output::Edges(Selection::AtLeast(threshold(percent)?)),
        _ => return Err(Error::usage("give exactly one of dense, top and min_similarity")),
    };
    if request.limit == Some(0) {
        return Err(Error::usage("limit is 0; keep 1 or more nodes"));
    }
    match (
        request.format.unwrap_or(if request.dense { Format::Bin } else { Format::Tsv }),
        request.dense,
    ) {
        (Format::Psa, _) => Err(Error::usage(
            "psa is for alignments; pairs are tsv, csv, gexf, graphml, bin or npy",
        )),
        (format, dense) if format.is_dense() == dense => Ok((output, format)),
        (format, true) => {
            Err(Error::usage(format!("dense scores are bin or npy; {format} is for edges")))
        }
        (format, false) => Err(Error::usage(format!(
            "edges are tsv, csv, gexf or graphml; {format} is for dense scores"
        ))),
    }
}

/// A least similarity, which no pair could meet if it were above 100.
pub fn threshold(percent: f64) -> Result<Similarity> {
    match percent > 100.0 {
        true => Err(Error::usage(format!(
            "a similarity of {percent} is above 100, which equal words have"
        ))),
        false => Ok(Similarity::from_percent(percent)?),
    }
}

fn title(request: &PairsRequest, library: &dyn Library) -> String {
    let what = match (request.top, request.min_similarity) {
        (Some(k), _) => format!("Top {k} neighbours"),
        (_, Some(percent)) => format!("Pairs at similarity {percent} and up"),
        _ => "Every score".to_owned(),
    };
    let limit = request.limit.map_or(String::new(), |limit| format!(" (first {})", grouped(limit)));
    let against = request
        .against
        .as_ref()
        .map_or(String::new(), |name| format!(" against {}", library.title(name)));
    format!("{what} in {}{limit}{against}", library.title(&request.corpus))
}
