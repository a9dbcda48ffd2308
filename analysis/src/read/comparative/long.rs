//! Reads a table with a row for each word.

use super::{
    builder::{Builder, Entry},
    layout::Layout,
    long_columns::LongColumns,
    options::ComparativeOptions,
    transcriber::Transcriber,
};
use crate::{
    Result,
    read::{preview::give_role, row::Row, spreadsheet, table::Table},
};
use paronym_core::wire::FilePreview;

/// Adds the table's words to `list`. `preview` gets the columns' roles as soon as they are known.
pub fn read(
    table: &Table,
    layout: &Layout,
    options: &ComparativeOptions,
    list: &mut Builder,
    preview: &mut FilePreview,
) -> Result<()> {
    let columns = LongColumns::detect(layout, options, &mut list.notes)?;
    give_role(preview, Some(columns.language), "language");
    give_role(preview, Some(columns.concept), "concept");
    give_role(preview, columns.form, "ipa");
    give_role(preview, columns.segments, "segments");
    give_role(preview, columns.id, "id");
    give_role(preview, columns.set, "set");
    list.columns = columns.others.iter().map(|&at| layout.header.cell(at).to_owned()).collect();
    list.set_column = columns.set.map(|at| layout.heading(at));

    let mut transcriber = transcriber(layout, &columns, options);
    let mut languages = NameColumn::new(layout, columns.language, &mut list.notes);
    let mut concepts = NameColumn::new(layout, columns.concept, &mut list.notes);

    for row in table.entries().filter(|row| row.line > layout.header.line) {
        if is_commented_out(&row, &columns) {
            list.skip(row.line, "it starts with #, which marks a comment".into());
            continue;
        }
        if let Some(fault) = layout.fault(&row) {
            list.skip(row.line, fault);
            continue;
        }

        let cell = |column: Option<usize>| column.map_or("", |at| row.cell(at));
        let written = cell(columns.form);
        let language = languages.name(&row);
        let concept = concepts.name(&row);
        let forms = transcriber.forms(written, cell(columns.segments), row.line);
        match forms {
            _ if language.is_empty() => list.skip(row.line, "it names no language".into()),
            _ if concept.is_empty() => list.skip(row.line, "it names no concept".into()),
            Err(reason) => list.skip(row.line, reason),
            Ok(forms) if forms.is_empty() => list.skip(row.line, "it has no word".into()),
            Ok(forms) => list.add(Entry {
                line: row.line,
                id: cell(columns.id),
                language,
                concept,
                written,
                forms,
                set: cell(columns.set),
                cells: columns.others.iter().map(|&at| row.cell(at)).collect(),
            })?,
        }
    }
    list.notes.extend(transcriber.notes());
    Ok(())
}

fn transcriber(
    layout: &Layout,
    columns: &LongColumns,
    options: &ComparativeOptions,
) -> Transcriber {
    let lacks_tokens = |row: &'_ Row| columns.segments.map_or("", |at| row.cell(at)).is_empty();
    let cells = |column: Option<usize>, without_tokens: bool| -> Vec<&str> {
        let rows = layout.body.iter().filter(|row| lacks_tokens(row) == without_tokens);
        rows.filter_map(|row| Some(row.cell(column?))).collect()
    };
    let heading = columns.form.map(|at| layout.header.cell(at));
    Transcriber::new(&cells(columns.form, true), heading, &cells(columns.segments, false), options)
}

/// LingPy and EDICTOR pass over a row with `#` before its id.
fn is_commented_out(row: &Row, columns: &LongColumns) -> bool {
    columns.id == Some(0)
        && row.cell(0).starts_with('#')
        && spreadsheet::damage(row.cell(0)).is_none()
}

/// A column of languages or of concepts, which may name each only at the top of its block of rows.
struct NameColumn {
    column: usize,
    fills_down: bool,
    last: String,
}

impl NameColumn {
    fn new(layout: &Layout, column: usize, notes: &mut Vec<String>) -> Self {
        let is_blank = |row: &&Row| row.cell(column).is_empty() && row.filled().count() > 1;
        let blanks = layout.body.iter().filter(is_blank).count();
        let fills_down = blanks > 1 && 2 * blanks >= layout.body.len();
        if fills_down {
            notes.push(format!(
                "most cells of {} are empty, so each is taken to repeat the one above it",
                layout.named(&[column])
            ));
        }
        Self { column, fills_down, last: String::new() }
    }

    fn name(&mut self, row: &Row) -> &str {
        let cell = row.cell(self.column);
        if !cell.is_empty() || !self.fills_down {
            cell.clone_into(&mut self.last);
        }
        &self.last
    }
}
