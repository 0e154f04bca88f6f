//! Numbers as commands take them: in any of eight types, alone or in a vector.

use bytemuck::Pod;

use super::prelude::*;

/// A type in which a command may take its numbers.
pub trait Component: Pod + Into<f64> {
    const IS_INTEGER: bool;

    fn to_f32(self) -> f32;

    /// The conversion for colours and normals (table 2.9 of the specification).
    fn normalized(self) -> f32;
}

macro_rules! components {
    ($($type:ty, $is_integer:literal, |$value:ident| $normalized:expr;)+) => {$(
        impl Component for $type {
            const IS_INTEGER: bool = $is_integer;

            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn normalized(self) -> f32 {
                let $value = self;
                $normalized
            }
        }
    )+};
}

/// A look-up is quicker than a division, and the same in every rounding mode.
static BYTE_FRACTIONS: [f32; 256] = {
    let (mut table, mut byte) = ([0.0; 256], 0);
    while byte < table.len() {
        table[byte] = byte as f32 / 255.0;
        byte += 1;
    }
    table
};

components! {
    u8, true, |value| BYTE_FRACTIONS[usize::from(value)];
    i8, true, |value| (2.0 * f32::from(value) + 1.0) / 255.0;
    u16, true, |value| f32::from(value) / 65535.0;
    i16, true, |value| (2.0 * f32::from(value) + 1.0) / 65535.0;
    u32, true, |value| (f64::from(value) / f64::from(u32::MAX)) as f32;
    i32, true, |value| ((2.0 * f64::from(value) + 1.0) / f64::from(u32::MAX)) as f32;
    f32, false, |value| value;
    f64, false, |value| value as f32;
}

/// The value given to a command like `glLight{i,f}{,v}`.
#[derive(Clone, Copy, Debug)]
pub struct Params {
    values: [f64; 4],
    is_integer: bool,
    is_vector: bool,
}

impl Params {
    /// How many values the parameter with this name has.
    pub fn count(name: GLenum) -> usize {
        match name {
            GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_EMISSION | GL_AMBIENT_AND_DIFFUSE | GL_POSITION => 4,
            GL_LIGHT_MODEL_AMBIENT | GL_FOG_COLOR | GL_TEXTURE_ENV_COLOR | GL_TEXTURE_BORDER_COLOR => 4,
            GL_OBJECT_PLANE | GL_EYE_PLANE | GL_COLOR_TABLE_SCALE | GL_COLOR_TABLE_BIAS => 4,
            GL_CONVOLUTION_BORDER_COLOR | GL_CONVOLUTION_FILTER_SCALE | GL_CONVOLUTION_FILTER_BIAS => 4,
            GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => 3,
            _ => 1,
        }
    }

    #[inline]
    pub fn scalar<T: Component>(value: T) -> Self {
        Self { values: [value.into(), 0.0, 0.0, 0.0], is_integer: T::IS_INTEGER, is_vector: false }
    }

    #[inline]
    pub fn vector<T: Component>(values: &[T]) -> Self {
        let values = std::array::from_fn(|index| values.get(index).map_or(0.0, |&value| value.into()));
        Self { values, is_integer: T::IS_INTEGER, is_vector: true }
    }

    pub fn float(self) -> f32 {
        self.values[0] as f32
    }

    /// Floats are rounded to the nearest integer.
    pub fn int(self) -> i32 {
        if self.is_integer { self.values[0] as i32 } else { self.values[0].round() as i32 }
    }

    pub fn enumerant(self) -> GLenum {
        self.int() as GLenum
    }

    pub fn boolean(self) -> bool {
        self.values[0] != 0.0
    }

    /// The first value as a fraction: integers are mapped as in a colour.
    pub fn fraction(self) -> f32 {
        self.normalized(self.values[0])
    }

    /// Fails for the scalar spellings, which cannot set a vector.
    pub fn floats<const N: usize>(self) -> Result<[f32; N]> {
        self.require_vector()?;
        Ok(std::array::from_fn(|index| self.values[index] as f32))
    }

    /// Like `floats`, but integers are mapped to [-1, 1]. Nothing is clamped.
    pub fn color(self) -> Result<[f32; 4]> {
        self.require_vector()?;
        Ok(self.values.map(|value| self.normalized(value)))
    }

    fn normalized(self, value: f64) -> f32 {
        if self.is_integer { (value as i32).normalized() } else { value as f32 }
    }

    fn require_vector(self) -> Result<()> {
        if self.is_vector {
            Ok(())
        } else {
            Err(invalid_enum!("pname has several values, so it needs the vector command"))
        }
    }
}
