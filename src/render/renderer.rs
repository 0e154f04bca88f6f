//! One context's ordered stream of drawing.
#![allow(unused_variables)]

use glam::Vec2;

use super::{Captured, Geometry, RenderState, WindowVertex};
use crate::image::{OutOfMemory, Rect, SharedImage};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
pub struct Renderer {}

impl Renderer {
    pub fn draw(&mut self, state: &mut RenderState, geometry: &Geometry) -> Result<(), OutOfMemory> {
        Ok(())
    }

    pub fn draw_pixels(&mut self, state: &mut RenderState, raster: &WindowVertex, pixels: PixelRect) {}

    pub fn draw_bitmap(&mut self, state: &mut RenderState, raster: &WindowVertex, bitmap: Bitmap) {}

    /// Clears the target to the state's clear values, within its scissor and write masks.
    pub fn clear(&mut self, state: &mut RenderState, buffers: Buffers) {}

    /// Runs the geometry stages now, and hands over the primitives instead of drawing them.
    pub fn capture(&mut self, state: &mut RenderState, geometry: &Geometry, sink: &mut dyn FnMut(Captured)) {}

    /// Transforms a point with the current attributes; `None` if it is clipped.
    pub fn raster_position(&mut self, state: &mut RenderState, position: glam::Vec4) -> Option<WindowVertex> {
        None
    }

    /// Runs `job` after all earlier work and before all later work, on any thread, and starts the queue.
    ///
    /// The job should own a `SharedImage::queue` claim on each image that it uses.
    pub fn enqueue(&mut self, job: impl FnOnce() + Send + 'static) {
        job();
    }

    /// Starts all recorded work.
    pub fn flush(&mut self) {}

    /// Waits for all recorded work.
    pub fn finish(&mut self) {}

    /// The part of the target that may have changed since the last call.
    pub fn take_damage(&mut self) -> Rect {
        Rect::default()
    }

    /// Notes a change to the target that was made without the renderer.
    pub fn add_damage(&mut self, area: Rect) {}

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
        self.settle_for_write(image);
        Ok(())
    }
}
