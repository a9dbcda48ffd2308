//! Which column each segment is in, and the one move that changes that: aligning two groups.

use super::{
    evidence::Evidence,
    joint::{Group, Joint},
    pairs::Pairs,
    terms::Column,
};
use crate::align::Step;

/// An alignment in the making.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Layout {
    /// The column of each segment of each word.
    pub columns: Vec<Vec<usize>>,
}

impl Layout {
    /// Each word by itself, with no gaps.
    pub fn unaligned(lengths: impl Iterator<Item = usize>) -> Self {
        Self { columns: lengths.map(|length| (0..length).collect()).collect() }
    }

    /// Two words along a path.
    pub fn of_path(steps: &[Step]) -> Self {
        Self { columns: vec![columns_taken(steps, 0), columns_taken(steps, 1)] }
    }

    /// How many columns there are.
    pub fn width(&self) -> usize {
        self.columns.iter().filter_map(|word| word.last()).max().map_or(0, |last| last + 1)
    }

    /// What some of the words put in each column.
    pub fn contents(&self, words: &[usize], pairs: &Pairs) -> Vec<Column> {
        let mut contents = vec![Column::default(); self.width()];
        for &word in words {
            for (&column, place) in self.columns[word].iter().zip(&pairs.places[word][1..]) {
                contents[column] = contents[column].with(&place.column);
            }
        }
        contents
    }

    /// Aligns two groups of words with each other. Each keeps its own columns together.
    pub fn join(&mut self, sides: [&[usize]; 2], evidence: &Evidence) {
        let contents = sides.map(|words| self.contents(words, evidence.pairs));
        let groups = [0, 1].map(|side| self.group(sides[side], &contents[side], evidence.pairs));
        self.follow(&groups, &Joint::new(&groups, evidence).best_path());
    }

    /// Aligns two parts of the whole again, if that is better than what there is. Says if it was.
    pub fn rejoin(&mut self, sides: [&[usize]; 2], evidence: &Evidence) -> bool {
        let contents = sides.map(|words| self.contents(words, evidence.pairs));
        let groups = [0, 1].map(|side| self.group(sides[side], &contents[side], evidence.pairs));
        let joint = Joint::new(&groups, evidence);

        let both = contents[0].iter().zip(&contents[1]);
        let present =
            both.filter_map(|(upper, lower)| step_of(upper.segments > 0, lower.segments > 0));
        let best = joint.best_path();
        let is_better = joint.gain(&best) > joint.gain(&present.collect::<Vec<_>>());
        if is_better {
            self.follow(&groups, &best);
        }
        is_better
    }

    /// Some words without the columns in which all of them have gaps.
    fn group<'a>(&self, words: &'a [usize], contents: &[Column], pairs: &Pairs) -> Group<'a> {
        let mut columns = vec![Column::default()];
        let mut renumbered = Vec::with_capacity(contents.len());
        for content in contents {
            columns.extend(Some(content).filter(|content| content.segments > 0));
            renumbered.push(columns.len() - 1);
        }

        let mut positions = Vec::with_capacity(words.len());
        let mut at_boundary = vec![true; columns.len()];
        for &word in words {
            let mut own = vec![0];
            own.extend(self.columns[word].iter().map(|&column| renumbered[column]));
            for (span, place) in own.windows(2).zip(&pairs.places[word]) {
                if !place.ends_at_boundary {
                    at_boundary[span[0]..span[1]].fill(false);
                }
            }
            positions.push(own);
        }
        Group { words, positions, columns, at_boundary }
    }

    /// Gives the two groups' segments the columns of a path.
    fn follow(&mut self, groups: &[Group; 2], steps: &[Step]) {
        for (side, group) in groups.iter().enumerate() {
            let taken = columns_taken(steps, side);
            for (&word, positions) in group.words.iter().zip(&group.positions) {
                self.columns[word] = positions[1..].iter().map(|&at| taken[at - 1]).collect();
            }
        }
    }
}

/// The step that a column is, by whether each side has something in it.
pub fn step_of(has_upper: bool, has_lower: bool) -> Option<Step> {
    match (has_upper, has_lower) {
        (true, true) => Some(Step::Substitution),
        (true, false) => Some(Step::Deletion),
        (false, true) => Some(Step::Insertion),
        (false, false) => None,
    }
}

/// The columns of a path in which one side moves on.
fn columns_taken(steps: &[Step], side: usize) -> Vec<usize> {
    (0..steps.len()).filter(|&column| steps[column].advance()[side] == 1).collect()
}
