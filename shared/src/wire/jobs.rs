use super::{AlignBatchRequest, ClustersRequest, HistogramRequest, MeasuresRequest, TextsRequest};
use crate::ScoringSettings;

wire! {
    /// Work for the queue. Fields are named as the command's flags are.
    #[serde(tag = "kind", rename_all = "snake_case")]
    pub enum JobRequest {
        Pairs(PairsRequest),
        Measures(MeasuresRequest),
        Clusters(ClustersRequest),
        Histogram(HistogramRequest),
        Align(AlignBatchRequest),
        Texts(TextsRequest),
    }

    /// All pairs of a corpus. Give exactly one of `dense`, `top` and `min_similarity`.
    #[derive(Default)]
    #[serde(deny_unknown_fields)]
    pub struct PairsRequest {
        pub corpus: String,
        /// A second corpus: every node of the first is paired with every node of this one.
        pub against: Option<String>,
        /// Keeps the first nodes of `corpus`, which are the most frequent.
        pub limit: Option<usize>,
        /// Every score.
        #[serde(default)]
        pub dense: bool,
        /// Bits in a dense score: 8, 16 or 32.
        pub width: Option<u8>,
        /// Each node's best neighbours.
        pub top: Option<usize>,
        /// Every pair that is at least this similar.
        pub min_similarity: Option<f64>,
        pub format: Option<Format>,
        #[serde(flatten)]
        pub scoring: ScoringSettings,
    }

    pub struct Job {
        pub id: String,
        pub state: JobState,
        /// From 0 to 1.
        pub progress: f64,
        pub seconds_left: Option<f64>,
        /// What it computes, in a line.
        pub title: String,
        /// The request, without the text of any file in it.
        #[cfg_attr(feature = "openapi", schema(value_type = Object))]
        pub request: serde_json::Value,
        /// Seconds since 1970.
        pub created: u64,
        /// Running time, once it is done.
        pub seconds: Option<f64>,
        /// What computed it.
        pub backend: Option<String>,
        /// Why it failed.
        pub error: Option<String>,
        /// Once it is done: the result, then the files that go beside it.
        pub files: Vec<JobFile>,
    }

    pub struct JobFile {
        pub name: String,
        pub bytes: u64,
    }

    pub struct JobList {
        /// The newest first.
        pub jobs: Vec<Job>,
    }
}

crate::named_enum! {
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    JobState {
        Queued = "queued",
        Running = "running",
        Done = "done",
        Failed = "failed",
        Cancelled = "cancelled",
    }
}

impl JobState {
    pub fn is_finished(self) -> bool {
        !matches!(self, Self::Queued | Self::Running)
    }
}

crate::named_enum! {
    /// The file format of a result. `bin` and `npy` hold dense scores, and `psa` alignments.
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Format {
        Tsv = "tsv",
        Csv = "csv",
        Gexf = "gexf",
        Graphml = "graphml",
        Bin = "bin",
        Npy = "npy",
        Psa = "psa",
    }
}

impl Format {
    pub fn is_dense(self) -> bool {
        matches!(self, Self::Bin | Self::Npy)
    }
}
