//! The matrix as SVG. It is one string of markup, which redraws far faster than a tree of views.

use super::{column_kind, signed, visible};
use leptos::{
    ev::{KeyboardEvent, MouseEvent},
    html::Div,
    prelude::*,
};
use paronym_core::align::{Matrix, Path, Step, Steps};
use std::{fmt::Write, ops::Range};

const CELL: usize = 44;
/// Of a larger matrix, only the rows and columns near the visible ones are drawn.
const WINDOW: usize = 44;

/// The rows and the columns to draw.
pub type Window = [Range<usize>; 2];
pub const WHOLE: Window = [0..usize::MAX, 0..usize::MAX];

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

fn centre([i, j]: [usize; 2]) -> (usize, usize) {
    ((j + 1) * CELL + CELL / 2, (i + 1) * CELL + CELL / 2)
}

fn square(class: &str, cell: [usize; 2]) -> String {
    let ((x, y), size) = (centre(cell), CELL - 3);
    format!(
        "<rect class=\"{class}\" x=\"{}\" y=\"{}\" width=\"{size}\" height=\"{size}\" rx=\"5\"/>",
        x - size / 2,
        y - size / 2
    )
}

/// From the cell back across its edge, towards where the step came from.
fn arrow(step: Step, cell: [usize; 2], out: &mut String) {
    let ((x, y), half) = (centre(cell), CELL / 2);
    _ = match step {
        Step::Substitution => write!(out, "M{} {}l-12 -12m0 5v-5h5", x - half + 6, y - half + 6),
        Step::Insertion => write!(out, "M{} {y}h-13m4 -3l-4 3l4 3", x - half + 6),
        Step::Deletion => write!(out, "M{x} {}v-15m-3 4l3 -4l3 4", y - half + 7),
    };
}

fn cross(step: Step, cell: [usize; 2], out: &mut String) {
    let ((x, y), [down, across]) = (centre(cell), step.advance());
    _ = write!(out, "M{} {}l6 6m0 -6l-6 6", x - across * CELL / 2 - 3, y - down * CELL / 2 - 3);
}

pub fn plain_label(_: [usize; 2], value: i64) -> String {
    signed(value)
}

impl<S: Steps> MatrixPicture<'_, S> {
    pub fn svg(&self, [rows, columns]: Window) -> String {
        let (a, b) = (self.a, self.b);
        let (width, height) = ((b.len() + 2) * CELL + 8, (a.len() + 2) * CELL + 8);
        let (rows, columns) =
            (rows.start..rows.end.min(a.len() + 1), columns.start..columns.end.min(b.len() + 1));
        let [mut headings, mut rules, mut values, mut arrows, mut crosses] = [const { String::new() }; 5];
        let heading = |(x, y): (usize, usize), segment: &str| {
            let size = if segment.chars().count() > 4 {
                " font-size=\"10\" textLength=\"40\" lengthAdjust=\"spacingAndGlyphs\""
            } else {
                ""
            };
            format!("<text x=\"{x}\" y=\"{}\"{size}>{}</text>", y + 6, visible(segment))
        };
        for j in columns.clone().filter(|&j| j > 0) {
            headings += &heading((centre([0, j]).0, CELL / 2), &b[j - 1]);
            _ = write!(rules, "M{}.5 {CELL}V{}", (j + 1) * CELL, height - 8);
        }
        for i in rows.clone().filter(|&i| i > 0) {
            headings += &heading((CELL / 2, centre([i, 0]).1), &a[i - 1]);
            _ = write!(rules, "M{CELL} {}.5H{}", (i + 1) * CELL, width - 8);
        }
        _ = write!(rules, "M{CELL}.5 {CELL}.5H{}.5V{}.5H{CELL}.5z", width - 8, height - 8);
        for [i, j] in rows.flat_map(|i| columns.clone().map(move |j| [i, j])) {
            let is_forbidden = |step: &&Step| {
                step.origin(i, j).is_some() && self.matrix.steps().score(**step, i, j).is_none()
            };
            Step::ALL.iter().filter(is_forbidden).for_each(|&step| cross(step, [i, j], &mut crosses));
            if let Some(value) = self.matrix.value(i, j).filter(|_| i * (b.len() + 1) + j < self.filled) {
                let (x, y) = centre([i, j]);
                _ = write!(values, "<text x=\"{x}\" y=\"{}\">{}</text>", y + 4, (self.label)([i, j], value));
                self.matrix.predecessors(i, j).for_each(|step| arrow(step, [i, j], &mut arrows));
            }
        }
        let (washes, traced) = self.traceback();
        let drawn = self.drawn.map_or(String::new(), |path| {
            let cells = [path.start, path.start].into_iter().chain(path.arrivals().map(|(_, cell)| cell));
            let points: String = cells.map(centre).map(|(x, y)| format!("{x},{y} ")).collect();
            format!("<polyline class=\"drawn\" points=\"{points}\"/>")
        });
        let selected = self.selected.map_or(String::new(), |cell| square("selected", cell));
        format!(
            "<svg class=\"figure\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" aria-hidden=\"true\">\
             <path class=\"rules\" d=\"{rules}\"/>{washes}{drawn}<path class=\"arrows\" d=\"{arrows}\"/>\
             <path class=\"forbidden\" d=\"{crosses}\"/><path class=\"traced\" d=\"{traced}\"/>\
             <g class=\"heading\">{headings}</g><g class=\"values\">{values}</g>{selected}</svg>"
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

/// A scrolling frame for a picture, whose cells are picked by pointer or by the arrow keys.
/// `pick` may be given a cell outside the matrix.
pub fn matrix_frame(
    label: &'static str,
    draw: Callback<Window, String>,
    current: Signal<[usize; 2]>,
    pick: Callback<[usize; 2]>,
) -> AnyView {
    let (frame, corner) = (NodeRef::<Div>::new(), RwSignal::new([0, 0]));
    let window =
        Memo::new(move |_| corner.get().map(|first: usize| first / 8 * 8).map(|first| first..first + WINDOW));
    let scrolled = move |_| {
        let Some(frame) = frame.get() else { return };
        corner.set(
            [frame.scroll_top(), frame.scroll_left()]
                .map(|pixels| (pixels as usize / CELL).saturating_sub(2)),
        );
    };
    let clicked = move |event: MouseEvent| {
        let Some(picture) = frame.get().and_then(|frame| frame.first_element_child()) else { return };
        let bounds = picture.get_bounding_client_rect();
        let offsets =
            [f64::from(event.client_y()) - bounds.top(), f64::from(event.client_x()) - bounds.left()];
        if let [Some(i), Some(j)] = offsets.map(|pixels| (pixels as usize / CELL).checked_sub(1)) {
            pick.run([i, j]);
        }
    };
    let pressed = move |event: KeyboardEvent| {
        let [i, j] = current.get();
        pick.run(match event.key().as_str() {
            "ArrowUp" => [i.saturating_sub(1), j],
            "ArrowDown" => [i + 1, j],
            "ArrowLeft" => [i, j.saturating_sub(1)],
            "ArrowRight" => [i, j + 1],
            "Enter" => [i + 1, j + 1],
            _ => return,
        });
        event.prevent_default();
        let ((x, y), Some(frame)) = (centre(current.get()), frame.get()) else { return };
        frame.scroll_to_with_x_and_y(
            x as f64 - f64::from(frame.client_width()) / 2.0,
            y as f64 - f64::from(frame.client_height()) / 2.0,
        );
    };
    view! {
        <div node_ref=frame class="scroll matrix-frame" tabindex="0" role="application" aria-label=label
            on:scroll=scrolled on:click=clicked on:keydown=pressed inner_html=move || draw.run(window.get()) />
    }
    .into_any()
}
