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
    let mut block = one_line(&pair.label, &format!("line {}", pair.line)) + "\n";
    for (name, row) in
        names.iter().zip(pair.rows(&path.padded(pair.words.each_ref().map(Vec::len))))
    {
        let cells: Vec<&str> = row.into_iter().map(|cell| cell.unwrap_or("-")).collect();
        block += &format!("{name:.<width$}\t{}\n", cells.join("\t"));
    }
    block + &format!("# {score}\n\n")
}

/// Text that will be read back as neither a row, a comment nor a blank.
fn one_line(text: &str, fallback: &str) -> String {
    let text = text.replace(['\t', '\n', '\r'], " ");
    match text.trim_start_matches(['#', ' ']).trim() {
        "" => fallback.to_owned(),
        text => text.to_owned(),
    }
}
