//! Reads binned primitives back, for feedback, selection and the raster position.

use glam::Vec4;

use super::batch::Batch;
use super::input::{Captured, WindowVertex};
use super::state::{Face, RenderState};
use crate::pipeline::CLIP_POSITION;
use crate::raster::{Bin, Primitive, Shape, Vertex};
use crate::shader::Varying;

impl WindowVertex {
    pub(super) fn varying(&self, varying: Varying) -> Vec4 {
        match varying {
            Varying::Color => self.color,
            Varying::SecondaryColor => self.secondary_color,
            Varying::FogCoord => Vec4::new(self.fog, 0.0, 0.0, 1.0),
            Varying::TexCoord(unit) => self.tex_coords.get(usize::from(unit)).copied().unwrap_or(Vec4::W),
            Varying::User(_) => Vec4::W,
        }
    }
}

pub(super) fn report(batch: &Batch, bin: &Bin, state: &RenderState, sink: &mut dyn FnMut(Captured)) {
    for primitive in bin.primitives() {
        let vertex = |record| window_vertex(batch, bin, state, primitive, record);
        match primitive.shape {
            Shape::Point(centre) => sink(Captured::Point(&vertex(centre))),
            Shape::Line { ends, resets_stipple, .. } => {
                sink(Captured::Line { ends: ends.map(vertex).each_ref(), resets_stipple })
            }
            Shape::Triangle { corners, .. } => sink(Captured::Triangle(corners.map(vertex).each_ref())),
            Shape::Rectangle(_) | Shape::Clear(_) => {}
        }
    }
}

fn window_vertex(batch: &Batch, bin: &Bin, state: &RenderState, primitive: &Primitive, record: u32) -> WindowVertex {
    let setup = &batch.setups[primitive.setup as usize];
    let mut vertex = WindowVertex::default();
    for (index, &(varying, component)) in batch.shadings[setup.shading as usize].pipeline.varyings.iter().enumerate() {
        let record = if varying.is_color() && setup.flat_shading { primitive.provoking } else { record };
        let word = setup
            .records
            .back_color(index)
            .filter(|_| primitive.face == Face::Back)
            .unwrap_or(setup.records.varying(index));
        let (value, component) = (f32::from_bits(bin.records[record as usize + word]), usize::from(component));
        match varying {
            Varying::Color => vertex.color[component] = value,
            Varying::SecondaryColor => vertex.secondary_color[component] = value,
            Varying::FogCoord if component == 0 => vertex.fog = value,
            Varying::TexCoord(unit) => vertex.tex_coords[usize::from(unit)][component] = value,
            CLIP_POSITION => vertex.position[component] = value,
            _ => {}
        }
    }
    // Records are snapped to subpixels, and in doubles a whole-pixel position comes out whole.
    let (viewport, clip) = (&state.viewport, vertex.position);
    let window = |clip_coordinate: f32, start: i32, size: u32| {
        ((f64::from(clip_coordinate) / f64::from(clip.w) + 1.0) * f64::from(size) / 2.0 + f64::from(start)) as f32
    };
    let depth = Vertex::read(&bin.records, record)
        .depth
        .max(viewport.near.min(viewport.far))
        .min(viewport.near.max(viewport.far));
    vertex.position = Vec4::new(
        window(clip.x, viewport.x, viewport.width),
        window(clip.y, viewport.y, viewport.height),
        depth,
        clip.w,
    );
    vertex
}
