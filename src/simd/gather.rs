//! Table look-up in every lane.
#![allow(unsafe_code)]

use fearless_simd::{Simd, prelude::*};

/// `table[index]` for each index. An index past the end reads the last entry, and an empty table gives zeros.
#[inline(always)]
pub fn gather<S: Simd>(table: &[u32], indices: S::u32s) -> S::u32s {
    let simd = indices.token();
    let Some(last) = table.len().checked_sub(1) else { return S::u32s::splat(simd, 0) };
    let mut lanes = indices.min(last.min(i32::MAX as usize) as u32);

    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let (Some(avx2), true) = (simd.level().as_avx2(), S::u32s::LEN >= 8) {
        #[cfg(target_arch = "x86")]
        use std::arch::x86::_mm256_i32gather_epi32;
        #[cfg(target_arch = "x86_64")]
        use std::arch::x86_64::_mm256_i32gather_epi32;

        use fearless_simd::u32x8;

        for eight in lanes.as_mut_slice().chunks_exact_mut(8) {
            let indices = u32x8::from_slice(avx2, eight).into();
            // SAFETY: the token proves AVX2, and every index is within the table and not negative as an `i32`.
            let found = unsafe { _mm256_i32gather_epi32::<4>(table.as_ptr().cast(), indices) };
            u32x8::simd_from(avx2, found).store_slice(eight);
        }
        return lanes;
    }
    for lane in lanes.as_mut_slice() {
        *lane = table[*lane as usize];
    }
    lanes
}
