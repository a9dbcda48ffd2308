//! Describes this machine's driver, compiler and cards, for a user who wants to know what works.

use super::{
    Card, CardInfo, Problem, SOURCES,
    compatibility::{INSTALL_12, NOT_FOUND, Target},
    driver,
    nvrtc::Nvrtc,
    pairs::self_check,
};
use crate::{EngineOptions, Error};

/// Pascal, Turing, Ampere and Hopper.
const ARCHITECTURES: [u32; 4] = [61, 75, 86, 90];

/// What [`diagnose`] found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The newest CUDA that the driver supports, such as `12.4`.
    pub driver_version: Option<String>,
    /// The version of NVIDIA's run-time compiler: the one that suits the chosen card, or else the
    /// newest that is installed.
    pub nvrtc_version: Option<String>,
    /// Every card that the driver describes.
    pub cards: Vec<CardInfo>,
    /// Whether the chosen card gave the reference's answers. `None` if it could not be opened.
    pub self_check: Option<bool>,
    /// Why the chosen card cannot be used, and what to do about it.
    pub problem: Option<String>,
}

/// Looks for the driver, NVRTC and the cards, and runs the self-check on card `device`.
pub fn diagnose(device: usize) -> Diagnosis {
    diagnose_with(&EngineOptions { device, ..EngineOptions::default() })
}

/// As [`diagnose`], with the card and the cache of kernels that an engine would have.
pub fn diagnose_with(options: &EngineOptions) -> Diagnosis {
    let count = driver::count_cards().unwrap_or(0);
    let cards = (0..count).filter_map(|index| driver::find_card(index).ok());
    let opened = Card::open(options.device, options.kernel_cache);
    let nvrtc = opened.as_ref().map(|card| card.nvrtc).ok().or_else(|| Nvrtc::installed().first());
    let checked = opened.map(|card| self_check(&card));

    Diagnosis {
        driver_version: driver::version().ok().map(|version| version.to_string()),
        nvrtc_version: nvrtc.map(|nvrtc| nvrtc.abilities.version.to_string()),
        cards: cards.map(|(_, info)| info).collect(),
        self_check: checked.as_ref().ok().map(Result::is_ok),
        problem: checked.map_err(Error::from).flatten().err().map(|error| error.to_string()),
    }
}

/// One `.cu` file, compiled for one architecture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CompiledFile {
    /// The file's name, such as `pairs.cu`.
    pub file: &'static str,
    /// The compute capability that it was compiled for: 86 is `sm_86`.
    pub architecture: u32,
    /// The names of its entry points.
    pub kernels: Vec<String>,
    /// The compiled code, in NVIDIA's assembly language.
    pub ptx: String,
}

/// Compiles every `.cu` file for those of sm_61, sm_75, sm_86 and sm_90 that an installed NVRTC
/// knows. It needs no driver and no card.
pub fn compile_kernels() -> Result<Vec<CompiledFile>, Error> {
    let installed = Nvrtc::installed();
    if installed.is_empty() {
        return Err(Problem::new(NOT_FOUND).with_advice(INSTALL_12).into());
    }

    let mut files = Vec::new();
    for &(file, source) in SOURCES {
        for architecture in ARCHITECTURES {
            let knows = |nvrtc: &&Nvrtc| nvrtc.abilities.architectures.contains(&architecture);
            let Some(nvrtc) = installed.iter().find(knows) else { continue };
            let ptx = nvrtc.compile(file, source, Target::Ptx(architecture))?;
            let ptx = String::from_utf8_lossy(&ptx).trim_end_matches('\0').to_owned();

            let entries = ptx.split(".entry ").skip(1).filter_map(|entry| entry.split_once('('));
            let kernels = entries.map(|(name, _)| name.to_owned()).collect();
            files.push(CompiledFile { file, architecture, kernels, ptx });
        }
    }
    Ok(files)
}
