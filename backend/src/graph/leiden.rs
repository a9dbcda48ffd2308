//! The Leiden algorithm for modularity (Traag, Waltman and van Eck 2019).
//!
//! It departs from the paper in refining greedily: a node joins the part that gains most, not a
//! random one that gains. It is written here, not taken from a crate, because a job must be able
//! to cancel it at any moment.

use super::weighted::{Sums, Weighted};
use crate::Result;
use fastrand::Rng;
use paronym_kernels::Monitor;
use std::{cmp::Reverse, collections::VecDeque};

const MOST_PASSES: usize = 6;
/// Another pass is not worth its time once one gains less modularity than this.
const LEAST_GAIN: f64 = 2e-4;

/// Each node's cluster. Clusters are numbered by falling size, then by their first node.
pub fn cluster(
    graph: &Weighted,
    resolution: f64,
    seed: u64,
    monitor: &Monitor,
) -> Result<Vec<u32>> {
    let total: f64 = graph.strengths.iter().sum();
    let mut leiden = Leiden {
        price: resolution / total.max(f64::MIN_POSITIVE),
        random: Rng::with_seed(seed),
        monitor,
    };
    let (mut clusters, mut modularity) = ((0..graph.nodes() as u32).collect::<Vec<_>>(), f64::MIN);
    for _ in 0..MOST_PASSES {
        clusters = leiden.pass(graph, clusters)?;
        let before = std::mem::replace(&mut modularity, graph.modularity(&clusters, resolution));
        if modularity - before < LEAST_GAIN {
            break;
        }
    }
    let mut sizes = vec![0; renumber(&mut clusters)];
    clusters.iter().for_each(|&cluster| sizes[cluster as usize] += 1);
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    order.sort_by_key(|&cluster| Reverse(sizes[cluster]));
    let mut ranks = vec![0; order.len()];
    order.into_iter().zip(0..).for_each(|(cluster, rank)| ranks[cluster] = rank);
    Ok(clusters.into_iter().map(|cluster| ranks[cluster as usize]).collect())
}

/// Numbers the groups from 0 by first appearance, and returns how many there are.
fn renumber(groups: &mut [u32]) -> usize {
    let (mut numbers, mut count) =
        (vec![u32::MAX; groups.iter().max().map_or(0, |&last| last as usize + 1)], 0);
    for group in groups {
        if numbers[*group as usize] == u32::MAX {
            (numbers[*group as usize], count) = (count, count + 1);
        }
        *group = numbers[*group as usize];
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
    fn pass(&mut self, original: &Weighted, mut clusters: Vec<u32>) -> Result<Vec<u32>> {
        let mut collapsed = None;
        let mut stands_in: Vec<u32> = (0..original.nodes() as u32).collect();
        loop {
            let graph = collapsed.as_ref().unwrap_or(original);
            self.move_nodes(graph, &mut clusters)?;
            let cluster_count = renumber(&mut clusters);
            if cluster_count == graph.nodes() {
                return Ok(stands_in);
            }
            let mut parts = self.refine(graph, &clusters)?;
            let mut count = renumber(&mut parts);
            if count == graph.nodes() {
                (parts, count) = (clusters.clone(), cluster_count);
            }
            let mut inherited = vec![0; count];
            parts
                .iter()
                .zip(&clusters)
                .for_each(|(&part, &cluster)| inherited[part as usize] = cluster);
            stands_in.iter_mut().for_each(|node| *node = parts[*node as usize]);
            (collapsed, clusters) = (Some(graph.collapse(&parts, count)), inherited);
        }
    }

    /// The nodes that have links, in random order.
    fn shuffled(&mut self, graph: &Weighted) -> Vec<usize> {
        let mut nodes: Vec<usize> =
            (0..graph.nodes()).filter(|&node| !graph.links(node).is_empty()).collect();
        // Drawing 32 bits gives the same order on every platform.
        (1..nodes.len()).for_each(|at| nodes.swap(at, self.random.u32(..=at as u32) as usize));
        nodes
    }

    fn cluster_strengths(graph: &Weighted, clusters: &[u32]) -> Vec<f64> {
        let mut strengths = vec![0.0; graph.nodes()];
        clusters
            .iter()
            .zip(&graph.strengths)
            .for_each(|(&cluster, strength)| strengths[cluster as usize] += strength);
        strengths
    }

    /// Moves each node to its best cluster, and looks again only at the neighbours of those that moved.
    fn move_nodes(&mut self, graph: &Weighted, clusters: &mut [u32]) -> Result<()> {
        let (mut strengths, mut sizes) =
            (Self::cluster_strengths(graph, clusters), vec![0_u32; graph.nodes()]);
        clusters.iter().for_each(|&cluster| sizes[cluster as usize] += 1);
        let mut vacant: Vec<u32> =
            (0..graph.nodes() as u32).filter(|&cluster| sizes[cluster as usize] == 0).collect();
        let (mut queue, mut queued) =
            (VecDeque::from(self.shuffled(graph)), vec![true; graph.nodes()]);
        let mut sums = Sums::new(graph.nodes());
        while let Some(node) = queue.pop_front() {
            self.monitor.check()?;
            queued[node] = false;
            let (own, strength) = (clusters[node], graph.strengths[node]);
            graph
                .links(node)
                .iter()
                .for_each(|&(to, weight)| sums.add(clusters[to as usize], weight));
            strengths[own as usize] -= strength;
            sizes[own as usize] -= 1;
            let gain = |cluster: u32, weight: f64| {
                weight - self.price * strength * strengths[cluster as usize]
            };
            // The margin keeps rounding from moving a node back and forth.
            let stay = (own, gain(own, sums.get(own)) + 1e-9 * strength);
            let offers = sums.drain().map(|(cluster, weight)| (cluster, gain(cluster, weight)));
            let (mut best, best_gain) =
                offers.fold(stay, |best, offer| if offer.1 > best.1 { offer } else { best });
            if best_gain < 0.0 && sizes[own as usize] > 0 {
                best = vacant.pop().unwrap_or(best);
            }
            strengths[best as usize] += strength;
            sizes[best as usize] += 1;
            clusters[node] = best;
            if best != own {
                vacant.extend((sizes[own as usize] == 0).then_some(own));
                let others = graph
                    .links(node)
                    .iter()
                    .map(|link| link.0 as usize)
                    .filter(|&to| clusters[to] != best);
                queue.extend(others.filter(|&to| !std::mem::replace(&mut queued[to], true)));
            }
        }
        Ok(())
    }

    /// Splits each cluster into parts that are well connected, by merging single nodes.
    fn refine(&mut self, graph: &Weighted, clusters: &[u32]) -> Result<Vec<u32>> {
        let inner = |node: usize| {
            graph.links(node).iter().filter(move |link| clusters[link.0 as usize] == clusters[node])
        };
        let cluster_strengths = Self::cluster_strengths(graph, clusters);
        let (mut parts, mut strengths) =
            ((0..graph.nodes() as u32).collect::<Vec<_>>(), graph.strengths.clone());
        // The weight between each part and the rest of its cluster.
        let mut outward: Vec<f64> = (0..graph.nodes())
            .map(|node| inner(node).map(|link| f64::from(link.1)).sum())
            .collect();
        let (mut is_single, mut sums) = (vec![true; graph.nodes()], Sums::new(graph.nodes()));
        for node in self.shuffled(graph) {
            self.monitor.check()?;
            let whole = cluster_strengths[clusters[node] as usize];
            let is_well_connected = |part: usize| {
                outward[part] >= self.price * strengths[part] * (whole - strengths[part])
            };
            if !is_single[node] || !is_well_connected(node) {
                continue;
            }
            inner(node).for_each(|&(to, weight)| sums.add(parts[to as usize], weight));
            let offers = sums
                .drain()
                .map(|(part, weight)| (part as usize, weight))
                .filter(|&(part, _)| is_well_connected(part));
            let gains = offers.map(|(part, weight)| {
                (weight - self.price * strengths[node] * strengths[part], part, weight)
            });
            if let Some((_, part, weight)) =
                gains.filter(|offer| offer.0 >= 0.0).max_by(|a, b| a.0.total_cmp(&b.0))
            {
                (parts[node], is_single[part]) = (part as u32, false);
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
        let graph = Weighted::new(31, &cliques.chain(ring).collect::<Vec<_>>());
        for seed in 0..20 {
            let clusters = cluster(&graph, 1.0, seed, &Monitor::default()).unwrap();
            assert_eq!(clusters, (0..31).map(|node| node / 5).collect::<Vec<_>>());
            assert!((graph.modularity(&clusters, 1.0) - (60.0 / 66.0 - 1.0 / 6.0)).abs() < 1e-12);
        }
    }

    #[test]
    fn weights_decide_where_the_shape_does_not() {
        let square = Weighted::new(4, &[(0, 1, 1.0), (1, 2, 9.0), (2, 3, 1.0), (3, 0, 9.0)]);
        assert_eq!(cluster(&square, 1.0, 0, &Monitor::default()).unwrap(), [0, 1, 1, 0]);
    }
}
