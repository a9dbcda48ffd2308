//! The files that a command is given: small ones to read as text, and where its result goes.

use super::console::warn;
use crate::{Error, Result};
use paronym_analysis::{
    read::{
        Source,
        small_file::{self, DecodeOptions, Holds},
    },
    write::Outputs,
};
use paronym_core::{export::counted, wire::SkippedRow};
use std::path::Path;

/// The text of a file in any encoding, with a warning of what had to be guessed.
pub fn read_text(path: &Path, holds: Holds) -> Result<String> {
    read_text_with(path, &decoding(holds, None, None))
}

/// The same, from a named sheet or in a named encoding.
pub fn read_text_with(path: &Path, options: &DecodeOptions) -> Result<String> {
    let file = small_file::decode(&Source::open(path)?, options)?;
    for warning in &file.warnings {
        warn(format!("{}: {warning}", path.display()));
    }
    Ok(file.text)
}

pub fn decoding(holds: Holds, sheet: Option<String>, encoding: Option<String>) -> DecodeOptions {
    let mut options = DecodeOptions::default();
    options.holds = holds;
    options.sheet = sheet;
    options.encoding = encoding;
    options
}

/// Says on standard error what was doubtful in a file, and which of its rows were not loaded.
pub fn report_skipped(name: &str, warnings: &[String], skipped: &[SkippedRow], count: usize) {
    const LISTED: usize = 10;
    for warning in warnings {
        warn(format!("{name}: {warning}"));
    }
    for row in skipped.iter().take(LISTED) {
        warn(format!("{name}: line {} skipped: {}", row.line, row.reason));
    }
    if count > skipped.len().min(LISTED) {
        warn(format!("{name}: {} skipped in all", counted(count, "row")));
    }
}

/// Outputs at `path`, unless that would overwrite one of the inputs.
pub fn outputs_at(
    path: &Path,
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<Outputs<'static>> {
    let ending = path.extension().unwrap_or_default();
    if ["xlsx", "xls", "ods"].iter().any(|workbook| ending.eq_ignore_ascii_case(workbook)) {
        return Err(Error::usage(
            "workbooks are read but not written; end the name in .csv, which Excel opens",
        ));
    }

    let existing_file = |path: &Path| path.canonicalize().ok().filter(|path| path.is_file());
    if let Some(output) = existing_file(path) {
        let mut inputs = inputs.into_iter().filter_map(|input| existing_file(input.as_ref()));
        if inputs.any(|input| input == output) {
            let message = format!("{} is an input; write to another name", path.display());
            return Err(Error::usage(message));
        }
    }
    Ok(Outputs::new(path))
}
