//! Pronouncing dictionaries, whose lines are a word and its sounds with any white space between.
//! Their authors mix tabs and spaces, so such lines are cut by what they hold.

use super::{
    evidence::{has_spaced_sounds, is_transcribed, most_sounds_in_a_token},
    glossary,
    header::IPA_NAMES,
    homographs::rejoin_number,
    notation::is_arpabet,
    wide_gaps,
};
use crate::read::{
    columns::column_name,
    numbers::is_number,
    row::{MOST_COLUMNS, Row},
    table::Table,
};
use paronym_core::ipa;
use std::borrow::Cow;

/// Cuts the rows of a table again, where its delimiter alone does not give a word and its sounds.
pub fn recut(table: &mut Table) {
    if table.is_spaced() && is_list_of_transcriptions(table) {
        return table.keep_lines_whole();
    }
    if table.is_spaced() && has_spaced_header(table) {
        table.recut(cut_at_every_space);
        return table.allow_for_row_numbers();
    }
    if table.is_spaced() {
        wide_gaps::keep_phrases_whole(table);
        table.recut(rejoin_number);
    }
    if table.is_spaced() && mostly(table, repeats_the_word) {
        table.recut(drop_output_symbol);
        let note = "the word in brackets after each word is HTK's output symbol, and is not read";
        table.warnings.push(note.into());
    } else {
        glossary::recut(table);
    }

    if mostly(table, has_a_cell_for_each_sound) {
        table.recut(join_sounds);
        let note = "the cells after each word are one sound each, and are read together";
        table.warnings.push(note.into());
    }

    if !table.is_spaced() && table.delimiter().as_deref() != Some("tab") {
        return;
    }
    if mostly(table, has_sounds_before_a_number) {
        table.recut(cut_off_word);
    }
    table.recut(cut_spaced_line);

    if mostly(table, |row| without_probabilities(row).is_some()) {
        table.recut(drop_probabilities);
        table.warnings.push(
            "the number after each word is taken for a probability, as Kaldi writes it, and is not \
             read; to cut the lines at one mark alone, name it (--delimiter)"
                .into(),
        );
    } else {
        table.recut(drop_leading_fractions);
    }

    if table.is_spaced() && ends_in_counts(table) {
        table.recut(cut_off_count);
    }
}

/// Whether at least four fifths of the first rows pass a test.
fn mostly(table: &Table, holds: impl Fn(&Row) -> bool) -> bool {
    table.share_of_rows(holds) >= 0.8
}

/// Whether what looks like a column of words is only the first segment of each line.
fn is_list_of_transcriptions(table: &Table) -> bool {
    let starts_with_a_sound = |row: Row| {
        let first = row.cell(0);
        let is_segment =
            first.len() < 20 && ipa::segment(first, &Default::default()).into_first().len() == 1;
        let is_ipa = is_segment && first.chars().all(|c| c < '\u{2e80}');
        is_ipa || is_arpabet(&format!("{first} {}", row.cell(1)))
    };

    let mut below_first = table.rows().skip(1).take(1000).peekable();
    below_first.peek().is_some() && below_first.all(starts_with_a_sound)
}

/// Whether it is a table as R writes one: `word ipa frequency`, and as many cells in each row,
/// or one more for its number.
fn has_spaced_header(table: &Table) -> bool {
    let Some(header) = table.sample().next() else { return false };
    let width = tokens(&header).count();
    let names_sounds = tokens(&header).any(|name| IPA_NAMES.contains(&&*column_name(name)));
    let is_numbered =
        |row: &Row| tokens(row).count() == width + 1 && is_number(row.cell(0).trim_matches('"'));
    let is_as_wide = |row: &Row| width > 2 && tokens(row).count() == width;
    width > 1 && names_sounds && (mostly(table, is_as_wide) || mostly(table, is_numbered))
}

/// What stands in square brackets at the start of a row's second cell, and what follows that.
fn output_symbol_and_sounds<'a>(row: &'a Row) -> Option<(&'a str, &'a str)> {
    row.cell(1).strip_prefix('[')?.split_once("] ")
}

/// Whether a row is like HTK's `LAMP [lamp] l ae m p`.
fn repeats_the_word(row: &Row) -> bool {
    output_symbol_and_sounds(row).is_some_and(|(symbol, sounds)| {
        symbol.to_lowercase() == row.cell(0).to_lowercase() && is_transcribed(sounds.trim_start())
    })
}

fn drop_output_symbol(row: &mut Row) {
    if let Some((_, sounds)) = output_symbol_and_sounds(row) {
        row.cells[1] = sounds.trim_start().to_owned().into();
    }
}

fn tokens<'a>(row: &'a Row) -> impl Iterator<Item = &'a str> {
    row.cells.iter().flat_map(|cell| cell.split_whitespace()).take(MOST_COLUMNS)
}

fn set_cells(row: &mut Row, cells: Vec<String>) {
    row.cells = cells.into_iter().map(Cow::Owned).collect();
}

fn cut_at_every_space(row: &mut Row) {
    let cells = tokens(row).map(|token| token.trim_matches('"').to_owned()).collect();
    set_cells(row, cells);
}

/// Whether a row is like `lamp⇥l⇥æ⇥m⇥p`.
fn has_a_cell_for_each_sound(row: &Row) -> bool {
    let is_sound =
        |cell: &str| !cell.contains(' ') && matches!(most_sounds_in_a_token(cell), 1..=2);
    let sounds: Vec<&str> = row.filled().skip(1).map(|(_, cell)| cell).collect();
    let is_as_long_as_the_word = 2 * sounds.len() >= row.cell(0).chars().count().min(6);
    if sounds.len() < 2 || !is_as_long_as_the_word || !sounds.iter().all(|cell| is_sound(cell)) {
        return false;
    }

    let joined = sounds.join(" ");
    has_spaced_sounds(&joined) && !joined.contains(char::is_uppercase) || is_arpabet(&joined)
}

fn join_sounds(row: &mut Row) {
    let mut filled = row.filled().map(|(_, cell)| cell);
    let word = filled.next().unwrap_or("").to_owned();
    let sounds = filled.collect::<Vec<_>>().join(" ");
    set_cells(row, vec![word, sounds]);
}

/// The first cell's first word, and the rest of that cell.
fn word_and_rest<'a>(row: &'a Row) -> Option<(&'a str, &'a str)> {
    let (word, rest) = row.cell(0).split_once(' ')?;
    Some((word, rest.trim_start()))
}

/// Whether a row is like `lamp l æ m p⇥12`.
fn has_sounds_before_a_number(row: &Row) -> bool {
    let is_entry =
        |(word, rest): (&str, &str)| most_sounds_in_a_token(word) > 1 && is_transcribed(rest);
    word_and_rest(row).is_some_and(is_entry) && is_number(row.cell(1))
}

fn cut_off_word(row: &mut Row) {
    if let Some((word, rest)) = word_and_rest(row) {
        let cells = [word, rest].map(|cell| Cow::Owned(cell.to_owned()));
        row.cells.splice(..1, cells);
    }
}

/// Cuts a line that has spaces where the others have a tab, and one with a stray tab among its
/// sounds.
fn cut_spaced_line(row: &mut Row) {
    let Some((word, rest)) = word_and_rest(row) else { return };
    let is_alone = row.filled().count() == 1;
    let starts_sounds =
        is_transcribed(rest) || is_arpabet(rest) && !word.contains(char::is_lowercase);
    if row.is_comment() || !starts_sounds {
        return;
    }

    if is_alone {
        cut_off_word(row);
    } else if row.cell(0).contains("  ") && !is_number(row.cell(1)) {
        cut_off_word(row);
        join_sounds(row);
    }
}

fn is_probability(token: &str) -> bool {
    token.parse::<f64>().is_ok_and(|number| (0.0..=1.0).contains(&number))
}

fn is_fraction(token: &str) -> bool {
    token.contains('.') && token.parse::<f64>().is_ok()
}

/// The text after the numbers that it starts with.
fn after_numbers(mut text: &str, is_one: fn(&str) -> bool) -> &str {
    while let Some((_, rest)) = text.split_once(' ').filter(|(token, _)| is_one(token)) {
        text = rest.trim_start();
    }
    text
}

/// The word and the sounds of a line such as `lamp 1.0⇥l æ m p` or `lamp 1.0 l æ m p`. Kaldi may
/// put three more numbers, about silence, after the first.
fn without_probabilities(row: &Row) -> Option<[String; 2]> {
    let is_any_number = |token: &str| token.parse::<f64>().is_ok();
    let mut word = row.cell(0);
    let mut first_number = row.cell(1).split_once(' ').map(|(first, _)| first);

    // A whole number ends the word itself, as in `route 66`.
    while let Some((before, last)) =
        word.rsplit_once(' ').filter(|(_, last)| is_probability(last) || is_fraction(last))
    {
        first_number = Some(last);
        word = before.trim_end();
    }

    let sounds = after_numbers(row.cell(1), is_any_number);
    let is_entry = is_probability(first_number?) && row.filled().count() == 2;
    is_entry.then(|| [word.to_owned(), sounds.to_owned()])
}

fn drop_probabilities(row: &mut Row) {
    if let Some(cells) = without_probabilities(row) {
        set_cells(row, cells.into());
    }
}

/// Drops numbers such as `0.99` before the sounds. The Montreal Forced Aligner has them in some
/// lines only.
fn drop_leading_fractions(row: &mut Row) {
    let sounds = row.cell(1);
    if sounds.starts_with(|c: char| c.is_ascii_digit()) && row.cells.len() == 2 {
        row.cells[1] = after_numbers(sounds, is_fraction).to_owned().into();
    }
}

/// The second cell cut before its last token, if that is a number.
fn last_number<'a>(row: &'a Row) -> Option<(&'a str, &'a str)> {
    row.cell(1).rsplit_once(' ').filter(|(_, last)| is_number(last))
}

/// Whether the lines are like `lamp læmp 120`. A last number that could always be a tone is left as
/// one.
fn ends_in_counts(table: &Table) -> bool {
    let is_no_tone = |number: &str| {
        number.len() > 3 || number.len() > 1 && !number.chars().all(|c| ('1'..='5').contains(&c))
    };
    let has_count = |row: Row| last_number(&row).is_some_and(|(_, number)| is_no_tone(number));
    mostly(table, |row| last_number(row).is_some()) && table.sample().any(has_count)
}

fn cut_off_count(row: &mut Row) {
    if let Some((sounds, count)) = last_number(row) {
        let cells = [sounds.trim_end(), count].map(|cell| Cow::Owned(cell.to_owned()));
        row.cells.splice(1..2, cells);
    }
}
