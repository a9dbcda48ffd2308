//! Counts the optimal alignments without listing them.

use super::{
    Matrix, Steps,
    matrix::{STATES, state_index},
};
use num_bigint::BigUint;

impl<S: Steps> Matrix<S> {
    /// How many optimal alignments there are. Two words of 30 segments can have more than 2⁶⁴.
    pub fn optimal_count(&self) -> BigUint {
        let [rows, columns] = self.steps().lengths();

        // Counting back from the ends adds big numbers only in cells that an optimal path crosses.
        let mut row = vec![[BigUint::ZERO; 4]; columns + 1];
        let mut above = row.clone();
        let mut total = BigUint::ZERO;
        for i in (0..=rows).rev() {
            for j in (0..=columns).rev() {
                for state in STATES {
                    let mut ways = std::mem::take(&mut row[j][state_index(state)]);
                    if self.ends_in(state, [i, j]) {
                        ways += 1_u8;
                    }
                    if ways == BigUint::ZERO {
                        continue;
                    }
                    let Some(step) = state else {
                        // These paths start here, so they are complete.
                        total += ways;
                        continue;
                    };

                    let [down, across] = step.advance();
                    let origin_row = if down == 0 { &mut row } else { &mut above };
                    let origin = &mut origin_row[j - across];
                    for previous in STATES {
                        if self.leads_to(previous, step, [i, j]) {
                            origin[state_index(previous)] += &ways;
                        }
                    }
                }
            }
            std::mem::swap(&mut row, &mut above);
        }
        total
    }
}
