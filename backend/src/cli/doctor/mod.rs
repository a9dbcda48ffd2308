//! `paronym doctor`

mod benchmark;
mod samples;

use super::{
    console::{columns, print, print_json},
    flags::EngineFlags,
};
use crate::{Error, Result, VERSION};
use benchmark::Measurement;
use paronym_core::{Scoring, export::byte_size};
use paronym_kernels::{
    Backend, Engine, InstructionSet, Monitor, Pairs, Selection, Sequences,
    cuda::{self, CardInfo, CompiledFile, Diagnosis},
};
use serde_json::{Value, json};

#[derive(clap::Args)]
pub struct Args {
    /// Also compile every CUDA kernel, which needs NVRTC but no card
    #[arg(long)]
    compile_kernels: bool,
    /// Also run each CUDA kernel on each card against the CPU, and compare answers and rates
    #[arg(long)]
    benchmark: bool,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    engine: EngineFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let host = self.engine.host_engine()?;
        let cuda = cuda::diagnose_with(&self.engine.options());
        // The report itself says why a card was given up. Under `--backend cuda` that is an error
        // too, which waits until the report is out.
        let chosen = self.engine.engine_with(|_, options| options.on_fallback = |_| {});
        let is_chosen = |card: &&CardInfo| self.engine.device.is_none_or(|at| at == card.index);
        let cards: Vec<_> = cuda.cards.iter().filter(is_chosen).collect();
        let measurements = self.benchmark.then(|| benchmark::run(&self.engine, &host, &cards));
        let report = Report {
            engine: chosen.as_ref().unwrap_or(&host),
            host: &host,
            cpu_passes: agrees_with_reference(&host)?,
            cuda,
            compiled: if self.compile_kernels { cuda::compile_kernels()? } else { Vec::new() },
            measurements: measurements.unwrap_or_default(),
        };

        if self.json {
            print_json(&report.as_json())?;
        } else {
            print(report.as_text())?;
        }
        if !report.cpu_passes {
            let message = "the SIMD path failed its self-check; use --backend reference";
            return Err(Error::internal(message));
        }
        if self.benchmark && report.measurements.is_empty() {
            return Err(Error::internal("there is no card to measure"));
        }
        if !report.measurements.iter().all(|measurement| measurement.agrees) {
            return Err(Error::internal(
                "a card did not give the CPU's answers; use --backend cpu",
            ));
        }
        chosen.map(drop)
    }
}

struct Report<'a> {
    /// What the flags choose, or else the host.
    engine: &'a Engine,
    host: &'a Engine,
    cpu_passes: bool,
    cuda: Diagnosis,
    compiled: Vec<CompiledFile>,
    measurements: Vec<Measurement>,
}

impl Report<'_> {
    fn as_json(&self) -> Value {
        let card = |card: &CardInfo| {
            json!({
                "index": card.index,
                "name": card.name,
                "architecture": format!("sm_{}", card.architecture),
                "memory_bytes": card.memory_bytes,
                "multiprocessors": card.multiprocessors,
            })
        };
        let file = |file: &CompiledFile| {
            let architecture = format!("sm_{}", file.architecture);
            json!({"file": file.file, "architecture": architecture, "kernels": file.kernels})
        };
        json!({
            "version": VERSION,
            "backend": self.engine.backend(),
            "threads": self.engine.threads(),
            "simd": self.host.device(),
            "instruction_sets": instruction_sets(),
            "self_check": self.cpu_passes,
            "cuda": {
                "available": self.cuda.problem.is_none(),
                "problem": self.cuda.problem,
                "self_check": self.cuda.self_check,
                "driver": self.cuda.driver_version,
                "nvrtc": self.cuda.nvrtc_version,
                "cards": self.cuda.cards.iter().map(card).collect::<Vec<_>>(),
                "compiled": self.compiled.iter().map(file).collect::<Vec<_>>(),
                "benchmark": self.measurements,
            },
        })
    }

    fn as_text(&self) -> String {
        let Self { engine, cuda, .. } = self;
        let mut rows = Vec::new();
        let mut add = |name: &str, value: &str| rows.push(vec![name.to_owned(), value.to_owned()]);

        add("Paronym", VERSION);
        let threads = engine.threads();
        add("Back end", &format!("{} ({}), {threads} threads", engine.backend(), engine.device()));
        add("Instruction sets", &instruction_sets().join(", "));
        add("CPU self-check", verdict(self.cpu_passes));
        add("CUDA driver", cuda.driver_version.as_deref().unwrap_or("not found"));
        add("NVRTC", cuda.nvrtc_version.as_deref().unwrap_or("not found"));
        for card in &cuda.cards {
            let memory = byte_size(card.memory_bytes as u64);
            add(
                "Card",
                &format!("{}: {}, sm_{}, {memory}", card.index, card.name, card.architecture),
            );
        }
        if let Some(passes) = cuda.self_check {
            add("CUDA self-check", verdict(passes));
        }
        if let Some(problem) = &cuda.problem {
            add("No CUDA", problem);
        }
        for file in &self.compiled {
            let kernels = file.kernels.join(", ");
            add("Compiled", &format!("{} for sm_{}: {kernels}", file.file, file.architecture));
        }
        match self.measurements.as_slice() {
            [] => columns(&rows),
            measurements => format!("{}\n\n{}", columns(&rows), benchmark::as_text(measurements)),
        }
    }
}

fn instruction_sets() -> Vec<&'static str> {
    InstructionSet::available().iter().map(|set| set.name()).collect()
}

fn verdict(passes: bool) -> &'static str {
    if passes { "equals the reference" } else { "DIFFERS from the reference" }
}

/// Whether both find the same neighbours among seeded random words.
fn agrees_with_reference(engine: &Engine) -> Result<bool> {
    let alphabet: Vec<String> = "ptkaiu".chars().map(String::from).collect();
    let mut random = fastrand::Rng::with_seed(0);
    let word = |_| (0..random.usize(1..24)).map(|_| random.u16(..6)).collect::<Vec<_>>();
    let words = Sequences::new((0..200).map(word))?;
    let model = Scoring::default().model(&alphabet)?;
    let pairs = Pairs::within(&words, &model)?;

    let reference = Engine::new(Backend::Reference, &Default::default())?;
    let nearest = |engine: &Engine| engine.collect(&pairs, Selection::Top(10), &Monitor::default());
    Ok(nearest(engine)? == nearest(&reference)?)
}
