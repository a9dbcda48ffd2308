//! Arranges the targets of each length as a trie, so that a shared prefix is scored only once.
//!
//! Where a function takes `word`, that gives the sequence with a given index.

use paronym_core::Symbol;
use rayon::prelude::*;
use std::sync::OnceLock;

/// The bits of a sort key that hold symbols. Those above them hold the length.
const KEY_SYMBOL_BITS: usize = 52;

/// The sequences grouped by length, the shortest first.
#[derive(Debug)]
pub struct PrefixIndex {
    groups: Vec<Group>,
    /// The unfiltered tries, once they have been needed.
    whole: OnceLock<Vec<Trie>>,
}

/// Sequences of one length in sorted order, copied so that they are read in one sweep.
#[derive(Debug)]
struct Group {
    length: usize,
    members: Vec<u32>,
    symbols: Vec<Symbol>,
}

/// The indices in `range`, ordered by their sequences: by length and then by symbols.
pub fn sorted_by_length<'a>(
    range: std::ops::Range<usize>,
    symbol_count: usize,
    word: impl Fn(usize) -> &'a [Symbol],
) -> Vec<u32> {
    // A key of the length and the first symbols settles nearly every comparison.
    let symbol_bits = symbol_count.next_power_of_two().ilog2().max(1);
    let key = |number: usize| {
        let word = word(number);
        let symbol_at = |at: usize| word.get(at).map_or(0, |&symbol| u64::from(symbol));
        let start = (0..KEY_SYMBOL_BITS / symbol_bits as usize).map(symbol_at);
        let key = start.fold(word.len() as u64, |key, symbol| key << symbol_bits | symbol);
        (key, number as u32)
    };
    let mut keyed: Vec<(u64, u32)> = range.map(key).collect();
    keyed.sort_unstable();

    for tied in keyed.chunk_by_mut(|a, b| a.0 == b.0) {
        tied.sort_by_key(|&(_, number)| word(number as usize));
    }
    keyed.into_iter().map(|(_, number)| number).collect()
}

/// How many leading items two sequences share.
pub fn common_prefix<T: PartialEq>(a: &[T], b: &[T]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}

impl PrefixIndex {
    pub fn new<'a>(
        count: usize,
        symbol_count: usize,
        word: impl Fn(usize) -> &'a [Symbol],
    ) -> Self {
        let order = sorted_by_length(0..count, symbol_count, &word);

        let word = |number: &u32| word(*number as usize);
        let groups = order.chunk_by(|a, b| word(a).len() == word(b).len()).map(|members| Group {
            length: word(&members[0]).len(),
            members: members.to_vec(),
            symbols: members.iter().flat_map(word).copied().collect(),
        });
        Self { groups: groups.collect(), whole: OnceLock::new() }
    }

    /// The index of a sequence that equals `wanted`.
    pub fn find<'a>(
        &self,
        wanted: &'a [Symbol],
        word: impl Fn(usize) -> &'a [Symbol],
    ) -> Option<usize> {
        let members = &self.groups.iter().find(|group| group.length == wanted.len())?.members;
        let at = members.binary_search_by_key(&wanted, |&member| word(member as usize)).ok()?;
        Some(members[at] as usize)
    }

    /// A trie for each length, of every sequence.
    pub fn whole(&self) -> &[Trie] {
        // This must not use the pool: a worker waiting here could steal work that needs this lock.
        self.whole
            .get_or_init(|| self.groups.iter().map(|group| Trie::new(group, |_| true)).collect())
    }

    /// A trie for each length, of the sequences whose indices `keep` accepts.
    pub fn filtered(&self, keep: impl Fn(usize) -> bool + Sync) -> Vec<Trie> {
        self.groups.par_iter().map(|group| Trie::new(group, &keep)).collect()
    }
}

/// The last symbol of a prefix.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub symbol: Symbol,
    /// The length of the prefix.
    pub depth: u16,
    /// The index of the next node outside this one's subtree, to which a search skips.
    pub after: u32,
}

/// The sequences of one length, with their nodes in depth-first order.
#[derive(Debug)]
pub struct Trie {
    pub length: usize,
    pub nodes: Vec<Node>,
    /// The nodes of depth 1.
    pub branches: Vec<u32>,
    /// The indices of the sequences, in sorted order.
    pub members: Vec<u32>,
    /// For each node and one past the last, how many members end before it.
    ended_before: Vec<u32>,
}

impl Trie {
    fn new(group: &Group, keep: impl Fn(usize) -> bool) -> Self {
        let length = group.length;
        let mut nodes = Vec::<Node>::new();
        let mut branches = Vec::new();
        let mut members = Vec::new();
        let mut ended_before = Vec::new();
        // The nodes of the previous word, whose subtrees may still grow.
        let mut open: Vec<usize> = Vec::with_capacity(length);
        let mut previous: &[Symbol] = &[];

        let kept = group.members.iter().enumerate().filter(|(_, member)| keep(**member as usize));
        for (at, &member) in kept {
            let word = &group.symbols[at * length..][..length];
            let shared = common_prefix(previous, word);

            let after = nodes.len() as u32;
            open.drain(shared..).for_each(|node| nodes[node].after = after);
            if shared == 0 && length > 0 {
                branches.push(after);
            }

            for (&symbol, depth) in word[shared..].iter().zip(shared as u16 + 1..) {
                open.push(nodes.len());
                nodes.push(Node { symbol, depth, after: 0 });
                ended_before.push(members.len() as u32);
            }
            members.push(member);
            previous = word;
        }

        let after = nodes.len() as u32;
        open.into_iter().for_each(|node| nodes[node].after = after);
        ended_before.push(members.len() as u32);
        Self { length, nodes, branches, members, ended_before }
    }

    /// The sequences that end at a leaf. There are several if they are equal.
    #[inline(always)]
    pub fn ending_at(&self, node: usize) -> &[u32] {
        &self.members[self.ended_before[node] as usize..self.ended_before[node + 1] as usize]
    }
}
