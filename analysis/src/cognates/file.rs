//! Cognate sets as the bytes of a file, in any format.

use super::sets::CognateSets;
use crate::{
    Result,
    memory::Memory,
    write::{self, ListFileOptions, ListFormat, TableFile},
};
use paronym_core::cognates::{Form, LanguageDistances, Tree, language_distances};

/// For each two languages: their distance and its counts, a copy for the tree, and the text.
const PAIR_BYTES: usize = 48;

impl CognateSets<'_> {
    /// The whole file. It is a table for EDICTOR and LingPy unless another format is given.
    pub fn file(&self, options: &ListFileOptions, memory: &Memory) -> Result<Vec<u8>> {
        let format = options.format.unwrap_or_default();
        memory.take_with(|| self.bytes_to_write(format), "the result")?;

        let languages = &self.list.languages;
        let text = match format {
            ListFormat::Tsv => write::list_table(&self.rows(), TableFile::TSV),
            ListFormat::Csv => write::list_table(&self.rows(), TableFile::CSV),
            ListFormat::Nexus => write::nexus(&self.rows(), options.nexus)?,
            ListFormat::Distances => {
                write::phylip(languages, &self.distances().rows, options.short_names)
            }
            ListFormat::Tree => write::newick(languages, &Tree::new(&self.distances().rows)),
            ListFormat::Cldf => return write::cldf_zip(&self.rows()),
        };
        Ok(text.into_bytes())
    }

    /// How far apart the languages are, by the sets that they share.
    pub fn distances(&self) -> LanguageDistances {
        let words = self.list.words.iter();
        let forms: Vec<Form> = words
            .map(|word| Form { language: word.language, concept: word.concept, ..Form::default() })
            .collect();
        language_distances(&forms, &self.sets, self.list.languages.len())
    }

    /// About the most memory that writing a format takes.
    pub(super) fn bytes_to_write(&self, format: ListFormat) -> usize {
        let list = self.list;
        let languages = list.languages.len();
        let rows = 256 * list.words.len();
        match format {
            ListFormat::Distances | ListFormat::Tree => rows + PAIR_BYTES * languages * languages,
            ListFormat::Nexus => rows + 3 * languages * (self.counts().0 + list.concepts.len()),
            ListFormat::Tsv | ListFormat::Csv | ListFormat::Cldf => {
                let texts = list.words.iter().map(|word| {
                    let names =
                        list.languages[word.language].len() + list.concepts[word.concept].len();
                    let cells: usize = word.cells.iter().map(|cell| cell.len() + 3).sum();
                    names + cells + word.form.len() + 3 * word.tokens.len()
                });
                rows + 2 * texts.sum::<usize>()
            }
        }
    }
}
