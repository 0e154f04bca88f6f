//! The names of the internal formats.

use crate::gl::prelude::*;
use crate::image::Channels::{self, Alpha, Intensity, Luminance, LuminanceAlpha, Red, Rg, Rgb, Rgba};
use crate::texture::Element::{self, Compressed, Float, Half, Unorm8, Unorm16};
use crate::texture::{BlockFormat, InternalFormat, Storage};

/// Those that suit any image of their base format, which are all that `GL_COMPRESSED_TEXTURE_FORMATS` may list.
pub const GENERAL_COMPRESSED_FORMATS: [GLenum; 3] =
    [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];

const fn linear(channels: Channels, element: Element) -> Storage {
    Storage::Color { channels, element, srgb: false }
}

const fn srgb(channels: Channels, element: Element) -> Storage {
    Storage::Color { channels, element, srgb: true }
}

fn storage_of(name: GLenum) -> Option<Storage> {
    Some(match name {
        GL_ALPHA | GL_ALPHA4 | GL_ALPHA8 | GL_COMPRESSED_ALPHA => linear(Alpha, Unorm8),
        GL_ALPHA12 | GL_ALPHA16 => linear(Alpha, Unorm16),
        GL_ALPHA16F_ARB => linear(Alpha, Half),
        GL_ALPHA32F_ARB => linear(Alpha, Float),

        GL_LUMINANCE | GL_LUMINANCE4 | GL_LUMINANCE8 | GL_COMPRESSED_LUMINANCE => linear(Luminance, Unorm8),
        GL_LUMINANCE12 | GL_LUMINANCE16 => linear(Luminance, Unorm16),
        GL_LUMINANCE16F_ARB => linear(Luminance, Half),
        GL_LUMINANCE32F_ARB => linear(Luminance, Float),
        GL_SLUMINANCE | GL_SLUMINANCE8 | GL_COMPRESSED_SLUMINANCE => srgb(Luminance, Unorm8),

        GL_LUMINANCE_ALPHA | GL_COMPRESSED_LUMINANCE_ALPHA => linear(LuminanceAlpha, Unorm8),
        GL_LUMINANCE4_ALPHA4 | GL_LUMINANCE6_ALPHA2 | GL_LUMINANCE8_ALPHA8 => linear(LuminanceAlpha, Unorm8),
        GL_LUMINANCE12_ALPHA4 | GL_LUMINANCE12_ALPHA12 | GL_LUMINANCE16_ALPHA16 => linear(LuminanceAlpha, Unorm16),
        GL_LUMINANCE_ALPHA16F_ARB => linear(LuminanceAlpha, Half),
        GL_LUMINANCE_ALPHA32F_ARB => linear(LuminanceAlpha, Float),
        GL_SLUMINANCE_ALPHA | GL_SLUMINANCE8_ALPHA8 | GL_COMPRESSED_SLUMINANCE_ALPHA => srgb(LuminanceAlpha, Unorm8),

        GL_INTENSITY | GL_INTENSITY4 | GL_INTENSITY8 | GL_COMPRESSED_INTENSITY => linear(Intensity, Unorm8),
        GL_INTENSITY12 | GL_INTENSITY16 => linear(Intensity, Unorm16),
        GL_INTENSITY16F_ARB => linear(Intensity, Half),
        GL_INTENSITY32F_ARB => linear(Intensity, Float),

        GL_RED | GL_R8 | GL_COMPRESSED_RED => linear(Red, Unorm8),
        GL_R16 => linear(Red, Unorm16),
        GL_R16F => linear(Red, Half),
        GL_R32F => linear(Red, Float),
        GL_COMPRESSED_RED_RGTC1 => linear(Red, Compressed(BlockFormat::Rgtc1 { signed: false })),
        GL_COMPRESSED_SIGNED_RED_RGTC1 => linear(Red, Compressed(BlockFormat::Rgtc1 { signed: true })),

        GL_RG | GL_RG8 | GL_COMPRESSED_RG => linear(Rg, Unorm8),
        GL_RG16 => linear(Rg, Unorm16),
        GL_RG16F => linear(Rg, Half),
        GL_RG32F => linear(Rg, Float),
        GL_COMPRESSED_RG_RGTC2 => linear(Rg, Compressed(BlockFormat::Rgtc2 { signed: false })),
        GL_COMPRESSED_SIGNED_RG_RGTC2 => linear(Rg, Compressed(BlockFormat::Rgtc2 { signed: true })),

        GL_RGB | GL_R3_G3_B2 | GL_RGB4 | GL_RGB5 | GL_RGB8 | GL_COMPRESSED_RGB => linear(Rgb, Unorm8),
        GL_RGB10 | GL_RGB12 | GL_RGB16 => linear(Rgb, Unorm16),
        GL_RGB16F => linear(Rgb, Half),
        GL_RGB32F => linear(Rgb, Float),
        GL_SRGB | GL_SRGB8 | GL_COMPRESSED_SRGB => srgb(Rgb, Unorm8),
        GL_COMPRESSED_RGB_S3TC_DXT1_EXT => linear(Rgb, Compressed(BlockFormat::Dxt1)),
        GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => srgb(Rgb, Compressed(BlockFormat::Dxt1)),

        GL_RGBA | GL_RGBA2 | GL_RGBA4 | GL_RGB5_A1 | GL_RGBA8 | GL_COMPRESSED_RGBA => linear(Rgba, Unorm8),
        GL_RGB10_A2 | GL_RGBA12 | GL_RGBA16 => linear(Rgba, Unorm16),
        GL_RGBA16F => linear(Rgba, Half),
        GL_RGBA32F => linear(Rgba, Float),
        GL_SRGB_ALPHA | GL_SRGB8_ALPHA8 | GL_COMPRESSED_SRGB_ALPHA => srgb(Rgba, Unorm8),
        GL_COMPRESSED_RGBA_S3TC_DXT1_EXT => linear(Rgba, Compressed(BlockFormat::Dxt1Alpha)),
        GL_COMPRESSED_RGBA_S3TC_DXT3_EXT => linear(Rgba, Compressed(BlockFormat::Dxt3)),
        GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => linear(Rgba, Compressed(BlockFormat::Dxt5)),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => srgb(Rgba, Compressed(BlockFormat::Dxt1Alpha)),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT => srgb(Rgba, Compressed(BlockFormat::Dxt3)),
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => srgb(Rgba, Compressed(BlockFormat::Dxt5)),

        GL_COLOR_INDEX1_EXT => Storage::Paletted { bits: 1 },
        GL_COLOR_INDEX2_EXT => Storage::Paletted { bits: 2 },
        GL_COLOR_INDEX4_EXT => Storage::Paletted { bits: 4 },
        GL_COLOR_INDEX8_EXT => Storage::Paletted { bits: 8 },
        GL_COLOR_INDEX12_EXT => Storage::Paletted { bits: 12 },
        GL_COLOR_INDEX16_EXT => Storage::Paletted { bits: 16 },

        GL_DEPTH_COMPONENT16 => Storage::Depth { bits: 16 },
        GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT24 => Storage::Depth { bits: 24 },
        GL_DEPTH_COMPONENT32 => Storage::Depth { bits: 32 },
        GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => Storage::DepthStencil,
        _ => return None,
    })
}

/// The specific format that stands in for a generic compressed one, where there is one.
fn specific_compressed(generic: GLenum) -> Option<GLenum> {
    Some(match generic {
        GL_COMPRESSED_RED => GL_COMPRESSED_RED_RGTC1,
        GL_COMPRESSED_RG => GL_COMPRESSED_RG_RGTC2,
        GL_COMPRESSED_RGB => GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
        GL_COMPRESSED_RGBA => GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
        GL_COMPRESSED_SRGB => GL_COMPRESSED_SRGB_S3TC_DXT1_EXT,
        GL_COMPRESSED_SRGB_ALPHA => GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,
        _ => return None,
    })
}

enum_map!(Channels {
    GL_ALPHA => Alpha,
    GL_LUMINANCE => Luminance,
    GL_LUMINANCE_ALPHA => LuminanceAlpha,
    GL_INTENSITY => Intensity,
    GL_RED => Red,
    GL_RG => Rg,
    GL_RGB => Rgb,
    GL_RGBA => Rgba,
});

impl InternalFormat {
    /// A generic compressed format is given as it is stored where nothing can be compressed.
    pub fn from_gl(name: GLenum) -> Option<Self> {
        let identity = match name {
            1 => GL_LUMINANCE,
            2 => GL_LUMINANCE_ALPHA,
            3 => GL_RGB,
            4 => GL_RGBA,
            _ => name,
        };
        Some(Self { name, identity, storage: storage_of(identity)? })
    }

    pub fn is_generic_compressed(name: GLenum) -> bool {
        specific_compressed(name).is_some()
            || matches!(
                name,
                GL_COMPRESSED_ALPHA
                    ..=GL_COMPRESSED_INTENSITY | GL_COMPRESSED_SLUMINANCE | GL_COMPRESSED_SLUMINANCE_ALPHA
            )
    }

    /// The format that an image really gets: a compressed one becomes a specific one, or else its base format.
    pub(super) fn resolve(self, can_compress: bool) -> Self {
        let specific = specific_compressed(self.name).and_then(Self::from_gl).unwrap_or(self);
        match specific.storage {
            Storage::Color { element: Compressed(_), .. } if can_compress => specific,
            Storage::Color { channels, element, srgb }
                if matches!(element, Compressed(_)) || Self::is_generic_compressed(self.name) =>
            {
                let is_signed = matches!(element, Compressed(format) if format.is_signed());
                let storage = Storage::Color { channels, element: if is_signed { Half } else { Unorm8 }, srgb };
                Self { name: channels.to_gl(), identity: channels.to_gl(), storage }
            }
            _ => self,
        }
    }
}
