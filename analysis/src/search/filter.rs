//! Which nodes may be in an answer.

use crate::{Error, Result, corpus::Corpus};
use paronym_core::wire::NodeFilter;

/// Which nodes pass, or `None` if the filter lets all through.
pub fn admitted(corpus: &Corpus, filter: &NodeFilter) -> Result<Option<Vec<bool>>> {
    admitted_for(corpus, filter, None)
}

/// The same for a question about one node, whose other forms the filter may hide.
pub fn admitted_for(
    corpus: &Corpus,
    filter: &NodeFilter,
    own_node: Option<usize>,
) -> Result<Option<Vec<bool>>> {
    if *filter == NodeFilter::default() {
        return Ok(None);
    }
    let has_pos =
        filter.pos.as_deref().map(|list| with_parts_of_speech(corpus, list)).transpose()?;
    let hidden_node = own_node.filter(|_| filter.hide_same_lemma);
    let is_same_lemma = hidden_node.map(|node| corpus.with_lemma(&corpus.lemmas(node)));
    let frequencies =
        filter.min_frequency.unwrap_or(0.0)..=filter.max_frequency.unwrap_or(f64::MAX);
    let lengths = filter.min_length.unwrap_or(0)..=filter.max_length.unwrap_or(usize::MAX);

    let passes = |node: usize| {
        frequencies.contains(&corpus.frequency(node))
            && lengths.contains(&corpus.sequences().get(node).len())
            && has_pos.as_ref().is_none_or(|has_pos| has_pos[node])
            && is_same_lemma.as_ref().is_none_or(|is_same| !is_same[node])
    };
    Ok(Some((0..corpus.len()).map(passes).collect()))
}

/// For each node, whether it has one of the parts of speech in a list such as `NOM,ADJ`.
fn with_parts_of_speech(corpus: &Corpus, list: &str) -> Result<Vec<bool>> {
    let wanted: Vec<&str> = list.split(',').map(str::trim).collect();
    let known = corpus.all_parts_of_speech();

    let is_unknown = |wanted: &&&str| !known.iter().any(|pos| is_kind_of(pos, wanted));
    if let Some(unknown) = wanted.iter().find(is_unknown) {
        let name = corpus.title();
        let known = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
        let message = format!("“{unknown}” is not a part of speech of {name}, which has {known}");
        return Err(Error::usage(message));
    }
    Ok(corpus.with_part_of_speech(|pos| wanted.iter().any(|wanted| is_kind_of(pos, wanted))))
}

/// `PRO` also stands for Lexique's `PRO:per` and `PRO:rel`.
fn is_kind_of(pos: &str, wanted: &str) -> bool {
    let class = pos.split(':').next().unwrap_or(pos);
    pos.eq_ignore_ascii_case(wanted) || class.eq_ignore_ascii_case(wanted)
}
