//! The expert alignments, grouped by the multiple alignment that they come from.

use paronym_core::{
    align::{Path, Step},
    gold::{self, Format, WordPair},
    multialign::{MsaFile, MultipleAlignment},
    scoring::fitting::Word,
};
use std::{collections::HashSet, error::Error, fs};

/// Two words, with the experts' alignment of them.
pub struct Example {
    pub words: [Word; 2],
    pub gold: Path,
}

/// One word of a multiple alignment.
struct Row {
    /// Its normalised segments, with `None` for a gap.
    cells: Vec<Option<String>>,
    word: Word,
}

/// One multiple alignment: the words for one meaning in one family.
pub struct Group {
    pub family: String,
    /// All the rows, as the file spells them.
    pub gold: MultipleAlignment,
    /// The distinct rows.
    rows: Vec<Row>,
    /// Its pairs in `general.psa`.
    pub general: Vec<WordPair>,
    /// Its pairs in `tonal.psa`.
    pub tonal: Vec<WordPair>,
    /// The general pairs, which the database chose for being unlike each other.
    pub chosen: Vec<Example>,
}

impl Group {
    /// Two different rows, and the alignment that they imply.
    pub fn sample(&self, random: &mut fastrand::Rng) -> ([&Word; 2], Path) {
        let first = random.usize(..self.rows.len());
        let second = (first + random.usize(1..self.rows.len().max(2))) % self.rows.len();
        let upper = &self.rows[first];
        let lower = &self.rows[second];

        let steps = upper.cells.iter().zip(&lower.cells).filter_map(|column| match column {
            (None, None) => None,
            (None, _) => Some(Step::Insertion),
            (_, None) => Some(Step::Deletion),
            _ => Some(Step::Substitution),
        });
        ([&upper.word, &lower.word], Path { start: [0, 0], steps: steps.collect() })
    }
}

/// Reads `general.psa`, `tonal.psa` and the `phonalign_N.msa` that their labels name.
pub fn load(folder: &str) -> Result<Vec<Group>, Box<dyn Error>> {
    let read = |name: &str| {
        fs::read_to_string(format!("{folder}/{name}"))
            .map_err(|error| format!("{folder}/{name}: {error}"))
    };
    let general = gold::parse(&read("general.psa")?, Format::Psa)?.pairs;
    let tonal = gold::parse(&read("tonal.psa")?, Format::Psa)?.pairs;

    let mut numbers = general.iter().chain(&tonal).map(source).collect::<Result<Vec<_>, _>>()?;
    numbers.sort_unstable();
    numbers.dedup();

    let mut groups = Vec::new();
    for number in numbers {
        let text = read(&format!("phonalign_{number}.msa"))?;
        let own = |pairs: &[WordPair]| {
            pairs.iter().filter(|pair| source(pair) == Ok(number)).cloned().collect()
        };
        let general: Vec<WordPair> = own(&general);
        groups.push(Group {
            family: text.lines().next().unwrap_or_default().to_owned(),
            gold: MsaFile::parse(&text)?.alignment,
            rows: rows(&text),
            chosen: general.iter().map(example).collect(),
            general,
            tonal: own(&tonal),
        });
    }
    Ok(groups)
}

/// The number in a label such as `"nine",(evobench_10/Andean)`.
fn source(pair: &WordPair) -> Result<u32, String> {
    let after_prefix = pair.label.split_once("evobench_").map(|(_, rest)| rest);
    let number = after_prefix.and_then(|rest| rest.split('/').next()?.parse().ok());
    number.ok_or_else(|| format!("line {}: the label names no multiple alignment", pair.line))
}

/// The distinct words of an `.msa` file.
fn rows(text: &str) -> Vec<Row> {
    // Of a cell such as `i/j`, which offers two readings, the first is taken.
    let cell = |cell: &str| cell.split('/').next().filter(|&cell| cell != "-").map(gold::normalise);

    let mut seen = HashSet::new();
    let mut rows = Vec::new();
    for line in text.lines() {
        if line.starts_with("LOCAL") || line.starts_with("SWAPS") {
            continue;
        }
        let Some((_, segments)) = line.split_once('\t') else { continue };
        let cells: Vec<Option<String>> = segments.split_whitespace().map(cell).collect();
        if seen.insert(cells.clone()) {
            let word = Word::new(cells.iter().flatten().cloned().collect());
            rows.push(Row { cells, word });
        }
    }
    rows
}

fn example(pair: &WordPair) -> Example {
    let word = |word: &Vec<String>| {
        Word::new(word.iter().map(|segment| gold::normalise(segment)).collect())
    };
    Example { words: pair.words.each_ref().map(word), gold: pair.gold.clone().unwrap_or_default() }
}
