//! Numbers sets as EDICTOR needs them: from 1, and with no number in two concepts.

use crate::{Error, Result, read::comparative::ComparativeList};
use paronym_core::export::counted;
use std::{
    collections::{HashMap, HashSet},
    hash::Hash,
};

/// A label above this is not kept as a set's number, so that there is room for new ones after it.
const LARGEST_KEPT: usize = 1 << 30;

/// The sets in order of their concepts and then of their first words, numbered from 1.
pub fn in_order(list: &ComparativeList, sets: &[usize]) -> Vec<usize> {
    numbered(list, &Vec::from_iter(sets.iter().map(Some)), |_| None)
}

/// The same, but a set keeps its number if that is from 1 and no earlier concept has it.
pub fn keeping_numbers(list: &ComparativeList, sets: &[usize]) -> Vec<usize> {
    // Numbers from 0 are places, which mean nothing to the user.
    if sets.contains(&0) {
        return in_order(list, sets);
    }
    numbered(list, &Vec::from_iter(sets.iter().map(Some)), |&&set| Some(set))
}

/// The file's own sets, with notes of what had to change.
pub fn own_sets(list: &ComparativeList) -> Result<(Vec<usize>, Vec<String>)> {
    // In EDICTOR, 0 is a word that has not been judged.
    let labels = list.words.iter().map(|word| word.set.as_deref().filter(|&label| label != "0"));
    let labels: Vec<Option<&str>> = labels.collect();
    if labels.iter().all(Option::is_none) {
        return Err(no_sets(list));
    }

    let sets = numbered(list, &labels, |label| label.parse().ok());
    let unjudged = labels.iter().filter(|label| label.is_none()).count();
    let is_changed =
        |(label, set): (&Option<&str>, &usize)| label.is_some_and(|it| it != set.to_string());
    let changed = labels.iter().zip(&sets).position(is_changed);

    let mut notes = Vec::new();
    if unjudged > 0 {
        let words = counted(unjudged, "word");
        notes.push(format!("the file puts {words} in no set, so each gets a set of its own"));
    }
    notes.extend(changed.map(|at| {
        format!(
            "a set needs a number from 1 that no other concept has, so some are numbered anew, \
             such as “{:.40}” on line {}. The file's own are kept in another column",
            labels[at].unwrap_or_default(),
            list.words[at].line
        )
    }));
    Ok((sets, notes))
}

/// The error for a list that lacks the sets that are asked of it.
pub fn no_sets(list: &ComparativeList) -> Error {
    Error::input(match &list.set_column {
        Some(column) => format!("the column “{column:.40}” puts no word in a cognate set"),
        None => {
            "the word list has no column of cognate sets, such as COGID; name it (--set-column)"
                .to_owned()
        }
    })
}

/// A number for each word. Those of one concept with one label share it, and one with no label has
/// its own. `wished` gives the number that a label would like to have.
fn numbered<L: Copy + Eq + Hash>(
    list: &ComparativeList,
    labels: &[Option<L>],
    wished: impl Fn(&L) -> Option<usize>,
) -> Vec<usize> {
    let wished = |label: &L| wished(label).filter(|number| (1..=LARGEST_KEPT).contains(number));
    let mut last = labels.iter().flatten().filter_map(wished).max().unwrap_or(0);
    let mut fresh = || {
        last += 1;
        last
    };

    let mut order: Vec<usize> = (0..labels.len()).collect();
    order.sort_by_key(|&at| list.words[at].concept);

    let mut taken = HashSet::new();
    let mut known = HashMap::new();
    let mut numbers = vec![0; labels.len()];
    for at in order {
        numbers[at] = match labels[at] {
            None => fresh(),
            Some(label) => *known.entry((list.words[at].concept, label)).or_insert_with(|| {
                wished(&label).filter(|&number| taken.insert(number)).unwrap_or_else(&mut fresh)
            }),
        };
    }
    numbers
}
