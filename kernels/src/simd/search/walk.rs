//! One block's walk through the tries.
//!
//! It takes a few nodes of one level at a time, and then goes down into those that survive. Their
//! rows do not wait for each other, and no branch depends on whether one survives.

use super::{
    band::{Band, Half, still_to_pay},
    block::{Allowance, Block},
    targets::Group,
};
use crate::{
    Width,
    prefix::Node,
    simd::{
        profile::Profile,
        recurrence::{self, Aligner, Cell, Limits, Recurrence, Rule, Span},
        vector::{Lane, Vector},
    },
};
use paronym_core::align::Mode;
use std::ops::Range;

/// The most rows that are kept at each level.
const MOST_SLOTS: usize = 32;
/// The memory for all levels' rows, beyond one row each.
const SLOT_BYTES: usize = 1 << 20;

/// Offers the block's keeper every pair with these targets that it may want.
pub fn through<'a>(block: Block, groups: impl Iterator<Item = Group<'a>>) {
    let mut groups = block.affordable(groups);
    // The targets nearest in length are the likeliest to be kept, and so to raise a cut-off.
    groups.sort_by_key(|group| block.shape(group).last_diagonal().abs());
    let lane = block.search.simd.least_lane;
    in_lanes(block, lane, groups);
}

/// The groups whose limits these lanes cannot hold are done afterwards in wider ones.
fn in_lanes(mut block: Block, lane: Width, groups: Vec<Group>) {
    let search = block.search;
    let mut index = 0;
    while let Some(mut part) = block.part(lane, index) {
        let task = Task { block: &mut part, lane, groups: &groups };
        let left = recurrence::run(search.simd, lane, search.costs, task);
        if !left.is_empty() {
            in_lanes(part, Width::ALL[lane as usize + 1], left);
        }
        index += 1;
    }
}

struct Task<'a, 'b, 'c> {
    block: &'a mut Block<'b>,
    lane: Width,
    groups: &'a [Group<'c>],
}

impl<'c> Aligner for Task<'_, '_, 'c> {
    /// The groups that need wider lanes.
    type Output = Vec<Group<'c>>;

    #[inline(always)]
    fn run<V: Vector, R: Recurrence>(self) -> Self::Output {
        let Self { block, lane, groups } = self;
        let search = block.search;
        let pairs = search.stripe.pairs;
        let words: Vec<_> = block.sources.iter().map(|&at| pairs.sources.get(at as usize)).collect();
        let terms = &search.targets[block.direction as usize].terms;
        let symbols = pairs.targets.symbol_count();
        let mut profile = Profile::<V>::new(search.simd.instructions, search.costs, terms, &words, block.direction, symbols);

        let rule = Rule::<V, R>::new(search.costs);
        let mut memory = Memory::default();
        let mut allowances = Vec::new();
        let mut left = Vec::new();
        for group in groups {
            block.allowances(group, &mut allowances);
            let limit = allowances.iter().map(|allowance| allowance.limit).max().unwrap_or(0);
            let Some(band) = Band::new(search.costs, block.shape(group), limit) else { continue };
            if search.costs.lane(search.simd, limit) > lane {
                left.push(*group);
                continue;
            }
            Walk::new(block, group, band, &allowances, &rule, &mut memory).run(&mut profile);
        }
        left
    }
}

/// The rows that have survived at one level, in its slots.
#[derive(Clone, Copy, Default)]
struct Level {
    count: usize,
    /// The first whose children have not all been tried.
    next: usize,
}

/// What a block's walks reuse. Level 0 has one row, which stands above the matrix.
struct Memory<V: Vector, R: Recurrence> {
    levels: Vec<Level>,
    /// For each slot of each level, the children of its node that are still to try.
    children: Vec<Range<u32>>,
    /// For each, [`Rule::ended`]. For a leaf, the result.
    ended: Vec<V>,
    /// For each, its row.
    cells: Vec<R::Cell<V>>,
    /// By diagonal: each lane's limit on a cell.
    limits: Vec<V>,
    /// The same in the walk's own half.
    strict_limits: Vec<V>,
}

impl<V: Vector, R: Recurrence> Default for Memory<V, R> {
    fn default() -> Self {
        Self {
            levels: Vec::new(),
            children: Vec::new(),
            ended: Vec::new(),
            cells: Vec::new(),
            limits: Vec::new(),
            strict_limits: Vec::new(),
        }
    }
}

/// How a row is judged.
#[derive(Clone, Copy, PartialEq)]
enum Test {
    /// By every cell.
    Cells,
    /// By the cell at this place, which is on the last diagonal. In global alignment with no
    /// context, any path through the row has one through that cell which is no dearer.
    Diagonal(usize),
    /// By the cost of the whole pair.
    Result,
}

/// The search of one trie.
struct Walk<'a, 'b, V: Vector, R: Recurrence> {
    block: &'a mut Block<'b>,
    group: &'a Group<'a>,
    band: Band,
    half: Option<Half>,
    rule: &'a Rule<V, R>,
    memory: &'a mut Memory<V, R>,
    slots: usize,
    limit: V,
    /// This walk's share of it.
    share: V,
    known: V,
}

impl<'a, 'b, V: Vector, R: Recurrence> Walk<'a, 'b, V, R> {
    #[inline(always)]
    fn new(
        block: &'a mut Block<'b>,
        group: &'a Group<'a>,
        band: Band,
        allowances: &[Allowance],
        rule: &'a Rule<V, R>,
        memory: &'a mut Memory<V, R>,
    ) -> Self {
        let levels = band.shape.rows + 2;
        let bytes = levels * band.width() * size_of::<R::Cell<V>>();
        let slots = (SLOT_BYTES / bytes).clamp(1, MOST_SLOTS);
        grow(&mut memory.levels, levels, Level::default());
        grow(&mut memory.children, levels * slots, 0..0);
        grow(&mut memory.ended, levels * slots, rule.unreached);
        grow(&mut memory.cells, levels * slots * band.width(), rule.unreached_cell());

        memory.levels[0] = Level { count: 1, next: 0 };
        memory.children[0] = group.trie.roots();
        memory.cells[..band.width()].fill(rule.unreached_cell());

        let zero = V::splat(0);
        let half = block.half(band.shape);
        let mut walk =
            Self { block, group, band, half, rule, memory, slots, limit: zero, share: zero, known: zero };
        for (lane, &allowance) in allowances.iter().enumerate() {
            walk.allow(lane, allowance);
        }
        walk.spread_limits();
        walk
    }

    #[inline(always)]
    fn allow(&mut self, lane: usize, Allowance { limit, known }: Allowance) {
        self.limit.lanes_mut()[lane] = Lane::saturate(limit);
        self.share.lanes_mut()[lane] = Lane::saturate(self.half.map_or(0, |half| half.share(limit)));
        self.known.lanes_mut()[lane] = Lane::saturate(known);
    }

    /// Works out the limits on each diagonal from those on the pair.
    #[inline(always)]
    fn spread_limits(&mut self) {
        let Memory { limits, strict_limits, .. } = self.memory;
        limits.clear();
        strict_limits.clear();
        for diagonal in self.band.diagonals() {
            let to_pay = still_to_pay(self.block.search.costs, self.band.shape, diagonal);
            let limit = self.limit.saturating_sub(V::saturating_splat(to_pay));
            limits.push(limit);

            let tilt = self.half.map_or(0, |half| half.tilt(diagonal));
            let strict = self.share.saturating_add(V::saturating_splat(-tilt));
            strict_limits.push(limit.min(strict.saturating_sub(V::saturating_splat(tilt))));
        }
    }

    #[inline(always)]
    fn run(mut self, profile: &mut Profile<V>) {
        let mut row = 0;
        while !self.block.search.is_stopped() {
            let Level { count, next } = self.memory.levels[row];
            if next == count {
                let Some(above) = row.checked_sub(1) else { return };
                row = above;
                continue;
            }

            let survivors = self.expand(row, profile);
            if row == self.band.shape.rows {
                self.report(survivors);
            } else {
                row += 1;
                self.memory.levels[row] = Level { count: survivors, next: 0 };
            }
        }
    }

    /// Computes this row for the children of the level above, until the slots are full of
    /// survivors or no child is left. Returns how many have survived.
    #[inline(always)]
    fn expand(&mut self, row: usize, profile: &mut Profile<V>) -> usize {
        let Self { band, rule, slots, limit, known, .. } = *self;
        let costs = self.block.search.costs;
        let nodes: &[Node] = &self.group.trie.nodes;
        let width = band.width();
        let first = band.first_column(row);
        let last = band.last_column(row);
        let count = last - first + 1;
        let grows = row > 0 && last > band.last_column(row - 1);
        let span = Span { first, grows, ..rule.span(costs, row) };
        let has_last_column = last == band.shape.columns;

        let is_strict = self.half.is_some_and(|half| row <= half.last_row());
        let test = self.test(row, is_strict);
        let Memory { levels, children, ended, cells, limits, strict_limits } = &mut *self.memory;
        let limits = Limits {
            by_cell: &(if is_strict { strict_limits } else { limits })[band.first_diagonal(row)..],
            // A deletion across the middle is opened in both halves, so each pays half.
            refund: V::saturating_splat(if is_strict { (costs.opening + 1) / 2 } else { 0 }),
        };
        let rows_left = (band.shape.rows - row) as i64;
        let ended_limit = limit.saturating_sub(V::saturating_splat(costs.per_row * rows_left));

        let (parents, children) = children[row * slots..][..2 * slots].split_at_mut(slots);
        let (ended_above, ended) = ended[row * slots..][..2 * slots].split_at_mut(slots);
        let (cells_above, cells) = cells[row * slots * width..].split_at_mut(slots * width);

        let mut level = levels[row];
        let mut survivors = 0;
        'parents: while level.next < level.count {
            let above = &cells_above[level.next * width..][..width];
            let Range { start: mut child, end } = parents[level.next];
            while child < end {
                if survivors == slots {
                    parents[level.next].start = child;
                    break 'parents;
                }
                let pair = &nodes[child as usize..][..2];
                let steps = rule.steps(profile, pair[0].token);
                let own = &mut cells[survivors * width..][..count];
                let sweep = match test {
                    Test::Cells => rule.advance(&span, steps, above, own, Some(limits)),
                    _ => rule.advance(&span, steps, above, own, None),
                };

                let at_end = if has_last_column { own[count - 1].best() } else { rule.unreached };
                let has_ended = rule.ended(ended_above[level.next], &sweep, at_end);
                if !R::IS_PLAIN {
                    ended[survivors] = has_ended;
                }
                let survives = match test {
                    Test::Cells if R::IS_PLAIN => !sweep.headroom.is_zero(),
                    Test::Cells => !sweep.headroom.max(ended_limit.saturating_sub(has_ended)).is_zero(),
                    Test::Diagonal(at) => !limit.saturating_sub(own[at].best()).is_zero(),
                    Test::Result => {
                        let result = rule.result(has_ended, &sweep, at_end);
                        ended[survivors] = result;
                        result.at_least(known) & !result.at_least(limit) != 0
                    }
                };
                children[survivors] = pair[0].first_child..pair[1].first_child;
                survivors += usize::from(survives);
                child += 1;
            }
            level.next += 1;
        }
        levels[row] = level;
        survivors
    }

    #[inline(always)]
    fn test(&self, row: usize, is_strict: bool) -> Test {
        let shape = self.band.shape;
        if row == shape.rows {
            return Test::Result;
        }
        let is_enough = !is_strict && !R::IN_CONTEXT && self.rule.mode == Mode::Global;
        match (row + shape.columns).checked_sub(shape.rows) {
            Some(column) if is_enough => Test::Diagonal(column - self.band.first_column(row)),
            _ => Test::Cells,
        }
    }

    /// Offers the targets of the leaves that have survived to the lanes that want them.
    #[inline(always)]
    fn report(&mut self, leaves: usize) {
        let shape = self.band.shape;
        let first = (shape.rows + 1) * self.slots;
        let mut has_changed = false;
        for slot in first..first + leaves {
            let result = self.memory.ended[slot];
            let targets = self.group.trie.members_at(self.memory.children[slot].clone());

            let mut lanes = result.at_least(self.known) & !result.at_least(self.limit);
            while lanes != 0 {
                let lane = lanes.trailing_zeros() as usize;
                lanes &= lanes - 1;
                if self.block.offer(lane, self.group, shape, targets, result.lanes()[lane].into()) {
                    self.allow(lane, self.block.allowance(lane, self.group));
                    has_changed = true;
                }
            }
        }
        if has_changed {
            self.spread_limits();
        }
    }
}

#[inline(always)]
fn grow<T: Clone>(items: &mut Vec<T>, length: usize, value: T) {
    if items.len() < length {
        items.resize(length, value);
    }
}
