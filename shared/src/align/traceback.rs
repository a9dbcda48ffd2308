//! Lists the optimal alignments of a matrix.

use super::{Matrix, Path, Step, Steps, TieOrder, matrix::State};

/// The optimal alignments of a [`Matrix`], found by a depth-first walk back from its ends.
pub struct Alignments<'a, S> {
    matrix: &'a Matrix<S>,
    /// The states to try, least preferred first.
    order: [State; 4],
    /// Cells not yet tried as an end; they are tried from the last one back.
    untried_cells: usize,
    branches: Vec<Branch>,
    /// The steps of the current walk, from its end backwards.
    reversed_steps: Vec<Step>,
}

/// A point from which the walk has still to go on.
struct Branch {
    state: State,
    cell: [usize; 2],
    /// How many steps lie between it and the end of its path.
    depth: usize,
}

impl<S: Steps> Matrix<S> {
    /// Every optimal alignment, lazily. The first is the one that `ties` prefers.
    pub fn alignments(&self, ties: TieOrder) -> Alignments<'_, S> {
        let [first, second, third] = ties.steps();
        let [rows, columns] = self.steps().lengths();
        Alignments {
            matrix: self,
            order: [Some(third), Some(second), Some(first), None],
            untried_cells: (rows + 1) * (columns + 1),
            branches: Vec::new(),
            reversed_steps: Vec::new(),
        }
    }
}

impl<S: Steps> Iterator for Alignments<'_, S> {
    type Item = Path;

    fn next(&mut self) -> Option<Path> {
        let matrix = self.matrix;
        let width = matrix.steps().lengths()[1] + 1;
        loop {
            let Some(Branch { state, cell, depth }) = self.branches.pop() else {
                // No path to the last end is left, so try another cell as the end.
                self.untried_cells = self.untried_cells.checked_sub(1)?;
                let cell = [self.untried_cells / width, self.untried_cells % width];
                let ends = self.order.into_iter().filter(|&state| matrix.ends_in(state, cell));
                self.branches.extend(ends.map(|state| Branch { state, cell, depth: 0 }));
                continue;
            };

            self.reversed_steps.truncate(depth);
            let Some(step) = state else {
                let steps = self.reversed_steps.iter().rev().copied().collect();
                return Some(Path { start: cell, steps });
            };

            self.reversed_steps.push(step);
            let origin = step.origin(cell[0], cell[1])?;
            for previous in self.order {
                if matrix.leads_to(previous, step, cell) {
                    self.branches.push(Branch { state: previous, cell: origin, depth: depth + 1 });
                }
            }
        }
    }
}
