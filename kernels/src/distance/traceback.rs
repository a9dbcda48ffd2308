//! Finds a path through a small or thin part, by keeping a step for each cell of its band.

use super::band::Band;
use paronym_core::{
    align::Step,
    distance::{Costs, Operation},
};

/// The cheapest path in the band that the default tie order prefers.
pub(super) fn align(a: &[u32], b: &[u32], band: Band, costs: Costs) -> Vec<Step> {
    follow(&arrivals(a, b, band, costs), band, [a.len(), b.len()])
}

/// The step by which the best path arrives at each cell of the band, row by row.
fn arrivals(a: &[u32], b: &[u32], band: Band, costs: Costs) -> Vec<Step> {
    // Unlike the kernels' gain, `mismatched` is negative if two gaps cost less than a substitution.
    let matched = i64::from(costs.of(Operation::Insertion) + costs.of(Operation::Deletion));
    let mismatched = matched - i64::from(costs.of(Operation::Substitution));

    let width = band.width();
    let mut arrivals = vec![Step::Deletion; a.len() * width];
    let mut gains = vec![0_i64; b.len() + 1];
    let mut filled = 0;
    for (i, x) in a.iter().enumerate() {
        let columns = band.columns(i..i + 1);
        // Past the band's edge, the row above goes on by insertions.
        let edge = gains[filled];
        gains[filled..=columns.end].fill(edge);
        filled = columns.end;

        let (mut diagonal, mut left) = (gains[columns.start], gains[columns.start]);
        let cells = gains[columns.start + 1..].iter_mut().zip(&mut arrivals[i * width..]);
        for ((gain, arrival), y) in cells.zip(&b[columns]) {
            let paired = diagonal + if x == y { matched } else { mismatched };
            let gap = if left >= *gain { Step::Insertion } else { Step::Deletion };
            left = paired.max(*gain).max(left);
            *arrival = if paired == left { Step::Substitution } else { gap };
            diagonal = std::mem::replace(gain, left);
        }
    }

    arrivals
}

/// Follows the arrivals back from the last cell, and returns the steps in forward order.
fn follow(arrivals: &[Step], band: Band, [rows, columns]: [usize; 2]) -> Vec<Step> {
    let width = band.width();
    let mut steps = Vec::with_capacity(rows.max(columns));
    let (mut i, mut j) = (rows, columns);
    while i > 0 {
        let columns = band.columns(i - 1..i);
        let step = match j {
            _ if j <= columns.start => Step::Deletion,
            _ if j > columns.end => Step::Insertion,
            _ => arrivals[(i - 1) * width + j - 1 - columns.start],
        };
        steps.push(step);
        let [down, across] = step.advance();
        (i, j) = (i - down, j - across);
    }

    steps.resize(steps.len() + j, Step::Insertion);
    steps.reverse();
    steps
}
