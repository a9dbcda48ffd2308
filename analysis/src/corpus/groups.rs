/// Item numbers grouped by a key, in two allocations. Each group starts in item order.
#[derive(Debug)]
pub struct Groups {
    offsets: Vec<u32>,
    items: Vec<u32>,
}

impl Groups {
    /// `keys` gives each item's group, below `count`.
    pub fn new(count: usize, keys: impl Iterator<Item = u32> + Clone) -> Self {
        let mut offsets = vec![0; count + 1];
        keys.clone().for_each(|key| offsets[key as usize + 1] += 1);
        (0..count).for_each(|group| offsets[group + 1] += offsets[group]);
        let (mut next, mut items) = (offsets.clone(), vec![0; offsets[count] as usize]);
        for (key, item) in keys.zip(0..) {
            items[next[key as usize] as usize] = item;
            next[key as usize] += 1;
        }
        Self { offsets, items }
    }

    pub fn get(&self, group: usize) -> &[u32] {
        &self.items[self.offsets[group] as usize..self.offsets[group + 1] as usize]
    }

    pub fn for_each_group(&mut self, mut change: impl FnMut(&mut [u32])) {
        self.offsets
            .windows(2)
            .for_each(|ends| change(&mut self.items[ends[0] as usize..ends[1] as usize]));
    }
}
