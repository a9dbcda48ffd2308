//! The paragraph that a paper needs: the program, the corpus, the definitions and the settings.

use crate::{VERSION, corpus::Corpus};
use paronym_core::{Measure, export::counted, wire::NodeFilter};

/// Joins the sentence on the program and the corpus to those that follow it. `work` starts that
/// sentence, as `Measures were computed` does.
pub fn methods(work: &str, corpus: &Corpus, sentences: Vec<String>) -> String {
    let opening = format!("{work} with Paronym {VERSION} from {}.", described(corpus));
    [vec![opening], sentences].concat().join(" ")
}

/// A corpus with its source and size.
pub fn described(corpus: &Corpus) -> String {
    let vocabulary = corpus.vocabulary();
    let part = match (vocabulary.common, vocabulary.hide_offensive) {
        (true, _) => "the everyday words of ",
        (false, true) => "all but the offensive words of ",
        (false, false) => "",
    };
    let size = counted(corpus.len(), "distinct pronunciation");
    match corpus.language() {
        Some(language) => {
            format!("{part}its {} lexicon ({size}; {})", language.name, language.credit)
        }
        None => {
            let file = &corpus.provenance;
            format!("{part}the lexicon {} ({size}; SHA-256 {:.12})", file.name, file.sha256)
        }
    }
}

/// A sentence for each measure.
pub fn definitions(measures: impl IntoIterator<Item = Measure>) -> Vec<String> {
    let define = |measure: Measure| {
        let definition = measure.definition().replace("your own corpus", "the lexicon");
        format!("A word's {measure} is {definition}.")
    };
    measures.into_iter().map(define).collect()
}

/// The sentence on which words could be chosen, if not all. `ranges` are further conditions.
pub fn selection(filter: &NodeFilter, mut ranges: Vec<String>) -> Option<String> {
    ranges.extend(bounds("frequency", filter.min_frequency, filter.max_frequency));
    ranges.extend(bounds("length", filter.min_length, filter.max_length));
    ranges.extend(filter.pos.as_ref().map(|pos| format!("the part of speech {pos}")));
    (!ranges.is_empty()).then(|| format!("Words were limited to {}.", ranges.join(", ")))
}

/// A range as the option `ranges` writes it, unless it is open at both ends.
pub fn bounds<T: ToString>(name: &str, least: Option<T>, most: Option<T>) -> Option<String> {
    let [least, most] = [least, most].map(|end| end.map(|end| end.to_string()).unwrap_or_default());
    (!least.is_empty() || !most.is_empty()).then(|| format!("{name}={least}..{most}"))
}

/// Says that some sounds may be guesses.
pub fn guessing() -> String {
    "Spellings that the lexicon lacks were pronounced by a model learned from it.".to_owned()
}
