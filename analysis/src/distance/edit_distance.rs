//! The distance of two texts, and a cheapest alignment.

use super::edits::first_edits;
use crate::{
    Result,
    analysis::Context,
    memory::{Claim, Memory, STRING},
    search::footprint,
};
use paronym_core::{
    align::Path,
    distance::{Costs, Counts, Table, TextPair, TextUnits, hints, operations},
    wire::{DistanceOptions, DistanceReply, Edit},
};
use paronym_kernels::distance::Tiling;

/// What the kernels take for a long pair.
const KERNEL_BYTES_A_UNIT: usize = 32;

/// Measures texts under checked options.
pub struct EditDistance {
    pub(super) options: DistanceOptions,
    costs: Costs,
    /// How a long pair is cut up on a card.
    pub tiling: Tiling,
}

/// A cheapest alignment of two texts.
pub struct EditAlignment {
    /// Its steps.
    pub path: Path,
    /// How many of each operation it has.
    pub counts: Counts,
    /// What those cost.
    pub distance: u64,
    /// Kept for a pair that is short enough.
    table: Option<Table>,
    _claim: Claim,
}

impl EditDistance {
    /// Refuses costs that are out of range.
    pub fn new(options: &DistanceOptions) -> Result<Self> {
        Ok(Self { options: *options, costs: options.costs()?, tiling: Tiling::default() })
    }

    /// Two texts as the units that are compared.
    pub fn split(&self, a: &str, b: &str, memory: &Memory) -> Result<TextPair> {
        memory.take_with(|| self.split_bytes(a, b), "the texts' units")?;
        Ok(self.options.split(a, b))
    }

    /// Why the distance of these texts may not be what the user is after.
    pub fn hints(&self, a: &str, b: &str) -> Vec<String> {
        hints(self.units(), [a, b])
    }

    /// A cheapest alignment. A long pair takes memory in proportion to its length.
    pub fn align(&self, pair: &TextPair, context: Context) -> Result<EditAlignment> {
        let Context { engine, monitor, memory } = context;
        let a = pair.a();
        let b = pair.b();
        let bytes = footprint::matrix(a.len(), b.len()) + KERNEL_BYTES_A_UNIT * (a.len() + b.len());
        let claim = memory.claim(bytes, "the alignment")?;

        let table = Table::new(a, b, self.costs).ok();
        let path = match &table {
            Some(table) => table.preferred(self.options.ties.unwrap_or_default()),
            None => engine.edit_path_tiled(a, b, self.costs, self.tiling, monitor)?,
        };
        let counts: Counts = operations(a, b, &path).collect();
        Ok(EditAlignment { path, counts, distance: counts.cost(self.costs), table, _claim: claim })
    }

    /// The distance, with the alignment's rows and its first `edits` if they are asked for.
    pub fn measure(
        &self,
        pair: &TextPair,
        with_rows: bool,
        edits: Option<usize>,
        context: Context,
    ) -> Result<DistanceReply> {
        let lengths = [pair.a().len(), pair.b().len()];
        let units = lengths[0] + lengths[1];
        if !with_rows && edits.is_none() {
            let Context { engine, monitor, memory } = context;
            let _rows = memory.claim(KERNEL_BYTES_A_UNIT * units, "the distance")?;
            let distance =
                engine.distance_tiled(pair.a(), pair.b(), self.costs, self.tiling, monitor)?;
            return Ok(DistanceReply {
                distance,
                lengths,
                rows: None,
                optimal_count: None,
                edits: None,
                summary: None,
            });
        }

        let alignment = self.align(pair, context)?;
        let path = &alignment.path;
        let columns = path.steps.len();
        let in_rows =
            if with_rows { 2 * columns * size_of::<Option<String>>() + 32 * units } else { 0 };
        let in_edits = edits.unwrap_or(0).min(columns) * (2 * size_of::<Edit>() + 64);
        context.memory.take(in_rows + in_edits, "the reply")?;

        let row = |side: usize| {
            pair.columns(path).map(|column| column[side].map(str::to_owned)).collect()
        };
        Ok(DistanceReply {
            distance: alignment.distance,
            lengths,
            rows: with_rows.then(|| [row(0), row(1)]),
            optimal_count: alignment.table.as_ref().map(|table| table.optimal_count().to_string()),
            edits: edits.map(|most| first_edits(pair, path, self.units(), most)),
            summary: Some(alignment.counts.into()),
        })
    }

    pub(super) fn units(&self) -> TextUnits {
        self.options.units.unwrap_or_default()
    }

    /// The most memory that two texts take while they are split.
    pub(super) fn split_bytes(&self, a: &str, b: &str) -> usize {
        let bytes = a.len() + b.len();
        let spellings = if self.options.ignore_case { 2 } else { 1 };
        match self.units() {
            TextUnits::Ipa => 220 * bytes,
            TextUnits::Chars if a.is_ascii() && b.is_ascii() => 8 * bytes,
            TextUnits::Chars => 8 * bytes + 30 * spellings * bytes.min(16 << 20) / 2,
            _ => {
                // A word follows something that is no letter, and each may be a new one.
                let words = |text: &str| text.chars().filter(|c| !c.is_alphanumeric()).count() + 1;
                let most_words = (words(a) + words(b)).min(bytes / 3 + 2);
                6 * bytes + (2 * STRING * spellings + 8) * most_words
            }
        }
    }
}
