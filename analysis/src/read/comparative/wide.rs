//! Reads a table with a column for each language, or for each concept.

use super::{
    builder::{Builder, Entry},
    layout::Layout,
    options::{ComparativeOptions, RowKind},
    transcriber::Transcriber,
    wide_columns::WideColumns,
    wide_groups::Group,
};
use crate::{
    Result,
    read::{preview::give_role, row::Row, table::Table},
};
use paronym_core::wire::FilePreview;

/// The cells that show how the table writes its sounds.
const SAMPLE_CELLS: usize = 2000;

/// Finds one of the columns that a language may have beside its words.
type OwnColumn = fn(&Group) -> Option<usize>;

/// Those columns, each with the heading that it gets.
const OWN_COLUMNS: [(&str, OwnColumn); 3] =
    [("SPELLING", Group::spellings), ("COGID", |group| group.set), ("NOTE", |group| group.note)];

/// Adds the table's words to `list`. `preview` gets the columns' roles as soon as they are known.
pub fn read(
    table: &Table,
    layout: &Layout,
    options: &ComparativeOptions,
    list: &mut Builder,
    preview: &mut FilePreview,
) -> Result<()> {
    let columns = WideColumns::detect(layout, options, &mut list.notes)?;
    let key = if layout.rows == RowKind::Languages { "language" } else { "concept" };
    give_role(preview, Some(columns.key), key);
    for group in &columns.groups {
        give_role(preview, group.words(), "words");
        give_role(preview, group.set, "set");
    }

    let mut reader = RowReader::new(layout, &columns, options);
    list.columns = reader.headings();
    list.set_column = columns.groups.iter().find_map(|group| group.set).map(|_| "COGID".into());
    for row in table.entries().filter(|row| row.line > layout.header.line) {
        match layout.fault(&row) {
            Some(fault) => list.skip(row.line, fault),
            None => reader.read(&row, list)?,
        }
    }

    list.notes.extend(reader.continued.map(|line| {
        format!("a row that names no {key}, such as line {line}, adds to the one above it")
    }));
    list.notes.extend(reader.transcriber.notes());
    let names = columns.groups.iter().map(|group| group.name.as_str());
    list.note_empty_columns(names);
    Ok(())
}

struct RowReader<'a> {
    layout: &'a Layout<'a>,
    columns: &'a WideColumns,
    /// Those of [`OWN_COLUMNS`] that some language has.
    own_columns: Vec<(&'static str, OwnColumn)>,
    transcriber: Transcriber,
    /// The name of the row, which may be that of the one above.
    key: String,
    /// The first line that took its name from above.
    continued: Option<usize>,
}

impl<'a> RowReader<'a> {
    fn new(layout: &'a Layout, columns: &'a WideColumns, options: &ComparativeOptions) -> Self {
        let words = || columns.groups.iter().filter_map(Group::words);
        let cells = layout.body.iter().flat_map(|row| words().map(|at| row.cell(at)));
        let sample: Vec<&str> = cells.filter(|cell| !cell.is_empty()).take(SAMPLE_CELLS).collect();

        let is_there = |(_, column): &(&str, OwnColumn)| {
            columns.groups.iter().any(|group| column(group).is_some())
        };
        Self {
            layout,
            columns,
            own_columns: OWN_COLUMNS.into_iter().filter(is_there).collect(),
            transcriber: Transcriber::new(&sample, None, &[], options),
            key: String::new(),
            continued: None,
        }
    }

    /// The headings of the cells that each word carries.
    fn headings(&self) -> Vec<String> {
        let others = self.columns.others.iter().map(|&at| self.layout.header.cell(at));
        let own = self.own_columns.iter().map(|(heading, _)| *heading);
        others.chain(own).map(str::to_owned).collect()
    }

    fn read(&mut self, row: &Row, list: &mut Builder) -> Result<()> {
        if !self.take_key(row) {
            let column = self.layout.named(&[self.columns.key]);
            list.skip(row.line, format!("it has nothing in {column}"));
            return Ok(());
        }

        let cell = |column: Option<usize>| column.map_or("", |at| row.cell(at));
        let mut is_empty = true;
        for group in &self.columns.groups {
            let written = cell(group.words());
            let forms = self.transcriber.forms(written, "", row.line);
            is_empty &= forms.as_ref().is_ok_and(Vec::is_empty);
            let forms = forms.unwrap_or_else(|reason| {
                list.skip(row.line, format!("its cell under “{:.40}”: {reason}", group.name));
                Vec::new()
            });

            let (language, concept) = match self.layout.rows {
                RowKind::Languages => (&self.key, &group.name),
                _ => (&group.name, &self.key),
            };
            let others = self.columns.others.iter().map(|&at| row.cell(at));
            let own = self.own_columns.iter().map(|(_, column)| cell(column(group)));
            list.add(Entry {
                line: row.line,
                id: "",
                language,
                concept,
                written,
                forms,
                set: cell(group.set),
                cells: others.chain(own).collect(),
            })?;
        }

        if is_empty {
            list.skip(row.line, format!("“{:.40}” has no words", self.key));
        }
        Ok(())
    }

    /// Whether the row has a name. One with none and only a few words has more for the row above.
    fn take_key(&mut self, row: &Row) -> bool {
        let own = row.cell(self.columns.key);
        if !own.is_empty() {
            own.clone_into(&mut self.key);
            return true;
        }

        let groups = &self.columns.groups;
        let words = groups.iter().filter_map(Group::words).filter(|&at| !row.cell(at).is_empty());
        let continues = !self.key.is_empty() && (1..=groups.len() / 2).contains(&words.count());
        if continues {
            self.continued.get_or_insert(row.line);
        }
        continues
    }
}
