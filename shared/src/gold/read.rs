use super::{PairFile, WordPair, at_line};
use crate::{
    Error,
    align::{Path, Step},
    export::counted,
    ipa::{self, marks},
    limits,
};

crate::named_enum! {
    /// A kind of file that holds pairs of words.
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Format {
        /// LingPy's aligned pairs: a title, then blocks of a label and two rows with `-` for gaps.
        Psa = "psa",
        /// The same with no alignment.
        Psq = "psq",
        /// A pair on each line: two words, or a label and two words.
        Tsv = "tsv",
    }
}

impl Format {
    /// By the file's ending, or else by whether its first line is a title.
    pub fn detect(file_name: &str, text: &str) -> Self {
        let name = file_name.to_lowercase();
        let by_name = name
            .trim_end_matches(".gz")
            .rsplit_once('.')
            .and_then(|(_, ending)| ending.parse().ok());
        by_name.unwrap_or_else(|| {
            let lines = lines(text);
            let mut tabs = lines
                .iter()
                .filter(|line| is_content(line.1))
                .map(|line| line.1.matches('\t').count());
            match (tabs.next(), tabs.next(), tabs.max()) {
                (Some(0), Some(0), Some(2..)) => Self::Psa,
                (Some(0), Some(0), Some(1)) => Self::Psq,
                _ => Self::Tsv,
            }
        })
    }
}

const WARNINGS_FOR_A_WORD: usize = 3;

type Line<'a> = (usize, &'a str);

/// Reads a file of pairs, splitting unsegmented IPA in the default way.
pub fn parse(text: &str, format: Format) -> Result<PairFile, Error> {
    parse_with(text, format, &ipa::Options::default(), &|_| None)
}

/// Gives the segments of a word that is not IPA, such as a spelling, or why it has none.
pub type Lookup<'a> = &'a dyn Fn(&str) -> Option<Result<Vec<String>, String>>;

/// Reads a file of pairs. Unless `options` says, words are ready-made if most have spaces.
pub fn parse_with(
    text: &str,
    format: Format,
    options: &ipa::Options,
    lookup: Lookup,
) -> Result<PairFile, Error> {
    let lines = lines(text);
    let (title, entries) = match format {
        Format::Tsv => ("", table_entries(&lines)?),
        Format::Psa | Format::Psq => block_entries(&lines)?,
    };
    read_entries(title, entries, format, options, lookup)
}

/// Reads pairs that are in cells already. Each row is its line, and then a label and two words.
pub fn parse_rows<'a>(
    rows: impl IntoIterator<Item = (usize, [&'a str; 3])>,
    options: &ipa::Options,
    lookup: Lookup,
) -> Result<PairFile, Error> {
    let entries = rows.into_iter().map(|(line, cells)| Entry::of_row(line, cells)).collect();
    read_entries("", entries, Format::Tsv, options, lookup)
}

fn read_entries(
    title: &str,
    entries: Vec<Entry>,
    format: Format,
    options: &ipa::Options,
    lookup: Lookup,
) -> Result<PairFile, Error> {
    if entries.is_empty() {
        return Err(Error("the file holds no pairs of words".into()));
    }
    let words = || entries.iter().flat_map(|entry| entry.words).map(|(_, word)| word.trim());
    let spaced =
        words().filter(|word| word.contains([' ', '\t']) && !ipa::is_transcription(word)).count();
    let options = ipa::Options {
        segmented: options.segmented.or(Some(spaced > entries.len())),
        ..options.clone()
    };
    let mut file = PairFile { title: title.trim().to_owned(), ..Default::default() };
    for Entry { label: (line, label), names, words: [a, b] } in entries {
        if let Some((line, _)) = [a, b].into_iter().find(|word| word.1.len() > limits::WORD_BYTES) {
            return Err(at_line(
                line,
                &format!("a word has more than {} segments", limits::SEGMENTS),
            ));
        }
        let mut word = |(line, text): Line| match lookup(text) {
            Some(found) => found.map_err(|reason| at_line(line, &reason)),
            None => transcribed((line, text), &options, &mut file.warnings),
        };
        let (words, gold) = match format {
            Format::Psa => aligned(a, b).map(|(words, path)| (words, Some(path)))?,
            _ => ([word(a)?, word(b)?], None),
        };
        if words.iter().any(|word| word.len() > limits::SEGMENTS) {
            return Err(at_line(
                line,
                &format!("a word has more than {} segments", limits::SEGMENTS),
            ));
        }
        let names = names.map(|name| name.trim().trim_end_matches('.').to_owned());
        let written = [a, b].map(|(_, text)| text.split_whitespace().collect::<Vec<_>>().join(" "));
        file.pairs.push(WordPair {
            line,
            label: label.trim().to_owned(),
            names,
            written,
            words,
            gold,
        });
    }
    Ok(file)
}

struct Entry<'a> {
    label: Line<'a>,
    names: [&'a str; 2],
    words: [Line<'a>; 2],
}

impl<'a> Entry<'a> {
    fn of_row(line: usize, [label, a, b]: [&'a str; 3]) -> Self {
        Self { label: (line, label), names: ["a", "b"], words: [(line, a), (line, b)] }
    }
}

fn lines(text: &str) -> Vec<Line<'_>> {
    let lines = text.trim_start_matches('\u{feff}').lines().flat_map(|line| line.split('\r'));
    (1..).zip(lines).collect()
}

fn is_content(line: &str) -> bool {
    !line.trim().is_empty() && !line.starts_with('#')
}

fn block_entries<'a>(lines: &[Line<'a>]) -> Result<(&'a str, Vec<Entry<'a>>), Error> {
    let content: Vec<Line> =
        lines.iter().filter(|line| is_content(line.1)).map(|&(n, l)| (n, l.trim_end())).collect();
    let is_row = |line: &Line| line.1.contains('\t');
    let (title, mut rest) = match &content[..] {
        [title, label, ..] if !is_row(title) && !is_row(label) => (title.1, &content[1..]),
        [title] if !is_row(title) => (title.1, &[][..]),
        all => ("", all),
    };
    let mut entries = Vec::new();
    while let Some((&label, after)) = rest.split_first() {
        if is_row(&label) {
            return Err(at_line(
                label.0,
                "a label should stand here; each pair is a label and two rows",
            ));
        }
        let row = |index: usize| {
            let &(number, text) =
                after.get(index).ok_or_else(|| at_line(label.0, "this pair lacks a row"))?;
            let fault =
                || at_line(number, "a row should stand here: a name, a tab, then the segments");
            text.split_once('\t').map(|(name, word)| (name, (number, word))).ok_or_else(fault)
        };
        let (a, b) = (row(0)?, row(1)?);
        entries.push(Entry { label, names: [a.0, b.0], words: [a.1, b.1] });
        rest = &after[2..];
    }
    Ok((title, entries))
}

fn table_entries<'a>(lines: &[Line<'a>]) -> Result<Vec<Entry<'a>>, Error> {
    let (mut entries, mut width) = (Vec::new(), None);
    for &(number, text) in lines.iter().filter(|line| is_content(line.1)) {
        let cells: Vec<&str> = text.trim_end().split('\t').map(str::trim).collect();
        let (label, a, b) = match cells[..] {
            [a, b] => ("", a, b),
            [label, a, b] => (label, a, b),
            _ => {
                return Err(at_line(
                    number,
                    "give two words, or a label and two words, with tabs between",
                ));
            }
        };
        match width.replace(cells.len()) {
            None if is_header(a, b) => continue,
            Some(width) if width != cells.len() => {
                return Err(at_line(
                    number,
                    &format!("{} columns, after lines with {width}", cells.len()),
                ));
            }
            _ => {}
        }
        entries.push(Entry::of_row(number, [label, a, b]));
    }
    Ok(entries)
}

fn is_header(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|cell| cell.to_lowercase().replace([' ', '_', '-'], ""));
    let stems = ["", "word", "ipa", "form", "tokens", "segments", "sequence"];
    let numbered = stems.iter().filter_map(|stem| a.strip_prefix(stem).zip(b.strip_prefix(stem)));
    let mut endings = numbered.chain([(&*a, &*b)]);
    endings.any(|names| {
        matches!(names, ("a", "b") | ("1", "2") | ("source", "target") | ("left", "right"))
    })
}

fn transcribed(
    (line, text): Line,
    options: &ipa::Options,
    warnings: &mut Vec<String>,
) -> Result<Vec<String>, Error> {
    let segments = if options.segmented == Some(true) && !ipa::is_transcription(text) {
        let is_segment = |token: &&str| {
            let is_break = token.chars().all(|c| c == '.' || marks::is_boundary(c));
            *token != "-"
                && !token.chars().all(marks::is_null)
                && (options.keep_breaks || !is_break)
        };
        text.split_whitespace().filter(is_segment).map(str::to_owned).collect()
    } else {
        let segmented =
            ipa::segment(text, &ipa::Options { segmented: Some(false), ..options.clone() });
        warnings.extend(
            segmented
                .warnings
                .iter()
                .take(WARNINGS_FOR_A_WORD)
                .map(|warning| format!("line {line}: {warning}")),
        );
        if segmented.variants.len() > 1 {
            warnings
                .push(format!("line {line}: “{text}” has several readings; the first is aligned"));
        }
        segmented.into_first()
    };
    if segments.is_empty() { Err(at_line(line, "a word has no segments")) } else { Ok(segments) }
}

fn aligned(a: Line, b: Line) -> Result<([Vec<String>; 2], Path), Error> {
    let [upper, lower] = [a, b].map(|(_, text)| text.split_whitespace().collect::<Vec<_>>());
    if upper.len() != lower.len() {
        let (above, here) = (upper.len(), counted(lower.len(), "column"));
        return Err(at_line(b.0, &format!("{here} under a row of {above}; write - for each gap")));
    }
    let steps = upper.iter().zip(&lower).filter_map(|column| match column {
        (&"-", &"-") => None,
        (&"-", _) => Some(Step::Insertion),
        (_, &"-") => Some(Step::Deletion),
        _ => Some(Step::Substitution),
    });
    let path = Path { start: [0, 0], steps: steps.collect() };
    if path.steps.is_empty() {
        return Err(at_line(a.0, "both rows of this pair are only gaps"));
    }
    let words = [upper, lower]
        .map(|row| row.into_iter().filter(|&cell| cell != "-").map(str::to_owned).collect());
    Ok((words, path))
}
