//! Gathers the characters of one variant into letters with their diacritics, tones and breaks.

use super::{
    Warning,
    chart::{Letter, Manner},
    marks::{self, TIE},
    mend::Placed,
};

/// How many tones and breaks a diacritic reaches back over. Without a bound, a long run costs its square.
const FARTHEST_HOST: usize = 16;

/// Stands between a tone and the one that it turns into beside another.
const SANDHI: char = '⁻';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Sound,
    Tone,
    Stress,
    Break,
    /// An unknown symbol.
    Other,
}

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

    fn last_letter(&self) -> Option<Letter> {
        self.base.chars().next_back().and_then(Letter::of)
    }

    fn add_mark(&mut self, mark: char) {
        let place = self.marks.partition_point(|&other| marks::rank(other) <= marks::rank(mark));
        self.marks.insert(place, mark);
    }
}

/// With `ready_made`, a space only detaches; otherwise it is a word break.
pub fn gather(text: &[Placed], ready_made: bool, warnings: &mut Vec<Warning>) -> Vec<Piece> {
    let mut gatherer =
        Gatherer { pieces: Vec::new(), prefix: Vec::new(), tied: false, detached: false, warnings };
    for (index, &placed) in text.iter().enumerate() {
        let rest = &text[index + 1..];
        match placed.c {
            ' ' if ready_made => gatherer.detached = true,
            '‿' => gatherer.detached = true,
            ' ' | '|' | '‖' => gatherer.push(Kind::Break, '_'),
            c if c == '.' || marks::is_boundary(c) => gatherer.push(Kind::Break, c),
            '⁻' | '-' | '₋' | '→' | '>' if gatherer.is_within_tone(rest) => {
                gatherer.tone(SANDHI)
            }
            TIE => gatherer.tie(placed, rest),
            '\'' | '’' | '‘' | '′' => gatherer.apostrophe(placed),
            c if marks::is_stress(c) => gatherer.push(Kind::Stress, c),
            c if marks::is_tone(c) => gatherer.tone(c),
            '0'..='9' | '₀'..='₉' => gatherer.digit(placed),
            c if marks::is_combining(c) || marks::is_modifier(c) => {
                gatherer.diacritic(placed, rest)
            }
            _ => gatherer.letter(placed),
        }
    }
    gatherer.flush_prefix();
    gatherer.pieces
}

struct Gatherer<'a> {
    pieces: Vec<Piece>,
    /// Modifiers that wait for their letter.
    prefix: Vec<Placed>,
    tied: bool,
    detached: bool,
    warnings: &'a mut Vec<Warning>,
}

impl Gatherer<'_> {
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
        match (std::mem::take(&mut self.tied), self.pieces.last_mut()) {
            (true, Some(piece)) => piece.base.extend(piece.marks.drain(..).chain([TIE, placed.c])),
            _ => self.push(Kind::Sound, placed.c),
        }
    }

    fn tie(&mut self, placed: Placed, rest: &[Placed]) {
        if self.touching(Kind::Sound).is_some() && next_letter(rest, marks::is_combining).is_some()
        {
            self.tied = true;
        } else {
            self.warnings.push(Warning::at(
                placed,
                "is a tie bar that joins no two letters; it is left out",
            ));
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
            self.warnings.push(Warning::at(placed, "is read as a tone number"));
        }
        self.tone(SUPERSCRIPTS[digit_value(placed.c).unwrap_or(0)]);
    }

    fn apostrophe(&mut self, placed: Placed) {
        if placed.c == '’'
            && self.follows(&[Manner::Stop, Manner::Fricative, Manner::LateralFricative])
        {
            return self.diacritic(Placed { c: 'ʼ', ..placed }, &[]);
        }
        if self.follows(&[Manner::Stop]) {
            self.warnings
                .push(Warning::at(placed, "is read as stress; write ʼ if an ejective is meant"));
        }
        self.push(Kind::Stress, 'ˈ');
    }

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
        let host = self
            .pieces
            .iter_mut()
            .rev()
            .take(FARTHEST_HOST)
            .find(|piece| matches!(piece.kind, Kind::Sound | Kind::Other));
        match host {
            Some(host) if !leads && self.prefix.is_empty() => host.add_mark(c),
            _ => self.prefix.push(placed),
        }
    }

    /// Diacritics that found no letter become a segment, so that nothing is dropped in silence.
    fn flush_prefix(&mut self) {
        if let Some(&first) = self.prefix.first() {
            self.warnings
                .push(Warning::at(first, "is a diacritic with no letter; it is kept as a segment"));
            let base = self.prefix.drain(..).map(|placed| placed.c).collect();
            self.pieces.push(Piece { kind: Kind::Other, base, marks: Vec::new(), detached: true });
        }
    }
}

fn digit_value(c: char) -> Option<usize> {
    match c {
        '0'..='9' => Some(c as usize - '0' as usize),
        '₀'..='₉' => Some(c as usize - '₀' as usize),
        _ => None,
    }
}

fn next_letter(rest: &[Placed], skip: impl Fn(char) -> bool) -> Option<Letter> {
    // The bound keeps a long run of diacritics from costing its square.
    rest.iter().take(8).find(|placed| !skip(placed.c)).and_then(|placed| Letter::of(placed.c))
}
