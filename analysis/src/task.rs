//! Long work that writes files. A command and a job run the same task, and so write the same bytes.

use crate::{
    Result,
    analysis::{Analysis, Context},
    write::{Description, Outputs, RESULT, TableFile, TableRow},
};
use paronym_core::wire::Format;
use rayon::prelude::*;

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
}

impl<A: Analysis<Row: TableRow>> TableTask<A> {
    /// The table is TSV unless `format` is CSV. The corpus's name goes into the title.
    pub fn new(analysis: A, corpus: &str, format: Option<Format>) -> Result<Self> {
        let file = TableFile::in_format(format)?;
        Ok(Self { title: analysis.title(corpus), analysis, file })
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

    fn run(&self, context: Context, outputs: &mut Outputs) -> Result<String> {
        let file = self.file;
        outputs.write(RESULT, file.head(A::Row::COLUMNS).as_bytes())?;

        let mut write = |rows: Vec<A::Row>| {
            let lines = rows.into_par_iter().map(|row| file.line(&row.cells()));
            let text: String = context.engine.install(|| lines.collect());
            outputs.write(RESULT, text.as_bytes())
        };
        let summary = self.analysis.run(context, &mut write)?;

        let mut settings = self.analysis.settings(&summary);
        // An analysis does not know its file, but may leave a place for the format.
        if let Some(format) = settings.pointer_mut("/settings/format") {
            *format = file.format().name().into();
        }
        Description::new(A::NAME, settings, None).write(outputs)?;
        Ok(A::computed_on(&summary).unwrap_or_else(|| context.engine.label()))
    }
}
