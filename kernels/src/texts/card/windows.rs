//! Divides the target lines into windows that fit on the card.

use super::scan;
use paronym_core::texts::Collection;
use std::ops::Range;

/// The most lines in a window, which keeps a launch within the limits of a grid.
const WINDOW_LINES: usize = 1 << 20;

/// Cuts the targets into runs of whole texts, and a text too long for that into pieces.
pub struct Windows<'a> {
    pub texts: &'a Collection,
    /// The texts that are not yet finished.
    pub targets: Range<usize>,
    /// The next line.
    pub line: usize,
    /// The lines in the panel.
    pub lanes: usize,
    /// The texts in the panel.
    pub sources: usize,
    /// The most memory for one window.
    pub bytes: usize,
    /// The most lines that one window may take from one text.
    pub lines_of_a_text: usize,
}

impl Iterator for Windows<'_> {
    /// The texts and their lines.
    type Item = (Range<usize>, Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        let first = self.targets.clone().next()?;
        let start = self.line;
        let mut bytes = 0;

        for text in self.targets.clone() {
            let own = self.texts.lines(text);
            let from = self.line;
            // A text needs a tree, its totals and its start. A line needs weights, a mask and its
            // vector.
            bytes += 8 * (self.lanes + self.sources) + 4;
            let fits = |&line: &usize| {
                bytes += self.lanes * 33 / 8 + scan::line_bytes(self.texts, line);
                line == start || (bytes <= self.bytes && line - start < WINDOW_LINES)
            };
            let end = from + (from..own.end).take(self.lines_of_a_text).take_while(fits).count();

            if text > first && (end < own.end || bytes > self.bytes) {
                break;
            }

            self.line = end;
            if end < own.end {
                return Some((text..text + 1, start..end));
            }
            self.targets.start = text + 1;
            // A text in pieces must find its trees in the same place each time, so its last piece
            // is also a window by itself.
            if from > own.start {
                break;
            }
        }
        Some((first..self.targets.start, start..self.line))
    }
}
