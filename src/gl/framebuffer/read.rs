//! The images that reading commands take their pixels from.

use super::bound::{Point, Role};
use crate::framebuffer::resolve;
use crate::gl::drawable::Size;
use crate::gl::prelude::*;
use crate::image::{Access, Channels, Extent, Rect, SharedImage};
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
        let shape = bound.complete_shape()?;
        if shape.multisampled && bound.drawable().is_none() {
            return Err(invalid_operation!("a multisampled framebuffer object can be read only by a blit"));
        }
        let (point, what) = match kind {
            ReadKind::Color => (bound.selection().read_point(), "colour buffer chosen for reading"),
            ReadKind::Depth => (Some(Point::Depth), "depth buffer"),
            ReadKind::Stencil => (Some(Point::Stencil), "stencil buffer"),
        };
        let buffer = point.map(|point| bound.buffer(point, Role::Read)).transpose()?.flatten();
        let buffer = buffer.ok_or_else(|| invalid_operation!("the read framebuffer has no {what}"))?;

        let Extent { width, height, .. } = buffer.attachment.image.layout().extent;
        let rect = shape.size.rect().intersect(Size::new(width, height).rect());
        let (channels, mut attachment) = (buffer.channels(), buffer.attachment);
        if shape.multisampled && kind == ReadKind::Color && !shape.color_index {
            attachment = self.resolve_window(&attachment.image, area.intersect(rect))?.into();
        }
        Ok(ReadSource { attachment, channels, rect, color_index: shape.color_index })
    }

    fn resolve_window(&mut self, samples: &SharedImage, area: Rect) -> Result<SharedImage> {
        let (format, extent) = (samples.layout().format, Extent { layers: 1, ..samples.layout().extent });
        let fits = |image: &SharedImage| image.layout().format == format && image.layout().extent == extent;
        let resolved = self.framebuffers.resolved.take().filter(fits);
        let resolved = resolved.map_or_else(|| SharedImage::new(format, extent), Ok)?;
        if !area.is_empty() {
            let (from, to) = (samples.queue(Access::Read), resolved.queue(Access::Write));
            self.renderer.enqueue(move || resolve(&from.read(), &mut to.write(), area));
        }
        Ok(self.framebuffers.resolved.insert(resolved).clone())
    }
}
