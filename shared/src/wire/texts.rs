use super::{Format, SkippedRow};
use crate::texts::{TextAlignment, TextScores, TextSettings};

wire! {
    /// Aligns every pair of texts in a collection.
    #[derive(Default)]
    #[serde(deny_unknown_fields)]
    pub struct TextsRequest {
        /// The id of an uploaded collection.
        #[serde(alias = "corpus")]
        pub collection: String,
        /// A second collection: every text of the first is paired with every text of this one.
        pub against: Option<String>,
        /// Keeps only each text's best matches.
        pub top: Option<usize>,
        /// Also writes the aligned lines.
        #[serde(default)]
        pub alignments: bool,
        /// Writes each pair both ways.
        #[serde(default)]
        pub both_directions: bool,
        /// Writes each text's cluster of variants in place of the pairs.
        #[serde(default)]
        pub clusters: bool,
        /// `csv` or `tsv`.
        pub format: Option<Format>,
        #[serde(flatten)]
        pub method: TextSettings,
    }

    /// Corrections to how texts are read. A column is a name, or a number from 1.
    #[derive(Default)]
    #[serde(default, deny_unknown_fields)]
    pub struct TextReadOptions {
        pub id_column: Option<String>,
        /// Or `none`, to keep the order of the file.
        pub pos_column: Option<String>,
        pub text_column: Option<String>,
        /// One character or `tab`.
        pub delimiter: Option<String>,
        /// Such as `windows-1252`.
        pub encoding: Option<String>,
        /// The name of a sheet of a workbook.
        pub sheet: Option<String>,
    }

    pub struct CollectionSummary {
        pub id: String,
        pub name: String,
        pub texts: usize,
        pub lines: usize,
        /// Whether its lines are compared by vectors that were uploaded with it.
        pub has_vectors: bool,
        /// The first 100 rows that were not loaded.
        pub skipped: Vec<SkippedRow>,
        pub skipped_count: usize,
        pub warnings: Vec<String>,
    }

    pub struct CollectionList {
        pub collections: Vec<CollectionSummary>,
    }

    /// A text, as a list shows it.
    pub struct TextHeading {
        pub id: String,
        pub lines: usize,
        pub first_line: String,
    }

    pub struct TextList {
        /// How many match; only the first may be listed.
        pub count: usize,
        pub texts: Vec<TextHeading>,
    }

    pub struct VariantsReply {
        pub text: TextHeading,
        /// By falling `sim`.
        pub variants: Vec<TextVariant>,
    }

    pub struct TextVariant {
        #[serde(flatten)]
        pub text: TextHeading,
        #[serde(flatten)]
        pub scores: TextScores,
    }

    /// Two texts, aligned line by line.
    pub struct TextComparison {
        /// The lines of each.
        pub texts: [Vec<String>; 2],
        #[serde(flatten)]
        pub alignment: TextAlignment,
        /// A row for each line of the first text. Absent past 250,000 cells.
        pub cosines: Option<Vec<Vec<f32>>>,
    }

    pub struct TextClustersReply {
        /// Pairs that passed the cut-offs.
        pub pairs: usize,
        /// Texts with no variant.
        pub isolated: usize,
        /// Those of two texts or more, the largest first. Each starts with its most central text.
        pub clusters: Vec<Vec<TextHeading>>,
    }
}
