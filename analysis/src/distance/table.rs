//! References and hypotheses in two columns of a table.

use super::comparisons::{Comparison, Comparisons, make_room};
use crate::{
    Result,
    memory::Memory,
    read::{
        pair_table::{self, Content, PairOptions, PairRow},
        preview::{PREVIEWED, excerpt, previewed},
    },
};
use paronym_core::wire::FilePreview;

/// The rows of a table that has a reference and a hypothesis in each.
pub struct ComparisonTable {
    rows: Vec<PairRow>,
    warnings: Vec<String>,
}

impl ComparisonTable {
    /// Finds the two columns as in any table of pairs.
    pub fn new(text: &str, options: &PairOptions, memory: &Memory) -> Result<Self> {
        Self::read(text, options, memory, &mut FilePreview::default())
    }

    /// How [`Self::new`] would read a table. A row has the label, the reference and the hypothesis.
    pub fn preview(text: &str, options: &PairOptions, memory: &Memory) -> Result<FilePreview> {
        previewed(|preview| {
            let Self { rows, warnings } = Self::read(text, options, memory, preview)?;
            let cells = |(_, cells): &PairRow| cells.iter().map(|cell| excerpt(cell)).collect();
            preview.count = rows.len();
            preview.rows = rows.iter().take(PREVIEWED).map(cells).collect();
            preview.warnings = warnings;
            Ok(())
        })
    }

    /// A comparison for each row, whose label is its id.
    pub fn comparisons(&self) -> Comparisons<'_> {
        let pairs = self.rows.iter().map(|(line, [label, reference, hypothesis])| Comparison {
            line: *line,
            id: (!label.is_empty()).then_some(label.as_str()),
            reference,
            hypothesis,
        });
        Comparisons { pairs: pairs.collect(), batch: None, warnings: self.warnings.clone() }
    }

    fn read(
        text: &str,
        options: &PairOptions,
        memory: &Memory,
        preview: &mut FilePreview,
    ) -> Result<Self> {
        // Once for the table's own copy of the text, and once for the reply.
        make_room(text, memory)?;
        make_room(text, memory)?;

        let mut table = pair_table::cut(text, options)?;
        if options.batch_delimiter.is_none() {
            table.keep_lines_whole();
        }
        let (rows, warnings) = pair_table::read(&table, options, Content::Texts, preview)?;
        Ok(Self { rows, warnings })
    }
}
