//! Splits text into rows. Unlike a strict CSV parser, it takes a quote that is never closed for
//! an ordinary character: lexicons have words such as `"quote`, which must not swallow the rows
//! below.

use super::row::{MOST_CELLS, Row, trim};
use std::borrow::Cow;

/// The most lines that one quoted cell may span.
const CELL_LINES: usize = 20;

/// The rows of a text that are not blank.
pub struct Rows<'a> {
    rest: &'a str,
    line: usize,
    /// An ASCII byte. With `\n` each line is one cell. With a space a line is cut once, after its
    /// first word, or at its tabs if it has any.
    delimiter: u8,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, delimiter: u8) -> Self {
        Self { rest: text, line: 1, delimiter }
    }

    fn line_has_tabs(&self) -> bool {
        let line = self.rest.split('\n').next().unwrap_or("");
        line.trim().contains('\t')
    }

    /// The quoted cell at the start of the rest, and the length that it takes up.
    fn quoted(&self, delimiter: u8) -> Option<(String, usize)> {
        let inner = self.rest.trim_start_matches(' ').strip_prefix('"')?;
        let mut bytes = inner.bytes().enumerate().peekable();
        let mut lines = 0;
        let end = loop {
            match bytes.next()? {
                (at, b'"') if bytes.next_if(|&(_, next)| next == b'"').is_none() => break at,
                (_, b'\n') if lines == CELL_LINES => return None,
                (_, b'\n') => lines += 1,
                _ => {}
            }
        };

        let content = &inner[..end];
        let after = inner[end + 1..].trim_start_matches(' ');
        let closes = after.bytes().next().is_none_or(|next| next == delimiter || next == b'\n');
        let spans_rows = lines > 0 && delimiter != b',' && content.as_bytes().contains(&delimiter);
        if !closes || spans_rows {
            return None;
        }
        Some((content.replace("\"\"", "\""), self.rest.len() - after.len()))
    }

    /// Takes the next cell, and leaves the delimiter or line end that follows it.
    fn cell(&mut self, delimiter: u8) -> Cow<'a, str> {
        let (cell, length) = match self.quoted(delimiter) {
            Some((content, length)) => {
                self.line += content.matches('\n').count();
                (Cow::Owned(trim(&content).to_owned()), length)
            }
            None => {
                let length = memchr::memchr2(delimiter, b'\n', self.rest.as_bytes())
                    .unwrap_or(self.rest.len());
                (Cow::Borrowed(trim(&self.rest[..length])), length)
            }
        };
        self.rest = &self.rest[length..];
        cell
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        while !self.rest.is_empty() {
            let mut row = Row { line: self.line, cells: Vec::with_capacity(6) };
            let mut delimiter = self.delimiter;
            if delimiter == b' ' {
                self.rest = self.rest.trim_start_matches([' ', '\t']);
                if self.line_has_tabs() {
                    delimiter = b'\t';
                }
            }

            let most_cells = if delimiter == b' ' { 2 } else { MOST_CELLS };
            loop {
                let is_last = row.cells.len() + 1 == most_cells;
                row.cells.push(self.cell(if is_last { b'\n' } else { delimiter }));
                let ends_row = self.rest.bytes().next().is_none_or(|byte| byte == b'\n');
                self.rest = self.rest.get(1..).unwrap_or("");
                if ends_row {
                    break;
                }
            }

            self.line += 1;
            let is_rule = delimiter == b'|' && is_markdown_rule(&row);
            if row.cells.iter().any(|cell| !cell.is_empty()) && !is_rule {
                return Some(row);
            }
        }
        None
    }
}

/// Whether it is the `|---|:--|` below the header of a table in Markdown.
fn is_markdown_rule(row: &Row) -> bool {
    row.filled().all(|(_, cell)| cell.len() > 2 && cell.trim_matches(['-', ':']).is_empty())
}

/// The delimiter that splits most of the first rows.
pub fn detect(text: &str) -> u8 {
    // A tab is never part of a word, so half the rows are proof. The others also occur in cells.
    if share_split(text, b'\t') >= 0.5 {
        return b'\t';
    }

    let shares = [b',', b'|', b';'].map(|delimiter| (share_split(text, delimiter), delimiter));
    match shares.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((share, delimiter)) if share >= 0.5 => delimiter,
        _ if share_split(text, b' ') >= 0.5 => b' ',
        _ => b'\n',
    }
}

/// The share of the first rows that a delimiter cuts into several cells.
fn share_split(text: &str, delimiter: u8) -> f64 {
    let mut split = 0_u32;
    let mut all = 0_u32;
    for row in Rows::new(text, delimiter).filter(|row| !row.is_comment()).take(500) {
        split += u32::from(row.cells.len() > 1);
        all += 1;
    }
    f64::from(split) / f64::from(all.max(1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(text: &str) -> Vec<String> {
        Rows::new(text, detect(text))
            .map(|row| format!("{}:{}", row.line, row.cells.join("|")))
            .collect()
    }

    #[test]
    fn quoted_cells_hold_delimiters_and_line_ends() {
        assert_eq!(
            rows("a, \"b,\"\"c\"\"\"\n\n\"d\ne\",f\ng,"),
            ["1:a|b,\"c\"", "3:d\ne|f", "5:g|"]
        );
    }

    #[test]
    fn a_stray_quote_swallows_nothing() {
        assert_eq!(rows("\"a\tx\nb\ty\nc\"\tz"), ["1:\"a|x", "2:b|y", "3:c\"|z"]);
    }

    #[test]
    fn semicolons_win_over_decimal_commas_and_a_space_splits_once() {
        assert_eq!(rows("a;1,5\nb;2,5"), ["1:a|1,5", "2:b|2,5"]);
        assert_eq!(rows("cat  K AE1 T"), ["1:cat|K AE1 T"]);
        assert_eq!(
            rows("a  AH0\nto be\tT UW1\n\tb B IY1\t\nc  S IY1\nd  D IY1"),
            ["1:a|AH0", "2:to be|T UW1", "3:b|B IY1", "4:c|S IY1", "5:d|D IY1"]
        );
    }
}
