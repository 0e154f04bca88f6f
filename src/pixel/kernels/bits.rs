//! Kernels that work on parts of bytes.

use fearless_simd::{Simd, prelude::*};

use super::Run;
use crate::pixel::BitOrder;

#[inline(always)]
pub(super) fn unpack<S: Simd>(run: Run<S>, order: BitOrder) {
    for (x, target) in run.target.iter_mut().enumerate() {
        let (byte, bit) = order.locate(x);
        *target = u8::from(run.source[byte] & bit != 0);
    }
}

#[inline(always)]
pub(super) fn pack<S: Simd>(run: Run<S>, order: BitOrder) {
    for (x, source) in run.source.iter().enumerate() {
        let (byte, bit) = order.locate(x);
        run.target[byte] = (run.target[byte] & !bit) | ((source & 1) * bit);
    }
}

#[inline(always)]
pub(super) fn merge<S: Simd>(run: Run<S>, mask: u32) {
    let mask = S::u32s::splat(run.simd, mask).to_bytes();
    let mut sources = run.source.chunks_exact(S::u8s::LEN);
    let mut targets = run.target.chunks_exact_mut(S::u8s::LEN);
    for (source, target) in (&mut sources).zip(&mut targets) {
        let (new, old) = (S::u8s::from_slice(run.simd, source), S::u8s::from_slice(run.simd, target));
        ((new & mask) | (old & !mask)).store_slice(target);
    }
    for ((new, old), mask) in sources.remainder().iter().zip(targets.into_remainder()).zip(mask.as_slice()) {
        *old = (new & mask) | (*old & !mask);
    }
}
