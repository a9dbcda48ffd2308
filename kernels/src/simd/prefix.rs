//! Targets of one length as a trie, so that a shared prefix is scored, or given up, once.

use crate::Sequences;
use paronym_core::Symbol;
use rayon::prelude::*;
use std::sync::OnceLock;

/// The sequences grouped by length, the shortest first.
#[derive(Debug)]
pub struct PrefixIndex {
    groups: Vec<Group>,
    whole: OnceLock<Vec<Trie>>,
}

/// Sequences of one length in sorted order, copied so that they are read in one sweep.
#[derive(Debug)]
struct Group {
    length: usize,
    members: Vec<u32>,
    symbols: Vec<Symbol>,
}

/// The numbers of `sequences` in `range`, by length and then in sorted order.
pub fn sorted_by_length(sequences: &Sequences, range: std::ops::Range<usize>) -> Vec<u32> {
    let bits = sequences.symbol_count().next_power_of_two().ilog2().max(1);
    // The length and the first symbols in one integer settle nearly every comparison.
    let key = |number: usize| {
        let word = sequences.get(number);
        let start =
            (0..52 / bits as usize).map(|at| word.get(at).map_or(0, |&symbol| symbol.into()));
        (start.fold(word.len() as u64, |key, symbol: u64| key << bits | symbol), number as u32)
    };
    let mut keyed: Vec<(u64, u32)> = range.map(key).collect();
    keyed.sort_unstable();
    for tied in keyed.chunk_by_mut(|a, b| a.0 == b.0) {
        tied.sort_by_key(|&(_, number)| sequences.get(number as usize));
    }
    keyed.into_iter().map(|(_, number)| number).collect()
}

pub fn common_prefix(a: &[Symbol], b: &[Symbol]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}

impl PrefixIndex {
    pub fn new(sequences: &Sequences) -> Self {
        let word = |number: &u32| sequences.get(*number as usize);
        let order = sorted_by_length(sequences, 0..sequences.len());
        let groups = order.chunk_by(|a, b| word(a).len() == word(b).len()).map(|members| Group {
            length: word(&members[0]).len(),
            members: members.to_vec(),
            symbols: members.iter().flat_map(word).copied().collect(),
        });
        Self { groups: groups.collect(), whole: OnceLock::new() }
    }

    pub fn find(&self, sequence: &[Symbol], sequences: &Sequences) -> Option<usize> {
        let members = &self.groups.iter().find(|group| group.length == sequence.len())?.members;
        let at = members
            .binary_search_by_key(&sequence, |&member| sequences.get(member as usize))
            .ok()?;
        Some(members[at] as usize)
    }

    /// A trie for each length, of every sequence.
    pub fn whole(&self) -> &[Trie] {
        // Not on the pool: a worker that waited here could be handed work that needs this lock.
        self.whole
            .get_or_init(|| self.groups.iter().map(|group| Trie::new(group, |_| true)).collect())
    }

    /// A trie for each length, of the sequences whose numbers pass.
    pub fn filtered(&self, keep: impl Fn(usize) -> bool + Sync) -> Vec<Trie> {
        self.groups.par_iter().map(|group| Trie::new(group, &keep)).collect()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub symbol: Symbol,
    /// From 1.
    pub depth: u16,
    /// The first node that is not below this one.
    pub after: u32,
}

/// Nodes in depth-first order.
#[derive(Debug)]
pub struct Trie {
    pub length: usize,
    pub nodes: Vec<Node>,
    /// The nodes of depth 1.
    pub branches: Vec<u32>,
    pub members: Vec<u32>,
    /// For each node and one past the last, how many members end before it.
    ended_before: Vec<u32>,
}

impl Trie {
    fn new(group: &Group, keep: impl Fn(usize) -> bool) -> Self {
        let length = group.length;
        let (mut nodes, mut branches) = (Vec::<Node>::new(), Vec::new());
        let (mut members, mut ended_before) = (Vec::new(), Vec::new());
        let mut open: Vec<usize> = Vec::with_capacity(length);
        let mut previous: &[Symbol] = &[];
        for (at, &member) in
            group.members.iter().enumerate().filter(|(_, member)| keep(**member as usize))
        {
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

    /// The sequences that end in a node of the last depth. There are several if they are equal.
    #[inline(always)]
    pub fn ending_at(&self, node: usize) -> &[u32] {
        &self.members[self.ended_before[node] as usize..self.ended_before[node + 1] as usize]
    }
}
