//! A tree of languages, by neighbour joining (Saitou and Nei 1987), rooted at its midpoint.

use serde::{Deserialize, Serialize};

/// A rooted tree, in which every node that is not a language has two children.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tree {
    /// The root comes first, and each node is followed by all of its descendants. So the languages
    /// stand in the order in which to draw them. It is empty if there are no languages.
    pub nodes: Vec<Node>,
}

/// A language, or the point at which two branches part.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Node {
    /// The language at a leaf.
    pub language: Option<usize>,
    /// The index of its parent in [`Tree::nodes`]. The root has none.
    pub parent: Option<usize>,
    /// The indices of its children.
    pub children: Vec<usize>,
    /// The length of the branch from its parent. Never negative.
    pub length: f64,
}

/// For each node of an unrooted tree, its neighbours and their distances. Languages come first.
type Branches = Vec<Vec<(usize, f64)>>;

impl Tree {
    /// The tree of a square, symmetric table, such as
    /// [`LanguageDistances::rows`](super::LanguageDistances::rows). A missing cell counts as 1.
    pub fn new(distances: &[Vec<f64>]) -> Self {
        let languages = distances.len();
        if languages == 0 {
            return Self::default();
        }

        let mut branches = join_neighbours(distances);
        let root = if languages == 1 { 0 } else { add_midpoint(&mut branches, languages) };
        Self::hung_from(root, &branches, languages)
    }

    /// The same branches, as a tree whose root is the node `root`.
    fn hung_from(root: usize, branches: &Branches, languages: usize) -> Self {
        let mut nodes: Vec<Node> = Vec::new();
        let mut is_placed = vec![false; branches.len()];
        let mut waiting = vec![(root, None::<usize>, 0.0)];
        while let Some((node, parent, length)) = waiting.pop() {
            let index = nodes.len();
            let language = (node < languages).then_some(node);
            nodes.push(Node { language, parent, children: Vec::new(), length });
            is_placed[node] = true;
            if let Some(parent) = parent {
                nodes[parent].children.push(index);
            }

            let children = branches[node].iter().rev().filter(|&&(next, _)| !is_placed[next]);
            waiting.extend(children.map(|&(child, length)| (child, Some(index), length)));
        }
        Self { nodes }
    }
}

fn connect(branches: &mut Branches, a: usize, b: usize, length: f64) {
    branches[a].push((b, length));
    branches[b].push((a, length));
}

/// The unrooted tree of one language or more.
fn join_neighbours(distances: &[Vec<f64>]) -> Branches {
    let languages = distances.len();
    let given = |a: usize, b: usize| match distances[a.max(b)].get(a.min(b)) {
        _ if a == b => 0.0,
        Some(&distance) if distance.is_finite() => distance,
        _ => 1.0,
    };
    let mut table: Vec<Vec<f64>> =
        (0..languages).map(|a| (0..languages).map(|b| given(a, b)).collect()).collect();
    // The node that each row of the table stands for.
    let mut nodes: Vec<usize> = (0..languages).collect();
    let mut branches = vec![Vec::new(); languages];

    while nodes.len() > 2 {
        let others = (nodes.len() - 2) as f64;
        let remoteness: Vec<f64> =
            table.iter().map(|row| row.iter().sum::<f64>() / others).collect();
        let [a, b] = neighbours(&table, &remoteness);
        let apart = table[a][b];

        // What would be a negative branch is taken from its sister instead.
        let span = apart.max(0.0);
        let to_a = ((apart + remoteness[a] - remoteness[b]) / 2.0).max(0.0).min(span);
        let joint = branches.len();
        branches.push(Vec::new());
        connect(&mut branches, joint, nodes[a], to_a);
        connect(&mut branches, joint, nodes[b], span - to_a);

        // The joint takes the row and the column of `a`, and those of `b` go.
        nodes[a] = joint;
        for other in (0..nodes.len()).filter(|&other| other != a && other != b) {
            table[a][other] = (table[a][other] + table[b][other] - apart) / 2.0;
            table[other][a] = table[a][other];
        }
        nodes.remove(b);
        table.remove(b);
        for row in &mut table {
            row.remove(b);
        }
    }

    if let [a, b] = nodes[..] {
        connect(&mut branches, a, b, table[0][1].max(0.0));
    }
    branches
}

/// The two rows that are nearest, allowing for how remote each is from all the rest.
fn neighbours(table: &[Vec<f64>], remoteness: &[f64]) -> [usize; 2] {
    let mut best = [0, 1];
    let mut least = f64::INFINITY;
    for (a, row) in table.iter().enumerate() {
        for b in a + 1..row.len() {
            let criterion = row[b] - remoteness[a] - remoteness[b];
            if criterion < least {
                least = criterion;
                best = [a, b];
            }
        }
    }
    best
}

/// Puts a new node halfway between the two languages that are farthest apart, and returns it.
fn add_midpoint(branches: &mut Branches, languages: usize) -> usize {
    let start = Routes::to(0, branches).farthest_language(languages);
    let routes = Routes::to(start, branches);
    let end = routes.farthest_language(languages);
    let half = routes.lengths[end] / 2.0;

    let mut beyond = end;
    while routes.lengths[routes.next[beyond]] > half {
        beyond = routes.next[beyond];
    }
    let before = routes.next[beyond];

    branches[before].retain(|&(node, _)| node != beyond);
    branches[beyond].retain(|&(node, _)| node != before);
    let midpoint = branches.len();
    branches.push(Vec::new());
    connect(branches, midpoint, beyond, routes.lengths[beyond] - half);
    connect(branches, midpoint, before, half - routes.lengths[before]);
    midpoint
}

/// The way from every node to one of them.
struct Routes {
    goal: usize,
    /// The neighbour to go to first.
    next: Vec<usize>,
    lengths: Vec<f64>,
}

impl Routes {
    fn to(goal: usize, branches: &Branches) -> Self {
        let mut next = vec![goal; branches.len()];
        let mut lengths = vec![0.0; branches.len()];
        let mut waiting = vec![goal];
        while let Some(node) = waiting.pop() {
            for &(neighbour, length) in &branches[node] {
                if neighbour != next[node] {
                    next[neighbour] = node;
                    lengths[neighbour] = lengths[node] + length;
                    waiting.push(neighbour);
                }
            }
        }
        Self { goal, next, lengths }
    }

    fn farthest_language(&self, languages: usize) -> usize {
        let others = (0..languages).filter(|&language| language != self.goal);
        others.max_by(|&a, &b| self.lengths[a].total_cmp(&self.lengths[b])).unwrap_or(self.goal)
    }
}
