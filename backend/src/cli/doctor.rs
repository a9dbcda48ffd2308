//! `paronym doctor`

use super::{
    console::{columns, print, print_json},
    flags::EngineFlags,
};
use crate::{Error, Result, VERSION};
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
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    engine: EngineFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let host = self.engine.host_engine()?;
        let cuda = cuda::diagnose(self.engine.device);
        // The report itself says why a card was given up. Under `--backend cuda` that is an error
        // too, which waits until the report is out.
        let chosen = self.engine.engine_with(|_, options| options.on_fallback = |_| {});
        let report = Report {
            engine: chosen.as_ref().unwrap_or(&host),
            host: &host,
            cpu_passes: agrees_with_reference(&host)?,
            cuda,
            compiled: if self.compile_kernels { cuda::compile_kernels()? } else { Vec::new() },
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
            },
        })
    }

    fn as_text(&self) -> String {
        let Self { engine, cuda, .. } = self;
        let mut rows = Vec::new();
        let mut add = |name: &str, value: &str| rows.push(vec![name.to_owned(), value.to_owned()]);

        add("Paronym", VERSION);
        add("Back end", &format!("{}, {} threads", engine.label(), engine.threads()));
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
        columns(&rows)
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
