//! The best score of a pair, where no alignment is wanted.

use super::{Mode, Step, Steps, matrix::UNREACHABLE};

/// Rows up to this long stay on the stack, which covers nearly every word.
const SHORT_ROW: usize = 24;

/// The score that a [`Matrix`](super::Matrix) would give, in the memory of one row.
pub fn best_score(steps: &impl Steps, mode: Mode) -> i64 {
    let [rows, columns] = steps.lengths();

    // With no traceback, a cell needs only its best score and that of its open gap.
    let mut short = [[UNREACHABLE; 2]; SHORT_ROW];
    let mut long = Vec::new();
    let row = short.get_mut(..=columns).unwrap_or_else(|| {
        long.resize(columns + 1, [UNREACHABLE; 2]);
        &mut long
    });

    let gap_open = i64::from(steps.gap_open());
    let arrive =
        |from: i64, score: Option<i32>| score.map_or(UNREACHABLE, |score| from + i64::from(score));
    let floor = if mode == Mode::Local { 0 } else { UNREACHABLE };
    // A path starts anywhere on a free border, so it takes no step along one.
    let border = |step, [i, j]: [usize; 2], [best, open]: [i64; 2]| {
        if mode.starts_at(i, j) {
            return [0, UNREACHABLE];
        }
        let total = arrive(open.max(best + gap_open), steps.score(step, i, j));
        [total.max(UNREACHABLE); 2]
    };

    row[0] = [0, UNREACHABLE];
    let mut left = row[0];
    for (j, slot) in row.iter_mut().enumerate().skip(1) {
        left = border(Step::Insertion, [0, j], left);
        slot[0] = left[0];
    }

    let mut end = UNREACHABLE;
    for i in 1..=rows {
        end = end.max(best_end(mode, false, row));

        let mut diagonal = row[0][0];
        row[0] = border(Step::Deletion, [i, 0], row[0]);
        let mut best = row[0][0];
        let mut insertion = UNREACHABLE;
        for (j, slot) in (1..).zip(&mut row[1..]) {
            let [above, open] = *slot;
            let substitution = arrive(diagonal, steps.score(Step::Substitution, i, j));
            let deletion = arrive(open.max(above + gap_open), steps.score(Step::Deletion, i, j));
            insertion = arrive(insertion.max(best + gap_open), steps.score(Step::Insertion, i, j));
            best = substitution.max(deletion).max(floor).max(insertion);

            diagonal = above;
            *slot = [best, deletion];
        }
    }
    end.max(best_end(mode, true, row))
}

/// The best score among the cells of a row in which a path may end.
#[inline]
fn best_end(mode: Mode, last_row: bool, row: &[[i64; 2]]) -> i64 {
    let ends = if mode.ends_at(last_row, false) {
        row
    } else if mode.ends_at(last_row, true) {
        &row[row.len() - 1..]
    } else {
        &[]
    };
    ends.iter().fold(UNREACHABLE, |end, &[best, _]| end.max(best))
}
