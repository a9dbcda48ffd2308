//! Exact integer dot products of one target line with every line of a panel.
//!
//! The panel is transposed into `counts[n-gram][lane]`, and the rows of the target line's n-grams
//! are added up. Only the commonest n-grams have a row. Each of the others has a list of its lanes,
//! so memory does not grow with the vocabulary. A dot product is at most the product of the norms
//! (Cauchy–Schwarz), which decides the width of a lane.
//!
//! Under square-root weighting the product of the counts is an upper bound, as `√(ab) ≤ ab`.
#![allow(unsafe_code)]

use crate::{
    Width,
    simd::{
        Simd,
        vector::{Kernel, Lane, Vector},
    },
};
use paronym_core::texts::{Ngrams, Weighting};

/// How many of the commonest n-grams have a row.
const ROWS: usize = 1024;
/// Vectors that are summed at once, in registers.
const STRIP: usize = 8;

/// A lane that may reach the threshold, with its dot product of counts.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub lane: u32,
    pub dot: u32,
}

/// Finds the lines of a panel that may be similar enough to a target line.
pub struct PanelCounts<'a> {
    simd: Simd,
    panel: Panel<'a>,
    /// A table for each lane width, built when a target line first needs it.
    tables: [Option<Table>; 3],
}

struct Panel<'a> {
    ngrams: &'a Ngrams,
    vectors: Vec<usize>,
    /// The threshold times each lane's norm, a little reduced to cover rounding.
    reaches: Vec<f64>,
    /// The greatest squared norm of a lane's counts.
    greatest: u64,
    /// The occurrences of n-grams that have no row, as sorted pairs of n-gram and lane.
    rare: Vec<(u32, u32)>,
    /// A bit for each n-gram in `rare`.
    has_rare: Vec<u64>,
}

impl<'a> PanelCounts<'a> {
    pub fn new(simd: Simd, ngrams: &'a Ngrams, vectors: &[usize], threshold: f64) -> Self {
        let reach =
            |&vector| threshold * (1.0 - 1e-9) * f64::from(ngrams.squared_norm(vector)).sqrt();

        let mut rare = Vec::new();
        let mut has_rare = vec![0; ngrams.vocabulary().div_ceil(64)];
        for (lane, &vector) in (0..).zip(vectors) {
            for &ngram in split(ngrams, vector).1 {
                rare.push((ngram, lane));
                has_rare[ngram as usize / 64] |= 1 << (ngram % 64);
            }
        }
        rare.sort_unstable();

        let greatest =
            vectors.iter().map(|&vector| squared_counts(ngrams, vector)).max().unwrap_or(0);
        let reaches = vectors.iter().map(reach).collect();
        let vectors = vectors.to_vec();
        let panel = Panel { ngrams, vectors, reaches, greatest, rare, has_rare };
        Self { simd, panel, tables: Default::default() }
    }

    /// Replaces `found` with every lane that may reach the threshold against `vector`, in order.
    #[inline]
    pub fn candidates(&mut self, vector: usize, found: &mut Vec<Candidate>) {
        // The square of a bound on every dot product and, through `max(1)`, on each lane's counts.
        let bound = self.panel.greatest * squared_counts(self.panel.ngrams, vector).max(1);
        let needed = match bound {
            ..0x1_0000 => Width::Bits8,
            0x1_0000..0x1_0000_0000 => Width::Bits16,
            _ => Width::Bits32,
        };
        let width = needed.max(self.simd.least_lane);

        found.clear();
        let scan =
            Scan { panel: &self.panel, table: &mut self.tables[width as usize], vector, found };
        self.simd.instructions.run(width, scan);
    }
}

/// The squared norm of a vector's raw counts.
#[inline]
fn squared_counts(ngrams: &Ngrams, vector: usize) -> u64 {
    match ngrams.weighting() {
        Weighting::Sqrt => ngrams.counts(vector).map(|(_, count)| u64::from(count * count)).sum(),
        Weighting::Plain | Weighting::Binary => ngrams.squared_norm(vector).into(),
    }
}

/// Splits a vector's n-grams into the common ones, which have a row, and the rare ones.
#[inline(always)]
fn split(ngrams: &Ngrams, vector: usize) -> (&[u32], &[u32]) {
    let all = ngrams.occurrences(vector);
    let rare = all.iter().rev().take_while(|&&ngram| ngram as usize >= ROWS).count();
    all.split_at(all.len() - rare)
}

/// Memory that can hold strips of any vector type.
#[derive(Default)]
struct Strips(Vec<Block>);

#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct Block([u8; 64]);

impl Strips {
    fn zeroed<V: Vector>(strips: usize) -> Self {
        Self(vec![Block([0; 64]); strips * size_of::<[V; STRIP]>() / size_of::<Block>()])
    }

    #[inline(always)]
    fn view<V: Vector>(&mut self) -> &mut [[V; STRIP]] {
        const {
            assert!(
                align_of::<V>() <= align_of::<Block>()
                    && size_of::<[V; STRIP]>().is_multiple_of(64)
            )
        };
        let strips = size_of_val(self.0.as_slice()) / size_of::<[V; STRIP]>();
        // SAFETY: the blocks are aligned for `V` and cover this many strips, and a vector is an
        // array of integers, for which any bits are valid.
        unsafe { std::slice::from_raw_parts_mut(self.0.as_mut_ptr().cast(), strips) }
    }
}

/// The lane at `index` of consecutive strips.
#[inline(always)]
fn lane<V: Vector>(strips: &mut [[V; STRIP]], index: usize) -> &mut V::Lane {
    &mut strips.as_flattened_mut()[index / V::LANES].lanes_mut()[index % V::LANES]
}

/// The panel in lanes of one width.
struct Table {
    rows: usize,
    /// By strip, then n-gram.
    counts: Strips,
    /// What the n-grams without a row add to each lane; zero between target lines.
    rare_dots: Strips,
    /// The least dot product that matters in each lane, for each class of the target's norm.
    least_dots: Vec<Strips>,
}

impl Table {
    fn new<V: Vector>(panel: &Panel) -> Self {
        let rows = panel.ngrams.vocabulary().clamp(1, ROWS);
        let width = STRIP * V::LANES;
        let strips = panel.vectors.len().div_ceil(width);
        let mut counts = Strips::zeroed::<V>(strips * rows);

        for (index, &vector) in panel.vectors.iter().enumerate() {
            let common = panel.ngrams.counts(vector).filter(|&(ngram, _)| (ngram as usize) < rows);
            for (ngram, count) in common {
                let row = &mut counts.view::<V>()[index / width * rows + ngram as usize..];
                *lane(row, index % width) = V::Lane::wrap(count);
            }
        }
        Self { rows, counts, rare_dots: Strips::zeroed::<V>(strips), least_dots: Vec::new() }
    }

    /// Works out each lane's least dot product for targets whose norm is in this class.
    #[cold]
    fn add_class<V: Vector>(&mut self, panel: &Panel, class: usize, squared_norm: u32) {
        let mut least = Strips::zeroed::<V>(self.rare_dots.view::<V>().len());
        let norm = f64::from(squared_norm).sqrt();
        let strips = least.view::<V>();
        for index in 0..strips.len() * STRIP * V::LANES {
            // The lanes past the panel's end stay at 0, so they never reach 1.
            let dot = panel.reaches.get(index).map_or(0, |reach| (reach * norm) as u32);
            *lane(strips, index) = V::Lane::wrap(dot.min(V::Lane::MAX - 1) + 1);
        }

        self.least_dots.resize_with(self.least_dots.len().max(class + 1), Strips::default);
        self.least_dots[class] = least;
    }
}

/// Groups similar norms, so that they can share their least dot products. Returns the number of the
/// class, and the squared norm rounded down to seven significant bits.
#[inline(always)]
fn norm_class(squared_norm: u32) -> (usize, u32) {
    let dropped = 25u32.saturating_sub(squared_norm.leading_zeros());
    let kept = squared_norm >> dropped;
    ((64 * dropped + kept) as usize, kept << dropped)
}

/// Compares one target line with the whole panel.
struct Scan<'a> {
    panel: &'a Panel<'a>,
    table: &'a mut Option<Table>,
    vector: usize,
    found: &'a mut Vec<Candidate>,
}

impl Kernel for Scan<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let Self { panel, table, vector, found } = self;
        let table = table.get_or_insert_with(|| Table::new::<V>(panel));
        let (class, squared_norm) = norm_class(panel.ngrams.squared_norm(vector));
        if table.least_dots.get(class).is_none_or(|least| least.0.is_empty()) {
            table.add_class::<V>(panel, class, squared_norm);
        }

        let (common, rare) = split(panel.ngrams, vector);
        let rare_dots = table.rare_dots.view::<V>();
        let is_in_panel = |ngram: u32| panel.has_rare[ngram as usize / 64] >> (ngram % 64) & 1 == 1;
        for &ngram in rare.iter().filter(|&&ngram| is_in_panel(ngram)) {
            let first = panel.rare.partition_point(|&(other, _)| other < ngram);
            let occurrences = panel.rare[first..].iter().take_while(|&&(other, _)| other == ngram);
            for &(_, index) in occurrences {
                let dot = lane(rare_dots, index as usize);
                *dot = V::Lane::wrap((*dot).into() + 1);
            }
        }

        let counts = table.counts.view::<V>().chunks_exact(table.rows);
        let strips = counts.zip(table.least_dots[class].view::<V>());
        for (strip, ((counts, least), rare_dots)) in strips.zip(rare_dots).enumerate() {
            // Start from the rare n-grams' sums. The swap clears them for the next line.
            let mut dots = [V::splat(0); STRIP];
            if !rare.is_empty() {
                std::mem::swap(&mut dots, rare_dots);
            }
            for &ngram in common {
                let row = &counts[ngram as usize];
                for at in 0..STRIP {
                    dots[at] = dots[at].add(row[at]);
                }
            }

            let mut masks = [0; STRIP];
            let mut with_hits = 0u32;
            for at in 0..STRIP {
                masks[at] = dots[at].at_least(least[at]);
                with_hits |= u32::from(masks[at] != 0) << at;
            }

            // A single loop over the hits of the whole strip costs one mispredicted branch, where a
            // loop for each vector would cost one each.
            let sums = dots;
            while with_hits != 0 {
                let at = with_hits.trailing_zeros() as usize % STRIP;
                let index = masks[at].trailing_zeros() as usize % V::LANES;
                let lane = ((strip * STRIP + at) * V::LANES + index) as u32;
                found.push(Candidate { lane, dot: sums[at].lanes()[index].into() });
                masks[at] &= masks[at] - 1;
                with_hits &= !(u32::from(masks[at] == 0) << at);
            }
        }
    }
}
