//! Pairs low words with high ones, as many as can be, each pair close in every control.

use super::tree::{Points, Tree};

/// Past so many pairs, a few more are not worth rearranging the others for.
const PLENTY: usize = 2000;
/// The most partners that are tried to make room for one more pair.
const MOST_TRIED: usize = 300;

/// A word of the low list, and one of the high list.
pub type Pair = [usize; 2];

/// No word is in two pairs. Those that come first in their list get the closest partners.
pub fn pair_up(points: &Points, low: Vec<usize>, high: Vec<usize>, tolerance: f64) -> Vec<Pair> {
    let low_words_seek = low.len() <= high.len();
    let (seekers, partners) = if low_words_seek { (low, high) } else { (high, low) };
    let tree = Tree::new(points, partners);
    let mut pairing = Pairing { seekers: vec![None; tree.len()], tree, tolerance };

    let mut unpaired = Vec::new();
    for &seeker in &seekers {
        match pairing.tree.take_nearest(seeker, tolerance) {
            Some(place) => pairing.seekers[place] = Some(seeker),
            None => unpaired.push(seeker),
        }
    }
    if seekers.len() - unpaired.len() < PLENTY {
        pairing.make_room_for(&unpaired);
    }

    let pair = |(place, seeker): (usize, &Option<usize>)| {
        let partner = pairing.tree.word(place);
        seeker.map(|seeker| if low_words_seek { [seeker, partner] } else { [partner, seeker] })
    };
    pairing.seekers.iter().enumerate().filter_map(pair).collect()
}

struct Pairing<'a> {
    tree: Tree<'a>,
    /// For each place of the tree, the word that it is paired with.
    seekers: Vec<Option<usize>>,
    tolerance: f64,
}

/// A partner that a word could move to.
struct Step {
    seeker: usize,
    place: usize,
    /// The step that wants the partner that this word has now.
    cause: Option<usize>,
}

impl Pairing<'_> {
    /// Kuhn's augmenting paths: a word gets a partner if that partner's word can move to another.
    /// From here on, a place is taken from the tree only while a search has it in hand.
    fn make_room_for(&mut self, unpaired: &[usize]) {
        for place in (0..self.seekers.len()).filter(|&place| self.seekers[place].is_some()) {
            self.tree.put_back(place);
        }
        for &seeker in unpaired {
            let steps = self.steps_from(seeker);
            let ends_free = steps.last().is_some_and(|last| self.seekers[last.place].is_none());
            let mut next = ends_free.then(|| steps.len() - 1);
            while let Some(step) = next.map(|at| &steps[at]) {
                self.seekers[step.place] = Some(step.seeker);
                next = step.cause;
            }
            // Partners that led nowhere cannot help a later word either, so they stay out.
            if ends_free || steps.len() >= MOST_TRIED {
                steps.iter().for_each(|step| self.tree.put_back(step.place));
            }
        }
    }

    /// Searches breadth first, and stops at the first partner that has no word.
    fn steps_from(&mut self, first: usize) -> Vec<Step> {
        let mut steps: Vec<Step> = Vec::new();
        let mut seeker = first;
        let mut cause = None;
        loop {
            while let Some(place) = self.tree.take_nearest(seeker, self.tolerance) {
                steps.push(Step { seeker, place, cause });
                if self.seekers[place].is_none() || steps.len() >= MOST_TRIED {
                    return steps;
                }
            }
            let next = cause.map_or(0, |at| at + 1);
            let Some(displaced) = steps.get(next).and_then(|step| self.seekers[step.place]) else {
                return steps;
            };
            seeker = displaced;
            cause = Some(next);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The most pairs, by trying every partner for the first low word.
    fn most(low: &[usize], high: &[usize], fits: &dyn Fn(usize, usize) -> bool) -> usize {
        let [first, rest @ ..] = low else { return 0 };
        let with = |&partner: &usize| {
            let others: Vec<_> = high.iter().copied().filter(|&word| word != partner).collect();
            1 + most(rest, &others, fits)
        };
        let paired = high.iter().filter(|&&partner| fits(*first, partner)).map(with);
        paired.fold(most(rest, high, fits), usize::max)
    }

    #[test]
    fn no_other_way_gives_more_pairs() {
        for seed in 0..300 {
            let mut random = fastrand::Rng::with_seed(seed);
            let dimensions = random.usize(1..4);
            let coordinates = (0..12 * dimensions).map(|_| f64::from(random.u8(0..5))).collect();
            let points = Points { dimensions, coordinates };
            let fits =
                |a, b| points.of(a).iter().zip(points.of(b)).all(|(x, y)| (x - y).abs() <= 1.0);
            let cut = random.usize(3..10);
            let [low, high] = [Vec::from_iter(0..cut), Vec::from_iter(cut..12)];

            let pairs = pair_up(&points, low.clone(), high.clone(), 1.0);
            assert_eq!(pairs.len(), most(&low, &high, &fits), "seed {seed}");
            assert!(pairs.iter().all(|&[a, b]| a < cut && b >= cut && fits(a, b)), "seed {seed}");
            let words: std::collections::HashSet<_> = pairs.iter().flatten().collect();
            assert_eq!(words.len(), 2 * pairs.len(), "seed {seed}");
        }
    }
}
