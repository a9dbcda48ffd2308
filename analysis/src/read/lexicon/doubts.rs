//! Says which of a layout's choices another reader might have made differently.

use super::{
    Notation,
    evidence::share,
    header::{IPA_NAMES, mentions_sounds},
    layout::{Layout, Sample},
};
use crate::input::column_name;
use paronym_core::wire::ReadOptions;

/// Each note names the flag that settles it. A column that the user chose gets none.
pub fn doubts(layout: &Layout, sample: &Sample, options: &ReadOptions) -> Vec<String> {
    let mut notes = Vec::new();
    if options.ipa_column.is_none() {
        notes.extend(about_sounds(layout, sample));
    }
    if options.frequency_column.is_none() {
        notes.extend(about_frequencies(layout, sample));
    }
    notes
}

fn about_sounds(layout: &Layout, sample: &Sample) -> Option<String> {
    let name = |at: usize| sample.header.as_ref().map_or("", |header| header.cell(at));
    // LingPy and CLDF have the same sounds twice, and the ready-made segments are the ones to read.
    if layout.ipa_is_last || ["tokens", "segments"].contains(&&*column_name(name(layout.ipa))) {
        return None;
    }
    let is_rival = |&at: &usize| {
        let evidence = &sample.evidence[at];
        let is_named = IPA_NAMES.contains(&&*column_name(name(at))) || mentions_sounds(name(at));
        let cells: Vec<&str> = sample.column(at).collect();
        let marks_stress = share(&cells, |cell| cell.starts_with('\'')) > 0.3;
        let shows_sounds = !layout.ipa_is_named && (evidence.is_transcribed() || marks_stress);
        at != layout.ipa
            && evidence.filled > 0
            && evidence.numbers < 0.5
            && (is_named || shows_sounds)
    };
    let chosen = layout.column(layout.ipa);
    if let Some(rival) = (0..sample.evidence.len()).find(is_rival) {
        let rival = layout.column(rival);
        return Some(format!(
            "the column of sounds is doubtful: {chosen} was read, but {rival} looks like transcriptions too; \
             to change that, name the column (--ipa-column)"
        ));
    }
    let is_plain =
        layout.sounds.notation == Notation::Ipa && sample.evidence[layout.ipa].phonetic == 0.0;
    let has_ipa_letters =
        sample.column(layout.ipa).any(|cell| cell.contains(['æ', 'œ', 'ø', 'θ', 'ð', 'β', 'χ']));
    (is_plain && !has_ipa_letters && !layout.ipa_is_named && !layout.sounds.segmented).then(|| {
        format!(
            "{chosen} is read as IPA, though it has only the letters of spellings, as in “{}”; if that is \
             wrong, name the column (--ipa-column)",
            layout.columns[layout.ipa].example
        )
    })
}

fn about_frequencies(layout: &Layout, sample: &Sample) -> Option<String> {
    let advice = "name the column of frequencies, or none (--frequency-column)";
    if let Some(&at) = layout.frequencies.first() {
        let column = layout.column(at);
        return sample.header.is_none().then(|| {
            format!("the numbers in {column} are read as frequencies; to change that, {advice}")
        });
    }
    // A first column of numbers is the rows' own, and LingPy's are ids.
    let is_id = |at: usize| {
        at == 0
            || sample
                .header
                .as_ref()
                .is_some_and(|header| column_name(header.cell(at)).ends_with("id"))
    };
    let is_unread = |&at: &usize| {
        sample.evidence[at].numbers > 0.8 && layout.columns[at].role.is_none() && !is_id(at)
    };
    let unread = (0..sample.evidence.len()).find(is_unread).filter(|_| !layout.ipa_is_last)?;
    Some(format!(
        "no frequencies were read, though {} has numbers; to use them, {advice}",
        layout.column(unread)
    ))
}
