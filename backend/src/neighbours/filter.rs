use crate::{Error, Result, corpus::Corpus};
use paronym_core::wire::NodeFilter;

/// Which nodes pass, or `None` if the filter lets all through. `lemmas` are the word's own.
pub fn admitted(
    corpus: &Corpus,
    filter: &NodeFilter,
    lemmas: &[&str],
) -> Result<Option<Vec<bool>>> {
    if *filter == NodeFilter::default() {
        return Ok(None);
    }
    let wanted: Vec<&str> =
        filter.pos.iter().flat_map(|list| list.split(',')).map(str::trim).collect();
    // `PRO` also stands for Lexique's `PRO:per` and `PRO:rel`.
    let is_a = |pos: &str, wanted: &str| {
        [pos, pos.split(':').next().unwrap_or(pos)]
            .iter()
            .any(|name| name.eq_ignore_ascii_case(wanted))
    };
    let mut has_pos = None;
    if !wanted.is_empty() {
        let known = corpus.all_parts_of_speech();
        if let Some(unknown) =
            wanted.iter().find(|wanted| !known.iter().any(|pos| is_a(pos, wanted)))
        {
            let known = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
            return Err(Error::usage(format!(
                "“{unknown}” is not a part of speech of {}, which has {known}",
                corpus.name()
            )));
        }
        has_pos =
            Some(corpus.with_part_of_speech(|pos| wanted.iter().any(|wanted| is_a(pos, wanted))));
    }
    let is_same_lemma = filter.hide_same_lemma.then(|| corpus.with_lemma(lemmas));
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
