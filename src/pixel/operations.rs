//! What a conversion does to each pixel between unpacking and packing it.

use std::sync::Arc;

use super::{Rgba, Swizzle};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScaleBias {
    pub scale: Rgba,
    pub bias: Rgba,
}

impl ScaleBias {
    pub const IDENTITY: Self = Self::uniform(1.0, 0.0);

    pub const fn uniform(scale: f32, bias: f32) -> Self {
        Self { scale: [scale; 4], bias: [bias; 4] }
    }

    /// `None` if it would change nothing.
    pub fn as_operation(self) -> Option<ColorOperation> {
        (self != Self::IDENTITY).then_some(ColorOperation::ScaleBias(self))
    }
}

impl Default for ScaleBias {
    fn default() -> Self {
        Self::IDENTITY
    }
}

/// A look-up table for each of red, green, blue and alpha. A component whose table is empty is left alone.
#[derive(Clone, Debug)]
pub struct ChannelTables {
    /// The four tables, end to end.
    pub(super) values: Arc<[f32]>,
    pub(super) starts: [u32; 4],
    pub(super) lengths: [u32; 4],
}

impl ChannelTables {
    pub fn new(tables: [&[f32]; 4]) -> Self {
        let lengths = tables.map(|table| table.len() as u32);
        let starts = std::array::from_fn(|channel| lengths[..channel].iter().sum());
        Self { values: tables.concat().into(), starts, lengths }
    }
}

#[derive(Clone, Debug)]
pub enum ColorOperation {
    ScaleBias(ScaleBias),
    LookUp(ChannelTables),
    /// The matrix's four columns.
    Matrix([Rgba; 4]),
}

/// Arithmetic on colour or stencil indices.
#[derive(Clone, Debug, Default)]
pub struct IndexOperations {
    /// To the left if positive.
    pub shift: i32,
    pub offset: i32,
    /// A power of two of entries.
    pub map: Option<Arc<[u32]>>,
}

/// The operations that treat each pixel on its own. The default changes nothing.
#[derive(Clone, Debug, Default)]
pub struct Operations {
    /// Applies first, to colours.
    pub swizzle: Swizzle,
    pub color: Vec<ColorOperation>,
    /// The same in all four components.
    pub depth: ScaleBias,
    pub index: IndexOperations,
    /// Turns colour indices into colours, to which `swizzle` and `color` then apply. A power of two of entries.
    pub palette: Option<Arc<[Rgba]>>,
}

impl Operations {
    pub fn swizzled(swizzle: Swizzle) -> Self {
        Self { swizzle, ..Self::default() }
    }

    pub fn scaled(swizzle: Swizzle, factors: ScaleBias) -> Self {
        Self { color: factors.as_operation().into_iter().collect(), ..Self::swizzled(swizzle) }
    }
}

/// Which values the target keeps, of those that its type could hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Precision {
    /// From 0 to 1.
    #[default]
    Unit,
    /// From -1 to 1.
    Signed,
    Half,
    Float,
    /// Depth rounded to this many bits.
    Depth(u32),
}

/// The final conversion into a target.
#[derive(Clone, Copy, Debug)]
pub struct Encoding {
    /// Applies last, to colours.
    pub swizzle: Swizzle,
    pub precision: Precision,
    /// A luminance target gets the sum of red, green and blue, not red alone.
    pub sum_luminance: bool,
}

impl Encoding {
    pub const CLAMPED: Self = Self { swizzle: Swizzle::IDENTITY, precision: Precision::Unit, sum_luminance: false };
    pub const UNCLAMPED: Self = Self { precision: Precision::Float, ..Self::CLAMPED };
}
