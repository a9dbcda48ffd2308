//! A kernel on a card, its arguments, and the shape of its launch.

use super::{Card, driver::call};
use crate::Error;
use cudarc::driver::sys::{CUfunction, CUfunction_attribute as Attribute};
use std::{ffi::c_void, marker::PhantomData};

/// The shared memory that a block may have without opting in to more.
const PLAIN_SHARED_BYTES: usize = 48 << 10;

/// A function of a `.cu` file, ready to launch.
pub struct Kernel<'a> {
    /// The function lives as long as the card.
    card: PhantomData<&'a Card>,
    pub(super) function: CUfunction,
}

// SAFETY: any thread may use a function, once it has bound the card.
unsafe impl Send for Kernel<'_> {}

/// The shape of a launch.
#[derive(Clone, Copy, Debug)]
pub struct Launch {
    /// Blocks along x, and at most 65,535 along y. With none, nothing is launched.
    pub blocks: [u32; 2],
    pub threads: u32,
    /// The size of the kernel's `extern __shared__` array.
    pub shared_bytes: usize,
}

impl Launch {
    pub fn new(blocks: u32, threads: u32) -> Self {
        Self { blocks: [blocks, 1], threads, shared_bytes: 0 }
    }
}

/// What a kernel can take: a number, or a buffer as a pointer.
pub trait Argument {
    /// Where the parameter's bytes are.
    fn parameter(&self) -> *const c_void {
        std::ptr::from_ref(self).cast()
    }
}

impl Argument for i32 {}
impl Argument for u32 {}
impl Argument for i64 {}
impl Argument for u64 {}
impl Argument for f32 {}
impl Argument for f64 {}

impl<'a> Kernel<'a> {
    /// Finds the kernel `name` in a file of `kernels/cuda`.
    ///
    /// It is allowed all the card's shared memory, but a launch takes only what it asks for.
    pub fn load(card: &'a Card, file: &'static str, name: &str) -> Result<Self, Error> {
        let function = card.function(file, name)?;
        let kernel = Self { card: PhantomData, function };

        if card.shared_bytes > PLAIN_SHARED_BYTES {
            let fixed = kernel.attribute(Attribute::CU_FUNC_ATTRIBUTE_SHARED_SIZE_BYTES)?;
            let limit = Attribute::CU_FUNC_ATTRIBUTE_MAX_DYNAMIC_SHARED_SIZE_BYTES;
            let dynamic = card.shared_bytes as i32 - fixed;
            // SAFETY: the function is loaded.
            unsafe { call!(cuFuncSetAttribute(function, limit, dynamic))? };
        }
        Ok(kernel)
    }

    fn attribute(&self, attribute: Attribute) -> Result<i32, Error> {
        let mut value = 0;
        // SAFETY: it writes one integer.
        unsafe { call!(cuFuncGetAttribute(&mut value, attribute, self.function))? };
        Ok(value)
    }
}
