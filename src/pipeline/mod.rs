//! Links a draw's two stages with its samplers and per-fragment operations, into two kernels.

mod blend;
mod coverage;
mod fragment;
mod key;
mod operations;
mod pack;
mod param;
mod sampler;
mod state_value;
mod vertex;

pub use key::{Class, PipelineKey, Purpose};
pub use param::{ParamSources, Projection, StageKernel};
pub use sampler::image_fields;
pub use vertex::{CLIP_POSITION, ClipCode, VertexPlanes, VertexStage};

use self::fragment::Supply;
use self::key::StageKey;
use self::vertex::VertexLink;
use crate::raster::{RecordLayout, TileLayout};
use crate::render::limits::TEXTURE_UNITS;
use crate::render::{Buffers, RenderState, Stage};
use crate::shader::{Program, Varying};

/// Everything that draws with one key share.
#[derive(Debug)]
pub struct Pipeline {
    /// `None` for pixels and bitmaps, whose values come from the raster position.
    pub vertex: Option<VertexStage>,
    /// `None` if primitives are captured instead of drawn.
    pub fragment: Option<FragmentStage>,
    /// The varying components that the records hold, in order.
    pub varyings: Vec<(Varying, u8)>,
    pub records: RecordLayout,
}

#[derive(Debug)]
pub struct FragmentStage {
    pub code: StageKernel,
    pub reads: Buffers,
    pub writes: Buffers,
}

/// Calls `link` with the stage's program, and the image unit of each of its samplers.
fn with_program<K, T>(
    key: &StageKey<K>,
    stage: &Option<Stage>,
    fixed: impl FnOnce(&K) -> Program,
    link: impl FnOnce(&Program, &[u8]) -> T,
) -> T {
    match (key, stage) {
        (StageKey::Fixed(key), _) => link(&fixed(key), &std::array::from_fn::<_, TEXTURE_UNITS, _>(|unit| unit as u8)),
        (_, stage) => {
            let stage = stage.as_ref().expect("the key was made from this state");
            link(&stage.program, &stage.sampler_units)
        }
    }
}

impl Pipeline {
    /// `state` is the one that `key` is up to date with.
    pub fn link(key: &PipelineKey, state: &RenderState) -> Self {
        let vertex = key.purpose.class().map(|_| {
            with_program(
                &key.vertex,
                &state.programs.vertex,
                |key| key.program(),
                |program, units| VertexLink::new(key, program, units),
            )
        });
        let (fragment, varyings) = if let Purpose::Capture(_) = key.purpose {
            (None, vertex::all_varyings())
        } else {
            let supply =
                |varying, component| vertex.as_ref().map_or(Supply::Flat, |vertex| vertex.supply(varying, component));
            let layout = TileLayout::new(&state.target);
            let link = |program: &Program, units: &[u8]| fragment::link(key, &layout, program, units, &supply);
            let (stage, varyings) = with_program(&key.fragment, &state.programs.fragment, |key| key.program(), link);
            (Some(stage), varyings)
        };
        let records = RecordLayout {
            varyings: varyings.len(),
            colors: varyings.iter().filter(|(varying, _)| varying.is_color()).count(),
            has_back_colors: key.geometry.two_sided,
            has_point_size: key.geometry.has_points,
            has_extras: key.coverage.needs_extras(),
        };
        Self { vertex: vertex.map(|vertex| vertex.finish(&varyings, &records)), fragment, varyings, records }
    }
}
