//! `paronym doctor --benchmark`: each kernel on each card, against the CPU.

use super::samples::{Kind, Sample, kinds};
use crate::{
    Result,
    cli::{console::columns, flags::EngineFlags},
};
use paronym_kernels::{Backend, Engine, cuda::CardInfo};
use serde::Serialize;
use std::time::Instant;

/// A sample is doubled in size until one side takes this many seconds.
const LONG_ENOUGH: f64 = 0.15;

/// One kind of work on one card.
#[derive(Serialize)]
pub struct Measurement {
    card: usize,
    kernels: &'static str,
    work: &'static str,
    unit: &'static str,
    /// The words, symbols or texts in the last sample.
    size: usize,
    /// Units a second, with the copies to and from the card.
    card_rate: f64,
    cpu_rate: f64,
    /// Whether the two gave the same answer to every sample.
    pub agrees: bool,
    /// Why the card gave none.
    problem: Option<String>,
}

/// Measures every kind of work on each of the cards.
pub fn run(flags: &EngineFlags, cpu: &Engine, cards: &[&CardInfo]) -> Vec<Measurement> {
    let mut measurements = Vec::new();
    for card in cards {
        let engine = flags.engine_with(|backend, options| {
            *backend = Backend::Cuda;
            options.device = card.index;
        });
        for kind in kinds() {
            let mut measurement = Measurement::new(card.index, &kind);
            measurement.problem = match &engine {
                Ok(engine) => measurement.take(&kind, engine, cpu).err().map(|why| why.to_string()),
                Err(why) => Some(why.to_string()),
            };
            measurement.agrees &= measurement.problem.is_none();
            measurements.push(measurement);
        }
    }
    measurements
}

impl Measurement {
    fn new(card: usize, kind: &Kind) -> Self {
        Self {
            card,
            kernels: kind.kernels,
            work: kind.name,
            unit: kind.unit,
            size: 0,
            card_rate: 0.0,
            cpu_rate: 0.0,
            agrees: true,
            problem: None,
        }
    }

    fn take(&mut self, kind: &Kind, card: &Engine, cpu: &Engine) -> Result<()> {
        let mut size = kind.sizes.start;
        // The first use compiles and checks the kernel, which is not to be timed.
        timed(&(kind.sample)(size)?, card)?;

        while self.agrees && kind.sizes.contains(&size) {
            let sample = (kind.sample)(size)?;
            let (card_answer, card_seconds) = timed(&sample, card)?;
            let (cpu_answer, cpu_seconds) = timed(&sample, cpu)?;
            self.size = size;
            self.card_rate = sample.units as f64 / card_seconds;
            self.cpu_rate = sample.units as f64 / cpu_seconds;
            self.agrees = card_answer == cpu_answer;

            if card_seconds.max(cpu_seconds) >= LONG_ENOUGH {
                break;
            }
            size *= 2;
        }
        Ok(())
    }

    fn as_row(&self) -> Vec<String> {
        let rate = |rate: f64| format!("{:.1} M", rate / 1e6);
        let mut row = vec![self.card.to_string(), self.kernels.into(), self.work.into()];
        match &self.problem {
            Some(_) => row.push("FAILED".into()),
            None => row.extend([
                if self.agrees { "same" } else { "DIFFERENT" }.into(),
                self.size.to_string(),
                rate(self.card_rate),
                rate(self.cpu_rate),
                self.unit.into(),
                format!("{:.3}", self.card_rate / self.cpu_rate),
            ]),
        }
        row
    }
}

fn timed(sample: &Sample, engine: &Engine) -> Result<(Vec<u8>, f64)> {
    let started = Instant::now();
    let answer = (sample.compute)(engine)?;
    Ok((answer, started.elapsed().as_secs_f64()))
}

/// The table, and below it the reasons for any failures.
pub fn as_text(measurements: &[Measurement]) -> String {
    let head =
        ["Card", "Kernels", "Work", "Answers", "Size", "On card", "On CPU", "A second", "Card/CPU"];
    let mut rows = vec![head.map(String::from).to_vec()];
    rows.extend(measurements.iter().map(Measurement::as_row));

    let mut lines = vec![columns(&rows)];
    lines.extend(measurements.iter().filter_map(|measurement| measurement.problem.clone()));
    lines.dedup();
    lines.join("\n")
}
