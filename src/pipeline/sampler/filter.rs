//! Fetches the texels around a position in one image, and mixes them.

use super::address::Position;
use super::{Field, SamplerParam, Sampling};
use crate::image::TexelFormat;
use crate::kernel::{Builder, Inst, Value};
use crate::pipeline::pack::{self, LOW_BYTES};

/// One image, and where it is sampled.
pub(super) struct Level {
    pub binding: Value,
    pub coordinates: [Value; 3],
    /// The depth to compare with.
    pub reference: Value,
    pub is_linear: Value,
}

#[derive(Clone, Copy)]
pub(super) enum Texel<T> {
    /// Red and blue, then green and alpha, in 16-bit halves where 1 is `PACKED_ONE`.
    Packed([T; 2]),
    Float([T; 4]),
}

const PACKED_ONE: f32 = 255.0 * 128.0;

impl<T: Copy> Texel<T> {
    pub fn map<U>(self, op: impl FnMut(T) -> U) -> Texel<U> {
        match self {
            Self::Packed(pairs) => Texel::Packed(pairs.map(op)),
            Self::Float(channels) => Texel::Float(channels.map(op)),
        }
    }

    /// Both are of one kind.
    pub fn zip<U: Copy, V>(self, other: Texel<U>, mut op: impl FnMut(T, U) -> V) -> Texel<V> {
        match (self, other) {
            (Self::Packed(a), Texel::Packed(b)) => Texel::Packed(std::array::from_fn(|i| op(a[i], b[i]))),
            (Self::Float(a), Texel::Float(b)) => Texel::Float(std::array::from_fn(|i| op(a[i], b[i]))),
            _ => unreachable!("a texture has one kind of texel"),
        }
    }

    /// A float as `mix` takes it. Packed weights are negative, since 16 bits hold -1 but not 1.
    pub fn weight(self, b: &mut Builder, fraction: Value) -> Value {
        let Self::Packed(_) = self else { return fraction };
        let scaled = b.mul(fraction, 256.0);
        let fixed = b.truncate_to_int(scaled);
        packed_weight(b, fixed)
    }

    pub fn full_weight(self, b: &mut Builder) -> Value {
        let one = b.constant(1.0);
        self.weight(b, one)
    }

    /// A mask of the weights that are not zero.
    pub fn has_weight(self, b: &mut Builder, weight: Value) -> Value {
        if let Self::Packed(_) = self { b.int_greater(0, weight) } else { b.int_greater(weight, 0) }
    }
}

fn packed_weight(b: &mut Builder, in_256ths: Value) -> Value {
    let both = pack::in_both_halves(b, in_256ths);
    b.mul_low16(both, 0xff80_ff80_u32)
}

impl Texel<Value> {
    /// Moves towards `other` by `weight`, in the lanes of `mask`.
    pub fn mix(self, b: &mut Builder, other: Self, weight: Value, mask: Value) -> Self {
        if let Self::Packed(_) = self {
            let weight = b.and(weight, mask);
            return self.zip(other, |from, to| {
                let gap = b.sub16(from, to);
                let step = b.mul_round16(gap, weight);
                b.add16(from, step)
            });
        }
        // Infinities must not leak in from a texel that has no weight.
        let has_weight = b.not_equal(weight, 0.0);
        let mask = b.and(mask, has_weight);
        self.zip(other, |from, to| {
            let mixed = b.lerp(from, to, weight);
            b.select(mask, mixed, from)
        })
    }

    pub fn to_floats(self, b: &mut Builder) -> [Value; 4] {
        match self {
            Self::Float(channels) => channels,
            Self::Packed([red_blue, green_alpha]) => {
                let channels = [
                    b.and(red_blue, 0xffff),
                    b.and(green_alpha, 0xffff),
                    b.shift_right(red_blue, 16),
                    b.shift_right(green_alpha, 16),
                ];
                channels.map(|channel| pack::normalize(b, channel, PACKED_ONE))
            }
        }
    }
}

/// A texel as it is stored.
#[derive(Clone, Copy)]
struct Fetched {
    words: [Value; 4],
    outside: Value,
}

/// To within 0.00002.
fn srgb_to_linear(b: &mut Builder, encoded: Value) -> Value {
    const CURVE: [f32; 7] =
        [0.000_882_212_4, 0.034_109_36, 0.502_575_46, 0.751_228_4, -0.497_126_52, 0.280_412_03, -0.072_080_9];
    let (is_dark, dark, bright) =
        (b.less_equal(encoded, 0.04045), b.mul(encoded, 1.0 / 12.92), b.polynomial(encoded, &CURVE));
    let bright = b.min(bright, 1.0);
    b.select(is_dark, dark, bright)
}

impl Sampling<'_> {
    pub(super) fn filter(&mut self, level: &Level) -> Texel<Value> {
        let positions: Vec<Position> = (0..self.key.kind.axes() as u8).map(|axis| self.position(level, axis)).collect();
        let is_nearest = self.b.constant_bits(level.is_linear) == Some(0);
        // Bit `n` of a corner's number says which side of axis `n` it is on.
        let corners = if is_nearest { 1 } else { 1 << positions.len() };
        let fetched = if self.key.format.bytes() == 4 && positions.len() <= 2 {
            self.fetch_square(level, &positions, corners)
        } else {
            (0..corners).map(|corner| self.fetch(level, &positions, corner)).collect()
        };
        let (mut texels, mut axes): (Vec<_>, _) = (Vec::new(), positions.iter());
        if !self.is_packed() {
            texels.extend(fetched.into_iter().map(|texel| Texel::Float(self.decode(level, texel))));
        } else if let [only] = fetched[..] {
            texels.push(self.unpack(only).map(|pair| self.b.shift_left16(pair, 7)));
        } else if let Some(across) = axes.next() {
            texels.extend(fetched.chunks(2).map(|pair| self.mix_bytes(pair[0], pair[1], across.weight)));
        }
        let all = self.b.constant(true);
        for position in axes.take(texels.len().ilog2() as usize) {
            let weight = if self.is_packed() { packed_weight(self.b, position.weight) } else { position.weight };
            texels = texels.chunks(2).map(|pair| pair[0].mix(self.b, pair[1], weight, all)).collect();
        }
        texels[0]
    }

    /// One texel of any format, by a gather for each word.
    fn fetch(&mut self, level: &Level, positions: &[Position], corner: u8) -> Fetched {
        let (mut offset, mut outside) = (self.b.constant(0), self.b.constant(false));
        let words = self.key.format.bytes() as i32 / 4;
        for (axis, &position) in (0..).zip(positions) {
            let tap = self.tap(level, axis, position, corner >> axis & 1 != 0);
            let stride = if axis == 0 { self.b.constant(words) } else { self.field(level, Field::Stride(axis)) };
            let step = self.b.int_mul(tap.index, stride);
            (offset, outside) = (self.b.int_add(offset, step), self.b.or(outside, tap.outside));
        }
        let words = [0, 1, 2, 3].map(|word| {
            let offset = self.b.int_add(offset, word % words);
            self.b.emit(Inst::Gather { binding: level.binding, offset })
        });
        Fetched { words, outside }
    }

    /// Away from the edges, the texels are neighbours in memory too, and come much more cheaply.
    fn fetch_square(&mut self, level: &Level, positions: &[Position], corners: u8) -> Vec<Fetched> {
        let mut at_edge = self.b.constant(false);
        let (mut position, mut outside) = (self.b.constant(0), at_edge);
        for (axis, &along) in (0..).zip(positions) {
            let mut index = self.b.int_add(along.index, i32::from(self.key.border));
            if corners == 1 {
                let tap = self.tap(level, axis, along, false);
                (index, outside) = (tap.index, self.b.or(outside, tap.outside));
            } else if !self.stays_inside(axis) {
                let last = self.field(level, Field::Last(axis));
                let limited = self.b.unsigned_min(along.index, last);
                let is_last_or_outside = self.b.int_equal(limited, last);
                at_edge = self.b.or(at_edge, is_last_or_outside);
            }
            let half = self.b.shift_left(index, 16 * axis);
            position = self.b.or(position, half);
        }
        let square = |b: &mut Builder| -> Vec<Fetched> {
            let square = b.emit(Inst::GatherSquare { binding: level.binding, position });
            (0..corners).map(|corner| Fetched { words: [b.emit(Inst::Corner(square, corner)); 4], outside }).collect()
        };
        if self.b.constant_bits(at_edge).is_some() {
            return square(self.b);
        }

        let cells: Vec<_> = (0..corners).map(|_| [self.b.unset_cell(), self.b.unset_cell()]).collect();
        let mut has_border_color = false;
        self.b.begin_if_any(at_edge);
        for (corner, &[word, outside]) in (0..).zip(&cells) {
            let mut texel = self.fetch(level, positions, corner);
            if self.is_packed() {
                texel = self.with_packed_border(texel);
            }
            has_border_color |= self.b.constant_bits(texel.outside).is_none();
            self.b.set(word, texel.words[0]);
            self.b.set(outside, texel.outside);
        }
        self.b.begin_else();
        for (texel, &[word, outside]) in square(self.b).into_iter().zip(&cells) {
            self.b.set(word, texel.words[0]);
            self.b.set(outside, texel.outside);
        }
        self.b.end_if();
        let b = &mut *self.b;
        let read = |[word, cell]: [_; 2]| Fetched {
            words: [b.get(word); 4],
            outside: if has_border_color { b.get(cell) } else { outside },
        };
        cells.into_iter().map(read).collect()
    }

    fn with_packed_border(&mut self, texel: Fetched) -> Fetched {
        let color = self.param(SamplerParam::BorderColor);
        let border = pack::rgba8(self.b, color);
        Fetched { words: [self.b.select(texel.outside, border, texel.words[0]); 4], outside: self.b.constant(false) }
    }

    /// Whole numbers up to 255.
    fn unpack(&mut self, texel: Fetched) -> Texel<Value> {
        let word = self.with_packed_border(texel).words[0];
        Texel::Packed([self.b.and(word, LOW_BYTES), self.b.shift_right16(word, 8)])
    }

    /// The first mix of 8-bit texels needs no rounding, but for the last bit.
    fn mix_bytes(&mut self, from: Fetched, to: Fetched, in_256ths: Value) -> Texel<Value> {
        let (from, to) = (self.unpack(from), self.unpack(to));
        let b = &mut *self.b;
        let weight = pack::in_both_halves(b, in_256ths);
        let rest = b.sub16(0x0100_0100, weight);
        from.zip(to, |from, to| {
            let (from, to) = (b.mul_low16(from, rest), b.mul_low16(to, weight));
            let sum = b.add16(from, to);
            b.shift_right16(sum, 1)
        })
    }

    fn decode(&mut self, level: &Level, Fetched { words, outside }: Fetched) -> [Value; 4] {
        let border = self.param(SamplerParam::BorderColor);
        let b = &mut *self.b;
        let mut color = pack::decode(b, self.key.format, words);
        if self.key.srgb && self.key.format == TexelFormat::Rgba8 {
            (0..3).for_each(|channel| color[channel] = srgb_to_linear(b, color[channel]));
        }
        let color: [Value; 4] = std::array::from_fn(|channel| b.select(outside, border[channel], color[channel]));
        let Some(comparison) = self.key.compare else { return color };
        let [reference, stored] = [level.reference, color[0]].map(|depth| pack::depth(b, depth));
        let passes = pack::compare_ints(b, comparison, reference, stored);
        [b.and(passes, 1.0); 4]
    }
}
