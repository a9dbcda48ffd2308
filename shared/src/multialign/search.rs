//! Builds an alignment along the guide tree, and then improves it.

use super::{evidence::Evidence, guide, layout::Layout, pairs::Pairs, weights::Weights};
use crate::{
    Error,
    align::{Matrix, Mode, TieOrder},
};

/// The most times that every branch is taken out and put back. Two or three nearly always do.
const ROUNDS: usize = 6;
/// A branch that has more pairs with the other words stays as it is, which bounds the time.
const MOST_PAIRS: usize = 4000;

/// The most columns that words may need, if the longest has so many segments. It bounds the memory.
pub fn most_columns(longest: usize) -> usize {
    256 + 3 * longest
}

/// The alignment with the highest sum of gains that the search finds, for two words or more.
pub fn best_layout(pairs: &Pairs, weights: &Weights) -> Result<Layout, Error> {
    if pairs.word_count() == 2 {
        let matrix = Matrix::new(pairs.steps([0, 1]), Mode::Global);
        let path = matrix.alignments(TieOrder::default()).next().unwrap_or_default();
        return Ok(Layout::of_path(&path.steps));
    }

    let evidence = Evidence::new(pairs, weights);
    let joins = guide::joins(pairs);
    let mut layout = Layout::unaligned(pairs.places.iter().map(|places| places.len() - 1));
    let most = most_columns(layout.width());
    for [upper, lower] in &joins {
        layout.join([upper, lower], &evidence);
        check_width(&layout, most)?;
    }

    let splits = splits(&joins, pairs.word_count());
    for _ in 0..ROUNDS {
        let mut has_improved = false;
        for [rest, branch] in &splits {
            has_improved |= layout.rejoin([rest, branch], &evidence);
            check_width(&layout, most)?;
        }
        if !has_improved {
            break;
        }
    }
    Ok(layout)
}

/// Each branch of the tree from the top down, after the words that are not on it.
pub fn splits(joins: &[guide::Join], count: usize) -> Vec<[Vec<usize>; 2]> {
    let split = |branch: &Vec<usize>| {
        let mut is_on_it = vec![false; count];
        for &word in branch {
            is_on_it[word] = true;
        }
        [(0..count).filter(|&word| !is_on_it[word]).collect(), branch.clone()]
    };
    // The two branches at the top part the words in the same way.
    let branches = joins.iter().flatten().rev().skip(1);
    branches
        .filter(|branch| branch.len() * (count - branch.len()) <= MOST_PAIRS)
        .map(split)
        .collect()
}

fn check_width(layout: &Layout, most: usize) -> Result<(), Error> {
    if layout.width() > most {
        return Err(Error(format!(
            "the words are so unlike that they need more than {most} columns; give related words"
        )));
    }
    Ok(())
}
