use super::{Matrix, Path, Step, Steps, TieOrder, matrix::State};

/// The optimal alignments of a [`Matrix`], found by a depth-first walk back from its ends.
pub struct Alignments<'a, S> {
    matrix: &'a Matrix<S>,
    /// The states to try, least preferred first.
    order: [State; 4],
    /// Cells not yet tried as an end; they are tried from the last one back.
    untried_cells: usize,
    /// Branches still to walk, each with the number of steps between it and its end.
    branches: Vec<(State, [usize; 2], usize)>,
    reversed_steps: Vec<Step>,
}

impl<'a, S: Steps> Alignments<'a, S> {
    pub(super) fn new(matrix: &'a Matrix<S>, TieOrder([first, second, third]): TieOrder) -> Self {
        let [rows, columns] = matrix.steps().lengths();
        Self {
            matrix,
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
            let Some((state, cell, depth)) = self.branches.pop() else {
                self.untried_cells = self.untried_cells.checked_sub(1)?;
                let cell = [self.untried_cells / width, self.untried_cells % width];
                let ends = self.order.into_iter().filter(|&state| matrix.ends_in(state, cell));
                self.branches.extend(ends.map(|state| (state, cell, 0)));
                continue;
            };
            self.reversed_steps.truncate(depth);
            let Some(step) = state else {
                return Some(Path {
                    start: cell,
                    steps: self.reversed_steps.iter().rev().copied().collect(),
                });
            };
            self.reversed_steps.push(step);
            let origin = step.origin(cell[0], cell[1])?;
            let before =
                self.order.into_iter().filter(|&previous| matrix.leads_to(previous, step, cell));
            self.branches.extend(before.map(|previous| (previous, origin, depth + 1)));
        }
    }
}
