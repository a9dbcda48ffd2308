//! What counts for and against an alignment. Each term has a fitted weight.
//!
//! Aligning and fitting both go through the functions here, and so cannot disagree.

use crate::{
    Symbol,
    align::Step,
    scoring::{FAMILIES, Family, PackedSite},
};

/// What one step of a pair of words is weighed by.
#[derive(Clone, Copy)]
pub enum StepTerm {
    /// What the scoring gives two segments.
    SubstitutionScore,
    /// What it gives a gap.
    GapScore,
    /// Any two segments face to face.
    Substitution,
    /// What `sca` gives them: a second opinion, which was not fitted.
    ClassScore,
    SameClass,
    SameSegment,
    /// The segments before the two are of one kind.
    AlikeBefore,
    AlikeAfter,
    /// Both are equally far from the start of their words.
    LevelFromStart,
    LevelFromEnd,
    /// A gap at either end of its word.
    OuterGap,
    /// A gap beside a sound of the kind that it lacks.
    GapBesideLike,
}

pub const STEP_TERMS: usize = StepTerm::GapBesideLike as usize + 1;
/// How many ways there are to sort the segments of a column. See [`Place::sorts`].
const SORTS: usize = 7;
/// Each step term comes twice: with all pairs of words counting alike, and with close pairs
/// counting most. Then come the terms of a column.
const FIRST_COLUMN_TERM: usize = 2 * STEP_TERMS;
const FIRST_SORT_TERM: usize = FIRST_COLUMN_TERM + 4;
const FIRST_FAMILY_TERM: usize = FIRST_SORT_TERM + SORTS;
/// How many terms there are.
pub const TERMS: usize = FIRST_FAMILY_TERM + FAMILIES * (FAMILIES + 1) / 2;

/// Where each run of terms starts, and its heading in the file of weights.
pub const SECTIONS: [(usize, &str); 5] = [
    (0, "steps, of all pairs alike"),
    (STEP_TERMS, "steps, of close pairs most"),
    (FIRST_COLUMN_TERM, "a column, and by how many words there are, are in it and are not"),
    (FIRST_SORT_TERM, "variety in a column"),
    (FIRST_FAMILY_TERM, "family with family in a column"),
];

/// A segment in its word, or the edge before the word.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub symbol: Symbol,
    pub class: u8,
    /// Its class, with all vowels as one.
    kind: u8,
    kind_before: u8,
    kind_after: u8,
    /// Whether a marker of another word may face a gap right after it.
    pub ends_at_boundary: bool,
    /// The column that has only this segment.
    pub column: Column,
}

impl Place {
    /// The places of a word, from its sites: the edge's, and then each segment's.
    pub fn of_word(sites: &[PackedSite]) -> Vec<Self> {
        // Past either end is the edge again.
        let class_at = |index: usize| sites.get(index).unwrap_or(&sites[0]).class();
        let place = |(index, site): (usize, &PackedSite)| {
            let classes = [index.wrapping_sub(1), index, index + 1].map(class_at);
            let [kind_before, kind, kind_after] = classes.map(kind_of);
            let sorts = Self::sorts(site, classes).map(|sort| 1 << sort);
            Self {
                symbol: site.symbol,
                class: site.class(),
                kind,
                kind_before,
                kind_after,
                ends_at_boundary: site.ends_at_boundary,
                column: Column { sorts, segments: 1, is_marker: site.is_marker },
            }
        };
        sites.iter().enumerate().map(place).collect()
    }

    /// A place of which nothing is known, for a scoring that does not depend on position.
    pub fn plain() -> Self {
        Self { column: Column { segments: 1, ..Column::default() }, ..Self::default() }
    }

    /// A segment's number under each way of sorting. The family comes first.
    fn sorts(site: &PackedSite, [before, own, after]: [u8; 3]) -> [u8; SORTS] {
        let family = |class: u8| Family::of(class.into()) as u8;
        [family(own), own, kind_of(own), site.role(), site.zone(), family(before), family(after)]
    }
}

fn kind_of(class: u8) -> u8 {
    let is_vowel = Family::of(class.into()) == Family::Vowel;
    if is_vowel { Family::FIRST_VOWEL } else { class }
}

/// Calls `count` with each term of a step into cell `(i, j)`, and its amount.
///
/// `score` is the step's own, and `class_score` that of its two segments under `sca`.
#[inline(always)]
pub fn of_step(
    [a, b]: [&[Place]; 2],
    (step, [i, j]): (Step, [usize; 2]),
    [score, class_score]: [i32; 2],
    mut count: impl FnMut(StepTerm, f32),
) {
    // The bound keeps any scores that a user gives from overflowing the sums.
    let tenths = score.clamp(-2000, 2000) as f32 / 10.0;
    let once_if = |holds: bool| f32::from(u8::from(holds));
    let (lost, other, at) = match step {
        Step::Insertion => (&b[j], a, i),
        Step::Deletion => (&a[i], b, j),
        Step::Substitution => {
            count(StepTerm::SubstitutionScore, tenths);
            count(StepTerm::Substitution, 1.0);
            count(StepTerm::ClassScore, class_score as f32 / 5.0);
            count(StepTerm::SameClass, once_if(a[i].class == b[j].class));
            count(StepTerm::SameSegment, once_if(a[i].symbol == b[j].symbol));
            count(StepTerm::AlikeBefore, once_if(a[i].kind_before == b[j].kind_before));
            count(StepTerm::AlikeAfter, once_if(a[i].kind_after == b[j].kind_after));
            count(StepTerm::LevelFromStart, once_if(i == j));
            return count(StepTerm::LevelFromEnd, once_if(a.len() - i == b.len() - j));
        }
    };

    let beside = [other[at].kind, other[at].kind_after];
    count(StepTerm::GapScore, tenths);
    count(StepTerm::OuterGap, once_if(at == 0 || at + 1 == other.len()));
    count(StepTerm::GapBesideLike, once_if(beside.contains(&lost.kind)));
}

/// What is known of the segments in one column.
#[derive(Clone, Copy, Default)]
pub struct Column {
    /// For each way of sorting, a bit for each sort that is there.
    sorts: [u32; SORTS],
    /// How many segments it has.
    pub segments: u32,
    /// Whether they are boundary markers.
    pub is_marker: bool,
}

impl Column {
    /// The column with the segments of both.
    pub fn with(mut self, other: &Self) -> Self {
        for (own, more) in self.sorts.iter_mut().zip(other.sorts) {
            *own |= more;
        }
        self.segments += other.segments;
        self.is_marker |= other.is_marker;
        self
    }

    /// Calls `count` with each of its terms and their amounts, among so many different words.
    ///
    /// Pairs alone would give every stray sound a column of its own. Experts use few columns, and
    /// mind what is mixed in one more than how often.
    pub fn terms(&self, words: usize, mut count: impl FnMut(usize, f32)) {
        let words = words as u32;
        let gaps = words - self.segments;
        let sizes = [1.0, log(words) - 2.0, log(self.segments), log(gaps + 1)];
        for (term, amount) in (FIRST_COLUMN_TERM..).zip(sizes) {
            count(term, amount);
        }
        for (term, sorts) in (FIRST_SORT_TERM..).zip(self.sorts) {
            count(term, sorts.count_ones() as f32 - 1.0);
        }

        let families = || (0..FAMILIES).filter(|family| self.sorts[0] >> family & 1 == 1);
        for later in families() {
            for earlier in families().take_while(|&earlier| earlier <= later) {
                count(FIRST_FAMILY_TERM + later * (later + 1) / 2 + earlier, 1.0);
            }
        }
    }
}

/// The natural logarithm, with straight lines between powers of two. Unlike `ln`, it is the same on
/// every machine.
fn log(count: u32) -> f32 {
    let power = count.max(1).ilog2();
    let rest = count as f32 / (1 << power) as f32 - 1.0;
    (power as f32 + rest) * std::f32::consts::LN_2
}
