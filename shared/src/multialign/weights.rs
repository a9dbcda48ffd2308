//! The weight of each term, fitted to experts' multiple alignments.

use super::terms::{SECTIONS, TERMS};
use std::{fmt, sync::LazyLock};

/// The file holds whole numbers: the weights times this.
const SCALE: f32 = 1000.0;

/// The weights that the example `fit_cognate` wrote.
pub static FITTED: LazyLock<Weights> =
    LazyLock::new(|| Weights::parse(include_str!("weights.txt")));

/// What one unit of each term gains.
#[derive(Clone, Debug, PartialEq)]
pub struct Weights(pub [f32; TERMS]);

impl Weights {
    /// From the text that `Display` writes. A test holds the committed file to that layout.
    fn parse(text: &str) -> Self {
        let cells =
            text.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace);
        let mut numbers = cells.filter_map(|cell| cell.parse::<i32>().ok());
        Self(std::array::from_fn(|_| numbers.next().unwrap_or(0) as f32 / SCALE))
    }
}

impl fmt::Display for Weights {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (start, name)) in SECTIONS.into_iter().enumerate() {
            let end = SECTIONS.get(index + 1).map_or(TERMS, |&(next, _)| next);
            let whole = |weight: &f32| ((weight * SCALE).round() as i32).to_string();
            let cells: Vec<String> = self.0[start..end].iter().map(whole).collect();
            writeln!(formatter, "# {name}\n{}", cells.join(" "))?;
        }
        Ok(())
    }
}

#[test]
fn the_fitted_file_has_the_layout_of_the_terms() {
    assert!(include_str!("weights.txt").ends_with(&FITTED.to_string()));
}
