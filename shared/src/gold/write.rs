//! Writes alignments in LingPy's `.psa` format.

use super::WordPair;
use crate::align::Path;

/// The first line of a `.psa` file.
pub fn psa_title(title: &str) -> String {
    format!("{}\n", one_line(title, "Pairs"))
}

/// One pair of a `.psa` file. Ends that the path leaves out face gaps, so both words are whole.
pub fn psa_block(pair: &WordPair, path: &Path, score: i64) -> String {
    let names = [one_line(&pair.names[0], "a"), one_line(&pair.names[1], "b")];
    let width = names.iter().map(|name| name.chars().count()).max().unwrap_or(0);
    let rows = pair.rows(&path.padded(pair.lengths()));

    let mut block = one_line(&pair.label, &format!("line {}", pair.line)) + "\n";
    for (name, row) in names.iter().zip(rows) {
        let cells: Vec<&str> = row.into_iter().map(|cell| cell.unwrap_or("-")).collect();
        block += &format!("{name:.<width$}\t{}\n", cells.join("\t"));
    }
    block + &format!("# {score}\n\n")
}

/// Makes text safe as a title, label or name: it must not read back as a row, a comment or a blank
/// line. `fallback` is used if nothing is left.
pub fn one_line(text: &str, fallback: &str) -> String {
    let text = text.replace(['\t', '\n', '\r'], " ");
    match text.trim_start_matches(['#', ' ']).trim() {
        "" => fallback.to_owned(),
        text => text.to_owned(),
    }
}
