//! A k-d tree that finds a word's nearest partner among those that are still free.
//!
//! The crates for this fix the number of dimensions when they are compiled, or cannot put a point
//! back. Here the user chooses the dimensions.

use std::{cmp::Ordering, ops::Range};

/// Each word's controls, in standard deviations.
pub struct Points {
    pub dimensions: usize,
    pub coordinates: Vec<f64>,
}

impl Points {
    pub fn of(&self, word: usize) -> &[f64] {
        &self.coordinates[word * self.dimensions..][..self.dimensions]
    }
}

/// The middle of any range of `words` splits the rest of that range.
pub struct Tree<'a> {
    points: &'a Points,
    words: Vec<usize>,
    is_free: Vec<bool>,
    /// For each place, the free words in the range that it splits.
    free_counts: Vec<usize>,
}

struct Search<'a> {
    point: &'a [f64],
    tolerance: f64,
    nearest: Option<usize>,
    squared_distance: f64,
}

impl<'a> Tree<'a> {
    pub fn new(points: &'a Points, words: Vec<usize>) -> Self {
        let count = words.len();
        let mut tree =
            Self { points, words, is_free: vec![true; count], free_counts: vec![0; count] };
        tree.arrange(0..count, 0);
        tree
    }

    pub fn len(&self) -> usize {
        self.words.len()
    }

    pub fn word(&self, place: usize) -> usize {
        self.words[place]
    }

    /// The place of the nearest free word that is within `tolerance` in every dimension. It is
    /// then no longer free.
    pub fn take_nearest(&mut self, word: usize, tolerance: f64) -> Option<usize> {
        let point = self.points.of(word);
        let mut search =
            Search { point, tolerance, nearest: None, squared_distance: f64::INFINITY };
        self.search(0..self.len(), 0, &mut search);
        search.nearest.inspect(|&place| self.set_free(place, false))
    }

    /// Makes a word that was taken free again.
    pub fn put_back(&mut self, place: usize) {
        self.set_free(place, true);
    }

    fn arrange(&mut self, range: Range<usize>, depth: usize) {
        if range.is_empty() {
            return;
        }
        let middle = range.start.midpoint(range.end);
        let points = self.points;
        let coordinate = |word: &usize| points.of(*word)[depth % points.dimensions];
        let by_coordinate = |a: &usize, b: &usize| coordinate(a).total_cmp(&coordinate(b));
        self.words[range.clone()].select_nth_unstable_by(middle - range.start, by_coordinate);
        self.free_counts[middle] = range.len();
        self.arrange(range.start..middle, depth + 1);
        self.arrange(middle + 1..range.end, depth + 1);
    }

    fn search(&self, range: Range<usize>, depth: usize, search: &mut Search) {
        let middle = range.start.midpoint(range.end);
        if range.is_empty() || self.free_counts[middle] == 0 {
            return;
        }
        let other = self.points.of(self.words[middle]);
        let differences = search.point.iter().zip(other).map(|(own, other)| own - other);
        if self.is_free[middle] && differences.clone().all(|gap| gap.abs() <= search.tolerance) {
            let squared_distance = differences.map(|gap| gap * gap).sum();
            if squared_distance < search.squared_distance {
                search.nearest = Some(middle);
                search.squared_distance = squared_distance;
            }
        }

        let dimension = depth % self.points.dimensions;
        let gap = search.point[dimension] - other[dimension];
        let [below, above] = [range.start..middle, middle + 1..range.end];
        let [near, far] = if gap < 0.0 { [below, above] } else { [above, below] };
        self.search(near, depth + 1, search);
        if gap.abs() <= search.tolerance && gap * gap < search.squared_distance {
            self.search(far, depth + 1, search);
        }
    }

    fn set_free(&mut self, place: usize, is_free: bool) {
        self.is_free[place] = is_free;
        let mut range = 0..self.len();
        loop {
            let middle = range.start.midpoint(range.end);
            let count = &mut self.free_counts[middle];
            *count = if is_free { *count + 1 } else { *count - 1 };
            range = match place.cmp(&middle) {
                Ordering::Equal => return,
                Ordering::Less => range.start..middle,
                Ordering::Greater => middle + 1..range.end,
            };
        }
    }
}
