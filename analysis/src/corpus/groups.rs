//! Lists of items by group, such as the entries of each node.

/// Item numbers grouped by a key, in two allocations. Each group starts in item order.
#[derive(Debug)]
pub struct Groups {
    /// Where each group starts among the items, and then where the last ends.
    offsets: Vec<u32>,
    items: Vec<u32>,
}

impl Groups {
    /// `keys` gives each item's group, below `count`.
    pub fn new(count: usize, keys: impl Iterator<Item = u32> + Clone) -> Self {
        let mut offsets = vec![0; count + 1];
        for key in keys.clone() {
            offsets[key as usize + 1] += 1;
        }
        for group in 0..count {
            offsets[group + 1] += offsets[group];
        }

        let mut next = offsets.clone();
        let mut items = vec![0; offsets[count] as usize];
        for (key, item) in keys.zip(0..) {
            items[next[key as usize] as usize] = item;
            next[key as usize] += 1;
        }
        Self { offsets, items }
    }

    /// The items of one group.
    pub fn get(&self, group: usize) -> &[u32] {
        &self.items[self.offsets[group] as usize..self.offsets[group + 1] as usize]
    }

    /// Lets `change` reorder each group's items.
    pub fn for_each_group(&mut self, mut change: impl FnMut(&mut [u32])) {
        for ends in self.offsets.windows(2) {
            change(&mut self.items[ends[0] as usize..ends[1] as usize]);
        }
    }
}
