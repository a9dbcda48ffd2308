//! A card has to give the reference's answers on a small sample before it is trusted.

use super::Run;
use crate::{
    Error, Monitor, Output, Pairs, Selection, Sequences, Width,
    collector::Collector,
    cuda::Card,
    stripes::{Budget, Stripe},
};
use paronym_core::{Model, Similarity, scoring::Substitution};

/// Runs every kernel, at every padded length, for each of the three outputs.
pub fn self_check(card: &Card) -> Result<(), Error> {
    let word =
        |length: usize| (0..length).map(move |at| ((at * at / 2 + length * (at % 3)) % 7) as u16);
    let words = Sequences::new((0..40).map(|number| word(number * 17 % 40).collect::<Vec<_>>()))?;

    let table = Substitution::table(7, |a, b| if a == b { 3 } else { (a ^ b) as i32 % 4 - 2 });
    // These scores are too large for 16 bits, so the unpacked kernel runs too.
    let uniform = Substitution::Uniform { matched: 2000, mismatched: -1500 };

    card.check_once("the scores of all pairs", || {
        for model in [Model::new(table, -2), Model::new(uniform, -1000)] {
            if !agrees(card, &Pairs::within(&words, &model)?)? {
                return Ok(false);
            }
        }
        Ok(true)
    })
}

/// Whether the card gives the aligner's dense scores, threshold edges and top edges.
fn agrees(card: &Card, pairs: &Pairs) -> Result<bool, Error> {
    let words = pairs.sources;
    let rows = 0..pairs.sources.len();
    let row = |a| words.iter().map(|b| pairs.model.score(a, b) as i32).collect();
    let scores: Vec<Vec<i32>> = words.iter().map(row).collect();
    let stripe = Stripe { pairs, rows: rows.clone(), monitor: &Monitor::default() };

    let triangle = rows.clone().flat_map(|row| &scores[row][row + 1..]);
    let expected: Vec<u8> = triangle.flat_map(|score| score.to_le_bytes()).collect();
    let mut bytes = vec![0; expected.len()];
    let width = Width::Bits32;
    Run::new(card, pairs, Output::Dense(width), rows.clone())?.dense(&stripe, width, &mut bytes)?;
    let mut agrees = bytes == expected;

    for selection in [Selection::AtLeast(Similarity::new(1, 5, 5)), Selection::Top(3)] {
        let expected = rows.clone().flat_map(|row| {
            let mut collector = Collector::new(pairs, row as u32, selection);
            for (&score, target) in scores[row].iter().zip(0..) {
                collector.offer_score(target, score);
            }

            collector.finish()
        });
        let mut run = Run::new(card, pairs, Output::Edges(selection), rows.clone())?;
        agrees &= expected.eq(run.edges(&stripe, selection, &Budget::new(usize::MAX))?);
    }
    Ok(agrees)
}
