//! Kernels for the packed types, whose components are fields of one word.

use fearless_simd::{Simd, prelude::*};

use super::numeric::Divider;
use super::{Run, lane_order, repeat_words};
use crate::pixel::Field;

/// Widens one field of packed shorts to 8 bits, rounding exactly.
#[derive(Clone, Copy)]
struct FieldExpander<S: Simd> {
    shift: u32,
    max: S::u16s,
    factor: S::u16s,
    addend: S::u16s,
}

impl<S: Simd> FieldExpander<S> {
    #[inline(always)]
    fn new(simd: S, field: Field, fill: u8) -> Self {
        // For every value of the field, (value * factor + addend) / 64 is value * 255 / max, rounded.
        let (factor, addend) = match field.bits {
            0 => (0, u16::from(fill) * 64),
            3 => (2331, 32),
            5 => (527, 23),
            6 => (259, 33),
            _ => (255 * 64 / field.max() as u16, 0),
        };
        Self {
            shift: field.shift % 16,
            max: S::u16s::splat(simd, field.max() as u16),
            factor: S::u16s::splat(simd, factor),
            addend: S::u16s::splat(simd, addend),
        }
    }

    #[inline(always)]
    fn expand(&self, packed: S::u16s) -> S::u16s {
        (((packed >> self.shift) & self.max) * self.factor + self.addend) >> 6
    }
}

#[inline(always)]
pub(super) fn expand_fields<S: Simd>(run: Run<S>, fields: [Field; 4], fill: [u8; 4]) {
    let first = FieldExpander::new(run.simd, fields[0], fill[0]);
    let second = FieldExpander::new(run.simd, fields[1], fill[1]);
    let third = FieldExpander::new(run.simd, fields[2], fill[2]);
    let fourth = FieldExpander::new(run.simd, fields[3], fill[3]);
    run.map_groups(
        #[inline(always)]
        |[bytes]| {
            let packed = S::u16s::from_bytes(bytes);
            let low = first.expand(packed) | (second.expand(packed) << 8);
            let high = third.expand(packed) | (fourth.expand(packed) << 8);
            let (left, right) = low.interleave(high);
            [left.to_bytes(), right.to_bytes()]
        },
    );
}

#[inline(always)]
pub(super) fn pack_fields<S: Simd>(run: Run<S>, fields: [Field; 4]) {
    /// byte * max / 255, rounded, in its place.
    #[inline(always)]
    fn shrink<S: Simd>(bytes: S::u16s, field: Field) -> S::u16s {
        let scaled = bytes * field.max() as u16 + 128;
        ((scaled + (scaled >> 8)) >> 8) << (field.shift % 16)
    }
    run.map_groups(
        #[inline(always)]
        |[left, right]| {
            let (low, high) = S::u16s::from_bytes(left).deinterleave(S::u16s::from_bytes(right));
            let first_two = shrink::<S>(low & 0xFF, fields[0]) | shrink::<S>(low >> 8, fields[1]);
            [(first_two | shrink::<S>(high & 0xFF, fields[2]) | shrink::<S>(high >> 8, fields[3])).to_bytes()]
        },
    );
}

/// Takes the fractions of one maximum to those of another, with the result that the float kernels would give.
#[derive(Clone, Copy)]
struct Rescaler<S: Simd> {
    shift: u32,
    mask: u32,
    divider: Divider<S>,
    scale: f32,
    addend: f32,
}

impl<S: Simd> Rescaler<S> {
    /// A field of no bits gives `fill`.
    #[inline(always)]
    fn new(simd: S, from: Field, new_max: u32, fill: u16) -> Self {
        Self {
            shift: from.shift % 32,
            mask: from.max(),
            divider: Divider::new(simd, [from.max().max(1); 4]),
            scale: new_max as f32,
            addend: f32::from(fill) + 0.5,
        }
    }

    #[inline(always)]
    fn rescale(&self, words: S::u32s) -> S::u32s {
        let values: S::f32s = ((words >> self.shift) & self.mask).bitcast::<S::i32s>().to_float();
        (self.divider.divide(values) * self.scale + self.addend).to_int::<S::i32s>().bitcast()
    }
}

#[inline(always)]
pub(super) fn expand_wide_fields<S: Simd>(run: Run<S>, fields: [Field; 4], fill: [u16; 4]) {
    let first = Rescaler::new(run.simd, fields[0], 0xFFFF, fill[0]);
    let second = Rescaler::new(run.simd, fields[1], 0xFFFF, fill[1]);
    let third = Rescaler::new(run.simd, fields[2], 0xFFFF, fill[2]);
    let fourth = Rescaler::new(run.simd, fields[3], 0xFFFF, fill[3]);
    run.map_groups(
        #[inline(always)]
        |[bytes]| {
            let packed = S::u32s::from_bytes(bytes);
            let low = first.rescale(packed) | (second.rescale(packed) << 16);
            let high = third.rescale(packed) | (fourth.rescale(packed) << 16);
            let (left, right) = low.interleave(high);
            [left.to_bytes(), right.to_bytes()]
        },
    );
}

#[inline(always)]
pub(super) fn pack_wide_fields<S: Simd>(run: Run<S>, fields: [Field; 4]) {
    let (even, odd) = (Field { shift: 0, bits: 16 }, Field { shift: 16, bits: 16 });
    let first = Rescaler::new(run.simd, even, fields[0].max(), 0);
    let second = Rescaler::new(run.simd, odd, fields[1].max(), 0);
    let third = Rescaler::new(run.simd, even, fields[2].max(), 0);
    let fourth = Rescaler::new(run.simd, odd, fields[3].max(), 0);
    run.map_groups(
        #[inline(always)]
        |[left, right]| {
            let (low, high) = S::u32s::from_bytes(left).deinterleave(S::u32s::from_bytes(right));
            let first_two = (first.rescale(low) << fields[0].shift) | (second.rescale(low) << fields[1].shift);
            let last_two = (third.rescale(high) << fields[2].shift) | (fourth.rescale(high) << (fields[3].shift % 32));
            [(first_two | last_two).to_bytes()]
        },
    );
}

#[inline(always)]
pub(super) fn join_fields<S: Simd>(run: Run<S>, shifts: [u32; 4]) {
    let shifts = repeat_words(run.simd, shifts);
    let (neighbours, halves) = (lane_order(run.simd, [1, 0, 3, 2]), lane_order(run.simd, [2, 3, 0, 1]));
    run.map(
        #[inline(always)]
        |components: S::u32s| {
            let fields = components << shifts;
            let pairs = fields | fields.swizzle_dyn_within_blocks(neighbours);
            pairs | pairs.swizzle_dyn_within_blocks(halves)
        },
    );
}
