//! Records draws, clears and rectangles into a batch.

use super::batch::Batch;
use super::input::{Geometry, Run, WindowVertex};
use super::renderer::{Bitmap, Buffers, PixelRect};
use super::snapshot::Snapshot;
use super::state::{Face, RenderState};
use crate::fixed::ArraySizes;
use crate::geometry::Command;
use crate::image::{OutOfMemory, Rect, TexelFormat};
use crate::pipeline::{Class, Purpose};
use crate::raster::{
    Clear, ColorBuffer, DEPTH_MAX, Extras, Fill, Header, Primitive, Rectangle, Shape, TileBuffer, TileLayout,
};

/// A batch that is being recorded.
pub(super) struct Recorder<'a> {
    pub batch: &'a mut Batch,
    pub snapshot: &'a mut Snapshot,
    pub state: &'a RenderState,
}

impl Recorder<'_> {
    pub fn geometry(&mut self, geometry: &Geometry, purpose: fn(Class) -> Purpose) -> Result<(), OutOfMemory> {
        let mut sizes = ArraySizes::NONE;
        geometry.arrays.iter().for_each(|array| sizes.set(array.attribute, array.format.components));
        let class_of = |run: &Run| Class::of(run.primitive);
        for runs in geometry.runs.chunk_by(|a, b| class_of(a) == class_of(b)) {
            self.snapshot.update(self.batch, self.state, purpose(class_of(&runs[0])), &sizes);
            let pipeline = self.snapshot.pipeline();
            let Some(stage) = &pipeline.vertex else { continue };
            let uniforms = self.snapshot.vertex_uniforms.clone();
            let draw = self.batch.stream.record(geometry, runs, &stage.inputs, self.snapshot.setup, uniforms)?;
            let sharing = if geometry.indices.is_some() { 3 } else { 1 };
            let element_bytes = 4 * pipeline.records.vertex_words() / sharing + size_of::<Primitive>() / 3;
            for &run in runs {
                for piece in self.batch.stream.pieces(draw, run, !self.state.line.stipple) {
                    self.batch.push(Command::Piece(piece), element_bytes);
                }
            }
        }
        Ok(())
    }

    fn push_shape(&mut self, shape: Shape, area: Rect) {
        let primitive = Primitive { shape, provoking: 0, setup: self.snapshot.setup, face: Face::Front };
        self.batch.push(Command::Ready(primitive, area), size_of::<Primitive>() + size_of::<Clear>());
    }

    fn visible(&self, area: Rect) -> Option<Rect> {
        Some(self.state.scissor.apply(self.state.target.rect()).intersect(area)).filter(|area| !area.is_empty())
    }

    pub fn pixels(&mut self, raster: &WindowVertex, PixelRect { kind, image, zoom }: PixelRect) {
        let layout = image.layout();
        let corner = [raster.position.x, raster.position.y];
        let far_corner =
            [corner[0] + zoom.x * layout.extent.width as f32, corner[1] + zoom.y * layout.extent.height as f32];
        let [[left, bottom], [right, top]] = [f32::min, f32::max]
            .map(|pick| [0, 1].map(|axis| (pick(corner[axis], far_corner[axis]) - 0.5).ceil() as i32));
        let Some(area) = self.visible(Rect { left, bottom, right, top }) else { return };
        // A centre on the line between two texels belongs to the one on its right, or above it.
        let nudged = corner.map(|coordinate| coordinate - 1.0 / 512.0);
        let header = Header {
            image_step: zoom.recip().into(),
            image: self.batch.add_source(&image, 0),
            ..level(raster, nudged)
        };
        self.batch.other_bytes += layout.total_bytes();
        self.rectangle(Purpose::Pixels(kind, layout.format), raster, &header, area, None);
    }

    pub fn bitmap(&mut self, raster: &WindowVertex, Bitmap { area, bits }: Bitmap) {
        if self.visible(area).is_some() {
            let first = self.batch.bitmaps.len();
            self.batch.bitmaps.extend_from_slice(bits);
            self.rectangle(Purpose::Bitmap, raster, &level(raster, [0.0; 2]), area, Some(first));
        }
    }

    fn rectangle(&mut self, purpose: Purpose, raster: &WindowVertex, header: &Header, area: Rect, bits: Option<usize>) {
        self.snapshot.update(self.batch, self.state, purpose, &ArraySizes::NONE);
        let (pipeline, words) = (self.snapshot.pipeline(), &mut self.batch.words);
        let record = words.len();
        words.resize(record + pipeline.records.primitive_words(), 0);
        pipeline.records.write_head(&mut words[record..], header, Extras::default);
        for (word, &(varying, component)) in
            words[record + pipeline.records.primitive_varyings(0)..].iter_mut().zip(&pipeline.varyings)
        {
            *word = raster.varying(varying)[usize::from(component)].to_bits();
        }
        self.batch.rectangles.push(Rectangle { area, record, bits });
        self.push_shape(
            Shape::Rectangle(self.batch.rectangles.len() as u32 - 1),
            self.visible(area).unwrap_or_default(),
        );
    }

    pub fn clear(&mut self, buffers: Buffers) {
        let (state, layout) = (self.state, TileLayout::new(&self.state.target));
        let Some(area) = self.visible(state.target.rect()) else { return };
        let byte_fill = |buffer, value: u32, mask: u32| Fill {
            buffer,
            words: [value & 0xff; 4],
            masks: [if mask & 0xff == 0xff { u32::MAX } else { mask & 0xff }; 4],
        };
        let fill = |buffer| match buffer {
            TileBuffer::Color(_) if state.target.color_index => {
                byte_fill(buffer, state.color.clear_index.round() as i32 as u32, state.color.index_write_mask)
            }
            TileBuffer::Color(index) => color_fill(state, buffer, &layout.colors()[index]),
            TileBuffer::Depth => {
                let depth = quantize(state.depth.clear as f32, DEPTH_MAX);
                Fill { buffer, words: [depth; 4], masks: [u32::from(state.depth.write).wrapping_neg(); 4] }
            }
            TileBuffer::Stencil => byte_fill(buffer, state.stencil.clear as u32, state.stencil.front.write_mask),
        };
        let fills = layout.buffers().filter(|buffer| buffers.contains(buffer.kind())).map(fill);
        self.batch.clears.push(Clear { area, fills: fills.filter(|fill| fill.masks != [0; 4]).collect() });
        self.push_shape(Shape::Clear(self.batch.clears.len() as u32 - 1), area);
    }
}

fn level(raster: &WindowVertex, origin: [f32; 2]) -> Header {
    Header::level(origin, raster.position.z, raster.position.w.recip())
}

/// As kernels round, so that a fragment can equal a cleared value.
fn quantize(value: f32, one: u32) -> u32 {
    (value.clamp(0.0, 1.0) * one as f32).round_ties_even() as u32
}

fn color_fill(state: &RenderState, buffer: TileBuffer, &ColorBuffer { format, channels, .. }: &ColorBuffer) -> Fill {
    let color = channels.expand(state.color.clear.to_array(), 0.0, 1.0);
    let masks = channels.expand(state.color.write_mask, true, true).map(|writes| u32::from(writes).wrapping_neg());
    let packed = |channels: [u32; 4]| [u32::from_le_bytes(channels.map(|channel| channel as u8)); 4];
    let (words, masks) = match format {
        TexelFormat::Rgba8 => (packed(color.map(|channel| quantize(channel, 0xff))), packed(masks)),
        TexelFormat::Rgba16 => {
            (color.map(|channel| (quantize(channel, 0xffff) as f32 * (1.0 / 65535.0)).to_bits()), masks)
        }
        _ => (color.map(f32::to_bits), masks),
    };
    Fill { buffer, words, masks }
}
