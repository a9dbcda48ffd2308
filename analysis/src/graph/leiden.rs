//! The Leiden algorithm for modularity (Traag, Waltman and van Eck 2019).
//!
//! It departs from the paper in refining greedily: a node joins the part that gains most, not a
//! random one that gains. It is written here, not taken from a crate, because a job must be able
//! to cancel it at any moment.

use super::weighted::{Sums, WeightedGraph};
use crate::Result;
use fastrand::Rng;
use paronym_kernels::Monitor;
use std::{cmp::Reverse, collections::VecDeque};

const MOST_PASSES: usize = 6;
/// Another pass is not worth its time once one gains less modularity than this.
const LEAST_GAIN: f64 = 2e-4;

/// Each node's cluster. Clusters are numbered by falling size, then by their first node.
pub fn cluster(
    graph: &WeightedGraph,
    resolution: f64,
    seed: u64,
    monitor: &Monitor,
) -> Result<Vec<u32>> {
    let total: f64 = graph.strengths.iter().sum();
    let price = resolution / total.max(f64::MIN_POSITIVE);
    let mut leiden = Leiden { price, random: Rng::with_seed(seed), monitor };

    let mut clusters = singletons(graph);
    let mut before = f64::MIN;
    for _ in 0..MOST_PASSES {
        clusters = leiden.pass(graph, clusters)?;
        let modularity = graph.modularity(&clusters, resolution);
        if modularity - before < LEAST_GAIN {
            break;
        }
        before = modularity;
    }
    Ok(ranked_by_size(clusters))
}

/// Each node in a group of its own.
fn singletons(graph: &WeightedGraph) -> Vec<u32> {
    (0..graph.nodes() as u32).collect()
}

fn sizes(clusters: &[u32], count: usize) -> Vec<u32> {
    let mut sizes = vec![0; count];
    for &cluster in clusters {
        sizes[cluster as usize] += 1;
    }
    sizes
}

fn ranked_by_size(mut clusters: Vec<u32>) -> Vec<u32> {
    let count = renumber(&mut clusters);
    let sizes = sizes(&clusters, count);
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by_key(|&cluster| Reverse(sizes[cluster]));

    let mut ranks = vec![0; count];
    for (cluster, rank) in order.into_iter().zip(0..) {
        ranks[cluster] = rank;
    }
    clusters.into_iter().map(|cluster| ranks[cluster as usize]).collect()
}

/// Numbers the groups from 0 by first appearance, and returns how many there are.
fn renumber(groups: &mut [u32]) -> usize {
    const UNSEEN: u32 = u32::MAX;
    let old_count = groups.iter().max().map_or(0, |&last| last as usize + 1);
    let mut numbers = vec![UNSEEN; old_count];
    let mut count = 0;
    for group in groups {
        let number = &mut numbers[*group as usize];
        if *number == UNSEEN {
            *number = count;
            count += 1;
        }
        *group = *number;
    }
    count as usize
}

struct Leiden<'a> {
    /// What joining two groups costs, for each unit of the product of their strengths.
    price: f64,
    random: Rng,
    monitor: &'a Monitor,
}

impl Leiden<'_> {
    /// Moves, refines and collapses until no node of the collapsed graph joins another.
    fn pass(&mut self, original: &WeightedGraph, mut clusters: Vec<u32>) -> Result<Vec<u32>> {
        let mut collapsed = None;
        // For each node of the original, the node of the collapsed graph that holds it.
        let mut holders = singletons(original);
        loop {
            let graph = collapsed.as_ref().unwrap_or(original);
            self.move_nodes(graph, &mut clusters)?;
            let cluster_count = renumber(&mut clusters);
            if cluster_count == graph.nodes() {
                return Ok(holders);
            }

            let mut parts = self.refine(graph, &clusters)?;
            let mut part_count = renumber(&mut parts);
            if part_count == graph.nodes() {
                parts = clusters.clone();
                part_count = cluster_count;
            }

            let mut cluster_of_part = vec![0; part_count];
            for (&part, &cluster) in parts.iter().zip(&clusters) {
                cluster_of_part[part as usize] = cluster;
            }
            for holder in &mut holders {
                *holder = parts[*holder as usize];
            }
            collapsed = Some(graph.collapse(&parts, part_count));
            clusters = cluster_of_part;
        }
    }

    /// The nodes that have links, in random order.
    fn shuffled(&mut self, graph: &WeightedGraph) -> Vec<usize> {
        let mut nodes: Vec<usize> =
            (0..graph.nodes()).filter(|&node| !graph.links(node).is_empty()).collect();
        for at in 1..nodes.len() {
            // Drawing 32 bits gives the same order on every platform.
            nodes.swap(at, self.random.u32(..=at as u32) as usize);
        }
        nodes
    }

    /// Moves each node to its best cluster. When one moves, its neighbours are looked at again.
    fn move_nodes(&mut self, graph: &WeightedGraph, clusters: &mut [u32]) -> Result<()> {
        let mut strengths = graph.cluster_strengths(clusters);
        let mut sizes = sizes(clusters, graph.nodes());
        let mut vacant: Vec<u32> =
            (0..graph.nodes() as u32).filter(|&cluster| sizes[cluster as usize] == 0).collect();
        let mut queue = VecDeque::from(self.shuffled(graph));
        let mut is_queued = vec![true; graph.nodes()];
        let mut sums = Sums::new(graph.nodes());

        while let Some(node) = queue.pop_front() {
            self.monitor.check()?;
            is_queued[node] = false;
            let own = clusters[node];
            let strength = graph.strengths[node];
            for &(to, weight) in graph.links(node) {
                sums.add(clusters[to as usize], weight);
            }

            strengths[own as usize] -= strength;
            sizes[own as usize] -= 1;
            let (mut best, gain) = self.best_cluster(own, strength, &strengths, &mut sums);
            if gain < 0.0 && sizes[own as usize] > 0 {
                best = vacant.pop().unwrap_or(best);
            }
            strengths[best as usize] += strength;
            sizes[best as usize] += 1;
            clusters[node] = best;
            if best == own {
                continue;
            }

            if sizes[own as usize] == 0 {
                vacant.push(own);
            }
            for &(to, _) in graph.links(node) {
                let to = to as usize;
                if clusters[to] != best && !is_queued[to] {
                    is_queued[to] = true;
                    queue.push_back(to);
                }
            }
        }
        Ok(())
    }

    /// The cluster that gains most by a node, and that gain. `sums` has the node's weight to each.
    fn best_cluster(
        &self,
        own: u32,
        strength: f64,
        strengths: &[f64],
        sums: &mut Sums,
    ) -> (u32, f64) {
        let gain = |cluster: u32, weight: f64| {
            weight - self.price * strength * strengths[cluster as usize]
        };
        let mut best = own;
        // The margin keeps rounding from moving a node back and forth.
        let mut best_gain = gain(own, sums.get(own)) + 1e-9 * strength;
        for (cluster, weight) in sums.drain() {
            let offered = gain(cluster, weight);
            if offered > best_gain {
                best = cluster;
                best_gain = offered;
            }
        }
        (best, best_gain)
    }

    /// Splits each cluster into parts that are well connected, by merging single nodes.
    fn refine(&mut self, graph: &WeightedGraph, clusters: &[u32]) -> Result<Vec<u32>> {
        let cluster_strengths = graph.cluster_strengths(clusters);
        let mut parts = singletons(graph);
        let mut strengths = graph.strengths.clone();
        // The weight between each part and the rest of its cluster.
        let mut outward: Vec<f64> =
            (0..graph.nodes()).map(|node| graph.inner_weight(node, clusters)).collect();
        let mut is_single = vec![true; graph.nodes()];
        let mut sums = Sums::new(graph.nodes());

        for node in self.shuffled(graph) {
            self.monitor.check()?;
            let whole = cluster_strengths[clusters[node] as usize];
            let is_well_connected = |part: usize| {
                outward[part] >= self.price * strengths[part] * (whole - strengths[part])
            };
            if !is_single[node] || !is_well_connected(node) {
                continue;
            }

            for (to, weight) in graph.inner_links(node, clusters) {
                sums.add(parts[to as usize], weight);
            }
            let mut best = None;
            let mut best_gain = 0.0;
            for (part, weight) in sums.drain() {
                let part = part as usize;
                let gain = weight - self.price * strengths[node] * strengths[part];
                if gain >= best_gain && is_well_connected(part) {
                    best = Some((part, weight));
                    best_gain = gain;
                }
            }

            if let Some((part, weight)) = best {
                parts[node] = part as u32;
                is_single[part] = false;
                strengths[part] += strengths[node];
                outward[part] += outward[node] - 2.0 * weight;
            }
        }
        Ok(parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ring_of_cliques_falls_into_its_cliques() {
        let cliques = (0..30).flat_map(|a| (a + 1..a / 5 * 5 + 5).map(move |b| (a, b, 1.0)));
        let ring = (0..6).map(|clique| (clique * 5, (clique * 5 + 6) % 30, 1.0));
        let graph = WeightedGraph::new(31, &cliques.chain(ring).collect::<Vec<_>>());
        for seed in 0..20 {
            let clusters = cluster(&graph, 1.0, seed, &Monitor::default()).unwrap();
            assert_eq!(clusters, (0..31).map(|node| node / 5).collect::<Vec<_>>());
            assert!((graph.modularity(&clusters, 1.0) - (60.0 / 66.0 - 1.0 / 6.0)).abs() < 1e-12);
        }
    }

    #[test]
    fn weights_decide_where_the_shape_does_not() {
        let square = WeightedGraph::new(4, &[(0, 1, 1.0), (1, 2, 9.0), (2, 3, 1.0), (3, 0, 9.0)]);
        assert_eq!(cluster(&square, 1.0, 0, &Monitor::default()).unwrap(), [0, 1, 1, 0]);
    }
}
