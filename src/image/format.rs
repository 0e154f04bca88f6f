//! What a texel holds.

/// How one texel is laid out in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TexelFormat {
    /// Bytes R, G, B, A. A colour-index buffer keeps the index in R.
    Rgba8,
    Rgba16,
    Rgba32F,
    /// A normalised `u32`. Drawing keeps its top 24 bits.
    Depth32,
    /// A `u32` with depth in the top 24 bits.
    Depth24Stencil8,
    Stencil8,
}

impl TexelFormat {
    pub const fn bytes(self) -> usize {
        match self {
            Self::Stencil8 => 1,
            Self::Rgba8 | Self::Depth32 | Self::Depth24Stencil8 => 4,
            Self::Rgba16 => 8,
            Self::Rgba32F => 16,
        }
    }

    pub const fn has_depth(self) -> bool {
        matches!(self, Self::Depth32 | Self::Depth24Stencil8)
    }

    pub const fn has_stencil(self) -> bool {
        matches!(self, Self::Depth24Stencil8 | Self::Stencil8)
    }
}

/// The channels that a colour image really has. Texels are stored expanded to RGBA.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Channels {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Red,
    Rg,
    Rgb,
    #[default]
    Rgba,
}

impl Channels {
    /// What is stored for a colour: only these channels are kept, then expanded again.
    pub fn expand<T: Copy>(self, [r, g, b, a]: [T; 4], zero: T, one: T) -> [T; 4] {
        match self {
            Self::Alpha => [zero, zero, zero, a],
            Self::Luminance => [r, r, r, one],
            Self::LuminanceAlpha => [r, r, r, a],
            Self::Intensity => [r, r, r, r],
            Self::Red => [r, zero, zero, one],
            Self::Rg => [r, g, zero, one],
            Self::Rgb => [r, g, b, one],
            Self::Rgba => [r, g, b, a],
        }
    }

    pub const fn has_alpha(self) -> bool {
        matches!(self, Self::Alpha | Self::LuminanceAlpha | Self::Intensity | Self::Rgba)
    }
}
