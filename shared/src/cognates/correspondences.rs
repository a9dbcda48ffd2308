//! Which sounds of two languages face each other in their cognates.

use super::Form;
use crate::ipa::marks;
use serde::{Deserialize, Serialize};
use std::{cmp::Reverse, collections::BTreeMap};

/// A sound of one language, the sound that faces it in another, and the evidence.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Correspondence {
    /// The sound in each language. One of them may be a gap, which is `None`.
    pub sounds: [Option<String>; 2],
    /// How many sets show it. Synonyms, and repeats within a word, count once.
    pub sets: usize,
    /// The indices of each two forms that show it, with the first language's first.
    pub forms: Vec<[usize; 2]>,
}

/// The correspondences of two languages, those that most sets show first.
///
/// For each form, `sets` holds its set and `alignments` its row in that set's alignment. Breaks
/// between morphemes or words are not sounds, and count as gaps.
pub fn correspondences(
    forms: &[Form],
    sets: &[usize],
    alignments: &[Vec<Option<String>>],
    languages: [usize; 2],
) -> Vec<Correspondence> {
    let count = forms.len().min(sets.len()).min(alignments.len());
    let mut members: BTreeMap<usize, [Vec<usize>; 2]> = BTreeMap::new();
    for index in 0..count {
        for side in (0..2).filter(|&side| forms[index].language == languages[side]) {
            members.entry(sets[index]).or_default()[side].push(index);
        }
    }

    let mut found: BTreeMap<[Option<&str>; 2], Vec<[usize; 2]>> = BTreeMap::new();
    for [firsts, seconds] in members.values() {
        for pair in firsts.iter().flat_map(|&a| seconds.iter().map(move |&b| [a, b])) {
            let columns = alignments[pair[0]].iter().zip(&alignments[pair[1]]);
            let sounds = columns.map(|(a, b)| [sound(a), sound(b)]);
            for sounds in sounds.filter(|&sounds| sounds != [None, None]) {
                found.entry(sounds).or_default().push(pair);
            }
        }
    }

    let mut list = Vec::new();
    for (sounds, mut forms) in found {
        forms.dedup();
        let sets = forms.chunk_by(|a, b| sets[a[0]] == sets[b[0]]).count();
        list.push(Correspondence {
            sounds: sounds.map(|cell| cell.map(str::to_owned)),
            sets,
            forms,
        });
    }
    list.sort_by_key(|correspondence| Reverse(correspondence.sets));
    list
}

/// What a cell holds, unless it is a gap or a break.
fn sound(cell: &Option<String>) -> Option<&str> {
    cell.as_deref().filter(|segment| !segment.chars().all(marks::is_break))
}
