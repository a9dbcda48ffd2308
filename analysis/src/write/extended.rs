//! A row with further columns, which the options or the user's own file choose.

use super::table::TableRow;
use crate::Result;
use serde::Serialize;
use serde_json::{Map, Value};

/// A row, and its cells in the columns of `Analysis::added_columns`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Extended<Row> {
    /// The columns that every such table has.
    pub row: Row,
    /// The measures that follow them. `None` is undefined.
    pub measures: Vec<Option<f64>>,
    /// The user's own cells, which come last.
    pub kept: Vec<String>,
}

impl<Row> From<Row> for Extended<Row> {
    fn from(row: Row) -> Self {
        Self { row, measures: Vec::new(), kept: Vec::new() }
    }
}

impl<Row: TableRow> TableRow for Extended<Row> {
    const COLUMNS: &[&str] = Row::COLUMNS;

    fn cells(&self) -> Vec<String> {
        let mut cells = self.row.cells();
        cells.extend(self.measures.iter().map(|value| value.map(number_cell).unwrap_or_default()));
        cells.extend(self.kept.iter().cloned());
        cells
    }
}

impl<Row: Serialize> Extended<Row> {
    /// Every cell by the name of its column.
    pub fn into_json(self, added_columns: &[String]) -> Result<Map<String, Value>> {
        let mut object: Map<_, _> = serde_json::from_value(serde_json::to_value(&self.row)?)?;
        let measures = self.measures.into_iter().map(|value| value.map_or(Value::Null, number));
        let added = measures.chain(self.kept.into_iter().map(Value::from));
        object.extend(added_columns.iter().cloned().zip(added));
        Ok(object)
    }
}

/// A number with six decimals, or with six digits if it is small.
pub fn number_cell(value: f64) -> String {
    if value.fract() == 0.0 {
        // Adding 0 turns −0 into 0.
        return (value + 0.0).to_string();
    }
    let leading_zeros = (-value.abs().log10()).floor().clamp(0.0, 300.0) as usize;
    let text = format!("{value:.*}", 6 + leading_zeros);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// A count is written without a point.
fn number(value: f64) -> Value {
    let whole = value as i64;
    if whole as f64 == value { whole.into() } else { value.into() }
}

#[test]
fn a_small_number_keeps_its_digits() {
    let cells = [3.0, -0.0, 1.313_812_34, -12.5, 0.000_012_345_678, 9.999_999_9].map(number_cell);
    assert_eq!(cells, ["3", "0", "1.313812", "-12.5", "0.0000123457", "10"]);
}
