//! Vectors of 64-bit words, and the choice of instruction set for them.
//!
//! The register types are private, and a kernel meets one only through [`run`]. An
//! `InstructionSet` exists only if the processor has it, so the operations are safe to call.
#![allow(unsafe_code)]

use crate::{InstructionSet, simd::vector::Set};
use std::array::from_fn;

/// A register of 64-bit lanes.
pub(super) trait Bits: Copy {
    const LANES: usize = size_of::<Self>() / size_of::<u64>();

    fn from_fn(word: impl FnMut(usize) -> u64) -> Self;
    fn words_mut(&mut self) -> &mut [u64];
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// Adds lane by lane, wrapping on overflow.
    fn add(self, other: Self) -> Self;
    /// Each lane's highest bit, as 0 or 1.
    fn top_bit(self) -> Self;
    /// Moves each word to the next lane, and puts `first` in lane 0.
    fn shift_lanes(self, first: u64) -> Self;

    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self::from_fn(|_| word)
    }

    #[inline(always)]
    fn not(self) -> Self {
        self.xor(Self::splat(u64::MAX))
    }

    /// The bits of `set` where `self` has a 1, and of `clear` elsewhere.
    #[inline(always)]
    fn select(self, set: Self, clear: Self) -> Self {
        self.and(set).or(self.not().and(clear))
    }

    #[inline(always)]
    fn last(mut self) -> u64 {
        self.words_mut()[Self::LANES - 1]
    }
}

/// An algorithm written once for every kind of [`Bits`].
pub(super) trait BitKernel {
    /// Must be `#[inline(always)]`, with all that it calls on vectors, so that it is compiled for
    /// the instruction set of its caller.
    fn run<V: Bits>(self);
}

/// Runs `kernel` on the vectors of this instruction set.
pub(super) fn run(instructions: InstructionSet, kernel: impl BitKernel) {
    match instructions.set() {
        // SAFETY: the processor has these instructions; see the module's comment.
        #[cfg(target_arch = "x86_64")]
        Set::Avx512 => unsafe { x86::avx512(kernel) },
        // SAFETY: as above.
        #[cfg(target_arch = "x86_64")]
        Set::Avx2 => unsafe { x86::avx2(kernel) },
        // SAFETY: as above.
        #[cfg(target_arch = "x86_64")]
        Set::Sse41 => unsafe { x86::sse41(kernel) },
        #[cfg(target_arch = "aarch64")]
        Set::Neon => kernel.run::<[u64; 2]>(),
        Set::Portable => kernel.run::<[u64; 2]>(),
    }
}

impl Bits for [u64; 2] {
    #[inline(always)]
    fn from_fn(word: impl FnMut(usize) -> u64) -> Self {
        from_fn(word)
    }

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [u64] {
        self
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        [self[0] & other[0], self[1] & other[1]]
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        [self[0] | other[0], self[1] | other[1]]
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        [self[0] ^ other[0], self[1] ^ other[1]]
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        [self[0].wrapping_add(other[0]), self[1].wrapping_add(other[1])]
    }

    #[inline(always)]
    fn top_bit(self) -> Self {
        [self[0] >> 63, self[1] >> 63]
    }

    #[inline(always)]
    fn shift_lanes(self, first: u64) -> Self {
        [first, self[0]]
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use super::{BitKernel, Bits};
    use std::{arch::x86_64::*, mem::transmute};

    #[target_feature(enable = "avx512bw,avx512vl")]
    pub fn avx512(kernel: impl BitKernel) {
        kernel.run::<U64x8>();
    }

    #[target_feature(enable = "avx2")]
    pub fn avx2(kernel: impl BitKernel) {
        kernel.run::<U64x4>();
    }

    #[target_feature(enable = "sse4.1")]
    pub fn sse41(kernel: impl BitKernel) {
        kernel.run::<U64x2>();
    }

    macro_rules! bits {
        (
            $name:ident($register:ty; $lanes:literal): $($method:ident $binary:path,)+
            => top_bit $shift_right:path,
            shift_lanes($words:ident, $first:ident) $shift_lanes:expr
        ) => {
            #[derive(Clone, Copy)]
            #[repr(transparent)]
            struct $name($register);

            impl Bits for $name {
                #[inline(always)]
                fn from_fn(word: impl FnMut(usize) -> u64) -> Self {
                    // SAFETY: the two have one size, and any bits are valid in either.
                    unsafe { transmute::<[u64; $lanes], Self>(std::array::from_fn(word)) }
                }

                #[inline(always)]
                fn words_mut(&mut self) -> &mut [u64] {
                    // SAFETY: as above, and the register is aligned more strictly than its words.
                    unsafe { &mut *std::ptr::from_mut(self).cast::<[u64; $lanes]>() }
                }

                $(#[inline(always)]
                fn $method(self, other: Self) -> Self {
                    // SAFETY: the processor has these instructions; see the module's comment.
                    Self(unsafe { $binary(self.0, other.0) })
                })+

                #[inline(always)]
                fn top_bit(self) -> Self {
                    // SAFETY: as above.
                    Self(unsafe { $shift_right(self.0, 63) })
                }

                #[inline(always)]
                fn shift_lanes(self, first: u64) -> Self {
                    let $words = self.0;
                    let $first = Self::splat(first).0;
                    // SAFETY: as above.
                    Self(unsafe { $shift_lanes })
                }
            }
        };
    }

    bits!(U64x8(__m512i; 8):
        and _mm512_and_si512, or _mm512_or_si512, xor _mm512_xor_si512, add _mm512_add_epi64,
        => top_bit _mm512_srli_epi64,
        shift_lanes(words, first) _mm512_alignr_epi64::<7>(words, first));
    bits!(U64x4(__m256i; 4):
    and _mm256_and_si256, or _mm256_or_si256, xor _mm256_xor_si256, add _mm256_add_epi64,
    => top_bit _mm256_srli_epi64,
    shift_lanes(words, first) {
        let shifted = _mm256_permute4x64_epi64::<0b10_01_00_00>(words);
        _mm256_blend_epi32::<0b11>(shifted, first)
    }
    );
    bits!(U64x2(__m128i; 2):
        and _mm_and_si128, or _mm_or_si128, xor _mm_xor_si128, add _mm_add_epi64,
        => top_bit _mm_srli_epi64, shift_lanes(words, first) _mm_unpacklo_epi64(first, words));
}
