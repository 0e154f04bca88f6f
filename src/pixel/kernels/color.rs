//! Kernels on colours of four floats.

use fearless_simd::{Simd, prelude::*};

use super::numeric::Divider;
use super::{Run, lane_order, repeat_floats, repeat_words, saturate};
use crate::pixel::{ChannelTables, Rgba, ScaleBias};
use crate::simd::gather::gather;

#[inline(always)]
pub(super) fn clamp<S: Simd>(run: Run<S>, low: f32) {
    run.map(
        #[inline(always)]
        |values| saturate::<S>(values, low),
    );
}

#[inline(always)]
pub(super) fn scale_bias<S: Simd>(run: Run<S>, factors: &ScaleBias) {
    let (scale, bias) = (repeat_floats(run.simd, factors.scale), repeat_floats(run.simd, factors.bias));
    run.map(
        #[inline(always)]
        |colors: S::f32s| colors * scale + bias,
    );
}

#[inline(always)]
pub(super) fn scale_bias_bytes<S: Simd>(run: Run<S>, factors: ScaleBias) {
    #[inline(always)]
    fn change<S: Simd>(pixels: S::u32s, factors: &ScaleBias, channel: usize) -> S::u32s {
        let (scale, bias, shift) = (factors.scale[channel], factors.bias[channel], 8 * channel as u32);
        if (scale, bias) == (1.0, 0.0) {
            return pixels & (0xFF << shift);
        }
        let values: S::f32s = ((pixels >> shift) & 0xFF).bitcast::<S::i32s>().to_float();
        let fractions = Divider::new(pixels.token(), [255; 4]).divide(values);
        let bytes: S::i32s = (saturate::<S>(fractions * scale + bias, 0.0) * 255.0 + 0.5).to_int();
        bytes.bitcast::<S::u32s>() << shift
    }
    run.map(
        #[inline(always)]
        |pixels| {
            let red_and_green = change::<S>(pixels, &factors, 0) | change::<S>(pixels, &factors, 1);
            red_and_green | change::<S>(pixels, &factors, 2) | change::<S>(pixels, &factors, 3)
        },
    );
}

#[inline(always)]
pub(super) fn look_up<S: Simd>(run: Run<S>, tables: &ChannelTables) {
    let (starts, lengths) = (repeat_words(run.simd, tables.starts), repeat_words(run.simd, tables.lengths));
    let last: S::f32s = lengths.saturating_sub(1).to_float();
    let replaced = lengths.simd_gt(0);
    let values = bytemuck::cast_slice(&tables.values);
    run.map(
        #[inline(always)]
        |colors: S::f32s| {
            let entries: S::i32s = (saturate::<S>(colors, 0.0) * last + 0.5).to_int();
            let found = gather::<S>(values, entries.bitcast::<S::u32s>() + starts);
            replaced.select(S::f32s::from_bits(found), colors)
        },
    );
}

#[inline(always)]
pub(super) fn transform<S: Simd>(run: Run<S>, columns: &[Rgba; 4]) {
    #[inline(always)]
    fn term<S: Simd>(colors: S::f32s, columns: &[Rgba; 4], channel: u32) -> S::f32s {
        let simd = colors.token();
        colors.swizzle_dyn_within_blocks(lane_order(simd, [channel; 4]))
            * repeat_floats(simd, columns[channel as usize])
    }
    run.map(
        #[inline(always)]
        |colors| {
            term::<S>(colors, columns, 0)
                + term::<S>(colors, columns, 1)
                + term::<S>(colors, columns, 2)
                + term::<S>(colors, columns, 3)
        },
    );
}
