//! One table of a data set, whose columns are found by what they hold.

use super::metadata::TableMetadata;
use crate::{
    Error, Result,
    memory::{Memory, STRING},
    read::{columns::column_name, row::Row, table::Table},
};
use std::collections::HashSet;

/// One table of a data set.
pub struct Part {
    pub table: Table,
    pub metadata: TableMetadata,
}

impl Part {
    /// The column with one of CLDF's properties, or with its usual name.
    pub fn column(&self, property: &str, usual: &str) -> Option<usize> {
        self.metadata.column(&self.table.entries().next()?, property, usual)
    }

    pub fn needed_column(&self, property: &str, usual: &str) -> Result<usize> {
        let missing = || Error::input(format!("{} has no column {usual}", self.metadata.url));
        self.column(property, &column_name(usual)).ok_or_else(missing)
    }

    pub fn body(&self) -> impl Iterator<Item = Row<'_>> {
        self.table.entries().skip(1)
    }

    /// Asks for the memory to look its rows up.
    pub fn take_memory(&self, memory: &Memory) -> Result<()> {
        let bytes = 2 * self.table.bytes_as_text() + 6 * STRING * self.table.line_count();
        memory.take(bytes, "the data set's tables")
    }

    /// A note of the filled columns that the joined table does not get from this one.
    pub fn unread_note(&self) -> Option<String> {
        const READ: [(&str, &str); 5] = [
            ("id", "id"),
            ("name", "name"),
            ("formReference", "formid"),
            ("cognatesetReference", "cognatesetid"),
            ("alignment", "alignment"),
        ];
        let read = READ.map(|(property, usual)| self.column(property, usual));
        let filled: HashSet<usize> =
            self.body().flat_map(|row| Vec::from_iter(row.filled().map(|(at, _)| at))).collect();

        let header = self.table.entries().next()?;
        let unread =
            header.filled().filter(|(at, _)| filled.contains(at) && !read.contains(&Some(*at)));
        let unread: Vec<String> = unread.map(|(_, heading)| format!("{heading:.40}")).collect();
        let url = &self.metadata.url;
        (!unread.is_empty()).then(|| format!("{url}: not carried over: {}", unread.join(", ")))
    }
}
