//! A table with headings, as SVG. A cell is `[row, column]`.

use super::{strip::visible, svg::svg};
use paronym_core::{markup, markup::Markup};
use std::{iter::repeat_n, ops::Range};

/// The side of a cell, in pixels.
pub const CELL: usize = 44;
/// A grid up to this many pixels wide may be shrunk to fit beside another.
const MODEST_WIDTH: usize = 820;
/// The fewest characters that a cell's label is padded to.
const LABEL_WIDTH: usize = 6;
const NO_BREAK_SPACE: char = '\u{a0}';

/// The rows and the columns to draw.
pub type Window = [Range<usize>; 2];
/// The window that holds all of any grid.
pub const WHOLE: Window = [0..usize::MAX, 0..usize::MAX];

/// Where a row or a column begins, in pixels. The headings come before the first.
fn edge(at: usize) -> usize {
    (at + 1) * CELL
}

/// The x and y of a cell's centre.
pub fn centre([i, j]: [usize; 2]) -> (usize, usize) {
    (edge(j) + CELL / 2, edge(i) + CELL / 2)
}

/// A rounded square that fills a cell.
pub fn square(class: &str, cell: [usize; 2]) -> Markup {
    let (x, y) = centre(cell);
    let size = CELL - 3;
    markup!(
        r#"<rect class="{class}" x="{x}" y="{y}" width="{size}" height="{size}" rx="5"/>"#,
        class,
        x = x - size / 2,
        y = y - size / 2,
        size,
    )
}

/// The headings and rules of a table, and the part of it to draw.
pub struct Grid<'a> {
    row_headings: &'a [String],
    column_headings: &'a [String],
    /// How many rows and columns come before the first heading.
    unheaded: usize,
    rows: Range<usize>,
    columns: Range<usize>,
}

impl<'a> Grid<'a> {
    /// A grid whose first `unheaded` rows and columns have no heading.
    pub fn new(
        [row_headings, column_headings]: [&'a [String]; 2],
        unheaded: usize,
        [rows, columns]: Window,
    ) -> Self {
        let rows = rows.start..rows.end.min(row_headings.len() + unheaded);
        let columns = columns.start..columns.end.min(column_headings.len() + unheaded);
        Self { row_headings, column_headings, unheaded, rows, columns }
    }

    /// The cells within the window, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = [usize; 2]> {
        self.rows.clone().flat_map(|i| self.columns.clone().map(move |j| [i, j]))
    }

    /// Draws the grid, with `shapes` under the labels. Each part has a line, for `keep_patched`.
    pub fn svg(
        &self,
        shapes: Markup,
        label: &dyn Fn([usize; 2]) -> String,
        selected: Option<[usize; 2]>,
    ) -> Markup {
        let right = edge(self.column_headings.len() + self.unheaded);
        let bottom = edge(self.row_headings.len() + self.unheaded);

        let content = markup!(
            "\n{headings}<path class=\"rules\" d=\"{rules}\"/>\n\
             <g>{shapes}</g>\n{labels}<g>{selection}</g>\n",
            headings = self.headings(),
            rules = self.rules(right, bottom),
            shapes,
            labels = self.rows.clone().map(|i| self.row_labels(i, label)).collect::<Markup>(),
            selection = selected.map(|cell| square("selected", cell)).unwrap_or_default(),
        );
        let class = if right <= MODEST_WIDTH { "figure modest" } else { "figure" };
        svg(class, [right + 8, bottom + 8], content)
    }

    fn headings(&self) -> Markup {
        let middle = |at| edge(at) + CELL / 2;
        let mut headings = Markup::default();
        for i in self.rows.clone().filter(|&i| i >= self.unheaded) {
            headings.push(heading(&self.row_headings[i - self.unheaded], CELL / 2, middle(i)));
        }
        for j in self.columns.clone().filter(|&j| j >= self.unheaded) {
            headings.push(heading(&self.column_headings[j - self.unheaded], middle(j), CELL / 2));
        }
        headings
    }

    /// The path data of the border and the lines between cells.
    fn rules(&self, right: usize, bottom: usize) -> String {
        let mut data = format!("M{CELL}.5 {CELL}.5H{right}.5V{bottom}.5H{CELL}.5z");
        data.extend(self.rows.clone().map(|i| format!("M{CELL} {}.5H{right}", edge(i))));
        data.extend(self.columns.clone().map(|j| format!("M{}.5 {CELL}V{bottom}", edge(j))));
        data
    }

    /// A row as one run of fixed-width text, which lays out several times faster than one a cell.
    fn row_labels(&self, i: usize, label: &dyn Fn([usize; 2]) -> String) -> Markup {
        let labels: Vec<String> = self.columns.clone().map(|j| label([i, j])).collect();
        let room =
            labels.iter().map(|label| label.chars().count() + 1).fold(LABEL_WIDTH, usize::max);

        let mut text = String::new();
        for label in &labels {
            let length = label.chars().count();
            // A lone digit stands where it would after a minus sign.
            let before = (room - length + usize::from(length == 1)) / 2;
            text.extend(repeat_n(NO_BREAK_SPACE, before));
            text += label;
            text.extend(repeat_n(NO_BREAK_SPACE, room - length - before));
        }

        markup!(
            "<text class=\"cells\" x=\"{x}\" y=\"{y}\" textLength=\"{width}\" \
             lengthAdjust=\"spacingAndGlyphs\">{text}</text>\n",
            x = edge(self.columns.start),
            y = edge(i) + CELL / 2 + 5,
            width = labels.len() * CELL,
            text,
        )
    }
}

/// A heading centred on a point, and made smaller if it is long.
fn heading(text: &str, x: usize, y: usize) -> Markup {
    let size = match text.chars().count() {
        ..=3 => markup!(r#"font-size="19""#),
        4..=6 => markup!(r#"font-size="13""#),
        _ => markup!(r#"font-size="12" textLength="41" lengthAdjust="spacingAndGlyphs""#),
    };
    let text = visible(text);
    markup!("<text x=\"{x}\" y=\"{y}\" {size}>{text}</text>\n", x, y = y + 6, size, text)
}
