//! Scales rows of 32-bit words: by picking them, or by mixing pairs as bytes or as floats.

use fearless_simd::{Level, Simd, dispatch, prelude::*};

use super::axis::Tap;
use crate::simd::gather::gather;

/// Rows that are written have a multiple of this many words, which is the widest vector.
const PADDING: usize = 16;

/// What a word holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mixing {
    Bytes,
    Floats,
}

impl Mixing {
    /// A weight in the form that `mix` takes: for bytes, in 256ths, in both halves of the word.
    fn encode(self, weight: f32) -> u32 {
        match self {
            Self::Bytes => (weight * 256.0).round() as u32 * 0x1_0001,
            Self::Floats => weight.to_bits(),
        }
    }

    #[inline(always)]
    fn mix<S: Simd>(self, simd: S, first: S::u32s, second: S::u32s, weight: S::u32s) -> S::u32s {
        match self {
            Self::Bytes => {
                let (first, second) = (first.bitcast::<S::u16s>(), second.bitcast::<S::u16s>());
                let weight = weight.bitcast::<S::u16s>();
                let rest = S::u16s::splat(simd, 256) - weight;
                let even = (first & 0xFF) * rest + (second & 0xFF) * weight + 128;
                let odd = (first >> 8) * rest + (second >> 8) * weight + 128;
                ((even >> 8) | (odd & 0xFF00)).bitcast()
            }
            Self::Floats => {
                let (first, second) = (first.bitcast::<S::f32s>(), second.bitcast::<S::f32s>());
                (first + (second - first) * weight.bitcast::<S::f32s>()).bitcast()
            }
        }
    }

    /// Mixes two stretched rows.
    pub fn mix_rows(self, level: Level, rows: [&[u32]; 2], weight: f32, target: &mut [u32]) {
        dispatch!(level, simd => mix_rows(simd, self, rows, self.encode(weight), target));
    }
}

#[inline(always)]
fn mix_rows<S: Simd>(simd: S, mixing: Mixing, [first, second]: [&[u32]; 2], weight: u32, target: &mut [u32]) {
    let (lanes, weight) = (S::u32s::LEN, S::u32s::splat(simd, weight));
    let pairs = first.chunks_exact(lanes).zip(second.chunks_exact(lanes));
    for ((first, second), target) in pairs.zip(target.chunks_exact_mut(lanes)) {
        let (first, second) = (S::u32s::from_slice(simd, first), S::u32s::from_slice(simd, second));
        mixing.mix(simd, first, second, weight).store_slice(target);
    }
}

/// A row's taps, spelt out for each word.
pub struct Stretch {
    /// `None` if no tap has a weight.
    mixing: Option<Mixing>,
    firsts: Vec<u32>,
    seconds: Vec<u32>,
    weights: Vec<u32>,
}

impl Stretch {
    pub fn new(taps: &[Tap], texel_words: u32, mixing: Option<Mixing>) -> Self {
        let by_word = |value: &dyn Fn(&Tap, u32) -> u32| {
            let mut values: Vec<_> =
                taps.iter().flat_map(|tap| (0..texel_words).map(move |word| value(tap, word))).collect();
            values.resize(values.len().next_multiple_of(PADDING), 0);
            values
        };
        let firsts = by_word(&|tap, word| tap.first * texel_words + word);
        let (seconds, weights) = mixing.map_or_else(Default::default, |mixing| {
            (by_word(&|tap, word| tap.second * texel_words + word), by_word(&|tap, _| mixing.encode(tap.weight)))
        });
        Self { mixing, firsts, seconds, weights }
    }

    /// A row that `run` can fill.
    pub fn blank_row(&self) -> Vec<u32> {
        vec![0; self.firsts.len()]
    }

    pub fn run(&self, level: Level, source: &[u32], target: &mut [u32]) {
        dispatch!(level, simd => self.run_with(simd, source, target));
    }

    #[inline(always)]
    fn run_with<S: Simd>(&self, simd: S, source: &[u32], target: &mut [u32]) {
        let lanes = S::u32s::LEN;
        for (index, target) in target.chunks_exact_mut(lanes).enumerate() {
            let words = index * lanes..(index + 1) * lanes;
            let mut result = gather::<S>(source, S::u32s::from_slice(simd, &self.firsts[words.clone()]));
            if let Some(mixing) = self.mixing {
                let second = gather::<S>(source, S::u32s::from_slice(simd, &self.seconds[words.clone()]));
                result = mixing.mix(simd, result, second, S::u32s::from_slice(simd, &self.weights[words]));
            }
            result.store_slice(target);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn taps() -> Vec<Tap> {
        (0..21).map(|index| Tap { first: index % 7, second: index % 7 + 1, weight: index as f32 / 32.0 }).collect()
    }

    fn stretched<T: bytemuck::Pod>(level: Level, source: &[[T; 4]], mixing: Mixing) -> Vec<[T; 4]> {
        let stretch = Stretch::new(&taps(), size_of::<T>() as u32, Some(mixing));
        let mut target = stretch.blank_row();
        stretch.run(level, &bytemuck::pod_collect_to_vec(source), &mut target);
        bytemuck::pod_collect_to_vec(&target)[..taps().len()].to_vec()
    }

    #[test]
    fn every_instruction_set_mixes_like_plain_arithmetic() {
        let bytes: Vec<[u8; 4]> = (0..8).map(|texel| [255, texel * 36, 255 - texel, texel % 2 * 255]).collect();
        let floats: Vec<_> = bytes.iter().map(|texel| texel.map(f32::from)).collect();
        let mixed = |tap: &Tap| {
            let (first, second) = (floats[tap.first as usize], floats[tap.second as usize]);
            std::array::from_fn(|channel| first[channel] + (second[channel] - first[channel]) * tap.weight)
        };
        let exact: Vec<[f32; 4]> = taps().iter().map(mixed).collect();
        let rounded: Vec<_> = exact.iter().map(|texel| texel.map(|value| value.round() as u8)).collect();
        for level in crate::simd::all_levels() {
            assert_eq!(stretched(level, &floats, Mixing::Floats), exact);
            assert_eq!(stretched(level, &bytes, Mixing::Bytes), rounded);
        }
    }
}
