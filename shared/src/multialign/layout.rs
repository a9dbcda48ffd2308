//! Which column each segment is in, and the one move that changes that: aligning two groups.

use super::evidence::{Evidence, FORBIDDEN};
use crate::align::Step;

/// An alignment in the making.
#[derive(Clone, PartialEq, Eq)]
pub struct Layout {
    /// The column of each segment of each word.
    pub columns: Vec<Vec<usize>>,
    /// More than any of those columns.
    pub width: usize,
}

/// Some of the words, in the columns that they use.
struct Group<'a> {
    words: &'a [usize],
    /// For each word, how many of its segments lie in the first 0, 1, 2… columns.
    counts: Vec<Vec<usize>>,
    /// The layout's number for each column.
    used: Vec<usize>,
}

const SUB: usize = Step::Substitution as usize;
const INS: usize = Step::Insertion as usize;
const DEL: usize = Step::Deletion as usize;

impl Layout {
    /// Each word by itself, with no gaps.
    pub fn new(lengths: &[usize]) -> Self {
        let columns = lengths.iter().map(|&length| (0..length).collect()).collect();
        Self { columns, width: lengths.iter().copied().max().unwrap_or(0) }
    }

    fn group<'a>(&self, words: &'a [usize]) -> Group<'a> {
        let mut is_used = vec![false; self.width];
        for &column in words.iter().flat_map(|&word| &self.columns[word]) {
            is_used[column] = true;
        }
        let used: Vec<usize> = (0..self.width).filter(|&column| is_used[column]).collect();

        let counts = |&word: &usize| {
            let up_to = |last: &usize| self.columns[word].partition_point(|column| column <= last);
            [0].into_iter().chain(used.iter().map(up_to)).collect()
        };
        Group { words, counts: words.iter().map(counts).collect(), used }
    }

    /// Aligns two groups for the first time. Each keeps its own columns together.
    pub fn join(&mut self, sides: [&[usize]; 2], evidence: &Evidence) {
        let groups = sides.map(|words| self.group(words));
        let (_, steps) = Joint::new(&groups, evidence).best_path();
        self.follow(&groups, &steps);
    }

    /// Aligns two parts of the whole again. Says whether that was better than what there was.
    pub fn rejoin(&mut self, sides: [&[usize]; 2], evidence: &Evidence) -> bool {
        let groups = sides.map(|words| self.group(words));
        let joint = Joint::new(&groups, evidence);

        let mut present = 0;
        let mut cell = [0, 0];
        for column in 0..self.width {
            let [down, across] =
                [0, 1].map(|side| groups[side].used.get(cell[side]) == Some(&column));
            cell = [cell[0] + usize::from(down), cell[1] + usize::from(across)];
            let gains = joint.cells[cell[0] * joint.stride + cell[1]];
            present += match (down, across) {
                (true, true) => gains[SUB],
                (true, false) => gains[DEL],
                (false, true) => gains[INS],
                (false, false) => 0,
            };
        }

        let (best, steps) = joint.best_path();
        if best > present {
            self.follow(&groups, &steps);
        }
        best > present
    }

    /// Gives the two groups' segments the columns of a path.
    fn follow(&mut self, groups: &[Group; 2], steps: &[Step]) {
        for (side, group) in groups.iter().enumerate() {
            let taken = (0..steps.len()).filter(|&column| steps[column].advance()[side] == 1);
            let mut moved_to = vec![0; self.width];
            for (&old, new) in group.used.iter().zip(taken) {
                moved_to[old] = new;
            }
            for &word in group.words {
                for column in &mut self.columns[word] {
                    *column = moved_to[*column];
                }
            }
        }
        self.width = self.columns.iter().flatten().max().map_or(0, |last| last + 1);
    }
}

/// The matrix of two groups: each step gains what it does for all their pairs of words.
struct Joint {
    cells: Vec<[i64; 3]>,
    stride: usize,
}

impl Joint {
    fn new([upper, lower]: &[Group; 2], evidence: &Evidence) -> Self {
        let stride = lower.used.len() + 1;
        let mut joint = Self { cells: vec![[0; 3]; (upper.used.len() + 1) * stride], stride };
        for (&a, counts_a) in upper.words.iter().zip(&upper.counts) {
            for (&b, counts_b) in lower.words.iter().zip(&lower.counts) {
                joint.add([a, b], [counts_a, counts_b], evidence);
            }
        }
        joint
    }

    fn add(
        &mut self,
        [a, b]: [usize; 2],
        [counts_a, counts_b]: [&[usize]; 2],
        evidence: &Evidence,
    ) {
        let cells = &evidence.pair(a, b).cells;
        let (down, across, only_a, only_b) = if a > b {
            (evidence.lengths[b] + 1, 1, DEL, INS)
        } else {
            (1, evidence.lengths[a] + 1, INS, DEL)
        };
        let widen = |gain: i32| if gain == FORBIDDEN { -(1 << 38) } else { i64::from(gain) };

        let mut previous_i = 0;
        for (row, &i) in self.cells.chunks_mut(self.stride).zip(counts_a) {
            let has_a = i > previous_i;
            previous_i = i;
            let mut previous_j = 0;
            for (sums, &j) in row.iter_mut().zip(counts_b) {
                let has_b = j > previous_j;
                previous_j = j;
                let gains = &cells[i * down + j * across];
                let deletion = if has_a { widen(gains[only_a]) } else { 0 };
                let insertion = if has_b { widen(gains[only_b]) } else { 0 };
                sums[SUB] += if has_a && has_b { widen(gains[SUB]) } else { deletion + insertion };
                sums[INS] += insertion;
                sums[DEL] += deletion;
            }
        }
    }

    fn best_path(&self) -> (i64, Vec<Step>) {
        let mut best = vec![(0, Step::Substitution); self.cells.len()];
        for cell in 1..best.len() {
            best[cell].0 = i64::MIN;
            for &step in Step::ALL {
                let Some([i, j]) = step.origin(cell / self.stride, cell % self.stride) else {
                    continue;
                };
                let total = best[i * self.stride + j].0 + self.cells[cell][step as usize];
                if total > best[cell].0 {
                    best[cell] = (total, step);
                }
            }
        }

        let mut cell = best.len() - 1;
        let total = best[cell].0;
        let mut steps = Vec::new();
        while cell > 0 {
            let step = best[cell].1;
            let [down, across] = step.advance();
            cell -= down * self.stride + across;
            steps.push(step);
        }
        steps.reverse();
        (total, steps)
    }
}
