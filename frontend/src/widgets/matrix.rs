//! The matrix of an alignment, with its arrows and its path.

use super::{
    Window, column_kind,
    grid::{CELL, Grid, centre, square},
    signed,
};
use paronym_core::align::{Matrix, Path, Step, Steps};
use std::fmt::Write;

pub struct MatrixPicture<'a, S> {
    pub a: &'a [String],
    pub b: &'a [String],
    pub matrix: &'a Matrix<S>,
    pub path: &'a Path,
    /// How many cells are filled in, in reading order.
    pub filled: usize,
    /// How many steps of the path are traced, from its end.
    pub traced: usize,
    pub selected: Option<[usize; 2]>,
    /// A learner's own path.
    pub drawn: Option<&'a Path>,
    /// What a cell shows for its value.
    pub label: &'a dyn Fn([usize; 2], i64) -> String,
}

/// From the cell back across its edge, towards where the step came from.
fn arrow(step: Step, cell: [usize; 2], out: &mut String) {
    let ((x, y), half) = (centre(cell), CELL / 2);
    let (x, y, shape) = match step {
        Step::Substitution => (x - half + 6, y - half + 6, "l-12 -12m0 5v-5h5"),
        Step::Insertion => (x - half + 4, y, "h-11m4 -3l-4 3l4 3"),
        Step::Deletion => (x, y - half + 7, "v-15m-3 4l3 -4l3 4"),
    };
    // A keystroke draws a thousand of these, where `write!` would be felt.
    out.extend(["M", itoa::Buffer::new().format(x), " ", itoa::Buffer::new().format(y), shape]);
}

fn cross(step: Step, cell: [usize; 2], out: &mut String) {
    let ((x, y), [down, across]) = (centre(cell), step.advance());
    _ = write!(out, "M{} {}l6 6m0 -6l-6 6", x - across * CELL / 2 - 3, y - down * CELL / 2 - 3);
}

impl<'a, S: Steps> MatrixPicture<'a, S> {
    /// The filled matrix with all of its path.
    pub fn new([a, b]: [&'a [String]; 2], matrix: &'a Matrix<S>, path: &'a Path) -> Self {
        let (filled, traced) = (usize::MAX, usize::MAX);
        Self {
            a,
            b,
            matrix,
            path,
            filled,
            traced,
            selected: None,
            drawn: None,
            label: &|_, value| signed(value),
        }
    }

    pub fn svg(&self, window: Window) -> String {
        let grid = Grid::new([self.a, self.b], 1, window);
        let (mut arrows, mut crosses) = (String::new(), String::new());
        let value = |[i, j]: [usize; 2]| {
            self.matrix.value(i, j).filter(|_| i * (self.b.len() + 1) + j < self.filled)
        };
        for [i, j] in grid.cells() {
            let forbidden = Step::ALL.iter().filter(|&&step| self.matrix.is_forbidden(step, i, j));
            forbidden.for_each(|&step| cross(step, [i, j], &mut crosses));
            if value([i, j]).is_some() {
                self.matrix.predecessors(i, j).for_each(|step| arrow(step, [i, j], &mut arrows));
            }
        }
        let (washes, traced) = self.traceback();
        let drawn = self.drawn.map_or(String::new(), |path| {
            let cells =
                [path.start, path.start].into_iter().chain(path.arrivals().map(|(_, cell)| cell));
            let points: String = cells.map(centre).map(|(x, y)| format!("{x},{y} ")).collect();
            format!("<polyline class=\"drawn\" points=\"{points}\"/>")
        });
        let shapes = format!(
            "{washes}{drawn}<path class=\"arrows\" d=\"{arrows}\"/><path class=\"forbidden\" d=\"{crosses}\"/>\
             <path class=\"traced\" d=\"{traced}\"/>"
        );
        grid.svg(
            &shapes,
            &|cell| value(cell).map(|value| (self.label)(cell, value)).unwrap_or_default(),
            self.selected,
        )
    }

    /// The coloured cells and the bold arrows of the traced part of the path.
    fn traceback(&self) -> (String, String) {
        let (mut washes, mut arrows) = (String::new(), String::new());
        let untraced = self.path.steps.len().saturating_sub(self.traced);
        for ((step, cell), column) in self.path.arrivals().zip(self.path.columns()).skip(untraced) {
            washes += &square(column_kind(self.a, self.b, column).0, cell);
            arrow(step, cell, &mut arrows);
        }
        if untraced == 0 && self.traced > 0 {
            washes += &square("start", self.path.start);
        }
        (washes, arrows)
    }
}
