//! How a corpus's words are spread over each measure.

use super::neighbourhoods::Neighbourhoods;
use crate::{Result, analysis::Context, corpus::Corpus};
use paronym_core::{Measure, wire::Distribution};
use std::sync::Arc;

/// Of a larger corpus, an even sample of at most this many nodes is measured.
const MOST_NODES: usize = 150_000;
const BINS: f64 = 40.0;
/// Whole numbers get a bin each, up to so many.
const MOST_WHOLE_BINS: f64 = 80.0;

/// A histogram of every measure. Neighbours are counted in `against`, if it is given.
pub fn distributions(
    corpus: Arc<Corpus>,
    against: Option<Arc<Corpus>>,
    context: Context,
) -> Result<Vec<Distribution>> {
    let step = corpus.len().div_ceil(MOST_NODES).max(1);
    let nodes = (0..corpus.len()).step_by(step).collect();
    let measuring = Neighbourhoods::of_nodes(corpus, nodes, Measure::ALL);
    let rows = measuring.against(against, context.memory)?.values(Measure::ALL, context)?;

    let of_measure = |(column, &measure): (usize, &Measure)| {
        let values = rows.iter().filter_map(|row| row[column]);
        histogram(measure, &values.map(|value| measure.plotted(value)).collect::<Vec<_>>())
    };
    Ok(Measure::ALL.iter().enumerate().map(of_measure).collect())
}

fn histogram(measure: Measure, values: &[f64]) -> Distribution {
    let mut sorted = values.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    let least = sorted.first().copied().unwrap_or(0.0);
    // A few extreme words would squeeze all others into one bar, so they share the last bin.
    let most = sorted.iter().rev().nth(sorted.len() / 1000).copied().unwrap_or(least);
    let span = most - least;
    let are_multiples_of =
        |unit: f64| values.iter().all(|value| (value / unit - (value / unit).round()).abs() < 1e-6);

    let mut histogram = Distribution::default();
    histogram.measure = measure.name().to_owned();
    // Bins that held unequal numbers of possible values would look like a comb.
    (histogram.start, histogram.step) = if are_multiples_of(1.0) {
        (least - 0.5, (span / MOST_WHOLE_BINS).ceil().max(1.0))
    } else if are_multiples_of(0.05) {
        (least - 0.025, 0.05 * (span / 0.05 / MOST_WHOLE_BINS).ceil().max(1.0))
    } else {
        (least, if span > 0.0 { span / BINS } else { 1.0 })
    };

    for value in values {
        let bin = ((value.min(most) - histogram.start) / histogram.step) as usize;
        if bin >= histogram.counts.len() {
            histogram.counts.resize(bin + 1, 0);
        }
        histogram.counts[bin] += 1;
    }
    histogram
}

#[test]
fn each_whole_number_has_its_own_bin() {
    let lengths = histogram(Measure::Length, &[2.0, 3.0, 3.0, 5.0]);
    assert_eq!((lengths.start, lengths.step, lengths.counts), (1.5, 1.0, vec![1, 2, 0, 1]));
}
