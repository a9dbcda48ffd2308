//! A table with headings, as SVG. It is one string of markup, which redraws far faster than a tree of views.

use super::{keep_patched, visible};
use leptos::{
    ev::{KeyboardEvent, MouseEvent},
    html::Div,
    prelude::*,
};
use std::{fmt::Write, iter::repeat_n, ops::Range};

pub const CELL: usize = 44;
/// Of a larger matrix, only the rows and columns near the visible ones are drawn.
const WINDOW: usize = 44;

/// The rows and the columns to draw.
pub type Window = [Range<usize>; 2];
pub const WHOLE: Window = [0..usize::MAX, 0..usize::MAX];

pub fn centre([i, j]: [usize; 2]) -> (usize, usize) {
    ((j + 1) * CELL + CELL / 2, (i + 1) * CELL + CELL / 2)
}

pub fn square(class: &str, cell: [usize; 2]) -> String {
    let ((x, y), size) = (centre(cell), CELL - 3);
    format!(
        "<rect class=\"{class}\" x=\"{}\" y=\"{}\" width=\"{size}\" height=\"{size}\" rx=\"5\"/>",
        x - size / 2,
        y - size / 2
    )
}

pub struct Grid<'a> {
    /// Down the side, and along the top.
    headings: [&'a [String]; 2],
    /// How many rows and columns come before the first heading.
    blank: usize,
    window: Window,
}

impl<'a> Grid<'a> {
    pub fn new(headings: [&'a [String]; 2], blank: usize, window: Window) -> Self {
        let window = [0, 1]
            .map(|side| window[side].start..window[side].end.min(headings[side].len() + blank));
        Self { headings, blank, window }
    }

    /// Those within the window.
    pub fn cells(&self) -> impl Iterator<Item = [usize; 2]> {
        self.window[0].clone().flat_map(|i| self.window[1].clone().map(move |j| [i, j]))
    }

    /// One run of fixed-width text, which lays out several times faster than a run for each cell.
    fn row(&self, i: usize, label: &dyn Fn([usize; 2]) -> String, markup: &mut String) {
        let labels: Vec<String> = self.window[1].clone().map(|j| label([i, j])).collect();
        let room = labels.iter().map(|label| label.chars().count() + 1).fold(6, usize::max);
        let (x, y, width) =
            ((self.window[1].start + 1) * CELL, centre([i, 0]).1 + 5, labels.len() * CELL);
        _ = write!(
            markup,
            "<text class=\"cells\" x=\"{x}\" y=\"{y}\" textLength=\"{width}\" lengthAdjust=\"spacingAndGlyphs\">"
        );
        for label in labels {
            // A lone digit stands where it would after a minus sign.
            let length = label.chars().count();
            let before = (room - length + usize::from(length == 1)) / 2;
            markup.extend(
                repeat_n("\u{a0}", before)
                    .chain([&*label])
                    .chain(repeat_n("\u{a0}", room - length - before)),
            );
        }
        *markup += "</text>\n";
    }

    fn heading(&self, side: usize, at: usize, markup: &mut String) {
        let Some(heading) = at.checked_sub(self.blank).map(|at| &self.headings[side][at]) else {
            return;
        };
        let middle = centre([at, at]).0;
        let (x, y) = if side == 0 { (CELL / 2, middle) } else { (middle, CELL / 2) };
        let size = match heading.chars().count() {
            ..=3 => "font-size=\"19\"",
            4..=6 => "font-size=\"13\"",
            _ => "font-size=\"12\" textLength=\"41\" lengthAdjust=\"spacingAndGlyphs\"",
        };
        _ = writeln!(markup, "<text x=\"{x}\" y=\"{}\" {size}>{}</text>", y + 6, visible(heading));
    }

    /// `shapes` lie under the labels. Each part has a line, for [`keep_patched`].
    pub fn svg(
        &self,
        shapes: &str,
        label: &dyn Fn([usize; 2]) -> String,
        selected: Option<[usize; 2]>,
    ) -> String {
        let [bottom, right] =
            self.headings.map(|headings| (headings.len() + self.blank + 1) * CELL);
        let (width, height, modest) =
            (right + 8, bottom + 8, if right <= 820 { " modest" } else { "" });
        let mut markup = format!(
            "<svg class=\"figure{modest}\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" aria-hidden=\"true\">\n"
        );
        let places = || {
            [0, 1].into_iter().flat_map(|side| self.window[side].clone().map(move |at| (side, at)))
        };
        places().for_each(|(side, at)| self.heading(side, at, &mut markup));
        _ = write!(
            markup,
            "<path class=\"rules\" d=\"M{CELL}.5 {CELL}.5H{right}.5V{bottom}.5H{CELL}.5z"
        );
        for (side, edge) in places().map(|(side, at)| (side, (at + 1) * CELL)) {
            _ = if side == 0 {
                write!(markup, "M{CELL} {edge}.5H{right}")
            } else {
                write!(markup, "M{edge}.5 {CELL}V{bottom}")
            };
        }
        _ = writeln!(markup, "\"/>\n<g>{shapes}</g>");
        self.window[0].clone().for_each(|i| self.row(i, label, &mut markup));
        markup
            + "<g>"
            + &selected.map_or(String::new(), |cell| square("selected", cell))
            + "</g>\n</svg>"
    }
}

/// A scrolling frame for a picture, whose cells are picked by pointer or by the arrow keys.
/// `pick` may be given a cell outside the matrix.
pub fn grid_frame(
    label: &'static str,
    draw: Callback<Window, String>,
    current: Signal<[usize; 2]>,
    pick: Callback<[usize; 2]>,
) -> AnyView {
    let (frame, corner) = (NodeRef::<Div>::new(), RwSignal::new([0, 0]));
    let window = Memo::new(move |_| {
        corner.get().map(|first: usize| first / 8 * 8).map(|first| first..first + WINDOW)
    });
    keep_patched(frame, move || draw.run(window.get()));
    let scrolled = move |_| {
        let Some(frame) = frame.get() else { return };
        corner.set(
            [frame.scroll_top(), frame.scroll_left()]
                .map(|pixels| (pixels as usize / CELL).saturating_sub(2)),
        );
    };
    let clicked = move |event: MouseEvent| {
        let Some(picture) = frame.get().and_then(|frame| frame.first_element_child()) else {
            return;
        };
        let bounds = picture.get_bounding_client_rect();
        let offsets = [
            f64::from(event.client_y()) - bounds.top(),
            f64::from(event.client_x()) - bounds.left(),
        ];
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
            on:scroll=scrolled on:click=clicked on:keydown=pressed />
    }
    .into_any()
}

/// The same frame for a picture that is only looked at.
pub fn still_frame(label: &'static str, draw: Callback<Window, String>) -> AnyView {
    let at = RwSignal::new([0, 0]);
    grid_frame(label, draw, at.into(), Callback::new(move |cell| at.set(cell)))
}
