//! Runs one tile at a time on the card, and brings its results back.

use super::{
    layout::{Hit, Parameters},
    scorer::Scorer,
    tiles::Tile,
};
use crate::{
    Error,
    cuda::{Buffer, Card, Stream, memory::Pinned},
};

/// A stream with the buffers for one tile. While one queue's results are copied and read, the
/// other's kernels run.
pub struct Queue<'a> {
    stream: Stream<'a>,
    output: Buffer<'a, u8>,
    host: Pinned<'a, u8>,
    found: Buffer<'a, u32>,
    scratch: Buffer<'a, i32>,
    /// The tile that is under way.
    pub tile: Option<Tile>,
}

impl<'a> Queue<'a> {
    pub fn new(card: &'a Card, bytes: usize, scratch: usize) -> Result<Self, Error> {
        Ok(Self {
            stream: Stream::new(card)?,
            output: Buffer::new(card, bytes)?,
            host: Pinned::new(card, bytes)?,
            found: Buffer::new(card, 1)?,
            scratch: Buffer::new(card, scratch)?,
            tile: None,
        })
    }

    pub fn stream(&self) -> &Stream<'a> {
        &self.stream
    }

    /// How many results of this size it has room for.
    pub fn capacity(&self, size: usize) -> usize {
        self.output.length / size
    }

    /// Queues a tile's kernels, and for dense output (with no `bars`) the copy of its scores.
    ///
    /// # Safety
    /// The queue has the scorer's scratch. `bars` is the address of one bar for each row of the
    /// tile; without it, the tile's scores fit the queue.
    pub unsafe fn start(
        &mut self,
        scorer: &Scorer,
        tile: Tile,
        bars: Option<u64>,
    ) -> Result<(), Error> {
        let parameters = Parameters {
            bars: bars.unwrap_or(0),
            output: self.output.address,
            found: self.found.address,
            scratch: self.scratch.address,
            capacity: self.capacity(size_of::<Hit>()) as u32,
            ..scorer.parameters(&tile)
        };

        self.stream.clear(&self.found)?;
        // SAFETY: the caller vouches for the scratch and the bars, and `capacity` is the output's.
        unsafe { scorer.launch(&self.stream, &tile, &parameters)? };

        if bars.is_none() {
            let bytes = tile.area() as usize * parameters.width as usize;
            self.stream.fetch(&self.output, &mut self.host, bytes)?;
        }
        self.tile = Some(tile);
        Ok(())
    }

    /// Waits for the tile. Its scores come first in the slice.
    pub fn scores(&mut self) -> Result<&[u8], Error> {
        self.stream.wait()?;
        // SAFETY: the copy is over, and another needs this borrow to end.
        Ok(unsafe { self.host.as_slice() })
    }

    /// Waits for the tile, and returns how many edges passed, with the edges if they all had room.
    pub fn hits(&mut self) -> Result<(usize, Option<&[Hit]>), Error> {
        let mut found = [0];
        self.stream.read(&self.found, &mut found)?;
        let found = found[0] as usize;
        if found > self.capacity(size_of::<Hit>()) {
            return Ok((found, None));
        }

        let bytes = found * size_of::<Hit>();
        self.stream.fetch(&self.output, &mut self.host, bytes)?;
        let hits = bytemuck::try_cast_slice(&self.scores()?[..bytes])
            .map_err(|_| Error::Backend("pinned memory is not aligned".into()))?;
        Ok((found, Some(hits)))
    }
}
