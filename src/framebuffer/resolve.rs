//! Turns a pixel's samples into one colour.

use fearless_simd::{Level, Simd, dispatch, prelude::*};

use crate::image::TexelFormat;
use crate::render::limits::SAMPLES;

/// Averages runs of texels. Depth and stencil cannot be mixed, and come from the first sample.
pub fn average_samples(level: Level, format: TexelFormat, samples: [&[u8]; SAMPLES], target: &mut [u8]) {
    match format {
        TexelFormat::Rgba8 => dispatch!(level, simd => by_vectors(simd, samples, target, average_bytes)),
        TexelFormat::Rgba16 => dispatch!(level, simd => by_vectors(simd, samples, target, average_shorts)),
        TexelFormat::Rgba32F => dispatch!(level, simd => by_vectors(simd, samples, target, average_floats)),
        _ => target.copy_from_slice(samples[0]),
    }
}

#[inline(always)]
fn by_vectors<S: Simd>(
    simd: S,
    samples: [&[u8]; SAMPLES],
    target: &mut [u8],
    average: impl Fn(S, [S::u8s; SAMPLES]) -> S::u8s,
) {
    const WIDEST: usize = 64;
    let width = S::u8s::LEN;
    let whole = target.len() / width * width;
    let [a, b, c, d] = samples;
    for start in (0..whole).step_by(width) {
        let vectors = [
            S::u8s::from_slice(simd, &a[start..start + width]),
            S::u8s::from_slice(simd, &b[start..start + width]),
            S::u8s::from_slice(simd, &c[start..start + width]),
            S::u8s::from_slice(simd, &d[start..start + width]),
        ];
        average(simd, vectors).store_slice(&mut target[start..start + width]);
    }
    let rest = &mut target[whole..];
    if !rest.is_empty() {
        let mut vectors = [S::u8s::splat(simd, 0); SAMPLES];
        for (vector, sample) in vectors.iter_mut().zip(samples) {
            let mut padded = [0; WIDEST];
            padded[..rest.len()].copy_from_slice(&sample[whole..]);
            *vector = S::u8s::from_slice(simd, &padded[..width]);
        }
        rest.copy_from_slice(&average(simd, vectors).as_slice()[..rest.len()]);
    }
}

#[inline(always)]
fn average_bytes<S: Simd>(simd: S, samples: [S::u8s; SAMPLES]) -> S::u8s {
    let (mut even, mut odd) = (S::u16s::splat(simd, 2), S::u16s::splat(simd, 2));
    for sample in samples {
        let pairs = S::u16s::from_bytes(sample);
        (even, odd) = (even + (pairs & 0xFF), odd + (pairs >> 8));
    }
    ((even >> 2) | ((odd >> 2) << 8)).to_bytes()
}

#[inline(always)]
fn average_shorts<S: Simd>(simd: S, samples: [S::u8s; SAMPLES]) -> S::u8s {
    let (mut even, mut odd) = (S::u32s::splat(simd, 2), S::u32s::splat(simd, 2));
    for sample in samples {
        let pairs = S::u32s::from_bytes(sample);
        (even, odd) = (even + (pairs & 0xFFFF), odd + (pairs >> 16));
    }
    ((even >> 2) | ((odd >> 2) << 16)).to_bytes()
}

/// Each sample is scaled first, so that the sum of large values cannot overflow.
#[inline(always)]
fn average_floats<S: Simd>(_: S, [a, b, c, d]: [S::u8s; SAMPLES]) -> S::u8s {
    let first = S::f32s::from_bytes(a) * 0.25 + S::f32s::from_bytes(b) * 0.25;
    let second = S::f32s::from_bytes(c) * 0.25 + S::f32s::from_bytes(d) * 0.25;
    (first + second).to_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn averaged<T: bytemuck::Pod>(level: Level, format: TexelFormat, samples: &[Vec<T>; SAMPLES]) -> Vec<T> {
        let mut target = vec![T::zeroed(); samples[0].len()];
        let rows = samples.each_ref().map(|sample| bytemuck::cast_slice(sample));
        average_samples(level, format, rows, bytemuck::cast_slice_mut(&mut target));
        target
    }

    #[test]
    fn every_instruction_set_gives_the_rounded_mean() {
        let value = |sample: usize, index: usize| (index * 7919 + sample * index * 104_729) as u16;
        let rows = |scale: u16| std::array::from_fn(|sample| (0..148).map(|i| value(sample, i) / scale).collect());
        let sums = |rows: &[Vec<u16>; 4]| (0..148).map(|i| rows.iter().map(|row| u32::from(row[i])).sum()).collect();
        let (shorts, small) = (rows(1), rows(256));
        let (short_sums, small_sums): (Vec<u32>, Vec<u32>) = (sums(&shorts), sums(&small));
        let bytes = small.each_ref().map(|row| row.iter().map(|&value| value as u8).collect());
        let floats = small.each_ref().map(|row| row.iter().map(|&value| f32::from(value)).collect());
        for level in crate::simd::all_levels() {
            let expected: Vec<_> = small_sums.iter().map(|sum| ((sum + 2) / 4) as u8).collect();
            assert_eq!(averaged(level, TexelFormat::Rgba8, &bytes), expected);
            let expected: Vec<_> = short_sums.iter().map(|sum| ((sum + 2) / 4) as u16).collect();
            assert_eq!(averaged(level, TexelFormat::Rgba16, &shorts), expected);
            let expected: Vec<_> = small_sums.iter().map(|&sum| sum as f32 / 4.0).collect();
            assert_eq!(averaged(level, TexelFormat::Rgba32F, &floats), expected);
        }
    }
}
