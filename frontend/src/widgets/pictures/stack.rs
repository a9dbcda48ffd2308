//! An alignment of many words, stacked one above the other with a name beside each.

use super::{strip::visible, svg::svg};
use leptos::prelude::*;
use paronym_core::{markup, markup::Markup, render};

/// Pixels of the saved picture: a row's height, the space round a cell, and a letter's width.
const ROW: usize = 32;
const MARGIN: usize = 3;
const LETTER: usize = 11;
const NAME_LETTER: usize = 8;

/// What to draw of a multiple alignment.
pub struct StackPicture<'a> {
    /// What to call each row, such as its language. It may be shorter than the rows, or empty.
    pub names: &'a [String],
    /// Rows of one length, with `None` for a gap.
    pub rows: &'a [Vec<Option<String>>],
    /// Whether to use small type on the page.
    pub is_compact: bool,
}

impl StackPicture<'_> {
    /// Draws it as a table, which scrolls sideways if it must. Each row has a line.
    pub fn html(&self) -> Markup {
        self.html_headed(&|row| markup!("{name}", name = self.name(row)))
    }

    /// The same, with what `heading` gives for each row in place of its name.
    pub fn html_headed(&self, heading: &dyn Fn(usize) -> Markup) -> Markup {
        let classes = self.classes();
        let mut lines = Markup::default();
        for (at, row) in self.rows.iter().enumerate() {
            let mut cells = Markup::default();
            if !self.name(at).is_empty() {
                cells.push(markup!("<th scope=\"row\">{name}</th>", name = heading(at)));
            } else if !self.names.is_empty() {
                cells.push(markup!("<td>{rest}</td>", rest = heading(at)));
            }
            for (cell, classes) in row.iter().zip(&classes) {
                let class = classes[at];
                cells.push(markup!("<td class=\"{class}\">{text}</td>", class, text = shown(cell)));
            }
            lines.push(markup!("<tr>{cells}</tr>\n", cells));
        }

        markup!(
            "<div class=\"scroll\" tabindex=\"0\"><table class=\"{class}\"><tbody>\n\
             {lines}</tbody></table></div>",
            class = if self.is_compact { "stack compact" } else { "stack" },
            lines,
        )
    }

    /// Draws it as a picture to save.
    pub fn svg(&self) -> Markup {
        let longest_name = self.names.iter().map(|name| render::width(name)).max().unwrap_or(0);
        let mut x = longest_name * NAME_LETTER + 4 * MARGIN;
        let top = |at: usize| at * (ROW + MARGIN) + 2 * MARGIN;
        let baseline = |at: usize| top(at) + 22;

        let mut content = Markup::default();
        for (at, name) in self.names.iter().enumerate() {
            content.push(markup!(
                "<text class=\"name\" x=\"{x}\" y=\"{y}\">{name}</text>",
                x = 2 * MARGIN,
                y = baseline(at),
                name,
            ));
        }
        for (column, classes) in self.classes().into_iter().enumerate() {
            let texts = self.rows.iter().map(|row| shown(&row[column]));
            let width = LETTER * (2 + texts.clone().map(render::width).max().unwrap_or(0));
            for (at, (text, class)) in texts.zip(classes).enumerate() {
                content.push(markup!(
                    "<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" \
                     height=\"{height}\" rx=\"5\"/><text x=\"{middle}\" y=\"{baseline}\">{text}</text>",
                    class,
                    x,
                    y = top(at),
                    width,
                    height = ROW,
                    middle = x + width / 2,
                    baseline = baseline(at),
                    text,
                ));
            }
            x += width + MARGIN;
        }
        svg("figure stack", [x + MARGIN, top(self.rows.len()) + MARGIN], content)
    }

    /// Each row's name and then its cells, for a CSV file.
    pub fn table(&self) -> Vec<Vec<String>> {
        let line = |(at, row): (usize, &Vec<Option<String>>)| {
            let cells = row.iter().map(|cell| cell.as_deref().unwrap_or("-"));
            [self.name(at)].into_iter().chain(cells).map(str::to_owned).collect()
        };
        self.rows.iter().enumerate().map(line).collect()
    }

    fn name(&self, row: usize) -> &str {
        self.names.get(row).map_or("", String::as_str)
    }

    /// The class that colours each cell, column by column.
    fn classes(&self) -> Vec<Vec<&'static str>> {
        let width = self.rows.first().map_or(0, Vec::len);
        let column = |at: usize| self.rows.iter().map(|row| row[at].as_deref()).collect::<Vec<_>>();
        (0..width).map(|at| classes_of(&column(at))).collect()
    }
}

/// A column's commonest segment is a match, if it is repeated, and any other a substitution.
fn classes_of(column: &[Option<&str>]) -> Vec<&'static str> {
    let mut counts: Vec<(&str, usize)> = Vec::new();
    for &segment in column.iter().flatten() {
        match counts.iter_mut().find(|(seen, _)| *seen == segment) {
            Some((_, count)) => *count += 1,
            None => counts.push((segment, 1)),
        }
    }

    let most = counts.iter().map(|&(_, count)| count).max().unwrap_or(0);
    let is_unopposed = counts.len() == 1;
    let class = |cell: &Option<&str>| match *cell {
        None => "gap",
        Some(_) if most == 1 && is_unopposed => "alone",
        Some(segment) if most > 1 && counts.contains(&(segment, most)) => "match",
        Some(_) => "substitution",
    };
    column.iter().map(class).collect()
}

fn shown(cell: &Option<String>) -> &str {
    cell.as_deref().map_or("–", visible)
}

/// Says what the colours of a [`StackPicture`] mean.
#[component]
pub fn StackLegend() -> impl IntoView {
    view! {
        <div class="legend stack">
            <span class="match">"commonest in its column"</span>
            <span class="substitution">"another sound"</span>
            <span class="gap">"– gap"</span>
        </div>
    }
}
