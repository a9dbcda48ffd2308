//! Opens a lexicon as a table, whether it is delimited text, a workbook or JSON.

use super::{
    dictionary, json, layout::Layout, options::LexiconOptions, plain_forms, sample::Sample,
};
use crate::{
    Error, Result,
    read::{preview, source::Source, table::Table},
};
use paronym_core::wire::FilePreview;

/// The rows of a lexicon, before its columns are known.
pub struct LexiconFile {
    pub(super) table: Table,
    is_json: bool,
}

impl LexiconFile {
    /// Cuts the file into rows. Errors name the file.
    pub fn open(source: &Source, options: &LexiconOptions) -> Result<Self> {
        let inner = source.only_file()?;
        let source = inner.as_ref().unwrap_or(source);

        let mut file = if source.is_zip() {
            let table = source.best_table(&options.read, &|sheet| Layout::fit(sheet, options))?;
            Self { table, is_json: false }
        } else {
            Self::from_text(source, options)?
        };
        if !file.is_json && options.read.delimiter.is_none() {
            dictionary::recut(&mut file.table);
        }
        Ok(file)
    }

    fn from_text(source: &Source, options: &LexiconOptions) -> Result<Self> {
        let text = source.text(options.read.encoding.as_deref())?;
        if is_toolbox(&text.content) {
            let message = "this is a Toolbox dictionary, which cannot be read; export its words \
                           and their sounds as a table, in CSV, TSV or .xlsx";
            return Err(Error::input(message).at(&source.name));
        }

        let is_json = json::is_json(&text.content);
        let table = if is_json {
            json::table(text, source.memory())
        } else {
            Table::from_text(text, options.read.delimiter.as_deref())
        };

        let mut table = table.map_err(|error| error.at(&source.name))?;
        table.warnings.extend(source.unused_sheet(&options.read));
        table.warnings.extend(table.unread_columns());
        Ok(Self { table, is_json })
    }

    /// An upper bound on the number of rows.
    pub fn line_count(&self) -> usize {
        self.table.line_count()
    }

    /// Describes the file and its columns, whether or not it can be read as a lexicon.
    pub fn outline(&self, options: &LexiconOptions, preview: &mut FilePreview) {
        let sample = Sample::new(&self.table, &self.with_own_header(options).read);
        preview::outline(preview, &self.table, sample.header.as_ref().map(|header| header.line));
        preview.encoding = self.table.text_encoding();

        match self.layout(options) {
            Ok(layout) => {
                preview.format = layout.format.to_owned();
                preview.columns = layout.columns;
            }
            Err(_) if options.read.ipa_column.is_none() => {
                preview.plain_forms = plain_forms::find(&self.table, &sample).map(|at| at + 1);
            }
            Err(_) => {}
        }
    }

    /// The table that is made of JSON always has a header.
    fn with_own_header(&self, options: &LexiconOptions) -> LexiconOptions {
        let mut options = options.clone();
        if self.is_json {
            options.read.header = Some(true);
        }
        options
    }

    /// Works out which column holds what.
    pub(super) fn layout(&self, options: &LexiconOptions) -> Result<Layout> {
        let options = self.with_own_header(options);
        let mut layout =
            Layout::detect(&self.table, &options).map_err(|error| self.with_warning(error))?;
        if self.is_json {
            layout.format = "JSON";
        }
        Ok(layout)
    }

    /// Adds the first warning to a refusal, since a wrongly guessed sheet or encoding may be its
    /// cause.
    fn with_warning(&self, error: Error) -> Error {
        match self.table.warnings.first() {
            Some(warning) => error.followed_by(&format!(". Also, {warning}")),
            None => error,
        }
    }
}

/// Whether a text has a field on each line, as Toolbox and FLEx write them: `\lx tampa`.
fn is_toolbox(text: &str) -> bool {
    text.lines().take(20).any(|line| line.starts_with("\\lx ") || line.starts_with("\\_sh "))
}
