//! A tree of languages, with its root at the left and its branches to scale.

use super::svg::svg;
use paronym_core::{cognates::Tree, markup, markup::Markup, render};

/// Pixels: a language's row, the longest way from the root, the margin and a letter of a name.
const ROW: usize = 26;
const DEPTH: usize = 230;
const MARGIN: usize = 14;
const LETTER: usize = 9;
/// The distances that the scale bar may stand for, the longest first.
const SCALES: [f64; 4] = [0.1, 0.05, 0.01, 0.001];

/// Draws a tree, whose leaves are numbers into `names`.
pub fn tree_picture(tree: &Tree, names: &[String]) -> Markup {
    let depths = depths(tree);
    let deepest = depths.iter().copied().fold(0.0, f64::max);
    let pixels = |distance: f64| distance / deepest.max(f64::MIN_POSITIVE) * DEPTH as f64;
    let x = |node: usize| MARGIN as f64 + pixels(depths[node]);
    let heights = heights(tree);

    let mut branches = String::new();
    let mut content = Markup::default();
    for (at, node) in tree.nodes.iter().enumerate() {
        if let Some(parent) = node.parent {
            let from = format!("M{:.1} {:.1}", x(parent), heights[parent]);
            branches += &format!("{from}V{:.1}H{:.1}", heights[at], x(at));
        }
        if let Some(language) = node.language {
            content.push(label(x(at), heights[at], &names[language]));
        }
    }

    let bottom = MARGIN + ROW * (names.len() + 1);
    if let Some(scale) = SCALES.into_iter().find(|&scale| scale < deepest) {
        let y = (bottom - ROW / 2) as f64;
        branches += &format!("M{MARGIN} {y}h{:.1}", pixels(scale));
        content.push(label(MARGIN as f64 + pixels(scale), y, &scale.to_string()));
    }
    content.push(markup!(r#"<path class="branches" d="{branches}"/>"#, branches));

    let longest_name = names.iter().map(|name| render::width(name)).max().unwrap_or(0);
    svg("figure tree", [DEPTH + LETTER * longest_name + 3 * MARGIN, bottom + MARGIN / 2], content)
}

/// Writes a text to the right of a point.
fn label(x: f64, y: f64, text: &str) -> Markup {
    markup!(r#"<text x="{x:.1}" y="{y:.1}">{text}</text>"#, x = x + 6.0, y = y + 5.0, text)
}

/// Each node's distance from the root. A parent comes before its children.
fn depths(tree: &Tree) -> Vec<f64> {
    let mut depths: Vec<f64> = Vec::new();
    for node in &tree.nodes {
        depths.push(node.parent.map_or(0.0, |parent| depths[parent] + node.length));
    }
    depths
}

/// Each language has a row, and any other node stands midway between its children.
fn heights(tree: &Tree) -> Vec<f64> {
    let mut rows = tree.nodes.iter().filter(|node| node.children.is_empty()).count();
    let mut heights = vec![0.0; tree.nodes.len()];
    for (at, node) in tree.nodes.iter().enumerate().rev() {
        if let Some((&first, &last)) = node.children.first().zip(node.children.last()) {
            heights[at] = (heights[first] + heights[last]) / 2.0;
        } else {
            rows -= 1;
            heights[at] = (MARGIN + ROW * rows + ROW / 2) as f64;
        }
    }
    heights
}
