//! The trie of the words of one length.

use super::{order::common_prefix, tokens::Token};

/// The last token of a prefix.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub token: Token,
    /// Its children run from here to the next node's first child.
    pub first_child: u32,
}

/// The nodes lie level by level, so that a node's children stand together. The members are numbered
/// on from the nodes, as the children of the leaves.
#[derive(Debug)]
pub struct Trie {
    pub length: usize,
    /// One more follows the last, only to say where its children end.
    pub nodes: Vec<Node>,
    /// The indices of the sequences, in sorted order.
    pub members: Vec<u32>,
}

impl Trie {
    /// `read` gives the tokens at a place in `members`. Each shares nodes with the one before.
    pub fn new(
        length: usize,
        members: &[u32],
        mut read: impl FnMut(usize, &mut Vec<Token>),
    ) -> Self {
        // At first, children are counted from the start of their own level.
        let mut levels = vec![Vec::new(); length + 1];
        let mut previous = Vec::new();
        let mut tokens = Vec::new();
        for at in 0..members.len() {
            read(at, &mut tokens);
            for depth in common_prefix(&previous, &tokens)..=length {
                let first_child = levels.get(depth + 1).map_or(at, Vec::len) as u32;
                levels[depth].push(Node { token: tokens[depth], first_child });
            }
            std::mem::swap(&mut previous, &mut tokens);
        }

        let mut nodes = Vec::with_capacity(levels.iter().map(Vec::len).sum::<usize>() + 1);
        for level in levels {
            let next_level = (nodes.len() + level.len()) as u32;
            let place = |node: Node| Node { first_child: next_level + node.first_child, ..node };
            nodes.extend(level.into_iter().map(place));
        }
        nodes.push(Node { token: 0, first_child: (nodes.len() + members.len()) as u32 });
        Self { length, nodes, members: members.to_vec() }
    }

    /// The nodes of row 0.
    pub fn roots(&self) -> [u32; 2] {
        [0, self.nodes[0].first_child]
    }

    /// The sequences that are a leaf's children. There are several if they are equal.
    #[inline(always)]
    pub fn members_at(&self, [start, end]: [u32; 2]) -> &[u32] {
        let first = self.nodes.len() - 1;
        &self.members[start as usize - first..end as usize - first]
    }

    /// The trie of the members from `first` on.
    pub fn without_members_before(&self, first: u32) -> Self {
        let count = self.nodes.len() - 1;
        // For each node and member, how many from there on are kept. Children follow their parents,
        // so one pass from the end finds every node that keeps a child.
        let mut kept = vec![0; count + self.members.len() + 1];
        for (at, &member) in self.members.iter().enumerate().rev() {
            kept[count + at] = kept[count + at + 1] + u32::from(member >= first);
        }
        for at in (0..count).rev() {
            let from_child = |node: usize| kept[self.nodes[node].first_child as usize];
            kept[at] = kept[at + 1] + u32::from(from_child(at) > from_child(at + 1));
        }

        let renumber =
            |node: Node| Node { first_child: kept[0] - kept[node.first_child as usize], ..node };
        let left = (0..count).filter(|&at| kept[at] > kept[at + 1]).chain([count]);
        let nodes = left.map(|at| renumber(self.nodes[at])).collect();
        let members = self.members.iter().copied().filter(|&member| member >= first).collect();
        Self { length: self.length, nodes, members }
    }
}
