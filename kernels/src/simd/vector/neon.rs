//! Vectors for 64-bit ARM.

use super::{Kernel, by_width};
use crate::Width;
use std::arch::aarch64::*;

pub fn run<K: Kernel>(width: Width, kernel: K) -> K::Output {
    by_width::<K, U8x16, U16x8, U32x4>(width, kernel)
}

// NEON has no mask instruction, so each lane keeps its own bit and the lanes are summed.
vector! {
    U8x16(uint8x16_t) of u8:
    splat(x) vdupq_n_u8(x as u8),
    is_zero(v) vmaxvq_u8(v) == 0,
    at_least(a, b) {
        let lane_bits = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
        let bits = vandq_u8(vcgeq_u8(a, b), lane_bits);
        u64::from(vaddv_u8(vget_low_u8(bits))) | u64::from(vaddv_u8(vget_high_u8(bits))) << 8
    },
    add vaddq_u8, sub vsubq_u8, max vmaxq_u8, min vminq_u8,
    saturating_add vqaddq_u8, saturating_sub vqsubq_u8,
    zip_low vzip1q_u8, zip_high vzip2q_u8;
    pick(indices, table) vqtbl1q_u8(vld1q_u8(table.as_ptr()), indices)
}
vector! {
    U16x8(uint16x8_t) of u16:
    splat(x) vdupq_n_u16(x as u16),
    is_zero(v) vmaxvq_u16(v) == 0,
    at_least(a, b) {
        let lane_bits = vld1q_u16([1, 2, 4, 8, 16, 32, 64, 128].as_ptr());
        vaddvq_u16(vandq_u16(vcgeq_u16(a, b), lane_bits)).into()
    },
    add vaddq_u16, sub vsubq_u16, max vmaxq_u16, min vminq_u16,
    saturating_add vqaddq_u16, saturating_sub vqsubq_u16,
    zip_low vzip1q_u16, zip_high vzip2q_u16
}
vector! {
    U32x4(uint32x4_t) of u32:
    splat(x) vdupq_n_u32(x),
    is_zero(v) vmaxvq_u32(v) == 0,
    at_least(a, b) {
        let lane_bits = vld1q_u32([1, 2, 4, 8].as_ptr());
        vaddvq_u32(vandq_u32(vcgeq_u32(a, b), lane_bits)).into()
    },
    add vaddq_u32, sub vsubq_u32, max vmaxq_u32, min vminq_u32,
    saturating_add vqaddq_u32, saturating_sub vqsubq_u32,
    zip_low vzip1q_u32, zip_high vzip2q_u32
}
