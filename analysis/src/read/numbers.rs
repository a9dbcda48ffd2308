//! Numbers as people write them, with either decimal mark and with thousands in groups.

use super::spreadsheet;
use crate::{Error, Result};

/// The decimal mark of a column. The other of `.` and `,` groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DecimalMark {
    mark: char,
    /// Whether some cells were stored as numbers, in a workbook or in JSON. Those have a point,
    /// whatever the cells typed as text have.
    has_true_numbers: bool,
}

/// The most bytes in a number that has its digits in groups.
const LONGEST_NUMBER: usize = 400;

/// What may group thousands with either decimal mark.
const GROUPING: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

impl DecimalMark {
    /// The mark of `1,234.5`.
    pub const POINT: Self = Self::new('.');

    const fn new(mark: char) -> Self {
        Self { mark, has_true_numbers: false }
    }

    pub(super) fn beside_true_numbers(self) -> Self {
        Self { has_true_numbers: true, ..self }
    }

    /// The mark that was asked for, or else the one that most cells need. Each cell comes with its
    /// line. A column is refused if it has a cell such as `1,234` and nothing to settle it.
    pub fn of_column<S: AsRef<str>>(
        asked: Option<char>,
        delimiter: Option<&str>,
        cells: impl Iterator<Item = (usize, S)>,
    ) -> Result<Self> {
        match asked {
            Some(mark @ ('.' | ',')) => return Ok(Self::new(mark)),
            Some(other) => {
                return Err(Error::usage(format!("the decimal mark is . or , and not {other}")));
            }
            None => {}
        }

        // Where semicolons part the cells, a point may well group thousands too.
        let ambiguous = if delimiter == Some("semicolon") { &['.', ','][..] } else { &[','] };
        let mut lead_of_point = 0_i32;
        let mut first_doubtful = None;
        for (line, cell) in cells.filter(|(_, cell)| cell.as_ref().contains(['.', ','])) {
            let fits = |mark| Self::new(mark).parse(cell.as_ref()).is_some();
            match (fits('.'), fits(',')) {
                (true, false) => lead_of_point += 1,
                (false, true) => lead_of_point -= 1,
                (true, true) if cell.as_ref().contains(ambiguous) => {
                    first_doubtful.get_or_insert((line, cell));
                }
                _ => {}
            }
            if lead_of_point.abs() > 100 {
                break;
            }
        }

        match first_doubtful {
            Some((line, cell)) if lead_of_point == 0 => Err(doubtful_mark(line, cell.as_ref())),
            _ => Ok(Self::new(if lead_of_point < 0 { ',' } else { '.' })),
        }
    }

    /// The cell's value, if it is a finite number under this mark.
    pub fn parse(self, cell: &str) -> Option<f64> {
        if (self.mark == '.' || self.has_true_numbers)
            && let Ok(number) = cell.parse::<f64>()
        {
            return number.is_finite().then_some(number);
        }
        if cell.len() > LONGEST_NUMBER {
            return None;
        }

        let cell = cell.replace('−', "-");
        let (whole, decimals) = cell.split_once(self.mark).unwrap_or((&cell, ""));
        let thousands = if self.mark == '.' { ',' } else { '.' };
        let groups: Vec<&str> = whole.split(|c| c == thousands || GROUPING.contains(&c)).collect();
        let leads_well = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
        if groups.len() > 1 && !(leads_well && groups[1..].iter().all(|group| group.len() == 3)) {
            return None;
        }

        let point = if decimals.is_empty() { "" } else { "." };
        let number: f64 = format!("{}{point}{decimals}", groups.concat()).parse().ok()?;
        number.is_finite().then_some(number)
    }

    /// The cell as a frequency, or why it is not one. A blank or a mark such as `NA` is 0.
    pub fn frequency(self, cell: &str) -> Result<f64, String> {
        match self.parse(cell) {
            Some(number) if (0.0..1e200).contains(&number) => Ok(number.abs()),
            None if is_missing_number(cell) => Ok(0.0),
            _ => Err(match spreadsheet::damage(cell) {
                Some(damage) => format!("the frequency {damage}"),
                None => format!("the frequency “{cell:.60}” is not a number of 0 or more"),
            }),
        }
    }
}

fn doubtful_mark(line: usize, cell: &str) -> Error {
    let mark = if cell.contains(',') { "comma" } else { "point" };
    Error::input(format!(
        "line {line}: the {mark} in “{cell}” could mark decimals or thousands; set the decimal \
         mark (--decimal , or --decimal .)"
    ))
}

pub(super) fn is_missing_number(cell: &str) -> bool {
    ["", "-", "na", "n/a", "#n/a", "nan", "null", "none"]
        .iter()
        .any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// Whether a cell could stand in a column of numbers: a number, a mark such as `NA`, or a date or
/// an error that a spreadsheet made of a number.
pub(crate) fn belongs_among_numbers(cell: &str) -> bool {
    is_number(cell) || is_missing_number(cell) || spreadsheet::damage(cell).is_some()
}

/// Whether a cell is a number with either decimal mark.
pub fn is_number(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit())
        && ['.', ','].iter().any(|&mark| DecimalMark::new(mark).parse(cell).is_some())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(cells: &[&str]) -> Result<Vec<Option<f64>>> {
        let mark = DecimalMark::of_column(None, None, (1..).zip(cells))?;
        Ok(cells.iter().map(|cell| mark.parse(cell)).collect())
    }

    #[test]
    fn a_column_proves_its_decimal_mark() {
        assert_eq!(
            read(&["1,234", "0,5", "1.000,25", "2 000"]).unwrap(),
            [1.234, 0.5, 1000.25, 2000.0].map(Some)
        );
        assert_eq!(
            read(&["1,234", "1,234,567", "1e3"]).unwrap(),
            [1234.0, 1_234_567.0, 1000.0].map(Some)
        );
        assert_eq!(
            read(&["1.5", "2.5", "1,5", "inf"]).unwrap(),
            [Some(1.5), Some(2.5), None, None]
        );
    }

    #[test]
    fn a_doubtful_mark_is_not_guessed() {
        assert!(
            read(&["12", "1,234"]).unwrap_err().message.starts_with("line 2: the comma in “1,234”")
        );
        assert_eq!(read(&["12", "1.000"]).unwrap(), [Some(12.0), Some(1.0)]);
        let among_semicolons =
            DecimalMark::of_column(None, Some("semicolon"), (1..).zip(["12", "1.000"]));
        assert!(among_semicolons.unwrap_err().message.starts_with("line 2: the point in “1.000”"));
    }
}
