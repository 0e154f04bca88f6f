//! How one pixel is laid out in memory, be it a program's or one of our images.

use super::Swizzle;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Red,
    Green,
    Blue,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Rg,
    Rgb,
    Bgr,
    Rgba,
    Bgra,
    Abgr,
    ColorIndex,
    /// A colour index followed by three unused elements, as colour-index framebuffers keep it.
    PaddedIndex,
    Depth,
    Stencil,
    DepthStencil,
}

impl Format {
    pub fn is_color(self) -> bool {
        !(self.is_color_index() || self.has_depth() || self.has_stencil())
    }

    pub fn is_color_index(self) -> bool {
        matches!(self, Self::ColorIndex | Self::PaddedIndex)
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }

    pub fn is_luminance(self) -> bool {
        matches!(self, Self::Luminance | Self::LuminanceAlpha)
    }

    /// How many components a pixel has.
    pub fn count(self) -> usize {
        match self {
            Self::Rgba | Self::Bgra | Self::Abgr | Self::PaddedIndex => 4,
            Self::Rgb | Self::Bgr => 3,
            Self::Rg | Self::LuminanceAlpha | Self::DepthStencil => 2,
            _ => 1,
        }
    }

    /// From the components in memory order to RGBA.
    pub fn unpacking(self) -> Swizzle {
        Swizzle::parse(match self {
            Self::Green => b"0x01",
            Self::Blue => b"00x1",
            Self::Alpha => b"000x",
            Self::Luminance => b"xxx1",
            Self::LuminanceAlpha => b"xxxy",
            Self::Intensity => b"xxxx",
            Self::Rg => b"xy01",
            Self::Rgb => b"xyz1",
            Self::Bgr => b"zyx1",
            Self::Rgba => b"xyzw",
            Self::Bgra => b"zyxw",
            Self::Abgr => b"wzyx",
            _ => b"x001",
        })
    }

    /// From RGBA to the components in memory order, padded with zeros.
    pub fn packing(self) -> Swizzle {
        Swizzle::parse(match self {
            Self::Green => b"y000",
            Self::Blue => b"z000",
            Self::Alpha => b"w000",
            Self::LuminanceAlpha => b"xw00",
            Self::Rg => b"xy00",
            Self::Rgb => b"xyz0",
            Self::Bgr => b"zyx0",
            Self::Rgba => b"xyzw",
            Self::Bgra => b"zyxw",
            Self::Abgr => b"wzyx",
            _ => b"x000",
        })
    }
}

/// One component's place in a packed word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Field {
    pub shift: u32,
    pub bits: u32,
}

impl Field {
    pub fn max(self) -> u32 {
        (1 << self.bits) - 1
    }
}

/// A word that holds all of a pixel's components.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packing {
    /// In component order. The fourth is zero in a word of three.
    pub widths: [u8; 4],
    /// The first component is in the lowest bits, not the highest.
    pub reversed: bool,
}

impl Packing {
    pub fn count(self) -> usize {
        if self.widths[3] == 0 { 3 } else { 4 }
    }

    fn bits(self) -> u32 {
        self.widths.into_iter().map(u32::from).sum()
    }

    pub fn fields(self) -> [Field; 4] {
        let mut used = 0;
        self.widths.map(u32::from).map(|bits| {
            used += bits;
            Field { shift: if self.reversed { used - bits } else { self.bits() - used }, bits }
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    /// One bit a pixel.
    Bitmap,
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    F16,
    F32,
    Packed(Packing),
    /// Depth above stencil in one word. The format says which of the two are meant.
    U24U8,
}

impl Type {
    /// The bytes in the unit that alignment and byte swapping act on.
    pub fn size(self) -> usize {
        match self {
            Self::Bitmap | Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 | Self::F16 => 2,
            Self::U32 | Self::I32 | Self::F32 | Self::U24U8 => 4,
            Self::Packed(packing) => packing.bits() as usize / 8,
        }
    }

    pub fn is_unsigned(self) -> bool {
        matches!(self, Self::U8 | Self::U16 | Self::U32)
    }

    pub fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32)
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F16 | Self::F32)
    }

    /// The bit pattern that stands for 1.0, which for an integer type is its largest value.
    pub fn one(self) -> u32 {
        match self {
            Self::F16 => 0x3C00,
            Self::F32 => 1f32.to_bits(),
            _ => u32::MAX >> (32 - 8 * self.size() + usize::from(self.is_signed())),
        }
    }
}

/// Where the pixels of a [`Type::Bitmap`] row are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BitOrder {
    pub lsb_first: bool,
    /// The bits of the row's first byte that come before its first pixel.
    pub skipped: usize,
}

impl BitOrder {
    /// The byte that holds pixel `x`, and its bit there.
    pub fn locate(self, x: usize) -> (usize, u8) {
        let position = self.skipped + x;
        (position / 8, if self.lsb_first { 1 << (position % 8) } else { 0x80 >> (position % 8) })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub format: Format,
    pub ty: Type,
    pub swap_bytes: bool,
    pub bit_order: BitOrder,
}

impl Layout {
    pub const RGBA8: Self = Self::new(Format::Rgba, Type::U8);
    /// Depth in the top 24 bits of a word.
    pub const DEPTH24: Self = Self::new(Format::Depth, Type::U24U8);
    pub const RGBA32F: Self = Self::new(Format::Rgba, Type::F32);

    pub const fn new(format: Format, ty: Type) -> Self {
        Self { format, ty, swap_bytes: false, bit_order: BitOrder { lsb_first: false, skipped: 0 } }
    }

    /// How many units of the type a pixel takes.
    pub fn units(self) -> usize {
        if matches!(self.ty, Type::Packed(_) | Type::U24U8) { 1 } else { self.format.count() }
    }

    pub fn pixel_bits(self) -> usize {
        if self.ty == Type::Bitmap { 1 } else { 8 * self.ty.size() * self.units() }
    }

    /// The bytes that a run of pixels touches.
    pub fn bytes_in(self, pixels: usize) -> usize {
        match self.ty {
            Type::Bitmap => (self.bit_order.skipped + pixels).div_ceil(8),
            _ => pixels * (self.pixel_bits() / 8),
        }
    }

    /// Skips pixels at the start of a row, and returns the whole bytes that they took.
    pub fn skip(&mut self, pixels: usize) -> usize {
        if self.ty != Type::Bitmap {
            return self.bytes_in(pixels);
        }
        let bits = self.bit_order.skipped + pixels;
        self.bit_order.skipped = bits % 8;
        bits / 8
    }
}
