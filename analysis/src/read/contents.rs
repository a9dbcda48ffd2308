//! A file's contents as a table or as text, whether it is plain, zipped or a workbook.

use super::{
    source::Source,
    table::{Fit, Table},
    workbook,
};
use crate::Result;
use paronym_core::{
    export::tsv_line,
    wire::{DecodedFile, DecodedText, ReadOptions},
};
use std::borrow::Cow;

impl Source {
    /// The rows of a delimited text or a workbook.
    pub fn table(&self, options: &ReadOptions) -> Result<Table> {
        self.best_table(options, &|_| 0)
    }

    /// As [`Self::table`], from the sheet that fits best unless one is named.
    pub(crate) fn best_table(&self, options: &ReadOptions, fit: Fit) -> Result<Table> {
        let inner = self.only_file()?;
        let file = inner.as_ref().unwrap_or(self);

        let table = if file.is_zip() {
            workbook::read(file, options.sheet.as_deref(), fit)
        } else {
            let text = file.text(options.encoding.as_deref())?;
            Table::from_text(text, options.delimiter.as_deref())
        };
        let mut table = table.map_err(|error| error.at(&file.name))?;
        table.warnings.extend(file.unused_sheet(options));
        Ok(table)
    }

    /// A warning if a sheet is named for a file that has none.
    pub(crate) fn unused_sheet(&self, options: &ReadOptions) -> Option<String> {
        let sheet = options.sheet.as_ref().filter(|_| !self.is_zip())?;
        Some(format!("it is no workbook, so it has no sheet “{sheet}”; the whole file was read"))
    }

    /// The whole text, or a workbook's as TSV with each row on its own line number.
    pub fn plain_text(&self) -> Result<DecodedFile> {
        let file = self.best_text(&ReadOptions::default(), &|_| 0, |cells| tsv_line(cells))?;
        Ok(DecodedFile { text: file.text, warnings: file.warnings })
    }

    /// As [`Self::plain_text`], with the `sheet` and the `encoding` of `options`. `write` makes a
    /// line of a sheet's row.
    pub(crate) fn best_text(
        &self,
        options: &ReadOptions,
        fit: Fit,
        write: fn(&[Cow<str>]) -> String,
    ) -> Result<DecodedText> {
        let inner = self.only_file()?;
        let file = inner.as_ref().unwrap_or(self);

        if file.is_zip() {
            return self.text_of(file.best_table(options, fit)?, write);
        }

        let text = file.text_among_others(options.encoding.as_deref())?;
        let text = text.undamaged().map_err(|error| error.at(&file.name))?;
        let warnings = text.warning.into_iter().chain(file.unused_sheet(options)).collect();
        Ok(DecodedText::new(text.content, warnings, Vec::new()))
    }

    /// One of its tables as text. `write` makes a line of a row.
    pub(super) fn text_of(
        &self,
        table: Table,
        write: fn(&[Cow<str>]) -> String,
    ) -> Result<DecodedText> {
        // Quotes may double a cell's length.
        self.memory().take(2 * table.bytes_as_text(), "the sheet's text")?;
        let text = table.to_text(write);
        Ok(DecodedText::new(text, table.warnings, table.sheets))
    }
}
