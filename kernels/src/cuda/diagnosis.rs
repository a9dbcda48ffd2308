//! Describes this machine's driver, compiler and cards, for a user who wants to know what works.

use super::{Card, CardInfo, SOURCES, driver, nvrtc::Nvrtc, pairs::self_check};
use crate::Error;

/// Pascal, Turing, Ampere and Hopper.
const ARCHITECTURES: [u32; 4] = [61, 75, 86, 90];

/// What [`diagnose`] found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The newest CUDA that the driver supports, such as `12.4`.
    pub driver_version: Option<String>,
    /// The version of NVIDIA's run-time compiler, if it is installed.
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
    let count = driver::count_cards().unwrap_or(0);
    let cards = (0..count).filter_map(|index| driver::find_card(index).ok());
    let checked = Card::open(device).map(|card| self_check(&card));

    Diagnosis {
        driver_version: driver::version().ok(),
        nvrtc_version: Nvrtc::get().ok().map(|nvrtc| nvrtc.version.clone()),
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

/// Compiles every `.cu` file for those of sm_61, sm_75, sm_86 and sm_90 that this NVRTC knows.
/// It needs no driver and no card.
pub fn compile_kernels() -> Result<Vec<CompiledFile>, Error> {
    let nvrtc = Nvrtc::get()?;
    let known = ARCHITECTURES.into_iter().filter(|known| nvrtc.architectures.contains(known));

    let mut files = Vec::new();
    for &(file, source) in SOURCES {
        for architecture in known.clone() {
            let ptx = nvrtc.compile(file, source, &format!("compute_{architecture}"))?.ptx;
            let ptx = String::from_utf8_lossy(&ptx).trim_end_matches('\0').to_owned();

            let entries = ptx.split(".entry ").skip(1).filter_map(|entry| entry.split_once('('));
            let kernels = entries.map(|(name, _)| name.to_owned()).collect();
            files.push(CompiledFile { file, architecture, kernels, ptx });
        }
    }
    Ok(files)
}
