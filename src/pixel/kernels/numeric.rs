//! Kernels that change the type of components.

use fearless_simd::{Simd, prelude::*};

use super::{Run, repeat_floats, repeat_words, saturate};
use crate::pixel::Rgba;

#[inline(always)]
pub(super) fn shorts_to_bytes<S: Simd>(run: Run<S>) {
    #[inline(always)]
    fn divide_by_257<S: Simd>(bytes: S::u8s) -> S::u16s {
        let biased = S::u16s::from_bytes(bytes).saturating_add(128);
        (biased - (biased >> 8)) >> 8
    }
    run.map_groups(
        #[inline(always)]
        |[low, high]| [divide_by_257::<S>(low).narrow(divide_by_257::<S>(high))],
    );
}

#[inline(always)]
pub(super) fn floats_to_bytes<S: Simd>(run: Run<S>) {
    #[inline(always)]
    fn to_shorts<S: Simd>(low: S::u8s, high: S::u8s) -> S::u16s {
        let low: S::i32s = (saturate::<S>(S::f32s::from_bytes(low), 0.0) * 255.0 + 0.5).to_int();
        let high: S::i32s = (saturate::<S>(S::f32s::from_bytes(high), 0.0) * 255.0 + 0.5).to_int();
        low.saturating_narrow(high).bitcast()
    }
    run.map_groups(
        #[inline(always)]
        |[first, second, third, fourth]| [to_shorts::<S>(first, second).narrow(to_shorts::<S>(third, fourth))],
    );
}

/// Divides integers of up to 16 significant bits, or by a power of two, with the result of a real division.
#[derive(Clone, Copy)]
pub(super) struct Divider<S: Simd> {
    /// The start of the reciprocal: so few bits that a product with it is exact.
    high: S::f32s,
    low: S::f32s,
}

impl<S: Simd> Divider<S> {
    #[inline(always)]
    pub(super) fn new(simd: S, divisors: [u32; 4]) -> Self {
        let (mut high, mut low) = ([0.0; 4], [0.0; 4]);
        for (lane, divisor) in divisors.into_iter().enumerate() {
            let reciprocal = 1.0 / f64::from(divisor as f32);
            let significant = (32 - divisor.leading_zeros() - divisor.trailing_zeros()).min(16);
            high[lane] = f32::from_bits((reciprocal as f32).to_bits() >> significant << significant);
            low[lane] = (reciprocal - f64::from(high[lane])) as f32;
        }
        Self { high: repeat_floats(simd, high), low: repeat_floats(simd, low) }
    }

    #[inline(always)]
    pub(super) fn divide(self, values: S::f32s) -> S::f32s {
        values * self.high + values * self.low
    }
}

#[inline(always)]
pub(super) fn unsigned_to_float<S: Simd>(run: Run<S>, masks: [u32; 4]) {
    let needs_top_bit = masks.iter().any(|mask| mask >> 31 != 0);
    let (divider, masks) = (Divider::new(run.simd, masks), repeat_words(run.simd, masks));
    run.map(
        #[inline(always)]
        |words: S::u32s| {
            let fields = words & masks;
            // Only AVX-512 converts unsigned words as quickly as signed ones.
            let values: S::f32s =
                if needs_top_bit { fields.to_float() } else { fields.bitcast::<S::i32s>().to_float() };
            divider.divide(values)
        },
    );
}

#[inline(always)]
pub(super) fn signed_to_float<S: Simd>(run: Run<S>, one: u32) {
    let divider = Divider::new(run.simd, [one; 4]);
    run.map(
        #[inline(always)]
        |words: S::i32s| divider.divide(words.to_float()),
    );
}

#[inline(always)]
pub(super) fn float_to_integer<S: Simd>(run: Run<S>, scales: Rgba, rounding: f32) {
    let scales = repeat_floats(run.simd, scales);
    run.map(
        #[inline(always)]
        |values: S::f32s| (saturate::<S>(values, 0.0) * scales + rounding).to_int::<S::i32s>(),
    );
}

#[inline(always)]
pub(super) fn float_to_word<S: Simd>(run: Run<S>) {
    run.map(
        #[inline(always)]
        |values: S::f32s| (saturate::<S>(values, 0.0) * u32::MAX as f32).to_int_precise::<S::u32s>(),
    );
}

#[inline(always)]
pub(super) fn round_fraction<S: Simd>(run: Run<S>, bits: u32) {
    let (half, kept) = (1u32 << (31 - bits), !(u32::MAX >> bits));
    run.map(
        #[inline(always)]
        |words: S::u32s| {
            let rounded = (words - (words >> bits) + half) & kept;
            rounded | (rounded >> bits)
        },
    );
}

/// What separates the exponent of a half from that of a float.
const EXPONENT_GAP: u32 = (127 - 15) << 23;
/// The smallest normal half.
const MIN_NORMAL_HALF: f32 = 1.0 / 16384.0;

#[inline(always)]
pub(super) fn half_to_float<S: Simd>(run: Run<S>) {
    run.map(
        #[inline(always)]
        |halves: S::u32s| {
            let magnitude = halves & 0x7FFF;
            let normal = (magnitude << 13) + EXPONENT_GAP;
            let subnormal = magnitude.bitcast::<S::i32s>().to_float::<S::f32s>() * (MIN_NORMAL_HALF / 1024.0);
            let finite = magnitude.simd_lt(0x0400).select(subnormal.to_bits(), normal);
            magnitude.simd_ge(0x7C00).select(normal + EXPONENT_GAP, finite) | ((halves & 0x8000) << 16)
        },
    );
}

#[inline(always)]
pub(super) fn float_to_half<S: Simd>(run: Run<S>) {
    let (infinity, not_a_number) = (S::u32s::splat(run.simd, 0x7C00), S::u32s::splat(run.simd, 0x7E00));
    run.map(
        #[inline(always)]
        |floats: S::u32s| {
            let magnitude = floats & 0x7FFF_FFFF;
            let ties_to_even = ((magnitude >> 13) & 1) + 0x0FFF;
            let normal = ((magnitude - EXPONENT_GAP + ties_to_even) >> 13).min(infinity);
            // The last place of 0.5 is a subnormal half's, so the addition does the rounding.
            let subnormal = (S::f32s::from_bits(magnitude) + 0.5).to_bits() - 0.5f32.to_bits();
            let number = magnitude.simd_lt(MIN_NORMAL_HALF.to_bits()).select(subnormal, normal);
            magnitude.simd_gt(f32::INFINITY.to_bits()).select(not_a_number, number) | ((floats >> 16) & 0x8000)
        },
    );
}
