//! Edit distance between two texts, or over a batch.

use crate::{
    Error,
    align::TieOrder,
    distance::{Costs, Counts, Operation, TextPair, TextUnits},
};

wire! {
    /// How two texts are compared.
    #[derive(Copy, Default)]
    #[serde(default)]
    #[non_exhaustive]
    pub struct DistanceOptions {
        /// What is counted; `chars` unless given.
        pub units: Option<TextUnits>,
        /// Treats capitals and small letters as the same.
        pub ignore_case: bool,
        /// The cost of a substitution; 1 unless given.
        pub sub: Option<i64>,
        /// The cost of inserting a unit of `b`; 1 unless given.
        pub ins: Option<i64>,
        /// The cost of deleting a unit of `a`; 1 unless given.
        pub del: Option<i64>,
        /// The order in which tied steps are preferred, such as `del,ins,sub`.
        #[cfg_attr(feature = "openapi", schema(value_type = Option<String>))]
        pub ties: Option<TieOrder>,
    }

    /// The edit distance from `a` to `b`.
    pub struct DistanceReply {
        /// The least total cost of edits that turn `a` into `b`.
        pub distance: u64,
        /// How many units `a` and `b` have.
        pub lengths: [usize; 2],
        /// A cheapest alignment, if it was asked for: the units of `a` and of `b`, with `null` for
        /// a gap.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub rows: Option<[Vec<Option<String>>; 2]>,
        /// How many alignments are as cheap, as a string of digits. Absent for long texts.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub optimal_count: Option<String>,
        /// The first edits of that alignment, if they were asked for.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub edits: Option<Vec<Edit>>,
        /// The counts of its operations, if the alignment or its edits were asked for.
        #[serde(flatten)]
        pub summary: Option<EditSummary>,
    }

    /// A run of adjacent substitutions, insertions or deletions in an alignment.
    pub struct Edit {
        /// What the run does to `a`.
        pub operation: Operation,
        /// How many units of `a` and of `b` come before it.
        pub start: [usize; 2],
        /// How many columns it spans.
        pub length: usize,
        /// The text that it takes from `a`. Empty for an insertion.
        pub a: String,
        /// The text of `b` that it puts there. Empty for a deletion.
        pub b: String,
    }

    /// How many edits of each kind there are, and the error rate that they make.
    #[derive(Copy)]
    pub struct EditSummary {
        /// How often each operation occurs.
        #[serde(flatten)]
        pub counts: Counts,
        /// Errors divided by the length of the reference; by words, the word error rate. Absent if
        /// the reference is empty.
        pub error_rate: Option<f64>,
    }

    /// The distance of each hypothesis in a batch from its reference.
    pub struct DistanceBatchReply {
        /// The batch again, with a space and the distance after each `H` line.
        pub text: String,
        /// Each hypothesis, in the order of the batch.
        pub hypotheses: Vec<MeasuredHypothesis>,
        /// The counts and the error rate, pooled over all the hypotheses.
        #[serde(flatten)]
        pub summary: EditSummary,
    }

    /// One hypothesis, compared with its reference.
    pub struct MeasuredHypothesis {
        /// Its line in the input, from 1.
        pub line: usize,
        /// The correct text.
        pub reference: String,
        /// The text that is measured against it.
        pub hypothesis: String,
        /// The least total cost of edits that turn the reference into the hypothesis.
        pub distance: u64,
        /// The operations of one cheapest alignment.
        #[serde(flatten)]
        pub summary: EditSummary,
    }
}

impl DistanceOptions {
    /// The three costs, if they are in range.
    pub fn costs(&self) -> Result<Costs, Error> {
        Costs::new(self.sub.unwrap_or(1), self.ins.unwrap_or(1), self.del.unwrap_or(1))
    }

    /// Two texts in these units.
    pub fn split(&self, a: &str, b: &str) -> TextPair {
        TextPair::in_units(a, b, self.units.unwrap_or_default(), self.ignore_case)
    }
}

impl From<Counts> for EditSummary {
    fn from(counts: Counts) -> Self {
        Self { counts, error_rate: counts.error_rate() }
    }
}
