//! R's `write.table` numbers the rows, and gives that column no cell in the header.

use super::{columns::column_name, numbers::is_number, row::Row};

const SAMPLE_ROWS: usize = 50;

/// What a column that counts the rows may be called.
const COUNTER_NAMES: [&str; 8] = ["", "n", "no", "nr", "number", "index", "rank", "trial"];

pub const NOTE: &str = "the header has one cell fewer than the rows, so their first column is \
                        taken for row numbers, as R writes them";

/// Whether the first line has only names, and each row below has a number and a cell for each name.
pub fn lack_a_heading<'a>(mut rows: impl Iterator<Item = Row<'a>>) -> bool {
    let Some(header) = rows.next().filter(|row| row.line == 1) else { return false };
    let width = header.cells.len();
    let is_name = |cell: &str| !cell.is_empty() && !is_number(cell);
    if width < 2 || !header.cells.iter().all(|cell| is_name(cell)) {
        return false;
    }

    // Under `id` or the like, the numbers have their heading and it is the last column that lacks
    // one.
    let first_name = column_name(header.cell(0));
    if first_name.ends_with("id") || COUNTER_NAMES.contains(&&*first_name) {
        return false;
    }

    let is_numbered =
        |row: Row| row.used_width() == width + 1 && row.cell(0).parse::<u32>().is_ok();
    let mut below = rows.take(SAMPLE_ROWS).peekable();
    below.peek().is_some() && below.all(is_numbered)
}

/// Gives the header an empty cell above the numbers.
pub fn add_heading(row: &mut Row) {
    if row.line == 1 {
        row.cells.insert(0, "".into());
    }
}
