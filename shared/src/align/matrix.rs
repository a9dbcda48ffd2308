//! Fills the whole matrix of a pair, and answers questions about its cells.

use super::{Mode, Step, Steps};

/// The score of a cell that no path reaches. It stays far below every real score when one is added.
pub(super) const UNREACHABLE: i64 = i64::MIN / 4;

/// The step by which a path entered a cell, or `None` if the path starts there.
pub(super) type State = Option<Step>;

/// The best score of the paths that reach a cell, by [`state_index`].
#[derive(Clone, Copy, Debug)]
struct Cell([i64; 4]);

/// Where a cell keeps the score of a state.
pub(super) fn state_index(state: State) -> usize {
    state.map_or(3, |step| step as usize)
}

/// Every state, in the order of [`state_index`].
pub(super) const STATES: [State; 4] =
    [Some(Step::Substitution), Some(Step::Insertion), Some(Step::Deletion), None];

impl Cell {
    const EMPTY: Self = Self([UNREACHABLE; 4]);

    #[inline]
    fn best(&self) -> i64 {
        self.0[0].max(self.0[1]).max(self.0[2].max(self.0[3]))
    }

    /// The best score from which to take `step`, with the opening of a gap paid.
    #[inline]
    fn before(&self, step: Step, gap_open: i32) -> i64 {
        let opened = self.best() + step.opening(None, gap_open);
        // `best` may be this gap, already open. It then goes on with no second opening to pay.
        opened.max(self.0[step as usize])
    }
}

/// Fills the matrix one row at a time.
fn fill(steps: &impl Steps, mode: Mode, mut on_row: impl FnMut(usize, &[Cell])) {
    let [rows, columns] = steps.lengths();
    let gap_open = steps.gap_open();
    let mut row = vec![Cell::EMPTY; columns + 1];
    for i in 0..=rows {
        let mut diagonal = Cell::EMPTY;
        let mut left = Cell::EMPTY;
        for (j, slot) in row.iter_mut().enumerate() {
            let starts = mode.starts_at(i, j);
            let arrive = |step: Step, from: &Cell| {
                // A path starts anywhere on a free border, so it takes no step along one.
                let is_possible = step.origin(i, j).is_some() && (!starts || mode == Mode::Local);
                let score = if is_possible { steps.score(step, i, j) } else { None };
                let total = match score {
                    Some(score) => from.before(step, gap_open) + i64::from(score),
                    None => UNREACHABLE,
                };
                let floor = if mode == Mode::Local { 0 } else { UNREACHABLE / 2 };
                if total > floor { total } else { UNREACHABLE }
            };

            left = Cell([
                arrive(Step::Substitution, &diagonal),
                arrive(Step::Insertion, &left),
                arrive(Step::Deletion, slot),
                if starts { 0 } else { UNREACHABLE },
            ]);
            diagonal = std::mem::replace(slot, left);
        }
        on_row(i, &row);
    }
}

/// The best score among the cells of a row in which a path may end.
fn best_end(mode: Mode, last_row: bool, row: &[Cell]) -> i64 {
    let ends = row.iter().enumerate().filter(|(j, _)| mode.ends_at(last_row, j + 1 == row.len()));
    ends.map(|(_, cell)| cell.best()).max().unwrap_or(UNREACHABLE)
}

/// One of the three ways into a cell: `from + score = total`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// The score in the cell that the step leaves.
    pub from: i64,
    /// What the step adds, with the cost of any gap that it opens.
    pub score: i64,
    /// The score with which it arrives.
    pub total: i64,
}

/// The whole table of a pair, from which every optimal alignment can be read.
#[derive(Clone, Debug)]
pub struct Matrix<S> {
    steps: S,
    mode: Mode,
    cells: Vec<Cell>,
    score: i64,
}

impl<S: Steps> Matrix<S> {
    /// Fills every cell. The caller limits the size, since memory grows with both lengths.
    pub fn new(steps: S, mode: Mode) -> Self {
        let [rows, columns] = steps.lengths();
        let mut cells = Vec::with_capacity((rows + 1) * (columns + 1));
        let mut score = UNREACHABLE;

        fill(&steps, mode, |i, row| {
            score = score.max(best_end(mode, i == rows, row));
            cells.extend_from_slice(row);
        });
        Self { steps, mode, cells, score }
    }

    /// The pair and its scoring.
    pub fn steps(&self) -> &S {
        &self.steps
    }

    /// Which ends of the pair may be left out.
    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// The score of an optimal alignment.
    pub fn score(&self) -> i64 {
        self.score
    }

    /// The best score of any path to `(i, j)`, or `None` if forbidden steps cut the cell off.
    pub fn value(&self, i: usize, j: usize) -> Option<i64> {
        Some(self.cell(i, j).best()).filter(|&best| best > UNREACHABLE)
    }

    /// The sum that `step` offers to `(i, j)`, or `None` if it cannot be taken.
    pub fn candidate(&self, step: Step, i: usize, j: usize) -> Option<Candidate> {
        if self.mode.starts_at(i, j) && self.mode != Mode::Local {
            return None;
        }

        let [from_i, from_j] = step.origin(i, j)?;
        let best = self.value(from_i, from_j)?;
        let origin = self.cell(from_i, from_j);
        let before = origin.before(step, self.steps.gap_open());
        let total = before + i64::from(self.steps.score(step, i, j)?);

        // A gap that goes on continues from its own score, which may not be the cell's best.
        let from = if before == origin.0[step as usize] { before } else { best };
        Some(Candidate { from, score: total - from, total })
    }

    /// Whether `step` could arrive at `(i, j)`, but a boundary forbids it.
    pub fn is_forbidden(&self, step: Step, i: usize, j: usize) -> bool {
        let [rows, columns] = self.steps.lengths();
        let is_inside = i <= rows && j <= columns && step.origin(i, j).is_some();
        is_inside && self.steps.score(step, i, j).is_none()
    }

    /// Every step that reaches `(i, j)` with its best score.
    pub fn predecessors(&self, i: usize, j: usize) -> impl Iterator<Item = Step> + use<S> {
        let cell = *self.cell(i, j);
        let value = self.value(i, j);
        Step::ALL.iter().copied().filter(move |&step| Some(cell.0[step as usize]) == value)
    }

    fn cell(&self, i: usize, j: usize) -> &Cell {
        let width = self.steps.lengths()[1] + 1;
        &self.cells[i * width + j]
    }

    /// Whether an optimal alignment ends in this state of this cell.
    pub(super) fn ends_in(&self, state: State, [i, j]: [usize; 2]) -> bool {
        let [rows, columns] = self.steps.lengths();
        if self.mode == Mode::Local && self.score == 0 {
            // The empty alignment counts once, not once for each cell.
            return state.is_none() && [i, j] == [0, 0];
        }
        self.mode.ends_at(i == rows, j == columns)
            && self.cell(i, j).0[state_index(state)] == self.score
    }

    /// Whether the best path that reaches `(i, j)` by `step` can come from the state `previous`.
    pub(super) fn leads_to(&self, previous: State, step: Step, [i, j]: [usize; 2]) -> bool {
        let Some([from_i, from_j]) = step.origin(i, j) else { return false };
        let origin = self.cell(from_i, from_j);
        let gap_open = self.steps.gap_open();

        let by_previous = origin.0[state_index(previous)] + step.opening(previous, gap_open);
        by_previous == origin.before(step, gap_open)
    }
}
