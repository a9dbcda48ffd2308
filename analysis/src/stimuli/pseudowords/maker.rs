//! Makes the non-words for one word.

use super::{
    affixes::{Affixes, End},
    chain::{Chain, Draw},
    likeness::Usage,
    offence::Offence,
    parts::Class,
    real_words::RealWords,
    spelling::Orthography,
};
use crate::{
    Result,
    analysis::Context,
    corpus::{Corpus, Vocabulary},
    measures::{FOREIGN, Positional, differ_by_one},
};
use fastrand::Rng;
use foldhash::HashSet;
use paronym_core::Symbol;

/// The longest runs of sounds that are counted.
const ORDER: usize = 4;
/// Non-words of this length or more should differ from each other in more than one sound.
const VARIED_LENGTH: usize = 6;
/// A spelling is clear if its reading has this probability, and no letter is more surprising.
const CLEAR_READING: f64 = 0.6;
const ODDEST_LETTER: f32 = 7.5;
/// Any reading of a spelling with this probability must be a non-word too.
const LIKELY_READING: f64 = 0.03;

/// The words that non-words take after, and those that they must not be.
pub struct Sources<'a> {
    corpus: &'a Corpus,
    /// Of the everyday words.
    sounds: Vec<&'a [Symbol]>,
    spellings: Vec<String>,
    /// Of all words, each once.
    listed: Vec<String>,
}

impl<'a> Sources<'a> {
    /// The corpus must not be narrowed.
    pub fn of(corpus: &'a Corpus, context: Context) -> Result<Self> {
        let letters: usize = corpus.all_spellings().map(str::len).sum();
        let segments: usize = corpus.sequences().iter().map(<[Symbol]>::len).sum();
        let bytes = 500 * corpus.spelling_count() + 60 * (letters + segments);
        context.memory.take(bytes, "the counts of sounds and letters")?;

        let is_embedded = corpus.language().is_some();
        let vocabulary = if is_embedded { Vocabulary::COMMON } else { Vocabulary::INOFFENSIVE };
        let mut nodes = corpus.usual_nodes(vocabulary, context.memory)?;
        if is_embedded {
            nodes.retain(|&node| corpus.label(node).chars().all(char::is_alphabetic));
        }
        let listed: HashSet<String> = corpus.all_spellings().map(str::to_lowercase).collect();
        Ok(Self {
            corpus,
            sounds: nodes.iter().map(|&node| corpus.sequences().get(node)).collect(),
            spellings: nodes.iter().map(|&node| corpus.label(node).to_lowercase()).collect(),
            listed: Vec::from_iter(listed),
        })
    }
}

/// A word that non-words are to be like.
pub struct Template {
    sounds: Vec<Symbol>,
    pattern: Vec<Class>,
    /// The length of its spelling, if it has one.
    letters: Option<usize>,
}

#[derive(Clone)]
pub struct Made {
    /// In small letters.
    pub spelling: String,
    pub sounds: Vec<Symbol>,
}

/// How much a round of drawing asks of a non-word.
#[derive(Clone, Copy)]
struct Round {
    /// Which of the chains is drawn from.
    chain: usize,
    /// Whether it must be unlike the word's other non-words, and be clearly spelt.
    is_choosy: bool,
    /// Whether it may be one that another word has.
    may_repeat: bool,
}

/// Each is tried only if those before it gave too few.
const ROUNDS: [Round; 4] = [
    Round { chain: 0, is_choosy: true, may_repeat: false },
    Round { chain: 1, is_choosy: true, may_repeat: false },
    Round { chain: 1, is_choosy: false, may_repeat: false },
    Round { chain: 1, is_choosy: false, may_repeat: true },
];

pub struct Maker<'a> {
    corpus: &'a Corpus,
    /// One that knows a part's place in the word well, and one that allows more.
    chains: [Chain<'a>; 2],
    usage: Usage,
    biphones: Positional<2>,
    orthography: Orthography<'a>,
    real_words: RealWords<'a>,
    affixes: [Affixes<'a>; 2],
    offence: Offence,
}

impl<'a> Maker<'a> {
    pub fn new(sources: &'a Sources<'a>, context: Context) -> Result<Self> {
        let corpus = sources.corpus;
        let segments = corpus.alphabet().segments();
        let classes: Vec<Class> = segments.iter().map(|segment| Class::of(segment)).collect();
        let numbered: Vec<Vec<u32>> =
            sources.sounds.iter().map(|word| numbers(word).collect()).collect();

        let guesser = corpus.guesser(context.into())?;
        let count_sounds = || {
            let chains = [(4, 2), (1, 1)]
                .map(|(reach, fewest)| Chain::count(&sources.sounds, &classes, reach, fewest));
            (chains, Orthography::new(guesser, &sources.spellings))
        };
        let count_affixes =
            || [End::Start, End::Finish].map(|end| Affixes::count(&sources.listed, end));
        let ((chains, orthography), affixes) =
            context.engine.install(|| rayon::join(count_sounds, count_affixes));
        Ok(Self {
            corpus,
            chains,
            usage: Usage::count(&numbered, segments.len(), ORDER),
            biphones: Positional::of(corpus),
            orthography,
            real_words: RealWords::of(corpus),
            affixes,
            offence: Offence::of(corpus)?,
        })
    }

    pub fn template(&self, segments: &[String], spelling: Option<&str>) -> Template {
        let symbol = |segment: &String| self.corpus.alphabet().symbol(segment).unwrap_or(FOREIGN);
        Template {
            sounds: segments.iter().map(symbol).collect(),
            pattern: segments.iter().map(|segment| Class::of(segment)).collect(),
            letters: spelling.map(|spelling| spelling.chars().count()),
        }
    }

    /// Up to `count` non-words, the best first. Those that are `taken` are used only at need.
    pub fn make(
        &self,
        template: &Template,
        count: usize,
        seed: u64,
        taken: &HashSet<Vec<Symbol>>,
    ) -> Vec<Made> {
        // A word's draws depend on its own sounds, and not on its place in the list.
        let mix = |seed: u64, &sound: &Symbol| Rng::with_seed(seed ^ u64::from(sound)).u64(..);
        let mut random = Rng::with_seed(template.sounds.iter().fold(seed, mix));

        let mut made: Vec<Made> = Vec::new();
        for round in ROUNDS {
            if made.len() == count {
                break;
            }
            let ranked =
                self.ranked(template, &self.chains[round.chain], 300 + 40 * count, &mut random);
            let mut tries = 0..40 + 12 * count;
            for sounds in ranked {
                let is_varied = round.is_choosy && sounds.len() >= VARIED_LENGTH;
                let is_like = |other: &Made| {
                    other.sounds == sounds || is_varied && differ_by_one(&other.sounds, &sounds)
                };
                let is_used =
                    made.iter().any(is_like) || !round.may_repeat && taken.contains(&sounds);
                if is_used
                    || self.real_words.has_nearly(&sounds)
                    || self.offence.is_in_sounds(&sounds)
                {
                    continue;
                }
                let spelling = self.spelling(&sounds, template, round);
                made.extend(spelling.map(|spelling| Made { spelling, sounds }));
                if made.len() == count || tries.next().is_none() {
                    break;
                }
            }
        }
        made
    }

    /// The different results of so many draws, the most like the template first.
    fn ranked(
        &self,
        template: &Template,
        chain: &Chain,
        draws: usize,
        random: &mut Rng,
    ) -> Vec<Vec<Symbol>> {
        let Some(model) = chain.model(&template.sounds, &template.pattern) else {
            return Vec::new();
        };
        // As in Wuggy, a third of the word changes at least.
        let fewest_changes = (template.sounds.len() + 1) / 3;
        let own_biphones = self.biphones.probability(&template.sounds);

        let mut seen = HashSet::default();
        let mut ranked = Vec::new();
        for _ in 0..draws {
            let mut known = (usize::MAX, Vec::new());
            let fit = |so_far: &[Symbol], part: &[Symbol]| {
                let Some(&first) = part.first() else { return 1.0 };
                if known.0 != so_far.len() {
                    known = (so_far.len(), self.usage.next(numbers(so_far)));
                }
                f64::from(known.1[usize::from(first)].sqrt())
            };
            let keep = 0.8 * random.f64();
            let Some(draw) = chain.draw(&model, keep, random, fit) else { continue };
            let changes = draw.sounds.iter().zip(&template.sounds).filter(|(new, old)| new != old);
            if changes.count() >= fewest_changes && seen.insert(draw.sounds.clone()) {
                // The chance keeps the best from being the same under every seed.
                ranked.push((self.cost(&draw, own_biphones) + 0.3 * random.f64(), draw.sounds));
            }
        }
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        ranked.into_iter().map(|(_, sounds)| sounds).collect()
    }

    /// Grows as a draw's frequencies leave the template's, and as it gets odder than words are.
    fn cost(&self, draw: &Draw, own_biphones: f64) -> f64 {
        const SMALL: f64 = 1e-3;
        const ODD_SOUND: f32 = 5.0;
        let biphones = self.biphones.probability(&draw.sounds);
        let unlike = ((biphones + SMALL) / (own_biphones + SMALL)).ln().abs();

        let surprise = self.usage.surprise(numbers(&draw.sounds));
        let odd_overall = (surprise.mean - self.usage.usual_surprise).max(0.0);
        let odd_in_one_place = (surprise.greatest - ODD_SOUND).max(0.0);
        draw.deviation + 0.5 * unlike + f64::from(odd_overall + 0.2 * odd_in_one_place)
    }

    fn spelling(&self, sounds: &[Symbol], template: &Template, round: Round) -> Option<String> {
        let is_barred = |spelling: &str| {
            // Nearly any few letters could be a stem with an affix.
            let may_be_a_form = round.is_choosy || spelling.chars().count() > 5;
            self.corpus.has_spelling_like(spelling)
                || may_be_a_form && self.affixes.iter().any(|affixes| affixes.could_form(spelling))
                || self.offence.is_in_spelling(spelling)
        };
        let spelt = self.orthography.spell(sounds, template.letters, is_barred)?;

        let is_clear =
            spelt.readings[0].probability >= CLEAR_READING && spelt.oddity <= ODDEST_LETTER;
        let mut likely =
            spelt.readings.iter().filter(|reading| reading.probability >= LIKELY_READING);
        let may_be_misread = likely.any(|reading| {
            self.real_words.has(&reading.sounds) || self.offence.is_in_sounds(&reading.sounds)
        });
        (!may_be_misread && (is_clear || !round.is_choosy)).then_some(spelt.spelling)
    }
}

fn numbers(sounds: &[Symbol]) -> impl Iterator<Item = u32> {
    sounds.iter().copied().map(u32::from)
}
