//! The words whose endings sound most like one, without being the same.
//!
//! Endings of equally many syllables are aligned under `heard`. Their stressed vowels always face
//! each other and count double, since it is the vowel that carries a rhyme.

use crate::{
    Error, Result,
    corpus::{Corpus, Endings, is_nucleus},
    memory::Memory,
    search::footprint,
};
use foldhash::HashMap;
use paronym_core::{Model, Scoring, Similarity, Symbol, scoring::SchemeName, wire::NearRhyme};
use std::cmp::Reverse;

const VOWEL_WEIGHT: i64 = 2;
/// Endings that differ more in length, in segments, are not compared.
const LENGTH_REACH: usize = 2;
/// No rhyme has so many segments.
const LONGEST_ENDING: usize = 32;
/// In percent. Below it, a listener hears little rhyme.
const GOOD_SIMILARITY: f64 = 40.0;
/// Poorer rhymes fill the list up to this many, if they are more alike than not.
const FEWEST: usize = 10;

/// The `count` nodes among `nodes` whose endings are nearest to this one.
pub fn near_rhymes(
    corpus: &Corpus,
    ending: &[String],
    nodes: &[usize],
    count: usize,
    memory: &Memory,
) -> Result<Vec<NearRhyme>> {
    if count == 0 || !(1..=LONGEST_ENDING).contains(&ending.len()) {
        return Ok(Vec::new());
    }
    let mut alphabet = corpus.alphabet().clone();
    let own = alphabet.intern_all(ending).ok_or(Error::input("there are too many symbols"))?;
    let scoring = Scoring::named(SchemeName::Heard);
    memory.take(footprint::model(&scoring, alphabet.segments().len()), "the near rhymes")?;
    let model = scoring.model(alphabet.segments())?;

    let endings = Endings::of(corpus);
    let ending_of = |node: usize, start: usize| &corpus.sequences().get(node)[start..];
    let syllables = ending.iter().filter(|segment| is_nucleus(segment)).count();
    let is_comparable = |other: &[Symbol]| {
        other.len().abs_diff(own.len()) <= LENGTH_REACH && endings.syllables(other) == syllables
    };

    let unrelated = Similarity::from_percent(0.0)?;
    let mut known: HashMap<&[Symbol], Similarity> = HashMap::default();
    let mut ranked = Vec::new();
    for &node in nodes {
        let starts = endings.starts(node).filter(|&start| is_comparable(ending_of(node, start)));
        let scored = starts.map(|start| {
            let other = ending_of(node, start);
            (*known.entry(other).or_insert_with(|| similarity(&model, &own, other)), start)
        });
        if let Some((similarity, start)) = scored.max().filter(|&(best, _)| best > unrelated) {
            ranked.push((Reverse(similarity), node, start));
        }
    }
    ranked.sort_unstable();

    let good = Similarity::from_percent(GOOD_SIMILARITY)?;
    let good_ones = ranked.partition_point(|&(Reverse(similarity), ..)| similarity >= good);
    ranked.truncate(good_ones.max(FEWEST).min(count));

    let describe =
        |(Reverse(similarity), node, start): (Reverse<Similarity>, usize, usize)| NearRhyme {
            node: endings.view(node, start),
            ending: alphabet.spell(ending_of(node, start)).concat(),
            similarity: similarity.percent(),
        };
    Ok(ranked.into_iter().map(describe).collect())
}

/// Of two endings, each of which starts with its vowel.
fn similarity(model: &Model, a: &[Symbol], b: &[Symbol]) -> Similarity {
    let pair = |a: Symbol, b: Symbol| i64::from(model.substitution.score(a, b));
    let with_itself = |ending: &[Symbol]| {
        let rest: i64 = ending[1..].iter().map(|&symbol| pair(symbol, symbol)).sum();
        VOWEL_WEIGHT * pair(ending[0], ending[0]) + rest
    };
    let score = VOWEL_WEIGHT * pair(a[0], b[0]) + model.score(&a[1..], &b[1..]);
    Similarity::new(score, with_itself(a).max(with_itself(b)), a.len().max(b.len()))
}
