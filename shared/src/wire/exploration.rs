use super::{Format, NodeFilter, NodeView, Query};
use crate::ScoringSettings;

wire! {
    /// The nodes within a few steps of a word, with the edges among them.
    pub struct EgoReply {
        pub query: Query,
        /// The word itself comes first.
        pub nodes: Vec<EgoNode>,
        /// The strongest first.
        pub edges: Vec<EgoEdge>,
        /// Whether the network was larger, and only its strongest part is given.
        pub trimmed: bool,
    }

    pub struct EgoNode {
        /// Absent for a made-up word.
        pub node: Option<u32>,
        pub word: String,
        pub ipa: String,
        pub segments: Vec<String>,
        pub frequency: f64,
        /// Steps from the word.
        pub depth: usize,
        /// Within this network; 0 is the largest.
        pub cluster: u32,
    }

    pub struct EgoEdge {
        /// A position in `nodes`, as `target` is.
        pub source: usize,
        pub target: usize,
        pub score: i32,
        pub similarity: f64,
    }

    pub struct PathReply {
        /// From the first word to the last; empty if there is no chain.
        pub chain: Vec<ChainLink>,
        pub min_similarity: f64,
        /// If there is no chain, a lower threshold that has one.
        pub suggested_min_similarity: Option<f64>,
        pub warnings: Vec<String>,
    }

    pub struct ChainLink {
        /// Absent for a made-up word.
        pub node: Option<u32>,
        pub word: String,
        pub ipa: String,
        pub segments: Vec<String>,
        /// With the word before it.
        pub score: Option<i64>,
        pub similarity: Option<f64>,
    }

    pub struct MinimalPairsReply {
        pub query: Query,
        /// By position, then by falling frequency.
        pub pairs: Vec<MinimalPair>,
    }

    pub struct MinimalPair {
        #[serde(flatten)]
        pub node: NodeView,
        /// Of the segment that differs, from 0.
        pub position: usize,
        /// The word's segment, and this node's.
        pub contrast: [String; 2],
    }

    pub struct RhymesReply {
        pub query: Query,
        /// What every rhyme shares. Empty if the word has no vowel.
        pub rhyme: String,
        pub count: usize,
        /// The richest first, then by falling frequency.
        pub rhymes: Vec<Rhyme>,
    }

    pub struct Rhyme {
        #[serde(flatten)]
        pub node: NodeView,
        /// The segments that it shares at the end.
        pub richness: usize,
    }

    /// Neighbourhood measures of a list of words, or of every node.
    #[derive(Default)]
    #[serde(default, deny_unknown_fields)]
    pub struct MeasuresRequest {
        /// For a job; a route has it in its path.
        pub corpus: Option<String>,
        /// Spellings or IPA between slashes, one a line, or the text of a table that has them.
        pub words: Option<String>,
        /// Which column of such a table has them: a name, or a number from 1.
        pub words_column: Option<String>,
        /// Leaves a word's other pronunciations out of its neighbours.
        pub exclude_variants: bool,
        /// Without `words`: only nodes of at least this density.
        pub min_density: Option<usize>,
        pub max_density: Option<usize>,
        /// Without `words`: at most this many rows, the most frequent.
        pub limit: Option<usize>,
        /// For a job: `tsv` or `csv`.
        pub format: Option<Format>,
        #[serde(flatten)]
        pub filter: NodeFilter,
    }

    pub struct MeasuresReply {
        pub rows: Vec<MeasuresRow>,
    }

    pub struct MeasuresRow {
        pub word: String,
        /// Absent if the word was not found.
        #[serde(flatten)]
        pub measures: Option<Measures>,
        /// Why it was not found, or how it was read.
        pub note: String,
    }

    #[derive(Default)]
    pub struct Measures {
        pub ipa: String,
        pub density: usize,
        pub substitutions: usize,
        pub additions: usize,
        pub deletions: usize,
        /// Absent with no neighbours.
        pub mean_frequency: Option<f64>,
        pub log_frequency_sum: f64,
        /// Absent with fewer than 20 other nodes.
        pub pld20: Option<f64>,
        pub clustering: f64,
        pub homophones: Vec<String>,
        /// The commonest spelling of each neighbour.
        pub neighbours: Vec<String>,
        pub frequency: f64,
        /// In segments.
        pub length: usize,
    }

    /// Leiden clusters of a whole corpus's graph.
    #[derive(Default)]
    #[serde(deny_unknown_fields)]
    pub struct ClustersRequest {
        pub corpus: String,
        /// 40 unless given.
        pub min_similarity: Option<f64>,
        /// Higher gives smaller clusters; 1 unless given.
        pub resolution: Option<f64>,
        /// The same seed gives the same clusters; 0 unless given.
        pub seed: Option<u64>,
        /// Keeps the first nodes, which are the most frequent.
        pub limit: Option<usize>,
        /// `tsv` or `csv`.
        pub format: Option<Format>,
        #[serde(flatten)]
        pub scoring: ScoringSettings,
    }

    pub struct ClustersReply {
        pub nodes: usize,
        pub edges: usize,
        pub modularity: f64,
        /// Clusters of two nodes or more.
        pub count: usize,
        /// Nodes with no edge.
        pub isolated: usize,
        /// The largest, in order. A cluster's number is its position.
        pub clusters: Vec<ClusterSummary>,
        /// The two clusters and the number of edges between them, for the most linked.
        pub links: Vec<[usize; 3]>,
        /// Of the cluster that was asked for, by falling frequency.
        pub members: Vec<NodeView>,
        pub backend: String,
    }

    pub struct ClusterSummary {
        pub size: usize,
        /// The run of sounds that best marks its members, with a dash where words go on.
        pub sounds: String,
        /// The commonest.
        pub words: Vec<String>,
    }

    /// Counts every pair of a corpus by its score and by its similarity.
    #[derive(Default)]
    #[serde(deny_unknown_fields)]
    pub struct HistogramRequest {
        pub corpus: String,
        /// Keeps the first nodes, which are the most frequent.
        pub limit: Option<usize>,
        /// `tsv` or `csv`.
        pub format: Option<Format>,
        #[serde(flatten)]
        pub scoring: ScoringSettings,
    }

    pub struct HistogramReply {
        pub pairs: u64,
        /// Each value that occurs, ascending.
        pub scores: Vec<Tally>,
        pub similarities: Vec<Tally>,
        #[serde(default)]
        pub backend: String,
    }

    pub struct Tally {
        pub value: f64,
        pub pairs: u64,
    }
}

impl MeasuresRow {
    pub const COLUMNS: [&str; 15] = [
        "word",
        "ipa",
        "density",
        "substitutions",
        "additions",
        "deletions",
        "mean_frequency",
        "log_frequency_sum",
        "pld20",
        "clustering",
        "homophones",
        "neighbours",
        "frequency",
        "length",
        "note",
    ];

    /// One for each of [`Self::COLUMNS`]. What is undefined is empty.
    pub fn cells(&self) -> Vec<String> {
        let real = |value: Option<f64>| {
            value.map_or(String::new(), |value| ((value * 1e6).round() / 1e6 + 0.0).to_string())
        };
        let mut cells = vec![self.word.clone()];
        if let Some(measures) = &self.measures {
            let Measures {
                density,
                substitutions,
                additions,
                deletions,
                mean_frequency,
                pld20,
                ..
            } = *measures;
            cells.push(measures.ipa.clone());
            cells.extend(
                [density, substitutions, additions, deletions].map(|count| count.to_string()),
            );
            cells.extend(
                [
                    mean_frequency,
                    Some(measures.log_frequency_sum),
                    pld20,
                    Some(measures.clustering),
                ]
                .map(real),
            );
            cells.extend([measures.homophones.join(", "), measures.neighbours.join(", ")]);
            cells.extend([measures.frequency.to_string(), measures.length.to_string()]);
        }
        cells.resize(Self::COLUMNS.len() - 1, String::new());
        cells.push(self.note.clone());
        cells
    }
}
