//! Gathers the characters of one variant into letters with their diacritics, tones and breaks.

use super::{
    Warning,
    chart::{Letter, Manner},
    marks::{self, TIE},
    mend::Placed,
};

/// How many tones and breaks a diacritic may reach back over to find its letter. The bound keeps a
/// long run of them from taking quadratic time.
const FARTHEST_HOST: usize = 16;

/// Marks tone sandhi: it stands between a tone and its changed form, as in ⁵³⁻⁵⁵.
const SANDHI: char = '⁻';

/// What a piece stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Sound,
    Tone,
    Stress,
    Break,
    /// An unknown symbol.
    Other,
}

/// A letter with its diacritics, or a tone, stress mark or break. One or more make a segment.
#[derive(Clone, Debug)]
pub struct Piece {
    pub kind: Kind,
    /// Everything up to and including the last letter.
    pub base: String,
    /// The diacritics of the last letter, in their fixed order.
    pub marks: Vec<char>,
    /// Whether a space or a liaison mark stands before it.
    pub detached: bool,
}

impl Piece {
    pub fn text(&self) -> String {
        self.base.chars().chain(self.marks.iter().copied()).collect()
    }

    /// Whether it is a stress mark or a break, which is never part of another segment.
    pub fn is_prosody(&self) -> bool {
        matches!(self.kind, Kind::Stress | Kind::Break)
    }

    fn last_letter(&self) -> Option<Letter> {
        self.base.chars().next_back().and_then(Letter::of)
    }

    fn add_mark(&mut self, mark: char) {
        let place = self.marks.partition_point(|&other| marks::rank(other) <= marks::rank(mark));
        self.marks.insert(place, mark);
    }
}

/// Reads one variant into pieces. A space is a word break, unless the segments are `ready_made`,
/// when it only ends one.
pub fn gather(text: &[Placed], ready_made: bool, warnings: &mut Vec<Warning>) -> Vec<Piece> {
    let mut builder = PieceBuilder {
        pieces: Vec::new(),
        prefix: Vec::new(),
        tied: false,
        detached: false,
        warnings,
    };
    for (index, &placed) in text.iter().enumerate() {
        let rest = &text[index + 1..];
        match placed.c {
            ' ' if ready_made => builder.detached = true,
            '‿' => builder.detached = true,
            ' ' | '|' | '‖' => builder.push(Kind::Break, '_'),
            c if c == '.' || marks::is_boundary(c) => builder.push(Kind::Break, c),
            '⁻' | '-' | '₋' | '→' | '>' if builder.is_within_tone(rest) => {
                builder.tone(SANDHI)
            }
            TIE => builder.tie(placed, rest),
            '\'' | '’' | '‘' | '′' => builder.apostrophe(placed),
            c if marks::is_stress(c) => builder.push(Kind::Stress, c),
            c if marks::is_tone(c) => builder.tone(c),
            '0'..='9' | '₀'..='₉' => builder.digit(placed),
            c if marks::is_combining(c) || marks::is_modifier(c) => builder.diacritic(placed, rest),
            _ => builder.letter(placed),
        }
    }
    builder.flush_prefix();
    builder.pieces
}

/// The pieces so far, and what the last characters mean for the next one.
struct PieceBuilder<'a> {
    pieces: Vec<Piece>,
    /// Modifiers that come before their letter, as in ⁿd, and are waiting for it.
    prefix: Vec<Placed>,
    /// Whether a tie bar joins the next letter to the last.
    tied: bool,
    /// Whether a space or a liaison mark stands before the next piece.
    detached: bool,
    warnings: &'a mut Vec<Warning>,
}

impl PieceBuilder<'_> {
    /// Starts a new piece.
    fn push(&mut self, kind: Kind, c: char) {
        let mut base = String::new();
        if kind == Kind::Sound {
            base.extend(self.prefix.drain(..).map(|placed| placed.c));
        }
        base.push(c);

        let detached = std::mem::take(&mut self.detached);
        self.pieces.push(Piece { kind, base, marks: Vec::new(), detached });
    }

    /// The piece that the next character touches, if it is of this kind.
    fn touching(&mut self, kind: Kind) -> Option<&mut Piece> {
        let touches = !self.detached && self.prefix.is_empty();
        self.pieces.last_mut().filter(|piece| touches && piece.kind == kind)
    }

    /// Whether the next character touches a consonant of one of these manners.
    fn follows(&mut self, manners: &[Manner]) -> bool {
        let letter = self.touching(Kind::Sound).and_then(|piece| piece.last_letter());
        letter.is_some_and(|letter| letter.has_manner(manners))
    }

    fn letter(&mut self, placed: Placed) {
        if Letter::of(placed.c).is_none() {
            self.warnings.push(Warning::unknown(placed));
            self.flush_prefix();
            return self.push(Kind::Other, placed.c);
        }

        let is_tied = std::mem::take(&mut self.tied);
        match (is_tied, self.pieces.last_mut()) {
            (true, Some(piece)) => piece.base.extend(piece.marks.drain(..).chain([TIE, placed.c])),
            _ => self.push(Kind::Sound, placed.c),
        }
    }

    fn tie(&mut self, placed: Placed, rest: &[Placed]) {
        let follows_letter = self.touching(Kind::Sound).is_some();
        if follows_letter && next_letter(rest, marks::is_combining).is_some() {
            self.tied = true;
        } else {
            self.warn(placed, "is a tie bar that joins no two letters; it is left out");
        }
    }

    fn tone(&mut self, c: char) {
        match self.touching(Kind::Tone) {
            Some(piece) => piece.base.push(c),
            None => self.push(Kind::Tone, c),
        }
    }

    /// Whether a tone stands on both sides of the next character, as in ⁵³⁻⁵⁵.
    fn is_within_tone(&mut self, rest: &[Placed]) -> bool {
        let goes_on = rest
            .first()
            .is_some_and(|next| marks::is_tone(next.c) || digit_value(next.c).is_some());
        goes_on && self.touching(Kind::Tone).is_some()
    }

    fn digit(&mut self, placed: Placed) {
        const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
        if self.touching(Kind::Tone).is_none() {
            self.warn(placed, "is read as a tone number");
        }
        self.tone(SUPERSCRIPTS[digit_value(placed.c).unwrap_or(0)]);
    }

    /// Reads an apostrophe as an ejective or as stress, by its shape and the letter before it.
    fn apostrophe(&mut self, placed: Placed) {
        const CAN_BE_EJECTIVE: &[Manner] =
            &[Manner::Stop, Manner::Fricative, Manner::LateralFricative];
        if placed.c == '’' && self.follows(CAN_BE_EJECTIVE) {
            return self.diacritic(Placed { c: 'ʼ', ..placed }, &[]);
        }

        if self.follows(&[Manner::Stop]) {
            self.warn(placed, "is read as stress; write ʼ if an ejective is meant");
        }
        self.push(Kind::Stress, 'ˈ');
    }

    /// Gives a diacritic to the letter before it, or keeps it for the next, as in ʰt and ⁿd.
    fn diacritic(&mut self, placed: Placed, rest: &[Placed]) {
        let c = placed.c;
        if c == 'ˀ' && self.touching(Kind::Tone).is_some() {
            return self.tone(c);
        }

        let next = next_letter(rest, |c| marks::is_modifier(c) || marks::is_combining(c));
        let can_lead = !marks::is_combining(c) && !marks::is_length(c) && c != '˞';
        let prenasalises = marks::is_nasal_modifier(c)
            && next.is_some_and(|letter| !letter.is_vowel())
            && !self.follows(&[Manner::Stop]);
        let leads =
            can_lead && next.is_some() && (prenasalises || self.touching(Kind::Sound).is_none());

        let mut recent = self.pieces.iter_mut().rev().take(FARTHEST_HOST);
        let host = recent.find(|piece| matches!(piece.kind, Kind::Sound | Kind::Other));
        match host {
            Some(host) if !leads && self.prefix.is_empty() => host.add_mark(c),
            _ => self.prefix.push(placed),
        }
    }

    /// Diacritics that found no letter become a segment, so that nothing is dropped in silence.
    fn flush_prefix(&mut self) {
        if let Some(&first) = self.prefix.first() {
            self.warn(first, "is a diacritic with no letter; it is kept as a segment");
            let base = self.prefix.drain(..).map(|placed| placed.c).collect();
            self.pieces.push(Piece { kind: Kind::Other, base, marks: Vec::new(), detached: true });
        }
    }

    fn warn(&mut self, placed: Placed, reason: &'static str) {
        self.warnings.push(Warning::at(placed, reason));
    }
}

fn digit_value(c: char) -> Option<usize> {
    match c {
        '0'..='9' => Some(c as usize - '0' as usize),
        '₀'..='₉' => Some(c as usize - '₀' as usize),
        _ => None,
    }
}

/// The letter that comes next, past any characters that `skip` accepts.
fn next_letter(rest: &[Placed], skip: impl Fn(char) -> bool) -> Option<Letter> {
    // The bound keeps a long run of diacritics from taking quadratic time.
    let next = rest.iter().take(8).find(|placed| !skip(placed.c))?;
    Letter::of(next.c)
}
