//! Keeps the renderer's target in step with the draw framebuffer, and clears it.

use super::bound::{Point, Role};
use crate::gl::prelude::*;
use crate::render::{Buffers, ColorAttachment, Target};

impl Context {
    /// Brings `state.target` up to date. Every command that draws calls it first.
    #[inline]
    pub fn update_target(&mut self) -> Result<()> {
        if self.framebuffers.target_is_current { Ok(()) } else { self.rebuild_target() }
    }

    /// The drawables or their images may have been replaced: they must be fetched again before the next use.
    pub fn drawables_changed(&mut self) {
        self.framebuffers.target_is_current = false;
    }

    #[inline(never)]
    fn rebuild_target(&mut self) -> Result<()> {
        let target = self.current_target()?;
        // The renderer starts a new pass when the target is touched.
        if *self.state.target != target {
            *self.state.target = target;
        }
        self.framebuffers.target_is_current = true;
        Ok(())
    }

    fn current_target(&self) -> Result<Target> {
        let bound = self.bound_framebuffer(Role::Draw);
        let shape = bound.complete_shape()?;
        let mut colors = Vec::<ColorAttachment>::new();
        for (draw_buffer, point) in bound.selection().draw_points() {
            // An image that is named twice is drawn to once.
            if let Some(buffer) = bound.buffer(point, Role::Draw)?
                && colors.iter().all(|color| color.attachment != buffer.attachment)
            {
                colors.push(ColorAttachment {
                    channels: buffer.channels(),
                    attachment: buffer.attachment,
                    draw_buffer,
                });
            }
        }
        let attachment = |point| Ok::<_, Error>(bound.buffer(point, Role::Draw)?.map(|buffer| buffer.attachment));
        let (depth, stencil) = (attachment(Point::Depth)?, attachment(Point::Stencil)?);

        // Another thread may have resized a window between the fetching of its images.
        let attachments = colors.iter().map(|color| &color.attachment).chain(&depth).chain(&stencil);
        let (width, height) = attachments.fold((shape.size.width, shape.size.height), |(width, height), attachment| {
            let extent = attachment.image.layout().extent;
            (width.min(extent.width), height.min(extent.height))
        });
        let (multisampled, color_index) = (shape.multisampled, shape.color_index);
        Ok(Target { width, height, multisampled, color_index, colors, depth, stencil })
    }

    pub fn clear(&mut self, mask: GLbitfield) -> Result<()> {
        const DRAWN: [(GLbitfield, Buffers); 3] = [
            (GL_COLOR_BUFFER_BIT, Buffers::COLOR),
            (GL_DEPTH_BUFFER_BIT, Buffers::DEPTH),
            (GL_STENCIL_BUFFER_BIT, Buffers::STENCIL),
        ];
        if DRAWN.iter().fold(mask & !GL_ACCUM_BUFFER_BIT, |rest, (bit, _)| rest & !bit) != 0 {
            return Err(invalid_value!("mask has bits that name no buffer: it is {mask:#x}"));
        }
        self.update_target()?;
        let buffers: Buffers = DRAWN.into_iter().filter(|(bit, _)| mask & bit != 0).map(|(_, buffer)| buffer).collect();
        if self.is_rendering() && !buffers.is_empty() {
            self.renderer.clear(&mut self.state, buffers);
        }
        Ok(())
    }
}
