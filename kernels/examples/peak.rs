//! Prints this processor's peak rate in cells a second, which the benchmark compares the kernels
//! with. A cell here is only its three vector operations, on registers, with nothing to wait for.
#![allow(unsafe_code)]

use std::{hint::black_box, time::Instant};

const ROUNDS: usize = 100_000_000;
/// Independent cells in a round, enough to keep every vector unit busy.
const CELLS: usize = 10;

/// Defines a function that runs the rounds with one instruction set, and returns its lanes.
macro_rules! spin {
    ($name:ident, $feature:literal, $splat:ident, $add:ident, $max:ident) => {
        #[target_feature(enable = $feature)]
        fn $name() -> usize {
            let [gain, above, left] = black_box([$splat(1), $splat(2), $splat(3)]);
            let mut cells = black_box([gain; CELLS]);
            for _ in 0..ROUNDS {
                // Taking a maximum on either side of the sum keeps the compiler from merging the
                // two.
                cells = cells.map(|cell| $max($add($max(cell, left), gain), above));
            }
            size_of_val(&black_box(cells)[0])
        }
    };
}

#[cfg(target_arch = "x86_64")]
fn spin() -> usize {
    use std::arch::x86_64::*;
    spin!(avx512, "avx512bw", _mm512_set1_epi8, _mm512_add_epi8, _mm512_max_epu8);
    spin!(avx2, "avx2", _mm256_set1_epi8, _mm256_add_epi8, _mm256_max_epu8);
    spin!(sse2, "sse2", _mm_set1_epi8, _mm_add_epi8, _mm_max_epu8);
    // SAFETY: each runs only where its instructions were found, and every x86-64 has SSE2.
    unsafe {
        match () {
            _ if is_x86_feature_detected!("avx512bw") => avx512(),
            _ if is_x86_feature_detected!("avx2") => avx2(),
            _ => sse2(),
        }
    }
}

#[cfg(target_arch = "aarch64")]
fn spin() -> usize {
    use std::arch::aarch64::*;
    spin!(neon, "neon", vdupq_n_u8, vaddq_u8, vmaxq_u8);
    // SAFETY: every AArch64 has NEON.
    unsafe { neon() }
}

fn main() {
    let threads = std::env::args().nth(1).and_then(|threads| threads.parse().ok()).unwrap_or(1);

    let started = Instant::now();
    let spinning: Vec<_> = (0..threads).map(|_| std::thread::spawn(spin)).collect();
    let lanes: usize = spinning.into_iter().filter_map(|thread| thread.join().ok()).sum();
    println!("{}", (lanes * CELLS) as f64 * ROUNDS as f64 / started.elapsed().as_secs_f64());
}
