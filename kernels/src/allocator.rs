//! Makes glibc return freed memory to the system. It keeps a heap for each thread, and by default
//! each heap stays at its peak size. With any other C library these functions do nothing.
//!
//! They are here because they are `unsafe`, which no other crate may be.
#![allow(unsafe_code)]

/// Makes glibc map each large block separately, so that it is returned as soon as it is freed. Call
/// it before other threads start.
pub fn return_large_blocks() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: these take plain integers. Setting either keeps glibc from raising both as it goes.
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, 2 << 20);
        libc::mallopt(libc::M_TRIM_THRESHOLD, 4 << 20);
    }
}

/// Returns the pages that hold only freed blocks. It takes some milliseconds.
pub fn return_free_pages() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it takes a plain integer, locks each heap, and touches no block that is in use.
    unsafe {
        libc::malloc_trim(0);
    }
}
