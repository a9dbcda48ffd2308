//! Sends the alignments of a file of pairs to a file.

use super::batch::BatchAlignment;
use crate::{
    Result,
    analysis::Context,
    task::Task,
    write::{AlignedPair, AlignmentFile, Description, Outputs, RESULT},
};
use paronym_core::{export::counted, wire::Format};
use rayon::prelude::*;
use serde_json::json;

/// Warnings that are shown. The result's `.json` has them all.
const LISTED_WARNINGS: usize = 20;

/// A file of pairs, aligned into a table or a `.psa` file.
pub struct AlignBatchTask {
    batch: BatchAlignment,
    file: AlignmentFile,
}

impl AlignBatchTask {
    /// The format is TSV unless another is given.
    pub fn new(batch: BatchAlignment, format: Option<Format>) -> Result<Self> {
        Ok(Self { batch, file: AlignmentFile::in_format(format)? })
    }
}

impl Task for AlignBatchTask {
    fn title(&self) -> String {
        format!("Alignments of {}", counted(self.batch.file.pairs.len(), "pair"))
    }

    fn file_name(&self) -> String {
        format!("alignments.{}", self.file.format())
    }

    fn notes(&self) -> Vec<String> {
        let warnings = &self.batch.file.warnings;
        let mut listed: Vec<String> = warnings.iter().take(LISTED_WARNINGS).cloned().collect();
        if warnings.len() > LISTED_WARNINGS {
            let more = counted(warnings.len() - LISTED_WARNINGS, "more warning");
            listed.push(format!("the .json file beside a result has {more}"));
        }
        listed
    }

    fn run(&self, context: Context, outputs: &mut Outputs) -> Result<String> {
        let Self { batch, file } = self;
        outputs.write(RESULT, file.head(&batch.file.title).as_bytes())?;
        batch.run(context, &mut |pairs: Vec<AlignedPair>| {
            let records = pairs.par_iter().map(|pair| file.record(pair));
            let text: String = context.engine.install(|| records.collect());
            outputs.write(RESULT, text.as_bytes())
        })?;

        let settings = json!({
            "settings": {"units": batch.scoring.units, "ties": batch.ties},
            "scoring": batch.scoring.options(),
            "warnings": batch.file.warnings,
        });
        Description::new("align", settings, None).write(outputs)?;
        Ok("cpu (scalar)".into())
    }
}
