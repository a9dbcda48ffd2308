//! `paronym segment`

use super::{
    console::{print, warn},
    flags::SegmentFlags,
};
use crate::Result;
use paronym_core::ipa;

#[derive(clap::Args)]
pub struct Args {
    /// A transcription
    text: String,
    /// Segment as secondary alignment does
    #[arg(long)]
    secondary: bool,
    #[command(flatten)]
    segmenting: SegmentFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let segmented = ipa::segment(&self.text, &self.segmenting.options());
        segmented.warnings.iter().for_each(warn);
        let lines: Vec<_> = segmented.variants.iter().map(|variant| variant.join(" ")).collect();
        print(lines.join("\n"))
    }
}
