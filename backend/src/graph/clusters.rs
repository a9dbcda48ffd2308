//! Clusters of a whole corpus's graph.

use super::{DEFAULT_THRESHOLD, Weighted, check_symmetric, leiden, overview};
use crate::{
    Error, Kind, Result,
    corpus::Corpus,
    footprint,
    memory::Memory,
    outputs::{Outputs, RESULT},
    pairs::threshold,
    shards::Description,
    table_file::TableFile,
    task::{Library, Task},
};
use paronym_core::{
    Model, Scoring, Similarity,
    export::{byte_size, grouped},
    wire::{ClustersReply, ClustersRequest},
};
use paronym_kernels::{Engine, Monitor, Output, Pairs, Selection, Sequences};
use serde_json::json;
use std::{io, sync::Arc};

/// At the peak: the edge list as it grows, the graph, and its first collapse.
pub const BYTES_AN_EDGE: u64 = 48;
/// While the edges are only listed.
const LISTED_EDGE: usize = 16;
/// For the clustering's own lists, and the runs of sounds that describe a cluster.
const BYTES_A_NODE: usize = 100;

pub struct ClustersTask {
    title: String,
    corpus: Arc<Corpus>,
    sequences: Sequences,
    scoring: Scoring,
    model: Model,
    threshold: Similarity,
    resolution: f64,
    seed: u64,
    file: TableFile,
    /// The bytes that the graph may take.
    room: u64,
    memory: Memory,
    estimated_edges: u64,
}

pub struct Clustering {
    /// Each node's cluster.
    pub clusters: Vec<u32>,
    pub overview: ClustersReply,
}

/// Half of what is free, so that the rest of the machine can go on.
fn spare_memory() -> u64 {
    const IF_UNKNOWN: u64 = 2 << 30;
    let Ok(mut system) = sysinfo::System::new() else { return IF_UNKNOWN };
    system.refresh_memory();
    let in_container = system.cgroup_limits().map_or(u64::MAX, |limits| limits.total_memory);
    Some(system.available_memory().min(in_container) / 2)
        .filter(|&bytes| bytes > 0)
        .unwrap_or(IF_UNKNOWN)
}

impl ClustersTask {
    pub fn new(request: &ClustersRequest, library: &dyn Library) -> Result<Self> {
        let memory = library.memory();
        let scoring = footprint::read_scoring(&request.scoring, &memory)?;
        let percent = request.min_similarity.unwrap_or(DEFAULT_THRESHOLD);
        let resolution = request.resolution.unwrap_or(1.0);
        if !(1e-6..=1e6).contains(&resolution) {
            return Err(Error::usage(format!(
                "the resolution is {resolution}; give a positive number such as 1"
            )));
        }
        let (threshold, file, corpus) = (
            threshold(percent)?,
            TableFile::in_format(request.format)?,
            library.corpus(&request.corpus)?,
        );
        footprint::take_for_whole_corpus(&corpus, &scoring, &memory)?;
        let (sequences, model) =
            (corpus.first(request.limit)?, scoring.model(corpus.alphabet().segments())?);
        check_symmetric(&model)?;
        let title =
            format!("Clusters of {} at similarity {percent}", library.title(&request.corpus));
        let (seed, estimated_edges) =
            (request.seed.unwrap_or(0), estimate_edges(&sequences, &model, threshold));
        let task = Self {
            title,
            corpus,
            sequences,
            scoring,
            model,
            threshold,
            resolution,
            seed,
            file,
            room: memory.room().unwrap_or(u64::MAX),
            memory,
            estimated_edges,
        };
        task.within(spare_memory())
    }

    /// Refuses at once a graph that would need more memory than this.
    pub fn within(mut self, room: u64) -> Result<Self> {
        self.room = room.min(self.room);
        self.check_fits(self.estimated_edges, "about").map(|()| self)
    }

    fn check_fits(&self, edges: u64, how_many: &str) -> Result<()> {
        if edges * BYTES_AN_EDGE <= self.room {
            return Ok(());
        }
        let (needed, allowed) = (byte_size(edges * BYTES_AN_EDGE), byte_size(self.room));
        let (percent, edges) = (self.threshold.percent(), grouped(edges));
        Err(Error::new(
            Kind::TooLarge,
            format!(
                "at similarity {percent} the graph has {how_many} {edges} edges and needs {needed} of memory, where {allowed} may be used; raise the threshold"
            ),
        ))
    }

    pub fn compute(&self, engine: &Engine, monitor: &Monitor) -> Result<Clustering> {
        let (pairs, selection) =
            (Pairs::within(&self.sequences, &self.model)?, Selection::AtLeast(self.threshold));
        let (rows, mut edges) = (0..self.sequences.len(), Vec::new());
        // The last tenth of the bar stands for the clustering itself.
        monitor.begin(0, pairs.count(Output::Edges(selection), rows.clone()) / 9 * 10);
        let search = footprint::take_for_search(&self.corpus, &self.scoring, engine, &self.memory)?;
        let mut graph_claim =
            self.memory.claim(BYTES_A_NODE * self.sequences.len(), "the graph")?;
        engine.edges(&pairs, selection, rows, monitor, |_, found| {
            let count = edges.len() + found.len();
            self.check_fits(count as u64, "over").map_err(io::Error::other)?;
            graph_claim.grow_to(LISTED_EDGE * count).map_err(io::Error::other)?;
            edges.extend(
                found.iter().map(|&edge| {
                    (edge.source, edge.target, pairs.similarity(edge).percent() as f32)
                }),
            );
            Ok(())
        })?;
        drop(search);
        graph_claim
            .grow_to(BYTES_A_NODE * self.sequences.len() + BYTES_AN_EDGE as usize * edges.len())?;
        let graph = Weighted::new(self.sequences.len(), &std::mem::take(&mut edges));
        let clusters = leiden::cluster(&graph, self.resolution, self.seed, monitor)?;
        let overview = overview::describe(
            &self.corpus,
            &graph,
            &clusters,
            self.resolution,
            engine.describe(&pairs),
        );
        Ok(Clustering { clusters, overview })
    }
}

/// From a seeded sample of pairs. It sees nothing rarer than one pair in some thousands, which is
/// enough to stop a hopeless threshold; the true count is checked as the edges come.
fn estimate_edges(sequences: &Sequences, model: &Model, threshold: Similarity) -> u64 {
    let count = sequences.len() as u64;
    let mean_length = sequences.iter().map(<[_]>::len).sum::<usize>() / sequences.len() + 1;
    let (mut random, sample) =
        (fastrand::Rng::with_seed(0), (4_000_000 / mean_length.pow(2)).clamp(4, 40_000));
    let mut any = || sequences.get(random.u64(..count) as usize);
    let mut passes = |_: &usize| {
        let (a, b) = (any(), any());
        let score = model.score(a, b);
        let longer = a.len().max(b.len());
        a != b
            && Similarity::new(score, model.score(a, a).max(model.score(b, b)), longer) >= threshold
    };
    // A hit or two may be luck.
    let hits = (0..sample).filter(&mut passes).count().saturating_sub(2);
    (hits as f64 / sample as f64 * (count * (count - 1) / 2) as f64) as u64
}

impl Task for ClustersTask {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn file_name(&self) -> String {
        format!("clusters.{}", self.file.format())
    }

    fn run(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<String> {
        let Clustering { clusters, overview } = self.compute(engine, monitor)?;
        outputs.write(RESULT, self.file.head(&["node", "word", "cluster"]).as_bytes())?;
        for (node, cluster) in clusters.iter().enumerate() {
            outputs.write(
                RESULT,
                self.file
                    .line(&[&node.to_string(), self.corpus.label(node), &cluster.to_string()])
                    .as_bytes(),
            )?;
        }
        let ClustersReply { nodes, edges, modularity, count, isolated, .. } = overview;
        let settings = json!({
            "input": self.corpus.description(),
            "settings": {"min_similarity": self.threshold.percent(), "resolution": self.resolution, "seed": self.seed},
            "scoring": self.scoring.settings(),
            "graph": {"nodes": nodes, "edges": edges, "modularity": modularity, "clusters": count, "isolated": isolated},
        });
        Description::new("clusters", settings, None).write(outputs)?;
        Ok(overview.backend)
    }
}
