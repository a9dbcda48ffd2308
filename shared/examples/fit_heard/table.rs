//! The scores of an alphabet under trial weights, and how a word's similarity moves with them.

use paronym_core::{
    Alphabet, Model, Scoring, Symbol,
    scoring::{
        SchemeName, Substitution,
        fitting::heard::{Amounts, Contrast, TERMS, Weights},
    },
};

/// Two symbols face to face.
struct Cell {
    /// `None` if they are equal.
    contrast: Option<Contrast>,
    /// What they score, unrounded, above two gaps.
    gain: f64,
    /// How fast the loss grows with their score.
    slope: f64,
}

/// Aligns words with unrounded scores, so that small changes to a weight have an effect.
pub struct Table {
    weights: Weights,
    matched: i32,
    gap: i32,
    size: usize,
    cells: Vec<Cell>,
    /// The best sum of gains for each two prefixes of the words last aligned, row by row.
    matrix: Vec<f64>,
}

impl Table {
    pub fn new(alphabet: &Alphabet, weights: &Weights) -> Self {
        let Scoring { matched, gap, .. } = Scoring::named(SchemeName::Heard);
        let segments = alphabet.segments();

        let mut cells = Vec::new();
        for a in segments {
            for b in segments {
                let contrast = (a != b).then(|| Contrast::of_segments(a, b));
                let distance = contrast.map_or(0.0, |contrast| contrast.unrounded(weights));
                let gain = f64::from(matched - 2 * gap) - distance;
                cells.push(Cell { contrast, gain, slope: 0.0 });
            }
        }
        let size = segments.len();
        Self { weights: weights.clone(), matched, gap, size, cells, matrix: Vec::new() }
    }

    /// The model that `heard` would be with these weights.
    pub fn model(&self) -> Model {
        let score = |a: usize, b: usize| {
            let contrast = self.cells[a * self.size + b].contrast;
            self.matched - contrast.map_or(0, |contrast| contrast.distance(&self.weights))
        };
        Model::new(Substitution::table(self.size, score), self.gap)
    }

    /// The similarity of two words, where 1 is the most.
    pub fn similarity(&mut self, a: &[Symbol], b: &[Symbol]) -> f64 {
        let all_gaps = f64::from(self.gap) * (a.len() + b.len()) as f64;
        (all_gaps + self.align(a, b)) / self.best_self_score(a, b)
    }

    /// Given how fast the loss grows with the similarity of two words, passes that on to each
    /// substitution of their best alignment.
    pub fn add_slope(&mut self, a: &[Symbol], b: &[Symbol], slope: f64) {
        let slope = slope / self.best_self_score(a, b);
        self.align(a, b);

        let width = b.len() + 1;
        let mut i = a.len();
        let mut j = b.len();
        while i > 0 && j > 0 {
            let at = i * width + j;
            if self.matrix[at] == self.matrix[at - width] {
                i -= 1;
            } else if self.matrix[at] == self.matrix[at - 1] {
                j -= 1;
            } else {
                i -= 1;
                j -= 1;
                self.cells[usize::from(a[i]) * self.size + usize::from(b[j])].slope += slope;
            }
        }
    }

    /// How fast the loss grows with each weight, from all the slopes that were added.
    pub fn weight_slopes(&self) -> Amounts {
        let mut sums = [0.0; TERMS];
        for cell in &self.cells {
            let Some(contrast) = cell.contrast else { continue };
            for (sum, growth) in sums.iter_mut().zip(contrast.slopes(&self.weights)) {
                *sum -= cell.slope * growth;
            }
        }
        sums
    }

    fn best_self_score(&self, a: &[Symbol], b: &[Symbol]) -> f64 {
        f64::from(self.matched) * a.len().max(b.len()) as f64
    }

    /// Fills the matrix, and gives its last cell.
    fn align(&mut self, a: &[Symbol], b: &[Symbol]) -> f64 {
        let width = b.len() + 1;
        self.matrix.clear();
        self.matrix.resize((a.len() + 1) * width, 0.0);

        for (i, &row_symbol) in (1..).zip(a) {
            let row = &self.cells[usize::from(row_symbol) * self.size..];
            for (at, &symbol) in (i * width + 1..).zip(b) {
                let paired = self.matrix[at - width - 1] + row[usize::from(symbol)].gain;
                self.matrix[at] = paired.max(self.matrix[at - width]).max(self.matrix[at - 1]);
            }
        }
        self.matrix[a.len() * width + b.len()]
    }
}
