use super::{
    Matrix, Step, Steps,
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
                    match state {
                        _ if ways == BigUint::ZERO => {}
                        None => total += ways,
                        Some(step) => {
                            let origin_row =
                                if step == Step::Insertion { &mut row } else { &mut above };
                            let origin = &mut origin_row[j - step.advance()[1]];
                            for previous in
                                STATES.into_iter().filter(|&s| self.leads_to(s, step, [i, j]))
                            {
                                origin[state_index(previous)] += &ways;
                            }
                        }
                    }
                }
            }
            std::mem::swap(&mut row, &mut above);
        }
        total
    }
}
