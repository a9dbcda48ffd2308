//! NVIDIA's run-time compiler.

use super::{
    Problem,
    compatibility::{self, Abilities, Target},
    version::Version,
};
use crate::Error;
use libloading::Library;
use std::{
    ffi::{CString, c_char, c_int, c_void},
    ptr,
    sync::LazyLock,
};

/// Its file for each major version of CUDA, the newest first.
const FILES: [&str; 3] = match cfg!(windows) {
    true => ["nvrtc64_130_0.dll", "nvrtc64_120_0.dll", "nvrtc64_112_0.dll"],
    false => ["libnvrtc.so.13", "libnvrtc.so.12", "libnvrtc.so.11.2"],
};
/// The file of a toolkit of any version.
const ANY_FILE: &str = "libnvrtc.so";

type Program = *mut c_void;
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
    pub abilities: Abilities,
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
    /// Keeps the functions loaded.
    _library: Library,
}

impl Nvrtc {
    /// Every NVRTC on the library path, the newest first. They are loaded on first use.
    pub fn installed() -> &'static [Self] {
        static INSTALLED: LazyLock<Vec<Nvrtc>> = LazyLock::new(|| {
            let known: Vec<_> = FILES.into_iter().flat_map(Nvrtc::load).collect();
            if known.is_empty() { Nvrtc::load(ANY_FILE).into_iter().collect() } else { known }
        });
        &INSTALLED
    }

    /// The one that suits this card and driver best, with what it is to compile to.
    pub fn for_card(
        architecture: u32,
        driver: Version,
    ) -> Result<(&'static Self, Target), Problem> {
        let installed = Self::installed();
        let abilities = installed.iter().map(|nvrtc| &nvrtc.abilities);
        let (index, target) = compatibility::choose(abilities, architecture, driver)?;
        Ok((&installed[index], target))
    }

    /// Fails if the file is missing, or is older than CUDA 11.2 and so lacks a function.
    fn load(file: &str) -> Result<Self, libloading::Error> {
        type Integers = unsafe extern "C" fn(*mut c_int) -> Status;
        type TwoIntegers = unsafe extern "C" fn(*mut c_int, *mut c_int) -> Status;

        // SAFETY: loading NVIDIA's library runs only its own initialisers. The types are those of
        // nvrtc.h, and each call is given room for what it writes.
        unsafe {
            let library = Library::new(file)?;
            let (mut major, mut minor) = (0, 0);
            library.get::<TwoIntegers>("nvrtcVersion")?(&mut major, &mut minor);
            let version = Version { major: major as u32, minor: minor as u32 };

            let mut count = 0;
            library.get::<Integers>("nvrtcGetNumSupportedArchs")?(&mut count);
            let mut architectures = vec![0_u32; count.max(0) as usize];
            library.get::<Integers>("nvrtcGetSupportedArchs")?(architectures.as_mut_ptr().cast());

            let getter = |name: &str| -> Result<_, libloading::Error> {
                Ok(Getter(*library.get(format!("{name}Size"))?, *library.get(name)?))
            };
            Ok(Self {
                abilities: Abilities { version, architectures },
                create: *library.get("nvrtcCreateProgram")?,
                compile: *library.get("nvrtcCompileProgram")?,
                destroy: *library.get("nvrtcDestroyProgram")?,
                log: getter("nvrtcGetProgramLog")?,
                ptx: getter("nvrtcGetPTX")?,
                cubin: getter("nvrtcGetCUBIN")?,
                _library: library,
            })
        }
    }

    /// Every option that a file is compiled with.
    pub fn options(target: Target) -> [String; 2] {
        [format!("--gpu-architecture={}", target.name()), "--std=c++17".to_owned()]
    }

    /// Compiles `source`, the text of `file`, to a cubin or to PTX that ends in a zero byte.
    pub fn compile(&self, file: &str, source: &str, target: Target) -> Result<Vec<u8>, Error> {
        let failure = |why: &str| {
            let version = self.abilities.version;
            let target = target.name();
            Error::Backend(format!("NVRTC {version} cannot compile {file} for {target}: {why}"))
        };
        let text = |text: &str| CString::new(text).map_err(|_| failure("it holds a zero byte"));
        let name = text(file)?;
        let source = text(source)?;
        let options = Self::options(target).map(|option| text(&option));
        let options = options.into_iter().collect::<Result<Vec<_>, _>>()?;
        let options: Vec<_> = options.iter().map(|option| option.as_ptr()).collect();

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
                let code = match target {
                    Target::Ptx(_) => self.ptx.read(program),
                    Target::MachineCode(_) => self.cubin.read(program),
                };
                if code.is_empty() { Err(failure("it gave no code")) } else { Ok(code) }
            } else {
                let log = self.log.read(program);
                Err(failure(String::from_utf8_lossy(&log).trim_end_matches(['\0', '\n'])))
            };

            (self.destroy)(&mut program);
            compiled
        }
    }
}
