//! Distinct strings or sequences, numbered in order of first appearance. They share one allocation,
//! since one for each would be most of the time and memory that a large lexicon takes.

use foldhash::fast::RandomState;
use hashbrown::{HashTable, hash_table::Entry};
use std::{
    hash::{BuildHasher, Hash},
    ops::{Index, Range},
};

/// Distinct strings, each with a number.
pub type Strings = Interner<String>;

/// Items laid end to end.
pub trait Arena: Default + Index<Range<usize>, Output: Hash + PartialEq> {
    /// Adds an item, and returns where it ends.
    fn append(&mut self, item: &Self::Output) -> usize;
}

impl Arena for String {
    fn append(&mut self, item: &str) -> usize {
        self.push_str(item);
        self.len()
    }
}

impl<T: Copy + Hash + PartialEq> Arena for Vec<T> {
    fn append(&mut self, item: &[T]) -> usize {
        self.extend_from_slice(item);
        self.len()
    }
}

/// Gives each distinct item a number, and finds either from the other.
#[derive(Debug)]
pub struct Interner<A> {
    items: A,
    /// Where each item starts, and then where the last ends.
    starts: Vec<usize>,
    numbers: HashTable<u32>,
    hasher: RandomState,
}

impl<A: Arena> Interner<A> {
    pub fn with_capacity(count: usize) -> Self {
        Self {
            items: A::default(),
            starts: vec![0],
            numbers: HashTable::with_capacity(count),
            hasher: RandomState::default(),
        }
    }

    /// The item's number, which is the next one if the item is new.
    pub fn intern(&mut self, item: &A::Output) -> u32 {
        let Self { items, starts, numbers, hasher } = self;
        let known = |&number: &u32| &items[starts[number as usize]..starts[number as usize + 1]];
        let is_item = |number: &u32| known(number) == item;
        let rehash = |number: &u32| hasher.hash_one(known(number));

        match numbers.entry(hasher.hash_one(item), is_item, rehash) {
            Entry::Occupied(found) => *found.get(),
            Entry::Vacant(slot) => {
                let number = starts.len() as u32 - 1;
                starts.push(items.append(item));
                slot.insert(number);
                number
            }
        }
    }

    pub fn find(&self, item: &A::Output) -> Option<usize> {
        let hash = self.hasher.hash_one(item);
        let found = self.numbers.find(hash, |&number| self[number as usize] == *item);
        found.map(|&number| number as usize)
    }

    /// The lengths of all the items together.
    pub fn total_length(&self) -> usize {
        self.starts[self.len()]
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn iter(&self) -> impl Iterator<Item = &A::Output> {
        (0..self.len()).map(|number| &self[number])
    }
}

impl<A: Arena> Index<usize> for Interner<A> {
    type Output = A::Output;

    fn index(&self, number: usize) -> &A::Output {
        &self.items[self.starts[number]..self.starts[number + 1]]
    }
}
