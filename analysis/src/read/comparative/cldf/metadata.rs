//! What a data set's metadata says: which file is which table, and which column holds what.

use crate::read::{columns::find_column, row::Row};
use serde::Deserialize;
use serde_json::Value;

/// The tables of a word list, each with its component in CLDF and its usual file.
pub const FORMS: (&str, &str) = ("FormTable", "forms.csv");
pub const LANGUAGES: (&str, &str) = ("LanguageTable", "languages.csv");
pub const CONCEPTS: (&str, &str) = ("ParameterTable", "parameters.csv");
pub const COGNATES: (&str, &str) = ("CognateTable", "cognates.csv");

/// The default is a data set with no metadata, whose files and columns have their usual names.
#[derive(Default, Deserialize)]
pub struct Metadata {
    tables: Vec<TableMetadata>,
    #[serde(default, rename = "prov:wasGeneratedBy")]
    makers: Value,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct TableMetadata {
    /// The file, from the metadata's folder.
    pub url: String,
    #[serde(rename = "dc:conformsTo")]
    component: Value,
    #[serde(rename = "tableSchema")]
    schema: Schema,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
struct Schema {
    columns: Vec<ColumnMetadata>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
struct ColumnMetadata {
    name: String,
    #[serde(rename = "propertyUrl")]
    property: Option<String>,
}

impl Metadata {
    /// Reads the JSON, which must describe a table of forms.
    pub fn parse(text: &str) -> Result<Self, String> {
        let metadata: Self = serde_json::from_str(text)
            .map_err(|error| format!("this is not CLDF's metadata: {error}"))?;
        match metadata.described(FORMS) {
            Some(_) => Ok(metadata),
            None => Err("this data set has no FormTable, so it is not a word list".into()),
        }
    }

    /// One of the tables, under its usual name if the metadata has nothing on it.
    pub fn table(&self, table: (&str, &str)) -> TableMetadata {
        let usual = || TableMetadata { url: table.1.to_owned(), ..TableMetadata::default() };
        self.described(table).cloned().unwrap_or_else(usual)
    }

    /// Whether Paronym wrote it, so that the ids of its languages and concepts are not the user's.
    pub fn is_ours(&self) -> bool {
        self.makers[0]["dc:title"] == "Paronym"
    }

    /// Whether the metadata lists the table, so that its file must be there.
    pub fn lists(&self, table: (&str, &str)) -> bool {
        self.described(table).is_some()
    }

    fn described(&self, (component, file): (&str, &str)) -> Option<&TableMetadata> {
        let conforms = |table: &&TableMetadata| is_term(table.component.as_str(), component);
        let has_usual_name = |table: &&TableMetadata| table.url == file;
        self.tables.iter().find(conforms).or_else(|| self.tables.iter().find(has_usual_name))
    }
}

impl TableMetadata {
    /// The column that has one of CLDF's properties, or else its `usual` name.
    pub fn column(&self, header: &Row, property: &str, usual: &str) -> Option<usize> {
        let mut columns = self.schema.columns.iter();
        let described = columns.find(|column| is_term(column.property.as_deref(), property));
        let named = described.and_then(|it| header.cells.iter().position(|cell| *cell == it.name));
        named.or_else(|| find_column(header, &[usual]))
    }
}

/// Whether an address is that of a term in CLDF's ontology.
fn is_term(address: Option<&str>, term: &str) -> bool {
    address.and_then(|address| address.rsplit_once('#')).is_some_and(|(_, own)| own == term)
}
