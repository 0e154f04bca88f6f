//! One context's ordered stream of drawing.

use glam::{Vec2, Vec4};

use super::batch::Batch;
use super::execute::{Damage, Executor};
use super::queue::{Job, Queue};
use super::record::Recorder;
use super::snapshot::Snapshot;
use super::{
    Attribute, AttributeFormat, Captured, Changes, Data, Geometry, Primitive, RenderState, Run, VertexArray,
    WindowVertex,
};
use crate::image::{Image, OutOfMemory, Rect, SharedImage};
use crate::pipeline::Purpose;

/// A batch is started at this size, or at an eighth of it if the queue has nothing else to do.
const BATCH_BYTES: usize = 8 << 20;
/// A texture in use is copied for a partial update up to this size. For larger ones, waiting costs less.
const LARGEST_COPY_ON_WRITE: usize = 1 << 20;

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Buffers: u8 {
        const COLOR = 1;
        const DEPTH = 2;
        const STENCIL = 4;
    }
}

/// What a pixel rectangle's image supplies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PixelKind {
    /// Any colour format. In colour-index mode, `Rgba8` with the index in red.
    Color,
    /// Either depth format.
    Depth,
    /// `Depth24Stencil8`. Only the scissor and the write masks apply, as for `DepthStencil`.
    Stencil,
    DepthStencil,
}

/// An image whose corner goes to the raster position.
#[derive(Clone, Debug)]
pub struct PixelRect {
    pub kind: PixelKind,
    pub image: SharedImage,
    pub zoom: Vec2,
}

/// Rows of bits from the bottom up, each starting on a byte, with the leftmost pixel in the lowest bit.
#[derive(Clone, Copy, Debug)]
pub struct Bitmap<'a> {
    pub area: Rect,
    pub bits: &'a [u8],
}

/// What a writer needs of an image's present pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contents {
    Keep,
    Discard,
}

/// Calls that queue work return at once, unless too much is queued already. Dropping it waits for the queue.
#[derive(Default)]
pub struct Renderer {
    batch: Box<Batch>,
    snapshot: Snapshot,
    queue: Queue,
    /// For `capture`, which runs on the caller.
    capture_batch: Batch,
    capture_executor: Executor,
    triangles: u64,
}

impl Renderer {
    pub fn draw(&mut self, state: &mut RenderState, geometry: &Geometry) -> Result<(), OutOfMemory> {
        self.triangles += geometry.runs.iter().map(|run| u64::from(run.triangle_count())).sum::<u64>();
        self.record(state, |recorder| recorder.geometry(geometry, Purpose::Draw))
    }

    /// Of those given to `draw` since the last call, before any culling.
    pub fn take_triangle_count(&mut self) -> u64 {
        std::mem::take(&mut self.triangles)
    }

    pub fn draw_pixels(&mut self, state: &mut RenderState, raster: &WindowVertex, pixels: PixelRect) {
        self.record(state, |recorder| recorder.pixels(raster, pixels));
    }

    pub fn draw_bitmap(&mut self, state: &mut RenderState, raster: &WindowVertex, bitmap: Bitmap) {
        self.record(state, |recorder| recorder.bitmap(raster, bitmap));
    }

    /// Clears the target to the state's clear values, within its scissor and write masks.
    pub fn clear(&mut self, state: &mut RenderState, buffers: Buffers) {
        self.record(state, |recorder| recorder.clear(buffers));
    }

    #[inline]
    fn record<T>(&mut self, state: &mut RenderState, record: impl FnOnce(&mut Recorder) -> T) -> T {
        self.note_changes(state);
        if self.batch.commands.is_empty() {
            self.batch.clear();
            self.batch.set_target(&state.target);
            self.snapshot.forget_batch();
        }
        let before = self.batch.bytes();
        let result = record(&mut Recorder { batch: &mut self.batch, snapshot: &mut self.snapshot, state });
        let after = self.batch.bytes();
        let has_grown_a_step = before / (BATCH_BYTES / 8) != after / (BATCH_BYTES / 8);
        if after >= BATCH_BYTES || has_grown_a_step && self.queue.is_idle() {
            self.flush();
        }
        result
    }

    fn note_changes(&mut self, state: &mut RenderState) {
        let changes = state.take_changes();
        self.snapshot.note(changes);
        if changes.contains(Changes::TARGET) && *state.target != self.batch.target {
            self.flush();
        }
    }

    /// Runs the geometry stages now, and hands over the primitives instead of drawing them.
    pub fn capture(&mut self, state: &mut RenderState, geometry: &Geometry, sink: &mut dyn FnMut(Captured)) {
        self.note_changes(state);
        if state.programs.vertex.is_some() {
            state
                .textures
                .units
                .iter()
                .flatten()
                .flat_map(|texture| &texture.images)
                .for_each(|image| self.settle(image));
        }
        let batch = &mut self.capture_batch;
        self.snapshot.forget_batch();
        if (Recorder { batch, snapshot: &mut self.snapshot, state }).geometry(geometry, Purpose::Capture).is_ok() {
            self.capture_executor.capture(batch, |bin| super::capture::report(batch, bin, state, sink));
        }
        batch.clear();
        self.snapshot.forget_batch();
    }

    /// Transforms a point with the current attributes; `None` if it is clipped.
    pub fn raster_position(&mut self, state: &mut RenderState, position: Vec4) -> Option<WindowVertex> {
        let (format, position) = (AttributeFormat::floats(4), position.to_array());
        let data = Data::Borrowed(bytemuck::cast_slice(&position));
        let arrays = &[VertexArray { attribute: Attribute::Position, format, stride: format.bytes(), data }];
        let runs = &[Run { primitive: Primitive::Points, first: 0, count: 1 }];
        let mut result = None;
        self.capture(state, &Geometry { arrays, indices: None, runs }, &mut |captured| {
            if let Captured::Point(vertex) = captured {
                result = Some(*vertex);
            }
        });
        result
    }

    fn close_batch(&mut self) {
        if self.batch.commands.is_empty() {
            return self.batch.clear();
        }
        let batch = std::mem::replace(&mut self.batch, self.queue.spare_batch());
        self.queue.push(Job::Draw(batch));
    }

    /// Runs `job` after all earlier work and before all later work, on any thread, and starts the queue.
    ///
    /// The job should own a `SharedImage::queue` claim on each image that it uses.
    pub fn enqueue(&mut self, job: impl FnOnce() + Send + 'static) {
        self.close_batch();
        self.queue.push(Job::Call(Box::new(job)));
        self.queue.start();
    }

    /// Starts all recorded work.
    pub fn flush(&mut self) {
        self.close_batch();
        self.queue.start();
    }

    /// Waits for all recorded work.
    pub fn finish(&mut self) {
        self.close_batch();
        self.queue.finish();
    }

    /// What has been drawn to. A queued job finds all earlier drawing in it.
    pub fn damage(&self) -> &Damage {
        &self.queue.damage
    }

    /// Waits until `image` may be read.
    pub fn settle(&mut self, image: &SharedImage) {
        if image.has_queued_writes() {
            self.finish();
        }
    }

    /// Waits until `image` may be written in place.
    pub fn settle_for_write(&mut self, image: &SharedImage) {
        if !image.is_idle() {
            self.finish();
        }
    }

    /// Lets a texture's `image` be written: by replacing it, if queued draws still read the old pixels.
    pub fn make_writable(&mut self, image: &mut SharedImage, contents: Contents) -> Result<(), OutOfMemory> {
        self.settle(image);
        if image.is_idle() {
            return Ok(());
        }
        let layout = *image.layout();
        let replacement = match contents {
            Contents::Discard => Image::new(layout.format, layout.extent)?,
            Contents::Keep if layout.total_bytes() <= LARGEST_COPY_ON_WRITE => image.read().try_clone()?,
            Contents::Keep => {
                self.finish();
                return Ok(());
            }
        };
        *image = replacement.into();
        self.batch.other_bytes += layout.total_bytes();
        Ok(())
    }
}

impl Drop for Renderer {
    fn drop(&mut self) {
        self.finish();
    }
}
