//! Finds how far each two forms of a concept are from being cognate.

mod outcome;

pub use outcome::{ConceptDistances, Detection};

use crate::{Context, Error, Result};
use paronym_core::{
    Alphabet, Scoring,
    cognates::{Distances, Form},
    scoring::SchemeName,
};
use std::collections::BTreeMap;

/// Compares the forms of each concept. The same `seed` gives the same result on any threads.
pub fn detect(forms: &[Form], _seed: u64, context: Context) -> Result<Detection> {
    let mut alphabet = Alphabet::default();
    let words: Option<Vec<_>> =
        forms.iter().map(|form| alphabet.intern_all(&form.segments)).collect();
    let words = words.ok_or_else(|| Error::input("the list has too many distinct symbols"))?;
    let model = Scoring::named(SchemeName::Sca).model(alphabet.segments())?;
    let best = model.self_scores(words.iter().map(Vec::as_slice));

    let mut members: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (index, form) in forms.iter().enumerate() {
        members.entry(form.concept).or_default().push(index);
    }

    context.monitor.begin(0, members.len() as u64);
    let mut concepts = Vec::new();
    for (concept, forms) in members {
        context.monitor.check()?;
        context.memory.take(forms.len().pow(2) / 2, "the distances between words")?;
        let distances = Distances::from_fn(forms.len(), |a, b| {
            let [a, b] = [forms[a], forms[b]];
            let score = model.score(&words[a], &words[b]);
            0.85 - 1.7 * score as f64 / (best[a] + best[b]).max(1) as f64
        });
        concepts.push(ConceptDistances { concept, forms, distances });
        context.monitor.advance(1);
    }
    Ok(Detection { concepts, notes: Vec::new() })
}
