//! A list of words and their frequencies, to join to a lexicon.

use super::header::{WORD_NAMES, frequency_columns};
use crate::{
    Error, Result,
    corpus::spelling,
    input::{DecimalMark, Row, Source, find_column, is_number},
};
use foldhash::HashMap;
use paronym_core::{export::counted, wire::ReadOptions};

pub struct FrequencyList {
    by_spelling: HashMap<String, f64>,
    pub warnings: Vec<String>,
}

impl FrequencyList {
    pub fn read(source: &Source, decimal: Option<char>) -> Result<Self> {
        let table = source.table(&ReadOptions::default())?;
        let in_file = |error: Error| error.at(&source.name);
        let has_number =
            |row: &Row| row.filled().count() > 1 && row.filled().any(|(_, cell)| is_number(cell));
        let top: Vec<Row> = table.rows().take(50).collect();
        let first = top.iter().position(has_number);
        let first = first
            .ok_or_else(|| in_file(Error::input("a frequency list needs a word and a number in each row")))?;
        let header = top[..first].last();

        let numeric = |at: &usize| {
            2 * top[first..].iter().filter(|row| is_number(row.cell(*at))).count() > top.len() - first
        };
        let columns = || top[first].filled().map(|(at, _)| at);
        let word =
            header.and_then(|header| find_column(header, WORD_NAMES)).or(columns().find(|at| !numeric(at)));
        let word = word.unwrap_or(0);
        let named = header.and_then(|header| frequency_columns(header).first().copied());
        let number = named
            .or(columns().filter(numeric).find(|&at| at > word))
            .or(columns().find(numeric))
            .unwrap_or(1);

        let rows = || table.rows().filter(|row| row.line >= top[first].line && !row.is_comment());
        let mark = DecimalMark::of_column(
            decimal,
            table.delimiter().as_deref(),
            rows().map(|row| (row.line, row.cell(number).to_owned())),
        );
        let mark = mark.map_err(in_file)?;
        let (mut by_spelling, mut faults) = (HashMap::<String, f64>::default(), Vec::new());
        for row in rows() {
            match mark.frequency(row.cell(number)) {
                Ok(frequency) => {
                    *by_spelling.entry(spelling(row.cell(word)).into_owned()).or_default() += frequency
                }
                Err(reason) => faults.push(format!("line {}: {reason}", row.line)),
            }
        }
        let left_out =
            faults.first().map(|fault| format!("{} left out, such as {fault}", counted(faults.len(), "row")));
        let warnings =
            table.warnings.iter().chain(&left_out).map(|warning| format!("{}: {warning}", source.name));
        Ok(Self { by_spelling, warnings: warnings.collect() })
    }

    /// Lists are often in one case, so the word is also tried in lower and in upper case.
    pub fn get(&self, word: &str) -> Option<f64> {
        let find = |word: &str| self.by_spelling.get(word).copied();
        find(word).or_else(|| find(&word.to_lowercase())).or_else(|| find(&word.to_uppercase()))
    }
}
