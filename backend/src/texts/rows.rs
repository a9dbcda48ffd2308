//! Texts from a table with a row for each line.

use super::Anthology;
use crate::{
    Error, Result,
    input::{Row, Source, Table, find_column, resolve_column},
};
use paronym_core::{
    export::counted,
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

pub fn table(source: &Source, options: &TextReadOptions) -> Result<Table> {
    let TextReadOptions { delimiter, encoding, sheet, .. } = options.clone();
    source.table(&ReadOptions { delimiter, encoding, sheet, ..ReadOptions::default() })
}

struct Columns {
    header_line: Option<usize>,
    id: usize,
    pos: Option<usize>,
    text: usize,
    width: usize,
}

impl Columns {
    fn detect(table: &Table, options: &TextReadOptions) -> Result<Self> {
        let first: Vec<Row> = table.rows().filter(|row| !row.is_comment()).take(20).collect();
        let named = [&options.id_column, &options.pos_column, &options.text_column];
        let is_header = |row: &&Row| {
            let is_named = named
                .iter()
                .copied()
                .flatten()
                .any(|name| name.parse::<usize>().is_err() && resolve_column(name, Some(row), 0).is_ok());
            let known =
                [ID_NAMES, POS_NAMES, TEXT_NAMES].into_iter().filter_map(|names| find_column(row, names));
            is_named || known.collect::<std::collections::HashSet<_>>().len() > 1
        };
        let header = first.iter().find(is_header);
        // A title above the rows is not their shape.
        let sample = header.or(first.last());
        let width = sample.and_then(|row| row.filled().next_back()).map_or(0, |(last, _)| last + 1);
        let filled: Vec<usize> = sample.iter().flat_map(|row| row.filled()).map(|(at, _)| at).collect();
        let guesses = match (header, &filled[..]) {
            (Some(header), _) => [ID_NAMES, POS_NAMES, TEXT_NAMES].map(|names| find_column(header, names)),
            (None, &[id, pos, text, ..]) if sample.is_some_and(|row| position(row.cell(pos)).is_some()) => {
                [Some(id), Some(pos), Some(text)]
            }
            (None, &[id, text]) if table.delimiter().as_deref() == Some("tab") => {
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
            width,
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

pub fn read(table: &Table, options: &TextReadOptions) -> Result<Anthology> {
    let columns = Columns::detect(table, options)?;
    let mut anthology = Anthology { warnings: table.warnings.clone(), ..Anthology::default() };
    for row in table.rows().filter(|row| Some(row.line) > columns.header_line && !row.is_comment()) {
        if let Err(reason) = add_row(&mut anthology, &row, &columns) {
            anthology.skipped.push(SkippedRow { line: row.line, reason });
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
    let repeats =
        |(_, lines): &(_, &Vec<super::Line>)| lines.windows(2).any(|pair| pair[0].pos == pair[1].pos);
    let repeating: Vec<&String> = anthology.texts.iter().filter(repeats).map(|(id, _)| id).collect();
    if let Some(id) = repeating.first() {
        let count = counted(repeating.len(), "text");
        anthology
            .warnings
            .push(format!("in {count}, such as “{id}”, two lines have the same pos; both are kept"));
    }
    Ok(anthology)
}

fn add_row(anthology: &mut Anthology, row: &Row, columns: &Columns) -> Result<(), String> {
    let (id, mut text) = (row.cell(columns.id), row.cell(columns.text).to_owned());
    if row.is_damaged() {
        return Err("it has bytes that are not valid in the file's encoding".into());
    }
    if id.is_empty() {
        return Err("it has no id".into());
    }
    if row.filled().any(|(at, _)| at >= columns.width) {
        if columns.text + 1 < columns.width {
            return Err("it has more cells than the header; put its text in quotes".into());
        }
        // The last column can only have been cut at its own commas.
        text = row.cells[columns.text..].join(", ");
    }
    let pos = match columns.pos.map(|at| row.cell(at)) {
        None => anthology.texts.get(id).map_or(0, Vec::len) as i64 + 1,
        Some("") if text.is_empty() && row.cells.len() > 1 => {
            anthology.texts.entry(id.to_owned()).or_default();
            return Ok(());
        }
        Some(cell) => {
            position(cell).ok_or_else(|| format!("its pos, “{cell:.40}”, is not a whole number"))?
        }
    };
    anthology.add_line(id, pos, &text);
    Ok(())
}
