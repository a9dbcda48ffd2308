//! Memory on the card.

use super::{Card, driver::call, kernel::Argument};
use crate::Error;
use bytemuck::Pod;
use std::{ffi::c_void, marker::PhantomData, ptr};

/// An array on the card. Dropping it waits for the card.
pub struct Buffer<'a, T> {
    card: &'a Card,
    pub(super) address: u64,
    pub(super) length: usize,
    items: PhantomData<T>,
}

/// The bytes to allocate for `length` items. It is never 0, which the driver refuses.
fn bytes<T>(length: usize) -> usize {
    length.max(1).saturating_mul(size_of::<T>())
}

impl<'a, T: Pod> Buffer<'a, T> {
    /// Allocates `length` items, with arbitrary contents.
    pub fn new(card: &'a Card, length: usize) -> Result<Self, Error> {
        card.bind()?;
        let mut address = 0;
        // SAFETY: it writes one address, which `drop` frees.
        unsafe { call!(cuMemAlloc_v2(&mut address, bytes::<T>(length)))? };
        Ok(Self { card, address, length, items: PhantomData })
    }

    /// The size of a copy of `count` items. Fails if the buffer is shorter.
    pub(super) fn bytes_of(&self, count: usize) -> Result<usize, Error> {
        match count <= self.length {
            true => Ok(count * size_of::<T>()),
            false => Err(Error::Backend(format!(
                "a copy of {count} items overruns a buffer of {}",
                self.length
            ))),
        }
    }
}

impl<T> Argument for Buffer<'_, T> {
    fn parameter(&self) -> *const c_void {
        ptr::from_ref(&self.address).cast()
    }
}

impl<T> Drop for Buffer<'_, T> {
    fn drop(&mut self) {
        self.card.synchronise();
        // SAFETY: no kernel or copy is using it any more.
        let _ = unsafe { call!(cuMemFree_v2(self.address)) };
    }
}
