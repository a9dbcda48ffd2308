//! Which column holds what, in a table with a row for each word.

use super::{
    headings::{ALIGNMENT, CONCEPT, FORM, ID, LANGUAGE, LIKELY_CONCEPT, Names, SEGMENTS, SET},
    layout::Layout,
    options::{ComparativeOptions, asked_or},
    repeats::language_and_concept,
};
use crate::{
    Error, Result,
    read::{
        columns::find_columns,
        lexicon::{Evidence, find_ipa_column},
    },
};

pub struct LongColumns {
    pub language: usize,
    pub concept: usize,
    /// At least one of this and `segments` is there.
    pub form: Option<usize>,
    pub segments: Option<usize>,
    pub id: Option<usize>,
    pub set: Option<usize>,
    /// The columns that are carried along, with that of the sets.
    pub others: Vec<usize>,
}

impl LongColumns {
    /// Works them out from the header and the first rows, and adds what was assumed to `notes`.
    pub fn detect(
        layout: &Layout,
        options: &ComparativeOptions,
        notes: &mut Vec<String>,
    ) -> Result<Self> {
        let header = &layout.header;
        let (language, concept) = language_and_concept_columns(layout, options, notes)?;
        let is_free = |at: &usize| ![language, concept].contains(at);
        let named = |names: Names| first_named(layout, names, is_free);

        // A user who names the transcriptions wants those read, and not the segments beside them.
        let segments = asked_or(options.segments_column.as_deref(), header, || {
            let is_asked = options.ipa_column.as_deref().is_some_and(|name| name != "none");
            named(SEGMENTS).filter(|_| !is_asked)
        })?;
        let mut form = asked_or(options.ipa_column.as_deref(), header, || {
            let of_sounds = find_ipa_column(header).filter(|&at| !SEGMENTS.has(header.cell(at)));
            of_sounds.filter(|at| is_free(at) && is_filled(layout, *at)).or(named(FORM))
        })?;
        let id = asked_or(options.id_column.as_deref(), header, || named(ID))?;
        let set = asked_or(options.set_column.as_deref(), header, || named(SET))?;

        let segments = segments.or_else(|| named(ALIGNMENT).filter(|_| form.is_none()));
        if segments.is_none() && (form.is_none() || options.ipa_column.is_none()) {
            let is_left = |at: &usize| is_free(at) && ![id, set].contains(&Some(*at));
            form = Some(likeliest_form(layout, form, is_left, notes)?);
        }

        let is_other = |at: &usize| is_free(at) && ![form, segments, id].contains(&Some(*at));
        let others = (0..header.cells.len()).filter(is_other).collect();
        Ok(Self { language, concept, form, segments, id, set, others })
    }
}

fn is_filled(layout: &Layout, column: usize) -> bool {
    layout.body.iter().any(|row| !row.cell(column).is_empty())
}

/// The first column with one of these names. One that has cells goes before one that has none.
fn first_named(layout: &Layout, names: Names, is_free: impl Fn(&usize) -> bool) -> Option<usize> {
    let names = names.listed();
    let columns: Vec<usize> = find_columns(Some(&layout.header), &names).filter(is_free).collect();
    columns.iter().find(|&&at| is_filled(layout, at)).or(columns.first()).copied()
}

fn language_and_concept_columns(
    layout: &Layout,
    options: &ComparativeOptions,
    notes: &mut Vec<String>,
) -> Result<(usize, usize)> {
    let header = &layout.header;
    let named = |names| first_named(layout, names, |_| true);
    let language = asked_or(options.language_column.as_deref(), header, || named(LANGUAGE))?;
    let concept = asked_or(options.concept_column.as_deref(), header, || named(CONCEPT))?;
    if let Some((language, concept)) = language.zip(concept) {
        if language == concept {
            return Err(Error::usage("the languages and the concepts need a column each"));
        }
        return Ok((language, concept));
    }

    let by_name = || language.zip(named(LIKELY_CONCEPT).filter(|&at| !FORM.has(header.cell(at))));
    let Some((language, concept)) =
        language_and_concept(layout.body, language, concept).or_else(by_name)
    else {
        return Err(Error::input(format!(
            "a row for each word needs a column of languages and one of concepts; name them \
             (--language-column, --concept-column), or say what the rows stand for (--rows). The \
             columns are {}",
            layout.named(&Vec::from_iter(0..header.cells.len().min(40)))
        )));
    };
    notes.push(format!(
        "each row is read as a word, with its language in {} and its concept in {}; to change \
         that, name the columns (--language-column, --concept-column) or say what the rows stand \
         for (--rows)",
        layout.named(&[language]),
        layout.named(&[concept]),
    ));
    Ok((language, concept))
}

/// The column that is most like transcriptions. One that is `named` as words gives way only to
/// IPA, and only if it may hold spellings.
fn likeliest_form(
    layout: &Layout,
    named: Option<usize>,
    is_left: impl Fn(&usize) -> bool,
    notes: &mut Vec<String>,
) -> Result<usize> {
    let columns = (0..layout.header.cells.len()).rev().filter(is_left);
    let likeliest = columns
        .map(|at| (at, Evidence::of_column(layout.body, at)))
        .filter(|(_, evidence)| evidence.is_text())
        .max_by(|(_, a), (_, b)| a.likelihood().total_cmp(&b.likelihood()));

    if let Some(named) = named {
        let own = Evidence::of_column(layout.body, named);
        let is_better = |(_, other): (usize, Evidence)| {
            other.phonetic > own.phonetic + 0.25
                && other.clean > 0.8
                && 2 * other.filled > own.filled
        };
        if find_ipa_column(&layout.header) == Some(named) || !likeliest.is_some_and(is_better) {
            return Ok(named);
        }
    }

    let (at, _) = likeliest
        .ok_or_else(|| Error::input("no column seems to hold the words; name it (--ipa-column)"))?;

    notes.push(format!(
        "the words are read from {}; to change that, name the column (--ipa-column)",
        layout.named(&[at])
    ));
    Ok(at)
}
