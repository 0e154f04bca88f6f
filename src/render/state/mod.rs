//! All state that decides what a draw does, grouped as `glPushAttrib` groups it. Defaults are GL's.

mod fragment;
mod lighting;
mod primitive;
mod target;
mod texture;
mod transform;

use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

pub use fragment::*;
use glam::Mat4;
pub use lighting::*;
pub use primitive::*;
pub use target::*;
pub use texture::*;
pub use transform::*;

use super::input::CurrentValues;
use super::limits::{IMAGE_UNITS, PROGRAM_MATRICES, TEXTURE_UNITS};
use crate::shader::Program;

/// A group of state that notices every mutable borrow, so that no setter can forget to mark it.
#[derive(Clone, Debug)]
pub struct Tracked<T> {
    value: T,
    changed: bool,
}

impl<T> Tracked<T> {
    pub fn is_changed(&self) -> bool {
        self.changed
    }
}

impl<T: Default> Default for Tracked<T> {
    fn default() -> Self {
        Self { value: T::default(), changed: true }
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Tracked<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.changed = true;
        &mut self.value
    }
}

/// A program that replaces one stage's fixed function.
#[derive(Clone, Debug)]
pub struct Stage {
    pub program: Arc<Program>,
    /// The image unit of each of the program's samplers.
    pub sampler_units: Vec<u8>,
}

#[derive(Clone, Debug, Default)]
pub struct Programs {
    pub vertex: Option<Stage>,
    pub fragment: Option<Stage>,
}

#[derive(Clone, Debug, Default)]
pub struct Textures {
    /// The complete texture that each unit supplies.
    pub units: [Option<Arc<SampledTexture>>; IMAGE_UNITS],
    /// Whether the fixed function applies it. Otherwise only programs sample it.
    pub is_enabled: [bool; IMAGE_UNITS],
}

/// Each stage's `Program::uniform_words` words. Missing words read as zero.
#[derive(Clone, Debug, Default)]
pub struct ProgramUniforms {
    pub vertex: Vec<u32>,
    pub fragment: Vec<u32>,
}

#[derive(Clone, Debug, Default)]
pub struct RenderState {
    /// The values of attributes that have no array.
    pub current: Tracked<CurrentValues>,
    /// The tops of the matrix stacks.
    pub modelview: Tracked<Mat4>,
    pub projection: Tracked<Mat4>,
    pub texture_matrices: Tracked<[Mat4; TEXTURE_UNITS]>,
    pub program_matrices: Tracked<[Mat4; PROGRAM_MATRICES]>,
    pub transform: Tracked<TransformState>,
    pub viewport: Tracked<Viewport>,
    pub lighting: Tracked<LightingState>,
    /// By `Face`.
    pub materials: Tracked<[Material; 2]>,
    pub point: Tracked<PointState>,
    pub line: Tracked<LineState>,
    pub polygon: Tracked<PolygonState>,
    pub polygon_stipple: Tracked<PolygonStipple>,
    pub tex_gen: Tracked<[TexGenUnit; TEXTURE_UNITS]>,
    pub tex_env: Tracked<[TexEnv; IMAGE_UNITS]>,
    pub textures: Tracked<Textures>,
    pub fog: Tracked<FogState>,
    pub programs: Tracked<Programs>,
    pub uniforms: Tracked<ProgramUniforms>,
    pub scissor: Tracked<Scissor>,
    pub multisample: Tracked<MultisampleState>,
    pub stencil: Tracked<StencilState>,
    pub depth: Tracked<DepthState>,
    pub color: Tracked<ColorState>,
    /// Where samples that pass the depth test are counted. It is up to date once their draws have finished.
    pub occlusion: Tracked<Option<Arc<AtomicU64>>>,
    pub target: Tracked<Target>,
}

macro_rules! changes {
    ($($flag:ident: $group:ident,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Bit { $($flag,)* }

        bitflags::bitflags! {
            /// Groups of a `RenderState`.
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
            pub struct Changes: u32 { $(const $flag = 1 << Bit::$flag as u32;)* }
        }

        impl RenderState {
            /// The groups that have changed since the last call.
            pub(super) fn take_changes(&mut self) -> Changes {
                let Self { $($group,)* } = self;
                Changes::from_bits_retain(0 $(| u32::from(std::mem::take(&mut $group.changed)) << Bit::$flag as u32)*)
            }
        }
    };
}

changes! {
    CURRENT: current, MODELVIEW: modelview, PROJECTION: projection, TEXTURE_MATRICES: texture_matrices,
    PROGRAM_MATRICES: program_matrices, TRANSFORM: transform, VIEWPORT: viewport, LIGHTING: lighting,
    MATERIALS: materials, POINT: point, LINE: line, POLYGON: polygon, POLYGON_STIPPLE: polygon_stipple,
    TEX_GEN: tex_gen, TEX_ENV: tex_env, TEXTURES: textures, FOG: fog, PROGRAMS: programs, UNIFORMS: uniforms,
    SCISSOR: scissor, MULTISAMPLE: multisample, STENCIL: stencil, DEPTH: depth, COLOR: color,
    OCCLUSION: occlusion, TARGET: target,
}

impl RenderState {
    pub fn is_multisampling(&self) -> bool {
        self.target.multisampled && self.multisample.enabled
    }
}
