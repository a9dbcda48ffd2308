//! Most transcriptions are only a row of segments that have been seen before, and need no parsing.

use foldhash::HashMap;
use paronym_core::{
    Alphabet, Symbol,
    ipa::{self, marks},
};

/// Remembers what the parser says of single tokens, and of two side by side.
pub struct Shortcut {
    options: ipa::Options,
    /// Two tokens do not show a multigraph of three letters.
    pairs_suffice: bool,
    /// By its bytes: the symbol of a token that is one segment as it stands.
    tokens: HashMap<u128, Option<Symbol>>,
    /// Whether two such segments stay apart with no space between them.
    pairs: HashMap<[Symbol; 2], bool>,
}

impl Shortcut {
    pub fn new(options: ipa::Options) -> Self {
        let letters = |segment: &String| segment.chars().filter(|&c| !is_mark(c)).count();
        let pairs_suffice =
            options.multigraphs.segments().iter().all(|segment| letters(segment) <= 2);
        Self { options, pairs_suffice, tokens: HashMap::default(), pairs: HashMap::default() }
    }

    /// About the memory that it takes.
    pub fn bytes(&self) -> usize {
        100 * self.tokens.len() + 24 * self.pairs.len()
    }

    /// What the parser would give, or `None` if it has to be asked.
    pub fn read(&mut self, text: &str, alphabet: &mut Alphabet) -> Option<Vec<Symbol>> {
        let mut symbols = Vec::with_capacity(text.len().min(32));
        if self.options.segmented? {
            for token in text.split_ascii_whitespace() {
                symbols.push(self.symbol(token, alphabet)?);
            }
            return Some(symbols);
        }
        let text = text.strip_prefix('/').and_then(|inner| inner.strip_suffix('/')).unwrap_or(text);
        let ends = text
            .char_indices()
            .skip(1)
            .filter(|&(_, c)| !is_mark(c))
            .map(|(at, _)| at)
            .chain([text.len()]);
        let (mut before, mut start) = (0, 0);
        for end in ends {
            let symbol = self.symbol(&text[start..end], alphabet)?;
            if let Some(&previous) = symbols.last() {
                let are_apart = || {
                    is_exactly(
                        &text[before..end],
                        &[&text[before..start], &text[start..end]],
                        &self.options,
                    )
                };
                (self.pairs_suffice
                    && *self.pairs.entry([previous, symbol]).or_insert_with(are_apart))
                .then_some(())?;
            }
            symbols.push(symbol);
            (before, start) = (start, end);
        }
        Some(symbols)
    }

    fn symbol(&mut self, token: &str, alphabet: &mut Alphabet) -> Option<Symbol> {
        let key = (token.len() < size_of::<u128>())
            .then(|| token.bytes().fold(1, |key, byte| key << 8 | u128::from(byte)))?;
        *self.tokens.entry(key).or_insert_with(|| {
            // A mark with no letter of its own reaches over a space for one.
            let keeps_to_itself =
                || is_exactly(&format!("a {token} a"), &["a", token, "a"], &self.options);
            (is_exactly(token, &[token], &self.options)
                && (self.options.segmented == Some(false) || keeps_to_itself()))
            .then(|| alphabet.intern(token))?
        })
    }
}

fn is_mark(c: char) -> bool {
    !c.is_ascii() && (c == marks::TIE || c == 'ː' || marks::is_combining(c))
}

fn is_exactly(text: &str, segments: &[&str], options: &ipa::Options) -> bool {
    let parsed = ipa::segment(text, options);
    parsed.warnings.is_empty() && parsed.variants == [segments]
}

#[test]
fn it_gives_what_the_parser_gives() {
    let pieces: Vec<&str> =
        "t,ʃ,s,d,ʒ,a,ɪ,ɑ,g,n,\u{303},\u{361},ː,ʰ,ⁿ,ˈ,˥,˩,.,/, ,(,),_,+,?,é".split(',').collect();
    let (mut random, mut taken) = (fastrand::Rng::with_seed(0), 0);
    for (segmented, multigraphs) in
        [(false, "tʃ,dʒ"), (false, "aɪ,ts"), (false, "ntʃ"), (true, "tʃ")]
    {
        for keep_breaks in [false, true] {
            let multigraphs = ipa::Multigraphs::parse(multigraphs);
            let options = ipa::Options {
                multigraphs,
                keep_stress: true,
                keep_breaks,
                segmented: Some(segmented),
            };
            let (mut shortcut, mut alphabet) =
                (Shortcut::new(options.clone()), Alphabet::default());
            for _ in 0..30_000 {
                let text: String =
                    (0..random.usize(1..7)).map(|_| pieces[random.usize(..pieces.len())]).collect();
                if let Some(symbols) = shortcut.read(&text, &mut alphabet) {
                    let parsed = ipa::segment(&text, &options);
                    assert!(parsed.warnings.is_empty() && parsed.variants.len() <= 1, "{text:?}");
                    assert_eq!(alphabet.spell(&symbols), parsed.into_first(), "{text:?}");
                    taken += 1;
                }
            }
        }
    }
    assert!(taken > 10_000);
}
