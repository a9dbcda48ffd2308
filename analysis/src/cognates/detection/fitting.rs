//! The parts of the detection that the program which fits it needs. Not a stable interface.

pub use super::{
    evidence::{Evidence, TERMS, Weights},
    run::detect_with,
};

use super::{comparison::Comparisons, consensus::Consensus, list::List};
use crate::{Context, Result};
use paronym_core::cognates::Form;

/// One of the three judgements of two words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Judgement {
    /// See [`Weights::by_sounds`].
    BySounds,
    /// See [`Weights::by_correspondences`].
    ByCorrespondences,
    /// See [`Weights::by_consensus`].
    ByConsensus,
}

/// The indices of every two forms of a concept, with the evidence that one judgement has on them.
/// Only the weights of the earlier judgements are read.
pub fn evidence_for(
    judgement: Judgement,
    weights: &Weights,
    forms: &[Form],
    context: Context,
) -> Result<Vec<([usize; 2], Evidence)>> {
    let list = List::new(forms, context.memory)?;
    let first_weights = (judgement != Judgement::BySounds).then_some(&weights.by_sounds);
    let comparisons = Comparisons::new(&list, first_weights, context, |_| {})?;

    let mut found = Vec::new();
    for concept in &list.concepts {
        let consensus = Consensus::new(&comparisons, concept, weights, 0, context)?;
        for (a, b) in (0..concept.words.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let pair = [concept.words[a], concept.words[b]];
            let evidence = match judgement {
                Judgement::ByConsensus => consensus.evidence(a, b),
                _ => comparisons.evidence(pair.map(|word| &list.words[word])),
            };
            found.push((pair, evidence));
        }
    }
    Ok(found)
}
