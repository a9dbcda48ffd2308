use super::Format;
use crate::{
    Comparison, ScoringSettings, Units,
    align::{Path, Step, TieOrder},
};

wire! {
    /// Two words to align: spellings in `corpus`, or IPA between slashes.
    #[derive(Default)]
    #[serde(deny_unknown_fields)]
    pub struct AlignRequest {
        pub a: String,
        pub b: String,
        /// `fr` unless given.
        pub corpus: Option<String>,
        pub units: Option<Units>,
        /// The order in which tied steps are preferred, such as `del,ins,sub`.
        #[cfg_attr(feature = "openapi", schema(value_type = Option<String>))]
        pub ties: Option<TieOrder>,
        /// Adds the matrix to the reply.
        #[serde(default)]
        pub matrix_view: bool,
        /// Adds this many of the tied alignments, at most 1,000.
        pub alignments: Option<usize>,
        #[serde(flatten)]
        pub scoring: ScoringSettings,
    }

    /// Aligns every pair of a file.
    #[derive(Default)]
    #[serde(deny_unknown_fields)]
    pub struct AlignBatchRequest {
        /// The text of the file: two words a line, or LingPy's `.psq` or `.psa`.
        pub batch: String,
        /// Where spellings are looked up. Without it every word is IPA.
        pub corpus: Option<String>,
        pub units: Option<Units>,
        #[cfg_attr(feature = "openapi", schema(value_type = Option<String>))]
        pub ties: Option<TieOrder>,
        /// `tsv`, `csv` or `psa`.
        pub format: Option<Format>,
        #[serde(flatten)]
        pub scoring: ScoringSettings,
    }

    pub struct AlignReply {
        pub score: i64,
        pub similarity: f64,
        #[serde(flatten)]
        pub alignment: AlignedRows,
        /// How many alignments reach the score, in decimal: it outgrows 64 bits.
        pub optimal_count: String,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub alignments: Vec<AlignedRows>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub matrix: Option<MatrixView>,
        /// Other pronunciations, unknown symbols and the like.
        pub warnings: Vec<String>,
    }

    pub struct AlignedRows {
        /// The segments of `a` and of `b`, with `null` for a gap.
        pub rows: [Vec<Option<String>>; 2],
        /// How many segments of `a` and of `b` are left out before the alignment.
        pub start: [usize; 2],
    }

    /// The matrix, row by row, with a first row and column for the empty prefix.
    pub struct MatrixView {
        pub a: Vec<String>,
        pub b: Vec<String>,
        /// `null` where no path reaches.
        pub values: Vec<Vec<Option<i64>>>,
        /// Every optimal step into each cell.
        pub steps: Vec<Vec<Vec<Step>>>,
    }
}

impl AlignedRows {
    pub fn new(comparison: &Comparison, path: &Path) -> Self {
        let owned =
            |row: Vec<Option<&str>>| row.into_iter().map(|cell| cell.map(str::to_owned)).collect();
        Self { rows: comparison.rows(path).map(owned), start: path.start }
    }
}

impl MatrixView {
    pub fn new(Comparison { a, b, matrix, .. }: &Comparison) -> Self {
        let rows = || (0..=a.len()).map(|i| (0..=b.len()).map(move |j| (i, j)));
        Self {
            a: a.clone(),
            b: b.clone(),
            values: rows().map(|row| row.map(|(i, j)| matrix.value(i, j)).collect()).collect(),
            steps: rows()
                .map(|row| row.map(|(i, j)| matrix.predecessors(i, j).collect()).collect())
                .collect(),
        }
    }
}
