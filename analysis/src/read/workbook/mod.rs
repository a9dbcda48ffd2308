//! Excel's .xlsx: which sheet to read.

mod sheet;
mod survey;

use super::{Fit, Source, Table};
use crate::{Error, Result};
use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use paronym_core::{case, export::counted};
use sheet::Growth;
use std::{fmt::Display, io::Cursor};
use survey::Survey;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Sheets that are tried when none is named.
const MOST_SHEETS: usize = 100;

/// The named sheet, or else the one that fits best.
pub fn read(source: &Source, wanted: Option<&str>, fit: Fit) -> Result<Table> {
    let survey = Survey::of(source)?;
    let _held = source.memory().claim(survey.held_bytes, "the workbook")?;
    let mut workbook = Xlsx::new(Cursor::new(source.bytes())).map_err(unreadable)?;
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let sheets: Vec<_> = sheets.cloned().collect();
    let names: Vec<&str> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
    let tried = match wanted {
        Some(wanted) => find_sheet(wanted, &names).map(|at| &sheets[at..=at])?,
        None => &sheets[..sheets.len().min(MOST_SHEETS)],
    };

    let mut growth = Growth::new(source, &survey);
    let mut best: Option<((u8, bool, usize), _, _, _)> = None;
    let mut filled = 0;
    for sheet in tried {
        let in_sheet = |error: Error| error.at(format_args!("sheet “{:.40}”", sheet.name));
        let read =
            sheet::read(&mut workbook, &sheet.name, &survey, &mut growth).map_err(in_sheet)?;
        let Some((table, claim)) = read else { continue };
        filled += 1;
        let fit = if tried.len() > 1 { fit(&table) } else { 0 };
        let rank = (fit, sheet.visible == SheetVisible::Visible, table.line_count());
        if best.as_ref().is_none_or(|(best_rank, ..)| rank > *best_rank) {
            best = Some((rank, &sheet.name, table, claim));
        }
    }
    let empty = || {
        Error::input(
            wanted
                .map_or("the file is empty".into(), |name| format!("the sheet “{name}” is empty")),
        )
    };
    let (_, name, mut table, claim) = best.ok_or_else(empty)?;
    claim.keep();
    if filled > 1 || wanted.is_none() && tried.len() < sheets.len() {
        let all = listed(&names);
        table.warnings.insert(
            0,
            format!("of the sheets {all}, “{name:.40}” was read; to change that, name the sheet (--sheet)"),
        );
    }
    if survey.unsaved_formulas > 0 {
        table.warnings.push(format!(
            "the result of {} was never saved, so it reads as empty; open the workbook in a spreadsheet, and save it",
            counted(survey.unsaved_formulas, "formula")
        ));
    }
    Ok(table)
}

/// By its name, in any case, or by its number from 1.
fn find_sheet(wanted: &str, names: &[&str]) -> Result<usize> {
    let exact = names.iter().position(|name| *name == wanted);
    let loose =
        || names.iter().position(|name| case::fold(name.trim()) == case::fold(wanted.trim()));
    let numbered = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < names.len());
    let missing =
        || Error::input(format!("no such sheet as “{wanted}”; there are {}", listed(names)));
    exact.or_else(loose).or_else(numbered).ok_or_else(missing)
}

fn listed(names: &[&str]) -> String {
    const LISTED: usize = 20;
    let first: Vec<String> = names.iter().take(LISTED).map(|name| format!("{name:.40}")).collect();
    let more = if names.len() > LISTED {
        format!(" and {} more", names.len() - LISTED)
    } else {
        String::new()
    };
    first.join(", ") + &more
}

fn unreadable(error: impl Display) -> Error {
    let cause = error.to_string();
    Error::input(format!(
        "this is not a readable .xlsx workbook ({cause:.200}); save it as .xlsx or CSV"
    ))
}
