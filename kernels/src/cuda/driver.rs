//! Finds the driver and its cards, and turns its status codes into errors.
//!
//! This goes through cudarc's bare bindings, because its wrappers panic on a missing symbol and
//! in some destructors.

use super::{Problem, version::Version};
use crate::Error;
use cudarc::driver::sys::{self, CUdevice, CUdevice_attribute as Attribute, CUresult};
use std::{
    ffi::{CStr, c_void},
    ptr,
    sync::LazyLock,
};

pub const INSTALL: &str = "install NVIDIA's driver, version 525 or later";

/// Calls a driver function, or says that the driver lacks it.
macro_rules! call {
    ($function:ident($($argument:expr),*)) => {
        $crate::cuda::driver::require(stringify!($function))
            .map_err($crate::Error::from)
            .and_then(|()| {
                let status = cudarc::driver::sys::$function($($argument),*);
                $crate::cuda::driver::check(stringify!($function), status)
            })
    };
}
pub(super) use call;

pub fn is_installed() -> bool {
    // SAFETY: loading NVIDIA's library runs only its own initialisers.
    static FOUND: LazyLock<bool> = LazyLock::new(|| unsafe { sys::is_culib_present() });
    *FOUND
}

/// Fails unless the driver is installed and has this function.
pub fn require(function: &str) -> Result<(), Problem> {
    if !is_installed() {
        return Err(
            Problem::new("no driver for NVIDIA cards was found (libcuda)").with_advice(INSTALL)
        );
    }

    // SAFETY: the library is there, and the symbol is only looked up.
    match unsafe { sys::culib().get::<*const c_void>(function.as_bytes()) } {
        Ok(_) => Ok(()),
        Err(_) => {
            Err(Problem::new(format!("the NVIDIA driver lacks {function}")).with_advice(INSTALL))
        }
    }
}

/// Turns the status that `function` returned into an error with the driver's description.
pub fn check(function: &str, status: CUresult) -> Result<(), Error> {
    if status == CUresult::CUDA_SUCCESS {
        return Ok(());
    }

    let mut text = ptr::null();
    // SAFETY: the driver leaves `text` null or points it at a static string.
    let text = unsafe {
        if require("cuGetErrorString").is_ok() {
            sys::cuGetErrorString(status, &mut text);
        }
        if text.is_null() { c"unknown error" } else { CStr::from_ptr(text) }
    };
    Err(Error::Backend(format!(
        "{function} failed: {} (CUDA error {})",
        text.to_string_lossy(),
        status as u32
    )))
}

/// The newest CUDA that the driver supports.
pub fn version() -> Result<Version, Error> {
    let mut version = 0;
    // SAFETY: it writes one integer, and needs no `cuInit`.
    unsafe { call!(cuDriverGetVersion(&mut version))? };
    Ok(Version { major: version as u32 / 1000, minor: version as u32 % 1000 / 10 })
}

/// Starts the driver and counts its cards. Having none is a problem.
pub fn count_cards() -> Result<usize, Problem> {
    require("cuInit")?;

    let mut count = 0;
    // SAFETY: the flags must be 0, and the second call writes one integer.
    let counted = unsafe { call!(cuInit(0)).and_then(|()| call!(cuDeviceGetCount(&mut count))) };
    let cause = match counted {
        Ok(()) if count > 0 => return Ok(count as usize),
        Ok(()) => "the NVIDIA driver finds no card".to_owned(),
        Err(error) => format!("the NVIDIA driver finds no card: {error}"),
    };
    Err(Problem::new(cause).with_advice("see what nvidia-smi says"))
}

/// A card as the driver describes it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CardInfo {
    /// The value of [`EngineOptions::device`](crate::EngineOptions::device) that chooses it.
    pub index: usize,
    /// The product's name, such as `NVIDIA GeForce RTX 3060`.
    pub name: String,
    /// Its compute capability: 86 is `sm_86`.
    pub architecture: u32,
    /// All its memory, free or not.
    pub memory_bytes: usize,
    /// How many streaming multiprocessors it has.
    pub multiprocessors: u32,
}

pub fn attribute(device: CUdevice, attribute: Attribute) -> Result<u32, Error> {
    let mut value = 0;
    // SAFETY: it writes one integer.
    unsafe { call!(cuDeviceGetAttribute(&mut value, attribute, device))? };
    Ok(value as u32)
}

/// The driver's handle for card `index`, and its description.
pub fn find_card(index: usize) -> Result<(CUdevice, CardInfo), Problem> {
    let last = count_cards()? - 1;
    if index > last {
        let advice = format!("give --device from 0 to {last}");
        return Err(Problem::new(format!("there is no card {index}")).with_advice(advice));
    }

    let mut device = 0;
    let mut name = [0_u8; 256];
    let mut memory_bytes = 0;
    // SAFETY: each call writes to a local of the size that it is told or expects.
    unsafe {
        call!(cuDeviceGet(&mut device, index as i32))?;
        call!(cuDeviceGetName(name.as_mut_ptr().cast(), 255, device))?;
        call!(cuDeviceTotalMem_v2(&mut memory_bytes, device))?;
    }

    let name = CStr::from_bytes_until_nul(&name).unwrap_or_default();
    let major = attribute(device, Attribute::CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)?;
    let minor = attribute(device, Attribute::CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR)?;
    let info = CardInfo {
        index,
        name: name.to_string_lossy().into_owned(),
        architecture: 10 * major + minor,
        memory_bytes,
        multiprocessors: attribute(device, Attribute::CU_DEVICE_ATTRIBUTE_MULTIPROCESSOR_COUNT)?,
    };
    Ok((device, info))
}
