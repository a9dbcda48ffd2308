//! NVIDIA's run-time compiler.

use super::Problem;
use crate::Error;
use cudarc::nvrtc::sys::{self, nvrtcProgram as Program};
use std::{
    ffi::{CStr, CString, c_char, c_int, c_void},
    ptr,
    sync::LazyLock,
};

const INSTALL: &str = "install the CUDA 12 toolkit, or `pip install nvidia-cuda-nvrtc-cu12` and \
                       put its nvidia/cuda_nvrtc/lib folder on the library path";

/// 0 is success.
type Status = c_int;
type Strings = *const *const c_char;

/// One of a program's outputs: a function for its size, and one for its bytes.
struct Getter(
    unsafe extern "C" fn(Program, *mut usize) -> Status,
    unsafe extern "C" fn(Program, *mut c_char) -> Status,
);

impl Getter {
    /// The output's bytes, or none if it cannot be read.
    ///
    /// # Safety
    /// `program` has been created and not yet destroyed.
    unsafe fn read(&self, program: Program) -> Vec<u8> {
        let Self(size, get) = self;
        let mut length = 0;
        // SAFETY: the caller vouches for the program, and this writes one size.
        if unsafe { size(program, &mut length) } != 0 || length == 0 {
            return Vec::new();
        }

        let mut bytes = vec![0_u8; length];
        // SAFETY: `bytes` has the room that was asked for.
        let status = unsafe { get(program, bytes.as_mut_ptr().cast()) };
        if status == 0 { bytes } else { Vec::new() }
    }
}

/// The loaded library, with the functions that are used of it.
pub struct Nvrtc {
    pub version: String,
    /// What it can compile for.
    pub architectures: Vec<u32>,
    create: unsafe extern "C" fn(
        *mut Program,
        *const c_char,
        *const c_char,
        c_int,
        Strings,
        Strings,
    ) -> Status,
    compile: unsafe extern "C" fn(Program, c_int, Strings) -> Status,
    destroy: unsafe extern "C" fn(*mut Program) -> Status,
    log: Getter,
    ptx: Getter,
    cubin: Getter,
}

pub struct Compiled {
    /// Ends in a zero byte.
    pub ptx: Vec<u8>,
    /// Empty for a virtual architecture.
    pub cubin: Vec<u8>,
}

impl Nvrtc {
    /// The compiler, which is loaded on first use.
    pub fn get() -> Result<&'static Self, Problem> {
        static NVRTC: LazyLock<Result<Nvrtc, String>> = LazyLock::new(Nvrtc::load);
        NVRTC.as_ref().map_err(|cause| Problem::new(cause).with_advice(INSTALL))
    }

    fn load() -> Result<Self, String> {
        let library =
            Library::open().ok_or("NVRTC, which compiles the kernels, was not found (libnvrtc)")?;
        // SAFETY: the types are those of nvrtc.h, and each call is given room for what it writes.
        unsafe {
            type Integers = unsafe extern "C" fn(*mut c_int) -> Status;
            let version: unsafe extern "C" fn(*mut c_int, *mut c_int) -> Status =
                library.get(c"nvrtcVersion")?;
            let (mut major, mut minor) = (0, 0);
            version(&mut major, &mut minor);

            let mut count = 0;
            library.get::<Integers>(c"nvrtcGetNumSupportedArchs")?(&mut count);
            let mut architectures = vec![0_u32; count.max(0) as usize];
            library.get::<Integers>(c"nvrtcGetSupportedArchs")?(architectures.as_mut_ptr().cast());

            Ok(Self {
                version: format!("{major}.{minor}"),
                architectures,
                create: library.get(c"nvrtcCreateProgram")?,
                compile: library.get(c"nvrtcCompileProgram")?,
                destroy: library.get(c"nvrtcDestroyProgram")?,
                log: Getter(
                    library.get(c"nvrtcGetProgramLogSize")?,
                    library.get(c"nvrtcGetProgramLog")?,
                ),
                ptx: Getter(library.get(c"nvrtcGetPTXSize")?, library.get(c"nvrtcGetPTX")?),
                cubin: Getter(library.get(c"nvrtcGetCUBINSize")?, library.get(c"nvrtcGetCUBIN")?),
            })
        }
    }

    /// The architecture to compile for on such a card, and NVRTC's name for it.
    ///
    /// If NVRTC knows the card, the target is its machine code, because a driver refuses PTX from a
    /// newer NVRTC than itself. For a newer card the target is PTX, which the driver translates.
    pub fn target(&self, architecture: u32) -> Result<(u32, String), Problem> {
        match self.architectures.iter().filter(|&&known| known <= architecture).max() {
            Some(&known) if known == architecture => Ok((known, format!("sm_{known}"))),
            Some(&known) => Ok((known, format!("compute_{known}"))),
            None => {
                let version = &self.version;
                let cause = format!(
                    "NVRTC {version} cannot compile for a card as old as sm_{architecture}"
                );
                Err(Problem::new(cause).with_advice(format!("for sm_50 and later, {INSTALL}")))
            }
        }
    }

    /// Compiles `source`, the text of `file`, for a target from [`Self::target`].
    pub fn compile(&self, file: &str, source: &str, target: &str) -> Result<Compiled, Error> {
        let failure = |why: &str| {
            Error::Backend(format!(
                "NVRTC {} cannot compile {file} for {target}: {why}",
                self.version
            ))
        };
        let text = |text: &str| CString::new(text).map_err(|_| failure("it holds a zero byte"));
        let name = text(file)?;
        let source = text(source)?;
        let target = text(&format!("--gpu-architecture={target}"))?;
        let options = [target.as_ptr(), c"--std=c++17".as_ptr()];

        let mut program = ptr::null_mut();
        // SAFETY: the strings outlive the program, which is used only before it is destroyed.
        unsafe {
            let no_headers = ptr::null();
            let created = (self.create)(
                &mut program,
                source.as_ptr(),
                name.as_ptr(),
                0,
                no_headers,
                no_headers,
            );
            if created != 0 {
                return Err(failure("it could not start"));
            }

            let status = (self.compile)(program, options.len() as c_int, options.as_ptr());
            let compiled = if status == 0 {
                let ptx = self.ptx.read(program);
                let cubin = self.cubin.read(program);
                match ptx.last() {
                    Some(0) => Ok(Compiled { ptx, cubin }),
                    _ => Err(failure("it gave no code")),
                }
            } else {
                let log = self.log.read(program);
                Err(failure(String::from_utf8_lossy(&log).trim_end_matches(['\0', '\n'])))
            };

            (self.destroy)(&mut program);
            compiled
        }
    }
}

/// Who opened NVRTC. cudarc knows its file names only up to CUDA 12, so CUDA 13's is opened here.
enum Library {
    Cudarc,
    Cuda13(*mut c_void),
}

#[cfg(unix)]
unsafe extern "C" {
    fn dlopen(name: *const c_char, flags: c_int) -> *mut c_void;
    #[link_name = "dlsym"]
    fn find_symbol(library: *mut c_void, name: *const c_char) -> *mut c_void;
}

#[cfg(windows)]
unsafe extern "system" {
    fn LoadLibraryA(name: *const c_char) -> *mut c_void;
    #[link_name = "GetProcAddress"]
    fn find_symbol(library: *mut c_void, name: *const c_char) -> *mut c_void;
}

impl Library {
    fn open() -> Option<Self> {
        // SAFETY: loading NVIDIA's library runs only its own initialisers. It is never unloaded.
        unsafe {
            if sys::is_culib_present() {
                return Some(Self::Cudarc);
            }
            #[cfg(unix)]
            let handle = {
                const RTLD_LAZY: c_int = 1;
                dlopen(c"libnvrtc.so.13".as_ptr(), RTLD_LAZY)
            };
            #[cfg(windows)]
            let handle = LoadLibraryA(c"nvrtc64_130_0.dll".as_ptr());
            (!handle.is_null()).then_some(Self::Cuda13(handle))
        }
    }

    /// # Safety
    /// `F` is the type of a pointer to that function.
    unsafe fn get<F>(&self, name: &CStr) -> Result<F, String> {
        // SAFETY: the library is open, and the caller vouches for the type.
        unsafe {
            let address = match *self {
                Self::Cudarc => {
                    sys::culib().get(name.to_bytes()).map_or(ptr::null_mut(), |symbol| *symbol)
                }
                Self::Cuda13(handle) => find_symbol(handle, name.as_ptr()),
            };
            match address.is_null() {
                true => Err(format!("NVRTC is too old: it lacks {}", name.to_string_lossy())),
                false => Ok(std::mem::transmute_copy(&address)),
            }
        }
    }
}
