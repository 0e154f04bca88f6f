//! What decides a pipeline's code. State that only changes values is left out, so that few pipelines exist.

use smallvec::SmallVec;

use super::coverage::CoverageKey;
use super::operations::OperationsKey;
use super::sampler::SamplerKey;
use crate::fixed::{ArraySizes, FragmentKey, VertexKey};
use crate::image::TexelFormat;
use crate::raster::TileLayout;
use crate::render::{Changes, Face, PixelKind, PolygonMode, Primitive, RenderState, Stage, TextureKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Points,
    Lines,
    Polygons,
}

impl Class {
    pub fn of(primitive: Primitive) -> Self {
        match primitive {
            Primitive::Points => Self::Points,
            Primitive::Lines | Primitive::LineLoop | Primitive::LineStrip => Self::Lines,
            _ => Self::Polygons,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Purpose {
    Draw(Class),
    /// Feedback, selection and the raster position.
    Capture(Class),
    Bitmap,
    Pixels(PixelKind, TexelFormat),
}

impl Purpose {
    pub fn class(self) -> Option<Class> {
        match self {
            Self::Draw(class) | Self::Capture(class) => Some(class),
            Self::Bitmap | Self::Pixels(..) => None,
        }
    }

    /// Whether anything can be rasterised in this mode.
    pub(super) fn rasterizes(self, state: &RenderState, mode: PolygonMode) -> bool {
        match self {
            Self::Draw(Class::Points) => mode == PolygonMode::Point,
            Self::Draw(Class::Lines) => mode == PolygonMode::Line,
            Self::Draw(Class::Polygons) => Face::ALL.into_iter().any(|face| state.polygon.mode(face) == Some(mode)),
            _ => false,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum StageKey<Fixed> {
    Fixed(Fixed),
    Program { id: u32, sampler_units: Vec<u8> },
}

impl<Fixed> StageKey<Fixed> {
    pub fn is_fixed(&self) -> bool {
        matches!(self, Self::Fixed(_))
    }

    fn new(stage: &Option<Stage>, fixed: impl FnOnce() -> Fixed) -> Self {
        match stage {
            Some(stage) => Self::Program { id: stage.program.id, sampler_units: stage.sampler_units.clone() },
            None => Self::Fixed(fixed()),
        }
    }
}

/// What the vertex kernel does after the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct GeometryKey {
    /// A bit for each.
    pub clip_planes: u8,
    pub depth_clamp: bool,
    pub two_sided: bool,
    pub flat_shading: bool,
    pub has_points: bool,
    pub has_edge_flags: bool,
    pub uses_computed_size: bool,
    pub fades_points: bool,
}

impl GeometryKey {
    fn new(state: &RenderState, purpose: Purpose) -> Self {
        let (is_fixed, lighting) = (state.programs.vertex.is_none(), &state.lighting);
        let is_polygon = purpose.class() == Some(Class::Polygons);
        let has_points = purpose.rasterizes(state, PolygonMode::Point);
        Self {
            clip_planes: state
                .transform
                .clip_planes
                .iter()
                .rev()
                .fold(0, |bits, plane| bits << 1 | u8::from(plane.enabled)),
            depth_clamp: state.transform.depth_clamp,
            two_sided: is_polygon
                && if is_fixed { lighting.enabled && lighting.two_sided } else { lighting.program_two_sided },
            flat_shading: lighting.flat_shading,
            has_points,
            has_edge_flags: is_polygon && state.polygon.modes != [PolygonMode::Fill; 2],
            uses_computed_size: has_points && (is_fixed || state.point.program_size),
            fades_points: has_points && state.is_multisampling(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PipelineKey {
    pub(super) purpose: Purpose,
    pub(super) arrays: ArraySizes,
    pub(super) vertex: StageKey<VertexKey>,
    pub(super) geometry: GeometryKey,
    pub(super) coverage: CoverageKey,
    pub(super) fragment: StageKey<FragmentKey>,
    samplers: SmallVec<[(u8, SamplerKey); 2]>,
    pub(super) operations: OperationsKey,
    layout: TileLayout,
}

fn vertex_key(state: &RenderState, arrays: &ArraySizes) -> StageKey<VertexKey> {
    StageKey::new(&state.programs.vertex, || VertexKey::new(state, arrays))
}

fn fragment_key(state: &RenderState) -> StageKey<FragmentKey> {
    StageKey::new(&state.programs.fragment, || FragmentKey::new(state))
}

fn sampler_keys(state: &RenderState) -> SmallVec<[(u8, SamplerKey); 2]> {
    (0..)
        .zip(state.textures.units.iter())
        .filter_map(|(unit, texture)| Some((unit, SamplerKey::new(texture.as_ref()?))))
        .collect()
}

impl PipelineKey {
    pub fn new(state: &RenderState, purpose: Purpose, arrays: &ArraySizes) -> Self {
        Self {
            purpose,
            arrays: *arrays,
            vertex: vertex_key(state, arrays),
            geometry: GeometryKey::new(state, purpose),
            coverage: CoverageKey::new(state, purpose),
            fragment: fragment_key(state),
            samplers: sampler_keys(state),
            operations: OperationsKey::new(state),
            layout: TileLayout::new(&state.target),
        }
    }

    /// Remakes the parts that `changes` can affect, and says whether the key is now different.
    pub fn update(&mut self, state: &RenderState, changes: Changes, purpose: Purpose, arrays: &ArraySizes) -> bool {
        use Changes as C;
        if purpose != self.purpose || changes.intersects(C::TARGET | C::PROGRAMS) {
            let new = Self::new(state, purpose, arrays);
            return std::mem::replace(self, new) != *self;
        }
        let mut differs = *arrays != self.arrays;
        let changes = if differs { changes | C::LIGHTING } else { changes };
        self.arrays = *arrays;
        macro_rules! remake {
            ($part:ident = $new:expr; $($group:ident)|*) => {
                if changes.intersects($(C::$group)|*) {
                    let new = $new;
                    if new != self.$part {
                        (self.$part, differs) = (new, true);
                    }
                }
            };
        }
        remake!(vertex = vertex_key(state, arrays); TRANSFORM | LIGHTING | MATERIALS | TEX_GEN | TEXTURE_MATRICES | FOG | POINT);
        remake!(geometry = GeometryKey::new(state, purpose); TRANSFORM | LIGHTING | POINT | POLYGON | MULTISAMPLE);
        remake!(coverage = CoverageKey::new(state, purpose); POINT | LINE | POLYGON | MULTISAMPLE);
        remake!(fragment = fragment_key(state); TEX_ENV | TEXTURES | FOG | LIGHTING);
        remake!(samplers = sampler_keys(state); TEXTURES);
        remake!(operations = OperationsKey::new(state); COLOR | DEPTH | STENCIL | MULTISAMPLE | OCCLUSION);
        differs
    }

    pub(super) fn sampler(&self, unit: u8, kind: TextureKind) -> Option<SamplerKey> {
        self.samplers.iter().find(|(index, key)| *index == unit && key.kind == kind).map(|(_, key)| *key)
    }
}
