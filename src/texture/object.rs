//! A texture: its levels and parameters, and the complete set of images that draws sample.

use std::ops::RangeInclusive;
use std::sync::Arc;

use glam::Vec4;

use super::{Description, Level, Palette};
use crate::image::{Channels, OutOfMemory};
use crate::pixel::Precision;
use crate::render::limits::MAX_SIZE;
use crate::render::{Comparison, Filter, Renderer, SampledTexture, Sampler, TextureKind, Wrap};

pub const MAX_3D_SIZE: u32 = 2048;

impl TextureKind {
    /// From the lowest priority in a texture unit to the highest.
    pub const ALL: [Self; 5] = [Self::D1, Self::D2, Self::Rectangle, Self::D3, Self::Cube];

    /// How many axes each image has.
    pub fn dimensions(self) -> usize {
        match self {
            Self::D1 => 1,
            Self::D2 | Self::Cube | Self::Rectangle => 2,
            Self::D3 => 3,
        }
    }

    pub fn faces(self) -> usize {
        if self == Self::Cube { 6 } else { 1 }
    }

    /// Of level 0, without its border.
    pub fn max_size(self) -> usize {
        (if self == Self::D3 { MAX_3D_SIZE } else { MAX_SIZE }) as usize
    }

    pub fn max_levels(self) -> usize {
        if self == Self::Rectangle { 1 } else { self.max_size().ilog2() as usize + 1 }
    }
}

impl Description {
    /// The border's width along each axis.
    pub fn borders(&self, kind: TextureKind) -> [usize; 3] {
        std::array::from_fn(|axis| usize::from(self.border && axis < kind.dimensions()))
    }

    /// The size without the border.
    pub fn interior(&self, kind: TextureKind) -> [usize; 3] {
        let (size, borders) = (self.size.to_array(), self.borders(kind));
        std::array::from_fn(|axis| size[axis].saturating_sub(2 * borders[axis]))
    }

    /// The next level of a mipmap.
    pub fn halved(&self, kind: TextureKind) -> Self {
        let (interior, borders) = (self.interior(kind), self.borders(kind));
        Self { size: std::array::from_fn(|axis| (interior[axis] / 2).max(1) + 2 * borders[axis]).into(), ..*self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    /// Its `compare` is not used.
    pub sampler: Sampler,
    pub compares: bool,
    pub comparison: Comparison,
    pub depth_mode: Channels,
    pub base_level: u32,
    pub max_level: u32,
    pub generate_mipmap: bool,
    pub priority: f32,
}

impl Parameters {
    fn new(kind: TextureKind) -> Self {
        let is_rectangle = kind == TextureKind::Rectangle;
        Self {
            sampler: Sampler {
                wrap: [if is_rectangle { Wrap::ClampToEdge } else { Wrap::Repeat }; 3],
                magnify: Filter::Linear,
                minify: if is_rectangle { Filter::Linear } else { Filter::Nearest },
                mipmap: (!is_rectangle).then_some(Filter::Linear),
                border_color: Vec4::ZERO,
                min_lod: -1000.0,
                max_lod: 1000.0,
                lod_bias: 0.0,
                max_anisotropy: 1.0,
                compare: None,
            },
            compares: false,
            comparison: Comparison::LessEqual,
            depth_mode: Channels::Luminance,
            base_level: 0,
            max_level: 1000,
            generate_mipmap: false,
            priority: 1.0,
        }
    }
}

/// Names one of a texture's images.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub face: usize,
    pub level: usize,
}

/// What sampling depends on besides the texture.
#[derive(Clone, Copy)]
pub struct Environment<'a> {
    /// While it is enabled, and whether or not it is defined.
    pub shared_palette: Option<&'a Option<Palette>>,
    /// `Wrap::Clamp` is taken as `Wrap::ClampToEdge`.
    pub clamp_to_edge: bool,
}

pub struct Texture {
    pub kind: TextureKind,
    pub parameters: Parameters,
    /// `None` until a program defines it.
    pub palette: Option<Palette>,
    /// Face after face for each level, as far as the last that was defined.
    levels: Vec<Option<Level>>,
}

impl Texture {
    pub fn new(kind: TextureKind) -> Self {
        Self { kind, parameters: Parameters::new(kind), palette: None, levels: Vec::new() }
    }

    fn index(&self, slot: Slot) -> usize {
        slot.level.saturating_mul(self.kind.faces()).saturating_add(slot.face)
    }

    pub fn level(&self, slot: Slot) -> Option<&Level> {
        self.levels.get(self.index(slot))?.as_ref()
    }

    pub fn level_mut(&mut self, slot: Slot) -> Option<&mut Level> {
        let index = self.index(slot);
        self.levels.get_mut(index)?.as_mut()
    }

    pub fn levels_of(&self, face: usize) -> impl Iterator<Item = &Level> {
        self.levels.iter().skip(face).step_by(self.kind.faces()).flatten()
    }

    pub fn set_level(&mut self, slot: Slot, level: Level) {
        let index = self.index(slot);
        if self.levels.len() <= index {
            self.levels.resize_with(index + 1, || None);
        }
        self.levels[index] = Some(level);
    }

    /// One face's base level, unless it is missing or has no texels.
    pub fn base(&self, face: usize) -> Option<&Description> {
        let description = &self.level(Slot { face, level: self.parameters.base_level as usize })?.description;
        (!description.interior(self.kind).contains(&0)).then_some(description)
    }

    /// The base level, if it has texels and is the same on every face.
    pub fn common_base(&self) -> Option<&Description> {
        self.base(0).filter(|&base| (1..self.kind.faces()).all(|face| self.base(face) == Some(base)))
    }

    /// The levels of a mipmap that starts with `base`.
    pub(super) fn mipmap_levels(&self, base: &Description) -> RangeInclusive<usize> {
        let first = self.parameters.base_level as usize;
        let halvings = base.interior(self.kind).into_iter().max().unwrap_or(1).ilog2() as usize;
        first..=(first + halvings).min(self.parameters.max_level as usize)
    }

    /// The images that the filters need, if they are all there and consistent.
    fn complete_levels(&self) -> Option<RangeInclusive<usize>> {
        let base = self.common_base()?;
        let first = self.parameters.base_level as usize;
        let levels = if self.parameters.sampler.mipmap.is_some() { self.mipmap_levels(base) } else { first..=first };
        let expected = std::iter::successors(Some(*base), |level| Some(level.halved(self.kind)));
        let complete = levels.clone().zip(expected).all(|(level, expected)| {
            (0..self.kind.faces())
                .all(|face| self.level(Slot { face, level }).is_some_and(|level| level.description == expected))
        });
        (complete && !levels.is_empty()).then_some(levels)
    }

    /// The palette that its indices are looked up in.
    pub fn palette_in_use(&self, environment: Environment) -> Palette {
        environment.shared_palette.unwrap_or(&self.palette).clone().unwrap_or_default()
    }

    /// Only a texture of floats keeps values outside [0, 1].
    pub fn border_color(&self) -> Vec4 {
        let color = self.parameters.sampler.border_color;
        match self.base(0).map(|base| base.format.storage.encoding().precision) {
            Some(Precision::Half | Precision::Float) => color,
            Some(Precision::Signed) => color.clamp(Vec4::NEG_ONE, Vec4::ONE),
            _ => color.clamp(Vec4::ZERO, Vec4::ONE),
        }
    }

    pub fn is_paletted(&self) -> bool {
        self.base(0).is_some_and(|base| base.format.storage.is_paletted())
    }

    /// `None` if the texture is incomplete.
    pub fn freeze(
        &mut self,
        environment: Environment,
        renderer: &mut Renderer,
    ) -> Result<Option<Arc<SampledTexture>>, OutOfMemory> {
        let (Some(levels), Some(&base)) = (self.complete_levels(), self.base(0)) else { return Ok(None) };
        let storage = base.format.storage;
        let palette = storage.is_paletted().then(|| self.palette_in_use(environment));
        let mut images = Vec::new();
        for slot in (0..self.kind.faces()).flat_map(|face| levels.clone().map(move |level| Slot { face, level })) {
            let Some(level) = self.level_mut(slot) else { return Ok(None) };
            if let Some(palette) = &palette {
                level.apply_palette(palette, renderer)?;
            }
            images.push(level.image.clone());
        }

        let Parameters { mut sampler, compares, comparison, depth_mode, .. } = self.parameters;
        (sampler.compare, sampler.border_color) = (compares.then_some(comparison), self.border_color());
        if environment.clamp_to_edge && !base.border {
            sampler.wrap = sampler.wrap.map(|wrap| if wrap == Wrap::Clamp { Wrap::ClampToEdge } else { wrap });
        }
        let color_storage = palette.map_or(storage, |palette| palette.format.storage);
        let channels = if storage.has_depth() { depth_mode } else { color_storage.channels().unwrap_or_default() };
        let (kind, srgb, border) = (self.kind, color_storage.is_srgb(), base.border);
        Ok(Some(Arc::new(SampledTexture { kind, sampler, channels, srgb, border, images })))
    }
}
