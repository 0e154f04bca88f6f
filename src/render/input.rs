//! Vertices, as the renderer is given them.

use std::sync::Arc;

use glam::Vec4;

use super::limits::{GENERIC_ATTRIBUTES, TEXTURE_UNITS};
use super::state::{Face, MaterialProperty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Attribute {
    Position,
    Normal,
    Color,
    SecondaryColor,
    FogCoord,
    ColorIndex,
    /// Set where x is not zero.
    EdgeFlag,
    TexCoord(u8),
    /// Generic attribute 0 is the position.
    Generic(u8),
    /// A material that changes between vertices. Without an array, the state's material is used.
    Material(Face, MaterialProperty),
}

impl Attribute {
    const FIRST_GENERIC: usize = 7 + TEXTURE_UNITS;
    const FIRST_MATERIAL: usize = Self::FIRST_GENERIC + GENERIC_ATTRIBUTES;
    pub const COUNT: usize = Self::FIRST_MATERIAL + 2 * MaterialProperty::ALL.len();

    /// Less than `COUNT`, which is less than 64.
    #[inline]
    pub const fn index(self) -> usize {
        match self {
            Self::Position | Self::Generic(0) => 0,
            Self::Normal => 1,
            Self::Color => 2,
            Self::SecondaryColor => 3,
            Self::FogCoord => 4,
            Self::ColorIndex => 5,
            Self::EdgeFlag => 6,
            Self::TexCoord(unit) => 7 + unit as usize,
            Self::Generic(index) => Self::FIRST_GENERIC + index as usize,
            Self::Material(face, property) => Self::FIRST_MATERIAL + 2 * property as usize + face as usize,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurrentValues(pub [Vec4; Attribute::COUNT]);

impl Default for CurrentValues {
    fn default() -> Self {
        let mut values = Self([Vec4::W; Attribute::COUNT]);
        values[Attribute::Normal].z = 1.0;
        values[Attribute::Color] = Vec4::ONE;
        values[Attribute::ColorIndex].x = 1.0;
        values[Attribute::EdgeFlag].x = 1.0;
        values
    }
}

impl std::ops::Index<Attribute> for CurrentValues {
    type Output = Vec4;

    #[inline]
    fn index(&self, attribute: Attribute) -> &Vec4 {
        &self.0[attribute.index()]
    }
}

impl std::ops::IndexMut<Attribute> for CurrentValues {
    #[inline]
    fn index_mut(&mut self, attribute: Attribute) -> &mut Vec4 {
        &mut self.0[attribute.index()]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    F32,
    F64,
}

impl Scalar {
    pub const fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AttributeFormat {
    pub scalar: Scalar,
    /// From 1 to 4. The others are those of (0, 0, 0, 1), which saves work: give no more than you have.
    pub components: u8,
    /// Integers map to [0, 1] or, by (2c + 1) / (2^b - 1), to [-1, 1].
    pub normalized: bool,
}

impl AttributeFormat {
    pub const fn floats(components: u8) -> Self {
        Self { scalar: Scalar::F32, components, normalized: false }
    }

    pub const fn bytes(self) -> usize {
        self.scalar.bytes() * self.components as usize
    }
}

/// Bytes that queued draws may hold on to. Their owner copies before it writes, if they are still shared.
pub type SharedBytes = Arc<Vec<u8>>;

/// Bytes of any alignment, starting at element 0. Elements past their end read as zeros.
#[derive(Clone, Copy, Debug)]
pub enum Data<'a> {
    /// What the draw uses is copied before the call returns.
    Borrowed(&'a [u8]),
    /// Large draws hold it without copying.
    Shared { buffer: &'a SharedBytes, offset: usize },
}

impl<'a> Data<'a> {
    pub fn bytes(self) -> &'a [u8] {
        match self {
            Self::Borrowed(bytes) => bytes,
            Self::Shared { buffer, offset } => buffer.get(offset..).unwrap_or_default(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct VertexArray<'a> {
    pub attribute: Attribute,
    pub format: AttributeFormat,
    /// In bytes; never zero for "packed".
    pub stride: usize,
    pub data: Data<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndexType {
    U8,
    U16,
    U32,
}

impl IndexType {
    pub const fn bytes(self) -> usize {
        match self {
            Self::U8 => 1,
            Self::U16 => 2,
            Self::U32 => 4,
        }
    }

    /// Appends the indices in `bytes`.
    #[inline(always)]
    pub(crate) fn append(self, bytes: &[u8], list: &mut Vec<u32>) {
        match self {
            Self::U8 => list.extend(bytes.iter().map(|&index| u32::from(index))),
            Self::U16 => list.extend(bytes.as_chunks().0.iter().map(|&index| u32::from(u16::from_ne_bytes(index)))),
            Self::U32 => list.extend(bytes.as_chunks().0.iter().map(|&index| u32::from_ne_bytes(index))),
        }
    }

    /// The least and the greatest of the indices in `bytes`.
    pub fn bounds(self, bytes: &[u8]) -> Option<std::ops::RangeInclusive<u32>> {
        #[inline(always)]
        fn scan<T: Copy + Ord + Into<u32>, const N: usize>(bytes: &[u8], read: fn([u8; N]) -> T) -> Option<[u32; 2]> {
            let indices = bytes.as_chunks::<N>().0;
            let first = read(*indices.first()?);
            let (low, high) = indices
                .iter()
                .map(|&index| read(index))
                .fold((first, first), |(low, high), i| (low.min(i), high.max(i)));
            Some([low.into(), high.into()])
        }
        let [low, high] = fearless_simd::dispatch!(crate::simd::level(), _ => match self {
            Self::U8 => scan(bytes, u8::from_ne_bytes),
            Self::U16 => scan(bytes, u16::from_ne_bytes),
            Self::U32 => scan(bytes, u32::from_ne_bytes),
        })?;
        Some(low..=high)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Indices<'a> {
    pub kind: IndexType,
    pub data: Data<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
}

/// What one Begin/End pair holds: a range of the indices, or without indices of the vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub primitive: Primitive,
    pub first: u32,
    /// Vertices that complete no primitive are ignored.
    pub count: u32,
}

impl Run {
    pub fn triangle_count(self) -> u32 {
        match self.primitive {
            Primitive::Points | Primitive::Lines | Primitive::LineLoop | Primitive::LineStrip => 0,
            Primitive::Triangles => self.count / 3,
            Primitive::Quads => self.count / 4 * 2,
            Primitive::QuadStrip => (self.count / 2 * 2).saturating_sub(2),
            Primitive::TriangleStrip | Primitive::TriangleFan | Primitive::Polygon => self.count.saturating_sub(2),
        }
    }
}

/// Runs over one set of arrays, drawn in order. Many runs in one call cost less than many calls.
#[derive(Clone, Copy, Debug)]
pub struct Geometry<'a> {
    /// At most one for each attribute.
    pub arrays: &'a [VertexArray<'a>],
    pub indices: Option<Indices<'a>>,
    pub runs: &'a [Run],
}

/// A vertex after the vertex stage and the viewport: a raster position, or a vertex for feedback.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WindowVertex {
    /// Window x, y and z, and clip w.
    pub position: Vec4,
    /// In colour-index mode, x is the index.
    pub color: Vec4,
    pub secondary_color: Vec4,
    /// The distance that fog uses.
    pub fog: f32,
    pub tex_coords: [Vec4; TEXTURE_UNITS],
}

impl Default for WindowVertex {
    fn default() -> Self {
        Self {
            position: Vec4::W,
            color: Vec4::ONE,
            secondary_color: Vec4::W,
            fog: 0.0,
            tex_coords: [Vec4::W; TEXTURE_UNITS],
        }
    }
}

/// A primitive that came through clipping and culling, in its polygon mode, with its final colours.
#[derive(Clone, Copy, Debug)]
pub enum Captured<'a> {
    Point(&'a WindowVertex),
    Line { ends: [&'a WindowVertex; 2], resets_stipple: bool },
    Triangle([&'a WindowVertex; 3]),
}
