//! The heaviest alignment of two texts, with the lines that it pairs.

use super::{Collection, Method, TextScores, Weight};
use serde::{Deserialize, Serialize};
use std::{convert::Infallible, ops::Range};

/// The most moves that are kept at once. Past this, rows are computed twice to save memory.
const HELD_MOVES: usize = 1 << 22;

/// Two aligned lines.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct LinePair {
    /// Where each stands in its text, from 0, counting any dropped lines.
    pub positions: [u32; 2],
    /// How alike they are: above 0, and at most 1.
    pub weight: f64,
}

/// Which lines of two texts go together, and how similar that makes the texts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct TextAlignment {
    /// The similarity of the two texts.
    pub scores: TextScores,
    /// The paired lines, in order. Every other line faces a gap.
    pub lines: Vec<LinePair>,
}

/// The best last step into a cell. Rows are lines of the second text, and columns of the first.
#[derive(Clone, Copy)]
enum Move {
    Pair,
    SkipSecond,
    SkipFirst,
}

impl Collection {
    /// The heaviest alignment of two texts. Among ties, the traceback starts at the end and prefers
    /// to pair two lines, then to skip a line of the second text.
    pub fn align(&self, texts: [usize; 2], method: &Method) -> TextAlignment {
        let Ok(alignment) = self.align_by(texts, method, |line, weights| {
            for (weight, first) in weights.iter_mut().zip(self.lines(texts[0])) {
                *weight = method.weight(self.cosine([first, line]));
            }
            Ok::<(), Infallible>(())
        });
        alignment
    }

    /// [`Self::align`] for a caller with a quicker way to the same weights. `weigh` is given a line
    /// of the second text, and a zero to overwrite for each line of the first.
    ///
    /// Long texts go in bands of rows, of which only the first row of totals is kept, and a band is
    /// computed again when the traceback reaches it. Memory grows as `columns × √rows`.
    pub fn align_by<E>(
        &self,
        texts: [usize; 2],
        method: &Method,
        mut weigh: impl FnMut(usize, &mut [Weight]) -> Result<(), E>,
    ) -> Result<TextAlignment, E> {
        let [first, second] = texts.map(|text| self.lines(text));
        let columns = first.len();
        let rows = second.len();
        if columns == 0 || rows == 0 {
            return Ok(TextAlignment { scores: TextScores::default(), lines: Vec::new() });
        }

        let band = (HELD_MOVES / columns).max(3 * rows.isqrt()).min(rows);
        let mut weights = vec![Weight::ZERO; columns];
        let mut moves = vec![Move::Pair; band * columns];
        let mut fill = |rows: Range<usize>, totals: &mut [u64], moves: &mut [Move]| {
            for (row, moves) in rows.zip(moves.chunks_exact_mut(columns)) {
                weights.fill(Weight::ZERO);
                weigh(second.start + row, &mut weights)?;
                advance(totals, &weights, moves);
            }
            Ok::<(), E>(())
        };

        // Go down the matrix, keeping the totals above each band.
        let mut band_totals = vec![vec![0; columns]];
        for end in (band..rows).step_by(band) {
            let mut totals = band_totals[band_totals.len() - 1].clone();
            fill(end - band..end, &mut totals, &mut moves)?;
            band_totals.push(totals);
        }

        // Trace back from the end, filling in the moves of one band at a time.
        let mut row = rows;
        let mut column = columns;
        let mut steps = 0;
        let mut lines = Vec::new();
        while let Some(mut totals) = band_totals.pop().filter(|_| column > 0) {
            let top = band_totals.len() * band;
            fill(top..row, &mut totals, &mut moves)?;
            while row > top && column > 0 {
                match moves[(row - 1 - top) * columns + column - 1] {
                    Move::SkipSecond => row -= 1,
                    Move::SkipFirst => column -= 1,
                    Move::Pair => {
                        row -= 1;
                        column -= 1;

                        let pair = [first.start + column, second.start + row];
                        let weight = method.weight(self.cosine(pair));
                        steps += weight.steps();
                        let positions = pair.map(|line| self.position(line));
                        lines.push(LinePair { positions, weight: weight.value() });
                    }
                }
            }
        }

        lines.reverse();
        Ok(TextAlignment { scores: TextScores::new(steps, [columns, rows]), lines })
    }
}

/// Turns one row of totals into the next, and notes the move into each cell.
#[inline]
fn advance(totals: &mut [u64], weights: &[Weight], moves: &mut [Move]) {
    let mut diagonal = 0;
    let mut left = 0;
    for ((total, &weight), chosen) in totals.iter_mut().zip(weights).zip(moves) {
        let above = *total;
        let paired = diagonal + weight.steps();
        *total = paired.max(above).max(left);
        *chosen = if weight != Weight::ZERO && paired == *total {
            Move::Pair
        } else if above == *total {
            Move::SkipSecond
        } else {
            Move::SkipFirst
        };

        diagonal = above;
        left = *total;
    }
}
