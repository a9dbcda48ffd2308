//! Controls for alignments that score the same.

use super::inputs::Select;
use crate::route::Param;
use leptos::prelude::*;
use paronym_core::{align::TieOrder, export::grouped};

/// The tie order of a URL that names none.
pub const DEFAULT_TIE_ORDER: &str = "sub,ins,del";
/// The last alignment that can be paged to. Finding one means walking through all before it.
const MOST_TIES: usize = 10_000;

/// A tie order as it is shown.
pub fn tie_order_label(order: TieOrder) -> String {
    order.to_string().replace(',', ", ")
}

/// Chooses which step wins a tie.
#[component]
pub fn TieOrderSelect(
    /// Holds the order, such as `sub,ins,del`.
    param: Param,
) -> impl IntoView {
    let orders = TieOrder::all().map(|order| (order.to_string(), tie_order_label(order)));
    view! { <Select label="Tie order" param options=Signal::stored(orders.to_vec()) /> }
}

/// How many optimal alignments there are, and which is on show.
#[derive(Clone, Copy)]
pub struct Ties {
    chosen: Param,
    /// In decimal, since it may not fit any integer type.
    count: Memo<String>,
}

impl Ties {
    /// `chosen` counts from 1, and `count` is in decimal.
    pub fn new(chosen: Param, count: Memo<String>) -> Self {
        Self { chosen, count }
    }

    fn last_page(self) -> usize {
        self.count.get().parse().unwrap_or(MOST_TIES).clamp(1, MOST_TIES)
    }

    /// Which alignment to show, from 1.
    pub fn page(self) -> usize {
        self.chosen.parsed().unwrap_or(1).clamp(1, self.last_page())
    }

    /// The count as it is shown: a power of ten if it is too long to read.
    pub fn count(self) -> String {
        let digits = self.count.get();
        if digits.len() > 15 {
            format!("{}.{} × 10^{}", &digits[..1], &digits[1..3], digits.len() - 1)
        } else {
            grouped(digits)
        }
    }
}

/// Pages through the optimal alignments. It is hidden while there is only one.
#[component]
pub fn TiePager(
    /// The alignments to page through.
    ties: Ties,
) -> impl IntoView {
    let position = move || {
        let more = if ties.last_page() == MOST_TIES { " or more" } else { "" };
        format!("Alignment {} of {}{more}", ties.page(), grouped(ties.last_page()))
    };
    let is_first = move || ties.page() == 1;
    let is_last = move || ties.page() == ties.last_page();
    let previous = move |_| ties.chosen.set(ties.page() - 1);
    let next = move |_| ties.chosen.set(ties.page() + 1);

    view! {
        <div class="actions" hidden=move || ties.last_page() == 1>
            <button class="small" disabled=is_first on:click=previous>"Previous"</button>
            <span aria-live="polite">{position}</span>
            <button class="small" disabled=is_last on:click=next>"Next"</button>
        </div>
    }
}
