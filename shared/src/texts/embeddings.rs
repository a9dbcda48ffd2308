//! Dense vectors that the user brings, one for each line.

use super::scores::cosine;
use crate::Error;

/// Rows of finite numbers. Each is scaled by a power of two to a length near 1. That keeps its
/// direction, and 32-bit arithmetic on it cannot overflow.
#[derive(Clone, Debug)]
pub struct Embeddings {
    values: Vec<f32>,
    dimensions: usize,
    squared_norms: Vec<f64>,
}

impl Embeddings {
    /// Takes rows of `dimensions` values, one after another. Every value must be finite.
    pub fn new(mut values: Vec<f32>, dimensions: usize) -> Result<Self, Error> {
        check_values(&values, dimensions)?;
        let squared_norms = values.chunks_exact_mut(dimensions).map(scale).collect();
        Ok(Self { values, dimensions, squared_norms })
    }

    /// Whether these values would do as the vectors of so many lines. Nothing is copied.
    pub fn check(values: &[f32], dimensions: usize, lines: usize) -> Result<(), Error> {
        check_values(values, dimensions)?;
        check_one_row_a_line(values.len() / dimensions, lines)
    }

    /// How many rows there are.
    pub fn count(&self) -> usize {
        self.squared_norms.len()
    }

    /// How many values a row has.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// These rows, one after another.
    #[inline]
    pub fn rows(&self, rows: std::ops::Range<usize>) -> &[f32] {
        &self.values[rows.start * self.dimensions..rows.end * self.dimensions]
    }

    /// The square of a row's length, after scaling.
    #[inline]
    pub fn squared_norm(&self, row: usize) -> f64 {
        self.squared_norms[row]
    }

    /// The cosine of two rows; 0 if either is all zeros.
    #[inline]
    pub fn cosine(&self, [a, b]: [usize; 2]) -> f64 {
        let product = dot(self.rows(a..a + 1), self.rows(b..b + 1));
        cosine(product, [self.squared_norms[a], self.squared_norms[b]])
    }
}

fn check_values(values: &[f32], dimensions: usize) -> Result<(), Error> {
    if dimensions == 0 {
        return Err(Error("the vectors have no columns".into()));
    }
    if !values.len().is_multiple_of(dimensions) {
        return Err(Error(format!("{} values do not make rows of {dimensions}", values.len())));
    }
    if let Some(at) = values.iter().position(|value| !value.is_finite()) {
        let value = values[at];
        let row = at / dimensions + 1;
        let column = at % dimensions + 1;
        return Err(Error(format!(
            "the vectors hold {value} in row {row}, column {column} (counting from 1); \
                 every value must be finite"
        )));
    }
    Ok(())
}

pub(super) fn check_one_row_a_line(rows: usize, lines: usize) -> Result<(), Error> {
    if rows == lines {
        return Ok(());
    }
    Err(Error(format!(
        "the vectors have {rows} rows, but the texts have {lines} lines; give one row for each line"
    )))
}

/// Scales a row by a power of two to a length near 1, and returns its new squared length.
fn scale(row: &mut [f32]) -> f64 {
    const EXPONENT: u64 = 0x7ff << 52;

    let length = dot(row, row).sqrt();
    let power_of_two = f64::from_bits(length.to_bits() & EXPONENT);
    if power_of_two > 0.0 {
        for value in row.iter_mut() {
            *value = (f64::from(*value) / power_of_two) as f32;
        }
    }
    dot(row, row)
}

/// The dot product. Each product is exact and the order of the sums is fixed, so every machine gets
/// the same bits.
#[inline]
fn dot(a: &[f32], b: &[f32]) -> f64 {
    let (a, a_rest) = a.as_chunks::<8>();
    let (b, b_rest) = b.as_chunks::<8>();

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
