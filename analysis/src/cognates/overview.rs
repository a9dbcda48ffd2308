//! A list's sets with the distances behind them, so that a page can move the threshold itself.

use super::{
    detection::detect,
    numbering,
    options::CognatesOptions,
    sets::{copy_bytes, forms},
};
use crate::{Result, analysis::Context, read::comparative::ComparativeList};
use paronym_core::wire::{CognatesReply, ConceptForms};

/// Finds the sets, or takes the file's own. They are those of [`super::CognateSets::find`].
pub fn overview(
    list: &ComparativeList,
    options: &CognatesOptions,
    context: Context,
) -> Result<CognatesReply> {
    options.check()?;
    context.memory.take(copy_bytes(list), "the word list")?;

    let mut reply = CognatesReply::default();
    reply.languages.clone_from(&list.languages);
    reply.concepts = concepts(list);
    reply.forms = forms(list);
    reply.has_own_sets = list.has_sets();
    reply.warnings.clone_from(&list.warnings);

    if options.keep_sets {
        let (sets, notes) = numbering::own_sets(list)?;
        reply.sets = sets;
        reply.warnings.extend(notes);
        return Ok(reply);
    }

    let detection = detect(&reply.forms, options.seed, context)?;
    reply.sets = numbering::in_order(list, &detection.sets(options.threshold));
    reply.warnings.extend(detection.notes);
    for found in detection.concepts {
        reply.concepts[found.concept].distances = Some(found.distances);
    }
    Ok(reply)
}

fn concepts(list: &ComparativeList) -> Vec<ConceptForms> {
    let mut concepts = vec![ConceptForms::default(); list.concepts.len()];
    for (concept, name) in concepts.iter_mut().zip(&list.concepts) {
        concept.name.clone_from(name);
    }
    for (at, word) in list.words.iter().enumerate() {
        concepts[word.concept].forms.push(at);
    }
    concepts
}
