//! An alignment as a list of edits, each a run of columns that do the same.

use paronym_core::{
    align::Path,
    distance::{Operation, TextPair, TextUnits, operations},
    wire::Edit,
};

/// The first `most` edits.
pub fn first_edits(pair: &TextPair, path: &Path, units: TextUnits, most: usize) -> Vec<Edit> {
    let joint = if units == TextUnits::Chars { "" } else { " " };
    let mut edits: Vec<Edit> = Vec::new();
    let mut start = [0, 0];
    let mut previous = Operation::Match;

    for (operation, column) in operations(pair.a(), pair.b(), path).zip(pair.columns(path)) {
        let is_edit = operation != Operation::Match;
        if is_edit && operation != previous {
            if edits.len() == most {
                break;
            }
            edits.push(Edit { operation, start, length: 0, a: String::new(), b: String::new() });
        }
        if let Some(edit) = edits.last_mut().filter(|_| is_edit) {
            extend(edit, column, joint);
        }
        for (position, unit) in start.iter_mut().zip(column) {
            *position += usize::from(unit.is_some());
        }
        previous = operation;
    }
    edits
}

fn extend(edit: &mut Edit, column: [Option<&str>; 2], joint: &str) {
    let joint = if edit.length == 0 { "" } else { joint };
    for (text, unit) in [&mut edit.a, &mut edit.b].into_iter().zip(column) {
        if let Some(unit) = unit {
            text.push_str(joint);
            text.push_str(unit);
        }
    }
    edit.length += 1;
}
