//! Which compiler suits a card and its driver, by the rules of NVIDIA's "CUDA Compatibility".
//!
//! - Machine code runs on any driver of the compiler's major version or a later one.
//! - Machine code for `sm_X0` also runs on the later cards of generation X.
//! - PTX runs on any later card, but only if the driver is at least as new as the compiler.

use super::{Problem, version::Version};

/// The oldest card that CUDA 12 compiles for.
const OLDEST_FOR_12: u32 = 50;
/// The oldest card that CUDA 13 compiles for.
const OLDEST_FOR_13: u32 = 75;

pub const INSTALL_12: &str = "install the CUDA 12 toolkit, or `pip install nvidia-cuda-nvrtc-cu12` \
                              and put its nvidia/cuda_nvrtc/lib folder on the library path";
const INSTALL_13: &str = "install the CUDA 13 toolkit, or `pip install nvidia-cuda-nvrtc` and put \
                          its nvidia/cu13/lib folder on the library path";
pub const NOT_FOUND: &str = "NVRTC, which compiles the kernels, was not found (libnvrtc)";

/// What an installed NVRTC says of itself.
#[derive(Clone, Debug)]
pub struct Abilities {
    pub version: Version,
    /// What it can compile for: 86 is `sm_86`.
    pub architectures: Vec<u32>,
}

/// What to compile to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    /// PTX, which the driver has to translate.
    Ptx(u32),
    MachineCode(u32),
}

impl Target {
    /// NVRTC's name for it.
    pub fn name(self) -> String {
        match self {
            Self::Ptx(architecture) => format!("compute_{architecture}"),
            Self::MachineCode(architecture) => format!("sm_{architecture}"),
        }
    }
}

impl Abilities {
    /// The best that it can make for this card and driver, or why it can make nothing.
    fn target(&self, card: u32, driver: Version) -> Result<Target, String> {
        let version = self.version;
        let known = self.architectures.iter().copied();
        let Some(nearest) = known.clone().filter(|&known| known <= card).max() else {
            return Err(format!("NVRTC {version} cannot compile for a card as old as sm_{card}"));
        };
        if version.major > driver.major {
            return Err(format!("NVRTC {version} is too new for a driver of CUDA {driver}"));
        }

        match known.filter(|&known| known == card || known == card / 10 * 10).max() {
            Some(architecture) => Ok(Target::MachineCode(architecture)),
            None if version <= driver => Ok(Target::Ptx(nearest)),
            None => Err(format!(
                "NVRTC {version} does not know sm_{card}, and its PTX is too new for a driver of \
                 CUDA {driver}"
            )),
        }
    }
}

/// The index of the compiler to use, with its target: the best target, and then the newest NVRTC.
pub fn choose<'a>(
    installed: impl Iterator<Item = &'a Abilities>,
    card: u32,
    driver: Version,
) -> Result<(usize, Target), Problem> {
    let mut suitable = Vec::new();
    let mut refusals = Vec::new();
    for (index, compiler) in installed.enumerate() {
        match compiler.target(card, driver) {
            Ok(target) => suitable.push((target, compiler.version, index)),
            Err(refusal) => refusals.push(refusal),
        }
    }

    let best = suitable.into_iter().max().map(|(target, _, index)| (index, target));
    best.ok_or_else(|| {
        let cause = if refusals.is_empty() { NOT_FOUND.into() } else { refusals.join(", and ") };
        Problem::new(cause).with_advice(advice(card, driver))
    })
}

/// What to install for this card and driver.
fn advice(card: u32, driver: Version) -> String {
    match driver.major {
        _ if card < OLDEST_FOR_12 => format!("use a card of sm_{OLDEST_FOR_12} or later"),
        ..=11 => format!("update NVIDIA's driver to version 525 or later, and {INSTALL_12}"),
        major if major >= 13 && card >= OLDEST_FOR_13 => INSTALL_13.into(),
        _ => INSTALL_12.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::{Target::*, *};

    fn version(tenths: u32) -> Version {
        Version { major: tenths / 10, minor: tenths % 10 }
    }

    /// The chosen compiler and target. Versions are in tenths: 129 is 12.9.
    fn chosen(installed: &[u32], card: u32, driver: u32) -> Result<(u32, Target), String> {
        let abilities = |&tenths: &u32| {
            let architectures = match tenths {
                ..118 => vec![35, 50, 61, 75, 80, 86],
                118..128 => vec![50, 61, 75, 80, 86, 89, 90],
                128..130 => vec![50, 61, 75, 80, 86, 89, 90, 100, 120],
                _ => vec![75, 80, 86, 89, 90, 100, 120],
            };
            Abilities { version: version(tenths), architectures }
        };
        let compilers: Vec<_> = installed.iter().map(abilities).collect();
        let choice = choose(compilers.iter(), card, version(driver));
        choice.map(|(at, target)| (installed[at], target)).map_err(|problem| problem.to_string())
    }

    #[test]
    fn the_compiler_suits_both_the_card_and_the_driver() {
        assert_eq!(chosen(&[124, 130], 86, 130), Ok((130, MachineCode(86))));
        assert_eq!(chosen(&[130, 124], 86, 128), Ok((124, MachineCode(86))));
        assert_eq!(chosen(&[130, 124], 61, 130), Ok((124, MachineCode(61))));
        assert_eq!(chosen(&[124, 130], 120, 130), Ok((130, MachineCode(120))));
        assert_eq!(chosen(&[124, 130], 120, 128), Ok((124, Ptx(90))));
        assert_eq!(chosen(&[129], 86, 120), Ok((129, MachineCode(86))));
        assert_eq!(chosen(&[112], 89, 120), Ok((112, MachineCode(80))));
    }

    #[test]
    fn a_refusal_says_what_to_install() {
        for (installed, card, driver, cause, advice) in [
            (&[][..], 86, 124, "not found", "nvrtc-cu12"),
            (&[], 86, 130, "not found", "CUDA 13 toolkit"),
            (&[130], 61, 130, "as old as sm_61", "nvrtc-cu12"),
            (&[130], 86, 124, "too new for a driver of CUDA 12.4", "nvrtc-cu12"),
            (&[124], 86, 114, "too new", "version 525"),
            (&[126], 100, 124, "its PTX is too new", "nvrtc-cu12"),
            (&[124], 35, 114, "as old as sm_35", "sm_50 or later"),
        ] {
            let refusal = chosen(installed, card, driver).expect_err(cause);
            assert!(refusal.contains(cause) && refusal.contains(advice), "{refusal}");
        }
    }
}
