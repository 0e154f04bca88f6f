//! Texture coordinate generation, environments, and textures as draws see them.

use glam::Vec4;

use super::fragment::Comparison;
use crate::image::{Channels, SharedImage, TexelFormat};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum TexGenMode {
    ObjectLinear,
    #[default]
    EyeLinear,
    SphereMap,
    NormalMap,
    ReflectionMap,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TexGen {
    pub enabled: bool,
    pub mode: TexGenMode,
    pub object_plane: Vec4,
    /// In eye coordinates.
    pub eye_plane: Vec4,
}

/// For s, t, r and q.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TexGenUnit(pub [TexGen; 4]);

impl Default for TexGenUnit {
    fn default() -> Self {
        Self([Vec4::X, Vec4::Y, Vec4::ZERO, Vec4::ZERO].map(|plane| TexGen {
            enabled: false,
            mode: TexGenMode::EyeLinear,
            object_plane: plane,
            eye_plane: plane,
        }))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum TexEnvMode {
    Replace,
    #[default]
    Modulate,
    Decal,
    Blend,
    Add,
    Combine,
    Combine4,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CombineFunction {
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,
    Dot3Rgb,
    Dot3Rgba,
    /// The EXT forms ignore the scale.
    Dot3RgbUnscaled,
    Dot3RgbaUnscaled,
    ModulateAdd,
    ModulateSignedAdd,
    ModulateSubtract,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CombineSource {
    Texture,
    TextureOfUnit(u8),
    Constant,
    PrimaryColor,
    Previous,
    Zero,
    One,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CombineOperand {
    Color,
    OneMinusColor,
    Alpha,
    OneMinusAlpha,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Combiner {
    pub function: CombineFunction,
    pub sources: [CombineSource; 4],
    pub operands: [CombineOperand; 4],
    /// 1, 2 or 4.
    pub scale: u8,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TexEnv {
    pub mode: TexEnvMode,
    pub rgb: Combiner,
    pub alpha: Combiner,
    pub color: Vec4,
    pub lod_bias: f32,
}

impl Default for TexEnv {
    fn default() -> Self {
        use CombineOperand::{Alpha, Color, OneMinusAlpha, OneMinusColor};
        use CombineSource::{Constant, Previous, Texture, Zero};
        let combiner = |operands| Combiner {
            function: CombineFunction::Modulate,
            sources: [Texture, Previous, Constant, Zero],
            operands,
            scale: 1,
        };
        Self {
            mode: TexEnvMode::Modulate,
            rgb: combiner([Color, Color, Alpha, OneMinusColor]),
            alpha: combiner([Alpha, Alpha, Alpha, OneMinusAlpha]),
            color: Vec4::ZERO,
            lod_bias: 0.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextureKind {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wrap {
    Repeat,
    MirroredRepeat,
    Clamp,
    ClampToEdge,
    ClampToBorder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Filter {
    Nearest,
    Linear,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampler {
    /// For s, t and r.
    pub wrap: [Wrap; 3],
    pub magnify: Filter,
    pub minify: Filter,
    /// The filter between levels, if mipmaps are used.
    pub mipmap: Option<Filter>,
    /// As the program gave it: the renderer reduces it to the texture's channels.
    pub border_color: Vec4,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub max_anisotropy: f32,
    /// It only applies to depth textures.
    pub compare: Option<Comparison>,
}

/// A complete texture, frozen for draws to hold.
#[derive(Debug)]
pub struct SampledTexture {
    pub kind: TextureKind,
    pub sampler: Sampler,
    /// For a depth texture, its depth texture mode.
    pub channels: Channels,
    /// The `Rgba8` images hold sRGB colours.
    pub srgb: bool,
    /// The images include a border of one texel along each of the kind's axes.
    pub border: bool,
    /// The levels from the base to the last that is used, in one format; for a cube, face after face.
    pub images: Vec<SharedImage>,
}

impl TextureKind {
    /// Of one image.
    pub const fn axes(self) -> usize {
        match self {
            Self::D1 => 1,
            Self::D2 | Self::Cube | Self::Rectangle => 2,
            Self::D3 => 3,
        }
    }
}

impl SampledTexture {
    pub fn format(&self) -> TexelFormat {
        self.images[0].layout().format
    }

    pub fn level_count(&self) -> usize {
        if self.kind == TextureKind::Cube { self.images.len() / 6 } else { self.images.len() }
    }

    pub fn bordered_axes(&self) -> usize {
        if self.border { self.kind.axes() } else { 0 }
    }
}
