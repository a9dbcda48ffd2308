//! Finds the likeliest spellings of some sounds under the n-gram model, by beam search.

use foldhash::HashMap;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::alphabet::Alphabet;
use super::graphones::{Graphone, Graphones};
use super::ngrams::{Context, Ngrams};

/// How many beginnings are kept after each letter.
const BEAM: usize = 8;
/// A beginning whose log probability is further than this below the best is dropped.
const MARGIN: f32 = 6.0;
/// How many ways to spell a sound are tried, the commonest first. Twice as many may be silent.
const MOST_TRIED: usize = 12;
/// The most silent letters in a row, as in French *-aient*.
const MOST_SILENT: usize = 4;

/// Spells sounds in letters alone, with no hyphen, apostrophe or space.
pub struct Speller<'a> {
    graphones: &'a Graphones,
    ngrams: &'a Ngrams,
    characters: Vec<char>,
    /// The graphones that spell each run of sounds. Those of the empty run are silent.
    by_sounds: HashMap<&'a [u16], Vec<Graphone>>,
    longest_run: usize,
}

/// A way to spell the first sounds.
#[derive(Clone)]
struct Beginning {
    letters: String,
    score: f32,
    context: Context,
}

impl<'a> Speller<'a> {
    pub(super) fn new(alphabet: &Alphabet, graphones: &'a Graphones, ngrams: &'a Ngrams) -> Self {
        let characters = alphabet.characters();
        let is_letter = |&graphone: &Graphone| {
            let character = characters[graphones.letter(graphone) as usize];
            character.is_alphabetic() || is_combining_mark(character)
        };
        let mut usable: Vec<Graphone> =
            (0..graphones.len() as Graphone).filter(is_letter).collect();
        let probability = |graphone| ngrams.probability(&Context::NONE, graphone);
        usable.sort_by(|&a, &b| probability(b).total_cmp(&probability(a)));

        let mut by_sounds = HashMap::<_, Vec<_>>::default();
        for graphone in usable {
            let sounds = &*graphones.reading(graphone).sounds;
            let ways = by_sounds.entry(sounds).or_default();
            if ways.len() < if sounds.is_empty() { 2 * MOST_TRIED } else { MOST_TRIED } {
                ways.push(graphone);
            }
        }
        let longest_run = by_sounds.keys().map(|sounds| sounds.len()).max().unwrap_or(0);
        Self { graphones, ngrams, characters, by_sounds, longest_run }
    }

    /// Different spellings in small letters, each with its log probability, the best first.
    pub fn spellings(&self, sounds: &[u16]) -> Vec<(String, f32)> {
        let start = Beginning { letters: String::new(), score: 0.0, context: self.ngrams.start() };
        // For each number of sounds, the beginnings that spell so many.
        let mut beams = vec![Vec::new(); sounds.len() + 1];
        beams[0].push(start);
        for done in 0..sounds.len() {
            let beam = self.with_silent_letters(std::mem::take(&mut beams[done]));
            for end in done + 1..=sounds.len().min(done + self.longest_run) {
                beams[end].extend(self.extended(&beam, &sounds[done..end], f32::MIN));
            }
        }

        let mut words = self.with_silent_letters(beams.pop().unwrap_or_default());
        for word in &mut words {
            word.score += self.ngrams.end_probability(&word.context).ln();
        }
        words.sort_by(|a, b| b.score.total_cmp(&a.score));
        let mut spellings: Vec<(String, f32)> = Vec::new();
        for word in words {
            let spelling: String = word.letters.nfc().collect();
            if spellings.iter().all(|(earlier, _)| *earlier != spelling) {
                spellings.push((spelling, word.score));
            }
        }
        spellings
    }

    /// The best of some beginnings, and the best ways to go on from them in silence.
    fn with_silent_letters(&self, mut beam: Vec<Beginning>) -> Vec<Beginning> {
        keep_best(&mut beam, BEAM, |beginning| beginning.score);
        let least = beam.first().map_or(0.0, |best| best.score - MARGIN);
        let mut latest = 0;
        for _ in 0..MOST_SILENT {
            let longer = self.extended(&beam[latest..], &[], least);
            latest = beam.len();
            beam.extend(longer);
        }
        keep_best(&mut beam, 2 * BEAM, |beginning| beginning.score);
        beam
    }

    /// The best ways to add one letter that spells these sounds, with a score above `least`.
    fn extended(&self, beam: &[Beginning], sounds: &[u16], least: f32) -> Vec<Beginning> {
        let mut extensions = Vec::new();
        for &graphone in self.by_sounds.get(sounds).into_iter().flatten() {
            for beginning in beam {
                let step = self.ngrams.probability(&beginning.context, graphone).ln();
                let score = beginning.score + step;
                extensions.extend((score > least).then_some((beginning, graphone, score)));
            }
        }
        keep_best(&mut extensions, BEAM, |&(.., score)| score);

        let extend = |(beginning, graphone, score): (&Beginning, Graphone, f32)| {
            let mut letters = beginning.letters.clone();
            letters.push(self.characters[self.graphones.letter(graphone) as usize]);
            Beginning { letters, score, context: self.ngrams.advance(&beginning.context, graphone) }
        };
        extensions.into_iter().map(extend).collect()
    }
}

/// Keeps up to `count`, the best first, and none that is far below the best.
fn keep_best<T>(items: &mut Vec<T>, count: usize, score: impl Fn(&T) -> f32) {
    let least = items.iter().map(&score).fold(f32::MIN, f32::max) - MARGIN;
    items.retain(|item| score(item) >= least);
    items.sort_by(|a, b| score(b).total_cmp(&score(a)));
    items.truncate(count);
}
