//! Rows of matrices as plain slices, over which loops compile to vector instructions.

/// A matrix stored by rows.
pub type Matrix = ndarray::Array2<f32>;

const BY_ROWS: &str = "the network's matrices are stored by rows";

/// All the numbers, row after row.
pub fn values(matrix: &Matrix) -> &[f32] {
    matrix.as_slice().expect(BY_ROWS)
}

/// All the numbers, to be changed.
pub fn values_mut(matrix: &mut Matrix) -> &mut [f32] {
    matrix.as_slice_mut().expect(BY_ROWS)
}

/// One row.
pub fn row(matrix: &Matrix, at: usize) -> &[f32] {
    let width = matrix.ncols();
    &values(matrix)[at * width..][..width]
}

/// One row, to be changed.
pub fn row_mut(matrix: &mut Matrix, at: usize) -> &mut [f32] {
    let width = matrix.ncols();
    &mut values_mut(matrix)[at * width..][..width]
}

/// Adds a multiple of one row to another.
pub fn add_scaled(sum: &mut [f32], scale: f32, other: &[f32]) {
    sum.iter_mut().zip(other).for_each(|(sum, other)| *sum += scale * other);
}

/// The dot product of two rows.
pub fn dot(a: &[f32], b: &[f32]) -> f32 {
    ndarray::aview1(a).dot(&ndarray::aview1(b))
}
