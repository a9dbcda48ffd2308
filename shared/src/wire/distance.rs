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
        /// `chars` unless given.
        pub units: Option<TextUnits>,
        pub ignore_case: bool,
        /// The cost of a substitution; 1 unless given, as the other two are.
        pub sub: Option<i64>,
        pub ins: Option<i64>,
        pub del: Option<i64>,
        /// The order in which tied steps are preferred, such as `del,ins,sub`.
        #[cfg_attr(feature = "openapi", schema(value_type = Option<String>))]
        pub ties: Option<TieOrder>,
    }

    pub struct DistanceReply {
        pub distance: u64,
        /// Of `a` and of `b`, in units.
        pub lengths: [usize; 2],
        /// The units of `a` and of `b`, with `null` for a gap.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub rows: Option<[Vec<Option<String>>; 2]>,
        /// How many alignments are as cheap, in decimal. Absent for long texts.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub optimal_count: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub edits: Option<Vec<Edit>>,
        #[serde(flatten)]
        pub summary: Option<EditSummary>,
    }

    /// A run of columns that all do the same.
    pub struct Edit {
        pub operation: Operation,
        /// How many units of `a` and of `b` come before it.
        pub start: [usize; 2],
        pub length: usize,
        /// What it takes from `a`, and what it puts in its place.
        pub a: String,
        pub b: String,
    }

    #[derive(Copy)]
    pub struct EditSummary {
        #[serde(flatten)]
        pub counts: Counts,
        /// Errors for each unit of the reference. Absent if that is empty.
        pub error_rate: Option<f64>,
    }

    pub struct DistanceBatchReply {
        /// The batch again, with a space and the distance after each `H` line.
        pub text: String,
        pub hypotheses: Vec<MeasuredHypothesis>,
        /// Over all the hypotheses.
        #[serde(flatten)]
        pub summary: EditSummary,
    }

    pub struct MeasuredHypothesis {
        /// From 1.
        pub line: usize,
        pub reference: String,
        pub hypothesis: String,
        pub distance: u64,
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
