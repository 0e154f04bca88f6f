//! Which buffers a drawable has, and their bits.

use crate::image::{Channels, TexelFormat};
use crate::render::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorMode {
    /// The bits of red, green, blue and alpha that the surface shows. At least 8 are stored.
    Rgba {
        bits: [u8; 4],
    },
    Index,
}

impl ColorMode {
    pub const RGB8: Self = Self::Rgba { bits: [8, 8, 8, 0] };
    pub const RGBA8: Self = Self::Rgba { bits: [8; 4] };

    /// Zeros in colour-index mode.
    pub fn rgba_bits(self) -> [u8; 4] {
        match self {
            Self::Rgba { bits } => bits,
            Self::Index => [0; 4],
        }
    }

    pub fn total_bits(self) -> u8 {
        match self {
            Self::Rgba { bits } => bits.iter().sum(),
            Self::Index => limits::INDEX_BITS as u8,
        }
    }

    pub fn channels(self) -> Channels {
        if matches!(self, Self::Rgba { bits: [.., 0] }) { Channels::Rgb } else { Channels::Rgba }
    }

    pub(super) fn format(self) -> TexelFormat {
        match self.rgba_bits()[0] {
            ..=8 => TexelFormat::Rgba8,
            9..=16 => TexelFormat::Rgba16,
            _ => TexelFormat::Rgba32F,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    pub color: ColorMode,
    pub double_buffered: bool,
    pub depth: bool,
    pub stencil: bool,
    pub accumulation: bool,
    pub multisampled: bool,
}

impl Config {
    pub const ACCUMULATION_BITS: u32 = 16;

    /// Programs use buffers that they never asked for, and a buffer that is not used costs nothing.
    pub fn complete(color: ColorMode, double_buffered: bool, multisampled: bool) -> Self {
        Self {
            color,
            double_buffered,
            depth: true,
            stencil: true,
            accumulation: color != ColorMode::Index,
            multisampled,
        }
    }

    pub fn is_color_index(&self) -> bool {
        self.color == ColorMode::Index
    }

    pub fn depth_bits(&self) -> u32 {
        if self.depth { limits::DEPTH_BITS } else { 0 }
    }

    pub fn stencil_bits(&self) -> u32 {
        if self.stencil { limits::STENCIL_BITS } else { 0 }
    }

    /// Of each channel.
    pub fn accumulation_bits(&self) -> u32 {
        if self.accumulation { Self::ACCUMULATION_BITS } else { 0 }
    }

    /// Zero without multisampling.
    pub fn samples(&self) -> u32 {
        if self.multisampled { limits::SAMPLES as u32 } else { 0 }
    }
}
