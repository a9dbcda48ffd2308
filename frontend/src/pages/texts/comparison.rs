//! Two texts side by side, with their heat map.

use crate::{
    route::Route,
    save,
    widgets::{actions, checkbox, cosine_heat_map, empty, figures, notice, small_button},
};
use leptos::prelude::*;
use paronym_core::{export::xml_text, texts::TextScores, wire::TextComparison};

/// Two aligned lines with their weight, or lines that face gaps, set level to save room.
type Row = ([Option<usize>; 2], Option<f64>);

fn rows(comparison: &TextComparison) -> Vec<Row> {
    let pairs = comparison
        .alignment
        .lines
        .iter()
        .map(|pair| (pair.positions.map(|at| at as usize), Some(pair.weight)));
    let (mut rows, mut next) = (Vec::new(), [0, 0]);
    for ([i, j], weight) in pairs.chain([(comparison.texts.each_ref().map(Vec::len), None)]) {
        let unpaired = (0..).map(|at| [(next[0]..i).nth(at), (next[1]..j).nth(at)]);
        rows.extend(unpaired.take_while(|lines| *lines != [None, None]).map(|lines| (lines, None)));
        rows.extend(weight.map(|_| ([Some(i), Some(j)], weight)));
        next = [i + 1, j + 1];
    }
    rows
}

pub fn view(comparison: &TextComparison, names: [&str; 2]) -> AnyView {
    if comparison.texts.iter().all(Vec::is_empty) {
        return empty("Give two texts to see them aligned.");
    }
    let cells = |(lines, weight): Row| {
        let [(i, a), (j, b)] = [0, 1].map(|side| {
            lines[side]
                .map(|at| ((at + 1).to_string(), comparison.texts[side][at].clone()))
                .unwrap_or_default()
        });
        vec![i, a, weight.map_or(String::new(), |weight| format!("{weight:.2}")), j, b]
    };
    let mut rows: Vec<Vec<String>> = rows(comparison).into_iter().map(cells).collect();
    let markup = |row: &Vec<String>| {
        let [i, a, weight, j, b] = [0, 1, 2, 3, 4].map(|at| xml_text(&row[at]));
        let class = if weight.is_empty() { "alone" } else { "paired" };
        format!(
            "<tr class=\"{class}\"><td class=\"numeric\">{i}</td><td class=\"word\">{a}</td><td class=\"weight\">{weight}</td>\
             <td class=\"numeric\">{j}</td><td class=\"word\">{b}</td></tr>"
        )
    };
    let body: String = rows.iter().map(markup).collect();
    rows.insert(0, ["line1", names[0], "weight", "line2", names[1]].map(str::to_owned).into());

    let map = match &comparison.cosines {
        None => {
            notice("The heat map has over 250,000 cells, so the alignment is shown without it.")
        }
        Some(cosines) => {
            let picture = cosine_heat_map(
                cosines,
                comparison.alignment.lines.iter().map(|pair| pair.positions),
            );
            view! {
                <div class="scroll" tabindex="0" role="img" aria-label="Heat map of the lines' cosines" inner_html=picture.clone() />
                <p class="caption">"Rows are lines of the first text, and columns of the second. The stronger the blue, the more alike they are. A dot marks each aligned pair."</p>
                {actions(vec![small_button("Save as SVG", move || save::svg("heat-map.svg", &picture))])}
            }
            .into_any()
        }
    };
    let TextScores { sim_raw, sim_l, sim_r, sim } = comparison.alignment.scores;
    let scores = [
        ("Summed weight (sim_raw)", sim_raw),
        ("Of the first (sim_l)", sim_l),
        ("Of the second (sim_r)", sim_r),
        ("Of both (sim)", sim),
    ];
    let ([first, second], only_aligned) =
        (names.map(str::to_owned), untrack(|| Route::here().param("only_aligned", "")));
    view! {
        {figures(scores.map(|(name, value)| (name, format!("{value:.2}"))).into())}
        {checkbox("Show only the aligned lines", only_aligned)}
        <div class="beside verses" class:abridged=move || only_aligned.is_on()>
            <div>
                <div class="scroll" tabindex="0" role="group" aria-label="Aligned lines">
                    <table aria-label="Aligned lines">
                        <thead><tr><th colspan="2">{first}</th><th>"Weight"</th><th colspan="2">{second}</th></tr></thead>
                        <tbody inner_html=body />
                    </table>
                </div>
                {actions(vec![small_button("Save as CSV", move || save::csv("lines.csv", &rows))])}
            </div>
            <aside aria-label="Heat map">{map}</aside>
        </div>
    }
    .into_any()
}
