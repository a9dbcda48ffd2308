//! What the words' segments score against each other, as a heat map that can be edited.

use super::Shown;
use crate::{
    remote::Errand,
    route::Param,
    save,
    widgets::{
        WHOLE, actions, checkbox, grid_frame, score_heat_map, small_button, text_file_button,
    },
};
use leptos::{html::Details, prelude::*};
use paronym_core::{Scoring, scoring::ScoreTable};

/// A larger table is not drawn, since every keystroke would work it out again.
const MOST_LABELS: usize = 400;

/// `listed` with one more score. It keeps to the cells that were set, so the rest follow the scheme.
fn edited(listed: &ScoreTable, pair: [&String; 2], score: i32, both_ways: bool) -> ScoreTable {
    let (mut labels, known) = (listed.labels().to_vec(), listed.labels().len());
    let [row, column] = pair.map(|segment| {
        labels.iter().position(|label| label == segment).unwrap_or_else(|| {
            labels.push(segment.clone());
            labels.len() - 1
        })
    });
    ScoreTable::from_fn(labels, |i, j| {
        match [i, j] == [row, column] || both_ways && [j, i] == [row, column] {
            true => Some(score),
            false => (i.max(j) < known).then(|| listed.get(i, j)).flatten(),
        }
    })
}

pub fn view(shown: Memo<Option<Shown>>, scoring: Memo<Option<Scoring>>, text: Param) -> AnyView {
    let (is_open, selected, errand) = (RwSignal::new(false), RwSignal::new([0, 0]), Errand::new());
    let (details, both_ways) = (NodeRef::<Details>::new(), Param::local("both_ways", "true"));
    let table = Memo::new(move |last: Option<&ScoreTable>| {
        let now = || {
            let (scoring, Shown { comparison, .. }) = (scoring.get()?, shown.get()?);
            let listed = scoring.table.as_ref().map_or(&[][..], ScoreTable::labels);
            let mut segments = [&comparison.a[..], &comparison.b, listed].concat();
            segments.retain(|segment| !segment.trim().is_empty());
            segments.truncate(MOST_LABELS);
            scoring.score_table(&segments).ok()
        };
        is_open.get().then(now).flatten().or(last.cloned()).unwrap_or_default()
    });
    let current = Memo::new(move |_| {
        Some(selected.get())
            .filter(|cell| table.with(|table| cell[0].max(cell[1]) < table.labels().len()))
    });
    let pair = move || {
        let labels = table.with(|table| table.labels().to_vec());
        current.get().map(|cell| cell.map(|at| labels[at].clone()))
    };

    let draw = Callback::new(move |window| score_heat_map(&table.get(), current.get(), window));
    let pick = Callback::new(move |cell: [usize; 2]| {
        selected.set(cell.map(|at| at.min(table.with(|table| table.labels().len().max(1) - 1))))
    });
    let edit = move |event| {
        let (Ok(score), Some([a, b])) = (event_target_value(&event).parse::<i32>(), pair()) else {
            return;
        };
        let (listed, most) =
            (ScoreTable::parse(&text.get()).unwrap_or_default(), paronym_core::limits::SCORE);
        text.set(edited(&listed, [&a, &b], score.clamp(-most, most), both_ways.is_on()));
    };
    let score =
        Memo::new(move |_| current.get().and_then(|[i, j]| table.with(|table| table.get(i, j))));
    let buttons = vec![
        text_file_button("Load a table", "scores", errand, move |loaded| text.set(loaded)),
        small_button("Save the table", move || {
            save::file("scores.tsv", &table.with(ScoreTable::to_string))
        }),
        small_button("Save the heat map", move || save::svg("scores.svg", &draw.run(WHOLE))),
    ];
    view! {
        <details node_ref=details on:toggle=move |_| is_open.set(details.get().is_some_and(|details| details.open()))>
            <summary>"The score table"</summary>
            <div class="beside">
                {grid_frame("The score table. The arrow keys move from cell to cell.", draw, selected.into(), pick)}
                <aside aria-label="The selected score">
                    <p class="soft">"Rows are sounds of the first word, and columns of the second. Select a cell to change its score."</p>
                    <label class="field number">
                        <span>"Score of " <span class="ipa">{move || pair().map(|pair| pair.join(" with "))}</span></span>
                        <input type="number" prop:value=move || score.get().map_or(String::new(), |score| score.to_string()) on:input=edit />
                    </label>
                    {checkbox("Change it both ways", both_ways)}
                </aside>
            </div>
            {actions(buttons)}
            {errand.view()}
        </details>
    }
    .into_any()
}
