//! Finds which sounds each letter spells, by expectation maximisation (EM).
//!
//! The model is the probability of a run of sounds given a letter. Each round weighs every
//! alignment of every word by the model, and counts the pairs again with those weights.

use foldhash::HashMap;
use rayon::prelude::*;

use super::LearnError;
use super::alphabet::{Alphabet, Letter};
use super::lattice::Lattice;
use super::progress::Progress;
use super::sample::{self, Word};

/// The most edges that EM works on: those of about 15,000 words.
pub const MOST_EDGES: usize = 2_500_000;

const ROUNDS: usize = 12;

/// The least probability of a pair, so that every word can be aligned.
const FLOOR: f64 = 1e-9;

/// The first weight of a run is multiplied by this for each sound more or fewer than one.
const UNEVEN_RUN: f64 = 0.2;

/// The first weight of a run is multiplied by this if IPA writes it with the same letter. It
/// steers a lexicon that is too small to speak for itself.
const SAME_LETTER: f64 = 4.0;

/// A letter with a run of sounds.
type Pair<'a> = (Letter, &'a [u16]);

/// An edge of a word's lattice, with the number of its pair.
struct Step {
    from: u16,
    to: u16,
    pair: u32,
}

/// For each word, how many of its sounds each letter spells.
pub fn align(
    words: &[Word],
    alphabet: &Alphabet,
    segments: &[String],
    progress: &Progress,
) -> Result<Vec<Vec<u8>>, LearnError> {
    let (pairs, lattices) = number_pairs(words, progress)?;
    let mut weights: Vec<f64> =
        pairs.iter().map(|&pair| first_weight(pair, alphabet, segments)).collect();
    for round in 0..ROUNDS {
        progress.report(0.1 + 0.5 * round as f64 / ROUNDS as f64)?;
        let mut counts = vec![0.0; pairs.len()];
        for steps in &lattices {
            add_expected_counts(steps, &weights, &mut counts);
        }
        weights = probabilities(&pairs, counts, alphabet.len());
    }
    drop(lattices);

    let costs = likely_costs(pairs, weights);
    let align_word = |(place, word)| {
        if place % 1024 == 0 {
            progress.report(0.6)?;
        }
        Ok(best_alignment(word, &costs))
    };
    words.par_iter().enumerate().map(align_word).collect()
}

/// The pairs that occur in a sample of the words, and the lattice of each word of the sample.
fn number_pairs<'a>(
    words: &[Word<'a>],
    progress: &Progress,
) -> Result<(Vec<Pair<'a>>, Vec<Vec<Step>>), LearnError> {
    let edge_counts: Vec<_> = words.iter().map(|word| Lattice::of(word).edge_count()).collect();
    let letters = |word: usize| words[word].letters.iter().copied();
    let all = (0..words.len()).collect();
    let chosen = sample::choose(all, MOST_EDGES, letters, |word| edge_counts[word]);

    let mut pairs = indexmap::IndexSet::<Pair, foldhash::fast::RandomState>::default();
    let mut lattices = Vec::new();
    for index in chosen {
        if lattices.len() % 1024 == 0 {
            progress.report(0.0)?;
        }
        let word = &words[index];
        let mut steps = Vec::with_capacity(edge_counts[index]);
        Lattice::of(word).for_each_edge(|edge| {
            let (pair, _) =
                pairs.insert_full((word.letters[edge.place], &word.sounds[edge.sounds]));
            steps.push(Step { from: edge.from as u16, to: edge.to as u16, pair: pair as u32 });
        });
        lattices.push(steps);
    }
    Ok((pairs.iter().copied().collect(), lattices))
}

fn first_weight((letter, sounds): Pair, alphabet: &Alphabet, segments: &[String]) -> f64 {
    let weight = UNEVEN_RUN.powi(sounds.len().abs_diff(1) as i32);
    let segment = sounds.first().and_then(|&sound| segments.get(usize::from(sound)));
    let initial = segment.and_then(|segment| alphabet.find(segment.chars().next()?));
    if initial == Some(letter) { weight * SAME_LETTER } else { weight }
}

/// The forward-backward algorithm: adds to each pair the share of the word's paths that use it.
fn add_expected_counts(steps: &[Step], weights: &[f64], counts: &mut [f64]) {
    let Some(last_step) = steps.last() else { return };
    let last_node = usize::from(last_step.to);

    let mut before = vec![0.0; last_node + 1];
    before[0] = 1.0;
    for step in steps {
        before[usize::from(step.to)] +=
            before[usize::from(step.from)] * weights[step.pair as usize];
    }
    // A very long and unlikely word underflows, and is left out of this round.
    if before[last_node] < 1e-280 {
        return;
    }

    let mut after = vec![0.0; last_node + 1];
    after[last_node] = 1.0 / before[last_node];
    for step in steps.iter().rev() {
        let onwards = weights[step.pair as usize] * after[usize::from(step.to)];
        after[usize::from(step.from)] += onwards;
        counts[step.pair as usize] += before[usize::from(step.from)] * onwards;
    }
}

/// Turns the count of each pair into its share of its letter's count.
fn probabilities(pairs: &[Pair], mut counts: Vec<f64>, letters: usize) -> Vec<f64> {
    let mut totals = vec![f64::MIN_POSITIVE; letters];
    for (&(letter, _), count) in pairs.iter().zip(&counts) {
        totals[letter as usize] += count;
    }
    for (&(letter, _), count) in pairs.iter().zip(&mut counts) {
        *count = (*count / totals[letter as usize]).max(FLOOR);
    }
    counts
}

/// The cost of each pair that EM has not ruled out.
fn likely_costs(pairs: Vec<Pair>, probabilities: Vec<f64>) -> HashMap<Pair, u32> {
    let mut costs = HashMap::default();
    // A table that grew would be in memory twice for a moment.
    costs.reserve(probabilities.iter().filter(|&&probability| probability > FLOOR).count());
    for (pair, probability) in pairs.into_iter().zip(probabilities) {
        if probability > FLOOR {
            costs.insert(pair, cost(probability));
        }
    }
    costs
}

/// Costs are integers so that ties are exact: a doubled letter is then always aligned one way.
fn cost(probability: f64) -> u32 {
    (-1000.0 * probability.ln()) as u32
}

/// The Viterbi algorithm: how many sounds each letter has on the cheapest path.
fn best_alignment(word: &Word, costs: &HashMap<Pair, u32>) -> Vec<u8> {
    #[derive(Clone, Copy)]
    struct Arrival {
        cost: u32,
        from: usize,
        run: u8,
    }

    let lattice = Lattice::of(word);
    let unseen = cost(FLOOR);
    let mut best = vec![Arrival { cost: u32::MAX, from: 0, run: 0 }; lattice.last_node() + 1];
    best[0].cost = 0;
    lattice.for_each_edge(|edge| {
        let run = edge.sounds.len() as u8;
        let pair = (word.letters[edge.place], &word.sounds[edge.sounds]);
        // Among pairs that EM never met, short runs are preferred.
        let step = costs.get(&pair).copied().unwrap_or(unseen + u32::from(run).pow(2));
        let cost = best[edge.from].cost.saturating_add(step);
        if cost <= best[edge.to].cost {
            best[edge.to] = Arrival { cost, from: edge.from, run };
        }
    });

    let mut runs = vec![0; word.letters.len()];
    let mut node = lattice.last_node();
    for run in runs.iter_mut().rev() {
        *run = best[node].run;
        node = best[node].from;
    }
    runs
}
