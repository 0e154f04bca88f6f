//! The `format` and `type` arguments of the pixel commands.

use crate::gl::prelude::*;
use crate::pixel::{Format, Packing, Type};

/// The formats that a command takes, besides those of colours.
#[derive(Clone, Copy, PartialEq)]
pub enum Accepts {
    /// Tables and filters.
    Colors,
    /// Indices, depth and stencil.
    Framebuffer,
    /// Those, and intensity, which the reference pages have and the specification lacks.
    Texture,
}

fn parse_format(format: GLenum) -> Option<Format> {
    Some(match format {
        GL_RED => Format::Red,
        GL_GREEN => Format::Green,
        GL_BLUE => Format::Blue,
        GL_ALPHA => Format::Alpha,
        GL_LUMINANCE => Format::Luminance,
        GL_LUMINANCE_ALPHA => Format::LuminanceAlpha,
        GL_INTENSITY => Format::Intensity,
        GL_RG => Format::Rg,
        GL_RGB => Format::Rgb,
        GL_BGR => Format::Bgr,
        GL_RGBA => Format::Rgba,
        GL_BGRA => Format::Bgra,
        GL_ABGR_EXT => Format::Abgr,
        GL_COLOR_INDEX => Format::ColorIndex,
        GL_DEPTH_COMPONENT => Format::Depth,
        GL_STENCIL_INDEX => Format::Stencil,
        GL_DEPTH_STENCIL => Format::DepthStencil,
        _ => return None,
    })
}

fn parse_type(ty: GLenum) -> Option<Type> {
    let packed = |widths, reversed| Type::Packed(Packing { widths, reversed });
    Some(match ty {
        GL_BITMAP => Type::Bitmap,
        GL_UNSIGNED_BYTE => Type::U8,
        GL_BYTE => Type::I8,
        GL_UNSIGNED_SHORT => Type::U16,
        GL_SHORT => Type::I16,
        GL_UNSIGNED_INT => Type::U32,
        GL_INT => Type::I32,
        GL_HALF_FLOAT => Type::F16,
        GL_FLOAT => Type::F32,
        GL_UNSIGNED_BYTE_3_3_2 => packed([3, 3, 2, 0], false),
        GL_UNSIGNED_BYTE_2_3_3_REV => packed([3, 3, 2, 0], true),
        GL_UNSIGNED_SHORT_5_6_5 => packed([5, 6, 5, 0], false),
        GL_UNSIGNED_SHORT_5_6_5_REV => packed([5, 6, 5, 0], true),
        GL_UNSIGNED_SHORT_4_4_4_4 => packed([4; 4], false),
        GL_UNSIGNED_SHORT_4_4_4_4_REV => packed([4; 4], true),
        GL_UNSIGNED_SHORT_5_5_5_1 => packed([5, 5, 5, 1], false),
        GL_UNSIGNED_SHORT_1_5_5_5_REV => packed([5, 5, 5, 1], true),
        GL_UNSIGNED_INT_8_8_8_8 => packed([8; 4], false),
        GL_UNSIGNED_INT_8_8_8_8_REV => packed([8; 4], true),
        GL_UNSIGNED_INT_10_10_10_2 => packed([10, 10, 10, 2], false),
        GL_UNSIGNED_INT_2_10_10_10_REV => packed([10, 10, 10, 2], true),
        GL_UNSIGNED_INT_24_8 => Type::U24U8,
        _ => return None,
    })
}

/// A format and a type that go together.
#[derive(Clone, Copy, Debug)]
pub struct ClientFormat {
    pub format: Format,
    pub ty: Type,
}

impl ClientFormat {
    pub const BITMAP: Self = Self { format: Format::ColorIndex, ty: Type::Bitmap };

    /// Single values, such as a pixel map's entries or a compressed image's bytes.
    pub const fn values(ty: Type) -> Self {
        Self { format: Format::Red, ty }
    }

    pub fn parse(format_name: GLenum, type_name: GLenum, accepts: Accepts) -> Result<Self> {
        let is_accepted = |format: &Format| match format {
            Format::Intensity => accepts == Accepts::Texture && !crate::settings::settings().strict,
            _ => format.is_color() || accepts != Accepts::Colors,
        };
        let format =
            parse_format(format_name).filter(is_accepted).ok_or_else(|| Error::bad_enum("format", format_name))?;
        let ty = parse_type(type_name).ok_or_else(|| Error::bad_enum("type", type_name))?;
        let mismatch = |code, needed| {
            let (ty, format) = (EnumName(type_name), EnumName(format_name));
            Err(Error::new(code, format_args!("type {ty} needs format {needed}, not {format}")))
        };
        match ty {
            Type::Bitmap if !matches!(format, Format::ColorIndex | Format::Stencil) => {
                mismatch(GL_INVALID_ENUM, "GL_COLOR_INDEX or GL_STENCIL_INDEX")
            }
            Type::U24U8 if format != Format::DepthStencil => mismatch(GL_INVALID_OPERATION, "GL_DEPTH_STENCIL"),
            _ if format == Format::DepthStencil && ty != Type::U24U8 => Err(invalid_enum!(
                "format GL_DEPTH_STENCIL needs type GL_UNSIGNED_INT_24_8, not {}",
                EnumName(type_name)
            )),
            Type::Packed(packing) if packing.count() == 3 && format != Format::Rgb => {
                mismatch(GL_INVALID_OPERATION, "GL_RGB")
            }
            Type::Packed(packing) if packing.count() != format.count() => {
                mismatch(GL_INVALID_OPERATION, "GL_RGBA, GL_BGRA or GL_ABGR_EXT")
            }
            _ => Ok(Self { format, ty }),
        }
    }
}
