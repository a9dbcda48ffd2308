//! The reply of any analysis whose table is small enough to wait for.

use crate::{Error, Result};
use paronym_analysis::{
    Analysis, Context,
    write::{Extended, TableRow},
};
use paronym_core::wire::StimuliReply;
use serde::Serialize;

/// More rows are a job.
const MOST_ROWS: usize = 5000;
/// The memory of a cell as JSON, beside its name and its text.
const FOR_A_CELL: usize = 160;

pub fn check_rows(count: usize) -> Result<()> {
    if count > MOST_ROWS {
        let message =
            format!("{count} rows are over the {MOST_ROWS} of one request; run it as a job");
        return Err(Error::usage(message));
    }
    Ok(())
}

/// Runs an analysis. `extend` gives a row its added columns, or none.
pub fn table_of<A: Analysis, Row: TableRow + Serialize>(
    analysis: &A,
    extend: impl Fn(A::Row) -> Extended<Row>,
    context: Context,
) -> Result<(StimuliReply, A::Summary)> {
    let (rows, summary) = analysis.gather(context)?;
    let added = analysis.added_columns();
    let mut table = StimuliReply::default();
    table.columns = Row::COLUMNS.iter().map(|&name| name.to_owned()).collect();
    table.columns.extend(added.iter().cloned());

    let for_a_row: usize = table.columns.iter().map(|name| FOR_A_CELL + name.len()).sum();
    context.memory.take(rows.len() * for_a_row, "the rows")?;
    for row in rows {
        table.rows.push(extend(row).into_json(&added)?);
    }
    table.methods = analysis.methods();
    table.warnings = [analysis.notes(), A::closing_notes(&summary)].concat();
    Ok((table, summary))
}
