//! Random models: every scheme, mode and gap model, at sizes that cross the limits of the lanes.

use paronym_core::{
    Model, Scoring, ScoringOptions,
    align::Mode,
    scoring::{SchemeName, Substitution},
};
use proptest::{collection::vec, option, prelude::*, sample::select};

/// Sounds of every role, with tones and breaks, which secondary alignment takes for markers.
const SEGMENTS: &str = "p a t i ⁵⁵ s u n + j ə k ²¹ l e m . o ʃ w ɑ̃ d r _ h aɪ t͡ʃ n̩ ʔ y ŋ x";

/// A model for `size` symbols.
pub fn models(size: usize, symmetric: bool) -> impl Strategy<Value = Model> {
    let modes = [Mode::Global, Mode::Global, Mode::Global, Mode::Local, Mode::Overlap, Mode::Fit];
    let modes: Vec<_> = modes.into_iter().filter(|&mode| !symmetric || mode != Mode::Fit).collect();

    let any = prop_oneof![of_scores(size, symmetric), of_a_scheme(size)];
    (any, select(modes)).prop_map(|(mut model, mode)| {
        model.mode = mode;
        model
    })
}

/// Any match and mismatch, or any table.
fn of_scores(size: usize, symmetric: bool) -> impl Strategy<Value = Model> {
    let uniform =
        (-1..4, -4..2).prop_map(|(matched, mismatched)| (vec![matched, mismatched], false));
    let table = vec(-5..6, 61).prop_map(|scores| (scores, true));
    let gap_open = select(&[0, 0, 0, -1, -2, -5][..]);
    let scale = select(&[1, 1, 1, 9, 300, 20_000][..]);

    (prop_oneof![2 => uniform, 1 => table], -3..=0, gap_open, scale).prop_map(
        move |((scores, is_table), gap, gap_open, scale)| {
            let substitution = match is_table {
                false => Substitution::Uniform {
                    matched: scores[0] * scale,
                    mismatched: scores[1] * scale,
                },
                true => Substitution::table(size, |a, b| {
                    let (a, b) = if symmetric { (a.min(b), a.max(b)) } else { (a, b) };
                    scale * scores[(a * 7 + b) % scores.len()]
                }),
            };
            let mut model = Model::new(substitution, gap * scale);
            model.gap_open = gap_open * scale;
            model
        },
    )
}

/// A scheme as a user may choose it, with or without boundaries and overrides.
fn of_a_scheme(size: usize) -> impl Strategy<Value = Model> {
    let in_context = [SchemeName::Sca, SchemeName::Cognate];
    let scheme = select([SchemeName::ALL, &in_context, &in_context].concat());
    let matched = option::weighted(0.2, select(&[-99_000, -2, 0, 3, 90, 4000, 100_000][..]));
    let penalty = || option::weighted(0.2, select(&[0, -1, -7, -70, -3000, -100_000][..]));
    let overrides = (matched, penalty(), penalty(), penalty());

    (scheme, any::<bool>(), overrides, 0..32_usize).prop_map(
        move |(scheme, secondary, (matched, mismatch, gap, gap_open), first_segment)| {
            let mut options = ScoringOptions::default();
            options.scheme = Some(scheme);
            options.secondary = Some(secondary);
            options.matched = matched;
            options.mismatch = mismatch;
            options.gap = gap;
            options.gap_open = gap_open;

            let segments = SEGMENTS.split(' ').cycle().skip(first_segment).take(size);
            let segments: Vec<String> = segments.map(str::to_owned).collect();
            Scoring::from_options(&options).expect("scoring").model(&segments).expect("model")
        },
    )
}
