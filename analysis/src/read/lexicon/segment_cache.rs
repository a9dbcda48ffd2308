//! Segments most transcriptions without the parser, since they are only rows of segments that it
//! has seen before.

use foldhash::HashMap;
use paronym_core::{
    Alphabet, Symbol,
    ipa::{self, marks},
};

/// Remembers what the parser says of single tokens, and of two side by side.
pub struct SegmentCache {
    options: ipa::Options,
    /// Whether checking each two neighbours is enough. It is not if a multigraph has three letters.
    pairs_suffice: bool,
    /// Each token's symbol, if it is one segment as it stands. The key is the token's bytes.
    tokens: HashMap<u128, Option<Symbol>>,
    /// Whether two such segments stay apart with no space between them.
    pairs: HashMap<[Symbol; 2], bool>,
}

impl SegmentCache {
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

        // Here a token is a letter with the marks that follow it.
        let text = text.strip_prefix('/').and_then(|inner| inner.strip_suffix('/')).unwrap_or(text);
        let later_letters = text.char_indices().skip(1).filter(|&(_, c)| !is_mark(c));
        let ends = later_letters.map(|(at, _)| at).chain([text.len()]);

        let mut previous_start = 0;
        let mut start = 0;
        for end in ends {
            let token = &text[start..end];
            let symbol = self.symbol(token, alphabet)?;
            if let Some(&previous) = symbols.last() {
                let parse_pair = || {
                    let tokens = [&text[previous_start..start], token];
                    is_exactly(&text[previous_start..end], &tokens, &self.options)
                };
                let stay_apart = self.pairs_suffice
                    && *self.pairs.entry([previous, symbol]).or_insert_with(parse_pair);
                if !stay_apart {
                    return None;
                }
            }

            symbols.push(symbol);
            previous_start = start;
            start = end;
        }
        Some(symbols)
    }

    /// The symbol of a token that is one segment as it stands.
    fn symbol(&mut self, token: &str, alphabet: &mut Alphabet) -> Option<Symbol> {
        if token.len() >= size_of::<u128>() {
            return None;
        }

        let key = token.bytes().fold(1, |key, byte| key << 8 | u128::from(byte));
        *self.tokens.entry(key).or_insert_with(|| {
            if is_one_segment(token, &self.options) { alphabet.intern(token) } else { None }
        })
    }
}

fn is_one_segment(token: &str, options: &ipa::Options) -> bool {
    // A mark with no letter of its own would join a neighbour, even across a space.
    let stays_apart = || is_exactly(&format!("a {token} a"), &["a", token, "a"], options);
    is_exactly(token, &[token], options) && (options.segmented == Some(false) || stays_apart())
}

fn is_mark(c: char) -> bool {
    !c.is_ascii() && (c == marks::TIE || c == 'ː' || marks::is_combining(c))
}

/// Whether the parser gives just these segments, with no warning.
fn is_exactly(text: &str, segments: &[&str], options: &ipa::Options) -> bool {
    let parsed = ipa::segment(text, options);
    parsed.warnings.is_empty() && parsed.variants == [segments]
}

#[test]
fn it_gives_what_the_parser_gives() {
    let pieces: Vec<&str> =
        "t,ʃ,s,d,ʒ,a,ɪ,ɑ,g,n,\u{303},\u{361},ː,ʰ,ⁿ,ˈ,˥,˩,.,/, ,(,),_,+,?,é".split(',').collect();
    let mut random = fastrand::Rng::with_seed(0);
    let mut taken = 0;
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
            let mut cache = SegmentCache::new(options.clone());
            let mut alphabet = Alphabet::default();

            for _ in 0..30_000 {
                let text: String =
                    (0..random.usize(1..7)).map(|_| pieces[random.usize(..pieces.len())]).collect();
                if let Some(symbols) = cache.read(&text, &mut alphabet) {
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
