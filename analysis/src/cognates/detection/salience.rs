//! How much each sound tells its word from the others of its language.
//!
//! An ending that many words have is easy to predict from its neighbours, and says little about
//! which word is meant. So it counts less, whether it matches or is lost. The idea is that of
//! information-weighted alignment.

use super::sounds::{KINDS, Kind};
use foldhash::HashMap;
use paronym_core::{Symbol, scoring::SoundClass};

/// Where the two neighbours that predict a sound stand: before it, after it, or around it.
const WINDOWS: [[isize; 2]; 3] = [[-2, -1], [1, 2], [-1, 1]];
/// How many words must show a setting before it counts as much as a sound's plain frequency.
const SETTING_DOUBT: f32 = 8.0;
/// Added to the count of a kind's sounds, so that none seems certain in a short list.
const UNSEEN_SOUNDS: f32 = 10.0;
const LEAST_SALIENCE: f32 = 0.3;

/// A window, what stands in it, and the kind of the sound that it predicts.
type Setting = (u8, [Option<Symbol>; 2], Kind);

/// The salience of each sound of one language's words, from [`LEAST_SALIENCE`] to 1.
pub fn of_words(words: &[&[Symbol]], classes: &[SoundClass]) -> Vec<Vec<f32>> {
    let kind = |symbol: Symbol| Kind::of(classes[usize::from(symbol)]);
    let settings = |word: &[Symbol], at: usize| -> [Setting; 3] {
        let neighbour = |offset| word.get(at.checked_add_signed(offset)?).copied();
        std::array::from_fn(|window| (window as u8, WINDOWS[window].map(neighbour), kind(word[at])))
    };

    let mut of_kind = [0.0; KINDS];
    let mut of_symbol: HashMap<Symbol, f32> = HashMap::default();
    let mut of_setting: HashMap<Setting, f32> = HashMap::default();
    let mut of_both: HashMap<(Setting, Symbol), f32> = HashMap::default();
    for word in words {
        for (at, &symbol) in word.iter().enumerate() {
            of_kind[kind(symbol) as usize] += 1.0;
            *of_symbol.entry(symbol).or_default() += 1.0;
            for setting in settings(word, at) {
                *of_setting.entry(setting).or_default() += 1.0;
                *of_both.entry((setting, symbol)).or_default() += 1.0;
            }
        }
    }

    let salience = |word: &[Symbol], at: usize| {
        let symbol = word[at];
        let frequency = of_symbol[&symbol] / (of_kind[kind(symbol) as usize] + UNSEEN_SOUNDS);
        // The sound itself is left out of the counts that predict it.
        let predicted = |setting: Setting| {
            let hits = of_both[&(setting, symbol)] - 1.0 + SETTING_DOUBT * frequency;
            hits / (of_setting[&setting] - 1.0 + SETTING_DOUBT)
        };
        let best = settings(word, at).into_iter().map(predicted).fold(frequency, f32::max);
        (best.ln() / frequency.ln()).max(LEAST_SALIENCE)
    };
    words.iter().map(|word| (0..word.len()).map(|at| salience(word, at)).collect()).collect()
}
