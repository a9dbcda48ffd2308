//! The matrix of an alignment, with its arrows and its path.

use super::{
    grid::{CELL, Grid, Window, centre, square},
    strip::ColumnKind,
};
use crate::widgets::text::signed;
use paronym_core::{
    align::{Matrix, Path, Step, Steps},
    markup,
    markup::Markup,
};
use std::fmt::Write;

/// What to draw of a matrix.
pub struct MatrixPicture<'a, S> {
    /// The segments down the side.
    pub a: &'a [String],
    /// The segments along the top.
    pub b: &'a [String],
    /// The values, and where each came from.
    pub matrix: &'a Matrix<S>,
    /// The alignment to trace.
    pub path: &'a Path,
    /// How many cells are filled in, in reading order.
    pub filled: usize,
    /// How many steps of the path are traced, from its end.
    pub traced: usize,
    /// The cell to outline.
    pub selected: Option<[usize; 2]>,
    /// A learner's own path.
    pub drawn: Option<&'a Path>,
    /// What a cell shows for its value.
    pub label: &'a dyn Fn([usize; 2], i64) -> String,
}

impl<'a, S: Steps> MatrixPicture<'a, S> {
    /// The filled matrix with all of its path.
    pub fn new([a, b]: [&'a [String]; 2], matrix: &'a Matrix<S>, path: &'a Path) -> Self {
        Self {
            a,
            b,
            matrix,
            path,
            filled: usize::MAX,
            traced: usize::MAX,
            selected: None,
            drawn: None,
            label: &|_, value| signed(value),
        }
    }

    /// Draws the part within `window`.
    pub fn svg(&self, window: Window) -> Markup {
        let grid = Grid::new([self.a, self.b], 1, window);

        let mut arrows = String::new();
        let mut crosses = String::new();
        for cell @ [i, j] in grid.cells() {
            for &step in Step::ALL.iter().filter(|&&step| self.matrix.is_forbidden(step, i, j)) {
                add_cross(&mut crosses, step, cell);
            }
            if self.value(cell).is_some() {
                self.matrix.predecessors(i, j).for_each(|step| add_arrow(&mut arrows, step, cell));
            }
        }

        let (squares, traced) = self.traceback();
        let shapes = markup!(
            "{squares}{drawn}<path class=\"arrows\" d=\"{arrows}\"/>\
             <path class=\"forbidden\" d=\"{crosses}\"/><path class=\"traced\" d=\"{traced}\"/>",
            squares,
            drawn = self.drawn.map(polyline).unwrap_or_default(),
            arrows,
            crosses,
            traced,
        );
        let label =
            |cell| self.value(cell).map_or(String::new(), |value| (self.label)(cell, value));
        grid.svg(shapes, &label, self.selected)
    }

    /// The value of a cell, if it is reachable and filled in.
    fn value(&self, [i, j]: [usize; 2]) -> Option<i64> {
        let place = i * (self.b.len() + 1) + j;
        self.matrix.value(i, j).filter(|_| place < self.filled)
    }

    /// The coloured squares of the traced part of the path, and the path data of its bold arrows.
    fn traceback(&self) -> (Markup, String) {
        let mut squares = Markup::default();
        let mut arrows = String::new();

        let untraced = self.path.steps.len().saturating_sub(self.traced);
        for ((step, cell), column) in self.path.arrivals().zip(self.path.columns()).skip(untraced) {
            squares.push(square(ColumnKind::of(self.a, self.b, column).class, cell));
            add_arrow(&mut arrows, step, cell);
        }
        if untraced == 0 && self.traced > 0 {
            squares.push(square("start", self.path.start));
        }
        (squares, arrows)
    }
}

/// Adds to path data an arrow from a cell back towards where the step came from.
fn add_arrow(data: &mut String, step: Step, cell: [usize; 2]) {
    let (x, y) = centre(cell);
    let half = CELL / 2;
    let (x, y, shape) = match step {
        Step::Substitution => (x - half + 6, y - half + 6, "l-12 -12m0 5v-5h5"),
        Step::Insertion => (x - half + 4, y, "h-11m4 -3l-4 3l4 3"),
        Step::Deletion => (x, y - half + 7, "v-15m-3 4l3 -4l3 4"),
    };
    // A keystroke draws a thousand arrows, and `write!` is too slow for that.
    data.extend(["M", itoa::Buffer::new().format(x), " ", itoa::Buffer::new().format(y), shape]);
}

/// Adds to path data a cross on the edge by which the step would enter a cell.
fn add_cross(data: &mut String, step: Step, cell: [usize; 2]) {
    let (x, y) = centre(cell);
    let [down, across] = step.advance();
    _ = write!(data, "M{} {}l6 6m0 -6l-6 6", x - across * CELL / 2 - 3, y - down * CELL / 2 - 3);
}

/// A line through the cells of a path.
fn polyline(path: &Path) -> Markup {
    // The start comes twice, so that a path with no steps shows as a dot.
    let cells = [path.start; 2].into_iter().chain(path.arrivals().map(|(_, cell)| cell));
    let points: String = cells.map(centre).map(|(x, y)| format!("{x},{y} ")).collect();
    markup!(r#"<polyline class="drawn" points="{points}"/>"#, points)
}
