//! Wrap modes: from a coordinate to the texels on either side of it.

use super::filter::Level;
use super::{Field, SamplerParam, Sampling};
use crate::kernel::Value;
use crate::render::{TextureKind, Wrap};

/// A position along one axis, before the edges are dealt with.
#[derive(Clone, Copy)]
pub(super) struct Position {
    /// The texel before the position; with the nearest filter, the one that holds it.
    pub index: Value,
    /// Of the texel after: a float, or for packed texels an integer in 256ths.
    pub weight: Value,
}

/// One texel along one axis.
#[derive(Clone, Copy)]
pub(super) struct Tap {
    /// Inside the image, counting its border.
    pub index: Value,
    /// A mask of the lanes that take the border colour instead.
    pub outside: Value,
}

impl Sampling<'_> {
    pub(super) fn field(&mut self, level: &Level, field: Field) -> Value {
        field.read(self.b, level.binding)
    }

    /// The part of wrapping that is the same for every level. No result is NaN.
    pub(super) fn wrap_coordinates(&mut self, mut coordinates: [Value; 3]) -> [Value; 3] {
        let size = self.param(SamplerParam::Size);
        let b = &mut *self.b;
        for axis in 0..self.key.kind.axes() {
            let c = coordinates[axis];
            let end = if self.key.kind == TextureKind::Rectangle { size[axis] } else { b.constant(1.0) };
            coordinates[axis] = match self.key.wrap[axis] {
                Wrap::Repeat => {
                    let fraction = b.fract(c);
                    b.max(fraction, 0.0)
                }
                Wrap::MirroredRepeat => {
                    let half = b.mul(c, 0.5);
                    let fraction = b.fract(half);
                    let signed = b.mul_add(fraction, 2.0, -1.0);
                    let distance = b.abs(signed);
                    let mirrored = b.sub(1.0, distance);
                    b.max(mirrored, 0.0)
                }
                Wrap::Clamp | Wrap::ClampToEdge => b.clamp(c, 0.0, end),
                Wrap::ClampToBorder => {
                    let beyond = b.add(end, 1.0);
                    b.clamp(c, -1.0, beyond)
                }
            };
        }
        coordinates
    }

    /// Whether positions along the axis need no more care at the edges.
    pub(super) fn stays_inside(&self, axis: u8) -> bool {
        matches!(self.key.wrap[usize::from(axis)], Wrap::ClampToEdge | Wrap::MirroredRepeat)
    }

    pub(super) fn position(&mut self, level: &Level, axis: u8) -> Position {
        let filter = self.b.constant_bits(level.is_linear);
        let nearest = self.nearest_position(level, axis);
        let linear = self.linear_position(level, axis);
        match filter {
            Some(0) => nearest,
            Some(_) => linear,
            None => Position {
                index: self.b.select(level.is_linear, linear.index, nearest.index),
                weight: self.b.and(linear.weight, level.is_linear),
            },
        }
    }

    fn scale(&mut self, level: &Level, field: Field, of_rectangle: f32) -> Value {
        if self.key.kind == TextureKind::Rectangle { self.b.constant(of_rectangle) } else { self.field(level, field) }
    }

    fn nearest_position(&mut self, level: &Level, axis: u8) -> Position {
        let (size, last) = (self.scale(level, Field::Size(axis), 1.0), self.field(level, Field::Last(axis)));
        let b = &mut *self.b;
        let texels = b.mul(level.coordinates[usize::from(axis)], size);
        let index = if self.key.wrap[usize::from(axis)] == Wrap::ClampToBorder {
            let whole = b.floor(texels);
            b.truncate_to_int(whole)
        } else {
            let whole = b.truncate_to_int(texels);
            b.int_min(whole, last)
        };
        Position { index, weight: b.constant(0) }
    }

    fn linear_position(&mut self, level: &Level, axis: u8) -> Position {
        let (is_packed, stays_inside) = (self.is_packed(), self.stays_inside(axis));
        let texel = if is_packed { 256.0 } else { 1.0 };
        let scale = self.scale(level, if is_packed { Field::FixedSize(axis) } else { Field::Size(axis) }, texel);
        let last = self.field(level, Field::Last(axis));
        let b = &mut *self.b;
        let position = b.mul_add(level.coordinates[usize::from(axis)], scale, -0.5 * texel);
        if is_packed {
            let mut fixed = b.round_to_int(position);
            if stays_inside {
                let end = b.shift_left(last, 8);
                fixed = b.int_clamp(fixed, 0, end);
            }
            return Position { index: b.shift_right_signed(fixed, 8), weight: b.and(fixed, 255) };
        }
        let end = b.int_to_float(last);
        let position = if stays_inside { b.clamp(position, 0.0, end) } else { position };
        let whole = b.floor(position);
        Position { index: b.truncate_to_int(whole), weight: b.sub(position, whole) }
    }

    /// The texel at the position's index, or with `after` the next one.
    pub(super) fn tap(&mut self, level: &Level, axis: u8, position: Position, after: bool) -> Tap {
        let last = self.field(level, Field::Last(axis));
        let (b, border) = (&mut *self.b, i32::from(self.key.border));
        let index = b.int_add(position.index, i32::from(after));
        let mut outside = b.constant(false);
        let is_nearest = b.constant_bits(level.is_linear) == Some(0);
        let index = match self.key.wrap[usize::from(axis)] {
            wrap if is_nearest && wrap != Wrap::ClampToBorder => index,
            Wrap::Repeat if after => {
                let wraps = b.int_greater(index, last);
                b.not_and(wraps, index)
            }
            Wrap::Repeat => b.unsigned_min(index, last),
            Wrap::ClampToEdge | Wrap::MirroredRepeat => b.int_min(index, last),
            Wrap::Clamp | Wrap::ClampToBorder => {
                let end = b.int_add(last, border);
                let inside = b.int_clamp(index, -border, end);
                if border == 0 {
                    let unchanged = b.int_equal(inside, index);
                    outside = b.not(unchanged);
                }
                inside
            }
        };
        Tap { index: b.int_add(index, border), outside }
    }
}
