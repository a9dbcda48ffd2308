//! Results go to standard output, and progress and warnings to standard error.

use crate::Result;
use paronym_core::render;
use std::{
    fmt::Display,
    io::{self, Write},
};

/// Unlike `println!`, it does not panic when the reader has gone.
pub fn print(text: impl Display) -> Result<()> {
    Ok(writeln!(io::stdout(), "{text}")?)
}

pub fn print_json(value: &impl serde::Serialize) -> Result<()> {
    print(serde_json::to_string(value)?)
}

pub fn note(text: impl Display) {
    _ = writeln!(io::stderr(), "{text}");
}

pub fn warn(text: impl Display) {
    note(format_args!("warning: {text}"));
}

/// Rows as columns of text, each as wide as its widest cell.
pub fn columns(rows: &[Vec<String>]) -> String {
    const GAP: usize = 2;
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in rows {
        for (widest, cell) in widths.iter_mut().zip(row) {
            *widest = render::width(cell).max(*widest);
        }
    }

    let mut lines = Vec::new();
    for row in rows {
        let mut line = String::new();
        for (cell, width) in row.iter().zip(&widths) {
            line += cell;
            line += &" ".repeat(width - render::width(cell) + GAP);
        }
        lines.push(line.trim_end().to_owned());
    }
    lines.join("\n")
}
