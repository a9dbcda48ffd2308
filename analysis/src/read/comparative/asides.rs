//! Tells the columns of languages from those of numbers, glosses and notes.

use super::{
    headings::{ABOUT_LANGUAGE, ASIDE, GLOSS_LANGUAGE},
    layout::Layout,
    options::RowKind,
    wide_groups::Group,
};
use crate::read::{lexicon::Evidence, spreadsheet::is_date};
use std::collections::HashSet;

/// Keeps the groups that seem to hold words.
pub fn keep_likely(groups: &mut Vec<Group>, layout: &Layout, evidence: &[Evidence]) {
    groups.retain(|group| {
        let Some(at) = group.words().filter(|&at| evidence[at].is_text()) else { return false };
        let is_aside = match layout.rows {
            RowKind::Languages => ABOUT_LANGUAGE.has(&group.name),
            _ => names_an_aside(&group.name, &evidence[at]) || is_unlike_words(layout, at),
        };
        !group.name.is_empty() && !is_aside
    });

    // Glosses in spelling stand before the first transcriptions.
    let phonetic = |group: &Group| group.words().map_or(0.0, |at| evidence[at].phonetic);
    let is_gloss = |group: &&Group| GLOSS_LANGUAGE.has(&group.name) && phonetic(group) == 0.0;
    let glosses = groups.iter().take_while(is_gloss).count();
    let transcribed = groups.iter().filter(|group| phonetic(group) > 0.15).count();
    if layout.body.len() > 4 && transcribed > 1 && 2 * transcribed >= groups.len() - glosses {
        groups.drain(..glosses);
    }
}

/// A note of the languages that show no sign of IPA, in a table where the others show much.
pub fn doubtful_note(groups: &[Group], layout: &Layout, evidence: &[Evidence]) -> Option<String> {
    let columns = || groups.iter().filter_map(Group::words);
    let transcribed = columns().filter(|&at| evidence[at].phonetic > 0.3).count();
    let is_plain = |&at: &usize| evidence[at].phonetic == 0.0 && evidence[at].filled > 4;
    let plain: Vec<usize> = columns().filter(is_plain).collect();

    let is_odd = layout.rows == RowKind::Concepts && (1..=transcribed).contains(&plain.len());
    is_odd.then(|| {
        format!(
            "compared as languages, though with no letter that only IPA has: {}; to leave a column \
             out, list it (--other-columns)",
            layout.named(&plain)
        )
    })
}

/// Whether a heading is like `Notes` or `French gloss`. A language may be `Mansi (source B)`.
fn names_an_aside(heading: &str, evidence: &Evidence) -> bool {
    ASIDE.has(heading) || ASIDE.has_word_of(heading) && evidence.phonetic < 0.15
}

/// Whether a column has dates, sentences, or a few labels over and over, as parts of speech are.
fn is_unlike_words(layout: &Layout, column: usize) -> bool {
    let cells = layout.body.iter().map(|row| row.cell(column));
    let cells: Vec<&str> = cells.filter(|cell| cell.contains(char::is_alphabetic)).collect();
    let different = cells.iter().collect::<HashSet<_>>().len();

    let is_sentence = |cell: &str| {
        let first_form = cell.split([',', ';', '/', '(', '[', '~']).next().unwrap_or(cell);
        first_form.split(' ').filter(|word| word.len() > 3 && word.is_ascii()).count() > 2
    };
    let sentences = cells.iter().filter(|cell| is_sentence(cell)).count();
    let dates = layout.body.iter().filter(|row| is_date(row.cell(column))).count();
    2 * dates > layout.body.len()
        || cells.len() >= 8 && 3 * different <= cells.len()
        || 2 * sentences > cells.len()
}
