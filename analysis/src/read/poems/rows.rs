//! Texts from a table with a row for each line.

use super::Anthology;
use crate::{
    Error, Result,
    input::{Row, Source, Table, find_column, is_number, resolve_column, spreadsheet},
};
use paronym_core::{
    export::counted,
    limits,
    wire::{ReadOptions, SkippedRow, TextReadOptions},
};

const ID_NAMES: &[&str] = &[
    "poemid",
    "textid",
    "docid",
    "documentid",
    "songid",
    "poem",
    "song",
    "nro",
    "document",
    "doc",
    "id",
    "title",
    "file",
];
const POS_NAMES: &[&str] =
    &["pos", "position", "linenumber", "lineno", "linenum", "lineid", "number", "no", "n", "line"];
const TEXT_NAMES: &[&str] = &["text", "linetext", "verse", "content", "line"];

fn table(source: &Source, options: &TextReadOptions) -> Result<Table> {
    let TextReadOptions { delimiter, encoding, sheet, .. } = options.clone();
    let fit = |sheet: &Table| {
        Columns::detect(sheet, options)
            .map_or(0, |columns| 1 + u8::from(columns.header_line.is_some()))
    };
    source.best_table(&ReadOptions { delimiter, encoding, sheet, ..ReadOptions::default() }, &fit)
}

struct Columns {
    header_line: Option<usize>,
    id: usize,
    pos: Option<usize>,
    text: usize,
    /// Where a longer row must have been cut at a delimiter within a cell: the width, and that delimiter.
    cut: Option<(usize, &'static str)>,
}

impl Columns {
    fn detect(table: &Table, options: &TextReadOptions) -> Result<Self> {
        let first: Vec<Row> = table.entries().take(20).collect();
        let named = [&options.id_column, &options.pos_column, &options.text_column];
        let is_header = |row: &&Row| {
            let is_named = named.iter().copied().flatten().any(|name| {
                name.parse::<usize>().is_err() && resolve_column(name, Some(row), 0).is_ok()
            });
            let known = [ID_NAMES, POS_NAMES, TEXT_NAMES]
                .into_iter()
                .filter_map(|names| find_column(row, names));
            let has_numbers = row.filled().any(|(_, cell)| is_number(cell));
            is_named || known.collect::<std::collections::HashSet<_>>().len() > 1 && !has_numbers
        };
        let header = first.iter().find(is_header);
        // A title above the rows is not their shape.
        let sample = header.or(first.last());
        let width = sample.and_then(|row| row.filled().next_back()).map_or(0, |(last, _)| last + 1);
        let filled: Vec<usize> =
            sample.iter().flat_map(|row| row.filled()).map(|(at, _)| at).collect();
        let guesses = match (header, &filled[..]) {
            (Some(header), _) => {
                [ID_NAMES, POS_NAMES, TEXT_NAMES].map(|names| find_column(header, names))
            }
            (None, &[id, pos, text, ..])
                if sample.is_some_and(|row| position(row.cell(pos)).is_some()) =>
            {
                [Some(id), Some(pos), Some(text)]
            }
            (None, &[id, text]) if matches!(table.delimiter().as_deref(), Some("tab") | None) => {
                [Some(id), None, Some(text)]
            }
            _ => [None; 3],
        };
        let [id, pos, text] = [0, 1, 2].map(|role| match named[role].as_deref() {
            Some("none") => Ok(None),
            Some(name) => resolve_column(name, header, width).map(Some),
            None => Ok(guesses[role]),
        });
        let (Some(id), Some(text)) = (id?, text?) else {
            return Err(Error::input(
                "no columns poem_id, pos and text were found; name them with --id-column and --text-column, \
                 or give a folder or zip with a text file for each poem",
            ));
        };
        Ok(Self {
            header_line: header.map(|row| row.line),
            id,
            pos: pos?.filter(|&pos| pos != text),
            text,
            cut: table
                .delimiter()
                .map(|name| (width, if name == "semicolon" { "; " } else { ", " })),
        })
    }
}

/// A whole number, also as a spreadsheet writes one.
fn position(cell: &str) -> Option<i64> {
    let decimal = || {
        cell.replace(",0", ".0")
            .parse::<f64>()
            .ok()
            .filter(|number| number.fract() == 0.0 && number.abs() < 1e15)
    };
    // In 1.000 the point may as well mark thousands.
    let is_doubtful = cell.rsplit_once(['.', ',']).is_some_and(|(_, rest)| rest == "000");
    cell.parse().ok().or_else(|| decimal().filter(|_| !is_doubtful).map(|number| number as i64))
}

/// Errors name the file.
pub fn read(source: &Source, options: &TextReadOptions) -> Result<Anthology> {
    let table = table(source, options)?;
    read_table(&table, source, options).map_err(|error| error.at(&source.name))
}

fn read_table(table: &Table, source: &Source, options: &TextReadOptions) -> Result<Anthology> {
    let columns = Columns::detect(table, options)?;
    let mut anthology = Anthology::within(source.memory())?;
    anthology.warnings = table.warnings.clone();
    for row in table.rows().filter(|row| Some(row.line) > columns.header_line && !row.is_comment())
    {
        let id = row.cell(columns.id);
        let lines_before = anthology.texts.get(id).map_or(0, Vec::len);
        match line_of(&row, &columns, lines_before) {
            Ok(Some((pos, text))) => anthology.add_line(id, pos, &text)?,
            Ok(None) => anthology.add_text(id)?,
            Err(reason) => anthology.skip(SkippedRow { line: row.line, reason })?,
        }
    }
    if anthology.texts.is_empty() {
        let why = anthology
            .skipped
            .first()
            .map_or(String::new(), |row| format!("; line {}: {}", row.line, row.reason));
        return Err(Error::input(format!("the file has no lines of text that can be read{why}")));
    }
    anthology.texts.values_mut().for_each(|lines| lines.sort_by_key(|line| line.pos));
    let repeats = |(_, lines): &(_, &Vec<super::Line>)| {
        lines.windows(2).any(|pair| pair[0].pos == pair[1].pos)
    };
    let repeating: Vec<&String> =
        anthology.texts.iter().filter(repeats).map(|(id, _)| id).collect();
    if let Some(id) = repeating.first() {
        let count = counted(repeating.len(), "text");
        anthology.warnings.push(format!(
            "in {count}, such as “{id}”, two lines have the same pos; both are kept"
        ));
    }
    Ok(anthology)
}

/// The position and the text of a row's line, or `None` for a row that only names an empty text.
fn line_of(
    row: &Row,
    columns: &Columns,
    lines_before: usize,
) -> Result<Option<(i64, String)>, String> {
    let id = row.cell(columns.id);
    let mut text = row.cell(columns.text).to_owned();
    if row.is_damaged() {
        return Err("it has bytes that are not valid in the file's encoding".into());
    }
    if id.is_empty() {
        return Err("it has no id".into());
    }
    if id.len() > limits::WORD_BYTES {
        return Err("its id is over the limit of 65,536 bytes".into());
    }
    if let Some(damage) = spreadsheet::damage(&text).filter(|_| text.starts_with('#')) {
        return Err(damage);
    }
    if let Some((width, delimiter)) =
        columns.cut.filter(|&(width, _)| row.filled().any(|(at, _)| at >= width))
    {
        if columns.text + 1 < width {
            return Err("it has more cells than the header; put its text in quotes".into());
        }
        // The last column can only have been cut at its own punctuation.
        text = row.cells.get(columns.text..).unwrap_or_default().join(delimiter);
    }
    let pos = match columns.pos.map(|at| row.cell(at)) {
        None => lines_before as i64 + 1,
        Some("") if text.is_empty() && (row.cells.len() > 1 || columns.cut.is_none()) => {
            return Ok(None);
        }
        Some(cell) => position(cell).ok_or_else(|| match spreadsheet::damage(cell) {
            Some(damage) => format!("its pos {damage}"),
            None => format!("its pos, “{cell:.40}”, is not a whole number"),
        })?,
    };
    Ok(Some((pos, text)))
}
