//! Opens a card, and keeps the code that has been loaded on it.

use super::{
    CardInfo, Problem, SOURCES,
    cache::CacheEntry,
    compatibility::Target,
    driver::{self, call},
    nvrtc::Nvrtc,
};
use crate::{Error, KernelCache};
use cudarc::driver::sys::{
    CUcontext, CUctx_flags, CUdevice, CUdevice_attribute as Attribute, CUfunction, CUmodule,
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
    /// The compiler that suits the card and its driver.
    pub(super) nvrtc: &'static Nvrtc,
    target: Target,
    cache: KernelCache,
    device: CUdevice,
    context: CUcontext,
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
    pub(super) fn open(index: usize, cache: KernelCache) -> Result<Self, Problem> {
        let (device, info) = driver::find_card(index)?;
        let (nvrtc, target) = Nvrtc::for_card(info.architecture, driver::version()?)?;

        let plain =
            driver::attribute(device, Attribute::CU_DEVICE_ATTRIBUTE_MAX_SHARED_MEMORY_PER_BLOCK)?;
        let opt_in = driver::attribute(
            device,
            Attribute::CU_DEVICE_ATTRIBUTE_MAX_SHARED_MEMORY_PER_BLOCK_OPTIN,
        )?;
        let shared_bytes = plain.max(opt_in) as usize;

        // By default a thread that waits for the card spins, and so takes a core from the CPU's
        // share of the work. If this is refused, that is all that is lost.
        let sleeps = CUctx_flags::CU_CTX_SCHED_BLOCKING_SYNC as u32;
        // SAFETY: it takes plain integers.
        let _ = unsafe { call!(cuDevicePrimaryCtxSetFlags_v2(device, sleeps)) };

        let mut context = ptr::null_mut();
        // SAFETY: it writes one handle, which `drop` releases.
        unsafe { call!(cuDevicePrimaryCtxRetain(&mut context, device))? };
        Ok(Self {
            info,
            shared_bytes,
            nvrtc,
            target,
            cache,
            device,
            context,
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

    /// Loads a file on the card, which must be bound. It is compiled unless the cache has code for
    /// it that the driver accepts.
    fn load(&self, file: &str, source: &str) -> Result<CUmodule, Error> {
        let load = |code: &[u8]| {
            let mut module = ptr::null_mut();
            // SAFETY: the code is as NVRTC gave it: a whole cubin, or PTX that ends in a zero byte.
            unsafe { call!(cuModuleLoadData(&mut module, code.as_ptr().cast())) }.map(|()| module)
        };

        let options = Nvrtc::options(self.target);
        let entry = CacheEntry::new(self.cache, self.nvrtc.abilities.version, &options, source);
        if let Some(Ok(module)) = entry.read().map(|code| load(&code)) {
            return Ok(module);
        }

        let code = self.nvrtc.compile(file, source, self.target)?;
        entry.write(&code);
        load(&code)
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
