//! Kernels on colour and stencil indices of 32 bits.

use fearless_simd::{Simd, prelude::*};

use super::Run;
use crate::simd::gather::gather;

#[inline(always)]
pub(super) fn from_float<S: Simd>(run: Run<S>, scale: f32) {
    run.map(
        #[inline(always)]
        |values: S::f32s| (values * scale).to_int_precise::<S::i32s>(),
    );
}

#[inline(always)]
pub(super) fn to_float<S: Simd>(run: Run<S>) {
    run.map(
        #[inline(always)]
        |indices: S::i32s| indices.to_float::<S::f32s>(),
    );
}

#[inline(always)]
pub(super) fn extend_sign<S: Simd>(run: Run<S>, bits: u32) {
    run.map(
        #[inline(always)]
        |words: S::i32s| words >> (32 - bits),
    );
}

#[inline(always)]
pub(super) fn shift_offset<S: Simd>(run: Run<S>, shift: i32, offset: i32, mask: u32) {
    let distance = shift.unsigned_abs();
    let survivors = if distance < 32 { u32::MAX } else { 0 };
    let (left, right) = if shift > 0 { (distance % 32, 0) } else { (0, distance % 32) };
    run.map(
        #[inline(always)]
        |indices: S::u32s| ((((indices & survivors) << left) >> right) + offset as u32) & mask,
    );
}

#[inline(always)]
pub(super) fn look_up_words<S: Simd>(run: Run<S>, table: &[u32]) {
    let mask = table.len() as u32 - 1;
    run.map(
        #[inline(always)]
        |indices: S::u32s| gather::<S>(table, indices & mask),
    );
}

#[inline(always)]
pub(super) fn look_up_bytes<S: Simd>(run: Run<S>, table: &[u8], entry_size: usize) {
    let mask = table.len() / entry_size - 1;
    for (index, target) in run.source.as_chunks().0.iter().zip(run.target.chunks_exact_mut(entry_size)) {
        let entry = u32::from_le_bytes(*index) as usize & mask;
        target.copy_from_slice(&table[entry * entry_size..][..entry_size]);
    }
}
