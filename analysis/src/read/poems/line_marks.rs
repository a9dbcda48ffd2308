//! Verse that is run together, with a mark between its lines: `the river runs / under the hill`.

use super::anthology::Anthology;

const MARKS: [&str; 3] = [" / ", " // ", " | "];

pub fn has_marks(text: &str) -> bool {
    MARKS.iter().any(|mark| text.contains(mark))
}

/// The lines of a whole text that are not blank. Only one with no line breaks is cut at its marks:
/// in any other they show a pause.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    let is_run_together = is_run_together(text);
    let mut rest = Some(text);
    let lines = std::iter::from_fn(move || {
        let text = rest?;
        let end =
            if is_run_together { first_mark(text) } else { text.find('\n').map(|at| (at, 1)) };
        rest = end.map(|(at, length)| &text[at + length..]);
        Some(end.map_or(text, |(at, _)| &text[..at]))
    });
    lines.map(str::trim).filter(|line| !line.is_empty())
}

/// Whether a whole text stands on one line, with marks in it.
pub fn is_run_together(text: &str) -> bool {
    !text.trim().contains('\n') && has_marks(text)
}

/// Where the first mark starts, and its length.
fn first_mark(text: &str) -> Option<(usize, usize)> {
    text.match_indices(' ').find_map(|(at, _)| {
        let mark = MARKS.iter().find(|&mark| text[at..].starts_with(mark))?;
        Some((at, mark.len()))
    })
}

/// A warning if what was read as one line seems to be several.
pub fn uncut_warning(anthology: &Anthology) -> Option<String> {
    let (id, _) = anthology.texts.iter().find(|(_, lines)| {
        let has_several = |text: &str| has_marks(text) || text.contains('\n');
        !lines.is_empty() && lines.iter().all(|line| has_several(&line.text))
    })?;
    Some(format!(
        "each row of “{id:.60}” is compared as one line, though it has marks or breaks in it; if \
         these part lines, give each line a row, or give each text one and say that no column \
         orders them (--pos-column none)"
    ))
}
