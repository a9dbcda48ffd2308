use super::{
    console::{print, warn},
    flags::SegmentFlags,
};
use crate::Result;
use paronym_core::ipa;

/// Split IPA into segments, one line for each variant
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  paronym segment /pɥi.sɑ̃s/\n  paronym segment 'baɪt(s)' --multigraphs aɪ"
)]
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
        print(
            segmented
                .variants
                .iter()
                .map(|variant| variant.join(" "))
                .collect::<Vec<_>>()
                .join("\n"),
        )
    }
}
