use super::{grid, visible};
use crate::{
    Comparison,
    align::{Path, Step},
    export::csv_line,
};
use std::collections::HashSet;

/// The best score of each cell, with `a` down the side and `b` along the top.
pub fn matrix_csv(comparison: &Comparison) -> String {
    let value =
        |i, j| comparison.matrix.value(i, j).map_or(String::new(), |value| value.to_string());
    labelled(comparison, str::to_owned, value).iter().map(|row| csv_line(row)).collect()
}

/// Each cell's score after arrows to the cells that it comes from. The path is in brackets, and
/// `×` marks a cell where a boundary forbids a step.
pub fn matrix_text(comparison: &Comparison, path: &Path) -> String {
    let matrix = &comparison.matrix;
    let on_path: HashSet<[usize; 2]> =
        path.arrivals().map(|(_, cell)| cell).chain([path.start]).collect();
    let cell = |i, j| {
        let is_barred = Step::ALL.iter().any(|&step| matrix.is_forbidden(step, i, j));
        let arrows = matrix.predecessors(i, j).map(|step| ['↖', '←', '↑'][step as usize]);
        let marks: String = is_barred.then_some('×').into_iter().chain(arrows).collect();
        let value = matrix.value(i, j).map_or(String::new(), |value| value.to_string());
        if on_path.contains(&[i, j]) {
            format!("[{marks}{value}]")
        } else {
            format!("{marks}{value} ")
        }
    };
    grid(&labelled(comparison, |segment| visible(segment) + " ", cell), true)
}

/// A header of the segments of `b`, then a row for the empty prefix and for each segment of `a`.
fn labelled(
    Comparison { a, b, .. }: &Comparison,
    label: fn(&str) -> String,
    cell: impl Fn(usize, usize) -> String,
) -> Vec<Vec<String>> {
    let labels = |word: &[String]| {
        [String::new()].into_iter().chain(word.iter().map(|s| label(s))).collect::<Vec<_>>()
    };
    let header = [String::new()].into_iter().chain(labels(b)).collect();
    let row = |(i, label)| [label].into_iter().chain((0..=b.len()).map(|j| cell(i, j))).collect();
    [header].into_iter().chain(labels(a).into_iter().enumerate().map(row)).collect()
}
