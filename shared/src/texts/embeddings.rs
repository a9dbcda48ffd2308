//! Dense vectors that the user brings, one for each line.

use super::scores::cosine;
use crate::Error;

/// Rows of finite numbers. Each is scaled by a power of two to a length near 1, which keeps its
/// direction and leaves 32-bit arithmetic on it no way to overflow.
#[derive(Clone, Debug)]
pub struct Embeddings {
    values: Vec<f32>,
    dimensions: usize,
    squared_norms: Vec<f64>,
}

impl Embeddings {
    /// From rows of `dimensions` values, one after another.
    pub fn new(mut values: Vec<f32>, dimensions: usize) -> Result<Self, Error> {
        if dimensions == 0 {
            return Err(Error("the vectors have no columns".into()));
        }
        if !values.len().is_multiple_of(dimensions) {
            return Err(Error(format!("{} values do not make rows of {dimensions}", values.len())));
        }
        if let Some(at) = values.iter().position(|value| !value.is_finite()) {
            let (value, row, column) = (values[at], at / dimensions + 1, at % dimensions + 1);
            return Err(Error(format!(
                "the vectors hold {value} in row {row}, column {column} (counting from 1); every value must be finite"
            )));
        }
        let scale = |row: &mut [f32]| {
            const EXPONENT: u64 = 0x7ff << 52;
            let power = f64::from_bits(dot(row, row).sqrt().to_bits() & EXPONENT);
            if power > 0.0 {
                row.iter_mut().for_each(|value| *value = (f64::from(*value) / power) as f32);
            }
            dot(row, row)
        };
        let squared_norms = values.chunks_exact_mut(dimensions).map(scale).collect();
        Ok(Self { values, dimensions, squared_norms })
    }

    /// How many rows there are.
    pub fn count(&self) -> usize {
        self.squared_norms.len()
    }

    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// These rows, one after another.
    #[inline]
    pub fn rows(&self, rows: std::ops::Range<usize>) -> &[f32] {
        &self.values[rows.start * self.dimensions..rows.end * self.dimensions]
    }

    #[inline]
    pub fn squared_norm(&self, row: usize) -> f64 {
        self.squared_norms[row]
    }

    #[inline]
    pub fn cosine(&self, [a, b]: [usize; 2]) -> f64 {
        cosine(
            dot(self.rows(a..a + 1), self.rows(b..b + 1)),
            [self.squared_norms[a], self.squared_norms[b]],
        )
    }
}

/// The products are exact and the order of the sums is fixed, so every machine gets the same bits.
#[inline]
fn dot(a: &[f32], b: &[f32]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    let mut add = |a: &[f32], b: &[f32]| {
        for ((sum, &x), &y) in sums.iter_mut().zip(a).zip(b) {
            *sum += f64::from(x) * f64::from(y);
        }
    };
    a.iter().zip(b).for_each(|(a, b)| add(a, b));
    add(a_rest, b_rest);
    sums.iter().sum()
}
