//! Two files of utterances, as speech recognisers and their scoring tools write them.

use crate::{Error, export::counted};
use std::collections::{HashMap, HashSet};

crate::named_enum! {
    /// Where each line of a transcript has its utterance's id.
    #[non_exhaustive]
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    IdPlace {
        /// As Kaldi writes it: `u1 the boat`.
        First = "first",
        /// As sclite does: `the boat (u1)`.
        Last = "last",
        /// Nowhere, so lines pair in order.
        None = "none",
    }
}

/// What was said, and what was heard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Utterance<'a> {
    /// In the reference, from 1.
    pub line: usize,
    /// Absent where lines pair in order.
    pub id: Option<&'a str>,
    pub reference: &'a str,
    pub hypothesis: &'a str,
}

/// A reference and a hypothesis, paired utterance by utterance in the reference's order.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Transcripts<'a> {
    pub utterances: Vec<Utterance<'a>>,
    /// What was assumed, and which utterances have no partner.
    pub warnings: Vec<String>,
}

const NAMES: [&str; 2] = ["the reference", "the hypothesis"];

/// What the first cell of a header says, in lower case.
const ID_NAMES: [&str; 9] =
    ["id", "utt", "uttid", "utt_id", "utterance", "utterance_id", "file", "filename", "path"];

/// A line that is not blank.
#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    text: &'a str,
}

impl<'a> Transcripts<'a> {
    /// Pairs by id, or by line where there are none. Without `ids`, their place is worked out.
    pub fn pair(
        reference: &'a str,
        hypothesis: &'a str,
        ids: Option<IdPlace>,
    ) -> Result<Self, Error> {
        let files = [reference, hypothesis].map(filled_lines);
        if files[0].is_empty() {
            return Err(Error("the reference is empty".into()));
        }
        let places = ids.map_or_else(|| find_ids(&files), |place| [place; 2]);
        let mut paired = match places {
            [IdPlace::None, IdPlace::None] => Self::by_line([reference, hypothesis], &files)?,
            [IdPlace::None, _] => return Err(one_lacks_ids(NAMES[0], NAMES[1])),
            [_, IdPlace::None] => return Err(one_lacks_ids(NAMES[1], NAMES[0])),
            _ => Self::by_id(&files, places)?,
        };
        if ids.is_none() {
            paired.warnings.extend(assumption(places, &paired.utterances));
        }
        let has_choices = |utterance: &&Utterance| {
            utterance.reference.contains("{ ") && utterance.reference.contains(" / ")
        };
        if let Some(Utterance { line, .. }) = paired.utterances.iter().find(has_choices) {
            paired.warnings.push(format!(
                "line {line} has sclite's {{ a / b }}, which is compared as it is written"
            ));
        }
        Ok(paired)
    }

    /// A blank line is an utterance in which nothing was heard, if that makes the files equally long.
    fn by_line(texts: [&'a str; 2], files: &[Vec<Line<'a>>; 2]) -> Result<Self, Error> {
        let [references, hypotheses] = files;
        let utterance =
            |line, reference, hypothesis| Utterance { line, id: None, reference, hypothesis };
        let last_filled =
            files.iter().filter_map(|lines| Some(lines.last()?.number)).max().unwrap_or(0);
        let counts = texts.map(|text| text.lines().count());
        let has_every_line = counts.iter().all(|&count| count >= last_filled);
        let as_many_filled = references.len() == hypotheses.len();
        let mut utterances = Vec::new();
        if counts[0] == counts[1] || has_every_line && !as_many_filled {
            for (line, (reference, hypothesis)) in (1..).zip(texts[0].lines().zip(texts[1].lines()))
            {
                let [reference, hypothesis] = [reference, hypothesis].map(trimmed);
                if !reference.is_empty() || !hypothesis.is_empty() {
                    utterances.push(utterance(line, reference, hypothesis));
                }
            }
        } else if as_many_filled {
            let pairs = references.iter().zip(hypotheses);
            utterances
                .extend(pairs.map(|(said, heard)| utterance(said.number, said.text, heard.text)));
        } else {
            return Err(Error(format!(
                "the reference has {} and the hypothesis {}, and no ids were found to pair them by; keep a \
                 blank line where nothing was heard, or say where the ids are (--ids)",
                counted(references.len(), "line"),
                hypotheses.len()
            )));
        }
        Ok(Self { utterances, warnings: Vec::new() })
    }

    fn by_id(files: &[Vec<Line<'a>>; 2], places: [IdPlace; 2]) -> Result<Self, Error> {
        let references = identified(&files[0], places[0], NAMES[0])?;
        let hypotheses = identified(&files[1], places[1], NAMES[1])?;
        let mut unpaired: HashMap<&str, &str> =
            hypotheses.iter().map(|(id, line)| (*id, line.text)).collect();
        let mut utterances = Vec::with_capacity(references.len());
        let mut missing = Vec::new();
        for (id, line) in references {
            let hypothesis = unpaired.remove(id).unwrap_or_else(|| {
                missing.push(id);
                ""
            });
            utterances.push(Utterance {
                line: line.number,
                id: Some(id),
                reference: line.text,
                hypothesis,
            });
        }
        if let (Some(ours), Some((theirs, _))) = (missing.first(), hypotheses.first())
            && missing.len() == utterances.len()
        {
            return Err(Error(format!(
                "no id is in both files: the reference has “{ours:.40}”, and the hypothesis “{theirs:.40}”; \
                 to pair by line, say that there are none (--ids none)"
            )));
        }
        let mut warnings = Vec::new();
        if let Some(id) = missing.first() {
            let count = counted(missing.len(), "utterance");
            warnings.push(format!(
                "the hypothesis lacks {count}, such as “{id:.40}”, counted as wholly deleted"
            ));
        }
        if let Some((id, _)) = hypotheses.iter().find(|(id, _)| unpaired.contains_key(id)) {
            let count = counted(unpaired.len(), "utterance");
            warnings.push(format!("left out {count} that the reference lacks, such as “{id:.40}”"));
        }
        Ok(Self { utterances, warnings })
    }
}

/// Whether two texts look like transcripts, whose ids a plain comparison would count as words.
pub fn has_utterance_ids(texts: [&str; 2]) -> bool {
    const LOOKED_AT: usize = 1000;
    let files = texts.map(|text| numbered(text).take(LOOKED_AT).collect());
    !find_ids(&files).contains(&IdPlace::None)
}

fn trimmed(line: &str) -> &str {
    line.trim_start_matches('\u{feff}').trim()
}

fn numbered(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = (1..).zip(text.lines()).map(|(number, line)| Line { number, text: trimmed(line) });
    // Two semicolons start a comment in sclite's files.
    lines.filter(|line| !line.text.is_empty() && !line.text.starts_with(";;"))
}

fn filled_lines(text: &str) -> Vec<Line<'_>> {
    numbered(text).collect()
}

/// The id and the words of a line.
fn split(text: &str, place: IdPlace) -> Option<(&str, &str)> {
    if place == IdPlace::Last {
        let (words, label) = text.strip_suffix(')')?.rsplit_once('(')?;
        let mut parts = label.split_whitespace();
        let id = parts.next()?;
        // Sphinx puts a score after the id, and marks round the words.
        let is_label = parts.all(|part| part.parse::<f64>().is_ok());
        let words = words.trim().trim_start_matches("<s>").trim_end_matches("</s>").trim();
        return is_label.then_some((id, words));
    }
    let ends_id = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '|');
    let (id, words) = text.split_once(ends_id).unwrap_or((text, ""));
    let words = words.trim();
    let unquoted = words.strip_prefix('"').and_then(|inner| inner.strip_suffix('"'));
    let is_cell = text[id.len()..].starts_with([',', ';']);
    Some((id.trim_matches('"'), unquoted.filter(|_| is_cell).unwrap_or(words)))
}

/// The lines below the header, if a table of ids and texts has one.
fn without_header<'a, 'b>(lines: &'a [Line<'b>]) -> &'a [Line<'b>] {
    let first_word = lines.first().and_then(|line| split(line.text, IdPlace::First));
    let has_header = first_word.is_some_and(|(word, _)| ID_NAMES.contains(&&*word.to_lowercase()));
    &lines[usize::from(has_header)..]
}

fn find_ids(files: &[Vec<Line>; 2]) -> [IdPlace; 2] {
    let places = files.each_ref().map(|lines| likely_place(lines));
    if files[1].is_empty() {
        return [places[0]; 2];
    }
    let ids = |side: usize| -> HashSet<&str> {
        let lines = files[side].iter();
        lines.filter_map(|line| Some(split(line.text, places[side])?.0)).collect()
    };
    match places {
        [IdPlace::None, IdPlace::None] if are_shuffled(files) => [IdPlace::First; 2],
        [IdPlace::None, IdPlace::None] | [IdPlace::Last, IdPlace::Last] => places,
        // A first word may be a number that was spoken, unless the other file has it too.
        [IdPlace::First, IdPlace::First] if files[0].len() == 1 && ids(0).is_disjoint(&ids(1)) => {
            [IdPlace::None; 2]
        }
        [IdPlace::None, _] | [_, IdPlace::None] if files[0].len() == 1 => [IdPlace::None; 2],
        _ => places,
    }
}

/// Whether the lines start with the same distinct words in another order, as only ids would.
fn are_shuffled(files: &[Vec<Line>; 2]) -> bool {
    let [ours, theirs] = files.each_ref().map(|lines| {
        lines.iter().filter_map(|line| line.text.split_whitespace().next()).collect::<Vec<_>>()
    });
    let distinct: HashSet<&str> = ours.iter().copied().collect();
    ours != theirs
        && ours.len() == theirs.len()
        && distinct.len() == ours.len()
        && distinct == theirs.into_iter().collect()
}

fn likely_place(lines: &[Line]) -> IdPlace {
    let mostly = |lines: &[Line], holds: &dyn Fn(&str) -> bool| {
        !lines.is_empty()
            && 10 * lines.iter().filter(|line| holds(line.text)).count() >= 8 * lines.len()
    };
    let starts_with_id = |text: &str| {
        let (word, _) = split(text, IdPlace::First).unwrap_or_default();
        let is_id =
            word.is_ascii() && word.contains(|c: char| c.is_ascii_digit() || c == '_' || c == '-');
        is_id || text[word.len().min(text.len())..].starts_with('\t')
    };
    if mostly(lines, &|text| split(text, IdPlace::Last).is_some()) {
        IdPlace::Last
    } else if mostly(without_header(lines), &starts_with_id) {
        IdPlace::First
    } else {
        IdPlace::None
    }
}

/// Each line's id, and the line without it.
fn identified<'a>(
    lines: &[Line<'a>],
    place: IdPlace,
    file: &str,
) -> Result<Vec<(&'a str, Line<'a>)>, Error> {
    let lines = if place == IdPlace::First { without_header(lines) } else { lines };
    let mut first_lines = HashMap::new();
    let mut found = Vec::with_capacity(lines.len());
    for &Line { number, text } in lines {
        let no_id =
            || Error(format!("{file}, line {number}: it does not end in an id such as (u1)"));
        let (id, text) = split(text, place).ok_or_else(no_id)?;
        if let Some(before) = first_lines.insert(id, number) {
            return Err(Error(format!(
                "{file}, line {number}: the id “{id:.40}” is on line {before} too; if it is no id, say so (--ids none)"
            )));
        }
        found.push((id, Line { number, text }));
    }
    Ok(found)
}

fn one_lacks_ids(without: &str, with: &str) -> Error {
    Error(format!(
        "{with} has ids, but {without} has none; give both ids, or say that neither has (--ids none)"
    ))
}

/// sclite's ids leave no doubt, but a first word may be an id or a word.
fn assumption(places: [IdPlace; 2], utterances: &[Utterance]) -> Option<String> {
    let example = utterances.first()?.id;
    match example {
        None => Some(
            "no ids were found, so lines are paired in order; if they have ids, say where (--ids)"
                .into(),
        ),
        Some(id) if places.contains(&IdPlace::First) => Some(format!(
            "each line's first word, such as “{id:.40}”, is taken for its id; if it is a word, say so (--ids none)"
        )),
        Some(_) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn paired(reference: &str, hypothesis: &str) -> Vec<String> {
        let transcripts = Transcripts::pair(reference, hypothesis, None).unwrap();
        transcripts
            .utterances
            .iter()
            .map(|pair| format!("{}/{}", pair.reference, pair.hypothesis))
            .collect()
    }

    #[test]
    fn every_layout_gives_the_same_pairs() {
        for (reference, hypothesis) in [
            ("a b (u1)\nc (u2)\n", "(u2)\na x (u1)\n"),
            ("<s> a b </s> (u1)\n<s> c </s> (u2)\n", "a x (u1 -812)\n"),
            ("u1 a b\nu2 c\n", "u2\nu1 a x"),
            ("one\ta b\ntwo\tc\n", "a x (one)\n(two)"),
            ("id,text\nu1,\"a b\"\nu2,c\n", "id,text\nu2,\nu1,a x\n"),
            ("a b\nc\n", "a x\n\n"),
            ("a b\n\nc\n\n\n", "a x\n\n\n"),
        ] {
            assert_eq!(paired(reference, hypothesis), ["a b/a x", "c/"], "{reference:?}");
        }
        assert_eq!(paired("a\n\nb\n", "a\nc"), ["a/a", "b/c"]);
        assert_eq!(paired("3 cats", "three cats"), ["3 cats/three cats"]);
    }

    #[test]
    fn what_cannot_be_paired_is_said() {
        for (reference, hypothesis, cause) in [
            ("a\nb\nc\n", "a\nb\n", "3 lines and the hypothesis 2"),
            ("a (u1)\nb (u1)\n", "a (u1)\n", "line 2: the id “u1” is on line 1 too"),
            ("a (u1)\n", "a (v1)\n", "no id is in both"),
            ("a (u1)\nb (u2)\n", "a\nb\n", "the hypothesis has none"),
        ] {
            let message = Transcripts::pair(reference, hypothesis, None).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
        let warnings = Transcripts::pair("a (1)\nb (2)", "a (1)\nc (3)", None).unwrap().warnings;
        assert!(
            warnings[0].contains("lacks 1 utterance, such as “2”") && warnings[1].contains("“3”")
        );
    }
}
