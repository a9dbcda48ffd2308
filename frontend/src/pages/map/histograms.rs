//! All pairs counted by similarity and by raw score.

use super::Scope;
use crate::{
    api::ask_corpus,
    pages::jobs::Launcher,
    remote::Remote,
    route::filled,
    save,
    widgets::{Cell, actions, checkbox, disclosure, empty, figures, rounded, small_button, table},
};
use leptos::prelude::*;
use paronym_core::{
    export::grouped,
    wire::{HistogramReply, Tally},
};
use std::{fmt::Write, sync::Arc};

const WIDTH: f64 = 520.0;
const HEIGHT: f64 = 300.0;
/// The room left of the bars and below them.
const MARGIN: [f64; 2] = [56.0, 44.0];

pub fn view(scope: Scope) -> AnyView {
    let Scope { route, corpus, limit, least, form } = scope;
    let (linear, launcher) = (route.param("linear", ""), Launcher::new());
    let live =
        Memo::new(move |_| Some((corpus.get(), [filled(&[limit]), form.sound_fields()?].concat())));
    Effect::watch(move || live.get(), move |_, _, _| launcher.forget(), false);
    let reply = Remote::<HistogramReply>::new(move || {
        launcher.side_file(".json").or_else(|| {
            live.get().map(|(corpus, fields)| ask_corpus(&corpus, "histogram", &fields))
        })
    });
    let charts = reply.view(move |reply| {
        if reply.pairs == 0 {
            return empty("One word makes no pairs.");
        }
        let threshold = move || least.parsed().unwrap_or(40.0);
        let chart = |name: &'static str, pick: fn(&HistogramReply) -> &[Tally], is_marked: bool| {
            let reply = Arc::clone(&reply);
            let rows = pick(&reply).iter().rev().scan(0, |at_least, tally| {
                *at_least += tally.pairs;
                Some(vec![Cell::number(tally.value), Cell::count(tally.pairs), Cell::count(*at_least)])
            });
            let exact = table(name, vec![name, "Pairs", "Pairs at least"], rows.collect());
            let markup = Memo::new(move |_| svg(name, pick(&reply), !linear.is_on(), is_marked.then(threshold)));
            view! {
                <div>
                    <div class="chart" role="img" aria-label=format!("Pairs by {name}. The exact counts follow.") inner_html=markup />
                    {actions(vec![small_button("Save as SVG", move || save::svg("histogram.svg", &markup.get()))])}
                    {disclosure("Exact counts", vec![exact])}
                </div>
            }
        };
        let charts = (chart("Similarity", |reply| &reply.similarities, true), chart("Score", |reply| &reply.scores, false));
        let kept = move || {
            let edges: u64 = reply.similarities.iter().filter(|tally| tally.value >= threshold()).map(|tally| tally.pairs).sum();
            figures(vec![("Pairs", grouped(reply.pairs)), ("Edges at this threshold", grouped(edges))])
        };
        view! { {kept} <div class="two">{charts}</div> }.into_any()
    });
    (scope.as_job("histogram", Vec::new(), launcher), checkbox("Linear scale", linear), charts)
        .into_any()
}

/// The least of 1, 2, 5, 10, 20 and so on that cuts `span` into at most `parts`.
fn round_step(span: f64, parts: f64) -> f64 {
    (0..)
        .map(|at| [1.0, 2.0, 5.0][at % 3] * 10_f64.powi(at as i32 / 3))
        .find(|step| span / step <= parts)
        .unwrap_or(1.0)
}

fn short(count: f64) -> String {
    let unit = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")]
        .into_iter()
        .find(|unit| count >= unit.0)
        .unwrap_or((1.0, ""));
    format!("{}{}", rounded(count / unit.0), unit.1)
}

fn svg(name: &str, tallies: &[Tally], logarithmic: bool, threshold: Option<f64>) -> String {
    let [low, high] =
        [tallies.first(), tallies.last()].map(|tally| tally.map_or(0.0, |tally| tally.value));
    let step = round_step(high - low, 60.0);
    let first = (low / step).floor() * step;
    let mut bins = vec![0.0; ((high - first) / step) as usize + 1];
    tallies
        .iter()
        .for_each(|tally| bins[((tally.value - first) / step) as usize] += tally.pairs as f64);
    let (most, span, floor) =
        (bins.iter().copied().fold(1.0, f64::max), bins.len() as f64 * step, HEIGHT - MARGIN[1]);
    let x = |value: f64| MARGIN[0] + (value - first) / span * (WIDTH - MARGIN[0] - 14.0);
    // On the logarithmic scale a single pair still has some height.
    let y = |count: f64| {
        floor
            - (floor - 14.0)
                * if logarithmic {
                    (3.0 * count).max(1.0).ln() / (3.0 * most).ln()
                } else {
                    count / most
                }
    };

    let mut markup =
        format!("<svg class=\"figure\" viewBox=\"0 0 {WIDTH} {HEIGHT}\"><g class=\"values\">");
    let levels = (0..).map(|at| {
        if logarithmic { 10_f64.powi(at) } else { f64::from(at) * round_step(most, 6.0) }
    });
    for count in levels.take_while(|&count| count <= most) {
        _ = write!(
            markup,
            "<path class=\"rules\" d=\"M{} {1:.1}H{WIDTH}\"/><text x=\"28\" y=\"{2:.1}\">{3}</text>",
            MARGIN[0],
            y(count),
            y(count) + 4.0,
            short(count)
        );
    }
    for (at, &count) in bins.iter().enumerate() {
        let from = first + at as f64 * step;
        let class =
            if threshold.is_some_and(|threshold| from < threshold) { "below" } else { "kept" };
        _ = write!(
            markup,
            "<path class=\"{class}\" d=\"M{:.1} {floor}V{:.1}H{:.1}V{floor}\"/>",
            x(from) + 0.5,
            y(count),
            x(from + step) - 0.5
        );
    }
    let tick = round_step(span, 8.0);
    for value in (0..)
        .map(|at| ((first / tick).ceil() + f64::from(at)) * tick)
        .take_while(|&value| value < first + span)
    {
        _ = write!(
            markup,
            "<text x=\"{:.1}\" y=\"{}\">{}</text>",
            x(value + if step == 1.0 { 0.5 } else { 0.0 }),
            floor + 17.0,
            rounded(value)
        );
    }
    if let Some(threshold) = threshold.filter(|threshold| (first..first + span).contains(threshold))
    {
        _ = write!(markup, "<path class=\"traced\" d=\"M{:.1} 14V{floor}\"/>", x(threshold));
    }
    markup
        + &format!(
            "<text x=\"{}\" y=\"{}\">Pairs by {}</text></g></svg>",
            x(first + span / 2.0),
            HEIGHT - 8.0,
            name.to_lowercase()
        )
}
