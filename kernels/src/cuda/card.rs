use super::{
    CardInfo, Problem, SOURCES,
    driver::{self, call},
    kernel::Kernel,
    nvrtc::Nvrtc,
    stream::Stream,
};
use crate::Error;
use cudarc::driver::sys::{CUcontext, CUdevice, CUdevice_attribute as Attribute, CUmodule};
use std::{
    collections::HashMap,
    ffi::CString,
    ptr,
    sync::{Mutex, PoisonError},
};

/// An open card. Threads may share it, each with streams of its own.
pub struct Card {
    pub info: CardInfo,
    /// The most shared memory that a block can have, static and dynamic together.
    pub shared_bytes: usize,
    /// A tenth of the kernels' `__CUDA_ARCH__`. An old NVRTC leaves it below the card's own.
    pub compiled_for: u32,
    device: CUdevice,
    context: CUcontext,
    target: String,
    modules: Mutex<HashMap<&'static str, CUmodule>>,
    checked: Mutex<Vec<&'static str>>,
}

// SAFETY: the driver lets any thread use a context and its modules.
unsafe impl Send for Card {}
// SAFETY: the driver's calls are thread-safe, and what changes here is behind a lock.
unsafe impl Sync for Card {}

impl Card {
    pub(super) fn open(index: usize) -> Result<Self, Problem> {
        let (device, info) = driver::find_card(index)?;
        let (compiled_for, target) = Nvrtc::get()?.target(info.architecture)?;
        let plain =
            driver::attribute(device, Attribute::CU_DEVICE_ATTRIBUTE_MAX_SHARED_MEMORY_PER_BLOCK)?;
        let opt_in = driver::attribute(
            device,
            Attribute::CU_DEVICE_ATTRIBUTE_MAX_SHARED_MEMORY_PER_BLOCK_OPTIN,
        )?;
        let shared_bytes = plain.max(opt_in) as usize;
        let mut context = ptr::null_mut();
        // SAFETY: it writes one handle, which `drop` releases.
        unsafe { call!(cuDevicePrimaryCtxRetain(&mut context, device))? };
        let (modules, checked) = Default::default();
        Ok(Self { info, shared_bytes, compiled_for, device, context, target, modules, checked })
    }

    /// Makes this the card that the calling thread's driver calls go to.
    pub(super) fn bind(&self) -> Result<(), Error> {
        // SAFETY: the context lives as long as `self`.
        unsafe { call!(cuCtxSetCurrent(self.context)) }
    }

    /// Waits for all its streams, before something that they may be using is freed.
    pub(super) fn settle(&self) {
        // SAFETY: it takes no arguments. After an error nothing runs on the card any more.
        let _ = self.bind().and_then(|()| unsafe { call!(cuCtxSynchronize()) });
    }

    pub fn free_bytes(&self) -> Result<usize, Error> {
        self.bind()?;
        let (mut free, mut total) = (0, 0);
        // SAFETY: it writes two sizes.
        unsafe { call!(cuMemGetInfo_v2(&mut free, &mut total))? };
        Ok(free)
    }

    pub fn stream(&self) -> Result<Stream<'_>, Error> {
        Stream::new(self)
    }

    /// A kernel of a file in `kernels/cuda`. The file is compiled and loaded once.
    pub fn kernel(&self, file: &'static str, name: &str) -> Result<Kernel<'_>, Error> {
        self.bind()?;
        let missing = || Error::Backend(format!("there is no kernel {name} in {file}"));
        let mut modules = self.modules.lock().unwrap_or_else(PoisonError::into_inner);
        let mut module = modules.get(file).copied().unwrap_or(ptr::null_mut());
        if module.is_null() {
            let (_, source) =
                SOURCES.iter().find(|(known, _)| *known == file).ok_or_else(missing)?;
            let compiled = Nvrtc::get()?.compile(file, source, &self.target)?;
            let image = if compiled.cubin.is_empty() { compiled.ptx } else { compiled.cubin };
            // SAFETY: the image is a whole cubin, or PTX that ends in a zero byte.
            unsafe { call!(cuModuleLoadData(&mut module, image.as_ptr().cast())) }.map_err(
                |error| {
                    Error::Backend(format!(
                        "{error}; the driver must be of NVRTC's major CUDA version or a later one"
                    ))
                },
            )?;
            modules.insert(file, module);
        }
        let (name, mut function) = (CString::new(name).map_err(|_| missing())?, ptr::null_mut());
        // SAFETY: the module stays loaded as long as `self`, which the kernel borrows.
        unsafe { call!(cuModuleGetFunction(&mut function, module, name.as_ptr()))? };
        Kernel::new(self, function)
    }

    /// Fails unless `agrees`, which compares a small sample with the reference. Once a subject
    /// has passed on this card, it is not checked again.
    pub fn check_once(
        &self,
        subject: &'static str,
        agrees: impl FnOnce() -> Result<bool, Error>,
    ) -> Result<(), Error> {
        let checked = || self.checked.lock().unwrap_or_else(PoisonError::into_inner);
        if checked().contains(&subject) {
            return Ok(());
        }
        if !agrees()? {
            return Err(Error::Backend(format!(
                "the self-check failed: {subject} differ from the reference"
            )));
        }
        checked().push(subject);
        Ok(())
    }
}

impl Drop for Card {
    fn drop(&mut self) {
        self.settle();
        let modules = self.modules.get_mut().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: every kernel, stream and buffer borrowed the card, so none is left.
        unsafe {
            for &module in modules.values() {
                let _ = call!(cuModuleUnload(module));
            }
            let _ = call!(cuDevicePrimaryCtxRelease_v2(self.device));
        }
    }
}
