//! Small plots of one measure each: lists of words as dots, perhaps under a lexicon's histogram.

use crate::widgets::{Actions, SavePicture, inner_markup, plain_label, significant, svg};
use leptos::prelude::*;
use paronym_core::{markup, markup::Markup, wire::Distribution};

const WIDTH: usize = 300;
const HEIGHT: usize = 150;
/// A saved picture has so many plots in a row.
const ACROSS: usize = 3;
// The edges of the area that bars and dots fill.
const LEFT: f64 = 44.0;
const RIGHT: f64 = 282.0;
const TOP: f64 = 30.0;
const BOTTOM: f64 = 124.0;
/// Where the bars stand, if there are any.
const FOOT_OF_BARS: f64 = 90.0;
/// A longer list is drawn by an even sample.
const MOST_DOTS: usize = 400;

/// One plot.
pub struct Panel<'a> {
    /// The measure's name in files.
    pub name: String,
    /// Whether values are placed by ln(1 + value).
    pub is_logarithmic: bool,
    /// The histogram to draw above the dots.
    pub lexicon: Option<&'a Distribution>,
    /// Each list's name and values.
    pub lists: Vec<(&'static str, Vec<f64>)>,
}

/// The plots side by side, with buttons that save them as one picture called `name`.
pub fn view(name: &'static str, caption: &'static str, panels: &[Panel]) -> AnyView {
    let mut shown = Markup::default();
    let mut together = Markup::default();
    for (at, panel) in panels.iter().enumerate() {
        let content = panel.draw();
        let [x, y] = [at % ACROSS * WIDTH, at / ACROSS * HEIGHT];
        together.push(markup!(r#"<g transform="translate({x} {y})">{content}</g>"#, x, y, content));
        shown.push(svg("figure", [WIDTH, HEIGHT], content));
    }
    let size = [panels.len().min(ACROSS) * WIDTH, panels.len().div_ceil(ACROSS) * HEIGHT];
    let picture = Signal::stored(svg("figure", size, together));

    view! {
        <div hidden=panels.is_empty()>
            <div aria-label=caption class="plots" role="img" {..inner_markup(Signal::stored(shown))} />
            <p class="caption">{caption}</p>
            <Actions>
                <SavePicture name picture />
            </Actions>
        </div>
    }
    .into_any()
}

/// Turns a place along the axis into pixels.
#[derive(Clone, Copy)]
struct Axis {
    least: f64,
    span: f64,
}

impl Axis {
    fn x(self, place: f64) -> f64 {
        LEFT + (place - self.least) / self.span * (RIGHT - LEFT)
    }
}

impl Panel<'_> {
    fn place(&self, value: f64) -> f64 {
        if self.is_logarithmic { value.ln_1p() } else { value }
    }

    fn draw(&self) -> Markup {
        let axis = self.axis();
        let mut content = self.lexicon.map(|lexicon| bars(lexicon, axis)).unwrap_or_default();
        let top = if self.lexicon.is_some() { FOOT_OF_BARS } else { TOP };
        let height = (BOTTOM - top) / self.lists.len() as f64;
        for (at, (name, values)) in self.lists.iter().enumerate() {
            let middle = top + height * (at as f64 + 0.5);
            content.push(self.dots(values, at, axis, [middle, height]));
            content.push(label(22.0, middle + 4.0, name));
        }
        for value in self.ticks(axis) {
            content.push(label(axis.x(self.place(value)), BOTTOM + 17.0, &significant(value)));
        }
        content.push(label(WIDTH as f64 / 2.0, 18.0, plain_label(&self.name)));
        markup!(
            r#"<g class="values"><path class="rules" d="M{left} {bottom}H{right}"/>{content}</g>"#,
            left = LEFT,
            bottom = BOTTOM,
            right = RIGHT,
            content,
        )
    }

    /// Covers the lexicon's bins and every dot.
    fn axis(&self) -> Axis {
        let values = self.lists.iter().flat_map(|(_, values)| values);
        let mut places: Vec<f64> = values.map(|&value| self.place(value)).collect();
        if let Some(Distribution { start, step, counts, .. }) = self.lexicon {
            places.extend([*start, start + step * counts.len() as f64]);
        }
        let least = places.iter().copied().reduce(f64::min).unwrap_or(0.0);
        let span = places.into_iter().fold(least, f64::max) - least;
        if span > 0.0 { Axis { least, span } } else { Axis { least: least - 1.0, span: 2.0 } }
    }

    /// A few round values within the axis.
    fn ticks(&self, Axis { least, span }: Axis) -> Vec<f64> {
        let mut values = vec![0.0, 1.0, 10.0, 100.0, 1e3, 1e5, 1e7];
        if !self.is_logarithmic || span < 2.5 {
            let [low, high] = [least, least + span]
                .map(|place| if self.is_logarithmic { place.exp_m1() } else { place });
            let rough = (high - low) / 5.0;
            let unit = 10_f64.powi(rough.log10().floor() as i32);
            let mut steps = [1.0, 2.0, 5.0].into_iter().map(|times| times * unit);
            let step = steps.find(|&step| step >= rough).unwrap_or(10.0 * unit);
            values = (0..7).map(|at| ((low / step).ceil() + f64::from(at)) * step).collect();
        }
        values.retain(|&value| (least..=least + span).contains(&self.place(value)));
        values
    }

    /// One list, in a band of this middle and height, with a line at its mean.
    fn dots(&self, values: &[f64], list: usize, axis: Axis, [middle, height]: [f64; 2]) -> Markup {
        let mut dots = Markup::default();
        let sample = values.iter().step_by(values.len().div_ceil(MOST_DOTS).max(1));
        for (at, &value) in sample.enumerate() {
            // Steps of the golden ratio spread equal values evenly over the band.
            let shift = (0.5 + at as f64 * 0.618).fract() - 0.5;
            dots.push(markup!(
                r#"<circle class="item cluster-{list}" cx="{x:.1}" cy="{y:.1}" r="3"/>"#,
                x = axis.x(self.place(value)),
                y = middle + 0.65 * height * shift,
                list,
            ));
        }
        if !values.is_empty() {
            let sum: f64 = values.iter().map(|&value| self.place(value)).sum();
            dots.push(markup!(
                r#"<path class="traced" d="M{x:.1} {y:.1}v{length:.1}"/>"#,
                x = axis.x(sum / values.len() as f64),
                y = middle - 0.42 * height,
                length = 0.84 * height,
            ));
        }
        dots
    }
}

fn bars(lexicon: &Distribution, axis: Axis) -> Markup {
    let tallest = lexicon.counts.iter().copied().fold(1, usize::max) as f64;
    let bar = |(at, &count): (usize, &usize)| {
        let from = lexicon.start + at as f64 * lexicon.step;
        markup!(
            r#"<path class="below" d="M{left:.1} {foot}V{top:.1}H{right:.1}V{foot}"/>"#,
            left = axis.x(from) + 0.3,
            right = axis.x(from + lexicon.step) - 0.3,
            top = FOOT_OF_BARS - (FOOT_OF_BARS - TOP) * count as f64 / tallest,
            foot = FOOT_OF_BARS,
        )
    };
    lexicon.counts.iter().enumerate().map(bar).collect()
}

fn label(x: f64, y: f64, text: &str) -> Markup {
    markup!(r#"<text x="{x:.1}" y="{y:.1}">{text}</text>"#, x, y, text)
}
