//! Internal formats.

use super::BlockFormat;
use crate::image::{Channels, TexelFormat};
use crate::pixel::{Encoding, Precision};

/// How a colour format keeps each component.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    Unorm8,
    Unorm16,
    Half,
    Float,
    Compressed(BlockFormat),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Color { channels: Channels, element: Element, srgb: bool },
    Paletted { bits: u32 },
    Depth { bits: u32 },
    DepthStencil,
}

/// The resolution of each component that a format has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ComponentBits {
    pub red: u32,
    pub green: u32,
    pub blue: u32,
    pub alpha: u32,
    pub luminance: u32,
    pub intensity: u32,
    pub index: u32,
    pub depth: u32,
    pub stencil: u32,
}

impl ComponentBits {
    pub fn of_channels(channels: Channels, bits: u32) -> Self {
        let none = Self::default();
        match channels {
            Channels::Luminance => Self { luminance: bits, ..none },
            Channels::LuminanceAlpha => Self { luminance: bits, alpha: bits, ..none },
            Channels::Intensity => Self { intensity: bits, ..none },
            _ => {
                let [red, green, blue, alpha] = channels.affected().map(|present| u32::from(present) * bits);
                Self { red, green, blue, alpha, ..none }
            }
        }
    }
}

impl Storage {
    /// `None` for depth, and for indices, whose channels are their palette's.
    pub fn channels(self) -> Option<Channels> {
        if let Self::Color { channels, .. } = self { Some(channels) } else { None }
    }

    pub fn element(self) -> Option<Element> {
        if let Self::Color { element, .. } = self { Some(element) } else { None }
    }

    pub fn block_format(self) -> Option<BlockFormat> {
        if let Some(Element::Compressed(format)) = self.element() { Some(format) } else { None }
    }

    pub fn is_srgb(self) -> bool {
        matches!(self, Self::Color { srgb: true, .. })
    }

    pub fn is_float(self) -> bool {
        matches!(self.element(), Some(Element::Half | Element::Float))
    }

    pub fn is_paletted(self) -> bool {
        matches!(self, Self::Paletted { .. })
    }

    pub fn has_depth(self) -> bool {
        self.texel_format().has_depth()
    }

    /// The format of the image that draws sample.
    pub fn texel_format(self) -> TexelFormat {
        match self {
            Self::Color { element: Element::Unorm16, .. } => TexelFormat::Rgba16,
            Self::Color { element: Element::Half | Element::Float, .. } => TexelFormat::Rgba32F,
            Self::Color { element: Element::Compressed(format), .. } if format.is_signed() => TexelFormat::Rgba32F,
            Self::Color { .. } | Self::Paletted { .. } => TexelFormat::Rgba8,
            Self::Depth { .. } => TexelFormat::Depth32,
            Self::DepthStencil => TexelFormat::Depth24Stencil8,
        }
    }

    /// The final conversion of the pixels that are stored.
    pub fn encoding(self) -> Encoding {
        let precision = match self {
            Self::Color { element: Element::Half, .. } => Precision::Half,
            Self::Color { element: Element::Float, .. } => Precision::Float,
            Self::Color { element: Element::Compressed(format), .. } if format.is_signed() => Precision::Signed,
            Self::Depth { bits } => Precision::Depth(bits),
            _ => Precision::Unit,
        };
        Encoding { swizzle: self.channels().unwrap_or_default().stored(), precision, ..Encoding::CLAMPED }
    }

    pub fn bits(self) -> ComponentBits {
        let none = ComponentBits::default();
        match self {
            Self::Color { channels, element, .. } => match element {
                Element::Unorm8 => ComponentBits::of_channels(channels, 8),
                Element::Unorm16 | Element::Half => ComponentBits::of_channels(channels, 16),
                Element::Float => ComponentBits::of_channels(channels, 32),
                Element::Compressed(format) => {
                    let [red, green, blue, alpha] = format.approximate_bits();
                    ComponentBits { red, green, blue, alpha, ..none }
                }
            },
            Self::Paletted { bits } => ComponentBits { index: bits, ..none },
            Self::Depth { bits } => ComponentBits { depth: bits, ..none },
            Self::DepthStencil => ComponentBits { depth: 24, stencil: 8, ..none },
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct InternalFormat {
    /// What queries call it.
    pub name: u32,
    /// The same for all names of one format, and different for formats that only happen to be stored alike.
    pub identity: u32,
    pub storage: Storage,
}

impl PartialEq for InternalFormat {
    fn eq(&self, other: &Self) -> bool {
        self.identity == other.identity && self.storage == other.storage
    }
}
