//! Conversions between floats and stored values, as IR.

use crate::image::TexelFormat;
use crate::kernel::{Builder, Value};
use crate::raster::DEPTH_MAX;
use crate::render::Comparison;

/// The low byte of both 16-bit halves.
pub(super) const LOW_BYTES: u32 = 0x00ff_00ff;

/// `low` is less than 2^16.
pub(super) fn in_both_halves(b: &mut Builder, low: Value) -> Value {
    join(b, low, low, 16)
}

/// `low | high << shift`.
pub(super) fn join(b: &mut Builder, low: Value, high: Value, shift: u8) -> Value {
    let high = b.shift_left(high, shift);
    b.or(low, high)
}

/// From an integer where `one` stands for 1.
pub(super) fn normalize(b: &mut Builder, integer: Value, one: f32) -> Value {
    let float = b.int_to_float(integer);
    b.loose_mul(float, 1.0 / one)
}

/// To an integer from 0 to `one`.
pub(super) fn quantize(b: &mut Builder, float: Value, one: f32) -> Value {
    let clamped = b.saturate(float);
    let scaled = b.mul(clamped, one);
    b.round_to_int(scaled)
}

pub(super) fn depth(b: &mut Builder, float: Value) -> Value {
    quantize(b, float, DEPTH_MAX as f32)
}

/// Red and blue, then green and alpha, as bytes in 16-bit halves.
pub(super) fn byte_pairs(b: &mut Builder, color: [Value; 4]) -> [Value; 2] {
    let [red, green, blue, alpha] = color.map(|channel| quantize(b, channel, 255.0));
    [join(b, red, blue, 16), join(b, green, alpha, 16)]
}

pub(super) fn rgba8(b: &mut Builder, color: [Value; 4]) -> Value {
    let [red_blue, green_alpha] = byte_pairs(b, color);
    join(b, red_blue, green_alpha, 8)
}

/// A texel's channels, from as many of `words` as it has. Depth is in all four.
pub(super) fn decode(b: &mut Builder, format: TexelFormat, words: [Value; 4]) -> [Value; 4] {
    let mut field = |word: Value, shift: u8, max: u32| {
        let is_highest = u32::MAX >> shift == max;
        let (bits, one) =
            if is_highest { (b.shift_right(word, shift), max) } else { (b.and(word, max << shift), max << shift) };
        normalize(b, bits, one as f32)
    };
    match format {
        TexelFormat::Rgba8 | TexelFormat::Stencil8 => [0, 8, 16, 24].map(|shift| field(words[0], shift, 0xff)),
        TexelFormat::Rgba16 => {
            [0, 1, 2, 3].map(|channel: u8| field(words[usize::from(channel / 2)], channel % 2 * 16, 0xffff))
        }
        TexelFormat::Rgba32F => words,
        TexelFormat::Depth32 | TexelFormat::Depth24Stencil8 => {
            let bits = b.shift_right(words[0], 8);
            let float = b.int_to_float(bits);
            // Only a true division comes back to the same integer.
            [b.div(float, DEPTH_MAX as f32); 4]
        }
    }
}

/// A mask of `left comparison right`. Floats of one sign compare as their bits do.
pub(super) fn compare_ints(b: &mut Builder, comparison: Comparison, left: Value, right: Value) -> Value {
    use Comparison::*;
    let mask = match comparison {
        Never | Always => b.constant(false),
        Less | GreaterEqual => b.int_greater(right, left),
        Equal | NotEqual => b.int_equal(left, right),
        Greater | LessEqual => b.int_greater(left, right),
    };
    if matches!(comparison, Always | GreaterEqual | NotEqual | LessEqual) { b.not(mask) } else { mask }
}
