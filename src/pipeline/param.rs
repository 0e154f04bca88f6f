//! The uniform words of a kernel, and where their values come from.

use std::ops::Range;

use bytemuck::cast;
use glam::Vec4;

use super::sampler::SamplerParam;
use super::state_value::StateValues;
use crate::kernel::{Builder, Code, Inst, Kernel, Value};
use crate::render::limits::{IMAGE_UNITS, STENCIL_BITS};
use crate::render::{Attribute, Changes, Face, RenderState};
use crate::shader::{Program, Slot, StateVar};

/// Four uniform words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Param {
    Slot(Slot),
    /// An attribute that has no array.
    Current(Attribute),
    /// The fields of the draw's `Projection`.
    ViewportScale,
    ViewportOffset,
    ClipBounds,
    /// The alpha reference and the sample coverage value.
    Coverage,
    BlendColor,
    /// Integers: the reference, the value mask and the write mask.
    Stencil(Face),
    /// An integer.
    IndexWriteMask,
    /// Four rows of the polygon stipple, from row `4 * n` on.
    StippleRows(u8),
    Sampler(u8, SamplerParam),
}

impl Param {
    /// The groups of state that its value can depend on.
    fn sources(self) -> Changes {
        use Changes as C;
        match self {
            Self::Slot(Slot::State(var)) => super::state_value::sources(var),
            Self::Slot(Slot::Constant(_)) => C::empty(),
            Self::Slot(Slot::Uniforms(_)) => C::UNIFORMS,
            Self::Current(_) => C::CURRENT | C::MATERIALS,
            Self::ViewportScale | Self::ViewportOffset | Self::ClipBounds => C::VIEWPORT,
            Self::Coverage | Self::BlendColor | Self::IndexWriteMask => C::COLOR | C::MULTISAMPLE,
            Self::Stencil(_) => C::STENCIL,
            Self::StippleRows(_) => C::POLYGON_STIPPLE,
            Self::Sampler(..) => C::TEXTURES | C::TEX_ENV,
        }
    }
}

/// How clip coordinates become window coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Projection {
    /// x and y are in subpixels.
    pub scale: Vec4,
    pub offset: Vec4,
    /// The least and greatest x, then y, that need no clipping, in normalised device coordinates.
    pub bounds: Vec4,
}

/// All that a draw's uniform words are made from.
pub struct ParamSources<'a> {
    pub state: &'a RenderState,
    pub projection: &'a Projection,
    /// Where each unit's images start in the batch's table.
    pub first_images: &'a [u32; IMAGE_UNITS],
}

/// A builder that gives out uniform words after those of the stage's program.
pub(super) struct StageBuilder {
    pub builder: Builder,
    own_words: u32,
    params: Vec<Param>,
}

impl StageBuilder {
    pub fn new(program: &Program) -> Self {
        let params = program.slots.iter().map(|&slot| Param::Slot(slot)).collect();
        Self { builder: Builder::default(), own_words: program.uniform_words, params }
    }

    pub fn param(&mut self, param: Param) -> [Value; 4] {
        let word = self.own_words + 4 * crate::shader::intern(&mut self.params, param);
        [0, 1, 2, 3].map(|component| self.builder.uniform(word + component))
    }

    pub fn state(&mut self, var: StateVar) -> [Value; 4] {
        self.param(Param::Slot(Slot::State(var)))
    }

    /// Lays params out one after another, and gives their first word.
    pub fn table(&mut self, params: impl IntoIterator<Item = Param>) -> u32 {
        let first = self.own_words + 4 * self.params.len() as u32;
        self.params.extend(params);
        first
    }

    /// `adjust` sees the code once nothing dead is left in it.
    pub fn finish(self, adjust: impl FnOnce(&mut Code)) -> StageKernel {
        let mut code = self.builder.finish(&[]);
        adjust(&mut code);
        let supplied = self.own_words + 4 * self.params.len() as u32;
        let mut is_read = vec![false; supplied as usize];
        for inst in code.insts() {
            match *inst {
                Inst::Uniform(word) => is_read[word as usize] = true,
                Inst::UniformAt { first, count, .. } => is_read[first as usize..][..count as usize].fill(true),
                _ => {}
            }
        }
        let (own, of_params) = is_read.split_at(self.own_words as usize);
        let words = (own.len()..).step_by(4);
        let params = words.zip(self.params).zip(of_params.chunks(4)).filter(|(_, read)| read.contains(&true));
        let params: Vec<(usize, Param)> = params.map(|(param, _)| param).collect();
        let own_words = own.iter().rposition(|&read| read).map_or(0, |last| last + 1);
        let own_sources = if own_words > 0 { Changes::UNIFORMS } else { Changes::empty() };
        StageKernel {
            kernel: Kernel::new(&code, supplied),
            sources: params.iter().fold(own_sources, |sources, (_, param)| sources | param.sources()),
            own_words,
            supplied: supplied as usize,
            params,
        }
    }
}

impl std::ops::Deref for StageBuilder {
    type Target = Builder;

    fn deref(&self) -> &Builder {
        &self.builder
    }
}

impl std::ops::DerefMut for StageBuilder {
    fn deref_mut(&mut self) -> &mut Builder {
        &mut self.builder
    }
}

/// A kernel, and the recipe for its uniform block.
#[derive(Debug)]
pub struct StageKernel {
    pub kernel: Kernel,
    /// The changes that call for a new uniform block.
    pub sources: Changes,
    /// How many of the program's own words it reads.
    own_words: usize,
    supplied: usize,
    /// Those that it reads, each with its first word.
    params: Vec<(usize, Param)>,
}

impl StageKernel {
    /// Appends a complete uniform block to `words`. `own` are the program's words.
    pub fn append_uniforms(&self, words: &mut Vec<u32>, own: &[u32], sources: &ParamSources) -> Range<usize> {
        let start = words.len();
        words.extend_from_slice(&own[..self.own_words.min(own.len())]);
        words.resize(start + self.supplied, 0);
        let mut state_values = StateValues::new(sources.state);
        for &(word, param) in &self.params {
            words[start + word..][..4].copy_from_slice(&sources.value(param, own, &mut state_values));
        }
        self.kernel.complete_uniforms(words, start);
        start..words.len()
    }
}

impl ParamSources<'_> {
    fn value(&self, param: Param, own: &[u32], state_values: &mut StateValues) -> [u32; 4] {
        const STENCIL_MAX: u32 = (1 << STENCIL_BITS) - 1;
        let state = self.state;
        let floats = match param {
            Param::Slot(Slot::State(var)) => state_values.get(var),
            Param::Slot(Slot::Constant(floats)) => floats.into(),
            Param::Slot(Slot::Uniforms(first)) => {
                return std::array::from_fn(|i| own.get(first as usize + i).copied().unwrap_or(0));
            }
            Param::Current(Attribute::Material(face, property)) => state.materials[face as usize][property],
            Param::Current(attribute) => state.current[attribute],
            Param::ViewportScale => self.projection.scale,
            Param::ViewportOffset => self.projection.offset,
            Param::ClipBounds => self.projection.bounds,
            Param::Coverage => Vec4::new(state.color.alpha_reference, state.multisample.coverage_value, 0.0, 0.0),
            Param::BlendColor => state.color.blend_color,
            Param::Stencil(face) => {
                let face = state.stencil.faces()[face as usize];
                let reference = face.reference.clamp(0, STENCIL_MAX as i32) as u32;
                return [reference, face.value_mask & STENCIL_MAX, face.write_mask & STENCIL_MAX, 0];
            }
            Param::IndexWriteMask => return [state.color.index_write_mask; 4],
            Param::StippleRows(group) => return state.polygon_stipple.0.as_chunks().0[usize::from(group)],
            Param::Sampler(unit, param) => {
                let unit = usize::from(unit);
                let Some(texture) = &state.textures.units[unit] else { return [0; 4] };
                return param.value(texture, state.tex_env[unit].lod_bias, self.first_images[unit]);
            }
        };
        cast(floats.to_array())
    }
}
