//! A graph in memory, for clustering.

use crate::corpus::Groups;

/// An undirected weighted graph, with each node's links side by side in memory.
pub struct WeightedGraph {
    offsets: Vec<usize>,
    /// The other node and the weight.
    links: Vec<(u32, f32)>,
    /// Each node's summed weights, with those of the edges inside it if it stands for a group.
    pub strengths: Vec<f64>,
}

impl WeightedGraph {
    /// Each edge is given once, as its two nodes and its weight.
    ///
    /// Modularity has no meaning for weights of 0 or less, so those edges are left out.
    pub fn new(nodes: usize, edges: &[(u32, u32, f32)]) -> Self {
        let both_ways = || {
            let positive = edges.iter().filter(|&&(_, _, weight)| weight > 0.0);
            positive.flat_map(|&(a, b, weight)| [(a as usize, b, weight), (b as usize, a, weight)])
        };
        let mut offsets = vec![0; nodes + 1];
        both_ways().for_each(|(from, ..)| offsets[from + 1] += 1);
        for node in 0..nodes {
            offsets[node + 1] += offsets[node];
        }

        let mut next = offsets.clone();
        let mut links = vec![(0, 0.0); offsets[nodes]];
        let mut strengths = vec![0.0; nodes];
        for (from, to, weight) in both_ways() {
            links[next[from]] = (to, weight);
            next[from] += 1;
            strengths[from] += f64::from(weight);
        }
        Self { offsets, links, strengths }
    }

    pub fn nodes(&self) -> usize {
        self.strengths.len()
    }

    pub fn edges(&self) -> usize {
        self.links.len() / 2
    }

    pub fn links(&self, node: usize) -> &[(u32, f32)] {
        &self.links[self.offsets[node]..self.offsets[node + 1]]
    }

    /// How many nodes have no edge.
    pub fn isolated(&self) -> usize {
        (0..self.nodes()).filter(|&node| self.links(node).is_empty()).count()
    }

    /// A node's links to others of its own cluster.
    pub fn inner_links(&self, node: usize, cluster_of: &[u32]) -> impl Iterator<Item = (u32, f32)> {
        let links = self.links(node).iter().copied();
        links.filter(move |&(to, _)| cluster_of[to as usize] == cluster_of[node])
    }

    /// The summed weight of those links.
    pub fn inner_weight(&self, node: usize, cluster_of: &[u32]) -> f64 {
        self.inner_links(node, cluster_of).map(|(_, weight)| f64::from(weight)).sum()
    }

    /// Each cluster's summed strengths.
    pub fn cluster_strengths(&self, cluster_of: &[u32]) -> Vec<f64> {
        let mut strengths = vec![0.0; self.nodes()];
        for (&cluster, strength) in cluster_of.iter().zip(&self.strengths) {
            strengths[cluster as usize] += strength;
        }
        strengths
    }

    /// The graph with one node for each of `count` groups.
    pub fn collapse(&self, group_of: &[u32], count: usize) -> Self {
        let groups = Groups::new(count, group_of.iter().copied());
        let mut offsets = vec![0];
        let mut links = Vec::new();
        let mut strengths = Vec::with_capacity(count);
        let mut sums = Sums::new(count);
        for group in 0..count {
            let members = groups.get(group);
            for &node in members {
                for &(to, weight) in self.links(node as usize) {
                    sums.add(group_of[to as usize], weight);
                }
            }
            let outward = sums.drain().filter(|&(to, _)| to as usize != group);
            links.extend(outward.map(|(to, weight)| (to, weight as f32)));
            offsets.push(links.len());
            strengths.push(members.iter().map(|&node| self.strengths[node as usize]).sum());
        }
        Self { offsets, links, strengths }
    }

    /// The share of the weight that is inside clusters, less the share that chance would put there.
    pub fn modularity(&self, cluster_of: &[u32], resolution: f64) -> f64 {
        let total: f64 = self.strengths.iter().sum();
        if total == 0.0 {
            return 0.0;
        }
        let inside: f64 = (0..self.nodes()).map(|node| self.inner_weight(node, cluster_of)).sum();
        let strengths = self.cluster_strengths(cluster_of);
        let by_chance: f64 = strengths.iter().map(|strength| (strength / total).powi(2)).sum();
        inside / total - resolution * by_chance
    }
}

/// Positive weights summed by key. Emptying it touches only the keys that were used.
pub struct Sums {
    by_key: Vec<f64>,
    keys: Vec<u32>,
}

impl Sums {
    pub fn new(keys: usize) -> Self {
        Self { by_key: vec![0.0; keys], keys: Vec::new() }
    }

    pub fn add(&mut self, key: u32, weight: f32) {
        if self.by_key[key as usize] == 0.0 {
            self.keys.push(key);
        }
        self.by_key[key as usize] += f64::from(weight);
    }

    pub fn get(&self, key: u32) -> f64 {
        self.by_key[key as usize]
    }

    /// In order of first addition. It must be run to its end.
    pub fn drain(&mut self) -> impl Iterator<Item = (u32, f64)> {
        self.keys.drain(..).map(|key| (key, std::mem::take(&mut self.by_key[key as usize])))
    }
}
