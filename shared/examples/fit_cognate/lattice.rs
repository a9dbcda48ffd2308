//! The gradient of a conditional random field over all the alignments of one pair.

use paronym_core::{
    align::{Path, Step},
    scoring::fitting::{self, Word},
};

/// The points of score that make an alignment e times as likely.
pub const POINTS: f64 = 10.0;

/// The gold path has to win by this much for each of its columns that another path lacks.
const MARGIN: f64 = 12.0;

/// One group of terms that a step pays.
struct Payment {
    cell: usize,
    step: usize,
    /// Where its terms lie in the list of all that were paid.
    terms: std::ops::Range<usize>,
    /// Whether their sum was raised to its floor.
    is_at_floor: bool,
}

/// Adds to `gradient` how the gold path's negative log-likelihood grows with each term's cost.
pub fn add_gradient(words: [&Word; 2], gold: &Path, costs: &[f64], gradient: &mut [f64]) {
    let [rows, columns] = words.map(|word| word.segments().len());
    let width = columns + 1;
    let cells = (rows + 1) * width;

    let mut on_gold = vec![[0.0; 3]; cells];
    for (step, [i, j]) in gold.arrivals() {
        on_gold[i * width + j][step as usize] = 1.0;
    }

    let mut odds = vec![[0.0; 3]; cells];
    let mut payments = Vec::new();
    let mut terms = Vec::new();
    let moves = (0..cells).flat_map(|cell| Step::ALL.iter().map(move |&step| (cell, step)));
    for (cell, step) in moves {
        let [i, j] = [cell / width, cell % width];
        let index = step as usize;
        if step.origin(i, j).is_none() {
            continue;
        }

        let mut paid = 0.0;
        let base = fitting::step_terms(words, step, [i, j], |group, floor| {
            let sum: f64 = group.iter().map(|&term| costs[term]).sum();
            let floor = f64::from(floor);
            let range = terms.len()..terms.len() + group.len();
            payments.push(Payment { cell, step: index, terms: range, is_at_floor: sum < floor });
            terms.extend_from_slice(group);
            paid += sum.max(floor);
        });
        match base {
            Some(base) => {
                let score = f64::from(base) - paid - MARGIN * on_gold[cell][index];
                odds[cell][index] = (score / POINTS).exp();
            }
            // Nothing can be learnt from a gold path that takes a forbidden step.
            None if on_gold[cell][index] > 0.0 => return,
            None => {}
        }
    }

    let shares = step_shares(&odds, width);
    for Payment { cell, step, terms: range, is_at_floor } in payments {
        let slope = on_gold[cell][step] - shares[cell][step];
        // Below its floor, a sum may only be pulled back up.
        if !(is_at_floor && slope > 0.0) {
            for &term in &terms[range] {
                gradient[term] += slope;
            }
        }
    }
}

/// The chance that a path takes each step into each cell, by the forward-backward algorithm.
fn step_shares(odds: &[[f64; 3]], width: usize) -> Vec<[f64; 3]> {
    let opening = (f64::from(fitting::GAP_OPEN) / POINTS).exp();
    // The odds of a step are multiplied by this, which is not 1 where it opens a gap.
    let turn =
        |previous: usize, step: usize| if step == 0 || step == previous { 1.0 } else { opening };
    // How many cells back each step comes from.
    let back = [width + 1, 1, width];
    let last = odds.len() - 1;
    let moves = (1..=last).flat_map(|cell| (0..3).map(move |step| (cell, step)));
    let moves = moves.filter(|&(cell, step)| odds[cell][step] > 0.0);

    let mut forward = vec![[0.0; 3]; odds.len()];
    forward[0][0] = 1.0;
    for (cell, step) in moves.clone() {
        let origin = forward[cell - back[step]];
        let arriving: f64 = (0..3).map(|state| origin[state] * turn(state, step)).sum();
        forward[cell][step] = odds[cell][step] * arriving;
    }

    let mut backward = vec![[0.0; 3]; odds.len()];
    backward[last] = [1.0 / forward[last].iter().sum::<f64>(); 3];
    for (cell, step) in moves.rev() {
        let onward = odds[cell][step] * backward[cell][step];
        let origin = &mut backward[cell - back[step]];
        for (state, total) in origin.iter_mut().enumerate() {
            *total += onward * turn(state, step);
        }
    }

    let both_ways = forward.iter().zip(backward);
    both_ways.map(|(to, from)| [0, 1, 2].map(|step| to[step] * from[step])).collect()
}
