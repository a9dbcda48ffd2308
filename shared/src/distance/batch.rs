//! Batches: many hypotheses in one text, each below its reference.

use crate::Error;

/// An `H` line, with the `R` line that last came before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hypothesis<'a> {
    /// Its line in the batch, from 1.
    pub line: usize,
    /// The `R` line, without its code.
    pub reference: &'a str,
    /// The `H` line, without its code.
    pub text: &'a str,
}

/// A text whose lines are blank, `R` and a reference, or `H` and a hypothesis.
#[derive(Clone, Debug)]
pub struct Batch<'a> {
    text: &'a str,
    hypotheses: Vec<Hypothesis<'a>>,
}

/// How much of a wrong code an error quotes.
const QUOTED_CHARACTERS: usize = 20;

impl<'a> Batch<'a> {
    /// Finds the hypotheses. Refuses a line with another code, and an `H` before the first `R`.
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        let mut reference = None;
        let mut hypotheses = Vec::new();
        for (line, (content, _)) in (1..).zip(lines(text)) {
            let content = content.trim();
            let (code, rest) = content.split_once(char::is_whitespace).unwrap_or((content, ""));

            match (code, reference) {
                ("", _) => {}
                ("R", _) => reference = Some(rest.trim_start()),
                ("H", Some(reference)) => {
                    hypotheses.push(Hypothesis { line, reference, text: rest.trim_start() })
                }
                ("H", None) => {
                    return Err(Error(format!(
                        "line {line}: an H line comes before any R line; put its reference above it"
                    )));
                }
                _ => {
                    let code: String = code.chars().take(QUOTED_CHARACTERS).collect();
                    return Err(Error(format!(
                        "line {line}: “{}” is not a code; start the line with R or H and a space",
                        code.escape_debug()
                    )));
                }
            }
        }
        Ok(Self { text, hypotheses })
    }

    /// Every `H` line, in order.
    pub fn hypotheses(&self) -> &[Hypothesis<'a>] {
        &self.hypotheses
    }

    /// The text again, with a space and the distance after each `H` line. `distance` is asked once
    /// for each hypothesis, in order.
    pub fn rewrite<E>(
        &self,
        mut distance: impl FnMut(&Hypothesis<'a>) -> Result<u64, E>,
    ) -> Result<String, E> {
        let mut hypotheses = self.hypotheses.iter().peekable();
        let mut rewritten = String::with_capacity(self.text.len());
        for (line, (content, ending)) in (1..).zip(lines(self.text)) {
            match hypotheses.next_if(|hypothesis| hypothesis.line == line) {
                Some(hypothesis) => {
                    let distance = distance(hypothesis)?.to_string();
                    rewritten.extend([content.trim_end(), " ", &distance]);
                }
                None => rewritten.push_str(content),
            }
            rewritten.push_str(ending);
        }
        Ok(rewritten)
    }
}

/// Each line and its ending: LF, CR LF or CR. A last line that has none is given LF.
fn lines(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let Some(end) = text.find(['\n', '\r']) else {
            return (!text.is_empty()).then(|| (std::mem::take(&mut text), "\n"));
        };
        let (content, rest) = text.split_at(end);
        let ending_length = if rest.starts_with("\r\n") { 2 } else { 1 };
        let (ending, rest) = rest.split_at(ending_length);
        text = rest;
        Some((content, ending))
    })
}
