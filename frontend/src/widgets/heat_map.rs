//! Numbers as shades.

use super::{
    Window,
    grid::{self, Grid},
    signed,
};
use paronym_core::scoring::ScoreTable;
use std::fmt::Write;

const SHADES: usize = 6;

/// The class of a strength from −1 to 1.
fn shade(strength: f64) -> String {
    let side = if strength < 0.0 { "low" } else { "high" };
    format!("{side} heat-{}", (strength.abs().min(1.0) * SHADES as f64).ceil())
}

/// A score table, blue above 0 and orange below, with each score written in its cell.
pub fn score_heat_map(table: &ScoreTable, selected: Option<[usize; 2]>, window: Window) -> String {
    let labels = table.labels();
    let scores =
        || (0..labels.len()).flat_map(|i| (0..labels.len()).filter_map(move |j| table.get(i, j)));
    let widest = scores().map(i32::abs).fold(1, i32::max);
    let grid = Grid::new([labels, labels], 0, window);
    let score = |[i, j]: [usize; 2]| table.get(i, j);
    let wash = |cell| Some(grid::square(&shade(f64::from(score(cell)?) / f64::from(widest)), cell));
    let washes: String = grid.cells().filter_map(wash).collect();
    grid.svg(&washes, &|cell| score(cell).map(signed).unwrap_or_default(), selected)
}

/// The cosine of every pair of lines, with the aligned pairs ringed.
pub fn cosine_heat_map(cosines: &[Vec<f32>], aligned: impl Iterator<Item = [u32; 2]>) -> String {
    const MARGIN: usize = 26;
    let (rows, columns) = (cosines.len(), cosines.first().map_or(0, Vec::len));
    let cell = (420 / rows.max(columns).max(1)).clamp(2, 36);
    // One path for each shade keeps a large map quick.
    let mut shades = [const { String::new() }; SHADES];
    for (i, j, &cosine) in cosines
        .iter()
        .enumerate()
        .flat_map(|(i, row)| row.iter().enumerate().map(move |(j, cosine)| (i, j, cosine)))
    {
        if let Some(shade) = ((cosine * SHADES as f32).round() as usize).checked_sub(1) {
            _ = write!(
                shades[shade.min(SHADES - 1)],
                "M{} {}h{cell}v{cell}h-{cell}z",
                MARGIN + j * cell,
                MARGIN + i * cell
            );
        }
    }
    let (width, height) = (MARGIN + columns * cell + 8, MARGIN + rows * cell + 8);
    let mut markup = format!(
        "<svg class=\"figure\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" aria-hidden=\"true\">"
    );
    for (path, shade) in shades.iter().zip(1..) {
        _ = write!(markup, "<path class=\"cosine heat-{shade}\" d=\"{path}\"/>");
    }
    _ = write!(
        markup,
        "<path class=\"rules\" d=\"M{MARGIN} {MARGIN}H{}V{}H{MARGIN}z\"/>",
        width - 8,
        height - 8
    );
    let middle = |at: usize| MARGIN + at * cell + cell / 2;
    for [i, j] in aligned {
        let (x, y, radius) = (middle(j as usize), middle(i as usize), (cell as f64 / 4.0).max(1.2));
        _ = write!(markup, "<circle class=\"aligned\" cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"/>");
    }
    let every = [1, 2, 5, 10, 20, 50].into_iter().find(|every| every * cell >= 26).unwrap_or(50);
    markup += "<g class=\"values\">";
    for number in (every..=rows).step_by(every) {
        _ = write!(markup, "<text x=\"13\" y=\"{}\">{number}</text>", middle(number - 1) + 4);
    }
    for number in (every..=columns).step_by(every) {
        _ = write!(markup, "<text x=\"{}\" y=\"18\">{number}</text>", middle(number - 1));
    }
    markup + "</g></svg>"
}
