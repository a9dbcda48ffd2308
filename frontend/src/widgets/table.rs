//! A table that can be sorted and saved as CSV.

use super::{actions, rounded, small_button};
use crate::save;
use leptos::prelude::*;
use paronym_core::export::{grouped, xml_text};

/// Rows shown at first, and added by each press of "Show more".
const PAGE: usize = 200;

#[derive(Clone, Default)]
pub struct Cell {
    /// What is saved, and sorted by unless there is a number.
    text: String,
    markup: String,
    number: Option<f64>,
}

impl Cell {
    pub fn text(text: impl ToString) -> Self {
        let text = text.to_string();
        Self { markup: xml_text(&text), text, number: None }
    }

    pub fn ipa(ipa: &str) -> Self {
        Self { markup: format!("<span class=\"ipa\">{}</span>", xml_text(ipa)), ..Self::text(ipa) }
    }

    /// Shows only the start of a long text. All of it is still saved.
    pub fn excerpt(text: &str) -> Self {
        let shown = text
            .char_indices()
            .nth(120)
            .map_or(text.to_owned(), |(end, _)| format!("{}…", &text[..end]));
        Self { text: text.to_owned(), ..Self::ipa(&shown) }
    }

    pub fn number(number: f64) -> Self {
        Self { text: number.to_string(), markup: rounded(number), number: Some(number) }
    }

    pub fn count(count: impl TryInto<u64>) -> Self {
        let count = count.try_into().unwrap_or(0);
        Self { markup: grouped(count), ..Self::number(count as f64) }
    }

    /// Words, each with its link.
    pub fn words(words: impl IntoIterator<Item = (String, String)>) -> Self {
        let (mut text, mut markup) = (Vec::new(), Vec::new());
        for (word, href) in words {
            markup.push(format!(
                "<a class=\"word\" href=\"{}\">{}</a>",
                xml_text(&href),
                xml_text(&word)
            ));
            text.push(word);
        }
        Self { text: text.join(", "), markup: markup.join(", "), number: None }
    }

    /// Shows trusted markup, and saves `text`.
    pub fn marked(text: String, markup: String) -> Self {
        Self { text, markup, number: None }
    }

    /// Shows only the first few of its words. All are still saved.
    pub fn abridged(self, shown: usize) -> Self {
        let links: Vec<&str> = self.markup.split_inclusive("</a>").collect();
        if links.len() <= shown {
            self
        } else {
            Self {
                markup: format!("{} and {} more", links[..shown].concat(), links.len() - shown),
                ..self
            }
        }
    }

    pub fn linked(self, href: &str) -> Self {
        Self { markup: format!("<a href=\"{}\">{}</a>", xml_text(href), self.markup), ..self }
    }

    /// Adds a bar for a percentage. An SVG's width, unlike a style, is allowed by the security policy.
    pub fn with_bar(self) -> Self {
        let width = self.number.unwrap_or(0.0).clamp(0.0, 100.0) * 0.7;
        Self {
            markup: format!(
                "{}<span class=\"bar-track\"><svg class=\"bar\" width=\"{width:.0}\" aria-hidden=\"true\"></svg></span>",
                self.markup
            ),
            ..self
        }
    }
}

/// `name` labels the table and its file.
pub fn table(name: &'static str, head: Vec<&'static str>, rows: Vec<Vec<Cell>>) -> AnyView {
    let is_numeric: Vec<bool> =
        (0..head.len()).map(|at| rows.iter().any(|row| row[at].number.is_some())).collect();
    let (count, sorted, shown) =
        (rows.len(), RwSignal::new(None::<(usize, bool)>), RwSignal::new(PAGE));
    let rows = RwSignal::new(rows);
    let sort = move |at: usize, numeric: bool| {
        let descending =
            sorted.get().filter(|sorted| sorted.0 == at).map_or(numeric, |sorted| !sorted.1);
        sorted.set(Some((at, descending)));
        let order = |a: &Cell, b: &Cell| match (a.number, b.number) {
            (Some(a), Some(b)) => a.total_cmp(&b),
            (None, None) => js_sys::JsString::from(&*a.text)
                .locale_compare(&b.text, &Default::default(), &Default::default())
                .cmp(&0),
            (a, b) => a.is_some().cmp(&b.is_some()),
        };
        rows.update(|rows| {
            rows.sort_by(
                |a, b| if descending { order(&b[at], &a[at]) } else { order(&a[at], &b[at]) },
            )
        });
    };
    let header = |(at, (&label, &numeric)): (usize, (&&'static str, &bool))| {
        let direction = move || {
            sorted
                .get()
                .filter(|sorted| sorted.0 == at)
                .map(|sorted| if sorted.1 { "descending" } else { "ascending" })
        };
        view! { <th class:numeric=numeric aria-sort=direction><button type="button" on:click=move |_| sort(at, numeric)>{label}</button></th> }
    };
    let headers = head.iter().zip(&is_numeric).enumerate().map(header).collect_view();
    let body = move || {
        let cell = |(cell, numeric): (&Cell, &bool)| {
            format!("<td{}>{}</td>", if *numeric { " class=\"numeric\"" } else { "" }, cell.markup)
        };
        let line = |row: &Vec<Cell>| {
            format!("<tr>{}</tr>", row.iter().zip(&is_numeric).map(cell).collect::<String>())
        };
        rows.with(|rows| rows.iter().take(shown.get()).map(line).collect::<String>())
    };
    let save = move || {
        let mut lines =
            vec![head.iter().map(|label| label.to_lowercase().replace(' ', "_")).collect()];
        rows.with(|rows| {
            lines.extend(rows.iter().map(|row| row.iter().map(|cell| cell.text.clone()).collect()))
        });
        save::csv(&format!("{}.csv", name.to_lowercase().replace(' ', "-")), &lines);
    };
    let more = move || {
        (shown.get() < count).then(|| {
            small_button(format!("Show more of the {}", grouped(count)), move || {
                shown.update(|shown| *shown += PAGE)
            })
        })
    };
    view! {
        <div class="scroll" tabindex="0" role="group" aria-label=name>
            <table aria-label=name><thead><tr>{headers}</tr></thead><tbody inner_html=body /></table>
        </div>
        {actions(vec![more.into_any(), small_button("Save as CSV", save)])}
    }
    .into_any()
}
