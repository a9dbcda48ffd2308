//! Which column holds what, in a table with a column for each language or for each concept.

use super::{
    asides::{doubtful_note, keep_likely},
    header::holds_words,
    headings::{ABOUT_LANGUAGE, ASIDE, CONCEPT, LANGUAGE, LIKELY_CONCEPT},
    layout::Layout,
    options::{ComparativeOptions, RowKind, asked_or, listed_columns},
    repeats::{basic_meanings, distinct},
    wide_groups::{Group, gather},
};
use crate::{
    Error, Result,
    read::{columns::find_columns, lexicon::Evidence, row::Row},
};
use std::collections::HashSet;

/// The rows whose cells show what kind of column each is.
const EXAMINED_ROWS: usize = 300;

pub struct WideColumns {
    /// The column that names each row's concept, or its language.
    pub key: usize,
    /// The languages, or the concepts. Each has a column of words, and a name of its own.
    pub groups: Vec<Group>,
    /// The columns that are carried along.
    pub others: Vec<usize>,
}

impl WideColumns {
    /// Works them out from the header and the first rows, and adds what was assumed to `notes`.
    pub fn detect(
        layout: &Layout,
        options: &ComparativeOptions,
        notes: &mut Vec<String>,
    ) -> Result<Self> {
        let header = &layout.header;
        if header.line == 0 || options.header_line.is_none() && holds_words(header) {
            return Err(Error::input(
                "no row names the languages; put their names above their columns, or give the \
                 line that has them (--header-line)",
            ));
        }

        let rows = &layout.body[..layout.body.len().min(EXAMINED_ROWS)];
        let evidence: Vec<Evidence> =
            (0..header.cells.len()).map(|at| Evidence::of_column(rows, at)).collect();
        let key = key_column(layout, options, &evidence, notes)?;

        let listed = |list: &Option<String>| {
            list.as_deref().map(|list| listed_columns(list, header)).transpose()
        };
        let asked = listed(&options.word_columns)?;
        let aside = listed(&options.other_columns)?.unwrap_or_default();
        let is_wanted = |at: usize| at != key && !aside.contains(&at);
        let mut groups = match layout.rows {
            RowKind::Languages => {
                let wanted = (0..header.cells.len()).filter(|&at| is_wanted(at));
                wanted.map(|at| Group::alone(header, at)).collect()
            }
            _ => gather(header, is_wanted),
        };

        match &asked {
            Some(asked) => groups = asked_groups(groups, asked, header, key),
            None => {
                keep_likely(&mut groups, layout, &evidence);
                notes.extend(doubtful_note(&groups, layout, &evidence));
            }
        }
        name_apart(&mut groups, notes);

        let read: HashSet<usize> = groups.iter().flat_map(Group::columns).chain([key]).collect();
        let others: Vec<usize> = (0..header.cells.len()).filter(|at| !read.contains(at)).collect();
        if asked.is_none() {
            let is_used = |&at: &usize| evidence[at].filled > 0 || !header.cell(at).is_empty();
            let guessed = others.iter().copied().filter(|at| is_used(at) && !aside.contains(at));
            notes.extend(others_note(layout, &guessed.collect::<Vec<_>>()));
        }
        Ok(Self { key, groups, others })
    }
}

/// The column that names the rows.
fn key_column(
    layout: &Layout,
    options: &ComparativeOptions,
    evidence: &[Evidence],
    notes: &mut Vec<String>,
) -> Result<usize> {
    let header = &layout.header;
    let (asked, names, what) = match layout.rows {
        RowKind::Languages => (&options.language_column, LANGUAGE, "language"),
        _ => (&options.concept_column, CONCEPT, "concept"),
    };
    let names = names.listed();
    let named: Vec<usize> = find_columns(Some(header), &names).collect();
    let is_text = |at: &usize| evidence[*at].is_text();
    let likeliest_named = || named.iter().copied().find(is_text).or(named.first().copied());
    if let Some(key) = asked_or(asked.as_deref(), header, likeliest_named)? {
        return Ok(key);
    }

    let is_aside = |at: usize| ASIDE.has_word_of(header.cell(at));
    let likeness = |&at: &usize| {
        let meanings = basic_meanings(layout.body.iter().map(|row| row.cell(at)));
        let is_varied = 2 * distinct(layout.body, at) > layout.body.len();
        (meanings / 3, is_varied, LIKELY_CONCEPT.has(header.cell(at)), !is_aside(at))
    };
    let texts = (0..header.cells.len()).filter(is_text).take(12);
    let key = match layout.rows {
        RowKind::Languages => texts.min_by_key(|&at| ABOUT_LANGUAGE.has(header.cell(at))),
        _ => texts.min_by_key(|at| std::cmp::Reverse(likeness(at))),
    };
    let key = key.ok_or_else(|| Error::input("there are no words below the header"))?;
    notes.push(format!(
        "each row is read as a {what}, named in {}, which is not compared; to change that, name \
         the column (--{what}-column) or say what the rows stand for (--rows)",
        layout.named(&[key])
    ));
    Ok(key)
}

/// A group for each column that the user listed, with the columns that belong to it.
fn asked_groups(mut found: Vec<Group>, asked: &[usize], header: &Row, key: usize) -> Vec<Group> {
    let group_of = |&at: &usize| {
        let known = found.iter().position(|group| group.words() == Some(at));
        known.map_or_else(|| Group::alone(header, at), |known| found.remove(known))
    };
    let mut groups: Vec<Group> = asked.iter().map(group_of).collect();
    for group in groups.iter_mut().filter(|group| group.name.is_empty()) {
        group.name = format!("Column {}", group.words().unwrap_or(key) + 1);
    }
    groups
}

/// Numbers the groups that share a heading, so that two languages never become one.
fn name_apart(groups: &mut [Group], notes: &mut Vec<String>) {
    let mut taken: HashSet<String> = groups.iter().map(|group| group.name.clone()).collect();
    let mut seen = HashSet::new();
    for group in groups.iter_mut().filter(|group| !seen.insert(group.name.clone())) {
        let mut numbered = (2..).map(|number| format!("{} ({number})", group.name));
        let name = numbered.find(|name| taken.insert(name.clone())).unwrap_or_default();
        notes.push(format!(
            "several columns are headed “{:.40}”, so a later one is called “{name:.50}”",
            group.name
        ));
        group.name = name;
    }
}

fn others_note(layout: &Layout, others: &[usize]) -> Option<String> {
    let what = if layout.rows == RowKind::Languages { "concepts" } else { "languages" };
    (!others.is_empty()).then(|| {
        format!(
            "kept beside the words, but not taken for {what}: {}; to change that, list the \
             columns of {what} (--word-columns)",
            layout.named(others)
        )
    })
}
