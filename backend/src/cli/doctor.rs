use super::{
    console::{columns, print, print_json},
    flags::EngineFlags,
};
use crate::{Error, Result};
use paronym_core::{Scoring, export::byte_size};
use paronym_kernels::{
    Backend, Engine, InstructionSet, Monitor, Pairs, Selection, Sequences, cuda,
};
use serde_json::json;

/// Show the back ends that were found, why one is missing, and a self-check
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  paronym doctor\n  paronym doctor --json")]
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
        let (host, cuda) = (self.engine.host_engine()?, cuda::diagnose(self.engine.device));
        // The report says why a card was given up, and comes before the failure of `--backend cuda`.
        let chosen = self.engine.engine_with(|_, options| options.on_fallback = |_| {});
        let engine = chosen.as_ref().unwrap_or(&host);
        let passes = agrees_with_reference(&host)?;
        let compiled =
            self.compile_kernels.then(cuda::compile_kernels).transpose()?.unwrap_or_default();
        let sets: Vec<&str> = InstructionSet::available().iter().map(|set| set.name()).collect();

        if self.json {
            let card = |card: &cuda::CardInfo| {
                json!({
                    "index": card.index, "name": card.name, "architecture": format!("sm_{}", card.architecture),
                    "memory_bytes": card.memory_bytes, "multiprocessors": card.multiprocessors,
                })
            };
            let file = |file: &cuda::CompiledFile| json!({"file": file.file, "architecture": format!("sm_{}", file.architecture), "kernels": file.kernels});
            print_json(&json!({
                "version": crate::VERSION, "backend": engine.backend(), "threads": engine.threads(),
                "simd": host.device(), "instruction_sets": sets, "self_check": passes,
                "cuda": {
                    "available": cuda.problem.is_none(), "problem": cuda.problem, "self_check": cuda.self_check,
                    "driver": cuda.driver_version, "nvrtc": cuda.nvrtc_version,
                    "cards": cuda.cards.iter().map(card).collect::<Vec<_>>(),
                    "compiled": compiled.iter().map(file).collect::<Vec<_>>(),
                },
            }))?;
        } else {
            let verdict = |passes| {
                if passes { "equals the reference" } else { "DIFFERS from the reference" }
                    .to_owned()
            };
            let found = |version: &Option<String>| version.clone().unwrap_or("not found".into());
            let mut rows = vec![
                ("Paronym", crate::VERSION.to_owned()),
                (
                    "Back end",
                    format!(
                        "{} ({}), {} threads",
                        engine.backend(),
                        engine.device(),
                        engine.threads()
                    ),
                ),
                ("Instruction sets", sets.join(", ")),
                ("CPU self-check", verdict(passes)),
                ("CUDA driver", found(&cuda.driver_version)),
                ("NVRTC", found(&cuda.nvrtc_version)),
            ];
            rows.extend(cuda.cards.iter().map(|card| {
                let memory = byte_size(card.memory_bytes as u64);
                (
                    "Card",
                    format!("{}: {}, sm_{}, {memory}", card.index, card.name, card.architecture),
                )
            }));
            rows.extend(cuda.self_check.map(|passes| ("CUDA self-check", verdict(passes))));
            rows.extend(cuda.problem.map(|problem| ("No CUDA", problem)));
            rows.extend(compiled.iter().map(|file| {
                (
                    "Compiled",
                    format!(
                        "{} for sm_{}: {}",
                        file.file,
                        file.architecture,
                        file.kernels.join(", ")
                    ),
                )
            }));
            print(columns(
                &rows
                    .into_iter()
                    .map(|(name, value)| vec![name.to_owned(), value])
                    .collect::<Vec<_>>(),
            ))?;
        }
        match passes {
            true => chosen.map(drop),
            false => {
                Err(Error::internal("the SIMD path failed its self-check; use --backend reference"))
            }
        }
    }
}

/// On seeded random words.
fn agrees_with_reference(engine: &Engine) -> Result<bool> {
    let alphabet: Vec<String> = "ptkaiu".chars().map(String::from).collect();
    let mut random = fastrand::Rng::with_seed(0);
    let word = |_| (0..random.usize(1..24)).map(|_| random.u16(..6)).collect::<Vec<_>>();
    let (words, model) =
        (Sequences::new((0..200).map(word))?, Scoring::default().model(&alphabet)?);
    let pairs = Pairs::within(&words, &model)?;
    let nearest = |engine: &Engine| engine.collect(&pairs, Selection::Top(10), &Monitor::default());
    Ok(nearest(engine)? == nearest(&Engine::new(Backend::Reference, &Default::default())?)?)
}
