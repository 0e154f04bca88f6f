//! Blending, logic ops and write masks. 8-bit buffers are blended in 16-bit halves, exactly rounded.

use super::operations::merge_bits;
use super::pack::{self, LOW_BYTES};
use super::param::{Param, StageBuilder};
use crate::image::{Channels, TexelFormat};
use crate::kernel::{Builder, Value};
use crate::raster::ColorBuffer;
use crate::render::{BlendEquation, BlendFactor, BlendFunction, LogicOp, RenderState};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Combination {
    Replace,
    /// For colour, then alpha.
    Blend([BlendFunction; 2]),
    Logic(LogicOp),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct BlendKey {
    combination: Combination,
    write_mask: [bool; 4],
    color_index: bool,
}

/// Arithmetic on channels from 0 to 1.
#[derive(Clone, Copy, PartialEq)]
enum Arithmetic {
    Float,
    /// Two channels to a word, where 1 is 255.
    BytePairs,
}

/// A channel, or pair of channels, of a colour that blending can use, and its alpha in the same form.
#[derive(Clone, Copy)]
struct Term {
    color: Value,
    alpha: Value,
}

#[derive(Clone, Copy)]
struct Terms {
    source: Term,
    destination: Term,
    constant: Term,
}

impl Arithmetic {
    fn one(self, b: &mut Builder) -> Value {
        if self == Self::Float { b.constant(1.0) } else { b.constant(LOW_BYTES) }
    }

    fn complement(self, b: &mut Builder, x: Value) -> Value {
        if self == Self::Float { b.sub(1.0, x) } else { b.xor(x, LOW_BYTES) }
    }

    fn min(self, b: &mut Builder, x: Value, y: Value) -> Value {
        if self == Self::Float { b.min(x, y) } else { b.min16(x, y) }
    }

    fn factor(self, b: &mut Builder, factor: BlendFactor, terms: Terms, for_alpha: bool) -> Value {
        use BlendFactor::*;
        let Terms { source, destination, constant } = terms;
        let plain = match factor {
            Zero => b.constant(0),
            SourceAlphaSaturate if !for_alpha => {
                let room = self.complement(b, destination.alpha);
                self.min(b, source.alpha, room)
            }
            One | SourceAlphaSaturate => self.one(b),
            SourceColor | OneMinusSourceColor => source.color,
            DestinationColor | OneMinusDestinationColor => destination.color,
            ConstantColor | OneMinusConstantColor => constant.color,
            SourceAlpha | OneMinusSourceAlpha => source.alpha,
            DestinationAlpha | OneMinusDestinationAlpha => destination.alpha,
            ConstantAlpha | OneMinusConstantAlpha => constant.alpha,
        };
        match factor {
            OneMinusSourceColor
            | OneMinusDestinationColor
            | OneMinusConstantColor
            | OneMinusSourceAlpha
            | OneMinusDestinationAlpha
            | OneMinusConstantAlpha => self.complement(b, plain),
            _ => plain,
        }
    }

    fn blend(self, b: &mut Builder, function: BlendFunction, terms: Terms, for_alpha: bool) -> Value {
        let (source, destination) = (terms.source.color, terms.destination.color);
        let [from_source, from_destination] =
            [(source, function.source), (destination, function.destination)].map(|(color, factor)| {
                let factor = self.factor(b, factor, terms, for_alpha);
                if self == Self::Float { b.mul(color, factor) } else { b.mul_low16(color, factor) }
            });
        let total = match (function.equation, self) {
            (BlendEquation::Min, _) => return self.min(b, source, destination),
            (BlendEquation::Max, Self::Float) => return b.max(source, destination),
            (BlendEquation::Max, Self::BytePairs) => {
                let excess = b.sub_saturate16(source, destination);
                return b.add16(destination, excess);
            }
            (BlendEquation::Add, Self::Float) => return b.add(from_source, from_destination),
            (BlendEquation::Subtract, Self::Float) => return b.sub(from_source, from_destination),
            (BlendEquation::ReverseSubtract, Self::Float) => return b.sub(from_destination, from_source),
            (BlendEquation::Add, Self::BytePairs) => b.add_saturate16(from_source, from_destination),
            (BlendEquation::Subtract, Self::BytePairs) => b.sub_saturate16(from_source, from_destination),
            (BlendEquation::ReverseSubtract, Self::BytePairs) => b.sub_saturate16(from_destination, from_source),
        };
        // (x + 128) * 257 >> 16 is x / 255, rounded.
        let biased = b.add_saturate16(total, 0x0080_0080);
        let quotient = b.mul_high16(biased, 0x0101_0101);
        b.min16(quotient, LOW_BYTES)
    }
}

fn logic(b: &mut Builder, op: LogicOp, source: Value, destination: Value) -> Value {
    use LogicOp::*;
    let plain = match op {
        Clear | Set => b.constant(0),
        And | Nand => b.and(source, destination),
        AndReverse | OrInverted => b.not_and(destination, source),
        AndInverted | OrReverse => b.not_and(source, destination),
        Copy | CopyInverted => source,
        Noop | Invert => destination,
        Xor | Equivalent => b.xor(source, destination),
        Or | Nor => b.or(source, destination),
    };
    if matches!(op, Set | Nand | OrInverted | OrReverse | CopyInverted | Invert | Equivalent | Nor) {
        b.not(plain)
    } else {
        plain
    }
}

impl BlendKey {
    pub fn new(state: &RenderState) -> Self {
        let (color, color_index) = (&state.color, state.target.color_index);
        let functions = [color.blend_rgb, color.blend_alpha];
        let combination = if if color_index { color.index_logic_op } else { color.color_logic_op } {
            Combination::Logic(color.logic_op)
        } else if color.blend && !color_index && functions != [BlendFunction::REPLACE; 2] {
            Combination::Blend(functions)
        } else {
            Combination::Replace
        };
        Self { combination, write_mask: if color_index { [true; 4] } else { color.write_mask }, color_index }
    }

    pub fn writes(&self) -> bool {
        self.write_mask.contains(&true)
    }

    /// The new value of each of the buffer's planes.
    pub fn emit(&self, b: &mut StageBuilder, buffer: &ColorBuffer, color: [Value; 4], old: &[Value]) -> Vec<Value> {
        match *old {
            [red, green, blue, alpha] => self.emit_floats(b, buffer, color, [red, green, blue, alpha]).to_vec(),
            _ if self.color_index => vec![self.emit_index(b, color[0], old[0])],
            _ => vec![self.emit_packed(b, buffer.channels, color, old[0])],
        }
    }

    fn emit_index(&self, b: &mut StageBuilder, index: Value, old: Value) -> Value {
        let mut index = b.round_to_int(index);
        if let Combination::Logic(op) = self.combination {
            index = logic(b, op, index, old);
        }
        let write_mask = b.param(Param::IndexWriteMask)[0];
        let write_mask = b.and(write_mask, 0xff);
        merge_bits(b, write_mask, index, old)
    }

    fn emit_packed(&self, b: &mut StageBuilder, channels: Channels, color: [Value; 4], old: Value) -> Value {
        let new = match self.combination {
            Combination::Replace => {
                let [zero, one] = [0.0, 1.0].map(|constant| b.constant(constant));
                pack::rgba8(b, channels.expand(color, zero, one))
            }
            Combination::Logic(op) => {
                let source = pack::rgba8(b, color);
                let combined = logic(b, op, source, old);
                keep_channels(b, channels, combined)
            }
            Combination::Blend(functions) => {
                let constant = b.param(Param::BlendColor);
                let blended = blend_packed(b, functions, color, constant, old);
                keep_channels(b, channels, blended)
            }
        };
        let written = channels.expand(self.write_mask, true, true);
        if written == [true; 4] {
            return new;
        }
        let mask = b.constant(u32::from_le_bytes(written.map(|written| if written { 0xff } else { 0 })));
        merge_bits(b, mask, new, old)
    }

    fn emit_floats(
        &self,
        b: &mut StageBuilder,
        buffer: &ColorBuffer,
        color: [Value; 4],
        old: [Value; 4],
    ) -> [Value; 4] {
        const ONE: f32 = u16::MAX as f32;
        let is_fixed = buffer.format != TexelFormat::Rgba32F;
        let constant = b.param(Param::BlendColor);
        let [color, constant] = [color, constant].map(|color| color.map(|c| if is_fixed { b.saturate(c) } else { c }));
        let new = std::array::from_fn(|i| {
            let combined = match self.combination {
                Combination::Blend(functions) => {
                    let [source, destination, constant] =
                        [color, old, constant].map(|color| Term { color: color[i], alpha: color[3] });
                    Arithmetic::Float.blend(b, functions[i / 3], Terms { source, destination, constant }, i == 3)
                }
                Combination::Logic(op) if is_fixed => {
                    let [source, destination] = [color[i], old[i]].map(|channel| pack::quantize(b, channel, ONE));
                    let combined = logic(b, op, source, destination);
                    let combined = b.and(combined, 0xffff);
                    pack::normalize(b, combined, ONE)
                }
                _ => color[i],
            };
            // Rounding at once keeps the picture the same however often the tile is stored.
            let stored = pack::quantize(b, combined, ONE);
            let new = if is_fixed { pack::normalize(b, stored, ONE) } else { combined };
            if self.write_mask[i] { new } else { old[i] }
        });
        buffer.channels.expand(new, b.constant(0.0), b.constant(1.0))
    }
}

fn blend_packed(
    b: &mut Builder,
    [rgb, alpha]: [BlendFunction; 2],
    color: [Value; 4],
    constant: [Value; 4],
    old: Value,
) -> Value {
    let pairs =
        [pack::byte_pairs(b, color), [b.and(old, LOW_BYTES), b.shift_right16(old, 8)], pack::byte_pairs(b, constant)];
    let alphas = [pack::quantize(b, color[3], 255.0), b.shift_right(old, 24), pack::quantize(b, constant[3], 255.0)];
    let alphas = alphas.map(|alpha| pack::in_both_halves(b, alpha));
    let [red_blue, green_alpha] = [0, 1].map(|pair| {
        let [source, destination, constant] = [0, 1, 2].map(|i| Term { color: pairs[i][pair], alpha: alphas[i] });
        Terms { source, destination, constant }
    });
    let [red_blue, green, alpha] = [(rgb, red_blue, false), (rgb, green_alpha, false), (alpha, green_alpha, true)]
        .map(|(function, terms, for_alpha)| Arithmetic::BytePairs.blend(b, function, terms, for_alpha));
    let high_half = b.constant(0xffff_0000_u32);
    let green_alpha = merge_bits(b, high_half, alpha, green);
    pack::join(b, red_blue, green_alpha, 8)
}

/// `Channels::expand`, on a packed colour.
fn keep_channels(b: &mut Builder, channels: Channels, word: Value) -> Value {
    // The byte that each byte is copied from, or a constant.
    const ZERO: u32 = 4;
    const ONE: u32 = 5;
    let sources = channels.expand([0, 1, 2, 3], ZERO, ONE);
    let bytes_where = |test: &dyn Fn(u32, u32) -> bool| {
        (0..4).filter(|&byte| test(byte, sources[byte as usize])).fold(0u32, |mask, byte| mask | 0xff << (8 * byte))
    };
    let (kept, ones) = (bytes_where(&|byte, source| byte == source), bytes_where(&|_, source| source == ONE));
    let (red, spread) = (b.and(word, 0xff), bytes_where(&|byte, source| byte > 0 && source == 0) & 0x0101_0101);
    let (kept, copies) = (if kept | ones == u32::MAX { word } else { b.and(word, kept) }, b.int_mul(red, spread));
    let filled = b.or(kept, ones);
    b.or(filled, copies)
}
