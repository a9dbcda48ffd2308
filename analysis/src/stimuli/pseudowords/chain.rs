//! Which part of a word follows which, in each place of a word.

use super::parts::{Class, parts};
use fastrand::Rng;
use foldhash::{HashMap, fast::RandomState};
use indexmap::{IndexMap, IndexSet};
use paronym_core::Symbol;

/// Stands before a word's first part.
const START: usize = usize::MAX;

/// Where a part stands: so many parts from the start and from the end, up to the chain's reach.
type Place = [usize; 2];

/// The transitions between the parts of a language's words.
pub struct Chain<'a> {
    /// How far from either end of a word places are told apart.
    reach: usize,
    parts: IndexSet<&'a [Symbol], RandomState>,
    shapes: IndexSet<Vec<Class>, RandomState>,
    /// By a place, the part before it and a shape: the parts of that shape, with their counts.
    followers: HashMap<(Place, usize, usize), IndexMap<usize, u32, RandomState>>,
}

/// A word as the chain sees it, for new words to take after.
pub struct Model(Vec<Slot>);

struct Slot {
    place: Place,
    shape: usize,
    /// The word's own part, unless the language lacks it.
    own: Option<usize>,
    /// How many words have the word's own transition into it.
    count: u32,
}

/// How freely a word is drawn.
#[derive(Clone, Copy)]
pub struct Freedom {
    /// The probability of keeping each of the model's own parts.
    pub keep: f64,
    /// Whether parts that suit less are drawn nearly as often as the best.
    pub is_wide: bool,
}

/// A new word.
pub struct Draw {
    pub sounds: Vec<Symbol>,
    /// The mean distance of its transitions' log counts from the model's.
    pub deviation: f64,
}

impl<'a> Chain<'a> {
    /// `classes` has the class of each symbol. Transitions in fewer than `fewest` words are left out.
    pub fn count(words: &[&'a [Symbol]], classes: &[Class], reach: usize, fewest: u32) -> Self {
        let mut chain = Self {
            reach,
            parts: IndexSet::default(),
            shapes: IndexSet::default(),
            followers: HashMap::default(),
        };
        for word in words {
            let pattern: Vec<Class> =
                word.iter().map(|&sound| classes[usize::from(sound)]).collect();
            let ranges = parts(&pattern);
            let mut before = START;
            for (at, range) in ranges.iter().enumerate() {
                let part = chain.parts.insert_full(&word[range.clone()]).0;
                let shape = &pattern[range.clone()];
                let known = chain.shapes.get_index_of(shape);
                let shape = known.unwrap_or_else(|| chain.shapes.insert_full(shape.to_vec()).0);
                let key = (chain.place(at, ranges.len()), before, shape);
                *chain.followers.entry(key).or_default().entry(part).or_default() += 1;
                before = part;
            }
        }
        for followers in chain.followers.values_mut() {
            followers.retain(|_, count| *count >= fewest);
        }
        chain
    }

    /// `None` if no word of the language has one of its runs' shapes.
    pub fn model(&self, sounds: &[Symbol], pattern: &[Class]) -> Option<Model> {
        let ranges = parts(pattern);
        let mut slots = Vec::new();
        let mut before = Some(START);
        for (at, range) in ranges.iter().enumerate() {
            let place = self.place(at, ranges.len());
            let shape = self.shapes.get_index_of(&pattern[range.clone()])?;
            let own = self.parts.get_index_of(&sounds[range.clone()]);
            let count = || self.followers.get(&(place, before?, shape))?.get(&own?).copied();
            slots.push(Slot { place, shape, own, count: count().unwrap_or(1) });
            before = own;
        }
        Some(Model(slots))
    }

    /// Draws a word part by part. `fit` says how well a part would follow the sounds so far.
    pub fn draw(
        &self,
        model: &Model,
        Freedom { keep, is_wide }: Freedom,
        random: &mut Rng,
        mut fit: impl FnMut(&[Symbol], &[Symbol]) -> f64,
    ) -> Option<Draw> {
        let mut draw = Draw { sounds: Vec::new(), deviation: 0.0 };
        let mut before = START;
        for slot in &model.0 {
            let followers = self.followers.get(&(slot.place, before, slot.shape))?;
            let likeness =
                |count: u32| f64::from(count.min(slot.count)) / f64::from(count.max(slot.count));
            let kept = slot.own.filter(|own| followers.contains_key(own) && random.f64() < keep);
            let part = kept.or_else(|| {
                let weigh = |(&part, &count)| {
                    let weight = likeness(count) * fit(&draw.sounds, self.parts[part]);
                    (part, if is_wide { weight.powf(0.25) } else { weight })
                };
                choose(followers.iter().map(weigh), random)
            })?;

            draw.sounds.extend(self.parts[part]);
            draw.deviation -= likeness(followers[&part]).ln() / model.0.len() as f64;
            before = part;
        }
        Some(draw)
    }

    fn place(&self, at: usize, count: usize) -> Place {
        [at.min(self.reach), (count - 1 - at).min(self.reach)]
    }
}

/// One of some parts, in proportion to its weight.
fn choose(weighted: impl Iterator<Item = (usize, f64)>, random: &mut Rng) -> Option<usize> {
    let mut chosen = None;
    let mut total = 0.0;
    for (part, weight) in weighted {
        total += weight;
        if random.f64() * total <= weight {
            chosen = Some(part);
        }
    }
    chosen
}
