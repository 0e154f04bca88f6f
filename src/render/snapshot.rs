//! Copies state into a batch, remaking only what has changed since the last draw.

use std::ops::Range;
use std::sync::Arc;

use glam::Vec4;
use rustc_hash::FxHashMap;

use super::batch::Batch;
use super::limits::{IMAGE_UNITS, MAX_SIZE};
use super::state::{Changes, RenderState, Viewport};
use crate::fixed::ArraySizes;
use crate::pipeline::{Class, ParamSources, Pipeline, PipelineKey, Projection, Purpose};
use crate::raster::{GUARD_BAND, SUBPIXELS, Setup, Shading};

/// Beyond this many pipelines, all are dropped and made again as they are needed.
const MOST_PIPELINES: usize = 1024;

/// Where a batch holds the state of its latest draw.
#[derive(Default)]
pub(super) struct Snapshot {
    current: Option<(PipelineKey, Arc<Pipeline>)>,
    pipelines: FxHashMap<PipelineKey, Arc<Pipeline>>,
    /// What the key has not caught up with, and what the batch has not.
    key_changes: Changes,
    value_changes: Changes,
    projection: Projection,
    first_images: [u32; IMAGE_UNITS],
    pub vertex_uniforms: Range<usize>,
    pub setup: u32,
}

impl Snapshot {
    pub fn note(&mut self, changes: Changes) {
        self.key_changes |= changes;
        self.value_changes |= changes;
    }

    /// The next draw goes to another batch.
    pub fn forget_batch(&mut self) {
        self.value_changes = Changes::all();
    }

    /// Brings the batch up to date with the changes that were noted.
    pub fn update(&mut self, batch: &mut Batch, state: &RenderState, purpose: Purpose, arrays: &ArraySizes) {
        use Changes as C;
        self.choose_pipeline(state, purpose, arrays);
        let pipeline = &self.current.as_ref().expect("a pipeline was chosen").1;
        let changes = std::mem::take(&mut self.value_changes);
        if changes.contains(C::VIEWPORT) {
            self.projection = projection(&state.viewport, purpose);
        }
        if changes.contains(C::TEXTURES) {
            for (first, texture) in self.first_images.iter_mut().zip(state.textures.units.iter()) {
                *first = texture.as_ref().map_or(0, |texture| batch.add_texture(texture));
            }
        }
        let is_new = changes.is_all();
        let sources = ParamSources { state, projection: &self.projection, first_images: &self.first_images };
        if let Some(stage) = pipeline.vertex.as_ref().filter(|stage| is_new || changes.intersects(stage.code.sources)) {
            self.vertex_uniforms = stage.code.append_uniforms(&mut batch.words, &state.uniforms.vertex, &sources);
        }
        let fragment = pipeline.fragment.as_ref().map(|stage| &stage.code);
        let reshades = changes.intersects(fragment.map_or(C::empty(), |code| code.sources) | C::OCCLUSION);
        if reshades {
            let uniforms = fragment
                .map_or(0..0, |code| code.append_uniforms(&mut batch.words, &state.uniforms.fragment, &sources));
            batch.shadings.push(Shading { pipeline: pipeline.clone(), uniforms, counter: (*state.occlusion).clone() });
        }
        if reshades || changes.intersects(C::VIEWPORT | C::SCISSOR | C::POINT | C::LINE | C::POLYGON | C::LIGHTING) {
            let clip = state.scissor.apply(state.target.rect());
            self.setup = batch.setups.len() as u32;
            batch.setups.push(Setup {
                shading: batch.shadings.len() as u32 - 1,
                records: pipeline.records,
                projection: self.projection,
                clip: if purpose == Purpose::Draw(Class::Polygons) {
                    clip.intersect(state.viewport.rect())
                } else {
                    clip
                },
                polygon: *state.polygon,
                line: *state.line,
                point: *state.point,
                flat_shading: state.lighting.flat_shading,
                multisampling: state.is_multisampling(),
                captures: pipeline.fragment.is_none(),
            });
        }
    }

    /// The one that `update` chose.
    pub fn pipeline(&self) -> &Pipeline {
        &self.current.as_ref().expect("a pipeline was chosen").1
    }

    fn choose_pipeline(&mut self, state: &RenderState, purpose: Purpose, arrays: &ArraySizes) {
        let changes = std::mem::take(&mut self.key_changes);
        if self.current.as_mut().is_some_and(|(key, _)| !key.update(state, changes, purpose, arrays)) {
            return;
        }
        // Nothing stays current while linking, in case that fails.
        let key = self.current.take().map_or_else(|| PipelineKey::new(state, purpose, arrays), |(key, _)| key);
        let pipeline = self.pipelines.get(&key).cloned().unwrap_or_else(|| {
            if self.pipelines.len() >= MOST_PIPELINES {
                self.pipelines.clear();
            }
            let pipeline = Arc::new(Pipeline::link(&key, state));
            self.pipelines.insert(key.clone(), pipeline.clone());
            pipeline
        });
        self.current = Some((key, pipeline));
        self.value_changes = Changes::all();
    }
}

/// Polygons are clipped to the guard band and scissored to the viewport. All else is clipped to the view volume,
/// and what of it lies outside the guard band cannot reach any framebuffer.
fn projection(viewport: &Viewport, purpose: Purpose) -> Projection {
    // Captured vertices are only snapped to find their facing, for which the largest viewport is the most exact.
    let finest = Viewport { x: 0, y: 0, width: MAX_SIZE, height: MAX_SIZE, ..*viewport };
    let viewport = if let Purpose::Capture(_) = purpose { &finest } else { viewport };
    let half = [viewport.width, viewport.height].map(|size| size as f32 / 2.0);
    let centre = [viewport.x as f32 + half[0], viewport.y as f32 + half[1]];
    let bounds = std::array::from_fn(|side| {
        let (axis, is_greatest) = (side / 2, side % 2 == 1);
        let edge = if is_greatest { GUARD_BAND.end } else { GUARD_BAND.start };
        let guard = (edge as f32 - centre[axis]) / half[axis].max(0.5);
        match purpose {
            Purpose::Draw(Class::Polygons) => guard,
            _ if is_greatest => guard.min(1.0),
            _ => guard.max(-1.0),
        }
    });
    let subpixels = SUBPIXELS as f32;
    Projection {
        scale: Vec4::new(half[0] * subpixels, half[1] * subpixels, (viewport.far - viewport.near) / 2.0, 0.0),
        offset: Vec4::new(centre[0] * subpixels, centre[1] * subpixels, (viewport.far + viewport.near) / 2.0, 0.0),
        bounds: Vec4::from_array(bounds),
    }
}
