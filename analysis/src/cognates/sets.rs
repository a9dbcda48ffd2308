//! A word list's cognate sets, each aligned.

use super::{detection::detect, numbering, options::CognatesOptions};
use crate::{
    Error, Result,
    analysis::Context,
    memory::{Memory, STRING},
    read::comparative::{ComparativeList, Word},
    write::{AlignedList, AlignedWord},
};
use paronym_core::{cognates::Form, export::counted, multialign};
use rayon::prelude::*;

/// The words of a list in their cognate sets, with each set aligned.
pub struct CognateSets<'a> {
    pub(super) list: &'a ComparativeList,
    /// For each word, the number of its set.
    pub(super) sets: Vec<usize>,
    /// For each word, its tokens with gaps.
    alignments: Vec<String>,
    notes: Vec<String>,
}

/// The words of a list as [`detect`] and the core take them, in the same order.
pub fn forms(list: &ComparativeList) -> Vec<Form> {
    let form = |word: &Word| Form {
        language: word.language,
        concept: word.concept,
        segments: word.segments.clone(),
    };
    list.words.iter().map(form).collect()
}

/// The set of each word, numbered from 1, and notes on how they were found.
pub(super) fn found_sets(
    list: &ComparativeList,
    options: &CognatesOptions,
    context: Context,
) -> Result<(Vec<usize>, Vec<String>)> {
    options.check()?;
    let _forms = context.memory.claim(copy_bytes(list), "the word list")?;
    let detection = detect(&forms(list), options.seed, context)?;
    let sets = numbering::in_order(list, &detection.sets(options.threshold));
    Ok((sets, detection.notes))
}

/// About what one more copy of every word's segments takes.
pub(super) fn copy_bytes(list: &ComparativeList) -> usize {
    list.words.iter().map(|word| STRING * (word.segments.len() + 1)).sum()
}

impl<'a> CognateSets<'a> {
    /// Finds the sets, or takes the file's own, and aligns them.
    pub fn find(
        list: &'a ComparativeList,
        options: &CognatesOptions,
        context: Context,
    ) -> Result<Self> {
        let (sets, notes) = match options.keep_sets {
            true => numbering::own_sets(list)?,
            false => found_sets(list, options, context)?,
        };
        // After a search for sets, aligning them is too short to count.
        if options.keep_sets {
            context.monitor.begin(0, list.words.len() as u64);
        }
        Self::aligned(list, sets, notes, context)
    }

    /// Aligns the sets that are given, as a number for each word of the list.
    ///
    /// Words of different concepts are never in one set. If no number is 0, each is kept unless an
    /// earlier concept has it. Otherwise the sets are numbered from 1.
    pub fn given(list: &'a ComparativeList, sets: &[usize], context: Context) -> Result<Self> {
        if sets.len() != list.words.len() {
            let sets = counted(sets.len(), "set number");
            let words = counted(list.words.len(), "word");
            return Err(Error::usage(format!("{sets} for {words}; give one for each word")));
        }
        context.monitor.begin(0, list.words.len() as u64);
        Self::aligned(list, numbering::keeping_numbers(list, sets), Vec::new(), context)
    }

    /// For each word of the list, the number of its set: from 1, and in no other concept.
    pub fn sets(&self) -> &[usize] {
        &self.sets
    }

    /// What had to be assumed or changed on the way to the sets.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The number of sets, and of those that have one word.
    pub fn counts(&self) -> (usize, usize) {
        let mut sets = self.sets.clone();
        sets.sort_unstable();
        let each = || sets.chunk_by(|a, b| a == b);
        (each().count(), each().filter(|words| words.len() == 1).count())
    }

    /// A row for each word.
    pub fn rows(&self) -> AlignedList<'_> {
        let ComparativeList { languages, concepts, columns, words, .. } = self.list;
        let rows = words.iter().enumerate().map(|(at, word)| AlignedWord {
            id: word.id,
            language: word.language,
            concept: word.concept,
            form: &word.form,
            tokens: &word.tokens,
            set: self.sets[at],
            alignment: &self.alignments[at],
            cells: &word.cells,
        });
        AlignedList { languages, concepts, columns, words: rows.collect() }
    }

    fn aligned(
        list: &'a ComparativeList,
        sets: Vec<usize>,
        mut notes: Vec<String>,
        context: Context,
    ) -> Result<Self> {
        context.memory.take(copy_bytes(list), "the alignments")?;
        let mut order: Vec<usize> = (0..sets.len()).collect();
        order.sort_by_key(|&at| sets[at]);
        let members: Vec<&[usize]> = order.chunk_by(|&a, &b| sets[a] == sets[b]).collect();

        let align = |members: &&[usize]| -> Result<_> {
            context.monitor.check()?;
            let words: Vec<&Word> = members.iter().map(|&at| &list.words[at]).collect();
            let aligned = align_set(&words, context.memory)?;
            context.monitor.advance(words.len() as u64);
            Ok(aligned)
        };
        let aligned: Result<Vec<_>> =
            context.engine.install(|| members.par_iter().map(align).collect());

        let mut alignments = vec![String::new(); sets.len()];
        for (members, (rows, refusal)) in members.iter().zip(aligned?) {
            let first = &list.words[members[0]];
            notes.extend(refusal.map(|reason| {
                let concept = &list.concepts[first.concept];
                let set = sets[members[0]];
                format!("set {set} of “{concept:.40}” is padded, but not aligned: {reason}")
            }));
            members.iter().zip(rows).for_each(|(&at, row)| alignments[at] = row);
        }
        Ok(Self { list, sets, alignments, notes })
    }
}

/// Each word's tokens with gaps. If the set is too large to align, the gaps only make the rows
/// equally long, and the reason comes with them.
fn align_set(words: &[&Word], memory: &Memory) -> Result<(Vec<String>, Option<String>)> {
    if let [word] = words {
        return Ok((vec![word.tokens.clone()], None));
    }

    let segments: Vec<Vec<String>> = words.iter().map(|word| word.segments.clone()).collect();
    let scoring = multialign::default_scoring();
    let bytes = multialign::footprint(&segments, scoring.units).unwrap_or(0);
    let _work = memory.claim(bytes, "the alignment of a set")?;

    Ok(match multialign::align(&segments, &scoring) {
        Ok(alignment) => {
            let rows = words.iter().zip(alignment.rows());
            (
                rows.map(|(word, row)| with_gaps(word, row.iter().map(Option::is_some))).collect(),
                None,
            )
        }
        Err(refusal) => {
            let width = segments.iter().map(Vec::len).max().unwrap_or(0);
            let padded = |word: &&Word| with_gaps(word, (0..width).map(|_| true));
            (words.iter().map(padded).collect(), Some(refusal.to_string()))
        }
    })
}

/// The word's tokens in the columns that are filled, for as long as they last.
fn with_gaps(word: &Word, columns: impl Iterator<Item = bool>) -> String {
    let mut tokens = word.tokens.split(' ');
    let cells = columns.map(|is_filled| is_filled.then(|| tokens.next()).flatten().unwrap_or("-"));
    cells.collect::<Vec<_>>().join(" ")
}
