/// An undirected weighted graph, with each node's links side by side in memory.
pub struct Weighted {
    offsets: Vec<usize>,
    links: Vec<(u32, f32)>,
    /// Each node's summed weights, with those of the edges inside it if it stands for a group.
    pub strengths: Vec<f64>,
}

impl Weighted {
    /// Each edge is given once. Modularity has no meaning for weights of 0 or less, so those are left out.
    pub fn new(nodes: usize, edges: &[(u32, u32, f32)]) -> Self {
        let ends = || {
            edges
                .iter()
                .filter(|edge| edge.2 > 0.0)
                .flat_map(|&(a, b, weight)| [(a as usize, b, weight), (b as usize, a, weight)])
        };
        let mut offsets = vec![0; nodes + 1];
        ends().for_each(|(from, ..)| offsets[from + 1] += 1);
        (0..nodes).for_each(|node| offsets[node + 1] += offsets[node]);
        let (mut next, mut links, mut strengths) =
            (offsets.clone(), vec![(0, 0.0); offsets[nodes]], vec![0.0; nodes]);
        for (from, to, weight) in ends() {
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

    /// One node for each of `count` groups.
    pub fn collapse(&self, group_of: &[u32], count: usize) -> Self {
        let groups = crate::corpus::Groups::new(count, group_of.iter().copied());
        let (mut offsets, mut links, mut strengths) =
            (vec![0], Vec::new(), Vec::with_capacity(count));
        let mut sums = Sums::new(count);
        for group in 0..count {
            let members = groups.get(group).iter().map(|&node| node as usize);
            members
                .clone()
                .flat_map(|node| self.links(node))
                .for_each(|&(to, weight)| sums.add(group_of[to as usize], weight));
            links.extend(
                sums.drain()
                    .filter(|&(to, _)| to as usize != group)
                    .map(|(to, weight)| (to, weight as f32)),
            );
            offsets.push(links.len());
            strengths.push(members.map(|node| self.strengths[node]).sum());
        }
        Self { offsets, links, strengths }
    }

    pub fn modularity(&self, cluster_of: &[u32], resolution: f64) -> f64 {
        let (total, mut inside, mut strengths) =
            (self.strengths.iter().sum::<f64>(), 0.0, vec![0.0; self.nodes()]);
        for (node, &cluster) in cluster_of.iter().enumerate() {
            strengths[cluster as usize] += self.strengths[node];
            inside += self
                .links(node)
                .iter()
                .filter(|link| cluster_of[link.0 as usize] == cluster)
                .map(|link| f64::from(link.1))
                .sum::<f64>();
        }
        if total == 0.0 {
            0.0
        } else {
            inside / total
                - resolution
                    * strengths.iter().map(|strength| (strength / total).powi(2)).sum::<f64>()
        }
    }
}

/// Positive weights summed by key, and emptied in the time that it took to fill.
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
