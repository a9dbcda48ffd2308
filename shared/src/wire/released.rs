//! Requests that newer types have replaced. They stay for the programs that build them, and the
//! server still reads what they send.

use super::DistanceOptions;
use crate::{
    Error, Units,
    align::TieOrder,
    distance::{Costs, Splitting},
};

wire! {
    /// How two texts are compared. [`DistanceOptions`] also has tokens.
    #[derive(Copy, Default)]
    #[serde(default)]
    pub struct DistanceSettings {
        /// What is counted; `chars` unless given.
        pub units: Option<Units>,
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
    #[derive(Default)]
    #[serde(deny_unknown_fields)]
    pub struct DistanceRequest {
        /// The text to start from: the reference.
        pub a: String,
        /// The text to arrive at: the hypothesis.
        pub b: String,
        /// Adds a cheapest alignment, and its summary.
        #[serde(default)]
        pub align: bool,
        /// Adds this many of its first edits, and its summary.
        pub edits: Option<usize>,
        /// The units and the costs.
        #[serde(flatten)]
        pub settings: DistanceSettings,
    }

    /// Compares each `H` line of a text with the `R` line above it.
    #[derive(Default)]
    #[serde(deny_unknown_fields)]
    pub struct DistanceBatchRequest {
        /// The text: each line is blank, or `R` and a reference, or `H` and a hypothesis.
        pub batch: String,
        /// The units and the costs.
        #[serde(flatten)]
        pub settings: DistanceSettings,
    }
}

impl DistanceSettings {
    /// The three costs, if they are in range.
    pub fn costs(&self) -> Result<Costs, Error> {
        DistanceOptions::from(*self).costs()
    }

    /// How these settings turn a text into a sequence.
    pub fn splitting(&self) -> Splitting {
        Splitting { units: self.units.unwrap_or(Units::Chars), ignore_case: self.ignore_case }
    }
}

impl From<DistanceSettings> for DistanceOptions {
    fn from(settings: DistanceSettings) -> Self {
        let DistanceSettings { units, ignore_case, sub, ins, del, ties } = settings;
        Self { units: units.map(Into::into), ignore_case, sub, ins, del, ties }
    }
}
