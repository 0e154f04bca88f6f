//! The SIMD kernels that conversions are chained from. Each turns a run of pixels into a run of as many pixels.
//!
//! A shuffle does all the moving of bytes, so the arithmetic kernels see nothing but evenly spaced lanes.

mod bits;
mod color;
mod index;
mod numeric;
mod packed;
mod shuffle;

use std::sync::Arc;

use fearless_simd::{Level, Simd, dispatch, f32x4, prelude::*, u32x4};

pub use self::shuffle::{ByteSource, Shuffle, WideShuffle};
use super::{BitOrder, ColorOperation, Field, Rgba, ScaleBias};

/// The widest vector, in bytes.
const MAX_VECTOR: usize = 64;

/// Parameters given for four lanes repeat along the vector, so that each applies to one component of RGBA.
#[derive(Clone, Debug)]
pub enum Kernel {
    Shuffle(WideShuffle),
    /// Bits to bytes of 0 or 1.
    UnpackBits(BitOrder),
    /// Bytes to their lowest bits. Keeps the target's other bits.
    PackBits(BitOrder),
    /// Writes the bits of `mask`, which repeats every four bytes, and keeps the target's others.
    Merge {
        mask: u32,
    },

    /// Packed shorts to four bytes. A field of no bits gives the byte of `fill`.
    ExpandFields {
        fields: [Field; 4],
        fill: [u8; 4],
    },
    /// Four bytes to a packed short.
    PackFields([Field; 4]),
    /// Packed words to four shorts. A field of no bits gives the short of `fill`.
    ExpandWideFields {
        fields: [Field; 4],
        fill: [u16; 4],
    },
    /// Four shorts to a packed word.
    PackWideFields([Field; 4]),
    ShortsToBytes,
    FloatsToBytes,
    /// The bits of each word under its mask, as a fraction of that mask.
    UnsignedToFloat {
        masks: [u32; 4],
    },
    SignedToFloat {
        one: u32,
    },
    /// Clamps to [0, 1], scales, adds `rounding` and truncates.
    FloatToInteger {
        scales: Rgba,
        rounding: f32,
    },
    /// Clamps to [0, 1] and scales to all 32 bits.
    FloatToWord,
    /// Shifts the four components of each pixel into place and joins them, in every one of its lanes.
    JoinFields {
        shifts: [u32; 4],
    },
    /// Rounds a 32-bit fraction to one of fewer bits, which then repeat to fill the word.
    RoundFraction {
        bits: u32,
    },
    /// From the low half of each word.
    HalfToFloat,
    FloatToHalf,
    /// Clamps to the range from `low` to 1.
    Clamp {
        low: f32,
    },
    Color(ColorOperation),
    /// Scale and bias from four bytes to four bytes, with the result that the float kernels would give.
    ScaleBiasBytes(ScaleBias),

    /// Scales and truncates.
    FloatToIndex {
        scale: f32,
    },
    IndexToFloat,
    /// Extends the sign of an integer that fills the top `bits` of its word.
    ExtendSign {
        bits: u32,
    },
    ShiftOffset {
        shift: i32,
        offset: i32,
        mask: u32,
    },
    /// Words to entries of a table whose length is a power of two.
    LookUpWords(Arc<[u32]>),
    LookUpBytes {
        table: Arc<[u8]>,
        entry_size: usize,
    },
}

impl Kernel {
    pub fn run(&self, level: Level, source: &[u8], target: &mut [u8]) {
        dispatch!(level, simd => self.run_with(Run { simd, source, target }));
    }

    #[inline(always)]
    fn run_with<S: Simd>(&self, run: Run<S>) {
        match *self {
            Self::Shuffle(ref shuffle) => shuffle.apply(run),
            Self::UnpackBits(order) => bits::unpack(run, order),
            Self::PackBits(order) => bits::pack(run, order),
            Self::Merge { mask } => bits::merge(run, mask),
            Self::ExpandFields { fields, fill } => packed::expand_fields(run, fields, fill),
            Self::PackFields(fields) => packed::pack_fields(run, fields),
            Self::ExpandWideFields { fields, fill } => packed::expand_wide_fields(run, fields, fill),
            Self::PackWideFields(fields) => packed::pack_wide_fields(run, fields),
            Self::ShortsToBytes => numeric::shorts_to_bytes(run),
            Self::FloatsToBytes => numeric::floats_to_bytes(run),
            Self::UnsignedToFloat { masks } => numeric::unsigned_to_float(run, masks),
            Self::SignedToFloat { one } => numeric::signed_to_float(run, one),
            Self::FloatToInteger { scales, rounding } => numeric::float_to_integer(run, scales, rounding),
            Self::FloatToWord => numeric::float_to_word(run),
            Self::JoinFields { shifts } => packed::join_fields(run, shifts),
            Self::RoundFraction { bits } => numeric::round_fraction(run, bits),
            Self::HalfToFloat => numeric::half_to_float(run),
            Self::FloatToHalf => numeric::float_to_half(run),
            Self::Clamp { low } => color::clamp(run, low),
            Self::Color(ColorOperation::ScaleBias(ref factors)) => color::scale_bias(run, factors),
            Self::Color(ColorOperation::LookUp(ref tables)) => color::look_up(run, tables),
            Self::Color(ColorOperation::Matrix(ref columns)) => color::transform(run, columns),
            Self::ScaleBiasBytes(factors) => color::scale_bias_bytes(run, factors),
            Self::FloatToIndex { scale } => index::from_float(run, scale),
            Self::IndexToFloat => index::to_float(run),
            Self::ExtendSign { bits } => index::extend_sign(run, bits),
            Self::ShiftOffset { shift, offset, mask } => index::shift_offset(run, shift, offset, mask),
            Self::LookUpWords(ref table) => index::look_up_words(run, table),
            Self::LookUpBytes { ref table, entry_size } => index::look_up_bytes(run, table, entry_size),
        }
    }
}

/// One call of a kernel. Neither slice is aligned, and nothing outside them may be touched.
struct Run<'a, S> {
    simd: S,
    source: &'a [u8],
    target: &'a mut [u8],
}

impl<S: Simd> Run<'_, S> {
    /// Turns each `IN` vectors of the source into `OUT` vectors of the target.
    #[inline(always)]
    fn map_groups<const IN: usize, const OUT: usize>(self, convert: impl Fn([S::u8s; IN]) -> [S::u8s; OUT]) {
        let width = S::u8s::LEN;
        let mut sources = self.source.chunks_exact(IN * width);
        let mut targets = self.target.chunks_exact_mut(OUT * width);
        for (source, target) in (&mut sources).zip(&mut targets) {
            store::<S, OUT>(convert(load(self.simd, source)), target);
        }
        let (source, target) = (sources.remainder(), targets.into_remainder());
        if !source.is_empty() {
            let mut padded = [0; 4 * MAX_VECTOR];
            padded[..source.len()].copy_from_slice(source);
            store::<S, OUT>(convert(load(self.simd, &padded)), &mut padded);
            target.copy_from_slice(&padded[..target.len()]);
        }
    }

    /// Turns each lane into one of the same size.
    #[inline(always)]
    fn map<From, To>(self, convert: impl Fn(From) -> To)
    where
        From: Bytes<Bytes = S::u8s>,
        To: Bytes<Bytes = S::u8s>,
    {
        self.map_groups(
            #[inline(always)]
            |[bytes]| [convert(From::from_bytes(bytes)).to_bytes()],
        );
    }
}

#[inline(always)]
fn load<S: Simd, const N: usize>(simd: S, bytes: &[u8]) -> [S::u8s; N] {
    let width = S::u8s::LEN;
    let mut vectors = [S::u8s::splat(simd, 0); N];
    for index in 0..N {
        vectors[index] = S::u8s::from_slice(simd, &bytes[index * width..][..width]);
    }
    vectors
}

#[inline(always)]
fn store<S: Simd, const N: usize>(vectors: [S::u8s; N], bytes: &mut [u8]) {
    let width = S::u8s::LEN;
    for index in 0..N {
        vectors[index].store_slice(&mut bytes[index * width..][..width]);
    }
}

#[inline(always)]
pub(super) fn repeat_floats<S: Simd>(simd: S, components: Rgba) -> S::f32s {
    S::f32s::block_splat(f32x4::load_array(simd, components))
}

#[inline(always)]
fn repeat_words<S: Simd>(simd: S, components: [u32; 4]) -> S::u32s {
    S::u32s::block_splat(u32x4::load_array(simd, components))
}

/// The shuffle indices that give each pixel's lane `i` the value of its lane `lanes[i]`.
#[inline(always)]
fn lane_order<S: Simd>(simd: S, lanes: [u32; 4]) -> S::u8s {
    (repeat_words(simd, lanes) * 0x0404_0404 + 0x0302_0100).to_bytes()
}

/// Clamps to the range from `low` to 1. NaN becomes `low` on every instruction set.
#[inline(always)]
fn saturate<S: Simd>(value: S::f32s, low: f32) -> S::f32s {
    let low = S::f32s::splat(value.token(), low);
    value.simd_gt(low).select(value, low).min(1.0)
}
