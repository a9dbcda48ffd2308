//! Builds an alignment along the guide tree, and then improves it.

use super::{evidence::Evidence, guide, layout::Layout};

/// The most times that every branch is taken out and put back. Two or three nearly always do.
const ROUNDS: usize = 8;

/// The alignment with the highest sum of gains that the search finds.
pub fn best_layout(evidence: &Evidence) -> Layout {
    let joins = guide::joins(evidence);
    let mut layout = Layout::new(&evidence.lengths);
    for [upper, lower] in &joins {
        layout.join([upper, lower], evidence);
    }

    let words = 0..evidence.lengths.len();
    for _ in 0..ROUNDS {
        let mut has_improved = false;
        for branch in joins.iter().flatten().rev() {
            let rest: Vec<usize> = words.clone().filter(|word| !branch.contains(word)).collect();
            has_improved |= layout.rejoin([&rest, branch], evidence);
        }
        if !has_improved {
            break;
        }
    }
    layout
}
