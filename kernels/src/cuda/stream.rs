//! Copies to and from a card, and launches kernels on it.

use super::{
    Card,
    driver::call,
    kernel::{Argument, Kernel, Launch},
    memory::Buffer,
};
use crate::Error;
use bytemuck::Pod;
use cudarc::driver::sys::{CUstream, CUstream_flags};
use std::ptr;

/// A queue of work for the card. Its items run in order, and in no order with another stream's.
pub struct Stream<'a> {
    card: &'a Card,
    handle: CUstream,
}

// SAFETY: any thread may use a stream, and each method first binds the card to its thread.
unsafe impl Send for Stream<'_> {}

impl<'a> Stream<'a> {
    pub fn new(card: &'a Card) -> Result<Self, Error> {
        card.bind()?;
        let mut handle = ptr::null_mut();
        // SAFETY: it writes one handle, which `drop` destroys.
        unsafe {
            call!(cuStreamCreate(&mut handle, CUstream_flags::CU_STREAM_NON_BLOCKING as u32))?
        };
        Ok(Self { card, handle })
    }

    /// Copies `items` to a new buffer, and waits.
    pub fn upload<T: Pod>(&self, items: &[T]) -> Result<Buffer<'a, T>, Error> {
        let buffer = Buffer::new(self.card, items.len())?;
        self.write(&buffer, items).map(|()| buffer)
    }

    pub fn zeroed<T: Pod>(&self, length: usize) -> Result<Buffer<'a, T>, Error> {
        let buffer = Buffer::new(self.card, length)?;
        self.clear(&buffer).map(|()| buffer)
    }

    /// Queues the zeroing of a buffer.
    pub fn clear<T: Pod>(&self, buffer: &Buffer<T>) -> Result<(), Error> {
        self.card.bind()?;
        match buffer.bytes_of(buffer.length)? {
            0 => Ok(()),
            // SAFETY: the buffer is that long, and waits for the card before it is freed.
            bytes => unsafe { call!(cuMemsetD8Async(buffer.address, 0, bytes, self.handle)) },
        }
    }

    /// Overwrites the start of a buffer, and waits.
    pub fn write<T: Pod>(&self, buffer: &Buffer<T>, items: &[T]) -> Result<(), Error> {
        self.card.bind()?;
        let bytes = buffer.bytes_of(items.len())?;
        if bytes > 0 {
            let start = items.as_ptr().cast();
            // SAFETY: both sides are that long, and the copy is over before `items` is given back.
            unsafe { call!(cuMemcpyHtoDAsync_v2(buffer.address, start, bytes, self.handle))? };
        }
        self.wait()
    }

    /// Waits for the work so far, and reads the start of a buffer.
    pub fn read<T: Pod>(&self, buffer: &Buffer<T>, items: &mut [T]) -> Result<(), Error> {
        self.card.bind()?;
        let bytes = buffer.bytes_of(items.len())?;
        if bytes > 0 {
            let start = items.as_mut_ptr().cast();
            // SAFETY: both sides are that long, and the copy is over before `items` is given back.
            unsafe { call!(cuMemcpyDtoHAsync_v2(start, buffer.address, bytes, self.handle))? };
        }
        self.wait()
    }

    /// Waits for the work so far, and reads a whole buffer.
    pub fn download<T: Pod>(&self, buffer: &Buffer<T>) -> Result<Vec<T>, Error> {
        let mut items = vec![T::zeroed(); buffer.length];
        self.read(buffer, &mut items).map(|()| items)
    }

    /// Queues a kernel, and does not wait. A fault in it shows at the next call that does.
    ///
    /// # Safety
    /// The arguments match the kernel's parameters in number and type, and it stays within its
    /// buffers.
    pub unsafe fn launch(
        &self,
        kernel: &Kernel,
        launch: Launch,
        arguments: &[&dyn Argument],
    ) -> Result<(), Error> {
        let Launch { blocks: [x, y], threads, shared_bytes } = launch;
        if x == 0 || y == 0 {
            return Ok(());
        }

        self.card.bind()?;
        let mut addresses: Vec<_> =
            arguments.iter().map(|argument| argument.parameter().cast_mut()).collect();
        let parameters = addresses.as_mut_ptr();
        let function = kernel.function;
        let shared = shared_bytes as u32;

        // SAFETY: the caller vouches for the parameters, which the driver copies before it returns.
        unsafe {
            call!(cuLaunchKernel(
                function,
                x,
                y,
                1,
                threads,
                1,
                1,
                shared,
                self.handle,
                parameters,
                ptr::null_mut()
            ))
        }
    }

    /// Waits until all the queued work is done.
    pub fn wait(&self) -> Result<(), Error> {
        self.card.bind()?;
        // SAFETY: the stream lives as long as `self`.
        unsafe { call!(cuStreamSynchronize(self.handle)) }
    }
}

impl Drop for Stream<'_> {
    fn drop(&mut self) {
        let _ = self.wait();
        // SAFETY: nothing else holds the handle.
        let _ = unsafe { call!(cuStreamDestroy_v2(self.handle)) };
    }
}
