//! A buffer on the card that grows as needed.

use crate::{
    Error,
    cuda::{Buffer, Card, Stream},
};
use bytemuck::Pod;

/// Memory on the card that is used again for each window, because freeing it stalls every stream.
pub struct ReusedBuffer<'a, T> {
    card: &'a Card,
    /// The buffer and its length.
    held: Option<(Buffer<'a, T>, usize)>,
}

impl<'a, T: Pod> ReusedBuffer<'a, T> {
    pub fn new(card: &'a Card) -> Self {
        Self { card, held: None }
    }

    /// A buffer of at least `length` items. Its contents are kept unless it has to grow.
    pub fn reserve(&mut self, length: usize) -> Result<&Buffer<'a, T>, Error> {
        let held = match self.held.take().filter(|&(_, room)| room >= length) {
            Some(held) => held,
            None => {
                let room = length + length / 4;
                (Buffer::new(self.card, room)?, room)
            }
        };
        Ok(&self.held.insert(held).0)
    }

    pub fn write(&mut self, stream: &Stream, items: &[T]) -> Result<&Buffer<'a, T>, Error> {
        let buffer = self.reserve(items.len())?;
        stream.write(buffer, items).map(|()| buffer)
    }
}
