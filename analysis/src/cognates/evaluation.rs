//! Holds cognate sets against an expert's.

use super::{numbering::no_sets, options::CognatesOptions, sets::found_sets};
use crate::{
    Error, Result,
    analysis::Context,
    read::comparative::{ComparativeList, Word},
};
use paronym_core::{
    cognates::{BCubed, Form, bcubed},
    export::counted,
};
use std::collections::{HashMap, HashSet, VecDeque};

/// A set: its concept if its label holds only within that, and its label.
type Label = (Option<usize>, String);

/// How well some sets agree with those that an expert gave a list.
#[derive(Debug)]
#[non_exhaustive]
pub struct SetEvaluation {
    /// How many words were scored.
    pub words: usize,
    /// The scores, counted as LingPy counts them.
    pub scores: BCubed,
    /// What was left out or assumed.
    pub notes: Vec<String>,
}

impl SetEvaluation {
    /// Finds sets without looking at the list's own, and scores them against those.
    pub fn of_detection(
        expert: &ComparativeList,
        options: &CognatesOptions,
        context: Context,
    ) -> Result<Self> {
        let mut notes = Vec::new();
        let expected = labels(expert, &mut notes)?;
        let (sets, found_notes) = found_sets(expert, options, context)?;
        notes.extend(found_notes);
        Self::new(expert, &expected, &Vec::from_iter(sets.into_iter().map(Some)), notes)
    }

    /// Scores the sets of another list. Words are paired by language, concept and form.
    pub fn of_list(expert: &ComparativeList, other: &ComparativeList) -> Result<Self> {
        let mut notes = Vec::new();
        let expected = labels(expert, &mut notes)?;
        let offered = labels(other, &mut notes)?;

        let mut waiting: HashMap<_, VecDeque<Option<Label>>> = HashMap::new();
        for (word, label) in other.words.iter().zip(offered) {
            waiting.entry(identity(other, word)).or_default().push_back(label);
        }
        let mut partner = |word| waiting.get_mut(&identity(expert, word))?.pop_front()?;
        let found: Vec<Option<Label>> = expert.words.iter().map(&mut partner).collect();

        let spare: usize = waiting.values().map(VecDeque::len).sum();
        if spare > 0 {
            let words = counted(spare, "word");
            notes.push(format!("not scored: {words} that the expert's list lacks"));
        }
        Self::new(expert, &expected, &found, notes)
    }

    /// Scores the words that have a set on both sides.
    fn new<F: Ord>(
        list: &ComparativeList,
        expected: &[Option<Label>],
        found: &[Option<F>],
        mut notes: Vec<String>,
    ) -> Result<Self> {
        let scored = list.words.iter().zip(expected).zip(found).filter_map(|((word, a), b)| {
            let form = Form { language: word.language, concept: word.concept, ..Form::default() };
            Some((form, a.as_ref()?, b.as_ref()?))
        });
        let (forms, expected, found): (Vec<_>, Vec<_>, Vec<_>) = scored.collect();
        if forms.is_empty() {
            return Err(Error::input(
                "no word has a set in both lists; words are paired by language, concept and form",
            ));
        }

        if forms.len() < list.words.len() {
            let words = counted(list.words.len() - forms.len(), "word");
            notes.push(format!("not scored: {words} with no set on one side or the other"));
        }
        notes.dedup();
        Ok(Self { words: forms.len(), scores: bcubed(&forms, &expected, &found), notes })
    }
}

fn identity<'a>(list: &'a ComparativeList, word: &'a Word) -> [&'a str; 3] {
    [&list.languages[word.language], &list.concepts[word.concept], &word.form]
}

/// Each word's own set. Labels hold across concepts, as in LingPy, unless most are in several.
fn labels(list: &ComparativeList, notes: &mut Vec<String>) -> Result<Vec<Option<Label>>> {
    if !list.has_sets() {
        return Err(no_sets(list).at(&list.name));
    }

    let mut concepts: HashMap<&str, HashSet<usize>> = HashMap::new();
    let labelled =
        || list.words.iter().filter_map(|word| Some((word.set.as_deref()?, word.concept)));
    labelled().for_each(|(label, concept)| _ = concepts.entry(label).or_default().insert(concept));

    let judged = || labelled().filter(|(label, _)| *label != "0");
    let shared = judged().filter(|(label, _)| concepts[label].len() > 1).count();
    let is_by_concept = 2 * shared > judged().count();
    if is_by_concept {
        notes.push("most labels are in several concepts, so each holds only within its own".into());
    }
    let zeros = labelled().count() - judged().count();
    if zeros > 1 {
        notes.push(format!(
            "the {} with the label 0 count as one set, as in LingPy; empty their cells to leave \
             them out",
            counted(zeros, "word")
        ));
    }

    let label = |word: &Word| Some((is_by_concept.then_some(word.concept), word.set.clone()?));
    Ok(list.words.iter().map(label).collect())
}
