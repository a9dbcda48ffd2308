//! Opens a card, and keeps the code that has been loaded on it.

use super::{
    CardInfo, Problem, SOURCES,
    driver::{self, call},
    nvrtc::Nvrtc,
};
use crate::Error;
use cudarc::driver::sys::{
    CUcontext, CUdevice, CUdevice_attribute as Attribute, CUfunction, CUmodule,
};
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
    /// The architecture that the kernels are compiled for: 86 is `sm_86`. With an old NVRTC it is
    /// below the card's own.
    pub compiled_for: u32,
    device: CUdevice,
    context: CUcontext,
    /// NVRTC's name for `compiled_for`.
    target: String,
    /// The loaded `.cu` files, by name.
    modules: Mutex<HashMap<&'static str, CUmodule>>,
    /// The subjects that have passed [`Self::check_once`].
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
        Ok(Self {
            info,
            shared_bytes,
            compiled_for,
            device,
            context,
            target,
            modules: Mutex::default(),
            checked: Mutex::default(),
        })
    }

    /// Makes this the card that the calling thread's driver calls go to.
    pub(super) fn bind(&self) -> Result<(), Error> {
        // SAFETY: the context lives as long as `self`.
        unsafe { call!(cuCtxSetCurrent(self.context)) }
    }

    /// Waits for all its streams, before something that they may be using is freed.
    pub(super) fn synchronise(&self) {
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

    /// Finds a kernel in a file of `kernels/cuda`, which is compiled and loaded on first use.
    pub(super) fn function(&self, file: &'static str, name: &str) -> Result<CUfunction, Error> {
        self.bind()?;
        let missing = || Error::Backend(format!("there is no kernel {name} in {file}"));

        let mut modules = self.modules.lock().unwrap_or_else(PoisonError::into_inner);
        let module = match modules.get(file) {
            Some(&module) => module,
            None => {
                let found = SOURCES.iter().find(|(known, _)| *known == file);
                let (_, source) = found.ok_or_else(missing)?;
                let module = self.load(file, source)?;
                modules.insert(file, module);
                module
            }
        };

        let name = CString::new(name).map_err(|_| missing())?;
        let mut function = ptr::null_mut();
        // SAFETY: it writes one handle, and the module stays loaded as long as `self`.
        unsafe { call!(cuModuleGetFunction(&mut function, module, name.as_ptr()))? };
        Ok(function)
    }

    /// Compiles a file and loads it on the card, which must be bound.
    fn load(&self, file: &str, source: &str) -> Result<CUmodule, Error> {
        let compiled = Nvrtc::get()?.compile(file, source, &self.target)?;
        let image = if compiled.cubin.is_empty() { compiled.ptx } else { compiled.cubin };

        let mut module = ptr::null_mut();
        // SAFETY: the image is a whole cubin, or PTX that ends in a zero byte.
        let loaded = unsafe { call!(cuModuleLoadData(&mut module, image.as_ptr().cast())) };
        loaded.map(|()| module).map_err(|error| {
            let advice = "the driver must be of NVRTC's major CUDA version or a later one";
            Error::Backend(format!("{error}; {advice}"))
        })
    }

    /// Runs `agrees`, which compares a small sample with the reference, and fails if they differ. A
    /// subject that has passed on this card is not checked again.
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
        self.synchronise();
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
