//! Engines on a stand-in driver, which runs the real `.cu` files on the CPU. It needs g++.
//!
//! ```text
//! mod standin;
//!
//! let card = standin::Card::new(64 << 20);
//! let engine = card.engine(Backend::Cuda);
//! card.fail("cuLaunchKernel", 3);
//! ```
//!
//! Each test makes a card of its own, so tests can run side by side. Once one has, the process
//! sees the stand-in and no real driver; make it before any engine with `Backend::Auto`.
#![allow(unsafe_code, dead_code, reason = "it loads a C library, and each test file uses a part")]

use paronym_kernels::{Backend, Engine, EngineOptions};
use std::{
    ffi::{CStr, CString, c_char, c_int, c_long, c_void},
    process::Command,
    sync::LazyLock,
    time::{Duration, Instant},
};

unsafe extern "C" {
    fn dlopen(path: *const c_char, flags: c_int) -> *mut c_void;
    fn dlsym(library: *mut c_void, name: *const c_char) -> *mut c_void;
}

/// The stand-in's own functions, with which a test sets up and inspects its cards.
struct Controls {
    add_card: extern "C" fn(usize, c_int) -> c_int,
    fail: extern "C" fn(c_int, *const c_char, c_long),
    mutate: extern "C" fn(c_int, *const c_char, *const c_char),
    enlarge: extern "C" fn(c_int, c_int),
    stall: extern "C" fn(c_int, bool),
    calls: extern "C" fn(c_int, *const c_char) -> c_long,
    held: extern "C" fn(c_int) -> usize,
}

fn text(text: &str) -> CString {
    CString::new(text).expect("no zero byte")
}

/// The folder that holds the stand-in's `libcuda.so` and `libnvrtc.so.12`.
pub fn folder() -> String {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/standin/build");
    let built = Command::new(script).arg(env!("CARGO_TARGET_TMPDIR")).output().expect("bash");
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    String::from_utf8_lossy(&built.stdout).trim().to_owned()
}

// Once these two are loaded, the loader gives them in place of any real ones.
static CONTROLS: LazyLock<Controls> = LazyLock::new(|| {
    unsafe fn find<F>(library: *mut c_void, name: &CStr) -> F {
        // SAFETY: the library is open, and `Controls` has the types of driver.cpp.
        unsafe { std::mem::transmute_copy(&dlsym(library, name.as_ptr())) }
    }

    const RTLD_NOW: c_int = 2;
    let folder = folder();
    // SAFETY: these are the libraries that were just built.
    unsafe {
        let open = |name| dlopen(text(&format!("{folder}/{name}")).as_ptr(), RTLD_NOW);
        let driver = open("libcuda.so");
        let nvrtc = open("libnvrtc.so.12");
        assert!(!driver.is_null() && !nvrtc.is_null(), "the stand-in in {folder} does not load");
        Controls {
            add_card: find(driver, c"standin_add_card"),
            fail: find(driver, c"standin_fail"),
            mutate: find(driver, c"standin_mutate"),
            enlarge: find(driver, c"standin_enlarge"),
            stall: find(driver, c"standin_stall"),
            calls: find(driver, c"standin_calls"),
            held: find(driver, c"standin_held"),
        }
    }
});

/// One of the stand-in's cards, by its index.
pub struct Card(c_int);

impl Card {
    /// An sm_86 with this much memory.
    pub fn new(bytes: usize) -> Self {
        Self::with_architecture(bytes, 86)
    }

    pub fn with_architecture(bytes: usize, architecture: i32) -> Self {
        Self((CONTROLS.add_card)(bytes, architecture))
    }

    /// The default options, but on this card.
    pub fn options(&self) -> EngineOptions {
        let mut options = EngineOptions::default();
        options.device = self.0 as usize;
        options
    }

    pub fn engine(&self, backend: Backend) -> Engine {
        Engine::new(backend, &self.options()).expect("an engine on the stand-in")
    }

    /// Lets a driver call, such as `cuMemAlloc_v2` or `cuLaunchKernel`, succeed `after` more times
    /// and then fail for good. `kernel` is a fault in a running kernel, which shows at the next
    /// wait.
    pub fn fail(&self, call: &str, after: usize) {
        (CONTROLS.fail)(self.0, text(call).as_ptr(), after as c_long);
    }

    /// Replaces the first `from` in each `.cu` file that is loaded from now on.
    pub fn mutate(&self, from: &str, to: &str) {
        (CONTROLS.mutate)(self.0, text(from).as_ptr(), text(to).as_ptr());
    }

    /// Has the card claim this many multiprocessors, in place of 2.
    pub fn enlarge(&self, multiprocessors: i32) {
        (CONTROLS.enlarge)(self.0, multiprocessors);
    }

    /// Keeps whoever loads code on the card waiting, as a slow compiler would, until undone.
    pub fn stall(&self, is_stalled: bool) {
        (CONTROLS.stall)(self.0, is_stalled);
    }

    /// How often a driver call has been made, or the kernel of that name looked up. `bytes to host`
    /// counts what has been copied from the card, and `cells` what `pairs.cu` has computed.
    pub fn calls(&self, call: &str) -> usize {
        (CONTROLS.calls)(self.0, text(call).as_ptr()) as usize
    }

    /// The buffers, streams and contexts that have not been given back.
    pub fn held(&self) -> usize {
        (CONTROLS.held)(self.0)
    }
}

/// An engine whose CPU gives way to its cards, and so is slower even than the stand-in. The calling
/// thread, and all that it starts, keep to one core.
pub fn yielding_engine(mut options: EngineOptions) -> Engine {
    // SAFETY: the set is plain bits, of the size that is given.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    unsafe {
        let mut one_core = std::mem::zeroed();
        libc::CPU_SET(libc::sched_getcpu() as usize, &mut one_core);
        assert_eq!(libc::sched_setaffinity(0, size_of_val(&one_core), &one_core), 0);
    }
    options.on_thread_start = || {
        if rayon::current_thread_index().is_some() {
            // SAFETY: it takes a plain integer.
            #[cfg(all(target_os = "linux", target_env = "gnu"))]
            unsafe {
                libc::nice(19)
            };
        }
    };
    options.threads = 1;
    Engine::new(Backend::Auto, &options).expect("an engine")
}

/// Repeats a run until something has come about. Under `Backend::Auto`, when a card gets its turn
/// is up to the scheduler.
pub fn repeat_until(run: impl Fn(), has_come_about: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(120);
    loop {
        run();
        if has_come_about() {
            return;
        }
        assert!(Instant::now() < deadline, "it never came about");
    }
}
