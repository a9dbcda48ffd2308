//! Edit distances, for the command line and the API.

mod batch;

pub use batch::{BatchReply, Comparisons};

use crate::{
    Result,
    footprint::{self, STRING},
    memory::{Claim, Memory},
};
use paronym_core::{
    align::Path,
    distance::{Costs, Counts, Operation, Table, TextPair, TextUnits, hints, operations},
    wire::{DistanceOptions, DistanceReply, Edit},
};
use paronym_kernels::{Engine, Monitor, distance::Tiling};

/// What the kernels take for a long pair.
const KERNEL_BYTES_A_UNIT: usize = 32;

/// Checked settings, with what to compute on.
pub struct Ruler<'a> {
    options: DistanceOptions,
    costs: Costs,
    engine: &'a Engine,
    memory: Memory,
    pub tiling: Tiling,
}

/// A cheapest alignment of two texts.
pub struct Edited {
    pub path: Path,
    pub counts: Counts,
    /// Kept for a pair that is short enough.
    table: Option<Table>,
    _claim: Claim,
}

impl<'a> Ruler<'a> {
    pub fn new(options: &DistanceOptions, engine: &'a Engine, memory: Memory) -> Result<Self> {
        Ok(Self {
            options: *options,
            costs: options.costs()?,
            engine,
            memory,
            tiling: Tiling::default(),
        })
    }

    fn units(&self) -> TextUnits {
        self.options.units.unwrap_or_default()
    }

    /// The most memory that two texts take while they are split.
    fn split_bytes(&self, a: &str, b: &str) -> usize {
        let bytes = a.len() + b.len();
        let spellings = if self.options.ignore_case { 2 } else { 1 };
        match self.units() {
            TextUnits::Ipa => 220 * bytes,
            TextUnits::Chars if a.is_ascii() && b.is_ascii() => 8 * bytes,
            TextUnits::Chars => 8 * bytes + 30 * spellings * bytes.min(16 << 20) / 2,
            _ => {
                // A word follows something that is no letter, and each may be a new one.
                let words =
                    [a, b].map(|text| text.chars().filter(|c| !c.is_alphanumeric()).count() + 1);
                6 * bytes + (2 * STRING * spellings + 8) * (words[0] + words[1]).min(bytes / 3 + 2)
            }
        }
    }

    pub fn split(&self, a: &str, b: &str) -> Result<TextPair> {
        if self.memory.room().is_some() {
            self.memory.take(self.split_bytes(a, b), "the texts' units")?;
        }
        Ok(self.options.split(a, b))
    }

    /// Why the distance of these texts may not be what the user is after.
    pub fn hints(&self, a: &str, b: &str) -> Vec<String> {
        hints(self.units(), [a, b])
    }

    pub fn align(&self, pair: &TextPair, monitor: &Monitor) -> Result<Edited> {
        let (a, b) = (pair.a(), pair.b());
        let bytes = footprint::matrix(a.len(), b.len()) + KERNEL_BYTES_A_UNIT * (a.len() + b.len());
        let claim = self.memory.claim(bytes, "the alignment")?;
        let table = Table::new(a, b, self.costs).ok();
        let path = match &table {
            Some(table) => table.preferred(self.options.ties.unwrap_or_default()),
            None => self.engine.edit_path_tiled(a, b, self.costs, self.tiling, monitor)?,
        };
        Ok(Edited { counts: operations(a, b, &path).collect(), path, table, _claim: claim })
    }

    /// The distance, with the alignment's rows and its first `edits` if they are asked for.
    pub fn measure(
        &self,
        pair: &TextPair,
        rows: bool,
        edits: Option<usize>,
        monitor: &Monitor,
    ) -> Result<DistanceReply> {
        let units = pair.a().len() + pair.b().len();
        let edited = (rows || edits.is_some()).then(|| self.align(pair, monitor)).transpose()?;
        let distance = match &edited {
            Some(edited) => self.cost(edited),
            None => {
                let _rows = self.memory.claim(KERNEL_BYTES_A_UNIT * units, "the distance")?;
                self.engine.distance_tiled(pair.a(), pair.b(), self.costs, self.tiling, monitor)?
            }
        };
        let columns = edited.as_ref().map_or(0, |edited| edited.path.steps.len());
        let in_rows = if rows { 2 * columns * size_of::<Option<String>>() + 32 * units } else { 0 };
        let in_edits = edits.unwrap_or(0).min(columns) * (2 * size_of::<Edit>() + 64);
        self.memory.take(in_rows + in_edits, "the reply")?;
        let row = |path, side: usize| {
            pair.columns(path).map(|column| column[side].map(str::to_owned)).collect()
        };
        let edited = edited.as_ref();
        Ok(DistanceReply {
            distance,
            lengths: [pair.a().len(), pair.b().len()],
            rows: edited
                .filter(|_| rows)
                .map(|edited| [row(&edited.path, 0), row(&edited.path, 1)]),
            optimal_count: edited
                .and_then(|edited| Some(edited.table.as_ref()?.optimal_count().to_string())),
            edits: edited.zip(edits).map(|(edited, most)| self.edits(pair, &edited.path, most)),
            summary: edited.map(|edited| edited.counts.into()),
        })
    }

    pub fn cost(&self, edited: &Edited) -> u64 {
        edited.counts.cost(self.costs)
    }

    fn edits(&self, pair: &TextPair, path: &Path, most: usize) -> Vec<Edit> {
        let joint = if self.units() == TextUnits::Chars { "" } else { " " };
        let (mut edits, mut start, mut previous) = (Vec::<Edit>::new(), [0, 0], Operation::Match);
        for (operation, column) in operations(pair.a(), pair.b(), path).zip(pair.columns(path)) {
            if operation != Operation::Match && operation != previous {
                if edits.len() == most {
                    break;
                }
                edits.push(Edit {
                    operation,
                    start,
                    length: 0,
                    a: String::new(),
                    b: String::new(),
                });
            }
            if let Some(edit) = edits.last_mut().filter(|_| operation != Operation::Match) {
                for (text, unit) in [&mut edit.a, &mut edit.b].into_iter().zip(column) {
                    text.extend(
                        unit.into_iter()
                            .flat_map(|unit| [if edit.length == 0 { "" } else { joint }, unit]),
                    );
                }
                edit.length += 1;
            }
            (start, previous) =
                ([0, 1].map(|side| start[side] + usize::from(column[side].is_some())), operation);
        }
        edits
    }
}
