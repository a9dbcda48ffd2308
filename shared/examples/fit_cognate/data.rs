//! The expert alignments, grouped by the multiple alignment that they come from.

use paronym_core::{
    align::{Path, Step},
    gold::{self, Format, WordPair},
    scoring::fitting::Word,
};
use std::{collections::HashSet, error::Error, fs};

pub struct Example {
    pub words: [Word; 2],
    pub gold: Path,
}

/// One multiple alignment: the words for one meaning in one family.
pub struct Group {
    pub family: String,
    /// The distinct rows, normalised, with `None` for a gap.
    rows: Vec<(Vec<Option<String>>, Word)>,
    pub general: Vec<WordPair>,
    pub tonal: Vec<WordPair>,
    /// The general pairs, which the database chose for being unlike each other.
    pub chosen: Vec<Example>,
}

impl Group {
    /// Two different rows, and the alignment that they imply.
    pub fn sample(&self, random: &mut fastrand::Rng) -> ([&Word; 2], Path) {
        let first = random.usize(..self.rows.len());
        let second = (first + random.usize(1..self.rows.len().max(2))) % self.rows.len();
        let [(upper, a), (lower, b)] = [&self.rows[first], &self.rows[second]];
        let steps = upper.iter().zip(lower).filter_map(|column| match column {
            (None, None) => None,
            (None, _) => Some(Step::Insertion),
            (_, None) => Some(Step::Deletion),
            _ => Some(Step::Substitution),
        });
        ([a, b], Path { start: [0, 0], steps: steps.collect() })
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
    let number = pair
        .label
        .split_once("evobench_")
        .and_then(|(_, rest)| rest.split('/').next()?.parse().ok());
    number.ok_or_else(|| format!("line {}: the label names no multiple alignment", pair.line))
}

fn rows(text: &str) -> Vec<(Vec<Option<String>>, Word)> {
    let words =
        text.lines().filter(|line| !line.starts_with("LOCAL") && !line.starts_with("SWAPS"));
    // Of a cell such as `i/j`, which offers two readings, the first is taken.
    let cell = |cell: &str| cell.split('/').next().filter(|&cell| cell != "-").map(gold::normalise);
    let rows = words
        .filter_map(|line| Some(line.split_once('\t')?.1.split_whitespace().map(cell).collect()));
    let mut seen = HashSet::new();
    rows.filter(|row: &Vec<Option<String>>| seen.insert(row.clone()))
        .map(|row| (row.clone(), Word::new(row.into_iter().flatten().collect())))
        .collect()
}

fn example(pair: &WordPair) -> Example {
    let word = |word: &Vec<String>| {
        Word::new(word.iter().map(|segment| gold::normalise(segment)).collect())
    };
    Example { words: pair.words.each_ref().map(word), gold: pair.gold.clone().unwrap_or_default() }
}
