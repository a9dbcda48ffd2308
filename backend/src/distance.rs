//! Edit distances, for the command line and the API.

use crate::{Error, Result};
use paronym_core::{
    Units,
    align::{Path, TieOrder},
    distance::{Batch, Costs, Counts, Operation, Splitting, Table, TextPair, operations},
    wire::{DistanceBatchReply, DistanceReply, DistanceSettings, Edit, MeasuredHypothesis},
};
use paronym_kernels::{Engine, Monitor, distance::Tiling};
use rayon::prelude::*;

/// Checked settings, with what to compute on.
pub struct Ruler<'a> {
    costs: Costs,
    splitting: Splitting,
    ties: TieOrder,
    engine: &'a Engine,
    pub tiling: Tiling,
}

/// A cheapest alignment of two texts.
pub struct Edited {
    pub path: Path,
    pub counts: Counts,
    /// Kept for a pair that is short enough.
    table: Option<Table>,
}

impl<'a> Ruler<'a> {
    pub fn new(settings: &DistanceSettings, engine: &'a Engine) -> Result<Self> {
        let (costs, splitting, ties) =
            (settings.costs()?, settings.splitting(), settings.ties.unwrap_or_default());
        Ok(Self { costs, splitting, ties, engine, tiling: Tiling::default() })
    }

    pub fn split(&self, a: &str, b: &str) -> TextPair {
        TextPair::new(a, b, self.splitting)
    }

    pub fn align(&self, pair: &TextPair, monitor: &Monitor) -> Result<Edited> {
        let (a, b) = (pair.a(), pair.b());
        let table = Table::new(a, b, self.costs).ok();
        let path = match &table {
            Some(table) => table.preferred(self.ties),
            None => self.engine.edit_path_tiled(a, b, self.costs, self.tiling, monitor)?,
        };
        Ok(Edited { counts: operations(a, b, &path).collect(), path, table })
    }

    /// The distance, with the alignment's rows and its first `edits` if they are asked for.
    pub fn measure(
        &self,
        pair: &TextPair,
        rows: bool,
        edits: Option<usize>,
        monitor: &Monitor,
    ) -> Result<DistanceReply> {
        let edited = (rows || edits.is_some()).then(|| self.align(pair, monitor)).transpose()?;
        let distance = match &edited {
            Some(edited) => self.cost(edited),
            None => self.engine.distance_tiled(pair.a(), pair.b(), self.costs, self.tiling, monitor)?,
        };
        let row =
            |path, side: usize| pair.columns(path).map(|column| column[side].map(str::to_owned)).collect();
        let edited = edited.as_ref();
        Ok(DistanceReply {
            distance,
            lengths: [pair.a().len(), pair.b().len()],
            rows: edited.filter(|_| rows).map(|edited| [row(&edited.path, 0), row(&edited.path, 1)]),
            optimal_count: edited.and_then(|edited| Some(edited.table.as_ref()?.optimal_count().to_string())),
            edits: edited.zip(edits).map(|(edited, most)| self.edits(pair, &edited.path, most)),
            summary: edited.map(|edited| edited.counts.into()),
        })
    }

    pub fn cost(&self, edited: &Edited) -> u64 {
        edited.counts.cost(self.costs)
    }

    fn edits(&self, pair: &TextPair, path: &Path, most: usize) -> Vec<Edit> {
        let joint = if self.splitting.units == Units::Chars { "" } else { " " };
        let (mut edits, mut start, mut previous) = (Vec::<Edit>::new(), [0, 0], Operation::Match);
        for (operation, column) in operations(pair.a(), pair.b(), path).zip(pair.columns(path)) {
            if operation != Operation::Match && operation != previous {
                if edits.len() == most {
                    break;
                }
                edits.push(Edit { operation, start, length: 0, a: String::new(), b: String::new() });
            }
            if let Some(edit) = edits.last_mut().filter(|_| operation != Operation::Match) {
                for (text, unit) in [&mut edit.a, &mut edit.b].into_iter().zip(column) {
                    text.extend(
                        unit.into_iter().flat_map(|unit| [if edit.length == 0 { "" } else { joint }, unit]),
                    );
                }
                edit.length += 1;
            }
            (start, previous) =
                ([0, 1].map(|side| start[side] + usize::from(column[side].is_some())), operation);
        }
        edits
    }

    pub fn measure_batch(&self, text: &str, monitor: &Monitor) -> Result<DistanceBatchReply> {
        /// Bytes in a line pair that is surely short enough for a table, and so needs no engine of its own.
        const SHORT: usize = 4000;
        let batch = Batch::parse(text).map_err(Error::input)?;
        if batch.hypotheses().is_empty() {
            return Err(Error::input(
                "there is no H line; give a line “R reference”, then lines “H hypothesis”",
            ));
        }
        let measure = |line: &paronym_core::distance::Hypothesis| {
            monitor.check()?;
            let edited = self.align(&self.split(line.reference, line.text), monitor)?;
            monitor.advance(1);
            let (reference, hypothesis, distance) =
                (line.reference.into(), line.text.into(), self.cost(&edited));
            Ok(MeasuredHypothesis {
                line: line.line,
                reference,
                hypothesis,
                distance,
                summary: edited.counts.into(),
            })
        };
        monitor.begin(0, batch.hypotheses().len() as u64);
        let hypotheses: Vec<MeasuredHypothesis> =
            match batch.hypotheses().iter().all(|line| line.reference.len() + line.text.len() <= SHORT) {
                true => self
                    .engine
                    .install(|| batch.hypotheses().par_iter().map(measure).collect::<Result<_>>())?,
                false => batch.hypotheses().iter().map(measure).collect::<Result<_>>()?,
            };
        let mut distances = hypotheses.iter().map(|line| line.distance);
        let text =
            batch.rewrite(|_| distances.next().ok_or_else(|| Error::internal("a line was not measured")))?;
        let summary = hypotheses.iter().map(|line| line.summary.counts).sum::<Counts>().into();
        Ok(DistanceBatchReply { text, hypotheses, summary })
    }
}
