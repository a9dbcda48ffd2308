//! Splits a cell into its forms, and leaves out what is said about them.

use crate::read::lexicon::{looks_phonetic, marks_missing, sounds_like};

/// What people write for a word that they lack, besides the marks that any table has.
const MISSING: [&str; 9] =
    ["no data", "no entry", "no word", "missing", "unknown", "n.a.", "n.d.", "xxx", "0"];

/// How the cells of a table are split.
pub struct Splitter {
    /// The marks between two forms.
    pub separators: String,
    /// Whether spaces part segments, so that `a/b` is one token.
    pub is_segmented: bool,
    /// Whether square brackets always hold the sounds, as in `eau [o]`.
    pub brackets_hold_sounds: bool,
}

/// What a pair of brackets holds.
#[derive(Clone, Copy, PartialEq)]
enum Enclosed {
    Sounds,
    SoundsOrRemark,
    Remark,
}

/// The text between two separators.
#[derive(Default)]
struct Piece<'a> {
    outside: String,
    enclosed: Vec<(Enclosed, &'a str)>,
}

/// Whether a cell says that there is no word.
pub fn is_missing(cell: &str) -> bool {
    let bare = cell.trim_matches(['(', ')', '[', ']']);
    let is_mark = |c: char| "-–—−?.…_*/∅Ø ".contains(c);
    marks_missing(bare)
        || bare.chars().all(is_mark)
        || MISSING.iter().any(|mark| mark.eq_ignore_ascii_case(bare))
}

/// Whether a cell is like `see 'day'` or `cf. 12`.
pub fn refers_elsewhere(cell: &str) -> bool {
    let starts_target = |c: char| c.is_ascii_digit() || c.is_uppercase() || "'\"‘“#".contains(c);
    let after = |words: &str| cell.strip_prefix(words);
    ["cf. ", "same as "].into_iter().any(|words| after(words).is_some())
        || ["see ", "= "].into_iter().filter_map(after).any(|rest| rest.starts_with(starts_target))
}

impl Splitter {
    /// The forms of a cell, in order and without repeats.
    pub fn forms(&self, cell: &str) -> Vec<String> {
        let mut forms = Vec::new();
        let mut piece = Piece::default();
        let mut rest = cell;
        while let Some(c) = rest.chars().next() {
            if let Some((kind, inner, after)) = enclosure(rest, &piece.outside) {
                piece.enclosed.push((kind, inner));
                rest = after;
            } else if let Some(after) = self.after_separator(rest, &piece.outside) {
                self.finish(std::mem::take(&mut piece), &mut forms);
                rest = after;
            } else {
                piece.outside.push(c);
                rest = &rest[c.len_utf8()..];
            }
        }
        self.finish(piece, &mut forms);
        forms
    }

    /// What follows the separator that `text` starts with, if it does.
    fn after_separator<'a>(&self, text: &'a str, before: &str) -> Option<&'a str> {
        if self.separators.is_empty() {
            return None;
        }
        if let Some(after) = text.strip_prefix(" or ").filter(|_| !self.is_segmented) {
            return Some(after);
        }

        let mark = text.chars().next().filter(|&c| c == '\n' || self.separators.contains(c))?;
        let after = &text[mark.len_utf8()..];
        let is_attached = !before.is_empty() && !before.ends_with(' ');
        let is_of_sound = match mark {
            '/' => self.is_segmented && is_attached,
            // After a sound and before no other word, it marks nasality.
            '~' => is_attached && after.chars().take_while(|c| c.is_alphabetic()).count() < 2,
            _ => false,
        };
        (!is_of_sound).then_some(after)
    }

    /// Adds the forms of a piece: those in its slashes or brackets, or else its plain text.
    fn finish(&self, piece: Piece, forms: &mut Vec<String>) {
        let outside = piece.outside.split_whitespace().collect::<Vec<_>>().join(" ");
        let of_kind = |wanted: Enclosed| {
            piece.enclosed.iter().filter(move |(kind, _)| *kind == wanted).map(|(_, inner)| *inner)
        };
        let mut transcriptions: Vec<&str> = of_kind(Enclosed::Sounds).collect();
        if transcriptions.is_empty() {
            let mut beside = outside.as_str();
            for inner in of_kind(Enclosed::SoundsOrRemark) {
                if self.holds_sounds(inner, beside, transcriptions.is_empty()) {
                    transcriptions.push(inner);
                    beside = inner;
                }
            }
        }

        let found = match &transcriptions[..] {
            [] => vec![outside],
            _ => transcriptions.iter().flat_map(|inner| self.forms(inner)).collect(),
        };
        for form in found {
            if !is_missing(&form) && !forms.contains(&form) {
                forms.push(form);
            }
        }
    }

    /// Whether square brackets hold a transcription, as in `hand [hænd]`, and unlike `hænd [rare]`.
    fn holds_sounds(&self, inner: &str, beside: &str, is_first: bool) -> bool {
        if !inner.contains(char::is_alphabetic) {
            return false;
        }
        let is_other_script = !beside.contains(|c: char| c.is_ascii_alphabetic());
        let is_spelling = is_first && !looks_phonetic(beside);
        looks_phonetic(inner)
            || sounds_like(beside, inner)
            || is_spelling && (self.brackets_hold_sounds || is_other_script)
    }
}

/// The brackets that `text` starts with, if any: their kind, what they hold and what follows them.
fn enclosure<'a>(text: &'a str, before: &str) -> Option<(Enclosed, &'a str, &'a str)> {
    let open = text.chars().next()?;
    let rest = &text[open.len_utf8()..];
    let starts_word = before.is_empty() || before.ends_with([' ', '*']);
    let follows_form = before.ends_with(' ') && !before.trim().is_empty();
    let (kind, close) = match open {
        '/' if starts_word && !rest.starts_with(' ') => (Enclosed::Sounds, '/'),
        '[' => (Enclosed::SoundsOrRemark, ']'),
        '⟨' => (Enclosed::SoundsOrRemark, '⟩'),
        '<' if starts_word => (Enclosed::SoundsOrRemark, '>'),
        '(' => (Enclosed::Remark, ')'),
        '{' if starts_word => (Enclosed::Remark, '}'),
        '‘' if follows_form => (Enclosed::Remark, '’'),
        '“' if follows_form => (Enclosed::Remark, '”'),
        '"' | '\'' if follows_form => (Enclosed::Remark, open),
        _ => return None,
    };

    let Some(end) = closing(rest, open, close) else {
        // A remark that is never closed runs to the end, as does one such as `< Latin`.
        return (follows_form && "(<".contains(open)).then_some((Enclosed::Remark, rest, ""));
    };
    let inner = &rest[..end];
    let after = &rest[end + close.len_utf8()..];
    let ends_word = !after.starts_with(char::is_alphabetic);
    if open == '/' && !ends_word {
        // In `/a/b/` the middle slash also opens the second form.
        return Some((kind, inner, &rest[end..]));
    }

    let could_be_optional = inner.chars().count() <= 3
        && !inner.contains(|c: char| c.is_ascii_digit() || " .,;?".contains(c));
    let is_within_word = !(starts_word && ends_word) && (could_be_optional || open == close);
    (!is_within_word).then_some((kind, inner, after))
}

/// Where the bracket closes that stands before `text`. Only parentheses may hold their own kind.
fn closing(text: &str, open: char, close: char) -> Option<usize> {
    let mut depth = 1;
    text.find(|c| {
        depth += usize::from(c == open && open == '(');
        depth -= usize::from(c == close);
        depth == 0
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_gives_its_forms() {
        let splitter = Splitter {
            separators: ",;/~".into(),
            is_segmented: false,
            brackets_hold_sounds: false,
        };
        for (cell, forms) in [
            ("kɔpf, haʊpt; bɪrnə", "kɔpf|haʊpt|bɪrnə"),
            ("mata/maka ~ masa~mala or mana\nmapa", "mata|maka|masa|mala|mana|mapa"),
            ("/kɔpf/, /haʊpt/ /bɪrnə/", "kɔpf|haʊpt|bɪrnə"),
            ("/ata/aka/", "ata|aka"),
            ("[ata, aka] / [asa]", "ata|aka|asa"),
            ("Hand [hant], hænd [rare]", "hant|hænd"),
            ("рука [ruka]", "ruka"),
            ("(to) go (old, rare (?)), han(d)[1] ‘arm’", "go|han(d)"),
            ("mano (f., mano", "mano"),
            ("lamp < Greek", "lamp"),
            ("ma~, ?, 'ana 'ona, ma~", "ma~|'ana 'ona"),
            ("(only a remark)", ""),
        ] {
            assert_eq!(splitter.forms(cell).join("|"), forms, "{cell}");
        }
    }
}
