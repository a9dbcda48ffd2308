//! Long work that writes files. A command and a job run the same task, and so write the same bytes.

use crate::{
    Result,
    analysis::{Analysis, Context},
    write::{Description, Outputs, RESULT, TableFile, TableRow},
};
use paronym_core::wire::Format;
use rayon::prelude::*;
use std::sync::OnceLock;

/// An analysis joined to the files that its rows go to.
pub trait Task: Send {
    /// What it computes, in a line.
    fn title(&self) -> String;

    /// The name of a job's result.
    fn file_name(&self) -> String;

    /// The size of the result, where that is known beforehand.
    fn bytes(&self) -> u64 {
        0
    }

    /// What had to be assumed about the input.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }

    /// What had to be assumed during the work. It is asked for once the task has run.
    fn closing_notes(&self) -> Vec<String> {
        Vec::new()
    }

    /// A few rows about the result, under their header. They are asked for once the task has run.
    fn overview(&self) -> Vec<Vec<String>> {
        Vec::new()
    }

    /// Writes the files, and returns what computed them, such as `cpu (avx2)`.
    ///
    /// A task that sets checkpoints must go on from [`Outputs::resumed_row`].
    fn run(&self, context: Context, outputs: &mut Outputs) -> Result<String>;
}

/// The task of any analysis whose rows make one table.
pub struct TableTask<A> {
    analysis: A,
    title: String,
    file: TableFile,
    closing_notes: OnceLock<Vec<String>>,
    overview: OnceLock<Vec<Vec<String>>>,
}

impl<A: Analysis<Row: TableRow>> TableTask<A> {
    /// The table is TSV unless `format` is CSV. The corpus's name goes into the title.
    pub fn new(analysis: A, corpus: &str, format: Option<Format>) -> Result<Self> {
        let file = TableFile::in_format(format)?;
        let title = analysis.title(corpus);
        Ok(Self {
            analysis,
            title,
            file,
            closing_notes: OnceLock::new(),
            overview: OnceLock::new(),
        })
    }
}

impl<A: Analysis<Row: TableRow>> Task for TableTask<A> {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn file_name(&self) -> String {
        format!("{}.{}", A::NAME, self.file.format())
    }

    fn notes(&self) -> Vec<String> {
        self.analysis.notes()
    }

    fn closing_notes(&self) -> Vec<String> {
        self.closing_notes.get().cloned().unwrap_or_default()
    }

    fn overview(&self) -> Vec<Vec<String>> {
        self.overview.get().cloned().unwrap_or_default()
    }

    fn run(&self, context: Context, outputs: &mut Outputs) -> Result<String> {
        let file = self.file;
        let added = self.analysis.added_columns();
        let mut columns = A::Row::COLUMNS.to_vec();
        columns.extend(added.iter().map(String::as_str));
        // The header waits for the first rows, so that a refusal leaves nothing in a pipe.
        let mut head = file.head(&columns);

        let mut write = |rows: Vec<A::Row>| {
            let lines = rows.into_par_iter().map(|row| file.line(&row.cells()));
            let text: String = context.engine.install(|| lines.collect());
            outputs.write(RESULT, std::mem::take(&mut head).as_bytes())?;
            outputs.write(RESULT, text.as_bytes())
        };
        let summary = self.analysis.run(context, &mut write)?;
        outputs.write(RESULT, head.as_bytes())?;
        self.closing_notes.get_or_init(|| A::closing_notes(&summary));
        self.overview.get_or_init(|| A::overview(&summary));

        let mut settings = self.analysis.settings(&summary);
        // An analysis does not know its file, but may leave a place for the format.
        if let Some(format) = settings.pointer_mut("/settings/format") {
            *format = file.format().name().into();
        }
        Description::new(A::NAME, settings, None).write(outputs)?;
        Ok(A::computed_on(&summary).unwrap_or_else(|| context.engine.label()))
    }
}
