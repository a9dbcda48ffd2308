//! Numbers as shades.

use super::{
    grid::{Grid, Window, square},
    svg::svg,
};
use crate::widgets::text::signed;
use paronym_core::{markup, markup::Markup, scoring::ScoreTable};
use std::fmt::Write;

/// How many `heat-` classes the style sheet has, not counting the blank one.
const SHADES: usize = 6;
/// The room for line numbers above and left of the cosines, in pixels.
const MARGIN: usize = 26;

/// A score table, blue above 0 and orange below, with each score written in its cell.
pub fn score_heat_map(table: &ScoreTable, selected: Option<[usize; 2]>, window: Window) -> Markup {
    let labels = table.labels();
    let scores = (0..labels.len()).flat_map(|i| (0..labels.len()).map(move |j| table.get(i, j)));
    let largest = scores.flatten().map(i32::abs).fold(1, i32::max);

    let score = |[i, j]: [usize; 2]| table.get(i, j);
    let shaded = |cell| {
        let strength = f64::from(score(cell)?) / f64::from(largest);
        Some(square(&shade_class(strength), cell))
    };
    let label = |cell| score(cell).map(signed).unwrap_or_default();

    let grid = Grid::new([labels, labels], 0, window);
    grid.svg(grid.cells().filter_map(shaded).collect(), &label, selected)
}

/// The classes for a strength from −1 to 1.
fn shade_class(strength: f64) -> String {
    let side = if strength < 0.0 { "low" } else { "high" };
    format!("{side} heat-{}", (strength.abs().min(1.0) * SHADES as f64).ceil())
}

/// The cosine of every pair of lines, with a dot on each aligned pair.
pub fn cosine_heat_map(cosines: &[Vec<f32>], aligned: impl Iterator<Item = [u32; 2]>) -> Markup {
    let rows = cosines.len();
    let columns = cosines.first().map_or(0, Vec::len);
    let cell = (420 / rows.max(columns).max(1)).clamp(2, 36);
    let right = MARGIN + columns * cell;
    let bottom = MARGIN + rows * cell;

    let mut content = shaded_cells(cosines, cell);
    content.push(markup!(
        r#"<path class="rules" d="M{margin} {margin}H{right}V{bottom}H{margin}z"/>"#,
        margin = MARGIN,
        right,
        bottom,
    ));
    for [i, j] in aligned {
        content.push(markup!(
            r#"<circle class="aligned" cx="{x}" cy="{y}" r="{radius}"/>"#,
            x = middle(j as usize, cell),
            y = middle(i as usize, cell),
            radius = (cell as f64 / 4.0).max(1.2),
        ));
    }
    content.push(line_numbers(rows, columns, cell));
    svg("figure", [right + 8, bottom + 8], content)
}

/// The middle of a row or a column of cosines, when a cell is `cell` pixels wide.
fn middle(at: usize, cell: usize) -> usize {
    MARGIN + at * cell + cell / 2
}

/// One path for all the cells of each shade, which keeps a large map quick.
fn shaded_cells(cosines: &[Vec<f32>], cell: usize) -> Markup {
    let mut paths = [const { String::new() }; SHADES];
    for (i, row) in cosines.iter().enumerate() {
        for (j, cosine) in row.iter().enumerate() {
            let shade = ((cosine * SHADES as f32).round() as usize).min(SHADES);
            if shade > 0 {
                let (x, y) = (MARGIN + j * cell, MARGIN + i * cell);
                _ = write!(paths[shade - 1], "M{x} {y}h{cell}v{cell}h-{cell}z");
            }
        }
    }

    let path = |(data, shade): (&String, usize)| {
        markup!(r#"<path class="cosine heat-{shade}" d="{data}"/>"#, shade, data)
    };
    paths.iter().zip(1..).map(path).collect()
}

/// Numbers down the side and along the top, as close together as there is room for.
fn line_numbers(rows: usize, columns: usize, cell: usize) -> Markup {
    let step = [1, 2, 5, 10, 20, 50].into_iter().find(|step| step * cell >= 26).unwrap_or(50);
    let label = |number: usize, x: usize, y: usize| {
        markup!(r#"<text x="{x}" y="{y}">{number}</text>"#, x, y, number)
    };

    let mut labels = Markup::default();
    for number in (step..=rows).step_by(step) {
        labels.push(label(number, 13, middle(number - 1, cell) + 4));
    }
    for number in (step..=columns).step_by(step) {
        labels.push(label(number, middle(number - 1, cell), 18));
    }
    markup!(r#"<g class="values">{labels}</g>"#, labels)
}
