//! Sends a word list's cognate sets to a file, or to a CLDF folder.

use super::{numbering, options::CognatesOptions, sets::CognateSets};
use crate::{
    Result,
    analysis::Context,
    read::comparative::ComparativeList,
    task::Task,
    write::{self, CLDF_FILES, Description, ListFileOptions, ListFormat, Outputs, RESULT},
};
use paronym_core::export::{counted, grouped};
use serde_json::{Value, json};
use std::{collections::BTreeMap, path::Path, sync::OnceLock};

const KIND: &str = "cognates";

/// Skipped rows that are shown. The result's `.json` has more.
const LISTED_SKIPS: usize = 10;

/// Finds and aligns the cognate sets of a word list, and writes them in one format.
pub struct CognatesTask {
    list: ComparativeList,
    options: CognatesOptions,
    file: ListFileOptions,
    is_folder: bool,
    outcome: OnceLock<Outcome>,
}

/// What a task has to say once it has run.
struct Outcome {
    /// The number of sets, in a line.
    summary: String,
    /// What had to be assumed or changed on the way to the sets.
    notes: Vec<String>,
}

impl CognatesTask {
    /// Checks the options against the list, without the long work.
    pub fn new(
        list: ComparativeList,
        options: &CognatesOptions,
        file: &ListFileOptions,
    ) -> Result<Self> {
        options.check()?;
        if options.keep_sets {
            numbering::own_sets(&list)?;
        }
        let file = ListFileOptions { format: file.format.or(Some(ListFormat::Tsv)), ..*file };
        Ok(Self {
            list,
            options: options.clone(),
            file,
            is_folder: false,
            outcome: OnceLock::new(),
        })
    }

    /// Makes it write CLDF as loose files, and returns their outputs in a folder.
    pub fn in_folder(&mut self, folder: &Path) -> Outputs<'static> {
        self.is_folder = true;
        self.file.format = Some(ListFormat::Cldf);

        let [metadata, tables @ ..] = CLDF_FILES;
        let mut outputs = Outputs::new(&folder.join(metadata));
        tables.iter().for_each(|name| outputs.name(name, &folder.join(name)));
        outputs.name(write::SETTINGS, &folder.join("paronym.json"));
        outputs
    }

    /// How many sets it found, in a line, once it has run.
    pub fn summary(&self) -> Option<&str> {
        self.outcome.get().map(|outcome| outcome.summary.as_str())
    }

    fn write_folder(sets: &CognateSets, context: Context, outputs: &mut Outputs) -> Result<()> {
        context.memory.take(sets.bytes_to_write(ListFormat::Cldf), "the result")?;
        let suffixes = [RESULT].into_iter().chain(CLDF_FILES.into_iter().skip(1));
        let mut files = suffixes.zip(write::cldf_files(&sets.rows())?);
        files.try_for_each(|(suffix, text)| outputs.write(suffix, text.as_bytes()))
    }

    /// A note on the languages whose names the format cannot hold, beyond a change of spaces.
    fn names_note(&self) -> Option<String> {
        let renamed = write::renamed_languages(&self.list.languages, &self.file);
        let [own, safe] = renamed.iter().find(|[own, safe]| own.replace(' ', "_") != *safe)?;
        Some(format!(
            "this format takes only plain names, so “{own:.40}” is written as {safe}; the .json \
             file beside the result lists every such change"
        ))
    }

    fn length_note(&self) -> Option<String> {
        let is_relaxed = self.file.format == Some(ListFormat::Distances) && !self.file.short_names;
        let long = self.list.languages.iter().find(|name| is_relaxed && name.len() > 10)?;
        Some(format!(
            "PHYLIP itself and LingPy need names of up to ten plain letters, unlike “{long:.40}”; \
             for them, cut the names (--short-names)"
        ))
    }

    fn settings(&self, sets: &CognateSets) -> Value {
        let list = &self.list;
        let renamed = write::renamed_languages(&list.languages, &self.file);
        let renamed: BTreeMap<String, String> = renamed.into_iter().map(Into::into).collect();
        json!({
            "settings": self.options,
            "file": self.file,
            "words": list.words.len(),
            "languages": list.languages.len(),
            "concepts": list.concepts.len(),
            "sets": sets.counts().0,
            "renamed_languages": renamed,
            "warnings": Vec::from_iter(list.warnings.iter().chain(sets.notes())),
            "skipped": list.skipped,
            "skipped_count": list.skipped_count,
        })
    }
}

impl Task for CognatesTask {
    fn title(&self) -> String {
        format!("Cognate sets of {}", self.list.size())
    }

    fn file_name(&self) -> String {
        format!("{KIND}.{}", self.file.format.unwrap_or_default())
    }

    fn notes(&self) -> Vec<String> {
        let ComparativeList { warnings, skipped, skipped_count, .. } = &self.list;
        let listed = skipped.iter().take(LISTED_SKIPS);

        let mut notes = warnings.clone();
        notes.extend(listed.map(|row| format!("line {} skipped: {}", row.line, row.reason)));
        if *skipped_count > LISTED_SKIPS {
            notes.push(format!(
                "{} rows or cells skipped in all; the .json file beside the result lists them",
                grouped(skipped_count)
            ));
        }
        notes.extend(self.names_note().into_iter().chain(self.length_note()));
        notes
    }

    fn closing_notes(&self) -> Vec<String> {
        self.outcome.get().map(|outcome| outcome.notes.clone()).unwrap_or_default()
    }

    fn run(&self, context: Context, outputs: &mut Outputs) -> Result<String> {
        let sets = CognateSets::find(&self.list, &self.options, context)?;
        if self.is_folder {
            Self::write_folder(&sets, context, outputs)?;
        } else {
            outputs.write(RESULT, &sets.file(&self.file, context.memory)?)?;
        }
        Description::new(KIND, self.settings(&sets), None).write(outputs)?;

        let (all, single) = sets.counts();
        let summary =
            format!("{}, of which {} with one word", counted(all, "set"), grouped(single));
        self.outcome.get_or_init(|| Outcome { summary, notes: sets.notes().to_vec() });
        Ok("cpu (scalar)".into())
    }
}
