//! A histogram as SVG.

use crate::widgets::rounded;
use paronym_core::{markup, markup::Markup, wire::Tally};

const WIDTH: f64 = 520.0;
const HEIGHT: f64 = 300.0;
// The edges of the area that the bars fill.
const LEFT: f64 = 56.0;
const RIGHT: f64 = WIDTH - 14.0;
const TOP: f64 = 14.0;
const BOTTOM: f64 = HEIGHT - 44.0;

/// Counts gathered into bins, with the scales that place them.
pub struct Chart {
    /// How many pairs fall in each bin.
    bins: Vec<f64>,
    /// The value at which the first bin starts.
    start: f64,
    bin_width: f64,
    /// The count of the fullest bin, and at least 1.
    tallest: f64,
    is_logarithmic: bool,
}

impl Chart {
    /// Gathers tallies, which are in ascending order, into about 60 bins at most.
    pub fn new(tallies: &[Tally], is_logarithmic: bool) -> Self {
        let lowest = tallies.first().map_or(0.0, |tally| tally.value);
        let highest = tallies.last().map_or(0.0, |tally| tally.value);
        let bin_width = round_step(highest - lowest, 60.0);
        let start = (lowest / bin_width).floor() * bin_width;

        let bin_of = |value: f64| ((value - start) / bin_width) as usize;
        let mut bins = vec![0.0; bin_of(highest) + 1];
        for tally in tallies {
            bins[bin_of(tally.value)] += tally.pairs as f64;
        }

        let tallest = bins.iter().copied().fold(1.0, f64::max);
        Self { bins, start, bin_width, tallest, is_logarithmic }
    }

    /// Draws it. `name` is what the pairs are counted by, and bars below `threshold` are grey.
    pub fn svg(&self, name: &str, threshold: Option<f64>) -> Markup {
        markup!(
            "<svg class=\"figure\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\"><g class=\"values\">\
             {count_axis}{bars}{value_axis}{marker}\
             <text x=\"{x}\" y=\"{y}\">Pairs by {name}</text></g></svg>",
            width = WIDTH,
            height = HEIGHT,
            count_axis = self.count_axis(),
            bars = self.bars(threshold),
            value_axis = self.value_axis(),
            marker = threshold.map(|threshold| self.marker(threshold)).unwrap_or_default(),
            x = LEFT.midpoint(RIGHT),
            y = HEIGHT - 8.0,
            name = name.to_lowercase(),
        )
    }

    /// The range of values that the bins cover.
    fn span(&self) -> f64 {
        self.bins.len() as f64 * self.bin_width
    }

    fn x(&self, value: f64) -> f64 {
        LEFT + (value - self.start) / self.span() * (RIGHT - LEFT)
    }

    fn y(&self, count: f64) -> f64 {
        // Tripling gives a single pair some height on the logarithmic scale.
        let share = match self.is_logarithmic {
            true => (3.0 * count).max(1.0).ln() / (3.0 * self.tallest).ln(),
            false => count / self.tallest,
        };
        BOTTOM - (BOTTOM - TOP) * share
    }

    /// A labelled rule at each round count.
    fn count_axis(&self) -> Markup {
        let linear_step = round_step(self.tallest, 6.0);
        let level = |at| match self.is_logarithmic {
            true => 10_f64.powi(at),
            false => f64::from(at) * linear_step,
        };
        let rule = |count| {
            markup!(
                "<path class=\"rules\" d=\"M{left} {y:.1}H{width}\"/>\
                 <text x=\"28\" y=\"{baseline:.1}\">{label}</text>",
                left = LEFT,
                y = self.y(count),
                width = WIDTH,
                baseline = self.y(count) + 4.0,
                label = abbreviated(count),
            )
        };
        (0..).map(level).take_while(|&count| count <= self.tallest).map(rule).collect()
    }

    fn bars(&self, threshold: Option<f64>) -> Markup {
        let bar = |(at, &count): (usize, &f64)| {
            let from = self.start + at as f64 * self.bin_width;
            let is_below = threshold.is_some_and(|threshold| from < threshold);
            markup!(
                r#"<path class="{class}" d="M{left:.1} {bottom}V{top:.1}H{right:.1}V{bottom}"/>"#,
                class = if is_below { "below" } else { "kept" },
                left = self.x(from) + 0.5,
                right = self.x(from + self.bin_width) - 0.5,
                top = self.y(count),
                bottom = BOTTOM,
            )
        };
        self.bins.iter().enumerate().map(bar).collect()
    }

    /// A label under each round value.
    fn value_axis(&self) -> Markup {
        let step = round_step(self.span(), 8.0);
        let values = (0..).map(|at| ((self.start / step).ceil() + f64::from(at)) * step);
        // Where a bar is one whole number, its label stands under its middle.
        let shift = if self.bin_width == 1.0 { 0.5 } else { 0.0 };
        let label = |value| {
            markup!(
                r#"<text x="{x:.1}" y="{y}">{label}</text>"#,
                x = self.x(value + shift),
                y = BOTTOM + 17.0,
                label = rounded(value),
            )
        };
        values.take_while(|&value| value < self.start + self.span()).map(label).collect()
    }

    /// An upright line at `value`, if that is within the chart.
    fn marker(&self, value: f64) -> Markup {
        if !(self.start..self.start + self.span()).contains(&value) {
            return Markup::default();
        }
        markup!(
            r#"<path class="traced" d="M{x:.1} {top}V{bottom}"/>"#,
            x = self.x(value),
            top = TOP,
            bottom = BOTTOM,
        )
    }
}

/// The least of 1, 2, 5, 10, 20 and so on that cuts `span` into at most `parts`.
fn round_step(span: f64, parts: f64) -> f64 {
    let mut steps = (0..).map(|at| [1.0, 2.0, 5.0][at % 3] * 10_f64.powi(at as i32 / 3));
    steps.find(|step| span / step <= parts).unwrap_or(1.0)
}

/// Writes 2,500,000 as `2.5M`.
fn abbreviated(count: f64) -> String {
    let units = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (size, suffix) = units.into_iter().find(|&(size, _)| count >= size).unwrap_or((1.0, ""));
    format!("{}{suffix}", rounded(count / size))
}
