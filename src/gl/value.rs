//! The answer to a query, and its conversion to the type that the program asked for (section 6.1.2).

use bytemuck::Pod;
use glam::{Mat4, Vec3, Vec4};
use smallvec::SmallVec;

use super::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    kind: Kind,
    numbers: SmallVec<[f64; 16]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Also booleans, enums, names and masks. Unsigned values keep their bits in a signed result.
    Integer,
    Float,
    /// Colours, normals and depths: an integer result spans [-1, 1].
    Normalized,
}

impl Value {
    pub fn new(kind: Kind, numbers: impl IntoIterator<Item = f64>) -> Self {
        Self { kind, numbers: numbers.into_iter().collect() }
    }

    pub fn normalized<T: Into<f64>>(numbers: impl IntoIterator<Item = T>) -> Self {
        Self::new(Kind::Normalized, numbers.into_iter().map(Into::into))
    }

    pub fn color(color: Vec4) -> Self {
        Self::normalized(color.to_array())
    }

    pub fn write_to<T: QueryResult>(&self, destination: ClientPtrMut<T>) {
        for (index, &number) in self.numbers.iter().enumerate() {
            destination.write_at(index, T::convert(number, self.kind));
        }
    }
}

macro_rules! conversions {
    ($($type:ty => $kind:ident, $to_number:expr;)+) => {$(
        impl From<$type> for Value {
            fn from(value: $type) -> Self {
                Self::from(&[value][..])
            }
        }

        impl<const N: usize> From<[$type; N]> for Value {
            fn from(values: [$type; N]) -> Self {
                Self::from(&values[..])
            }
        }

        impl From<&[$type]> for Value {
            fn from(values: &[$type]) -> Self {
                Self::new(Kind::$kind, values.iter().copied().map($to_number))
            }
        }
    )+};
}

conversions! {
    bool => Integer, f64::from;
    u8 => Integer, f64::from;
    u16 => Integer, f64::from;
    i32 => Integer, f64::from;
    u32 => Integer, f64::from;
    // Sizes and counts that are too large for the result are clamped.
    usize => Float, |value| value as f64;
    u64 => Float, |value| value as f64;
    f32 => Float, f64::from;
    f64 => Float, f64::from;
}

impl From<Vec3> for Value {
    fn from(vector: Vec3) -> Self {
        vector.to_array().into()
    }
}

impl From<Vec4> for Value {
    fn from(vector: Vec4) -> Self {
        vector.to_array().into()
    }
}

impl From<Mat4> for Value {
    fn from(matrix: Mat4) -> Self {
        matrix.to_cols_array().into()
    }
}

impl<T: EnumMap> From<T> for Value {
    fn from(value: T) -> Self {
        value.to_gl().into()
    }
}

/// A type in which a query can answer.
pub trait QueryResult: Pod {
    fn convert(number: f64, kind: Kind) -> Self;
}

impl QueryResult for GLboolean {
    fn convert(number: f64, _: Kind) -> Self {
        (number != 0.0).into()
    }
}

impl QueryResult for i64 {
    fn convert(number: f64, kind: Kind) -> Self {
        match kind {
            Kind::Normalized => i32::convert(number, kind).into(),
            Kind::Integer | Kind::Float => number.round() as i64,
        }
    }
}

impl QueryResult for i32 {
    fn convert(number: f64, kind: Kind) -> Self {
        match kind {
            Kind::Integer => number as i64 as i32,
            Kind::Float => number.round() as i32,
            // The inverse of (2c + 1) / (2^32 - 1), rounded half up so that zero stays zero.
            Kind::Normalized => (number * f64::from(u32::MAX) / 2.0).floor() as i32,
        }
    }
}

impl QueryResult for u32 {
    fn convert(number: f64, kind: Kind) -> Self {
        match kind {
            Kind::Normalized => (number * f64::from(u32::MAX)).round() as u32,
            Kind::Integer | Kind::Float => number.round() as u32,
        }
    }
}

impl QueryResult for f32 {
    fn convert(number: f64, _: Kind) -> Self {
        number as f32
    }
}

impl QueryResult for f64 {
    fn convert(number: f64, _: Kind) -> Self {
        number
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn normalized_values_span_the_integers() {
        let converted = [-2.0, -1.0, 0.0, 1.0, 2.0].map(|number| i32::convert(number, Kind::Normalized));
        assert_eq!(converted, [i32::MIN, i32::MIN, 0, i32::MAX, i32::MAX]);
    }

    #[test]
    fn floats_round_and_masks_keep_their_bits() {
        assert_eq!(i32::convert(2.6, Kind::Float), 3);
        assert_eq!(i32::convert(1e20, Kind::Float), i32::MAX);
        assert_eq!(i32::convert(u32::MAX.into(), Kind::Integer), -1);
    }
}
