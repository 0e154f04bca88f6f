//! The images that reading commands take their pixels from.

use super::bound::Role;
use super::buffer::{Buffer, Point};
use crate::framebuffer::{Aspect, Axis, Blit, Plane};
use crate::gl::prelude::*;
use crate::image::{Channels, Extent, Rect, SharedImage};
use crate::render::Attachment;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadKind {
    Color,
    Depth,
    Stencil,
}

/// One of the read framebuffer's images, with one sample a pixel. Queued work may still be writing to it.
#[derive(Clone, Debug)]
pub struct ReadSource {
    pub attachment: Attachment,
    pub channels: Channels,
    /// The whole framebuffer.
    pub rect: Rect,
    pub color_index: bool,
}

impl Context {
    /// Of a multisampled window, only `area` is resolved.
    pub fn read_source(&mut self, kind: ReadKind, area: Rect) -> Result<ReadSource> {
        let bound = self.bound_framebuffer(Role::Read);
        let shape = bound.shape()?;
        if shape.multisampled && bound.drawable().is_none() {
            return Err(invalid_operation!("a multisampled framebuffer object can be read only by a blit"));
        }
        let (buffer, what) = match kind {
            ReadKind::Color => (bound.read_buffer()?, "colour buffer chosen for reading"),
            ReadKind::Depth => (bound.buffer(Point::Depth)?, "depth buffer"),
            ReadKind::Stencil => (bound.buffer(Point::Stencil)?, "stencil buffer"),
        };
        let buffer = buffer.ok_or_else(|| invalid_operation!("the read framebuffer has no {what}"))?;
        let (rect, channels) = (shape.size.rect().intersect(buffer.size().rect()), buffer.channels());
        let attachment = if shape.multisampled && kind == ReadKind::Color && !shape.color_index {
            self.resolve_window(&buffer, area.intersect(rect))?.into()
        } else {
            buffer.attachment()
        };
        Ok(ReadSource { attachment, channels, rect, color_index: shape.color_index })
    }

    fn resolve_window(&mut self, buffer: &Buffer, area: Rect) -> Result<SharedImage> {
        let (format, extent) = (buffer.image.layout().format, Extent { layers: 1, ..buffer.image.layout().extent });
        let fits = |image: &SharedImage| image.layout().format == format && image.layout().extent == extent;
        let resolved = self.framebuffers.resolved.take().filter(fits);
        let resolved = resolved.map_or_else(|| SharedImage::new(format, extent), Ok)?;
        if !area.is_empty() {
            let in_place = |start: i32, end: i32| Axis::shifted(start as u32..end as u32, start as u32);
            let (columns, rows) = (in_place(area.left, area.right), in_place(area.bottom, area.top));
            let (source, target) = (buffer.plane(), Plane { image: resolved.clone(), first_layer: 0, samples: 1 });
            Blit { source, target, aspect: Aspect::Everything, columns, rows }.queue(&mut self.renderer)?;
        }
        Ok(self.framebuffers.resolved.insert(resolved).clone())
    }
}
