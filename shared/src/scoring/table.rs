use crate::{Error, Units, ipa, limits};
use std::{
    collections::{HashMap, HashSet},
    fmt,
};
use unicode_normalization::UnicodeNormalization;

/// A labelled square table of substitution scores. Rows are segments of `a`, columns of `b`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ScoreTable {
    labels: Vec<String>,
    /// Each ends at its last score, so that a long header alone takes no memory. An empty cell falls
    /// back on the scheme.
    rows: Vec<Vec<Option<i32>>>,
}

impl ScoreTable {
    pub fn from_fn(
        labels: Vec<String>,
        mut score: impl FnMut(usize, usize) -> Option<i32>,
    ) -> Self {
        let size = labels.len();
        let mut table = Self::empty(labels);
        for row in 0..size {
            (0..size).for_each(|column| table.set(row, column, score(row, column)));
        }
        table
    }

    fn empty(labels: Vec<String>) -> Self {
        Self { rows: vec![Vec::new(); labels.len()], labels }
    }

    /// From text whose cells are separated by tabs, commas, semicolons or spaces.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let last_line =
            text.split(['\n', '\r']).rfind(|line| !line.trim().is_empty()).unwrap_or("");
        let delimiter = ['\t', ';', ','].into_iter().find(|&c| last_line.contains(c));
        Self::from_rows(text.split(['\n', '\r']).zip(1..).map(|(line, number)| {
            let cells: Vec<&str> = match delimiter {
                Some(delimiter) => line.split(delimiter).collect(),
                None => line.split_whitespace().collect(),
            };
            (
                number,
                cells
                    .into_iter()
                    .map(|cell| cell.trim_matches(|c: char| c.is_whitespace() || c == '"'))
                    .collect(),
            )
        }))
    }

    /// From rows of trimmed cells with their line numbers. Titles and `#` comments may come first.
    pub fn from_rows<'a>(
        rows: impl IntoIterator<Item = (usize, Vec<&'a str>)>,
    ) -> Result<Self, Error> {
        let mut rows: Vec<_> = rows
            .into_iter()
            .filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()))
            .collect();
        for (_, cells) in &mut rows {
            cells.truncate(
                cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1),
            );
        }
        let is_comment = |cells: &[&str]| cells[0].starts_with('#') && !holds_scores(cells);
        rows.retain(|(_, cells)| !cells.is_empty() && !is_comment(cells));
        let first_scores = rows.iter().skip(1).position(|(_, cells)| holds_scores(cells));
        // Rows that have only their label may stand between the header and the first scores.
        let start = first_scores.map_or(0, |at| {
            rows[..=at].iter().rposition(|(_, cells)| cells.len() > 1).unwrap_or(at)
        });
        let Some(((header_line, header), body)) = rows[start..].split_first() else {
            return Err(Error("the score table is empty".into()));
        };
        let margin =
            body.iter().map(|(_, cells)| indent(cells)).min().unwrap_or(0).min(indent(header));
        let header = &header[margin..];
        let has_corner = !body.iter().any(|(_, cells)| cells[margin] == header[0]);
        let labels = &header[usize::from(has_corner)..];
        let mut table = Self::with_labels(labels, *header_line)?;
        let mut seen = vec![false; labels.len()];
        for (line, cells) in body {
            table.set_row(&cells[margin..], &mut seen).map_err(|reason| at_line(*line, &reason))?;
        }
        if table.rows.iter().all(Vec::is_empty) {
            return Err(at_line(
                *header_line,
                "no scores follow; each row is a label, then whole numbers",
            ));
        }
        Ok(table)
    }

    fn with_labels(labels: &[&str], line: usize) -> Result<Self, Error> {
        if labels.len() > limits::SYMBOLS {
            return Err(at_line(line, &format!("more than {} labels", limits::SYMBOLS)));
        }
        let labels: Vec<String> = labels.iter().map(|label| label.nfc().collect()).collect();
        if labels.iter().any(|label| label.len() > limits::WORD_BYTES) {
            return Err(at_line(
                line,
                "a label is far longer than a segment; check what parts the cells",
            ));
        }
        if let Some(label) = labels.iter().find(|label| label.contains('\t')) {
            return Err(at_line(
                line,
                &format!("the label “{label}” holds a tab; part all the cells in one way"),
            ));
        }
        let mut seen = HashSet::new();
        match labels.iter().find(|label| label.is_empty() || !seen.insert(*label)) {
            Some(label) => Err(at_line(line, &format!("the label “{label}” is empty or repeated"))),
            None => Ok(Self::empty(labels)),
        }
    }

    fn set_row(&mut self, cells: &[&str], seen: &mut [bool]) -> Result<(), String> {
        let (label, size) = (cells[0].nfc().collect::<String>(), self.labels.len());
        let row = self.labels.iter().position(|known| *known == label);
        let row =
            row.ok_or(format!("the row “{label}” has no column; the first line lists the labels"))?;
        if std::mem::replace(&mut seen[row], true) {
            return Err(format!("“{label}” has a row already"));
        }
        if cells.len() > size + 1 {
            return Err(format!("{} scores for {size} columns", cells.len() - 1));
        }
        for (column, cell) in cells[1..].iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            let score = whole_number(cell).ok_or_else(|| {
                let (label, most) = (&self.labels[column], limits::SCORE);
                format!("“{cell}” under “{label}” is not a whole number from -{most} to {most}")
            })?;
            self.set(row, column, Some(score));
        }
        Ok(())
    }

    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    pub fn get(&self, row: usize, column: usize) -> Option<i32> {
        self.rows[row].get(column).copied().flatten()
    }

    /// Sets a cell, or empties it so that it falls back on the scheme.
    pub fn set(&mut self, row: usize, column: usize, score: Option<i32>) {
        let cells = &mut self.rows[row];
        match cells.get_mut(column) {
            Some(cell) => *cell = score,
            None if score.is_none() => {}
            None => {
                cells.resize(column, None);
                cells.push(score);
            }
        }
        while cells.last() == Some(&None) {
            cells.pop();
        }
    }

    /// The label of each segment. As IPA, a label typed `g` or `tʃ` also serves `ɡ` or `t͡ʃ`.
    pub(super) fn find(&self, segments: &[String], units: Units) -> Vec<Option<usize>> {
        let ready_made = ipa::Options { segmented: Some(true), ..Default::default() };
        let mut rows = HashMap::new();
        if units == Units::Ipa {
            let mended =
                self.labels.iter().map(|label| ipa::segment(label, &ready_made).into_first());
            rows.extend(mended.map(|segments| segments.concat()).zip(0..));
        }
        rows.extend(self.labels.iter().cloned().zip(0..));
        segments.iter().map(|segment| rows.get(segment).copied()).collect()
    }
}

fn indent(cells: &[&str]) -> usize {
    cells.iter().take_while(|cell| cell.is_empty()).count()
}

fn holds_scores(cells: &[&str]) -> bool {
    let filled = cells.iter().skip(indent(cells) + 1).filter(|cell| !cell.is_empty());
    let (scores, others): (Vec<&&str>, Vec<_>) = filled.partition(|cell| number(cell).is_some());
    // One bad cell must be reported as that, and not make its row the header.
    scores.len() > others.len()
}

fn number(cell: &str) -> Option<f64> {
    // In 1,000 the comma could as well mark thousands as decimals.
    let is_ambiguous = cell.split_once(',').is_some_and(|(_, decimals)| decimals.len() == 3);
    cell.replace(['−', '–'], "-").replace(',', ".").parse().ok().filter(|_| !is_ambiguous)
}

fn whole_number(cell: &str) -> Option<i32> {
    number(cell).filter(|n| n.fract() == 0.0 && n.abs() <= limits::SCORE.into()).map(|n| n as i32)
}

fn at_line(line: usize, reason: &str) -> Error {
    Error(format!("score table, line {line}: {reason}"))
}

/// Tab-separated, as [`ScoreTable::parse`] reads it.
impl fmt::Display for ScoreTable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "\t{}", self.labels.join("\t"))?;
        for (row, label) in self.labels.iter().enumerate() {
            let cell =
                |column| self.get(row, column).map_or(String::new(), |score| score.to_string());
            let cells: Vec<String> = (0..self.labels.len()).map(cell).collect();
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
