//! Controls for alignments that score the same.

use super::choice;
use crate::route::Param;
use leptos::prelude::*;
use paronym_core::{align::TieOrder, export::grouped};

/// Paging walks through the alignments before the one asked for, so it stops here.
const MOST_TIES: usize = 10_000;

pub fn tie_order_choice(ties: Param) -> AnyView {
    choice("Tie order", ties, || {
        TieOrder::all()
            .map(|order| (order.to_string(), order.to_string().replace(',', ", ")))
            .to_vec()
    })
}

/// Pages through the optimal alignments.
#[derive(Clone, Copy)]
pub struct TiePager {
    tie: Param,
    /// How many there are, in decimal.
    count: Memo<String>,
}

impl TiePager {
    pub fn new(tie: Param, count: Memo<String>) -> Self {
        Self { tie, count }
    }

    fn pages(self) -> usize {
        self.count.get().parse().unwrap_or(MOST_TIES).clamp(1, MOST_TIES)
    }

    /// From 1.
    pub fn page(self) -> usize {
        self.tie.parsed().unwrap_or(1).clamp(1, self.pages())
    }

    /// The count, shortened if it is too long to read.
    pub fn count(self) -> String {
        match self.count.get() {
            count if count.len() > 15 => {
                format!("{}.{} × 10^{}", &count[..1], &count[1..3], count.len() - 1)
            }
            count => grouped(count),
        }
    }

    pub fn view(self) -> AnyView {
        let position = move || {
            let more = if self.pages() == MOST_TIES { " or more" } else { "" };
            format!("Alignment {} of {}{more}", self.page(), grouped(self.pages()))
        };
        view! {
            <div class="actions" hidden=move || { self.pages() < 2 }>
                <button class="small" disabled=move || self.page() == 1 on:click=move |_| self.tie.set(self.page() - 1)>"Previous"</button>
                <span aria-live="polite">{position}</span>
                <button class="small" disabled=move || self.page() == self.pages() on:click=move |_| self.tie.set(self.page() + 1)>"Next"</button>
            </div>
        }
        .into_any()
    }
}
