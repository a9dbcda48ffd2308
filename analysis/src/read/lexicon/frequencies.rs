//! A list of words and their frequencies, to join to a lexicon.

use super::{
    header::{WORD_NAMES, frequency_columns, is_logarithm, names_ranks},
    homographs::{split_number, without_variant_number},
};
use crate::{
    Error, Result,
    read::{
        columns::find_column,
        numbers::{belongs_among_numbers, is_number},
        row::{Row, widest},
        source::Source,
        spelling::normalise_spelling,
        spreadsheet::{self, TruthValue},
        table::Table,
    },
};
use foldhash::HashMap;
use paronym_core::{case, export::counted, wire::ReadOptions};

/// Frequencies to look up by spelling.
pub struct FrequencyList {
    by_spelling: HashMap<String, f64>,
    /// The highest frequency among the spellings with capitals that fold to each key.
    by_folded: HashMap<String, f64>,
    pub warnings: Vec<String>,
}

struct Columns {
    /// Rows up to this line are the header and what stands above it.
    header_line: Option<usize>,
    word: usize,
    number: usize,
    /// Whether the header names the column of numbers.
    is_named: bool,
    /// Says which column was read, where that is in doubt.
    note: Option<String>,
}

impl Columns {
    fn detect(table: &Table) -> Option<Self> {
        let top: Vec<Row> = table.entries().take(50).collect();
        let body_start = body_start(&top)?;
        let header = top[..body_start].last();
        let body = &top[body_start..];

        let width = widest(body);
        let numeric: Vec<usize> = (0..width).filter(|&at| is_numeric(body, at)).collect();
        let is_text =
            |at: &usize| !numeric.contains(at) && body.iter().any(|row| !row.cell(*at).is_empty());
        let named_word = header.and_then(|header| find_column(header, WORD_NAMES)).filter(is_text);
        let word = named_word.or((0..width).find(is_text)).unwrap_or(0);

        let named = header.and_then(|header| frequency_columns(header).first().copied());
        let heading = |at: usize| header.map_or("", |header| header.cell(at));
        let is_rank = |at: usize| names_ranks(heading(at));
        let counts: Vec<usize> = numeric.iter().copied().filter(|&at| !is_rank(at)).collect();
        let after_word = counts.iter().copied().find(|&at| at > word);
        let number = named.or(after_word).or(counts.last().copied()).unwrap_or(1);
        if named.is_none() && counts.is_empty() && !numeric.is_empty() {
            return None;
        }
        let note = named.is_none().then(|| doubt(number, heading(number), counts.len())).flatten();

        let header_line = header.map(|header| header.line);
        Some(Self { header_line, word, number, is_named: named.is_some(), note })
    }
}

/// A note on a column that is read though no header calls it the frequencies.
fn doubt(column: usize, heading: &str, candidates: usize) -> Option<String> {
    let number = column + 1;
    if is_logarithm(heading) {
        return Some(format!(
            "column {number} ({heading:.40}) is read as it stands, but it seems to hold \
             logarithms, whose sums over homophones mean nothing; give counts if you have them"
        ));
    }
    (candidates > 1).then(|| {
        format!(
            "of its columns of numbers, column {number} was read; to change that, head one \
             “frequency”"
        )
    })
}

/// Where the entries start: below a header that names the frequencies, or at the first number.
fn body_start(top: &[Row]) -> Option<usize> {
    let is_entry = |row: &Row| {
        let is_count = |(_, cell): (usize, &str)| is_number(cell) || spreadsheet::is_date(cell);
        row.filled().count() > 1 && row.filled().any(is_count)
    };
    let is_header = |row: &Row| {
        !frequency_columns(row).is_empty() && !is_entry(row) && row.filled().count() > 1
    };

    match top.iter().take(20).position(is_header) {
        Some(header) => Some(header + 1),
        None => top.iter().position(is_entry),
    }
}

/// Whether a column has numbers in most of these rows.
fn is_numeric(rows: &[Row], column: usize) -> bool {
    let cells = || rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    cells().any(is_number)
        && 2 * cells().filter(|cell| belongs_among_numbers(cell)).count() > rows.len()
}

impl FrequencyList {
    /// Reads a list. Of the lexicon's `options`, the decimal mark and the encoding apply to it too.
    pub fn read(source: &Source, options: &ReadOptions) -> Result<Self> {
        let needs_guess =
            options.encoding.is_some() && !source.is_zip() && source.text(None)?.warning.is_some();
        let encoding = options.encoding.clone().filter(|_| needs_guess);

        let fit = |sheet: &Table| {
            Columns::detect(sheet).map_or(0, |columns| 1 + u8::from(columns.is_named))
        };
        let mut table =
            source.best_table(&ReadOptions { encoding, ..ReadOptions::default() }, &fit)?;
        if table.is_spaced() {
            table.recut(cut_at_numbers);
        }
        Self::from_table(&table, source, options.decimal).map_err(|error| error.at(&source.name))
    }

    fn from_table(table: &Table, source: &Source, decimal: Option<char>) -> Result<Self> {
        /// An entry in each of the two maps, while they grow.
        const FOR_A_WORD: usize = 260;

        let columns = Columns::detect(table).ok_or(Error::input(
            "a frequency list needs a word and a number in each row, other than its rank",
        ))?;
        let mark = table.decimal_mark(decimal, columns.number, columns.header_line)?;

        let mut claim = source.memory().claim(0, "the frequency list")?;
        let mut text_bytes = 0;
        let mut by_spelling = HashMap::<String, f64>::default();
        let mut first_fault = None;
        let mut faults = 0;
        for row in table.entries().filter(|row| Some(row.line) > columns.header_line) {
            let word = without_variant_number(row.cell(columns.word));
            text_bytes += word.len();
            claim.grow_to(FOR_A_WORD * by_spelling.len() + 4 * text_bytes)?;

            match mark.frequency(row.cell(columns.number)) {
                Ok(frequency) => {
                    let spelling = normalise_spelling(word).into_owned();
                    *by_spelling.entry(spelling).or_default() += frequency;
                }
                Err(reason) => {
                    first_fault.get_or_insert_with(|| format!("line {}: {reason}", row.line));
                    faults += 1;
                }
            }
        }
        let sums = sums_over_homographs(&by_spelling);
        claim.grow_to(FOR_A_WORD * (by_spelling.len() + sums.len()) + 4 * text_bytes)?;
        by_spelling.extend(sums);
        claim.keep();

        let by_folded = commonest_by_folded(&by_spelling);
        let left_out = first_fault
            .map(|fault| format!("{} left out, such as {fault}", counted(faults, "row")));
        let warnings = table.warnings.iter().chain(&columns.note).chain(&left_out);
        // `--sheet` chooses the lexicon's sheet, so it is no help here.
        let warnings = warnings
            .map(|warning| warning.replace("name the sheet (--sheet)", "save that sheet alone"));
        let warnings = warnings.map(|warning| format!("{}: {warning}", source.name)).collect();
        Ok(Self { by_spelling, by_folded, warnings })
    }

    /// A word's frequency: as it is spelt, then in small letters, then that of the commonest
    /// spelling that differs only in case.
    pub fn get(&self, word: &str) -> Option<f64> {
        let spelt = |word: &str| self.by_spelling.get(word).copied();
        spelt(word)
            .or_else(|| spelt(&case::lower(word)))
            .or_else(|| spelt(&normalise_spelling(&case::fold_dotless(word)?)))
            .or_else(|| self.by_folded.get(&case::fold(word)).copied())
            .or_else(|| spelt(&normalise_spelling(&case::fold(word))))
            .or_else(|| spelt(TruthValue::cell_for(word)?))
    }
}

/// Cuts a line such as `ice cream 12 0.3` or `1 the 980` into its numbers and what stands between
/// them.
fn cut_at_numbers(row: &mut Row) {
    if row.cells.len() != 2 {
        return;
    }

    let tokens: Vec<&str> =
        row.cells.iter().flat_map(|cell| cell.split_whitespace()).take(100).collect();
    let has_numbers = tokens.iter().any(|token| is_number(token));
    let is_one_word = |a: &&str, b: &&str| has_numbers && !is_number(a) && !is_number(b);
    row.cells = tokens.chunk_by(is_one_word).map(|words| words.join(" ").into()).collect();
}

/// The frequency of `bow`, where a list has only `bow¹` and `bow²`.
fn sums_over_homographs(by_spelling: &HashMap<String, f64>) -> Vec<(String, f64)> {
    let mut entries = HashMap::<&str, (usize, f64)>::default();
    for (word, frequency) in by_spelling {
        if let Some((spelling, _)) = split_number(word) {
            let (count, sum) = entries.entry(spelling).or_default();
            *count += 1;
            *sum += frequency;
        }
    }
    entries.retain(|&spelling, (count, _)| *count > 1 && !by_spelling.contains_key(spelling));
    entries.into_iter().map(|(spelling, (_, sum))| (spelling.to_owned(), sum)).collect()
}

fn commonest_by_folded(by_spelling: &HashMap<String, f64>) -> HashMap<String, f64> {
    let mut by_folded = HashMap::<String, f64>::default();
    let with_capitals = by_spelling.iter().filter(|(word, _)| word.contains(char::is_uppercase));
    for (word, &frequency) in with_capitals {
        for folded in case::fold_dotless(word).into_iter().chain([case::fold(word)]) {
            let highest = by_folded.entry(folded).or_insert(frequency);
            *highest = highest.max(frequency);
        }
    }
    by_folded
}
