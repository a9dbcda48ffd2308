//! Finds the likeliest ways to read a spelling under the n-gram model, by beam search.

use super::alphabet::Letter;
use super::graphones::{Graphone, Graphones};
use super::ngrams::{Context, Ngrams};

/// How many beginnings are kept after each letter, for a guess.
pub const BEAM: usize = 40;
/// The same, for a glance.
pub const NARROW_BEAM: usize = 8;

/// How many of a letter's graphones are tried, the commonest first. This bounds the work where
/// spellings say little about sounds.
const MOST_TRIED: usize = 256;

/// One way to read a spelling.
#[derive(Debug)]
pub struct Candidate {
    /// A graphone for each letter.
    pub graphones: Vec<Graphone>,
    /// A log probability, up to a constant.
    pub score: f32,
}

/// A way to read the first letters.
struct Beginning {
    graphones: Vec<Graphone>,
    score: f32,
    context: Context,
}

/// A beginning with one more graphone.
struct Extension {
    beginning: usize,
    graphone: Graphone,
    score: f32,
}

/// The best candidates that are not wholly silent, best first.
pub fn candidates(
    letters: &[Letter],
    graphones: &Graphones,
    ngrams: &Ngrams,
    width: usize,
) -> Vec<Candidate> {
    let mut beam = vec![Beginning { graphones: Vec::new(), score: 0.0, context: ngrams.start() }];
    for &letter in letters {
        let choices = graphones.commonest(letter, MOST_TRIED);
        let mut extensions = Vec::with_capacity(beam.len() * choices.len());
        for (number, beginning) in beam.iter().enumerate() {
            let probabilities = ngrams.probabilities(&beginning.context, choices.clone());
            for (graphone, probability) in choices.clone().zip(probabilities) {
                let score = beginning.score + probability.ln();
                extensions.push(Extension { beginning: number, graphone, score });
            }
        }
        if extensions.len() > width {
            extensions.select_nth_unstable_by(width, |a, b| b.score.total_cmp(&a.score));
            extensions.truncate(width);
        }

        let extend = |Extension { beginning, graphone, score }| {
            let beginning: &Beginning = &beam[beginning];
            Beginning {
                graphones: [&beginning.graphones[..], &[graphone]].concat(),
                score,
                context: ngrams.advance(&beginning.context, graphone),
            }
        };
        beam = extensions.into_iter().map(extend).collect();
    }

    let is_sounded = |&graphone: &Graphone| !graphones.reading(graphone).sounds.is_empty();
    beam.retain(|word| word.graphones.iter().any(is_sounded));
    let finish = |word: Beginning| Candidate {
        score: word.score + ngrams.end_probability(&word.context).ln(),
        graphones: word.graphones,
    };
    let mut candidates: Vec<_> = beam.into_iter().map(finish).collect();
    candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
    candidates
}
