//! Reads a score table from text in any usual layout, and writes it.

use super::ScoreTable;
use crate::{Error, limits, normal_forms::NormalForms};
use std::{collections::HashSet, fmt};

/// A line's number, and its trimmed cells.
type Row<'a> = (usize, Vec<&'a str>);

impl ScoreTable {
    /// Reads text whose cells are separated by tabs, commas, semicolons or spaces.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let lines = || text.split(['\n', '\r']);

        // The first lines may be a title, so the last one shows the delimiter.
        let last_line = lines().rfind(|line| !line.trim().is_empty()).unwrap_or("");
        let delimiter = ['\t', ';', ','].into_iter().find(|&c| last_line.contains(c));
        Self::from_rows((1..).zip(lines().map(|line| split_cells(line, delimiter))))
    }

    /// Reads rows of trimmed cells with their line numbers. Titles and `#` comments may come first.
    pub fn from_rows<'a>(
        rows: impl IntoIterator<Item = (usize, Vec<&'a str>)>,
    ) -> Result<Self, Error> {
        let rows: Vec<Row> = rows.into_iter().filter_map(content).collect();
        let Some(((header_line, header), body)) = rows[header_index(&rows)..].split_first() else {
            return Err(Error("the score table is empty".into()));
        };

        // A spreadsheet may have empty columns to the left of the table.
        let body_margin = body.iter().map(|(_, cells)| indent(cells)).min().unwrap_or(0);
        let margin = body_margin.min(indent(header));
        let header = &header[margin..];

        // The header's first cell is a corner, unless it is the label of some row.
        let has_corner = !body.iter().any(|(_, cells)| cells[margin] == header[0]);
        let labels = &header[usize::from(has_corner)..];

        let mut table = Self::with_labels(labels, *header_line)?;
        let mut seen = vec![false; labels.len()];
        for (line, cells) in body {
            table.set_row(&cells[margin..], &mut seen).map_err(|reason| at_line(*line, &reason))?;
        }
        if !table.has_scores() {
            let reason = "no scores follow; each row is a label, then whole numbers";
            return Err(at_line(*header_line, reason));
        }
        Ok(table)
    }

    /// An empty table, if the labels on this line can be those of segments.
    fn with_labels(labels: &[&str], line: usize) -> Result<Self, Error> {
        if labels.len() > limits::SYMBOLS {
            return Err(at_line(line, &format!("more than {} labels", limits::SYMBOLS)));
        }

        let labels: Vec<String> = labels.iter().map(|label| label.nfc().collect()).collect();
        if labels.iter().any(|label| label.len() > limits::WORD_BYTES) {
            let reason = "a label is far longer than a segment; check what parts the cells";
            return Err(at_line(line, reason));
        }
        if let Some(label) = labels.iter().find(|label| label.contains('\t')) {
            let reason = format!("the label “{label}” holds a tab; part all the cells in one way");
            return Err(at_line(line, &reason));
        }

        let mut seen = HashSet::new();
        match labels.iter().find(|label| label.is_empty() || !seen.insert(*label)) {
            Some(label) => Err(at_line(line, &format!("the label “{label}” is empty or repeated"))),
            None => Ok(Self::empty(labels)),
        }
    }

    /// Fills the row that the first cell names. `seen` marks the rows that are filled already.
    fn set_row(&mut self, cells: &[&str], seen: &mut [bool]) -> Result<(), String> {
        let label: String = cells[0].nfc().collect();
        let size = self.labels().len();
        let Some(row) = self.labels().iter().position(|known| *known == label) else {
            return Err(format!(
                "the row “{label}” has no column; the first line lists the labels"
            ));
        };
        if std::mem::replace(&mut seen[row], true) {
            return Err(format!("“{label}” has a row already"));
        }
        if cells.len() > size + 1 {
            return Err(format!("{} scores for {size} columns", cells.len() - 1));
        }

        for (column, cell) in cells[1..].iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            let score = whole_number(cell).ok_or_else(|| {
                let label = &self.labels()[column];
                let most = limits::SCORE;
                format!("“{cell}” under “{label}” is not a whole number from -{most} to {most}")
            })?;
            self.set(row, column, Some(score));
        }
        Ok(())
    }
}

fn split_cells(line: &str, delimiter: Option<char>) -> Vec<&str> {
    let cells: Vec<&str> = match delimiter {
        Some(delimiter) => line.split(delimiter).collect(),
        None => line.split_whitespace().collect(),
    };
    let is_padding = |c: char| c.is_whitespace() || c == '"';
    cells.into_iter().map(|cell| cell.trim_matches(is_padding)).collect()
}

/// The row without its trailing empty cells, or `None` if it is blank or a comment.
fn content((line, mut cells): Row) -> Option<Row> {
    let last = cells.iter().rposition(|cell| !cell.is_empty())?;
    cells.truncate(last + 1);

    // `#` is also a segment, and so may label a row of scores.
    let is_comment = cells[0].starts_with('#') && !holds_scores(&cells);
    (!is_comment).then_some((line, cells))
}

/// Which row lists the labels: the nearest above the first scores that has more than one cell.
fn header_index(rows: &[Row]) -> usize {
    let Some(above_scores) = rows.iter().skip(1).position(|(_, cells)| holds_scores(cells)) else {
        return 0;
    };
    // Rows that have only their label may stand between the header and the first scores.
    rows[..=above_scores].iter().rposition(|(_, cells)| cells.len() > 1).unwrap_or(above_scores)
}

/// How many empty cells a row starts with.
fn indent(cells: &[&str]) -> usize {
    cells.iter().take_while(|cell| cell.is_empty()).count()
}

/// Whether most of the cells after a row's label are numbers.
fn holds_scores(cells: &[&str]) -> bool {
    let filled = cells.iter().skip(indent(cells) + 1).filter(|cell| !cell.is_empty());
    let (scores, others): (Vec<&&str>, Vec<_>) = filled.partition(|cell| number(cell).is_some());
    // One bad cell must be reported as that, and not make its row the header.
    scores.len() > others.len()
}

/// Reads a number, with any usual minus sign or decimal mark.
fn number(cell: &str) -> Option<f64> {
    // In 1,000 the comma could as well mark thousands as decimals.
    let is_ambiguous = cell.split_once(',').is_some_and(|(_, decimals)| decimals.len() == 3);
    if is_ambiguous {
        return None;
    }
    cell.replace(['−', '–'], "-").replace(',', ".").parse().ok()
}

fn whole_number(cell: &str) -> Option<i32> {
    let value = number(cell)?;
    let is_score = value.fract() == 0.0 && value.abs() <= limits::SCORE.into();
    is_score.then_some(value as i32)
}

fn at_line(line: usize, reason: &str) -> Error {
    Error(format!("score table, line {line}: {reason}"))
}

/// Tab-separated, as [`ScoreTable::parse`] reads it.
impl fmt::Display for ScoreTable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "\t{}", self.labels().join("\t"))?;
        for (row, label) in self.labels().iter().enumerate() {
            let cell =
                |column| self.get(row, column).map_or(String::new(), |score| score.to_string());
            let cells: Vec<String> = (0..self.labels().len()).map(cell).collect();
            writeln!(formatter, "{label}\t{}", cells.join("\t"))?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_layout_gives_the_same_table() {
        let clean = "\tp\tb\np\t2\t-1\nb\t0\t2\n";
        for text in [
            clean,
            "# BLOSUM style\n   p  b\np  2 -1\nb  0  2",
            "\u{feff}My scores;;\r\n\r\nsound;p;b\r\nb;0;2,0\r\np;+2;−1\r\n",
            ",,p,b,\r,p,2,-1,\r,b,0,2,\r",
        ] {
            assert_eq!(ScoreTable::parse(text).unwrap().to_string(), clean, "{text:?}");
        }
    }

    #[test]
    fn a_first_row_with_no_scores_is_not_the_header() {
        let table = ScoreTable::parse("\tp\tb\nb\t0\t2").unwrap();
        assert_eq!(ScoreTable::parse(&table.to_string()).unwrap(), table);
    }

    #[test]
    fn faults_name_their_line() {
        for (text, expected) in [
            ("\tp\tb\np\t2\t0.5", "line 2: “0.5” under “b” is not a whole number"),
            ("\tp\tb\np\t2\t1\nk\t1\t1", "line 3: the row “k” has no column"),
            ("\tp\tb\np\t2\t1\np\t1\t1", "line 3: “p” has a row already"),
            ("\tp\tb\np\t2\t1\t3", "line 2: 3 scores for 2 columns"),
            ("\tp\tp\np\t2\t1", "line 1: the label “p” is empty or repeated"),
            ("\tp\tb\tk\np\tn/a\t1\t0\nb\t1\t2\t0", "line 2: “n/a” under “p”"),
            (",p\tb,k\nk,1,2", "line 1: the label “p\tb” holds a tab"),
            ("\n", "empty"),
        ] {
            let message = ScoreTable::parse(text).unwrap_err().to_string();
            assert!(message.contains(expected), "{message}");
        }
    }
}
