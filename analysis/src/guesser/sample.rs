//! Chooses the words to learn from, so that time and memory are bounded for any lexicon.

use foldhash::HashSet;

use super::Example;
use super::alphabet::{Alphabet, Letter, decompose};

/// The most letters that are learned from: about 170,000 words of French.
pub const MOST_LETTERS: usize = 1_500_000;

/// The most letters in a word that is learned or guessed. A character has up to four.
pub const LONGEST_WORD: usize = 400;

/// An entry with more sounds than this for each letter is not a spelling of them.
pub const MOST_SOUNDS_PER_LETTER: usize = 16;

/// How many occurrences of each letter a sample seeks before it takes words at random.
const ENOUGH_OCCURRENCES: usize = 8;

/// An example with its spelling read.
#[derive(Debug)]
pub struct Word<'a> {
    /// Its place among the examples.
    pub index: usize,
    /// Its spelling.
    pub letters: Vec<Letter>,
    /// Its pronunciation.
    pub sounds: &'a [u16],
    /// The place in `sounds` of the stressed vowel.
    pub stress: Option<usize>,
}

/// Reads the chosen examples, and makes their alphabet.
pub fn read<'a>(examples: &[Example<'a>], chosen: &[usize]) -> (Alphabet, Vec<Word<'a>>) {
    let mut alphabet = Alphabet::default();
    let word = |&index: &usize| {
        let Example { spelling, sounds, stress } = examples[index];
        Word { index, letters: alphabet.add(spelling), sounds, stress }
    };
    let words = chosen.iter().map(word).collect();
    (alphabet, words)
}

/// The places of the examples to learn from, in order, without repeats or hopeless entries.
pub fn choose_examples(examples: &[Example]) -> Vec<usize> {
    let mut seen = HashSet::default();
    let mut usable = Vec::new();
    for (index, example) in examples.iter().enumerate() {
        if usable_length(example).is_some() && seen.insert((example.spelling, example.sounds)) {
            usable.push(index);
        }
    }
    drop(seen);

    let letters = |index: usize| decompose(examples[index].spelling).map(u32::from);
    choose(usable, MOST_LETTERS, letters, |index| letters(index).count())
}

/// How many letters an example has, or `None` if nothing can be learned from it.
pub fn usable_length(example: &Example) -> Option<usize> {
    let letters = length(example.spelling)?;
    let plausible_sounds = 1..=letters * MOST_SOUNDS_PER_LETTER;
    plausible_sounds.contains(&example.sounds.len()).then_some(letters)
}

/// How many letters a spelling has, or `None` if they are too many.
pub fn length(spelling: &str) -> Option<usize> {
    // Decomposing holds a whole run of accents in memory, so a huge text is refused before that.
    if spelling.len() > LONGEST_WORD * char::MAX_LEN_UTF8 {
        return None;
    }
    let letters = if spelling.is_ascii() { spelling.len() } else { decompose(spelling).count() };
    (letters <= LONGEST_WORD).then_some(letters)
}

/// A seeded sample of `words`, in order, whose costs add up to at most `budget`. Words with rare
/// letters are taken first, so that no letter is lost.
pub fn choose<Letters: Iterator<Item = u32>>(
    mut words: Vec<usize>,
    mut budget: usize,
    letters: impl Fn(usize) -> Letters,
    cost: impl Fn(usize) -> usize,
) -> Vec<usize> {
    if words.iter().map(|&word| cost(word)).sum::<usize>() <= budget {
        return words;
    }
    fastrand::Rng::with_seed(1).shuffle(&mut words);

    let mut chosen = Vec::new();
    let mut occurrences = foldhash::HashMap::<u32, usize>::default();
    for wanted in [1, ENOUGH_OCCURRENCES, usize::MAX] {
        words.retain(|&word| {
            let is_wanted = |letter| occurrences.get(&letter).is_none_or(|&count| count < wanted);
            if !letters(word).any(is_wanted) {
                return true;
            }
            if let Some(rest) = budget.checked_sub(cost(word)) {
                budget = rest;
                chosen.push(word);
                letters(word).for_each(|letter| *occurrences.entry(letter).or_default() += 1);
            }
            false
        });
    }
    chosen.sort_unstable();
    chosen
}

#[test]
fn a_sample_keeps_to_its_budget_and_loses_no_letter() {
    let letters = |word: usize| [0, if word == 777 { 2 } else { 1 }].into_iter();
    let chosen = choose((0..1000).collect(), 41, letters, |_| 2);

    assert_eq!(chosen.len(), 20);
    assert!(chosen.contains(&777));
    assert!(chosen.is_sorted());
}
